import type { Hull } from "../case/sea.ts";
import type { Range } from "../case/stack-case.ts";
import type { Sea } from "../condition/inputs.ts";
import type { Ship } from "../model/ship.ts";

// Where heavy rolling can build up, by IMO MSC.1/Circ.1228. It is advice: it predicts no angle, and changes no result.

/** What the officer sees from the bridge. */
export interface SeaState {
  wavePeriodS: number;
  /** Forecasts often give the mean period. It is the peak period unless this is true. */
  isMeanPeriod?: boolean;
  /** The ship's own true course, and her speed. */
  courseDeg?: number;
  speedKn?: number;
  /** The true direction that the waves come from. */
  waveFromDeg: number;
  timedRollPeriodS?: number;
}

export type SeaFigure = Exclude<keyof SeaState, "isMeanPeriod">;

export const SEA_STATE_RANGES: Record<SeaFigure, Range> = {
  courseDeg: { min: 0, max: 360 },
  speedKn: { min: 0, max: 40 },
  wavePeriodS: { min: 3, max: 25 },
  waveFromDeg: { min: 0, max: 360 },
  timedRollPeriodS: { min: 4, max: 80 },
};

/** The circular gives no width for "near". These shares of the period are ours. */
export const DANGER_SHARE: number = 0.1;
export const CAUTION_SHARE: number = 0.2;
/** The rule of MARIN's TopTier project allows this much on the roll period, and on the ratio of the two periods. */
const TOP_TIER = { periodS: 3, ratio: 0.3 };
export const PEAK_PER_MEAN: number = 1.2;
/** Wave lengths, in ship lengths, at which stability varies most. */
export const CRITICAL_LENGTHS: Range = { min: 0.6, max: 2.3 };
/** Interpretation: a timed period further than this from the calculated one puts GM in doubt. */
const TIMING_SHARE = 0.15;

/** TE. `angleDeg` is 0 in head seas. Infinite where the ship keeps pace with the waves. */
export function encounterPeriodS(wavePeriodS: number, speedKn: number, angleDeg: number): number {
  return Math.abs((3 * wavePeriodS ** 2) / (3 * wavePeriodS + speedKn * Math.cos((angleDeg * Math.PI) / 180)));
}

export interface RollZone {
  kind: "synchronous" | "parametric";
  level: "danger" | "caution";
}

/** The encounter periods of each zone, danger first. Caution takes in all that the TopTier rule warns of, at any wave length. */
function zonePeriods(rollPeriodS: number): (RollZone & Range)[] {
  return (["danger", "caution"] as const).flatMap((level) =>
    (["synchronous", "parametric"] as const).map((kind, index) => {
      const ratio = index + 1;
      const share = level === "danger" ? DANGER_SHARE : CAUTION_SHARE;
      const [min, max] = [1 - share, 1 + share].map((factor) => (factor * rollPeriodS) / ratio);
      if (level === "danger") return { kind, level, min, max };
      return {
        kind,
        level,
        min: Math.min(min, (rollPeriodS - TOP_TIER.periodS) / (ratio + TOP_TIER.ratio)),
        max: Math.max(max, (rollPeriodS + TOP_TIER.periodS) / (ratio - TOP_TIER.ratio)),
      };
    }),
  );
}

export function rollZone(encounterS: number, rollPeriodS: number): RollZone | undefined {
  const zone = zonePeriods(rollPeriodS).find(({ min, max }) => encounterS >= min && encounterS <= max);
  return zone && { kind: zone.kind, level: zone.level };
}

/** Intact Stability Code 2008, Part A, 2.3.4, with the rule length for the waterline's. Undefined beyond the formula's range. */
export function intactCodePeriodS({ breadthM, ruleLengthM }: Hull, draughtM: number, gmM: number): number | undefined {
  const factor = 0.373 + (0.023 * breadthM) / draughtM - (0.043 * ruleLengthM) / 100;
  return factor > 0 ? (2 * factor * breadthM) / Math.sqrt(gmM) : undefined;
}

export function isFarFrom(timedS: number, calculatedS: number): boolean {
  return Math.abs(timedS / calculatedS - 1) > TIMING_SHARE;
}

export interface RollAdvice extends SeaState {
  /** The period that the formulas take. */
  peakPeriodS: number;
  /** Where the ship's own course and speed put her, if both are known. */
  own?: { courseDeg: number; speedKn: number; zone: RollZone | undefined };
  rollPeriodS: number;
  source: "timed" | "rule" | "intact-code";
  ruleS: number | null;
  intactCodeS: number | undefined;
  /** The GM at which the calculated period would be the timed one, if the two are far apart. */
  impliedGmM?: number;
  waveLengthM: number;
  shipLengths: number;
  topSpeedKn: number;
}

/** Undefined if no roll period is known. */
export function rollAdvice(ship: Ship, { motions, seaway }: Sea, state: SeaState): RollAdvice | undefined {
  const timedS = state.timedRollPeriodS;
  const intactCodeS = intactCodePeriodS(ship.hull, seaway.draughtM, seaway.gmM);
  const calculatedS = motions.rollPeriodS ?? intactCodeS;
  const rollPeriodS = timedS ?? calculatedS;
  if (rollPeriodS === undefined) return undefined;
  const peakPeriodS = state.wavePeriodS * (state.isMeanPeriod ? PEAK_PER_MEAN : 1);
  const waveLengthM = 1.56 * peakPeriodS ** 2;
  const { courseDeg, speedKn } = state;
  const own =
    courseDeg === undefined || speedKn === undefined
      ? undefined
      : {
          courseDeg,
          speedKn,
          zone: rollZone(encounterPeriodS(peakPeriodS, speedKn, state.waveFromDeg - courseDeg), rollPeriodS),
        };
  return {
    ...state,
    peakPeriodS,
    own,
    rollPeriodS,
    source: timedS ? "timed" : motions.rollPeriodS === null ? "intact-code" : "rule",
    ruleS: motions.rollPeriodS,
    intactCodeS,
    impliedGmM:
      timedS && calculatedS && isFarFrom(timedS, calculatedS) ? seaway.gmM * (calculatedS / timedS) ** 2 : undefined,
    waveLengthM,
    shipLengths: waveLengthM / ship.hull.ruleLengthM,
    topSpeedKn: Math.min(40, Math.max(10, 5 * Math.ceil(Math.max(ship.ranges.speedKn.max, speedKn ?? 0) / 5))),
  };
}

/** A zone, by the part of the ship's speed that goes into the waves: V cos α. */
export interface RollBand extends RollZone {
  fromKn: number;
  toKn: number;
}

/** The zones within the ship's speeds. Caution zones are drawn first, so that danger zones lie on top. */
export function rollBands({
  peakPeriodS,
  rollPeriodS,
  topSpeedKn,
}: Pick<RollAdvice, "peakPeriodS" | "rollPeriodS" | "topSpeedKn">): RollBand[] {
  return zonePeriods(rollPeriodS)
    .toReversed()
    .flatMap(({ kind, level, min, max }) =>
      // The second sign is that of a ship that overtakes the waves.
      [1, -1].flatMap((sign) => {
        const edgesKn = [min, max].map((encounterS) => (sign * 3 * peakPeriodS ** 2) / encounterS - 3 * peakPeriodS);
        const fromKn = Math.max(-topSpeedKn, Math.min(...edgesKn));
        const toKn = Math.min(topSpeedKn, Math.max(...edgesKn));
        return fromKn < toKn ? [{ kind, level, fromKn, toKn }] : [];
      }),
    );
}

import { GRAVITY } from "../../constants.ts";
import { NORTH_ATLANTIC, type Waves, waveParameter } from "./waves.ts";

/** The formulas hold for a rule length over 65 m. */
export interface Hull {
  ruleLengthM: number;
  breadthM: number;
  blockCoefficient: number;
  waterplaneCoefficient: number;
  bilgeKeel: boolean;
}

export interface Seaway {
  draughtM: number;
  gmM: number;
  rollGyrationM: number;
  /** The approved anti-roll-tank factor, 1 without a tank. */
  rollReduction: number;
  waves: Waves;
}

/** Linear accelerations are in m/s², angular ones in rad/s². */
export interface Motions {
  ruleLengthM: number;
  draughtRatio: number;
  centreXM: number;
  centreZM: number;
  rollPeriodS: number;
  rollFrequency: number;
  /** TR, without dimension. */
  relativeRollPeriod: number;
  rollDeg: number;
  pitchDeg: number;
  surge: number;
  sway: number;
  heave: number;
  roll: number;
  pitch: number;
  yaw: number;
}

export const RADIANS_PER_DEGREE: number = Math.PI / 180;
/** fR */
const ROUTING_FACTOR = 0.85;

export function defaultRollGyrationM(breadthM: number): number {
  return 0.35 * breadthM;
}

/** Roll angle in the North Atlantic without an anti-roll tank, in degrees [Ch 4 Sec 3]. */
export function unrestrictedRollDeg(hull: Hull, rollPeriodS: number): number {
  const bilgeKeelFactor = hull.bilgeKeel ? 1 : 1.2;
  return (Math.max((9000 * (1.25 - 0.025 * rollPeriodS)) / Math.PI, 1862) * bilgeKeelFactor) / (hull.breadthM + 75);
}

/** What another sea area does to the roll angle [Ch 14 Sec 1, 4.3.5]. */
function seaAreaRollFactor(waves: Waves, ruleLengthM: number, relativeRollPeriod: number): number {
  const keys = Object.keys(NORTH_ATLANTIC) as (keyof Waves)[];
  if (keys.every((key) => waves[key] === NORTH_ATLANTIC[key])) return 1;
  const alpha = 4.6 / relativeRollPeriod ** 2;
  return waveParameter(waves, ruleLengthM, alpha) / waveParameter(NORTH_ATLANTIC, ruleLengthM, alpha);
}

/** Ship motions [Ch 4 Sec 3]. */
export function shipMotions(hull: Hull, seaway: Seaway): Motions {
  const { ruleLengthM: L, breadthM: B, blockCoefficient: CB, waterplaneCoefficient: CW } = hull;
  const { draughtM: T, gmM, waves } = seaway;
  const fTL = T / L;
  const fBL = B / L;
  const wave = (alpha: number): number => ROUTING_FACTOR * waveParameter(waves, L, alpha);

  const rollPeriodS = (2.3 * Math.PI * seaway.rollGyrationM) / Math.sqrt(GRAVITY * gmM);
  const rollFrequency = (2 * Math.PI) / rollPeriodS;
  const relativeRollPeriod = Math.min(rollPeriodS * Math.sqrt(GRAVITY / L), 75 / Math.sqrt(L));
  const rollDeg =
    unrestrictedRollDeg(hull, rollPeriodS) * seaway.rollReduction * seaAreaRollFactor(waves, L, relativeRollPeriod);

  return {
    ruleLengthM: L,
    draughtRatio: fTL,
    centreXM: 0.57 * CB ** 0.4 * L,
    centreZM: 1.08 * (T / 2 + B ** 2 / (12 * T)) - gmM,
    rollPeriodS,
    rollFrequency,
    relativeRollPeriod,
    rollDeg,
    pitchDeg: (1970 * wave(0.56)) / (L * CW ** 0.75),
    surge: (115 * wave(0.37 / CW ** 0.9)) / (L * fTL ** 0.2 * CB ** 0.6),
    sway: (115 * wave(0.24 / fBL ** 0.65)) / (L * fTL ** 0.15 * fBL ** 0.5),
    heave: (350 * wave(0.35 / fTL ** 0.35)) / (L * fBL ** 0.5),
    roll: rollDeg * RADIANS_PER_DEGREE * rollFrequency ** 2,
    pitch: (60000 * RADIANS_PER_DEGREE * wave(0.24 / fBL ** 0.8)) / (L ** 2 * fBL ** 0.5 * CW ** 1.5),
    yaw: (20040 * RADIANS_PER_DEGREE * wave(1.14 / CB ** 0.7)) / (L ** 2 * fBL ** 0.73),
  };
}

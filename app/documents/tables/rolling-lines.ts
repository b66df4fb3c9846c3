import { CRITICAL_LENGTHS, DANGER_SHARE, isFarFrom, type RollAdvice } from "../../../lashing-core/advice/rolling.ts";
import { fixed, stated } from "./table.ts";

export const ROLLING_NOTICE: string = `Advice only, by IMO MSC.1/Circ.1228, and not approved. It predicts no roll angle and never changes the result. The circular gives no width for its zones. Danger within ±${100 * DANGER_SHARE} % is Stackfast's own, and caution covers the zones of MARIN's TopTier rule. Heavy rolling can also come outside them.`;

const SOURCES: Record<RollAdvice["source"], string> = {
  timed: "timed on board",
  rule: "by the class formula",
  "intact-code": "by the Intact Stability Code",
};

export function rollPeriodLine({ rollPeriodS, source, ruleS, intactCodeS }: RollAdvice): string {
  const others = [
    source === "timed" && ruleS !== null && `${stated(ruleS, " s")} ${SOURCES.rule}`,
    source !== "intact-code" && intactCodeS !== undefined && `${stated(intactCodeS, " s")} ${SOURCES["intact-code"]}`,
  ].filter(Boolean);
  return [
    `Roll period used: ${stated(rollPeriodS, " s")}, ${SOURCES[source]}.`,
    others.length > 0 && `At the departure GM it is ${others.join(" and ")}.`,
    source !== "timed" && "A period timed on board is better.",
  ]
    .filter(Boolean)
    .join(" ");
}

export function waveLine({
  wavePeriodS,
  isMeanPeriod,
  peakPeriodS,
  own,
  waveFromDeg,
  waveLengthM,
  shipLengths,
}: RollAdvice): string {
  const period = isMeanPeriod
    ? `a mean period of ${wavePeriodS} s, taken as a peak period of ${fixed(peakPeriodS, 1)} s,`
    : `${wavePeriodS} s`;
  const ship =
    own &&
    ` On ${own.courseDeg}° at ${own.speedKn} knots the ship is ${own.zone ? `IN THE ${own.zone.level.toUpperCase()} ZONE of ${own.zone.kind} rolling` : "outside the zones"}.`;
  const { min, max } = CRITICAL_LENGTHS;
  // As it is printed, so that "0.60 L" is never called outside.
  const shown = Number(fixed(shipLengths, 2));
  const within = shown >= min && shown <= max;
  return `Waves of ${period} from ${waveFromDeg}° are ${fixed(waveLengthM, 0)} m long, ${fixed(shipLengths, 2)} L. This is ${within ? "WITHIN" : "outside"} ${min} to ${max} L, where stability varies most.${ship ?? ""}`;
}

export function gmDoubtLine({ impliedGmM, rollPeriodS, intactCodeS }: RollAdvice): string | undefined {
  if (impliedGmM === undefined) return undefined;
  const fitsCode = intactCodeS !== undefined && !isFarFrom(rollPeriodS, intactCodeS);
  return `The timed period is far from the calculated one, so GM may be wrong. The same formula gives it at GM ${fixed(impliedGmM, 2)} m.${fitsCode ? " It is near that of the Intact Stability Code, so the formula may be what is off." : ""} Check the stability calculation.`;
}

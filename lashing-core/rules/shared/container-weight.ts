import { includesChange } from "../../base/calculations.ts";
import type { Stack, StackContainer } from "../../case/stack-case.ts";

/** Of a container's centre of gravity, as a share of its height [Ch 14 Sec 1, 4.3.5]. */
const COG_HEIGHT_SHARE = 0.45;

/** Of an empty container [Ch 4 Sec 6, 4.2.2]. */
const LEAST_MASSES_T: Record<number, number> = { 20: 2.5, 40: 3.5, 45: 3.5 };

const LEAST_SHARE_OF_RATING = 0.14;

export const USUAL_RATING_KG: number = 30_480;
/** Of any ISO container [KR Annex 7-2, Appendix 1]. */
export const GREATEST_RATING_KG: number = 36_000;

export function leastMassT(lengthFt: number, ratingKg: number = USUAL_RATING_KG): number {
  return LEAST_MASSES_T[lengthFt] ?? (LEAST_SHARE_OF_RATING * ratingKg) / 1000;
}

/** A shipper's figure never takes the centre of gravity below the rule's [Ch 4 Sec 6, 4.1.1]. */
export function declaredCogHeightM(declaredM: number | undefined, heightM: number): number | undefined {
  return declaredM === undefined ? undefined : Math.max(declaredM, COG_HEIGHT_SHARE * heightM);
}

/** hc, above the container's underside. Interpretation: over-height cargo counts as height, and a declared hc wins. */
export function cogHeightM(
  container: Pick<StackContainer, "heightM" | "overHeightM" | "cogHeightM">,
  stack: Pick<Stack, "calculationVersion">,
): number {
  const isPlain = container.overHeightM === 0 && container.cogHeightM === undefined;
  if (isPlain || !includesChange(stack, "cargo-height")) return COG_HEIGHT_SHARE * container.heightM;
  return container.cogHeightM ?? COG_HEIGHT_SHARE * (container.heightM + container.overHeightM);
}

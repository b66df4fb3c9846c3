import { has } from "../../calculations.ts";
import { GRAVITY } from "../../constants.ts";
import type { Wind } from "../../mechanics/wind.ts";
import { NO_WIND, windOnCargo } from "../../mechanics/wind.ts";
import type { Stack, StackContainer } from "../../stack/stack-case.ts";
import type { LoadCase, Weather } from "../rule-set.ts";
import { lashingClause } from "./clauses.ts";

// Forces on one container in kN [Ch 14 Sec 1, 4.3, 4.5, 5.1]: forward, to port and upward.

/** [Ch 14 Sec 1, 4.5] */
export const WIND: Weather = { windKnM2: 1.2, sprayKnM2: 0, sprayHeightM: 0, clause: lashingClause("4.5") };
/** β in a forward block that no breakwater protects [Ch 14 Sec 1, 4.3]. */
const UNPROTECTED_BOW_FACTOR = 1.2;
/** Of a container's centre of gravity, as a share of its height [Ch 14 Sec 1, 4.3.5]. */
const COG_HEIGHT_SHARE = 0.45;
/** Of an empty container [Ch 4 Sec 6, 4.2.2]. */
const LEAST_MASSES_T: Record<number, number> = { 20: 2.5, 40: 3.5, 45: 3.5 };
const LEAST_SHARE_OF_RATING = 0.14;
export const USUAL_RATING_KG: number = 30_480;

export function leastMassT(lengthFt: number, ratingKg: number = USUAL_RATING_KG): number {
  return LEAST_MASSES_T[lengthFt] ?? (LEAST_SHARE_OF_RATING * ratingKg) / 1000;
}

/** hc, above the container's underside. Choice: over-height cargo counts as height, and a declared hc wins. */
export function cogHeightM(
  container: Pick<StackContainer, "heightM" | "overHeightM" | "cogHeightM">,
  stack: Pick<Stack, "calculationVersion">,
): number {
  if (!has(stack, "cargo-height")) return COG_HEIGHT_SHARE * container.heightM;
  return container.cogHeightM ?? COG_HEIGHT_SHARE * (container.heightM + container.overHeightM);
}

/** Choice: over-height cargo is the last part of a face to be sheltered. Calculation 1 put its wind on the box. */
export function cargoWindOn(stack: Stack, container: StackContainer, weather: Weather): Wind {
  return container.overHeightM > 0 && has(stack, "cargo-height") ? windOnCargo(container, weather) : NO_WIND;
}

export function bowFactor(stack: Stack): number {
  return stack.unprotectedForward ? UNPROTECTED_BOW_FACTOR : 1;
}

export function lengthwiseInertiaKn(stack: Stack, container: StackContainer, loadCase: LoadCase): number {
  return -bowFactor(stack) * container.massT * loadCase.aX;
}

export function transverseInertiaKn(container: StackContainer, loadCase: LoadCase): number {
  return -container.massT * loadCase.aY;
}

export function verticalForceKn(container: StackContainer, loadCase: LoadCase): number {
  return -container.massT * (GRAVITY + loadCase.aZ);
}

/** Wind goes with the inertial force, and is absent without one. */
export function transverseWindKn(wind: Wind, { aY }: LoadCase): number {
  return aY < 0 ? wind.starboard : aY > 0 ? -wind.port : 0;
}

export function lengthwiseWindKn(wind: Wind, { aX }: LoadCase): number {
  return aX < 0 ? wind.aft : aX > 0 ? -wind.fore : 0;
}

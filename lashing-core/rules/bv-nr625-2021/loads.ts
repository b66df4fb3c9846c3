import { includesChange } from "../../base/calculations.ts";
import { GRAVITY } from "../../base/constants.ts";
import type { LoadCase, Weather } from "../../case/sea.ts";
import type { Stack, StackContainer } from "../../case/stack-case.ts";
import { NO_WIND, type Wind, windOnCargo } from "../../mechanics/wind.ts";
import { lashingClause } from "./clauses.ts";

// Forces on one container in kN [Ch 14 Sec 1, 4.3, 4.5, 5.1]: forward, to port and upward.

/** [Ch 14 Sec 1, 4.5] */
export const WIND: Weather = { windKnM2: 1.2, sprayKnM2: 0, sprayHeightM: 0, clause: lashingClause("4.5") };
/** β in a forward block that no breakwater protects [Ch 14 Sec 1, 4.3]. */
const UNPROTECTED_BOW_FACTOR = 1.2;

/** Interpretation: over-height cargo is the last part of a face to be sheltered. Calculation 1 put its wind on the box. */
export function cargoWindOn(stack: Stack, container: StackContainer, weather: Weather): Wind {
  return container.overHeightM > 0 && includesChange(stack, "cargo-height") ? windOnCargo(container, weather) : NO_WIND;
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

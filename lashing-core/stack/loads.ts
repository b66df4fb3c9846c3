import { GRAVITY } from "../constants.ts";
import type { LoadCase } from "../rules/load-case.ts";
import type { Stack, StackContainer } from "./stack-case.ts";

// Forces on one container in kN [Ch 14 Sec 1, 4.3, 4.5, 5.1]: forward, to port and upward.

const WIND_PRESSURE_KN_M2 = 1.2;
/** β */
const UNPROTECTED_BOW_FACTOR = 1.2;

export function lengthwiseInertiaKn(stack: Stack, container: StackContainer, loadCase: LoadCase): number {
  return -(stack.unprotectedForward ? UNPROTECTED_BOW_FACTOR : 1) * container.massT * loadCase.aX;
}

export function transverseInertiaKn(container: StackContainer, loadCase: LoadCase): number {
  return -container.massT * loadCase.aY;
}

export function verticalForceKn(container: StackContainer, loadCase: LoadCase): number {
  return -container.massT * (GRAVITY + loadCase.aZ);
}

export function windAreaForceKn(areaM2: number): number {
  return WIND_PRESSURE_KN_M2 * areaM2;
}

/** Wind goes with the inertial force, and is absent without one. */
export function transverseWindKn(container: StackContainer, loadCase: LoadCase): number {
  const direction = -Math.sign(loadCase.aY);
  const share = direction > 0 ? container.exposed.starboard : container.exposed.port;
  return direction * windAreaForceKn(container.heightM * container.lengthM * share);
}

export function lengthwiseWindKn(container: StackContainer, loadCase: LoadCase): number {
  const direction = -Math.sign(loadCase.aX);
  const share = direction > 0 ? container.exposed.aft : container.exposed.fore;
  return direction * windAreaForceKn(container.heightM * container.widthM * share);
}

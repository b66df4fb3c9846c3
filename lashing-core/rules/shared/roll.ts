import { RADIANS_PER_DEGREE } from "../../base/constants.ts";

export function defaultRollGyrationM(breadthM: number): number {
  return 0.35 * breadthM;
}

export function rollAcceleration(rollDeg: number, rollFrequency: number): number {
  return rollDeg * RADIANS_PER_DEGREE * rollFrequency ** 2;
}

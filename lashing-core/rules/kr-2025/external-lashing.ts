import type { Working } from "../../base/working.ts";
import type { Lock } from "../../case/stack-case.ts";
import type { Rod } from "../../mechanics/rods.ts";
import { CalculationError } from "../../messages/calculation-error.ts";
import { bottomLoadKn, interfaceOf, type SidedFrame, type Solution, sideOf, solve, tensionKn } from "./frame.ts";
import { type KrSettings, USUAL_LEAST_GAP_MM } from "./settings.ts";

// An external lashing takes the lift of the tier above it until the twistlock's gap has closed [8(5)(B)].

/** The index of the rod that is corrected, or −1. Only a frame of closed ends has one. */
export function externalRod({ kind, rods, acting, windward }: SidedFrame): number {
  if (kind === "door") return -1;
  const level = ({ tier, atTop }: Rod): number => 2 * tier + Number(atTop);
  return acting
    .filter((index) => sideOf(rods[index]) === windward && rods[index].nz > 0)
    .reduce((highest, index) => (highest < 0 || level(rods[index]) > level(rods[highest]) ? index : highest), -1);
}

/** Raises that rod's pull, and solves the frame again. False where nothing lifts, so that Ck plays no part. */
export function correctForGap(
  frame: SidedFrame,
  solution: Solution,
  index: number,
  { gapCorrection: Ck, leastGapMm = USUAL_LEAST_GAP_MM }: KrSettings,
  lock: Lock,
  working?: Working,
): boolean {
  const rod = frame.rods[index];
  const { nz, stiffnessKnMm: K } = rod;
  const T = tensionKn(rod, solution.X[index]);
  const pull = -bottomLoadKn(solution, interfaceOf(rod) + 1, false);
  const trigger = pull - T * nz;
  working?.step("trigger", trigger, "kN", "pull − T × nz", { pull, T, nz });
  if (trigger <= 0) return false;
  if (Ck === undefined)
    throw new CalculationError("gap-correction-missing", `a corner lifts at the ${frame.layout.end} end`);
  const Kv = Ck * K * nz ** 2;
  const δ = Math.min(trigger / Kv, Math.max(leastGapMm, lock.verticalGapMm));
  const correctedKn = T + (Kv * δ) / nz;
  if (working) {
    const inputs = { Ck, K, nz, Kv, δ, T, trigger, leastGap: leastGapMm, gap: lock.verticalGapMm };
    working.step("Kv", Kv, "kN/mm", "Ck × K × nz^2", inputs);
    working.step("δ", δ, "mm", "min(trigger / Kv, max(leastGap, gap))", inputs);
    working.step(`T${rod.lashing + 1}, corrected`, correctedKn, "kN", "T + Kv × δ / nz", inputs);
  }
  solution.X[index] = correctedKn * Math.abs(rod.ny);
  solve(frame, solution, index);
  return true;
}

import type { Working } from "../../base/working.ts";
import { peak, raise } from "../../case/peak.ts";
import { SIDES } from "../../case/position.ts";
import type { Stack } from "../../case/stack-case.ts";
import { type LashedCasting, lashedCastings } from "../../mechanics/castings.ts";
import { recordReaction, type StackForces } from "../../mechanics/forces.ts";
import type { FrameLayout } from "../../mechanics/layout.ts";
import { loadedRods } from "../../mechanics/rods.ts";
import { krClause } from "./clauses.ts";
import { correctForGap, externalRod } from "./external-lashing.ts";
import {
  actingRods,
  applyLoads,
  bottomLoadKn,
  emptySolution,
  LOCK_SHARE,
  lockShearKn,
  postLoadKn,
  type SidedFrame,
  sideRackingKn,
  solve,
  tensionKn,
} from "./frame.ts";
import { forceSteps, frameTopic, loadSteps, rodSteps } from "./frame-working.ts";
import type { KrSettings } from "./settings.ts";
import { type EndKind, rackingStiffnessKnMm } from "./stiffness.ts";
import type { Tier } from "./tiers.ts";

// Shared, because allocating it would cost more than a solution does. Nothing carries over between frames.
const solution = emptySolution();

function recordTiers({ layout, tiers, leeward, windward }: SidedFrame, loadCase: number, forces: StackForces): void {
  const { racking, sway, shear, lengthwise } = solution;
  const toPort = leeward === "port" ? 1 : -1;
  for (let i = 0; i < tiers.length; i++) {
    const container = forces.containers[tiers[i].index];
    const end = container[layout.end];
    const shiftMm = i > 0 ? toPort * sway[i - 1] : 0;
    raise(container.lengthwiseRackingKn, sideRackingKn(solution, i, tiers[i].Cc), loadCase);
    raise(end.rackingKn, Math.abs(racking[i]), loadCase);
    raise(end.postKn, postLoadKn(solution, i), loadCase);
    raise(end.lockShearKn, lockShearKn(solution, i), loadCase);
    end.lockLengthwiseKn ??= peak();
    raise(end.lockLengthwiseKn, LOCK_SHARE * Math.abs(lengthwise[i]), loadCase);
    raise(end.bottomCornerKn, LOCK_SHARE * Math.abs(shear[i]), loadCase);
    raise(end.topCornerKn, LOCK_SHARE * Math.abs(shear[i + 1]), loadCase);
    recordReaction(end[leeward], bottomLoadKn(solution, i, true), loadCase);
    recordReaction(end[windward], bottomLoadKn(solution, i, false), loadCase);
    if (forces.brief) continue;
    raise(end.swayMm, Math.abs(sway[i]), loadCase);
    raise(end.shiftToPortMm, shiftMm, loadCase);
    raise(end.shiftToStarboardMm, -shiftMm, loadCase);
  }
}

/** Interpretation: a corner takes the pull of its lashings on top of its twistlock's share of the shear. */
function recordRods({ rods }: SidedFrame, castings: LashedCasting[], loadCase: number, forces: StackForces): void {
  for (const { tier, rods: onIt, forces: casting } of castings) {
    let [acrossKn, downKn, lengthwiseKn] = [0, 0, 0];
    for (const index of onIt) {
      const { ny, nz, lashing } = rods[index];
      const T = tensionKn(rods[index], solution.X[index]);
      raise(forces.tensionsKn[lashing], T, loadCase);
      acrossKn += solution.X[index];
      downKn += T * nz;
      lengthwiseKn += T * Math.sqrt(Math.max(0, 1 - ny * ny - nz * nz));
    }
    raise(casting.acrossKn, acrossKn, loadCase);
    raise(casting.verticalKn, Math.abs(downKn), loadCase);
    raise(casting.resultantKn, Math.sqrt(acrossKn ** 2 + downKn ** 2 + lengthwiseKn ** 2), loadCase);
    const end = forces.containers[casting.container][casting.end];
    const fromLockKn = LOCK_SHARE * Math.abs(solution.shear[casting.atTop ? tier + 1 : tier]);
    raise(casting.atTop ? end.topCornerKn : end.bottomCornerKn, fromLockKn + acrossKn, loadCase);
  }
}

/**
 * A frame is all door ends or all closed ends [8(4)(D)]. Interpretation: one that shows both is solved both ways, and
 * every tier has the stiffness of its tallest container.
 */
function stiffnesses(stack: Stack, { name, end }: FrameLayout, tiers: Tier[], working?: Working): [EndKind, number][] {
  const tallestM = Math.max(...tiers.map(({ container }) => container.heightM));
  working?.topic("Racking stiffness", krClause("8(4)(D)"));
  return (["door", "wall"] as const)
    .filter((kind) => tiers.some(({ container }) => (container.door === end) === (kind === "door")))
    .map((kind) => {
      const k = stack.rackingStiffness?.[kind] ?? rackingStiffnessKnMm(kind, tallestM);
      working?.step(`frame ${name}, k of ${kind === "door" ? "door" : "closed"} ends`, k, "kN/mm");
      return [kind, k];
    });
}

/** Adds one frame of a deck stack to its extremes. Interpretation: each case acts towards both sides. */
export function recordDeckFrame(
  stack: Stack,
  forces: StackForces,
  { layout, tiers }: Pick<SidedFrame, "layout" | "tiers">,
  { settings, pressuresKnM2 }: { settings: KrSettings; pressuresKnM2: readonly number[] },
  working?: Working,
): void {
  const rods = loadedRods(stack, forces.rods, layout);
  const castings = lashedCastings({ layout, rods });
  for (const casting of castings) forces.castings.push(casting.forces);
  stiffnesses(stack, layout, tiers, working).forEach(([kind, k], way) => {
    for (const leeward of SIDES) {
      const windward = leeward === "port" ? "starboard" : "port";
      const acting = actingRods(layout, rods, leeward);
      const frame: SidedFrame = { layout, tiers, kind, k, leeward, windward, rods, acting };
      const external = externalRod(frame);
      pressuresKnM2.forEach((p, loadCase) => {
        applyLoads(frame, loadCase, p, solution);
        solve(frame, solution);
        if (working) {
          loadSteps(frame, loadCase, p, solution, working);
          frameTopic(frame, loadCase, "sway, and the pull of the lashings", "8(4)", working);
          rodSteps(frame, solution, -1, working);
          frameTopic(frame, loadCase, "the external lashing, corrected for the gap", "8(5)(B)", working);
        }
        const corrected = external >= 0 && correctForGap(frame, solution, external, settings, stack.lock, working);
        if (working && corrected) rodSteps(frame, solution, external, working);
        if (working) forceSteps(frame, loadCase, solution, working);
        recordTiers(frame, loadCase, forces);
        recordRods(frame, castings, loadCase, forces);
        // Neighbours are compared as they roll. A frame that is solved both ways shows the softer, which comes first.
        if (way > 0 || !forces.loadCases[loadCase].name.startsWith("BSRL")) return;
        const topsMm = tiers.map((_, i) => (leeward === "port" ? solution.sway[i] : -solution.sway[i]));
        forces.sways.push({ frame: layout.name, wave: `${forces.loadCases[loadCase].name} to ${leeward}`, topsMm });
      });
    }
  });
}

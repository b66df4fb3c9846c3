import { MAX_FRAME_LASHINGS, MAX_TIERS } from "../constants.ts";
import type { LoadCase } from "../rules/rule-set.ts";
import type { Working } from "../working.ts";
import type { StackForces } from "./forces.ts";
import { COG_HEIGHT_SHARE, type FrameLayout } from "./layout.ts";
import { transverseInertiaKn, transverseWindKn, verticalForceKn, type Wind } from "./loads.ts";
import { loadedRods, type Rod } from "./rods.ts";
import type { End, Lock, Stack, StackContainer } from "./stack-case.ts";

// One end frame under transverse load, and its statics [Ch 14 Sec 1, 5.2 to 5.5].

export interface FrameTier {
  container: StackContainer;
  bottomM: number;
  wind: Wind;
  stiffnessKnMm: number;
}

export interface Frame {
  layout: FrameLayout;
  tiers: FrameTier[];
  rods: Rod[];
  lock: Lock;
  cornerSpacingM: number;
}

/** A frame in one load case, by tier or by rod. Signs are to port and upward; a reaction is positive in compression. */
export interface FrameState {
  shearKn: Float64Array;
  rackingKn: Float64Array;
  portReactionKn: Float64Array;
  starboardReactionKn: Float64Array;
  tensionKn: Float64Array;
  bottomShiftMm: Float64Array;
  topShiftMm: Float64Array;
  portLiftMm: Float64Array;
  starboardLiftMm: Float64Array;
}

export function emptyFrameState(): FrameState {
  const byTier = (): Float64Array => new Float64Array(MAX_TIERS);
  return {
    shearKn: byTier(),
    rackingKn: byTier(),
    portReactionKn: byTier(),
    starboardReactionKn: byTier(),
    tensionKn: new Float64Array(MAX_FRAME_LASHINGS),
    bottomShiftMm: byTier(),
    topShiftMm: byTier(),
    portLiftMm: byTier(),
    starboardLiftMm: byTier(),
  };
}

/** k in kN/mm, from the height in feet [Tab 12]. */
function rackingStiffnessKnMm(stack: Stack, index: number, end: End, working?: Working): number {
  const { door, heightM } = stack.containers[index];
  const kind = door === end ? "door" : "wall";
  const constant = door === end ? 32 : 128;
  const stiffnessKnMm = stack.rackingStiffness?.[kind] ?? constant / (heightM / 0.3048);
  working?.step(
    `container ${index + 1}, k at the ${kind} end`,
    stiffnessKnMm,
    "kN/mm",
    stack.rackingStiffness ? "" : `${constant} / (h / 0.3048)`,
    { h: heightM },
  );
  return stiffnessKnMm;
}

export function buildFrame(
  stack: Stack,
  parts: Pick<StackForces, "layout" | "rods" | "winds">,
  layout: FrameLayout,
  working?: Working,
): Frame {
  working?.topic(`Frame ${layout.name}: racking stiffness`, "NR625 Ch 14 Sec 1 Tab 12");
  return {
    layout,
    tiers: layout.members.map((index) => ({
      container: stack.containers[index],
      bottomM: parts.layout.bottomsM[index],
      wind: parts.winds[index],
      stiffnessKnMm: rackingStiffnessKnMm(stack, index, layout.end, working),
    })),
    rods: loadedRods(stack, parts.rods, layout),
    lock: stack.lock,
    cornerSpacingM: stack.cornerSpacingM,
  };
}

/** The forces with every lashing slack, summed from the top down. */
export function applyLoads(frame: Frame, loadCase: LoadCase, state: FrameState): void {
  let shearKn = 0;
  let momentKnM = 0;
  let weightKn = 0;
  for (let tier = frame.tiers.length - 1; tier >= 0; tier--) {
    const { container, wind } = frame.tiers[tier];
    const inertiaKn = transverseInertiaKn(container, loadCase) / 2;
    const windKn = transverseWindKn(wind, loadCase) / 4;
    const rackingKn = shearKn + windKn;
    momentKnM += shearKn * frame.lock.heightM + (rackingKn + COG_HEIGHT_SHARE * inertiaKn) * container.heightM;
    shearKn = rackingKn + inertiaKn + windKn;
    weightKn -= verticalForceKn(container, loadCase) / 4;
    state.rackingKn[tier] = rackingKn;
    state.shearKn[tier] = shearKn;
    state.portReactionKn[tier] = weightKn + momentKnM / frame.cornerSpacingM;
    state.starboardReactionKn[tier] = weightKn - momentKnM / frame.cornerSpacingM;
  }
}

/** How many tiers, from the bottom, a rod holds against racking. */
export function tiersRacked(rod: Rod): number {
  return rod.atTop ? rod.tier + 1 : rod.tier;
}

/** What 1 kN in a rod adds to the reaction under one corner of a tier at or below it. */
export function reactionPerTension(frame: Frame, rod: Rod, tier: number, port: boolean): number {
  const couple = (rod.ny * (rod.zM - frame.tiers[tier].bottomM)) / frame.cornerSpacingM;
  return (rod.port === port ? rod.nz : 0) + (port ? -couple : couple);
}

export function applyTensions(frame: Frame, state: FrameState): void {
  for (let index = 0; index < frame.rods.length; index++) {
    const rod = frame.rods[index];
    const tensionKn = state.tensionKn[index];
    if (tensionKn === 0) continue;
    for (let tier = 0; tier <= rod.tier; tier++) {
      state.shearKn[tier] -= rod.ny * tensionKn;
      if (tier < tiersRacked(rod)) state.rackingKn[tier] -= rod.ny * tensionKn;
      state.portReactionKn[tier] += reactionPerTension(frame, rod, tier, true) * tensionKn;
      state.starboardReactionKn[tier] += reactionPerTension(frame, rod, tier, false) * tensionKn;
    }
  }
}

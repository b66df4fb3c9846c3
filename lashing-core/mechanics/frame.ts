import { GRAVITY, MAX_FRAME_LASHINGS, MAX_TIERS } from "../base/constants.ts";
import type { LoadCase } from "../case/sea.ts";
import type { Lock, StackContainer } from "../case/stack-case.ts";
import type { FrameLayout } from "./layout.ts";
import type { Rod } from "./rods.ts";

// One end frame under transverse load, and its statics. A rule gives its stiffnesses and its loads.

/** One container in a frame. Its loads are per frame, so they are half of the container's. */
export interface FrameTier {
  container: StackContainer;
  bottomM: number;
  stiffnessKnMm: number;
  massT: number;
  cogHeightM: number;
  /** With wind from each side: on the box, and on the cargo above it. */
  portWindKn: number;
  starboardWindKn: number;
  portCargoWindKn: number;
  starboardCargoWindKn: number;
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

export function emptyFrameState(rods: number = MAX_FRAME_LASHINGS): FrameState {
  const byTier = (): Float64Array => new Float64Array(MAX_TIERS);
  return {
    shearKn: byTier(),
    rackingKn: byTier(),
    portReactionKn: byTier(),
    starboardReactionKn: byTier(),
    tensionKn: new Float64Array(rods),
    bottomShiftMm: byTier(),
    topShiftMm: byTier(),
    portLiftMm: byTier(),
    starboardLiftMm: byTier(),
  };
}

/**
 * The forces with every lashing slack, summed from the top down. Inertia acts at a container's bottom, with its moment. Wind
 * goes with the inertial force, half of it at the top.
 */
export function applyLoads(frame: Frame, { aY, aZ }: LoadCase, state: FrameState): void {
  const fromPort = aY > 0 ? 1 : 0;
  const fromStarboard = aY < 0 ? 1 : 0;
  let shearKn = 0;
  let momentKnM = 0;
  let weightKn = 0;
  for (let tier = frame.tiers.length - 1; tier >= 0; tier--) {
    const each = frame.tiers[tier];
    const { heightM, overHeightM } = each.container;
    const inertiaKn = -each.massT * aY;
    const onBoxKn = fromStarboard * each.starboardWindKn - fromPort * each.portWindKn;
    const onCargoKn = fromStarboard * each.starboardCargoWindKn - fromPort * each.portCargoWindKn;
    const rackingKn = shearKn + (onBoxKn / 2 + onCargoKn);
    const ownKnM = inertiaKn * each.cogHeightM + (onCargoKn * overHeightM) / 2;
    momentKnM += shearKn * frame.lock.heightM + rackingKn * heightM + ownKnM;
    shearKn = rackingKn + (inertiaKn + onBoxKn / 2);
    weightKn += (each.massT * (GRAVITY + aZ)) / 2;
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

/**
 * Sums slips, lifts and racking from the bottom up. `gapsMm` has the slip and the two lifts of each lashed tier, from
 * `firstRow` up to `endRow`. Above the lashings each lock just follows its load.
 */
export function displace(
  { tiers, lock, cornerSpacingM }: Frame,
  state: FrameState,
  gapsMm: Float64Array,
  firstRow: number,
  endRow: number,
): void {
  let shiftMm = 0;
  let portMm = 0;
  let starboardMm = 0;
  let tilt = 0;
  for (let tier = 0; tier < tiers.length; tier++) {
    const row = firstRow + 3 * tier;
    shiftMm += tilt * lock.heightM;
    if (row < endRow) {
      shiftMm += gapsMm[row];
      portMm += gapsMm[row + 1];
      starboardMm += gapsMm[row + 2];
    } else {
      shiftMm += Math.sign(state.shearKn[tier]) * lock.horizontalGapMm;
      if (state.portReactionKn[tier] < 0) portMm += lock.verticalGapMm;
      if (state.starboardReactionKn[tier] < 0) starboardMm += lock.verticalGapMm;
    }
    tilt = (starboardMm - portMm) / cornerSpacingM;
    state.bottomShiftMm[tier] = shiftMm;
    state.portLiftMm[tier] = portMm;
    state.starboardLiftMm[tier] = starboardMm;
    shiftMm += tilt * tiers[tier].container.heightM + state.rackingKn[tier] / tiers[tier].stiffnessKnMm;
    state.topShiftMm[tier] = shiftMm;
  }
}

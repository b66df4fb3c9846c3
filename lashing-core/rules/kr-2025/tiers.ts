import { FORTY_LENGTH_M, GRAVITY } from "../../base/constants.ts";
import type { Side } from "../../case/position.ts";
import type { LoadCase } from "../../case/sea.ts";
import type { Stack, StackContainer } from "../../case/stack-case.ts";
import type { StackForces } from "../../mechanics/forces.ts";
import type { FrameLayout } from "../../mechanics/layout.ts";
import { cogHeightM } from "../shared/container-weight.ts";

/** One container as a frame sees it, in the rule's symbols [8(3)]. */
export interface Tier {
  /** In the stack's containers. */
  index: number;
  container: StackContainer;
  /** At its own centre of gravity. */
  loadCases: LoadCase[];
  /** The height of its centre of gravity, as a share of its own. */
  Cc: number;
  /** Its height with its twistlock's, in m. */
  h: number;
  /** The lever of its corners, in m. */
  a: number;
  /** In wind from each side. */
  boxM2: Record<Side, number>;
  cargoM2: Record<Side, number>;
}

/** The rule came with calculation 2, so it has no older form. */
export function hcOf(container: Pick<StackContainer, "heightM" | "overHeightM" | "cogHeightM">): number {
  return cogHeightM(container, {});
}

export function isMiddle({ name }: FrameLayout): boolean {
  return name === "mid-fore" || name === "mid-aft";
}

/** P in kN, downward on each corner [8(3)]. */
export function cornerWeightKn({ container, loadCases }: Tier, loadCase: number): number {
  return ((GRAVITY - loadCases[loadCase].aZ) * container.massT) / 4;
}

/** The outer frames of a mixed stack count as a 40' stack, so there a 20' has the length of a 40' in wind [4(4)(I)]. */
export function tiersOf(
  stack: Stack,
  { winds, cargoWinds }: StackForces,
  layout: FrameLayout,
  loadCases: readonly LoadCase[][],
  windKnM2: number,
): Tier[] {
  return layout.members.map((index) => {
    const container = stack.containers[index];
    const [wind, onCargo] = [winds[index], cargoWinds[index]];
    const m2PerKn = (container.part && !isMiddle(layout) ? FORTY_LENGTH_M / container.lengthM : 1) / windKnM2;
    return {
      index,
      container,
      loadCases: loadCases[index],
      Cc: hcOf(container) / container.heightM,
      h: container.heightM + stack.lock.heightM,
      a: (stack.cornerSpacingM + container.widthM) / 2,
      boxM2: { port: m2PerKn * (wind.port - onCargo.port), starboard: m2PerKn * (wind.starboard - onCargo.starboard) },
      cargoM2: { port: m2PerKn * onCargo.port, starboard: m2PerKn * onCargo.starboard },
    };
  });
}

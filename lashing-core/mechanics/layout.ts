import { MAX_TIERS, TWENTY_OFFSET_M } from "../base/constants.ts";
import type { Working } from "../base/working.ts";
import type { End, FrameName } from "../case/position.ts";
import type { Point } from "../case/sea.ts";
import type { Stack, StackContainer } from "../case/stack-case.ts";
import { CalculationError } from "../messages/calculation-error.ts";

/** One end frame: containers by their index in the stack, bottom up, and which of their ends it runs through. */
export interface FrameLayout {
  name: FrameName;
  end: End;
  members: number[];
}

export interface StackLayout {
  /** The 20' columns of a mixed stack, both empty in a plain one. */
  columns: Record<End, number[]>;
  /** The containers that span the whole stack. */
  spanning: number[];
  /** Of each container, above the stack's base. */
  bottomsM: number[];
  frames: FrameLayout[];
  massT: number;
  cog: Point;
}

function heightWithLocksM(stack: Stack, members: number[]): number {
  return members.reduce((sum, index) => sum + stack.containers[index].heightM + stack.lock.heightM, 0);
}

/** The columns' tops are level, so the shorter one starts higher, on a step. */
function containerBottomsM(stack: Stack, columns: Record<End, number[]>, spanning: number[]): number[] {
  const bottomsM = stack.containers.map(() => 0);
  const pile = (members: number[], fromM: number): void => {
    let zM = fromM;
    for (const index of members) {
      bottomsM[index] = zM;
      zM += stack.containers[index].heightM + stack.lock.heightM;
    }
  };
  const foreM = heightWithLocksM(stack, columns.fore);
  const aftM = heightWithLocksM(stack, columns.aft);
  const levelM = Math.max(foreM, aftM);
  pile(columns.fore, levelM - foreM);
  pile(columns.aft, levelM - aftM);
  pile(spanning, levelM);
  return bottomsM;
}

function endFrames(columns: Record<End, number[]>, spanning: number[]): FrameLayout[] {
  const frames: FrameLayout[] = [
    { name: "fore", end: "fore", members: columns.fore.concat(spanning) },
    { name: "aft", end: "aft", members: columns.aft.concat(spanning) },
  ];
  if (columns.fore.length > 0) frames.push({ name: "mid-fore", end: "aft", members: columns.fore });
  if (columns.aft.length > 0) frames.push({ name: "mid-aft", end: "fore", members: columns.aft });
  if (frames.some((frame) => frame.members.length > MAX_TIERS)) {
    throw new CalculationError("calculation-failed", `the stack has more than ${MAX_TIERS} tiers`);
  }
  return frames;
}

export function layOutStack(
  stack: Stack,
  cogHeightOf: (container: StackContainer) => number,
  working?: Working,
): StackLayout {
  const columns: Record<End, number[]> = { fore: [], aft: [] };
  const spanning: number[] = [];
  stack.containers.forEach(({ part }, index) => {
    (part ? columns[part] : spanning).push(index);
  });
  const bottomsM = containerBottomsM(stack, columns, spanning);

  let massT = 0;
  let momentX = 0;
  let momentZ = 0;
  stack.containers.forEach((container, index) => {
    massT += container.massT;
    if (container.part) momentX += container.massT * (container.part === "fore" ? TWENTY_OFFSET_M : -TWENTY_OFFSET_M);
    const momentTM = container.massT * (bottomsM[index] + cogHeightOf(container));
    momentZ += momentTM;
    working?.step(`container ${index + 1}, Mz`, momentTM, "t m", "M × (bottom + hc)", {
      M: container.massT,
      bottom: bottomsM[index],
      hc: cogHeightOf(container),
    });
  });
  const cog = { xM: stack.xM + momentX / massT, yM: stack.yM, zM: stack.baseZM + momentZ / massT };
  working?.step("x", cog.xM, "m", "xslot + sumMx / sumM", { xslot: stack.xM, sumMx: momentX, sumM: massT });
  working?.step("y", cog.yM, "m");
  working?.step("z", cog.zM, "m", "zbase + sumMz / sumM", { zbase: stack.baseZM, sumMz: momentZ, sumM: massT });
  return { columns, spanning, bottomsM, frames: endFrames(columns, spanning), massT, cog };
}

import type { Point } from "../case/sea.ts";
import type { StackResult } from "../condition/stack-result.ts";
import type { Ship } from "../model/ship.ts";
import { methodOf } from "../rules/rule-sets.ts";

/** Mass in tonnes, and its moments in tonne-metres. */
export type Moments = Point & { massT: number };

export function momentsOf(ship: Ship, stacks: readonly StackResult[]): Moments {
  const method = methodOf(ship);
  const sum = { massT: 0, xM: 0, yM: 0, zM: 0 };
  for (const { boxes } of stacks) {
    for (const box of boxes) {
      const { massT, xM, yM, bottomZM } = box;
      sum.massT += massT;
      sum.xM += massT * xM;
      sum.yM += massT * yM;
      sum.zM += massT * (bottomZM + method.cogHeightM(box, ship));
    }
  }
  return sum;
}

/** How far the whole cargo's centre of gravity moves when some of its stacks are replaced. */
export function cargoShift(
  ship: Ship,
  whole: Moments,
  before: readonly StackResult[],
  after: readonly StackResult[],
): Point {
  const [gone, come] = [momentsOf(ship, before), momentsOf(ship, after)];
  const massT = whole.massT - gone.massT + come.massT;
  const shift = (axis: keyof Point): number =>
    massT > 1e-6 ? (whole[axis] - gone[axis] + come[axis]) / massT - whole[axis] / whole.massT : 0;
  return { xM: shift("xM"), yM: shift("yM"), zM: shift("zM") };
}

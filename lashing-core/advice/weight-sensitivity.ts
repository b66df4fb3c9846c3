import { membersOf } from "../case/block-case.ts";
import type { StackPlace } from "../case/position.ts";
import type { Stack } from "../case/stack-case.ts";
import type { ConditionResult } from "../condition/check-condition.ts";
import type { Sea } from "../condition/inputs.ts";
import { seasOf } from "../condition/leg.ts";
import type { StackResult } from "../condition/stack-result.ts";
import { inputsOf, type Progress } from "../condition/trial.ts";
import { lastHolding, utilisationIn } from "./utilisation.ts";

/** How far a passing stack's masses can be under-declared. */
export interface WeightSensitivity extends StackPlace {
  utilisation: number;
  /** All its containers may be this many per cent heavier. */
  allPercent: number;
  /** Or the top one alone may be this many tonnes heavier. */
  topT: number;
}

export const GREATEST_SENSITIVITY_TRIED: Pick<WeightSensitivity, "allPercent" | "topT"> = { allPercent: 100, topT: 30 };
const PERCENT_STRIDE = 10;
/** In half tonnes. */
const TOP_STRIDE = 6;

function holdsWith(stack: Stack, seas: readonly Sea[], massOf: (massT: number, top: boolean) => number): boolean {
  const containers = stack.containers.map((container, index) => ({
    ...container,
    massT: massOf(container.massT, index === stack.containers.length - 1),
  }));
  const { inBlock } = stack;
  const heavier = inBlock
    ? membersOf({
        ...inBlock.block,
        stacks: inBlock.block.stacks.with(inBlock.index, { ...inBlock.block.stacks[inBlock.index], containers }),
      })
    : [{ ...stack, containers }];
  return seas.every(({ motions }) => heavier.every((each) => utilisationIn(each, motions) < 1));
}

/** Undefined for a stack that is exceeded or not checked, or whose block is. The whole block must hold with the extra weight. */
export function sensitivityOf(result: ConditionResult, stack: StackResult): WeightSensitivity | undefined {
  const { verdict, utilisation, bay, row, level } = stack;
  const inputs = inputsOf(stack);
  const block = stack.input?.inBlock?.block;
  const together = block ? result.stacks.filter(({ input }) => input?.inBlock?.block === block) : [];
  const seas = [...new Set([stack, ...together].flatMap(({ sea }) => seasOf(result, sea)))];
  if (together.some((each) => each.verdict !== "within-limits")) return undefined;
  if (inputs.length === 0 || utilisation === null || verdict !== "within-limits") return undefined;
  const allPercent = lastHolding(0, GREATEST_SENSITIVITY_TRIED.allPercent, PERCENT_STRIDE, (percent) =>
    inputs.every((input) => holdsWith(input, seas, (massT) => massT * (1 + percent / 100))),
  );
  const topT =
    lastHolding(0, 2 * GREATEST_SENSITIVITY_TRIED.topT, TOP_STRIDE, (halves) =>
      inputs.every((input) => holdsWith(input, seas, (massT, top) => massT + (top ? halves / 2 : 0))),
    ) / 2;
  return { bay, row, level, utilisation, allPercent, topT };
}

/** Every passing stack, the most sensitive first. */
export function weightSensitivities(result: ConditionResult, progress?: Progress): WeightSensitivity[] {
  const sensitivities = result.stacks.flatMap((stack, done) => {
    progress?.(done, result.stacks.length);
    return sensitivityOf(result, stack) ?? [];
  });
  return sensitivities.sort((a, b) => a.allPercent - b.allPercent || a.topT - b.topT);
}

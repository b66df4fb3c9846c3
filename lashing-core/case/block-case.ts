import type { Hull, Seaway } from "./sea.ts";
import type { Block, Stack } from "./stack-case.ts";

export interface BlockCase extends Block {
  format: "block-case/1";
  ship: Hull;
  condition: Seaway;
}

/** Each stack of a block as an input of its own. */
export function membersOf(block: Block): Stack[] {
  return block.stacks.map((stack, index) => ({ ...stack, inBlock: { block, index } }));
}

/** Sorts the numbers below `count` into the sets that the ties join, each in rising order. */
export function joinedSets(count: number, ties: readonly (readonly number[])[]): number[][] {
  let labels = Array.from({ length: count }, (_, index) => index);
  for (const tie of ties) {
    const joined = tie.map((index) => labels[index]);
    labels = labels.map((label) => (joined.includes(label) ? joined[0] : label));
  }
  return [...new Set(labels)].map((label) => labels.flatMap((each, index) => (each === label ? [index] : [])));
}

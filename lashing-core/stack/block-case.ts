import type { Hull, Seaway } from "../rules/rule-set.ts";
import type { End, Stack } from "./stack-case.ts";

export interface LinkStrength {
  stiffnessKnMm: number;
  /** The free play before it takes load. */
  tensionGapMm: number;
  compressionGapMm: number;
  /** With an SWL of zero it carries nothing in that sense. */
  swlTensionKn: number;
  swlCompressionKn: number;
}

/** A stack by its index in the block, and a level of its frame as for a lashing. */
export interface LinkPoint {
  stack: number;
  level: number;
}

/** A bridge fitting or a double cone. With one side absent it is a buttress, and the hull is there. */
export interface Link extends LinkStrength {
  frame: End;
  port?: LinkPoint;
  starboard?: LinkPoint;
}

/** A platform of a lashing bridge with a limit on its transverse load, and the lashings that start from it. */
export interface Platform {
  limitKn: number;
  lashings: { stack: number; lashing: number }[];
}

/** Stacks whose results depend on each other, from port to starboard. */
export interface Block {
  stacks: Stack[];
  links: Link[];
  platforms?: Platform[];
}

export interface BlockCase extends Block {
  format: "block-case/1";
  ship: Hull;
  condition: Seaway;
}

/** Each stack of a block as an input of its own. */
export function membersOf(block: Block): Stack[] {
  return block.stacks.map((stack, index) => ({ ...stack, inBlock: { block, index } }));
}

export function stacksJoinedBy({ port, starboard }: Link): number[] {
  return [port, starboard].flatMap((point) => (point ? [point.stack] : []));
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

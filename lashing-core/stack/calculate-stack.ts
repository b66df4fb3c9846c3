import { GRAVITY } from "../base/constants.ts";
import type { Working } from "../base/working.ts";
import { joinedSets } from "../case/block-case.ts";
import { stacksJoinedBy } from "../case/link.ts";
import type { LoadCase, Motions, NamedPoint } from "../case/sea.ts";
import type { Block, Stack } from "../case/stack-case.ts";
import type { StackForces } from "../mechanics/forces.ts";
import { addPlatformLoad } from "../mechanics/platforms.ts";
import { CalculationError } from "../messages/calculation-error.ts";
import { loadCasesAt, ruleSetOf } from "../rules/rule-sets.ts";

function finiteLoadCasesAt(motions: Motions, at: NamedPoint, working?: Working): LoadCase[] {
  const loadCases = loadCasesAt(motions, at, working);
  for (const { name, aX, aY, aZ } of loadCases) {
    if (!Number.isFinite(aX + aY + aZ))
      throw new CalculationError("calculation-failed", `${name} has no finite accelerations`);
    if (Math.abs(aZ) > GRAVITY && !ruleSetOf(motions.rule).method.takesUplift)
      throw new CalculationError("weightless-stack", `${Math.abs(aZ).toFixed(2)} m/s² in ${name}`);
  }
  return loadCases;
}

/** In words, where a stack is neither a plain one on deck nor in the guides of a hold. */
function otherStowage({ stowage, athwartships, lineLoad }: Stack): string | undefined {
  if (athwartships) return "athwartship stacks";
  if (lineLoad) return "line loads";
  return stowage === "hold" ? "holds without guides" : stowage === "deck-guides" ? "cell guides on deck" : undefined;
}

function notCovered({ rule }: Motions, what: string): CalculationError {
  return new CalculationError("stowage-not-calculated", `${what} are not calculated under ${ruleSetOf(rule).name}`);
}

/** The forces in every stack of a block. `shown` is the stack whose steps are wanted. */
export function calculateBlock(
  block: Block,
  motions: Motions,
  shown?: { index: number; working: Working },
): StackForces[] {
  const { linkedForces } = ruleSetOf(motions.rule).method;
  const workingOf = (index: number): Working | undefined => (index === shown?.index ? shown.working : undefined);
  const ties = block.links.map(stacksJoinedBy);
  const all: StackForces[] = [];
  for (const members of joinedSets(block.stacks.length, ties)) {
    const [first] = members;
    if (!ties.some((tie) => tie.includes(first))) {
      all[first] = calculateStack(block.stacks[first], motions, workingOf(first));
      continue;
    }
    if (!linkedForces) throw notCovered(motions, "stacks with links");
    linkedForces(block, members, motions, (at, working) => finiteLoadCasesAt(motions, at, working), workingOf).forEach(
      (forces, member) => {
        all[members[member]] = forces;
      },
    );
  }
  for (const platform of block.platforms ?? []) addPlatformLoad(platform, all);
  return all;
}

/** Each stack of a block asks for the same solution. */
const solved = new WeakMap<Block, WeakMap<Motions, StackForces[]>>();

function solvedBlock(block: Block, motions: Motions): StackForces[] {
  const known = solved.get(block) ?? new WeakMap<Motions, StackForces[]>();
  const all = known.get(motions) ?? calculateBlock(block, motions);
  solved.set(block, known.set(motions, all));
  return all;
}

/** The extreme of every force in a stack. Throws a CalculationError where the method gives no result. */
export function calculateStack(stack: Stack, motions: Motions, working?: Working): StackForces {
  return forcesOf(stack, motions, working);
}

/** Quicker, for a caller that is done with the forces before it calculates again. See `StackForces.brief`. */
export function calculateBriefly(stack: Stack, motions: Motions): StackForces {
  return forcesOf(stack, motions, undefined, true);
}

function forcesOf(stack: Stack, motions: Motions, working?: Working, brief?: true): StackForces {
  if (stack.inBlock) {
    const { block, index } = stack.inBlock;
    return (working ? calculateBlock(block, motions, { index, working }) : solvedBlock(block, motions))[index];
  }
  const { method } = ruleSetOf(motions.rule);
  const uncovered = !method.takesEveryStowage && otherStowage(stack);
  if (uncovered) throw notCovered(motions, uncovered);
  return method.forces(stack, motions, (at) => finiteLoadCasesAt(motions, at, working), working, brief);
}

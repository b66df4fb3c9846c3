import { sumMassT } from "../base/sum-mass.ts";
import type { Verdict } from "../base/verdict.ts";
import type { Check } from "../case/check.ts";
import { type End, type StackPlace, stackId } from "../case/position.ts";
import type { Exposure, Stack } from "../case/stack-case.ts";
import type { SwayLine } from "../mechanics/forces.ts";
import type { Finding } from "../messages/finding.ts";
import type { RiggedLink } from "../stowage/links.ts";
import type { RiggedRod } from "../stowage/rigging.ts";
import type { Box } from "../stowage/stowed.ts";
import type { Sea } from "./inputs.ts";

export interface StackResult extends StackPlace {
  id: string;
  half: End | undefined;
  /** Lowest first. Empty for containers at a place that the ship does not have. */
  boxes: Box[];
  containerCount: number;
  /** As calculated, with light containers raised to the rule's least mass. */
  massT: number;
  exposures: Exposure[];
  /** The fitted rods, in the order of the calculation's lashings. */
  rods: RiggedRod[];
  missingRods: RiggedRod[];
  /** Those of `rods` that cannot be fitted. */
  blockedRods: RiggedRod[];
  /** Those of its pattern that cannot be fitted. It is calculated, drawn and counted without them. */
  leftOffRods: RiggedRod[];
  /** The fitted links, in the order of its block's. Each is listed for both of its stacks. */
  links: RiggedLink[];
  /** The links that are called for, and are missing or cannot be fitted. */
  missingLinks: RiggedLink[];
  verdict: Verdict;
  /** These three are null for a stack that is not calculated. */
  utilisation: number | null;
  governing: Check | null;
  /** Worked out when first read. To ask only whether there is one, use `isCalculated`. */
  readonly input: Stack | null;
  /** Where on the leg it is worst, in a condition with arrival values. Its figures are those of that point. */
  sea?: Sea;
  sways: SwayLine[];
  findings: Finding[];
  /** The same stack under the newest calculation, on a ship that is signed for an older one. */
  newest?: StackResult;
}

/** What a result keeps at hand. */
export type StackFacts = Omit<StackResult, "input">;

const SOURCE = Symbol("source of the input");

/** Holds the input once it has been read, and until then the function that builds it. */
type Source = { input: Stack | (() => Stack) | null };
type Holder = { [SOURCE]: Source };

/** Own and enumerable, so that `JSON.stringify`, spreading and cloning all see it. Shared, so that results keep one shape. */
const INPUT: PropertyDescriptor = {
  enumerable: true,
  get(this: Holder): Stack | null {
    const source = this[SOURCE];
    if (typeof source.input === "function") source.input = source.input();
    return source.input;
  },
};

function withSource(facts: StackFacts, source: Source): StackResult {
  Object.defineProperty(facts, SOURCE, { value: source });
  return Object.defineProperty(facts, "input", INPUT) as StackResult;
}

/** Turns the facts, in place, into a result. Inputs are a third of a ship's result and seldom read, so most are not kept. */
export function asResult(facts: StackFacts, input: Source["input"] = null): StackResult {
  return withSource(facts, { input });
}

/** Copies a result with changes. The spread operator would call its getters, and so build the input. */
export function withFacts(stack: StackResult, changes: Partial<StackFacts>): StackResult {
  const kept = Object.keys(stack).filter((key) => key !== "input") as (keyof StackFacts)[];
  const facts = Object.fromEntries(kept.map((key) => [key, stack[key]])) as StackFacts;
  return withSource(Object.assign(facts, changes), (stack as Partial<Holder>)[SOURCE] ?? { input: stack.input });
}

export function isCalculated({ governing }: Pick<StackResult, "governing">): boolean {
  return governing !== null;
}

/** Every stack starts as not checked, and only a finished calculation changes that. */
export function uncheckedStack({ bay, row, level }: StackPlace, boxes: Box[], findings: Finding[]): StackFacts {
  return {
    id: stackId({ bay, row, level }),
    bay,
    row,
    level,
    half: undefined,
    boxes,
    containerCount: boxes.length,
    massT: sumMassT(boxes.map((box) => box.massT)),
    exposures: [],
    rods: [],
    missingRods: [],
    blockedRods: [],
    leftOffRods: [],
    links: [],
    missingLinks: [],
    verdict: "not-checked",
    utilisation: null,
    governing: null,
    sways: [],
    findings,
  };
}

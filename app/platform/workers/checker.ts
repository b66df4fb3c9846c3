import { type ConditionResult, checkCondition } from "../../../lashing-core/condition/check-condition.ts";
import { type MarkedStack, markStack } from "../../../lashing-core/condition/marked-stack.ts";
import { stackDetail } from "../../../lashing-core/condition/stack-detail.ts";
import type { StackResult } from "../../../lashing-core/condition/stack-result.ts";
import type { Condition, Container, SlotLashing } from "../../../lashing-core/model/condition.ts";
import type { Ship } from "../../../lashing-core/model/ship.ts";
import { diffList, type ListPatch, patchList } from "./list-patch.ts";
import { type Overview, overviewOf } from "./overview.ts";

/** What the checker was last asked about. */
export interface Question {
  ship: Ship;
  condition: Condition;
  /** Without it, the bay of the worst stack. */
  bayIndex?: number;
}

export interface Request {
  /** Only when it is another than before. */
  ship?: Ship;
  inputs: Omit<Condition, "containers" | "lashings">;
  /** The first request has them all as JSON, which crosses over in a third of the time. */
  containers: ListPatch<Container> | string;
  lashings: ListPatch<SlotLashing>;
  bayIndex?: number;
}

export interface Answer {
  overview: Overview;
  bayIndex: number;
  /** The stacks of the bay. A number stands for an unchanged one, by its index in the previous answer. */
  stacks: (MarkedStack | number)[];
}

export function requestFor({ ship, condition, bayIndex }: Question, before: Question | undefined): Request {
  const { containers, lashings, ...inputs } = condition;
  return {
    ship: ship === before?.ship ? undefined : ship,
    inputs,
    containers: before ? diffList(before.condition.containers, containers) : JSON.stringify(containers),
    lashings: diffList(before?.condition.lashings ?? [], lashings),
    bayIndex,
  };
}

/** Keeps the last result, so that each request costs only what it changes. */
export class Checker {
  private result?: ConditionResult;
  private shown: readonly StackResult[] = [];

  check(request: Request): Answer {
    const before = this.result;
    const ship = request.ship ?? before?.ship;
    if (!ship) throw new Error("the checker has no ship");
    const containers: Container[] =
      typeof request.containers === "string"
        ? JSON.parse(request.containers)
        : patchList(before?.condition.containers ?? [], request.containers);
    const lashings = patchList(before?.condition.lashings ?? [], request.lashings);
    const result = checkCondition(ship, { ...request.inputs, containers, lashings }, before);
    const overview = overviewOf(result);
    const bayIndex = request.bayIndex ?? ship.bayByNumber.get(overview.worst?.bay ?? 0)?.index ?? 0;
    const shown = result.bays[bayIndex].stacks;
    const stacks = shown.map((stack) =>
      this.shown.includes(stack) ? this.shown.indexOf(stack) : markStack(stack, stackDetail(stack, result.sea)),
    );
    this.result = result;
    this.shown = shown;
    return { overview, bayIndex, stacks };
  }
}

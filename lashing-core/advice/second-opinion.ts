import type { Verdict } from "../base/verdict.ts";
import type { CheckKind } from "../case/check.ts";
import type { StackPlace } from "../case/position.ts";
import { type ConditionResult, checkCondition } from "../condition/check-condition.ts";
import type { Sea } from "../condition/inputs.ts";
import { designAngles } from "../condition/leg.ts";
import { otherSociety, underRule } from "../condition/other-rule.ts";
import { stackDetail } from "../condition/stack-detail.ts";
import type { StackResult } from "../condition/stack-result.ts";
import type { Progress } from "../condition/trial.ts";
import { type GreatestForces, greatestForces } from "../mechanics/greatest-forces.ts";
import type { MessageCode } from "../messages/catalogue.ts";
import { isError } from "../messages/finding.ts";
import { NORTH_ATLANTIC_ID } from "../model/condition.ts";
import type { Ship } from "../model/ship.ts";
import { ruleSetOf } from "../rules/rule-sets.ts";

// The same stow by another class society's method. It is not approved for the ship, so it gives figures and no result.

/** One stack by one rule. The figures are null where that rule does not calculate it. */
export interface Opinion {
  utilisation: number | null;
  governing: CheckKind | null;
  forces: GreatestForces | null;
  notCheckedFor?: MessageCode;
}

export interface ComparedStack extends StackPlace {
  id: string;
  /** By the ship's own rule. */
  verdict: Verdict;
  own: Opinion;
  other: Opinion;
  /** The other rule's utilisation less the ship's own. */
  difference: number | null;
}

export interface RuleInUse {
  id: string;
  name: string;
  shortName: string;
  /** Null where the rule gives no motions for this ship and condition. `refusal` then says why. */
  seaArea: string | null;
  refusal?: string;
  rollDeg: number | null;
  calculated: number;
  overLimit: number;
}

export interface SecondOpinion {
  own: RuleInUse;
  other: RuleInUse & { approved: false; settings: Record<string, unknown> };
  /** The greatest disagreement first, and last those that either rule does not calculate. */
  stacks: ComparedStack[];
}

function opinionOf(stack: StackResult, sea: Sea | null): Opinion {
  const detail = stackDetail(stack, sea);
  return {
    utilisation: stack.utilisation,
    governing: stack.governing?.kind ?? null,
    forces: detail && greatestForces(detail.forces),
    notCheckedFor: detail ? undefined : stack.findings.find(isError)?.code,
  };
}

function ruleInUse({ ship, sea, leg, inputErrors, stacks }: ConditionResult): RuleInUse {
  const { id, name, society } = ruleSetOf(ship.rule?.id);
  return {
    id,
    name,
    shortName: society ?? "Ship's rule",
    seaArea: sea?.area.name ?? null,
    refusal: inputErrors[0]?.text,
    rollDeg: designAngles(ship, { sea, leg }).rollDeg,
    calculated: stacks.filter(({ utilisation }) => utilisation !== null).length,
    overLimit: stacks.filter(({ utilisation }) => (utilisation ?? 0) >= 1).length,
  };
}

function disagreement({ difference }: ComparedStack): number {
  return difference === null ? -1 : Math.abs(difference);
}

/** Whether the other society's method has this setting, for which the ship data have no value. */
export function asksFor(ship: Ship, setting: string): boolean {
  return setting in otherSociety(ship).settings;
}

/** One society's sea areas mean nothing to the other, so the other rule is always for the North Atlantic. */
export function secondOpinion(
  result: ConditionResult,
  settings: Record<string, number | undefined> = {},
  progress?: Progress,
): SecondOpinion {
  const ship = underRule(result.ship, otherSociety(result.ship), settings);
  const second = checkCondition(ship, { ...result.condition, seaArea: NORTH_ATLANTIC_ID });
  const others = new Map(second.stacks.map((stack) => [stack.id, stack]));
  const stacks = result.stacks.map((stack, done): ComparedStack => {
    progress?.(done, result.stacks.length);
    const { id, bay, row, level, verdict } = stack;
    const twin = others.get(id);
    const own = opinionOf(stack, result.sea);
    const other = twin ? opinionOf(twin, second.sea) : { utilisation: null, governing: null, forces: null };
    const difference =
      own.utilisation === null || other.utilisation === null ? null : other.utilisation - own.utilisation;
    return { id, bay, row, level, verdict, own, other, difference };
  });
  const { id: _, ...used } = ship.rule ?? {};
  return {
    own: ruleInUse(result),
    other: { ...ruleInUse(second), approved: false, settings: used },
    stacks: stacks.sort((a, b) => disagreement(b) - disagreement(a)),
  };
}

/** How many stacks KR leaves without figures for want of Ck. */
export function lackingGapCorrection({ stacks }: SecondOpinion): number {
  return stacks.filter(({ other }) => other.notCheckedFor === "gap-correction-missing").length;
}

import { type Verdict, worstVerdict } from "../base/verdict.ts";
import { MESSAGES } from "../messages/catalogue.ts";
import { countOf } from "../messages/wording.ts";
import { containersWithout, openRequests } from "../model/requests.ts";
import { type ConditionResult, checkCondition } from "./check-condition.ts";
import { withoutLostCells } from "./over-loss.ts";
import type { StackResult } from "./stack-result.ts";

export interface Tally {
  verdict: Verdict;
  /** The worst among the stacks that were calculated. */
  utilisation: number | null;
  stacks: number;
  containers: number;
  massT: number;
  exceeded: number;
  notChecked: number;
}

export function tally(stacks: readonly StackResult[]): Tally {
  const verdicts = stacks.map((stack) => stack.verdict);
  const sum: Tally = {
    verdict: worstVerdict(verdicts),
    utilisation: null,
    stacks: stacks.length,
    containers: 0,
    massT: 0,
    exceeded: 0,
    notChecked: 0,
  };
  for (const { utilisation, verdict, containerCount, massT } of stacks) {
    if (utilisation !== null) sum.utilisation = Math.max(sum.utilisation ?? 0, utilisation);
    if (verdict === "exceeded") sum.exceeded++;
    if (verdict === "not-checked") sum.notChecked++;
    sum.containers += containerCount;
    sum.massT += massT;
  }
  return sum;
}

/** The verdict of the stow as it is requested. */
export function stowLine(result: ConditionResult): string {
  if (!result.sea) return "NO RESULT: wrong or missing input";
  const { exceeded, notChecked, stacks } = tally(result.stacks);
  if (result.verdict === "within-limits") return `WITHIN LIMITS: ${countOf(stacks, "stack")} checked`;
  const distrust = result.ship.findings.find(({ severity }) => severity === "error");
  if (distrust)
    return `${exceeded > 0 ? `EXCEEDED: ${countOf(exceeded, "stack")}; ` : ""}NOT CHECKED: ${MESSAGES[distrust.code].text.toLowerCase()}`;
  if (exceeded === 0 && result.findings.some(({ code }) => code === "other-ship-unconfirmed"))
    return "NOT CHECKED: the plan is for another ship";
  const errors = result.findings.filter(({ severity }) => severity === "error").length;
  const gap = notChecked > 0 ? countOf(notChecked, "stack") : countOf(errors, "error");
  if (exceeded === 0) return `NOT CHECKED: ${stacks === 0 ? "no container is placed" : gap}`;
  const rest = notChecked > 0 ? `; NOT CHECKED: ${gap}` : errors > 0 ? `; INCOMPLETE: ${gap}` : "";
  return `EXCEEDED: ${countOf(exceeded, "stack")}${rest}`;
}

/** A whole ship's result in brief, for the stow as it is requested. */
export interface Outcome {
  verdict: Verdict;
  line: string;
  exceeded: number;
}

export function outcomeOf(result: ConditionResult): Outcome {
  return { verdict: result.verdict, line: stowLine(result), exceeded: tally(result.stacks).exceeded };
}

export interface OpenRequests {
  open: number;
  ifNotMade: Pick<Outcome, "verdict" | "line">;
}

const requestsByResult = new WeakMap<ConditionResult, OpenRequests>();

/** Undefined if none is open. Only the slots that the requests touch are checked again. */
export function requestsIn(result: ConditionResult): OpenRequests | undefined {
  const { ship, condition, sea } = result;
  const known = requestsByResult.get(result);
  const requests = sea && !known ? openRequests(condition) : [];
  if (requests.length === 0) return known;
  const { received: _, answers: __, ...rest } = condition;
  const containers = containersWithout(condition, withoutLostCells(ship, condition, requests));
  const unmade = checkCondition(ship, { ...rest, containers }, result);
  const found = { open: requests.length, ifNotMade: { verdict: unmade.verdict, line: stowLine(unmade) } };
  requestsByResult.set(result, found);
  return found;
}

export function requestsLine({ open, ifNotMade }: OpenRequests): string {
  return `${countOf(open, "request")} open. If not made: ${ifNotMade.line}`;
}

export function lineWithRequests(line: string, requests: OpenRequests | undefined): string {
  return requests ? `${line}. ${requestsLine(requests)}` : line;
}

/** The verdict in one line, the same on screen, on paper and on the command line. */
export function verdictLine(result: ConditionResult): string {
  return lineWithRequests(stowLine(result), requestsIn(result));
}

import type { ConditionResult } from "../../lashing-core/condition/check-condition.ts";
import { requestsIn, requestsLine } from "../../lashing-core/condition/summary.ts";
import type { Condition, Container, Shift } from "../../lashing-core/model/condition.ts";
import { containerOf, isUnmet, kindOf, openRequests } from "../../lashing-core/model/requests.ts";
import { relationOf } from "../../lashing-core/voyage/next-departure.ts";
import { portWork } from "../../lashing-core/voyage/port-work.ts";
import { lostShelterTable, sinceLine, workedBaysTable } from "../documents/tables/port-work-tables.ts";
import { answersTable, openRequestsTable } from "../documents/tables/request-tables.ts";
import type { Table } from "../documents/tables/table.ts";
import { titled } from "./terminal.ts";

// What `--after` and requests add to the output.

function containerJson({ number, bay, row, tier }: Container): object {
  return { number, bay, row, tier };
}

function cellJson(container: Container | undefined): object | null {
  return container ? { bay: container.bay, row: container.row, tier: container.tier } : null;
}

function requestJson(request: Shift): object {
  const { before, after } = request;
  return { number: containerOf(request).number, kind: kindOf(request), from: cellJson(before), to: cellJson(after) };
}

/** Undefined if none is open. */
export function requestsJson(result: ConditionResult): object | undefined {
  const requests = requestsIn(result);
  return requests && { open: openRequests(result.condition).map(requestJson), ifNotMade: requests.ifNotMade };
}

function notMetJson({ answers = [] }: Condition): object[] {
  return answers.filter(isUnmet).map((answer) => ({
    ...requestJson(answer),
    outcome: answer.outcome,
    inPlan: cellJson(answer.shown),
    seenDone: answer.seenDone === true,
  }));
}

/** A revised plan has no departure before it, but it may have answered requests. */
export function sinceJson(previous: Condition | undefined, result: ConditionResult): object | undefined {
  const requestsNotMet = notMetJson(result.condition);
  if (!previous) return result.condition.answers && { requestsNotMet };
  const { discharged, loaded, restowed, ...work } = portWork(previous, result);
  return {
    title: previous.title,
    port: previous.port,
    relation: relationOf(previous, result.condition),
    discharged: discharged.map(containerJson),
    loaded: loaded.map(containerJson),
    restowed: restowed.map(({ before, after }) => ({ from: containerJson(before), to: containerJson(after) })),
    ...work,
    requestsNotMet,
  };
}

const DOUBTS = {
  revision: "Both name the same port. It was taken as the next departure all the same.",
  unrelated: "It does not seem to follow that departure. Check the file of --after.",
};

function hasRows({ rows }: Table): boolean {
  return rows.length > 0;
}

export function sinceLines(previous: Condition | undefined, result: ConditionResult): string[] {
  const { condition } = result;
  const open = requestsIn(result);
  const requests = [
    answersTable(condition.answers),
    { ...openRequestsTable(condition), ...(open && { title: requestsLine(open) }) },
  ]
    .filter(hasRows)
    .flatMap(titled);
  if (!previous) return requests;
  const work = portWork(previous, result);
  const relation = relationOf(previous, result.condition);
  return [
    "",
    `${sinceLine(previous, work)}.`,
    ...(relation === "revision" || relation === "unrelated" ? [DOUBTS[relation]] : []),
    ...[lostShelterTable(work), workedBaysTable(work)].filter(hasRows).flatMap(titled),
    ...requests,
  ];
}

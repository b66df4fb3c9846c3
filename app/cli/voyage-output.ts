import type { ConditionResult } from "../../lashing-core/condition/check-condition.ts";
import type { Condition, Container } from "../../lashing-core/model/condition.ts";
import { relationOf } from "../../lashing-core/voyage/next-departure.ts";
import { portWork } from "../../lashing-core/voyage/port-work.ts";
import { lostShelterTable, sinceLine, workedBaysTable } from "../documents/tables/port-work-tables.ts";
import { titled } from "./terminal.ts";

// What `--after` adds to the output.

function containerJson({ number, bay, row, tier }: Container): object {
  return { number, bay, row, tier };
}

export function sinceJson(previous: Condition | undefined, result: ConditionResult): object | undefined {
  if (!previous) return undefined;
  const { discharged, loaded, restowed, ...work } = portWork(previous, result);
  return {
    title: previous.title,
    port: previous.port,
    relation: relationOf(previous, result.condition),
    discharged: discharged.map(containerJson),
    loaded: loaded.map(containerJson),
    restowed: restowed.map(({ before, after }) => ({ from: containerJson(before), to: containerJson(after) })),
    ...work,
  };
}

const DOUBTS = {
  revision: "Both name the same port. It was taken as the next departure all the same.",
  unrelated: "It does not seem to follow that departure. Check the file of --after.",
};

export function sinceLines(previous: Condition | undefined, result: ConditionResult): string[] {
  if (!previous) return [];
  const work = portWork(previous, result);
  const relation = relationOf(previous, result.condition);
  return [
    "",
    `${sinceLine(previous, work)}.`,
    ...(relation === "revision" || relation === "unrelated" ? [DOUBTS[relation]] : []),
    ...[lostShelterTable(work), workedBaysTable(work)].filter(({ rows }) => rows.length > 0).flatMap(titled),
  ];
}

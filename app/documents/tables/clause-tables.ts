import type { CheckKind } from "../../../lashing-core/case/check.ts";
import { CHECK_KINDS } from "../../../lashing-core/case/check.ts";
import type { MessageCode } from "../../../lashing-core/messages/catalogue.ts";
import { MESSAGES } from "../../../lashing-core/messages/catalogue.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import type { Ship } from "../../../lashing-core/model/ship.ts";
import { registerOf } from "../../../lashing-core/rules/registers.ts";
import { ruleSetOf } from "../../../lashing-core/rules/rule-sets.ts";
import type { Clause, ClauseRegister } from "../../../lashing-core/rules/shared/clause.ts";
import type { Table } from "./table.ts";
import { tableOf } from "./table.ts";

const STATUS_WORDS: Record<Clause["status"], string> = {
  checked: "Checked",
  demanded: "Demanded of the ship data",
  assumed: "Assumed",
  "no-matter": "No matter for software",
};

function nameOf(code: CheckKind | MessageCode): string {
  return code in CHECK_KINDS ? CHECK_KINDS[code as CheckKind].name : `"${MESSAGES[code as MessageCode].text}"`;
}

function howText(clause: Clause): string {
  const how =
    clause.status === "checked"
      ? clause.by.map(nameOf).join("; ")
      : clause.status === "demanded" && `The field ${clause.field}`;
  return [how, clause.note].filter(Boolean).join(". ");
}

export function clausesTable({ title, clauses }: ClauseRegister): Table {
  return tableOf(
    `Register of clauses: ${title}`,
    ["Clause", "What it asks", "Status", "By which check or message, or why"],
    clauses.map((clause) => [clause.number, clause.asks, STATUS_WORDS[clause.status], howText(clause)]),
  );
}

/** As "78 clauses: 55 checked, …". */
export function clausesLine(ship: Ship): string {
  const { clauses, rule } = registerOf(ship);
  const counts = Object.entries(STATUS_WORDS).map(
    ([status, words]) => `${clauses.filter((clause) => clause.status === status).length} ${words.toLowerCase()}`,
  );
  const own = ruleSetOf(ship.rule?.id);
  const borrowed =
    own.id === rule
      ? ""
      : ` The clauses on motions and accelerations do not apply, since those come from another source: ${own.name}.`;
  return `${countOf(clauses.length, "clause")}: ${counts.join(", ")}. This is Stackfast's reading, which no class society has approved.${borrowed}`;
}

export function assumedTable(ship: Ship): Table {
  const { title, clauses } = registerOf(ship);
  return tableOf(
    `Assumed, and not checked: ${title}`,
    ["Clause", "Every result assumes"],
    clauses.flatMap(({ number, status, note = "" }) => (status === "assumed" ? [[number, note]] : [])),
  );
}

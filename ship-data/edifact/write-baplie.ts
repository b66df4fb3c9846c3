import { positionName } from "../../lashing-core/case/position.ts";
import { countOf } from "../../lashing-core/messages/wording.ts";
import { type Condition, hasPosition, type ShipIdentity } from "../../lashing-core/model/condition.ts";
import { containerName } from "../../lashing-core/model/container-finding.ts";
import { stillBlocked } from "../../lashing-core/voyage/blocked-cells.ts";
import { refuseIncomplete } from "../condition/export-guard.ts";
import { InputError } from "../files/input-error.ts";
import { clipped } from "../files/text.ts";
import { UNKNOWN_PORT } from "./call.ts";
import { writeSegment } from "./syntax.ts";
import { blockedGroup, cellGroup } from "./write/cell-group.ts";
import { inUnoa } from "./write/characters.ts";
import { type Remark, segment, type Tell } from "./write/elements.ts";
import {
  type Heading,
  type HeadingField,
  headingOf,
  REQUIRED_FIELDS,
  refuseWrongHeading,
  UNKNOWN_CARRIER,
  voyageSegments,
} from "./write/heading.ts";

/** As often as directory D.95B lets the group of a cell repeat. */
const MOST_CELLS = 9999;

const REMARKS: Record<Remark, string> = {
  "no-weight": "A terminal may refuse a container without a weight",
  "unknown-code": "A terminal may refuse an unknown size code",
  letters: "Letters that BAPLIE lacks are written as *",
  shortened: "Text is cut short where BAPLIE has no more room",
  blocked: "Version 2.2 has no code for a blocked cell, so these go as cells without equipment or weight",
  unblocked:
    "These blocked cells are left out, since they now hold a container, or the cargo that blocked them has gone",
  "left-out": "These segments of the plan's head are faulty, or have no place in version 2.2, and are left out",
};

export interface BaplieExport {
  text: string;
  /** What BAPLIE requires and nobody gave. A placeholder stands for each. */
  missing: HeadingField[];
  /** Sentences on what could not be written as it stands. */
  remarks: string[];
}

function refuseUnfit({ containers }: Condition): void {
  const unfit = containers.find((container) => !hasPosition(container) || container.doubt || container.row > 99);
  if (unfit)
    throw new InputError(
      `BAPLIE cannot hold ${containerName(unfit)}, which ${unfit.doubt ? "is in doubt" : "has no position"}; correct it first, or export CSV`,
      "edit-refused",
    );
}

function remarkLines(told: ReadonlyMap<Remark, ReadonlySet<string>>, cells: number): string[] {
  const lines = [...told].map(([remark, subjects]) => {
    const named = [...subjects].slice(0, 3).map((subject) => clipped(subject, 80));
    return `${REMARKS[remark]}: ${named.join(", ")}${subjects.size > 3 ? ` and ${subjects.size - 3} more` : ""}.`;
  });
  if (cells > MOST_CELLS)
    lines.push(
      `The plan has ${countOf(cells, "container")}. A terminal that keeps to the limit of 9,999 may refuse it.`,
    );
  return lines;
}

/** SMDG BAPLIE 2.2, with all that came in. What `given` says replaces what the condition does. */
export function exportBaplie(condition: Condition, ship: ShipIdentity, at: Date, given: Heading = {}): BaplieExport {
  refuseIncomplete(condition);
  refuseUnfit(condition);
  refuseWrongHeading(given);
  const known: Heading = {
    ...headingOf(condition),
    ...Object.fromEntries(Object.entries(given).filter(([, text]) => text !== undefined)),
  };
  const heading = {
    ...known,
    carrier: known.carrier || UNKNOWN_CARRIER,
    port: known.port || UNKNOWN_PORT,
    date: known.date || at.toISOString().slice(0, 10),
  };
  const told = new Map<Remark, Set<string>>();
  const tell: Tell = (remark, subject) => void told.set(remark, (told.get(remark) ?? new Set<string>()).add(subject));
  // To the second, since a terminal may refuse a reference that it has seen before.
  const reference = at.toISOString().replace(/\D/g, "").slice(2, 14);
  const time = reference.slice(0, 10);
  const blocked = stillBlocked(condition.blockedCells, condition.containers);
  const kept = new Set(blocked);
  for (const cell of condition.blockedCells ?? []) if (!kept.has(cell)) tell("unblocked", positionName(cell));
  const message = [
    segment("UNH", "1", ["BAPLIE", "D", "95B", "UN", "SMDG22"]),
    segment("BGM", "", reference, "9"),
    segment("DTM", ["137", time, "201"]),
    ...voyageSegments(condition, ship, heading, tell),
  ]
    .map(writeSegment)
    .concat(
      condition.containers.filter(hasPosition).flatMap((container) => cellGroup(container, tell).map(writeSegment)),
      blocked.flatMap((cell) => blockedGroup(cell, tell).map(writeSegment)),
    );
  const parties = [inUnoa(known.sender || "STACKFAST"), inUnoa(known.recipient || "PLANNER")];
  // What came in as a test must not go out as real. The indicator is the sixth element after the reference.
  const test = condition.fileFindings.some(({ code }) => code === "test-message") ? ["", "", "", "", "", "1"] : [];
  const interchange = [
    writeSegment(["UNB", ["UNOA", "2"], ...parties, [time.slice(0, 6), time.slice(6)], reference, ...test]),
  ].concat(message, `UNT+${message.length + 1}+1`, `UNZ+1+${reference}`);
  return {
    text: `${interchange.join("'\r\n")}'\r\n`,
    missing: REQUIRED_FIELDS.filter((field) => !known[field]),
    remarks: remarkLines(told, condition.containers.length),
  };
}

/** The text of `exportBaplie` alone. */
export function writeBaplie(condition: Condition, ship: ShipIdentity, at: Date, given: Heading = {}): string {
  return exportBaplie(condition, ship, at, given).text;
}

import { positionName } from "../../lashing-core/case/position.ts";
import { type Finding, finding } from "../../lashing-core/messages/finding.ts";
import { quoted } from "../../lashing-core/messages/wording.ts";
import { type Container, hasPosition, type Instruction } from "../../lashing-core/model/condition.ts";
import { containerFinding } from "../../lashing-core/model/container-finding.ts";
import { addDoubt } from "../condition/declared.ts";
import { parseCellNumber } from "../condition/positions.ts";
import { doubtSegment } from "./doubts.ts";
import { codeOf, type Segment, segmentsOf, textOf } from "./syntax.ts";

// MOVINS has BAPLIE's cells, under HAN segments that say what to do with them.

const ACTIONS = new Map<string, Instruction["action"]>([
  ["LOA", "load"],
  ["DIS", "discharge"],
  ["RES", "restow"],
  ["SHI", "restow"],
  ["COD", "redirect"],
  ["BAL", "balance"],
]);
const KEEP_EMPTY = "VOI";
/** The reference that gives a restow's new cell, as ISO numbers it or otherwise. */
const DESTINATION = /^RFF\+DS[IZ]:/i;

/** Within a cell, HAN may also give one container's handling code, and then names that list. */
export function opensSection(segment: Segment): boolean {
  const code = codeOf(segment, 1);
  return segment.tag === "HAN" && (ACTIONS.has(code) || code === KEEP_EMPTY || codeOf(segment, 1, 1) !== "HANDLING");
}

function withDestination(container: Container): void {
  const references = container.segments?.filter((text) => DESTINATION.test(text)) ?? [];
  if (references.length === 0) return;
  container.segments = container.segments?.filter((text) => !references.includes(text));
  const written = segmentsOf(references).map((reference) => textOf(reference, 1, 1));
  const to = new Set(written).size === 1 ? parseCellNumber(written[0]) : undefined;
  if (to) container.instruction = { action: "restow", to };
  else addDoubt(container, `the unreadable new cell ${quoted(written.join(" and "))}`);
}

/** The containers of one cell with their instruction. A cell that is only set aside becomes a finding. */
export function instructed(containers: Container[], section: Segment | undefined, findings: Finding[]): Container[] {
  const code = section ? codeOf(section, 1) : "";
  const action = ACTIONS.get(code);
  return containers.filter((container) => {
    const isCargo = Boolean(container.number || container.massT);
    if (code === KEEP_EMPTY || (action === "balance" && !isCargo && !container.sizeType)) {
      const place = hasPosition(container)
        ? { bay: container.bay, row: container.row, tier: container.tier }
        : undefined;
      const values = { cell: place ? positionName(place) : "an unreadable cell", origin: container.origin ?? "" };
      findings.push(finding(action ? "cell-empty" : "cell-kept-empty", values, place));
      if (isCargo) findings.push(containerFinding("kept-cell-filled", container, {}));
      return false;
    }
    container.instruction = { action: action ?? "load" };
    if (!section) addDoubt(container, "no instruction (HAN) above it");
    else if (!action) doubtSegment(container, "unknown instruction", section);
    if (action === "restow") withDestination(container);
    return true;
  });
}

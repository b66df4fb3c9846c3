import { positionName, twoDigits } from "../../lashing-core/case/position.ts";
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
  ["EXC", "drop"],
]);
const KEEP_EMPTY = "VOI";
/** The reference that says where a restow goes: in ISO, feeder, ro-ro or agreed form. */
const DESTINATION = /^RFF\+DS[IFRZ][:+]/i;
const BY_BAY_ROW_AND_TIER = ["DSI", "DSZ"];

/** Within a cell, HAN may also give one container's handling code, and then names that list. */
export function opensSection(segment: Segment): boolean {
  const code = codeOf(segment, 1);
  return segment.tag === "HAN" && (ACTIONS.has(code) || code === KEEP_EMPTY || codeOf(segment, 1, 1) !== "HANDLING");
}

/** For a destination with stars in place of its row, its tier or both. */
function openCell(written: string): string | undefined {
  const [, bay, row, tier] = /^(\d{2,3})(\d\d|\*\*)(\d\d|\*\*)$/.exec(written) ?? [];
  if (!bay) return undefined;
  const known = Object.entries({ bay, row, tier }).filter(([, digits]) => digits !== "**");
  return `${known.map(([name, digits]) => `${name} ${twoDigits(Number(digits))}`).join(", ")}, cell open`;
}

function withDestination(container: Container): void {
  const references = container.segments?.filter((text) => DESTINATION.test(text)) ?? [];
  if (references.length === 0) return;
  container.segments = container.segments?.filter((text) => !references.includes(text));
  const all = segmentsOf(references);
  const readable = all.filter((reference) => BY_BAY_ROW_AND_TIER.includes(codeOf(reference, 1)));
  const written = [
    ...new Set((readable.length > 0 ? readable : all).map((each) => textOf(each, 1, 1) || textOf(each, 2))),
  ];
  const only = readable.length > 0 && written.length === 1 ? written[0] : "";
  const to = parseCellNumber(only);
  const toward = openCell(only) ?? `${quoted(written.join(" and "))}, which is not a bay, row and tier`;
  container.instruction = { action: "restow", ...(to ? { to } : { toward }) };
}

/** The containers of one cell with their instruction. A cell that is to be kept empty becomes a finding. */
export function instructed(containers: Container[], section: Segment | undefined, findings: Finding[]): Container[] {
  const code = section ? codeOf(section, 1) : "";
  const action = ACTIONS.get(code);
  return containers.filter((container) => {
    const isCargo = Boolean(container.number || container.massT);
    if (code === KEEP_EMPTY) {
      const place = hasPosition(container)
        ? { bay: container.bay, row: container.row, tier: container.tier }
        : undefined;
      const values = { cell: place ? positionName(place) : "an unreadable cell", origin: container.origin ?? "" };
      findings.push(finding("cell-kept-empty", values, place));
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

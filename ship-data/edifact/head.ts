import type { Amendment, PartialKind } from "../../lashing-core/messages/file-messages.ts";
import { type Finding, finding } from "../../lashing-core/messages/finding.ts";
import type { Condition, ShipIdentity } from "../../lashing-core/model/condition.ts";
import { callOf } from "./call.ts";
import { DESCRIPTIVE_TAGS, mayNameCell, unreadSegment } from "./doubts.ts";
import { passedOver } from "./passed-over.ts";
import { codeOf, type Segment, textOf, writeSegment } from "./syntax.ts";

// The segments before the first cell.

const PARTIAL_PLAN = "659";
const FULL_PLANS = ["", "658"];
const PARTIAL_FUNCTIONS = new Map<string, PartialKind>([
  ["1", "cancels"],
  ["2", "adds"],
  ["3", "deletes"],
  ["4", "changes"],
  ["33", "changes"],
  ["36", "changes"],
]);
const WHOLE_FUNCTIONS = passedOver("messageFunction");
const REPLACES = "5";
const TEST = "53";

export function numberCode(segment: Segment, element: number): string {
  return codeOf(segment, element).replace(/^0+(?=\d)/, "");
}

/** For a BGM function that marks a test, or is not known. */
export function functionFindings(beginning: Segment): Finding[] {
  const purpose = numberCode(beginning, 3);
  if (purpose === TEST) return [finding("test-message", { tag: "BGM", segment: beginning.number })];
  return purpose === "" || WHOLE_FUNCTIONS.has(purpose) || PARTIAL_FUNCTIONS.has(purpose)
    ? []
    : [unreadSegment(beginning)];
}

/** What the BGM of a MOVINS says that it does to an earlier one. */
export function amendmentIn(beginning: Segment): Amendment | undefined {
  const purpose = numberCode(beginning, 3);
  const kind = PARTIAL_FUNCTIONS.get(purpose);
  if (purpose === REPLACES) return "replaces";
  return kind === "adds" || kind === "deletes" || kind === "changes" ? kind : undefined;
}

/** From BGM, which says whether the message is a whole stow. */
export function kindFindings(beginning: Segment, isInstruction: boolean): Finding[] {
  const [name, purpose] = [1, 3].map((element) => numberCode(beginning, element));
  const kind = PARTIAL_FUNCTIONS.get(purpose) ?? (name === PARTIAL_PLAN ? "part" : undefined);
  if (kind && (!isInstruction || kind === "cancels"))
    return [finding("plan-partial", { kind, segment: beginning.number })];
  return isInstruction || FULL_PLANS.includes(name) ? functionFindings(beginning) : [unreadSegment(beginning)];
}

/** Version 1.5 has the ship in element 4 and the carrier in 6. Later ones have them in 8 and 5. */
function elementsOf(transport: Segment): { ship: number; carrier: number } {
  const has = (element: number): boolean => transport.elements[element]?.some(Boolean);
  return !has(8) && has(4) ? { ship: 4, carrier: 6 } : { ship: 8, carrier: 5 };
}

/** The carrier's code with its list and agency, and the ship's flag. */
export function transportOf(head: readonly Segment[]): { carrier: string[]; flag: string } {
  const transport = head.find(({ tag }) => tag === "TDT");
  if (!transport) return { carrier: [], flag: "" };
  const { ship, carrier } = elementsOf(transport);
  return { carrier: [0, 1, 2].map((index) => codeOf(transport, carrier, index)), flag: codeOf(transport, ship, 4) };
}

export function shipOf(transport: Segment): ShipIdentity {
  const element = elementsOf(transport).ship;
  const mark = codeOf(transport, element);
  const name = textOf(transport, element, 3);
  const [, imo = mark] = /^(?:IMO\s*)?(\d{7})$/.exec(mark) ?? [];
  const isImo = ["IMO", "146"].includes(codeOf(transport, element, 1)) || /^\d{7}$/.test(imo);
  return { ...(name && { name }), ...(mark && (isImo ? { imo } : { callSign: mark })) };
}

export function readHead(condition: Condition, group: readonly Segment[]): void {
  condition.fileFindings.push(
    ...group
      .filter(
        (segment) =>
          !DESCRIPTIVE_TAGS.has(segment.tag) || (mayNameCell(segment) && !["5", "61"].includes(codeOf(segment, 1))),
      )
      .map(unreadSegment),
  );
  const transport = group.find(({ tag }) => tag === "TDT");
  if (transport) {
    condition.voyage = textOf(transport, 2);
    condition.ship = shipOf(transport);
  }
  const callSign = group.find((segment) => segment.tag === "RFF" && codeOf(segment, 1) === "VM");
  if (callSign && codeOf(callSign, 1, 1)) condition.ship.callSign = codeOf(callSign, 1, 1);
  const voyageLeg = group
    .slice(transport ? group.indexOf(transport) : 0)
    .filter(({ tag }) => ["TDT", "LOC", "DTM", "RFF", "FTX"].includes(tag));
  condition.headerSegments = voyageLeg.map(({ tag, elements }) => writeSegment([tag, ...elements.slice(1)]));
  Object.assign(condition, callOf(condition.headerSegments));
  condition.title = [condition.voyage && `Voyage ${condition.voyage}`, condition.port && `from ${condition.port}`]
    .filter(Boolean)
    .join(" ");
}

import type { PartialKind } from "../../lashing-core/messages/file-messages.ts";
import { type Finding, finding } from "../../lashing-core/messages/finding.ts";
import type { Condition, ShipIdentity } from "../../lashing-core/model/condition.ts";
import { callOf } from "./call.ts";
import { DESCRIPTIVE_TAGS, unreadSegment } from "./doubts.ts";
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
/** Replacement, duplicate, original, final and copy. */
const WHOLE_FUNCTIONS = ["", "5", "7", "9", "22", "31"];

/** From BGM, which says whether the message is a whole stow. */
export function kindFindings(beginning: Segment): Finding[] {
  const [name, purpose] = [1, 3].map((element) => codeOf(beginning, element).replace(/^0+(?=\d)/, ""));
  const kind = PARTIAL_FUNCTIONS.get(purpose) ?? (name === PARTIAL_PLAN ? "part" : undefined);
  if (kind) return [finding("plan-partial", { kind, segment: beginning.number })];
  return FULL_PLANS.includes(name) && WHOLE_FUNCTIONS.includes(purpose) ? [] : [unreadSegment(beginning)];
}

/** Version 1.5 has the ship in element 4, later ones in element 8. */
function shipOf(transport: Segment): ShipIdentity {
  const element = transport.elements[8]?.some(Boolean) ? 8 : 4;
  const mark = codeOf(transport, element);
  const name = textOf(transport, element, 3);
  const isImo = ["IMO", "146"].includes(codeOf(transport, element, 1)) || /^\d{7}$/.test(mark);
  return { ...(name && { name }), ...(mark && (isImo ? { imo: mark } : { callSign: mark })) };
}

export function readHead(condition: Condition, group: readonly Segment[]): void {
  condition.fileFindings.push(...group.filter(({ tag }) => !DESCRIPTIVE_TAGS.has(tag)).map(unreadSegment));
  const transport = group.find(({ tag }) => tag === "TDT");
  if (transport) {
    condition.voyage = textOf(transport, 2);
    condition.ship = shipOf(transport);
  }
  const callSign = group.find((segment) => segment.tag === "RFF" && codeOf(segment, 1) === "VM");
  if (callSign && codeOf(callSign, 1, 1)) condition.ship.callSign = codeOf(callSign, 1, 1);
  const voyageLeg = group
    .slice(transport ? group.indexOf(transport) : 0)
    .filter(({ tag }) => ["LOC", "DTM", "RFF", "FTX"].includes(tag));
  condition.headerSegments = voyageLeg.map(({ tag, elements }) => writeSegment([tag, ...elements.slice(1)]));
  Object.assign(condition, callOf(condition.headerSegments));
  condition.title = [condition.voyage && `Voyage ${condition.voyage}`, condition.port && `from ${condition.port}`]
    .filter(Boolean)
    .join(" ");
}

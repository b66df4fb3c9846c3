import type { Container } from "../../lashing-core/model/condition.ts";
import type { PortKind } from "../../lashing-core/model/ports.ts";
import { containerNumber } from "../condition/declared.ts";
import type { CodeMeant } from "../condition/known.ts";
import { parseDecimal, roundTo } from "../files/text.ts";
import { readDimensions } from "./dimensions.ts";
import { DESCRIPTIVE_TAGS, doubtSegment, mayNameCell } from "./doubts.ts";
import { readMeasures } from "./measures.ts";
import { isOwnNote, readOwnNote } from "./own-notes.ts";
import { passedOver } from "./passed-over.ts";
import { readLengthInFeet, withoutStars } from "./size-code.ts";
import { codeOf, type Segment, textOf, writeSegment } from "./syntax.ts";

// One piece of equipment, from the segments that describe it.

const ATTACHED_WITHIN = passedOver("attachedEquipment");
/** Equipment that the manuals allow, and that does not stand in a stack as a container does. */
const ON_WHEELS = new Map([
  ["TE", "trailer"],
  ["CH", "chassis"],
  ["ZZZ", "ro-ro or other cargo"],
]);

/** A carrier's code of four letters is taken for a SCAC (166), and any other for BIC's (20). */
export function usualAgency(carrier: string): string {
  return carrier.length === 4 ? "166" : "20";
}

export function statusOf(code: string): Container["status"] {
  return code === "4" ? "empty" : ["5", "7", "8"].includes(code) ? "full" : undefined;
}

/** Version 1.5 has 6 and 12 for the ports of loading and discharge. */
export function portKindOf(qualifier: string): PortKind | undefined {
  if (qualifier === "9" || qualifier === "6") return "loadPort";
  return qualifier === "11" || qualifier === "12" ? "dischargePort" : undefined;
}

/** Whether a segment has a code in element 2 and nothing after it, with no list or the one that an export would add. */
function hasCodeAlone(segment: Segment, list: string, agency: string): boolean {
  const [, , [, ownList = list, ownAgency = agency, name] = [], more] = segment.elements;
  return ownList === list && ownAgency === agency && !name && !more;
}

/** Returns what the segment says besides the container's own fields. */
function readEquipment(container: Container, segment: Segment, codeMeant: CodeMeant): Segment[] {
  container.number = containerNumber(textOf(segment, 2));
  container.sizeType = codeMeant(codeOf(segment, 3)) ?? withoutStars(codeOf(segment, 3));
  if (textOf(segment, 3, 3)) readLengthInFeet(container, codeOf(segment, 3, 3));
  const kind = codeOf(segment, 1);
  if (kind === "BB") container.breakbulk = true;
  else if (kind !== "CN") doubtSegment(container, ON_WHEELS.get(kind) ?? "unknown kind of equipment", segment);
  const filling = codeOf(segment, 6);
  const status = statusOf(filling);
  if (status) container.status = status;
  const isAllRead =
    (kind === "CN" || kind === "BB") && !textOf(segment, 4) && !textOf(segment, 5) && ["", "4", "5"].includes(filling);
  return isAllRead
    ? []
    : [{ ...segment, elements: segment.elements.map((each, index) => (index === 2 || index === 3 ? [] : each)) }];
}

/** True for a container, which is one more unit of a bundle unless the cell already has it. */
function readAttached(container: Container, segment: Segment, listed: readonly string[]): boolean {
  const kind = codeOf(segment, 1);
  if (kind !== "CN") {
    if (!ATTACHED_WITHIN.has(kind))
      doubtSegment(container, ON_WHEELS.get(kind) ?? "unknown attached equipment", segment);
    return false;
  }
  const number = containerNumber(textOf(segment, 2));
  if (!number || !(listed.includes(number) || container.bundled?.includes(number))) {
    container.bundled ??= [];
    container.bundled.push(number);
  }
  return true;
}

/** Takes the details that the app shows. True if the container's own fields now say all that the segment does. */
function readDetail(container: Container, segment: Segment): boolean {
  const qualifier = codeOf(segment, 1);
  switch (segment.tag) {
    case "LOC": {
      const kind = portKindOf(qualifier);
      if (kind) container[kind] = codeOf(segment, 2);
      else if (mayNameCell(segment)) doubtSegment(container, "unknown place", segment);
      return kind !== undefined && hasCodeAlone(segment, "139", "6");
    }
    case "NAD":
      if (qualifier !== "CA" && qualifier !== "CF") return false;
      container.carrier = codeOf(segment, 2);
      return hasCodeAlone(segment, "172", usualAgency(container.carrier));
    case "TMP": {
      const degrees = parseDecimal(textOf(segment, 2));
      if (degrees !== null)
        container.temperatureC = codeOf(segment, 2, 1) === "FAH" ? roundTo(((degrees - 32) * 5) / 9, 1) : degrees;
      return false;
    }
    case "DGS":
      container.dangerousGoods ??= [];
      container.dangerousGoods.push({ imdgClass: textOf(segment, 2), unNumber: textOf(segment, 3) });
      return false;
    default:
      if (!DESCRIPTIVE_TAGS.has(segment.tag)) doubtSegment(container, "unknown segment", segment);
      return segment.tag === "RFF" && qualifier === "BM" && textOf(segment, 1, 1) === "1";
  }
}

/** `listed` has the numbers of all units that have an EQD in its cell. */
export function readUnit(
  container: Container,
  segments: readonly Segment[],
  listed: readonly string[],
  codeMeant: CodeMeant,
): Container {
  const dimensions: Segment[] = [];
  const notes: Segment[] = [];
  const counts: Segment[] = [];
  const kept: Segment[] = [];
  for (const segment of segments) {
    const { tag } = segment;
    if (!/^[A-Z]{3}$/.test(tag)) doubtSegment(container, "unreadable segment", segment);
    else if (tag === "EQD") kept.push(...readEquipment(container, segment, codeMeant));
    else if (tag === "DIM") dimensions.push(segment);
    else if (tag === "EQN") counts.push(segment);
    else if (tag === "EQA") {
      if (!readAttached(container, segment, listed)) kept.push(segment);
    } else if (isOwnNote(segment)) notes.push(segment);
    else if (tag !== "MEA" && tag !== "CNT" && !readDetail(container, segment)) kept.push(segment);
  }
  for (const count of counts)
    if (![1, 1 + (container.bundled?.length ?? 0)].includes(Number(textOf(count, 1))))
      doubtSegment(container, "number of units", count);
  kept.push(...readMeasures(container, segments));
  if (dimensions.length > 0) kept.push(...readDimensions(container, dimensions));
  for (const note of notes) if (!readOwnNote(container, note)) doubtSegment(container, "unreadable note", note);
  if (kept.length > 0)
    container.segments = kept
      .sort((a, b) => a.number - b.number)
      .map(({ tag, elements }) => writeSegment([tag, ...elements.slice(1)]));
  return container;
}

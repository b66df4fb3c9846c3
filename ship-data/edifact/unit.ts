import type { Container } from "../../lashing-core/model/condition.ts";
import { containerNumber } from "../condition/declared.ts";
import type { CodeMeant } from "../condition/known.ts";
import { parseDecimal, roundTo } from "../files/text.ts";
import { readDimensions } from "./dimensions.ts";
import { DESCRIPTIVE_TAGS, doubtSegment } from "./doubts.ts";
import { readMeasures } from "./measures.ts";
import { isOwnNote, readOwnNote } from "./own-notes.ts";
import { codeOf, type Segment, textOf, writeSegment } from "./syntax.ts";

// One piece of equipment, from the segments that describe it.

export const GENERATOR_SET: string = "RG";

function readEquipment(container: Container, segment: Segment, codeMeant: CodeMeant): void {
  container.number = containerNumber(textOf(segment, 2));
  container.sizeType = codeMeant(codeOf(segment, 3)) ?? codeOf(segment, 3);
  const kind = codeOf(segment, 1);
  if (kind === "BB") container.breakbulk = true;
  else if (kind !== "CN") doubtSegment(container, "unknown kind of equipment", segment);
  const status = codeOf(segment, 6);
  if (status === "4") container.status = "empty";
  else if (["5", "7", "8"].includes(status)) container.status = "full";
}

/** True for a container, which is one more unit of a bundle unless the cell already has it. */
function readAttached(container: Container, segment: Segment, listed: readonly string[]): boolean {
  const kind = codeOf(segment, 1);
  if (kind !== "CN") {
    if (kind !== GENERATOR_SET) doubtSegment(container, "unknown attached equipment", segment);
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
    case "LOC":
      // Version 1.5 has 6 and 12 for the ports of loading and discharge.
      if (qualifier === "9" || qualifier === "6") container.loadPort = codeOf(segment, 2);
      else if (qualifier === "11" || qualifier === "12") container.dischargePort = codeOf(segment, 2);
      else return false;
      return true;
    case "NAD":
      if (qualifier !== "CA" && qualifier !== "CF") return false;
      container.carrier = codeOf(segment, 2);
      return true;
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
  const kept: Segment[] = [];
  for (const segment of segments) {
    const { tag } = segment;
    if (!/^[A-Z]{3}$/.test(tag)) doubtSegment(container, "unreadable segment", segment);
    else if (tag === "EQD") readEquipment(container, segment, codeMeant);
    else if (tag === "DIM") dimensions.push(segment);
    else if (tag === "EQA") {
      if (!readAttached(container, segment, listed)) kept.push(segment);
    } else if (isOwnNote(segment)) {
      if (!readOwnNote(container, segment)) doubtSegment(container, "unreadable note", segment);
    } else if (tag !== "MEA" && tag !== "CNT" && !readDetail(container, segment)) kept.push(segment);
  }
  kept.push(...readMeasures(container, segments));
  if (dimensions.length > 0) kept.push(...readDimensions(container, dimensions));
  if (kept.length > 0)
    container.segments = kept
      .sort((a, b) => a.number - b.number)
      .map(({ tag, elements }) => writeSegment([tag, ...elements.slice(1)]));
  return container;
}

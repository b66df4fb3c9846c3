import { type Finding, finding } from "../../lashing-core/messages/finding.ts";
import { quoted } from "../../lashing-core/messages/wording.ts";
import type { Container } from "../../lashing-core/model/condition.ts";
import { addDoubt } from "../condition/declared.ts";
import { passedOver } from "./passed-over.ts";
import { codeOf, type Segment, textOf, writeSegment } from "./syntax.ts";

// What becomes of a segment that is not understood.

export const DESCRIPTIVE_TAGS: ReadonlySet<string> = passedOver("segment");
const OTHER_PLACES = passedOver("place");

export function doubtSegment(container: Container, what: string, segment: Segment): void {
  addDoubt(container, `the ${what} ${quoted(writeSegment(segment.elements))} in segment ${segment.number}`);
}

/** For one that belongs to no container. */
export function unreadSegment(segment: Segment): Finding {
  return finding("segment-unread", { segment: segment.number, content: quoted(writeSegment(segment.elements)) });
}

/** A LOC of no known kind whose place is written like a cell. */
export function mayNameCell(segment: Segment): boolean {
  return segment.tag === "LOC" && !OTHER_PLACES.has(codeOf(segment, 1)) && /^\d{6,9}$/.test(textOf(segment, 2));
}

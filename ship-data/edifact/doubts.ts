import { type Finding, finding } from "../../lashing-core/messages/finding.ts";
import { quoted } from "../../lashing-core/messages/wording.ts";
import type { Container } from "../../lashing-core/model/condition.ts";
import { addDoubt } from "../condition/declared.ts";
import { type Segment, writeSegment } from "./syntax.ts";

// What becomes of a segment that is not understood.

/** Parties, places, dates, references, goods, handling and free text: none gives a size, a weight or a position. */
export const DESCRIPTIVE_TAGS: ReadonlySet<string> = new Set(
  "ATT CNI COM CTA DGS DOC DTM FTX GDS GID HAN LOC MOA NAD PCI PIA RFF RNG SEL TDT TMD TMP TSR UNS".split(" "),
);

export function doubtSegment(container: Container, what: string, segment: Segment): void {
  addDoubt(container, `the ${what} ${quoted(writeSegment(segment.elements))} in segment ${segment.number}`);
}

/** For one that belongs to no container. */
export function unreadSegment(segment: Segment): Finding {
  return finding("segment-unread", { segment: segment.number, content: quoted(writeSegment(segment.elements)) });
}

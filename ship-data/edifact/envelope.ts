import { type Finding, finding } from "../../lashing-core/messages/finding.ts";
import { quoted } from "../../lashing-core/messages/wording.ts";
import { codeOf, type Segment, textOf } from "./syntax.ts";

// What the service segments of ISO 9735 say about the messages between them.

const TEST_INDICATOR = 11;
/** A count that is short by less than this share has left out some kind of segment. */
const UNCOUNTED_SHARE = 0.01;

/** Compares UNT's count with the segments from UNH to UNT. */
export function segmentCountFindings(headerNumber: number, trailer: Segment): Finding[] {
  const [written, counted, segment] = [textOf(trailer, 1), trailer.number - headerNumber + 1, trailer.number];
  const stated = Number(written);
  if (stated === counted) return [];
  return stated < counted && counted - stated < UNCOUNTED_SHARE * counted
    ? [finding("segments-uncounted", { stated, counted, segment })]
    : [finding("segment-count", { stated: quoted(written), counted, segment })];
}

/** UNH numbers the transfers of a message that is sent in several, and marks the first with C. */
export function isOneOfSeveralTransfers(header: Segment): boolean {
  return Number(textOf(header, 4)) > 1 || codeOf(header, 4, 1) === "C";
}

/** Is shown every segment of a file, which may hold several interchanges. */
export class Envelope {
  readonly #findings: Finding[] = [];
  #isOpen = false;
  #messages = 0;
  #groups = 0;

  take(segment: Segment): void {
    const { tag, number } = segment;
    if (tag === "UNH") this.#messages++;
    else if (tag === "UNG") this.#groups++;
    else if (tag === "UNE") this.#compare(segment, this.#messages);
    else if (tag === "UNZ") {
      this.#compare(segment, this.#groups || this.#messages);
      [this.#isOpen, this.#groups] = [false, 0];
    } else if (tag === "UNB") {
      this.#isOpen = true;
      if (/[1-9]/.test(textOf(segment, TEST_INDICATOR))) this.#note(finding("test-message", { tag, segment: number }));
    }
  }

  /** `needsEnd` is for a file whose messages belong together, so that it may be cut off between two of them. */
  findings(needsEnd: boolean): Finding[] {
    if (needsEnd && this.#isOpen) this.#note(finding("messages-missing", { stated: null, counted: this.#messages }));
    return this.#findings;
  }

  #compare(trailer: Segment, counted: number): void {
    const stated = Number(textOf(trailer, 1));
    if (stated > counted && Number.isFinite(stated)) this.#note(finding("messages-missing", { stated, counted }));
    this.#messages = 0;
  }

  #note(made: Finding): void {
    if (!this.#findings.some(({ code }) => code === made.code)) this.#findings.push(made);
  }
}

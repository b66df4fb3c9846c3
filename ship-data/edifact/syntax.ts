import { interchangeStart } from "../files/file-kind.ts";
import { InputError } from "../files/input-error.ts";

export interface Segment {
  /** Counted from 1, without UNA. */
  number: number;
  tag: string;
  /** The tag is element 0. */
  elements: string[][];
}

interface Separators {
  component: string;
  element: string;
  release: string;
  segment: string;
}

const STANDARD: Separators = { component: ":", element: "+", release: "?", segment: "'" };
/** ISO 9735, level B without UNA: the information separators IS1, IS3 and IS4, and no release character. */
const LEVEL_B: Separators = { component: "\x1f", element: "\x1d", release: "", segment: "\x1c" };
/** Real segments have a few hundred characters at most. */
const MAX_SEGMENT_LENGTH = 20_000;

function advice(text: string): { separators: Separators; body: string } {
  if (!/^UNA/i.test(text)) return { separators: text[3] === LEVEL_B.element ? LEVEL_B : STANDARD, body: text };
  const [component, element, , release, , segment] = text.slice(3, 9);
  if (new Set([component, element, release, segment]).size < 4)
    throw new InputError("the UNA segment names one separator twice");
  return { separators: { component, element, release: release === " " ? "" : release, segment }, body: text.slice(9) };
}

const FIRST_SMALL_LETTER = "a".charCodeAt(0);

/** Nearly every code is so already, and looking costs less than converting. */
function inCapitals(code: string): string {
  for (let at = 0; at < code.length; at++) if (code.charCodeAt(at) >= FIRST_SMALL_LETTER) return code.toUpperCase();
  return code;
}

/** Passes on each whole segment. Text after the last terminator is a segment cut short, and is left out. */
export function readSegments(text: string, take: (segment: Segment) => void, interchange: boolean = true): void {
  const { separators, body: wrapped } = interchange
    ? advice(text.slice(Math.max(0, interchangeStart(text))))
    : { separators: STANDARD, body: text };
  // Lines may be wrapped anywhere, even between a release character and what it releases.
  const body = /[\r\n]/.test(separators.segment)
    ? wrapped.replace(/\r\n?|\n/g, separators.segment)
    : wrapped.replace(/[\r\n]+/g, "");
  const [component, element, release, terminator] = [
    separators.component,
    separators.element,
    separators.release,
    separators.segment,
  ].map((each) => each.charCodeAt(0));

  let number = 0;
  // A list that grows by push takes room for 17 items, so these two are used again and copied to size.
  const elements: string[][] = [];
  const components: string[] = [];
  let elementCount = 0;
  let componentCount = 0;
  let released = "";
  let from = 0;
  let segmentStart = 0;
  for (let at = 0; at < body.length; at++) {
    const code = body.charCodeAt(at);
    if (code === release) {
      released += body.slice(from, at);
      from = ++at;
      continue;
    }
    if (code !== component && code !== element && code !== terminator) continue;
    if (at - segmentStart > MAX_SEGMENT_LENGTH)
      throw new InputError(`segment ${number + 1} has no end within ${MAX_SEGMENT_LENGTH} characters`);
    components[componentCount++] = (released + body.slice(from, at)).trim();
    released = "";
    from = at + 1;
    if (code === component) continue;
    elements[elementCount++] = components.slice(0, componentCount);
    componentCount = 0;
    if (code === element) continue;
    const tag = inCapitals(elements[0][0]);
    if (tag || elementCount > 1) take({ number: ++number, tag, elements: elements.slice(0, elementCount) });
    elementCount = 0;
    segmentStart = from;
  }
}

export function textOf(segment: Segment, element: number, component: number = 0): string {
  return segment.elements[element]?.[component] ?? "";
}

/** A qualifier or another coded value, whichever case the file has it in. */
export function codeOf(segment: Segment, element: number, component: number = 0): string {
  return inCapitals(textOf(segment, element, component));
}

function escaped(value: string): string {
  return /[?:+'\p{Cc}]/u.test(value) ? value.replace(/\p{Cc}+/gu, " ").replace(/[?:+']/g, "?$&") : value;
}

function withoutTrailingBlanks(values: string[]): string[] {
  while (values.at(-1) === "") values.pop();
  return values;
}

/** A segment with the standard separators and no terminator. Any text in it stays text. */
export function writeSegment(elements: readonly (string | readonly string[])[]): string {
  const written = elements.map((each) =>
    typeof each === "string" ? escaped(each) : withoutTrailingBlanks(each.map(escaped)).join(":"),
  );
  return withoutTrailingBlanks(written).join("+");
}

/** Of texts that `writeSegment` has made. */
export function segmentsOf(stored: readonly string[] = []): Segment[] {
  const segments: Segment[] = [];
  for (const text of stored) readSegments(`${text}'`, (segment) => segments.push(segment), false);
  return segments;
}

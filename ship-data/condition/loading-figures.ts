import type { Condition } from "../../lashing-core/model/condition.ts";
import { InputError } from "../files/input-error.ts";
import { expectFormat, parseJson } from "../files/json.ts";
import { clipped, decodeText, parseDecimal } from "../files/text.ts";

// A loading computer's GM and draught, as a small JSON file or as two columns of text.

export const FIGURES_FORMAT = "stackfast-figures/1";
const MAX_BYTES = 4096;
const MAX_TIME_LENGTH = 40;

export interface LoadingFigures {
  gmM: number;
  draughtM: number;
  arrivalGmM?: number;
  arrivalDraughtM?: number;
  speedKn?: number;
  /** When they were worked out, as the file writes it. */
  time?: string;
}

type Name = keyof LoadingFigures;

/** By the name in lower case, with nothing but its letters and digits, and without its unit. */
const NAMES = new Map<string, Name>([
  ["gm", "gmM"],
  ["draught", "draughtM"],
  ["arrivalgm", "arrivalGmM"],
  ["arrivaldraught", "arrivalDraughtM"],
  ["speed", "speedKn"],
  ["time", "time"],
]);

export const FIGURE_LABELS: Record<Name, string> = {
  gmM: "GM",
  draughtM: "Draught",
  arrivalGmM: "Arrival GM",
  arrivalDraughtM: "Arrival draught",
  speedKn: "Speed",
  time: "Time",
};

function nameOf(written: string): Name | undefined {
  const letters = written
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "")
    .replace("draft", "draught");
  return NAMES.get(letters) ?? NAMES.get(letters.replace(letters.startsWith("speed") ? /kn(ots)?$/ : /m$/, ""));
}

interface Entry {
  place: string;
  name: string;
  value: string;
}

function textEntries(text: string): Entry[] {
  return text.split(/\r\n|\r|\n/).flatMap((line, index) => {
    const plain = line
      .normalize("NFKC")
      .replaceAll('"', "")
      .replace(/^[\s,;]+|[\s,;]+$/g, "");
    if (/^(#.*|name\W+value|sep=.?|)$/i.test(plain)) return [];
    // Empty columns may lie between the name and the value.
    const [, name, value = ""] = /^(.*?)(?:\s*(?:,[,\s]*|[\t;=:][;\s]*)|\s+(?=[-+.\d])|$)(.*)$/.exec(
      plain,
    ) as RegExpExecArray;
    return [{ place: `line ${index + 1}`, name, value }];
  });
}

function jsonEntries(text: string): Entry[] {
  const { format = FIGURES_FORMAT, ...values } = parseJson(text) as Record<string, unknown>;
  expectFormat("file of figures", FIGURES_FORMAT, { format });
  return Object.entries(values).flatMap(([name, value]) =>
    value === null ? [] : { place: clipped(name, 40), name, value: String(value) },
  );
}

const isJson = (text: string): boolean => /^\s*(\{|\/[/*])/.test(text);

/** Whether a file is meant as one of figures, though it may have faults. */
export function looksLikeFigures(bytes: Uint8Array): boolean {
  if (bytes.length > MAX_BYTES) return false;
  const text = decodeText(bytes);
  if (isJson(text))
    return text.includes("stackfast-figures/") || (/"gmM?"\s*:/i.test(text) && !/"(format|containers)"\s*:/.test(text));
  const [first] = textEntries(text);
  return first !== undefined && nameOf(first.name) !== undefined && /^[-+.\d]/.test(first.value);
}

function figureOf(name: Name, { place, value }: Entry): number | string {
  if (name === "time") {
    if (value.length > MAX_TIME_LENGTH)
      throw new InputError(`${place}: the time has more than ${MAX_TIME_LENGTH} characters`);
    return value;
  }
  const unit = name === "speedKn" ? "knots" : "metres";
  const number = parseDecimal(value.replace(name === "speedKn" ? /\s*kn(ots)?$/i : /\s*m$/i, ""));
  if (number === null || number < 0)
    throw new InputError(`${place}: ${FIGURE_LABELS[name]} must be a number of ${unit}, not "${clipped(value, 40)}"`);
  return number;
}

/** A name that is not known is refused, since "GM solid" must never pass for GM. */
export function readFigures(bytes: Uint8Array): LoadingFigures {
  if (bytes.length > MAX_BYTES) throw new InputError(`a file of figures has at most ${MAX_BYTES} bytes`);
  const text = decodeText(bytes);
  const figures: Partial<Record<Name, number | string>> = {};
  for (const entry of isJson(text) ? jsonEntries(text) : textEntries(text)) {
    const name = nameOf(entry.name);
    if (!name)
      throw new InputError(
        `${entry.place}: "${clipped(entry.name, 40)}" is none of ${Object.values(FIGURE_LABELS).join(", ")}`,
      );
    if (name in figures) throw new InputError(`${entry.place}: ${FIGURE_LABELS[name]} is given twice`);
    if (entry.value !== "") figures[name] = figureOf(name, entry);
  }
  const lacking = (["gmM", "draughtM"] as const).find((name) => !(name in figures));
  if (lacking) throw new InputError(`the file gives no ${FIGURE_LABELS[lacking]}`);
  return figures as LoadingFigures;
}

/** What the file does not give stays as it is. */
export function withFigures(condition: Condition, { time, ...values }: LoadingFigures, file: string): Condition {
  return { ...condition, ...values, figuresFrom: { file, time, gmM: values.gmM, draughtM: values.draughtM } };
}

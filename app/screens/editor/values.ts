import { FRAME_NAMES } from "../../../lashing-core/case/position.ts";
import { quoted } from "../../../lashing-core/messages/wording.ts";
import { memberOf, type Path } from "../../../ship-data/files/json.ts";
import { parseDecimal } from "../../../ship-data/files/text.ts";
import type { PackFile } from "../../../ship-data/pack/pack-schema.ts";

// The values of the ship data as the user reads and types them.

export type Choice = [id: string, name: string];

/** The id of another entry, which the user knows by its name. */
export interface Reference {
  /** As "the rods". */
  among: string;
  choices: (file: PackFile) => Choice[];
}

/** An ordinal is stored from 0, and shown from 1. A tier is a number, or "top". A stiffness is numbers, or "rule". */
export type Typed = "number" | "ordinal" | "tier" | "numbers" | "stiffness" | "text" | "ends" | "flag";
export type Kind = Typed | readonly string[] | Reference;

/** One value of the pack. Its key is a path with dots, and `usual` is what holds while it is empty. */
export type Spec = readonly [key: string, label: string, kind?: Kind, usual?: string];

export function valueUnder(source: unknown, path: Path): unknown {
  return path.reduce<unknown>(memberOf, source);
}

/** For comparing names: case, spaces and a word processor's quotes and dashes do not count. */
export function plain(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[‘’′]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[\s_‐-―-]+/g, " ")
    .trim();
}

/** Entries that share a name are told apart by their ids. */
export function namesIn(entries: unknown): Choice[] {
  const all = Object.entries(entries ?? {}).map(([id, entry]): Choice => [id, `${memberOf(entry, "name") || id}`]);
  const names = all.map(([, name]) => plain(name));
  return all.map(([id, name], index) => [id, names.indexOf(names[index]) < index ? `${name} (${id})` : name]);
}

export function idNamed(choices: readonly Choice[], text: string): string | undefined {
  const wanted = plain(text);
  return (choices.find(([, name]) => plain(name) === wanted) ?? choices.find(([id]) => plain(id) === wanted))?.[0];
}

export function choicesOf(kind: Exclude<Kind, Typed>, file: PackFile): Choice[] {
  return "among" in kind ? kind.choices(file) : kind.map((option) => [option, option]);
}

const YES = /^(yes|y|true|x|1|ja|oui|si|sí|wahr|vrai|✓)$/;
const NO = /^(no|n|false|0|nein|non|falsch|faux)$/;

const WANTED: Record<Typed, string> = {
  number: "a number",
  ordinal: "a whole number from 1",
  tier: 'a number, or "top"',
  numbers: "numbers with spaces between",
  stiffness: 'numbers with spaces between, or "rule"',
  text: "a text",
  ends: `"both", or some of ${FRAME_NAMES.join(", ")}`,
  flag: '"yes" or "no"',
};

function parseEnds(lower: string): string[] | null {
  const ends = lower
    .replace(/\bboth( ends)?\b/, "fore aft")
    .split(/[\s,;/+&]+/)
    .filter((word) => word && word !== "and");
  return ends.length > 0 && ends.every((end) => FRAME_NAMES.some((name) => name === end)) ? ends : null;
}

/** Undefined for an empty text, and null for one that is not of its kind. */
export function parseAs(kind: Typed, text: string): unknown {
  const lower = text.trim().toLowerCase();
  if (lower === "") return undefined;
  if (kind === "text") return text;
  if (kind === "ends") return parseEnds(lower);
  if (kind === "flag") return YES.test(lower) ? true : NO.test(lower) ? false : null;
  if (kind === "ordinal") return /^[1-9]\d*([.,]0+)?$/.test(lower) ? Number.parseInt(lower, 10) - 1 : null;
  if ((kind === "tier" && lower === "top") || (kind === "stiffness" && lower === "rule")) return lower;
  if (kind === "number" || kind === "tier") return parseDecimal(text);
  const numbers = lower
    .split(/\s*[;/]\s*|,?\s+/)
    .filter(Boolean)
    .map(parseDecimal);
  return numbers.includes(null) ? null : numbers;
}

export function problemAs(kind: Typed): (text: string) => string | undefined {
  return (text) => (parseAs(kind, text) === null ? `Enter ${WANTED[kind]}` : undefined);
}

/** Throws a RangeError that says what the text should be. */
export function readValue(kind: Kind, text: string, file: PackFile): unknown {
  if (text.trim() === "") return undefined;
  if (typeof kind === "string") {
    const value = parseAs(kind, text);
    if (value === null) throw new RangeError(`${quoted(text)} is not ${WANTED[kind]}`);
    return value;
  }
  const choices = choicesOf(kind, file);
  const id = idNamed(choices, text);
  if (id !== undefined) return id;
  const names = choices.slice(0, 12).map(([, name]) => name);
  throw new RangeError(
    `${quoted(text)} is not among ${"among" in kind ? kind.among : "the choices"}: ${names.join("; ") || "there are none yet"}`,
  );
}

export function textOf(value: unknown): string {
  return Array.isArray(value) ? value.join(" ") : `${value ?? ""}`;
}

export function shownAs(kind: Kind, value: unknown, file: PackFile): string {
  if (typeof kind !== "string") return choicesOf(kind, file).find(([id]) => id === value)?.[1] ?? textOf(value);
  if (kind === "flag" && typeof value === "boolean") return value ? "yes" : "no";
  return textOf(kind === "ordinal" && typeof value === "number" ? value + 1 : value);
}

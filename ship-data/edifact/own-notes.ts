import { z } from "zod";
import type { Container } from "../../lashing-core/model/condition.ts";
import { cogHeightM, cscPlate, end, widthM } from "../files/fields.ts";
import { codeOf, type Segment, textOf, writeSegment } from "./syntax.ts";

// BAPLIE 2.2 has no place for a container's height, widths, centre of gravity, door or CSC plate. They travel as free
// text that others ignore.

const MARK = "STACKFAST";
/** Each is a note of its own, which keeps the text short. */
const NOTES = [
  ["heightM", "door", "stackingKg", "rackingKg", "ratingKg"],
  ["widthM", "postWidthM", "cogHeightM"],
] as const;
const NAMES = NOTES.flat();
const noteSchema = cscPlate.extend({
  heightM: z.number().min(0.1).max(5).optional(),
  door: end.optional(),
  widthM: widthM.optional(),
  postWidthM: widthM.optional(),
  cogHeightM: cogHeightM.optional(),
});

export function writeOwnNotes(container: Container): string[] {
  const values = { ...container, ...container.csc };
  return NOTES.flatMap((names) => {
    const pairs = names.filter((name) => values[name] !== undefined).map((name) => `${name}=${values[name]}`);
    return pairs.length > 0 ? [writeSegment(["FTX", "ZZZ", "", "", `${MARK} ${pairs.join(" ")}`.toUpperCase()])] : [];
  });
}

export function isOwnNote(segment: Segment): boolean {
  return segment.tag === "FTX" && codeOf(segment, 1) === "ZZZ" && codeOf(segment, 4).startsWith(`${MARK} `);
}

/** False if it cannot be read. */
export function readOwnNote(container: Container, segment: Segment): boolean {
  const pairs = textOf(segment, 4)
    .toLowerCase()
    .split(" ")
    .slice(1)
    .map((pair) => pair.split("="));
  const values = pairs.map(([key, value]) => [
    NAMES.find((name) => name.toLowerCase() === key) ?? key,
    key === "door" ? value : Number(value),
  ]);
  const note = noteSchema.safeParse(Object.fromEntries(values)).data;
  if (!note) return false;
  for (const [name, value] of Object.entries(note)) {
    if (name in cscPlate.shape) container.csc = { ...container.csc, [name]: value };
    else Object.assign(container, { [name]: value });
  }
  return true;
}

import { z } from "zod";
import type { Container } from "../../lashing-core/model/condition.ts";
import { isoCodeOf } from "../../lashing-core/model/container-type.ts";
import { cogHeightM, cscPlate, end, widthM } from "../files/fields.ts";
import { roundTo } from "../files/text.ts";
import { codeOf, type Segment, textOf } from "./syntax.ts";

// BAPLIE 2.2 has no place for a container's centre of gravity, floor, share of breakbulk, door, CSC plate or trade code, and
// has sizes in whole centimetres. They travel as free text that others ignore.

const MARK = "STACKFAST";
/** Each is a note of its own, which keeps the text within 70 characters. */
const NOTES = [
  ["heightM", "widthM", "postWidthM"],
  ["cogHeightM", "door", "sizeType"],
  ["stackingKg", "rackingKg", "ratingKg"],
  ["floorHeightM", "breakbulkT"],
] as const;
const NAMES = NOTES.flat();
const noteSchema = cscPlate.extend({
  heightM: z.number().min(0.1).max(5).optional(),
  door: end.optional(),
  widthM: widthM.optional(),
  postWidthM: widthM.optional(),
  cogHeightM: cogHeightM.optional(),
  floorHeightM: z.number().min(0).max(5).optional(),
  breakbulkT: z.number().positive().optional(),
  sizeType: z.string().length(4).optional(),
});
type Size = "heightM" | "widthM" | "postWidthM" | "cogHeightM";
const CENTIMETRE_M = 0.0101;

export function ownNotes(container: Container): string[] {
  const sizeType = isoCodeOf(container.sizeType) === container.sizeType ? undefined : container.sizeType.trim();
  const values = { ...container, ...container.csc, sizeType };
  return NOTES.flatMap((names) => {
    const pairs = names.flatMap((name) => {
      const value = values[name];
      if (value === undefined) return [];
      return `${name}=${typeof value === "number" ? roundTo(value, name.endsWith("Kg") ? 1 : 4) : value}`;
    });
    return pairs.length > 0 ? [`${MARK} ${pairs.join(" ")}`] : [];
  });
}

export function readsAsOwnNote(subject: string, text: string): boolean {
  return subject === "ZZZ" && text.startsWith(`${MARK} `);
}

export function isOwnNote(segment: Segment): boolean {
  return segment.tag === "FTX" && readsAsOwnNote(codeOf(segment, 1), codeOf(segment, 4));
}

/** False if it cannot be read. What the other segments say stays, since a terminal may have corrected it. */
export function readOwnNote(container: Container, segment: Segment): boolean {
  const pairs = textOf(segment, 4)
    .toLowerCase()
    .split(" ")
    .slice(1)
    .map((pair) => pair.split("="));
  const values = pairs.map(([key, value]) => [
    NAMES.find((name) => name.toLowerCase() === key) ?? key,
    key === "door" ? value : key === "sizetype" ? value?.toUpperCase() : Number(value),
  ]);
  const note = noteSchema.safeParse(Object.fromEntries(values)).data;
  if (!note) return false;
  const { sizeType, door, heightM, widthM, postWidthM, cogHeightM, floorHeightM, breakbulkT, ...plate } = note;
  if (sizeType && isoCodeOf(sizeType) === container.sizeType) container.sizeType = sizeType;
  if (door) container.door = door;
  if (floorHeightM !== undefined) container.floorHeightM ??= floorHeightM;
  // A terminal that has taken the piece off has made the flat lighter.
  if (breakbulkT && breakbulkT < (container.massT ?? 0)) container.breakbulkT = breakbulkT;
  for (const [name, sizeM] of Object.entries({ heightM, widthM, postWidthM, cogHeightM }) as [
    Size,
    number | undefined,
  ][])
    if (sizeM && Math.abs((container[name] ?? sizeM) - sizeM) < CENTIMETRE_M) container[name] = sizeM;
  if (Object.keys(plate).length > 0) container.csc = { ...plate, ...container.csc };
  return true;
}

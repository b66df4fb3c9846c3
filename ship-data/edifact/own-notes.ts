import { z } from "zod";
import type { Container } from "../../lashing-core/model/condition.ts";
import { cscPlate, end } from "../files/fields.ts";
import { codeOf, type Segment, textOf, writeSegment } from "./syntax.ts";

// BAPLIE 2.2 has no place for a container's height, door or CSC plate. They travel as free text that others ignore.

const MARK = "STACKFAST";
const NAMES = ["heightM", "door", "stackingKg", "rackingKg", "ratingKg"] as const;
const noteSchema = cscPlate.extend({ heightM: z.number().min(0.1).max(5).optional(), door: end.optional() });

export function writeOwnNote({ heightM, door, csc }: Container): string[] {
  const values = { heightM, door, ...csc };
  const pairs = NAMES.filter((name) => values[name] !== undefined).map((name) => `${name}=${values[name]}`);
  return pairs.length > 0 ? [writeSegment(["FTX", "ZZZ", "", "", `${MARK} ${pairs.join(" ")}`.toUpperCase()])] : [];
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
  const { heightM, door, ...csc } = note;
  Object.assign(container, heightM && { heightM }, door && { door }, Object.keys(csc).length > 0 && { csc });
  return true;
}

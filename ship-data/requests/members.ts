import { quoted } from "../../lashing-core/messages/wording.ts";
import { InputError } from "../files/input-error.ts";
import { parseDecimal } from "../files/text.ts";

// JSON as other programs write it: names in any case, figures as text, and null for what is not known.

/** By their names in small letters. */
export type Members = ReadonlyMap<string, unknown>;

/** Anything but an object has none. Two names that differ only by case are refused, since either might be meant. */
export function membersOf(value: unknown, place?: string): Members {
  const members = new Map<string, unknown>();
  if (typeof value !== "object" || value === null || Array.isArray(value)) return members;
  for (const [name, member] of Object.entries(value)) {
    const key = name.trim().toLowerCase();
    if (place && members.has(key)) throw new InputError(`${place}: ${quoted(name)} is given twice`);
    members.set(key, member);
  }
  return members;
}

export function textIn(value: unknown): string {
  return (typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? "")).trim();
}

export function numberIn(value: unknown): number | null {
  if (typeof value === "number") return Number.isFinite(value) ? value : null;
  return typeof value === "string" ? parseDecimal(value) : null;
}

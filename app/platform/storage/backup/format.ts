import { z } from "zod";
import { list, record, text } from "../../../../ship-data/files/bounded.ts";
import { InputError } from "../../../../ship-data/files/input-error.ts";
import { MEGABYTE } from "../../../../ship-data/files/limits.ts";
import { fromColumns, inColumns } from "./columns.ts";

// A backup is plain JSON with each stow compressed inside it, so that an earlier version can still say that it is newer.

export const BACKUP_FORMAT = "stackfast-backup/2";
/** It has each stow as text. */
export const FIRST_BACKUP_FORMAT = "stackfast-backup/1";

export const MAX_BACKUP_BYTES: number = 20_000 * MEGABYTE;
/** Of one condition, and of all but the conditions together. A browser holds no longer text. */
export const MAX_PART_BYTES: number = 500 * MEGABYTE;
const MAX_PACKS = 10_000;
const MAX_REGISTERS = 10_000;
const MAX_TEST_RUNS = 10_000;
const MAX_LOG_ENTRIES = 2_000_000;

/** All but the conditions. Records go in as they are stored, damaged ones too, and are validated one by one on the way back. */
export const backupSchema = z.object({
  format: z.enum([BACKUP_FORMAT, FIRST_BACKUP_FORMAT]),
  createdAt: text,
  /** It holds only some departures, and their ship data. */
  archive: z.boolean().optional(),
  packs: list(z.unknown(), MAX_PACKS),
  log: list(z.unknown(), MAX_LOG_ENTRIES).default([]),
  draft: z.unknown().optional(),
  registers: record(text, z.unknown(), MAX_REGISTERS).default({}),
  testRuns: record(text, z.unknown(), MAX_TEST_RUNS).default({}),
});

export type BackupContents = z.output<typeof backupSchema>;

export interface ConditionEntry {
  head?: unknown;
  body?: unknown;
  arrival?: unknown;
}

/** What it throws stops the work. */
export type Progress = (done: number, total: number) => void;

/** A stow as `{ gzip }`, which has its columns in Base64. Anything but one line of text is a damaged record, and stays as it is. */
export async function compressed(value: unknown): Promise<unknown> {
  if (typeof value !== "string" || value.includes("\n")) return value;
  const stream = new Response(inColumns(value)).body?.pipeThrough(new CompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  let binary = "";
  for (let from = 0; from < bytes.length; from += 8192)
    binary += String.fromCharCode(...bytes.subarray(from, from + 8192));
  return { gzip: btoa(binary) };
}

export async function expanded(value: unknown): Promise<unknown> {
  if (typeof value !== "object" || value === null || !("gzip" in value)) return value;
  let [whole, size] = ["", 0];
  try {
    const binary = atob(String(value.gzip));
    const bytes = new Uint8Array(binary.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
    const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")).getReader();
    const decoder = new TextDecoder();
    for (let chunk = await reader.read(); !chunk.done && size <= MAX_PART_BYTES; chunk = await reader.read()) {
      size += chunk.value.length;
      whole += decoder.decode(chunk.value, { stream: true });
    }
    if (size <= MAX_PART_BYTES) return fromColumns(whole);
  } catch {
    throw new InputError("its stow is damaged");
  }
  throw new InputError(`its stow is past the limit of ${MAX_PART_BYTES / MEGABYTE} MB`, "file-too-large");
}

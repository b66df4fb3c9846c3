import { InputError } from "./input-error.ts";

export const MEGABYTE: number = 1024 * 1024;
export const MAX_FILE_BYTES: number = 50 * MEGABYTE;
export const MAX_CONTAINERS: number = 50_000;

export function refuseLargeFile(bytes: number, limit: number = MAX_FILE_BYTES): void {
  if (bytes > limit)
    throw new InputError(
      `the file has ${Math.ceil(bytes / MEGABYTE)} MB; the limit is ${limit / MEGABYTE} MB`,
      "file-too-large",
    );
}

export function refuseManyContainers(count: number): void {
  if (count > MAX_CONTAINERS)
    throw new InputError("the file has more containers than the limit of 50,000", "file-too-large");
}

export const MAX_OVERHANG_M: number = 20;

// Far beyond ordinary use, since the first release stored texts and lists of any length. The JSON schemas and docs/files.md state them.

/** Objects, lists and their members, in each 50 MB of JSON. Parsing many more fills the memory. */
export const MAX_JSON_VALUES: number = 8_000_000;
/** Of one list or object, in each 50 MB of JSON. No schema allows as many. */
export const MAX_JSON_ENTRIES: number = 300_000;
export const MAX_JSON_DEPTH: number = 100;
/** A title, a voyage, a container number, a code, a port and any other text without a limit of its own. */
export const MAX_TEXT_LENGTH: number = 10_000;
/** A kept BAPLIE segment with its release characters, or a sentence that quotes other texts. */
export const MAX_LONG_TEXT_LENGTH: number = 50_000;
/** The segments, bundled units or dangerous goods of one container, and the segments of a plan's head. */
export const MAX_DETAILS: number = 2000;
export const MAX_SLOT_LASHINGS: number = 50_000;
export const MAX_SLOT_DEFECTS: number = 1000;
export const MAX_FILE_FINDINGS: number = 200_000;
export const MAX_FINDING_VALUES: number = 100;
/** Of each kind of thing that a pack or a profile lists by name. */
export const MAX_NAMED_ENTRIES: number = 5000;

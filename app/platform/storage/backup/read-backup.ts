import { InputError } from "../../../../ship-data/files/input-error.ts";
import { expectFormat, memberOf, parseJson, validate } from "../../../../ship-data/files/json.ts";
import { refuseLargeFile } from "../../../../ship-data/files/limits.ts";
import { decodeText } from "../../../../ship-data/files/text.ts";
import { bytesOf, CHUNK_BYTES } from "../blobs.ts";
import { MAX_CONDITIONS } from "../conditions.ts";
import {
  BACKUP_FORMAT,
  type BackupContents,
  backupSchema,
  type ConditionEntry,
  expanded,
  FIRST_BACKUP_FORMAT,
  MAX_BACKUP_BYTES,
  MAX_PART_BYTES,
  type Progress,
} from "./format.ts";
import { ListScanner } from "./list-scanner.ts";

export interface Backup extends BackupContents {
  /** Each is read from the file only when it is called for. */
  conditions: (() => Promise<ConditionEntry>)[];
}

async function textOf(part: Blob): Promise<string> {
  refuseLargeFile(part.size, MAX_PART_BYTES);
  return decodeText(await bytesOf(part), MAX_PART_BYTES);
}

async function entryIn(part: Blob): Promise<ConditionEntry> {
  const entry = parseJson(await textOf(part));
  const [head, body, arrival] = ["head", "body", "arrival"].map((name) => memberOf(entry, name));
  // A damaged work list is no reason to leave out the departure.
  return { head, body: await expanded(body), arrival: await expanded(arrival).catch(() => undefined) };
}

function refuseOtherFormat(value: unknown): void {
  if (memberOf(value, "format") !== FIRST_BACKUP_FORMAT) expectFormat("backup", BACKUP_FORMAT, value);
}

/** Goes through the whole file once, so that one that is cut short is refused before anything is restored. */
export async function readBackup(given: Blob, progress?: Progress): Promise<Backup> {
  refuseLargeFile(given.size, MAX_BACKUP_BYTES);
  const start = await bytesOf(given.slice(0, 4096));
  const [, format] = /^\s*\{\s*"format"\s*:\s*"([^"]*)"/.exec(decodeText(start)) ?? [];
  if (format) refuseOtherFormat({ format });
  // An editor may have saved it as UTF-16.
  const file = start.includes(0) ? new Blob([await textOf(given)]) : given;
  const scanner = new ListScanner("conditions");
  const { cuts } = scanner;
  for (let from = 0; from < file.size && !scanner.isClosed; from += CHUNK_BYTES) {
    progress?.(from, file.size);
    scanner.push(await bytesOf(file.slice(from, from + CHUNK_BYTES)));
    if (cuts.length > MAX_CONDITIONS + 1)
      throw new InputError("the backup has more conditions than the limit of 100,000", "file-too-large");
  }
  if (cuts.length > 0 && !scanner.isClosed)
    throw new InputError(`the backup is cut short or damaged in condition ${cuts.length}; copy the file again`);
  const rest = cuts.length > 0 ? new Blob([file.slice(0, cuts[0] + 1), file.slice(cuts.at(-1))]) : file;
  const value = parseJson(await textOf(rest));
  refuseOtherFormat(value);
  if (cuts.length === 0) throw new InputError('the backup lacks its list "conditions"');
  const parts = cuts.slice(1).map((end, index) => file.slice(cuts[index] + 1, end));
  const last = parts[parts.length - 1];
  if (last.size < 4096 && (await last.text()).trim() === "") parts.pop();
  return { ...validate("backup", backupSchema, value), conditions: parts.map((part) => () => entryIn(part)) };
}

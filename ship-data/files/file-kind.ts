import { InputError } from "./input-error.ts";
import { refuseLargeFile } from "./limits.ts";
import { decodeText } from "./text.ts";

export type FileKind = "workbook" | "baplie" | "staf" | "ovd" | "pack" | "json" | "text";

const HEAD_BYTES = 65_536;

function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, index) => bytes[index] === character.charCodeAt(0));
}

const REFUSED: [signature: string, advice: string][] = [
  ["\xd0\xcf\x11\xe0", "this is an old binary Excel file (.xls), or one with a password; save it as xlsx or CSV"],
  ["%PDF", "this is a PDF; ask for the plan as BAPLIE, xlsx or CSV"],
  ["\x1f\x8b", "this file is compressed; unpack it first"],
];

/** Keys may come in any order, and a pack holds conditions, so a condition is what nothing else claims. */
function jsonKind(text: string): FileKind {
  if (/"format"\s*:\s*"stackfast-pack\//.test(text)) return "pack";
  return /"baysData"\s*:/.test(text) ? "ovd" : "json";
}

/** Only its start is needed, which matters since a backup may be larger than any other file. */
export function isBackup(start: Uint8Array): boolean {
  return /"format"\s*:\s*"stackfast-backup\//.test(decodeText(start.subarray(0, HEAD_BYTES)));
}

/** A mail's header or a title may come before an EDIFACT interchange. */
const BEFORE_INTERCHANGE = 4000;

/** Where an EDIFACT interchange starts in a text, or −1. */
export function interchangeStart(text: string): number {
  return text
    .slice(0, BEFORE_INTERCHANGE)
    .search(/(?<![a-z0-9])(UNA[^a-z0-9\s]{2}[.,][^a-z0-9]{3}\s*UN[BGH]|UN[BH](\+|(?!\s)\p{Cc}))/iu);
}

/** A file is recognised by its content, never by its name. */
export function fileKind(bytes: Uint8Array): FileKind {
  refuseLargeFile(bytes.length);
  if (startsWith(bytes, "PK\x03\x04")) return "workbook";
  const refused = REFUSED.find(([signature]) => startsWith(bytes, signature));
  if (refused) throw new InputError(refused[1]);
  const head = decodeText(bytes.subarray(0, HEAD_BYTES));
  if (/^\s*(\{|\/[/*])/.test(head)) return jsonKind(decodeText(bytes));
  if (interchangeStart(head) >= 0) return "baplie";
  return /^[ \t"]*\*(SHIP|SECTION)\b/im.test(head) ? "staf" : "text";
}

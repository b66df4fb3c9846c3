import { InputError } from "./input-error.ts";
import { refuseLargeFile } from "./limits.ts";

/** By its byte-order mark, or else by the zero bytes that Latin text has in it. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 200);
  const zeros = (parity: number): number => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > head.length / 4 && zeros(0) < head.length / 20) return "utf-16le";
  return zeros(0) > head.length / 4 && zeros(1) < head.length / 20 ? "utf-16be" : undefined;
}

/** Node 20 decodes Windows-1252 as Latin-1, which differs in these 32 places. */
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const utf8 = new TextDecoder().decode(bytes);
  if (!utf8.includes("\ufffd")) return utf8;
  // One stray byte, or a character cut in two at the end, does not make a file another encoding.
  const invalid = utf8.length - utf8.replaceAll("\ufffd", "").length;
  const beyondAscii = utf8.length - utf8.replace(/[\u0080-\uffff]+/g, "").length;
  if (beyondAscii >= 2 * invalid) return utf8;
  const text = new TextDecoder("windows-1252").decode(bytes).replace(/^ï»¿/, "");
  return text.replace(/[\u0080-\u009f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

/** Western text never has four accented signs in a row, but Cyrillic or Chinese read as Windows-1252 does. */
export function seemsGarbled(text: string): boolean {
  return /[\u00a1-\u00ff\u0152-\u0192]{4}/.test(text);
}

/** The one place where bytes become text: UTF-8, UTF-16, or else Windows-1252, which covers Latin-1. */
export function decodeText(bytes: Uint8Array, limitBytes?: number): string {
  refuseLargeFile(bytes.length, limitBytes);
  const text = decode(bytes);
  // DOS ends a file with Ctrl-Z, and some transfers pad it with zeros.
  let end = text.length;
  while (end > 0 && (text.charCodeAt(end - 1) === 0x1a || text.charCodeAt(end - 1) === 0)) end--;
  const body = text
    .slice(0, end)
    .replace(/^\ufeff+/, "")
    .normalize("NFC");
  if (body.trim() === "") throw new InputError("the file is empty");
  return body;
}

/** A number as a person types it: `1,5` is 1.5. Null for anything else. */
export function parseDecimal(text: string): number | null {
  const plain = text.trim().replace("−", "-").replace(",", ".");
  return plain.length < 32 && /^[+-]?(\d+(\.\d*)?|\.\d+)$/.test(plain) ? Number(plain) : null;
}

/** At most `length` characters, and never half of one. */
export function clipped(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

export function roundTo(value: number, places: number): number {
  return Math.round(value * 10 ** places) / 10 ** places;
}

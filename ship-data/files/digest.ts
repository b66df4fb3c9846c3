import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import canonicalize from "canonicalize";

/** RFC 8785: the same bytes for the same values, whatever their layout and key order in a file. */
export function canonicalBytes(value: unknown): Uint8Array {
  return utf8ToBytes(canonicalize(value) ?? "");
}

/** SHA-256 of the canonical form, in hexadecimal. */
export function digestOf(value: unknown): string {
  return bytesToHex(sha256(canonicalBytes(value)));
}

/** The same as `digestOf`, by the platform's own cryptography where it has any. */
export async function quickDigestOf(value: unknown): Promise<string> {
  if (!globalThis.crypto?.subtle) return digestOf(value);
  return bytesToHex(new Uint8Array(await crypto.subtle.digest("SHA-256", canonicalBytes(value) as BufferSource)));
}

/** The first digits of a digest in fours, for a person to compare. */
export function fingerprintOf(digest: string, digits: number = 12): string {
  return digest
    .slice(0, digits)
    .toUpperCase()
    .replace(/(.{4})(?=.)/g, "$1-");
}

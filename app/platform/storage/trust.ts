import { z } from "zod";
import { text } from "../../../ship-data/files/bounded.ts";
import { MAX_LONG_TEXT_LENGTH } from "../../../ship-data/files/limits.ts";
import { clipped } from "../../../ship-data/files/text.ts";
import { readSetting } from "./settings.ts";

export const pinSchema = z.object({ publicKey: text });
export const verifiedSchema = z.object({
  build: text,
  verdict: z.enum(["passed", "failed", "incomplete"]),
  reason: z.string().max(MAX_LONG_TEXT_LENGTH),
});

/** The last verification of a pack, and the build of the app that made it. */
export type Verified = z.output<typeof verifiedSchema>;

/** A device trusts one key for each ship. */
export async function pinnedKey(imo: string): Promise<string | undefined> {
  return (await readSetting(`key-${imo}`, pinSchema))?.publicKey;
}

/** To be written together with its entry in the log. Undefined withdraws the trust. */
export function keySetting(imo: string, publicKey: string | undefined): Record<string, unknown> {
  return { [`key-${imo}`]: publicKey === undefined ? null : { publicKey } };
}

export function lastVerified(digest: string): Promise<Verified | undefined> {
  return readSetting(`verified-${digest}`, verifiedSchema);
}

/** To be written together with its entry in the log. */
export function verifiedSetting(digest: string, verified: Verified): Record<string, Verified> {
  return { [`verified-${digest}`]: { ...verified, reason: clipped(verified.reason, MAX_LONG_TEXT_LENGTH) } };
}

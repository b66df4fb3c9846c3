import { z } from "zod";
import { readSetting, writeSetting } from "./settings.ts";

const pinSchema = z.object({ publicKey: z.string() });
const verifiedSchema = z.object({
  build: z.string(),
  verdict: z.enum(["passed", "failed", "incomplete"]),
  reason: z.string(),
});

/** The last verification of a pack, and the build of the app that made it. */
export type Verified = z.output<typeof verifiedSchema>;

/** A device trusts one key for each ship. */
export async function pinnedKey(imo: string): Promise<string | undefined> {
  return (await readSetting(`key-${imo}`, pinSchema))?.publicKey;
}

export function pinKey(imo: string, publicKey: string | undefined): Promise<void> {
  return writeSetting(`key-${imo}`, publicKey === undefined ? null : { publicKey });
}

export function lastVerified(digest: string): Promise<Verified | undefined> {
  return readSetting(`verified-${digest}`, verifiedSchema);
}

export function noteVerified(digest: string, verified: Verified): Promise<void> {
  return writeSetting(`verified-${digest}`, verified);
}

import { scryptAsync } from "@noble/hashes/scrypt.js";
import { bytesToHex, randomBytes } from "@noble/hashes/utils.js";
import { z } from "zod";
import { text } from "../../../ship-data/files/bounded.ts";
import { fingerprintOf } from "../../../ship-data/files/digest.ts";
import { readSetting } from "./settings.ts";

export type SecretName = "passphrase" | "recovery-code" | "pin";

/** scrypt with N = 2^16 and r = 8 takes 64 MB and about half a second for each guess. */
const COST = 2 ** 16;

export const hashedSchema = z.object({
  format: z.literal("scrypt/1"),
  cost: z
    .number()
    .int()
    .min(2)
    .max(2 ** 20),
  salt: text,
  hash: text,
});

async function hashOf(secret: string, salt: string, cost: number): Promise<string> {
  return bytesToHex(await scryptAsync(secret.normalize("NFKC"), salt, { N: cost, r: 8, p: 1, dkLen: 32 }));
}

export async function isSet(name: SecretName): Promise<boolean> {
  return (await readSetting(name, hashedSchema)) !== undefined;
}

/** To be written together with its entry in the log. Undefined removes it. */
export async function secretSetting(name: SecretName, secret: string | undefined): Promise<Record<string, unknown>> {
  const salt = bytesToHex(randomBytes(16));
  const hash = secret === undefined ? undefined : await hashOf(secret, salt, COST);
  return { [name]: hash === undefined ? null : { format: "scrypt/1", cost: COST, salt, hash } };
}

export async function matches(name: SecretName, secret: string): Promise<boolean> {
  const stored = await readSetting(name, hashedSchema);
  return stored !== undefined && (await hashOf(secret, stored.salt, stored.cost)) === stored.hash;
}

export function newRecoveryCode(): string {
  return fingerprintOf(bytesToHex(randomBytes(10)), 20);
}

/** However its case and dashes were typed. */
export function plainCode(code: string): string {
  return code
    .toUpperCase()
    .replace(/O/g, "0")
    .replace(/[^0-9A-F]/g, "");
}

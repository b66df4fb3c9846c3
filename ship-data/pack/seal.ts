import * as ed25519 from "@noble/ed25519";
import { sha256, sha512 } from "@noble/hashes/sha2.js";
import { bytesToHex, concatBytes, hexToBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import { z } from "zod";
import { isoDate, patterned } from "../files/bounded.ts";
import { canonicalBytes, fingerprintOf } from "../files/digest.ts";
import * as field from "../files/fields.ts";
import { InputError } from "../files/input-error.ts";
import { memberOf } from "../files/json.ts";

ed25519.hashes.sha512 = sha512;

export const keyHex = patterned(/^[0-9a-f]{64}$/, 64, "must be 64 hexadecimal digits");

export const sealSchema = z.strictObject({
  approver: field.label,
  date: isoDate(),
  revision: field.whole(0, 100_000),
  calculationVersion: field.whole(1, 100_000),
  publicKey: keyHex,
  signature: patterned(/^[0-9a-f]{128}$/, 128),
});

export type Seal = z.output<typeof sealSchema>;

/** Anyone can make this key, so a seal by it proves only that a pack is undamaged. */
export const DEMO_SECRET_KEY: string = bytesToHex(sha256(utf8ToBytes("Stackfast demo key, never an approval")));

export function newSecretKey(): string {
  return bytesToHex(ed25519.utils.randomSecretKey());
}

export function publicKeyOf(secretKey: string): string {
  return bytesToHex(ed25519.getPublicKey(hexToBytes(secretKey)));
}

/** 128 bits of the key's SHA-256, to compare with what the approver says by another channel. */
export function keyFingerprint(publicKey: string): string {
  return fingerprintOf(bytesToHex(sha256(hexToBytes(publicKey))), 32);
}

/** The whole pack and all of its seal but the signature, marked so that it can pass for nothing else. */
function signedBytes(file: object, seal: Omit<Seal, "signature">): Uint8Array {
  return concatBytes(utf8ToBytes("stackfast-seal/1\n"), canonicalBytes({ ...file, seal }));
}

export function signPack<File extends object>(
  file: File,
  statement: Omit<Seal, "publicKey" | "signature">,
  secretKey: string,
): File & { seal: Seal } {
  const seal = { ...statement, publicKey: publicKeyOf(secretKey) };
  return {
    ...file,
    seal: { ...seal, signature: bytesToHex(ed25519.sign(signedBytes(file, seal), hexToBytes(secretKey))) },
  };
}

export function sealHolds(file: object, value: unknown): boolean {
  if (!sealSchema.safeParse(value).success) return false;
  const { signature, ...seal } = value as Seal;
  try {
    return ed25519.verify(hexToBytes(signature), signedBytes(file, seal), hexToBytes(seal.publicKey), {
      zip215: false,
    });
  } catch {
    return false;
  }
}

/** Whether the platform's own cryptography, which is many times as quick, confirms the signature. False where it has none. */
export async function confirmedNatively(file: object): Promise<boolean> {
  try {
    const { signature, ...seal } = memberOf(file, "seal") as Seal;
    const key = await crypto.subtle.importKey("raw", hexToBytes(seal.publicKey), "Ed25519", false, ["verify"]);
    return await crypto.subtle.verify("Ed25519", key, hexToBytes(signature), signedBytes(file, seal) as BufferSource);
  } catch {
    return false;
  }
}

export function refuseBrokenSeal(file: unknown): void {
  const seal = memberOf(file, "seal");
  if (seal !== undefined && !sealHolds(file as object, seal)) {
    throw new InputError(
      "the signature is not valid: the ship data have been changed since they were signed",
      "seal-broken",
    );
  }
}

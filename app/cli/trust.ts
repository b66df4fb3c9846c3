import type { Command } from "commander";
import type { Ship } from "../../lashing-core/model/ship.ts";
import { readPublicKey } from "../../ship-data/pack/keys.ts";
import type { LoadedPack } from "../../ship-data/pack/load-pack.ts";
import { keyFingerprint } from "../../ship-data/pack/seal.ts";
import { packStanding, type Trust } from "../../ship-data/pack/standing.ts";
import type { Verification } from "../../test-conditions/verification.ts";
import { openPack, readWith } from "./files.ts";

export interface TrustOptions {
  trust?: string;
}

export function withTrust(command: Command): Command {
  return command.option("--trust <KEY>", "the approver's public key: its file, its 64 digits or its checksum");
}

export async function isTrusted(publicKey: string | undefined, trust: string | undefined): Promise<boolean> {
  if (trust === undefined) return false;
  if (/^([0-9a-f]{4}-){7}[0-9a-f]{4}$/i.test(trust))
    return publicKey !== undefined && keyFingerprint(publicKey) === trust.toUpperCase();
  return publicKey === (/^[0-9a-f]{64}$/i.test(trust) ? trust.toLowerCase() : await readWith(trust, readPublicKey));
}

export function shipWithStanding(loaded: Pick<LoadedPack, "pack" | "ship">, trust: Trust): Ship {
  return { ...loaded.ship, ...packStanding(loaded, trust) };
}

/** The command line keeps nothing between runs, so it verifies the pack every time that it uses one. */
export async function openVerified(
  packOrDemo: string,
  { trust }: TrustOptions,
): Promise<LoadedPack & { verification: Verification }> {
  const loaded = await openPack(packOrDemo);
  const key = loaded.pack.seal?.publicKey;
  // Not at the top, since `check` takes the flag from here and verifies in another thread.
  const { verifiedPack } = await import("../../test-conditions/verified-pack.ts");
  return verifiedPack(loaded, (await isTrusted(key, trust)) ? key : undefined);
}

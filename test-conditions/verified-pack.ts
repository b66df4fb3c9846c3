import type { LoadedPack } from "../ship-data/pack/load-pack.ts";
import { packStanding } from "../ship-data/pack/standing.ts";
import type { Verification } from "./verification.ts";
import { verifyPack } from "./verify.ts";

/** Verifies a pack, and gives it with the standing that follows. After a failure its ship passes nothing. */
export function verifiedPack(loaded: LoadedPack, trustedKey?: string): LoadedPack & { verification: Verification } {
  const verification = verifyPack(loaded);
  const trusted = trustedKey !== undefined && trustedKey === loaded.pack.seal?.publicKey;
  const standing = packStanding(loaded, {
    trusted,
    failure: verification.verdict === "failed" ? verification.reason : undefined,
  });
  return { ...loaded, ship: { ...loaded.ship, ...standing }, verification };
}

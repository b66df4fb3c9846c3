import type { Ship } from "../../../lashing-core/model/ship.ts";
import { isDemoName } from "../../../ship-data/demo/demo-names.ts";
import { fetchDemoPack } from "../../../ship-data/demo/fetch-demo.ts";
import {
  type LoadedPack,
  proved,
  type UnprovedPack,
  unprovedPack,
  unprovedPackOf,
  withoutTestConditions,
} from "../../../ship-data/pack/load-pack.ts";
import type { Pack } from "../../../ship-data/pack/pack-schema.ts";
import { packStanding, type Trust } from "../../../ship-data/pack/standing.ts";
import type { Verification } from "../../../test-conditions/verification.ts";
import { BUILD } from "../../product.ts";
import { loadPackRecord, openPackRecord } from "../storage/packs.ts";
import { lastVerified, pinnedKey, type Verified, verifiedSetting } from "../storage/trust.ts";
import { jobLink } from "../workers/job-link.ts";
import { log } from "./logging.ts";
import { messageOf } from "./notices.ts";
import { current, session, type Vessel } from "./session.ts";

const verifier = jobLink();

export function packName({ ship }: LoadedPack): string {
  return `${ship.identity.name}, IMO ${ship.identity.imo}, revision ${ship.revision}`;
}

/** Runs a verification and keeps its outcome. One that cannot run has failed. */
export async function runVerification(loaded: LoadedPack): Promise<Verification> {
  const verification = await verifier
    .call((jobs) => jobs.verifyPack({ ship: loaded.ship, pack: loaded.pack }))
    .catch(
      (error): Verification => ({
        verdict: "failed",
        reason: `it could not run (${messageOf(error)})`,
        sets: [],
        gaps: [],
      }),
    );
  const { verdict, reason } = verification;
  // If this is lost, the pack is only verified once more.
  const outcome = verifiedSetting(loaded.digest, { build: BUILD, verdict, reason });
  await log("verification", `${packName(loaded)}: ${verdict}, ${reason}`, outcome);
  return verification;
}

/** A pack is verified when this build of the app first opens it, and on every opening after a failure. */
async function verifiedOnce(loaded: LoadedPack): Promise<Omit<Verified, "build">> {
  const last = await lastVerified(loaded.digest).catch(() => undefined);
  return last?.build === BUILD && last.verdict !== "failed" ? last : runVerification(loaded);
}

async function isTrusted({ seal, ship }: Pack): Promise<boolean> {
  return seal !== undefined && seal.publicKey === (await pinnedKey(ship.imo).catch(() => undefined));
}

/** The same ship if its standing is unchanged, so that its last result still serves. */
function shipWith({ pack, ship }: UnprovedPack, trust: Trust): Ship {
  const standing = packStanding({ pack, ship }, trust);
  const unchanged = JSON.stringify(standing) === JSON.stringify({ standing: ship.standing, findings: ship.findings });
  return unchanged ? ship : { ...ship, ...standing };
}

async function withStanding<Loaded extends LoadedPack & Pick<Vessel, "superseded">>(
  loaded: Loaded,
  { verdict, reason }: Omit<Verified, "build">,
): Promise<Loaded & Pick<Vessel, "trusted" | "verified">> {
  const trusted = await isTrusted(loaded.pack);
  const trust = { trusted, superseded: loaded.superseded, failure: verdict === "failed" ? reason : undefined };
  return { ...loaded, trusted, verified: { verdict, reason }, ship: shipWith(loaded, trust) };
}

/** The ship as it will be if its test conditions, its signature and its verification hold. */
async function presumedShip(file: unknown, superseded: boolean): Promise<Ship> {
  const read = unprovedPack(withoutTestConditions(file));
  return shipWith(read, { trusted: await isTrusted(read.pack), superseded });
}

/** `meanwhile` gets the presumed ship, to begin with while the file is being proved. */
export async function loadVessel(id: string, meanwhile?: (ship: Ship) => void): Promise<Vessel> {
  const record = isDemoName(id) ? undefined : await loadPackRecord(id);
  const superseded = record?.inUse === false;
  const file = isDemoName(id) ? await fetchDemoPack(id) : record?.file;
  // Whatever is wrong with the file is reported when all of it is read.
  const presumed = meanwhile && (await presumedShip(file, superseded).catch(() => undefined));
  if (presumed) meanwhile(presumed);
  const loaded = await proved(presumed ? unprovedPackOf(presumed, file) : unprovedPack(file));
  if (record) openPackRecord(record, loaded);
  return withStanding({ ...loaded, id, superseded }, await verifiedOnce(loaded));
}

/** Brings the open ship's standing up to date, after a verification or a change of trust. */
export async function refreshStanding(verified?: Omit<Verified, "build">): Promise<void> {
  const before = current().vessel;
  const vessel = await withStanding(before, verified ?? (await verifiedOnce(before)));
  const same =
    vessel.ship === before.ship &&
    vessel.trusted === before.trusted &&
    vessel.verified.reason === before.verified.reason;
  if (current().vessel === before && !same) session.value = { ...current(), vessel };
}

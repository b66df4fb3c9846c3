import type { Ship } from "../../lashing-core/model/ship.ts";
import { ENOUGH_PROBLEMS } from "../files/bounded.ts";
import { digestOf, quickDigestOf } from "../files/digest.ts";
import { expectFormat, type Problem, parseJson, problemsError, schemaProblems } from "../files/json.ts";
import { decodeText } from "../files/text.ts";
import { coverGapProblems } from "./cover-problems.ts";
import { PACK_FORMAT, type Pack, type PackFile, packSchema } from "./pack-schema.ts";
import { resolveShip } from "./resolve-ship.ts";
import { confirmedNatively, refuseBrokenSeal } from "./seal.ts";

export interface LoadedPack {
  /** As written. This is what is stored and sealed. */
  file: PackFile;
  /** Of the file: any changed value gives another. */
  digest: string;
  pack: Pack;
  ship: Ship;
}

/** Everything that is wrong with a pack, each with its place, or else the pack ready for use. */
export function inspectPack(value: unknown): { loaded?: LoadedPack; problems: Problem[] } {
  const { pack, ship, problems } = resolved(value);
  if (pack && ship) problems.push(...laterProblems(pack, ship));
  return pack && ship && problems.length === 0
    ? { loaded: { file: value as PackFile, digest: digestOf(value), pack, ship }, problems }
    : { problems };
}

/** What earlier versions accepted. Ship data that are signed or stored with it still open, and the stacks concerned get no pass. */
function laterProblems(pack: Pack, ship: Ship): Problem[] {
  return pack.seal ? [] : coverGapProblems(pack, ship);
}

/** There is a ship only if there is no problem. */
function resolved(value: unknown): { pack?: Pack; ship?: Ship; problems: Problem[] } {
  const { data: pack, problems } = schemaProblems(packSchema, value);
  const ship = pack && resolveShip(pack, problems);
  return { pack, ship: problems.length === 0 ? ship : undefined, problems };
}

/** A valid pack whose signature has not been looked at. A check may start on it, but nothing may be shown before `proved`. */
export type UnprovedPack = Omit<LoadedPack, "digest">;

export function unprovedPack(value: unknown): UnprovedPack {
  expectFormat("ship data file", PACK_FORMAT, value);
  const { pack, ship, problems } = resolved(value);
  if (pack && ship) return { file: value as PackFile, pack, ship };
  // Checking the signature reads all of a pack, so one that is far out of shape is refused without it.
  if (pack || (problems.length < ENOUGH_PROBLEMS && !problems.some(({ pastLimit }) => pastLimit)))
    refuseBrokenSeal(value);
  throw problemsError("ship data file", value, problems);
}

/** They are most of a file, and only the verification needs them. */
export function withoutTestConditions(file: unknown): object {
  return { ...(file as object), testConditions: [] };
}

/** Like `unprovedPack`, for a file whose ship has been laid out without its test conditions. */
export function unprovedPackOf(ship: Ship, file: unknown): UnprovedPack {
  const { data: pack, problems } = schemaProblems(packSchema, file);
  return pack && problems.length === 0 ? { file: file as PackFile, pack, ship } : unprovedPack(file);
}

/** Only this and `loadStoredPack` give a pack its digest, so none with a broken signature can be used. */
export async function proved(unproved: UnprovedPack): Promise<LoadedPack> {
  const { file, pack } = unproved;
  if (pack.seal && !(await confirmedNatively(file))) refuseBrokenSeal(file);
  return { ...unproved, digest: await quickDigestOf(file) };
}

export function loadPack(value: unknown): LoadedPack {
  const loaded = loadStoredPack(value);
  const problems = laterProblems(loaded.pack, loaded.ship);
  if (problems.length > 0) throw problemsError("ship data file", value, problems);
  return loaded;
}

/** For ship data that are installed already. */
export function loadStoredPack(value: unknown): LoadedPack {
  const unproved = unprovedPack(value);
  refuseBrokenSeal(value);
  return { ...unproved, digest: digestOf(value) };
}

export function readPack(bytes: Uint8Array): LoadedPack {
  return loadPack(parseJson(decodeText(bytes)));
}

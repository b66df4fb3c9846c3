import type { Ship } from "../../lashing-core/model/ship.ts";
import { ENOUGH_PROBLEMS } from "../files/bounded.ts";
import { digestOf } from "../files/digest.ts";
import { expectFormat, type Problem, parseJson, problemsError, schemaProblems } from "../files/json.ts";
import { decodeText } from "../files/text.ts";
import { PACK_FORMAT, type Pack, type PackFile, packSchema } from "./pack-schema.ts";
import { resolveShip } from "./resolve-ship.ts";
import { refuseBrokenSeal } from "./seal.ts";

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
  return resolved(value, schemaProblems(packSchema, value));
}

function resolved(
  value: unknown,
  { data: pack, problems }: { data?: Pack; problems: Problem[] },
): { loaded?: LoadedPack; problems: Problem[] } {
  if (!pack) return { problems };
  const ship = resolveShip(pack, problems);
  return problems.length > 0
    ? { problems }
    : { loaded: { file: value as PackFile, digest: digestOf(value), pack, ship }, problems };
}

/** Every pack comes in this way, so none with a broken seal can be used. */
export function loadPack(value: unknown): LoadedPack {
  expectFormat("ship data file", PACK_FORMAT, value);
  const form = schemaProblems(packSchema, value);
  // Checking the signature reads all of a pack, so one that is far out of shape is refused without it.
  if (form.problems.length < ENOUGH_PROBLEMS && !form.problems.some(({ pastLimit }) => pastLimit))
    refuseBrokenSeal(value);
  const { loaded, problems } = resolved(value, form);
  if (!loaded) throw problemsError("ship data file", value, problems);
  return loaded;
}

export function readPack(bytes: Uint8Array): LoadedPack {
  return loadPack(parseJson(decodeText(bytes)));
}

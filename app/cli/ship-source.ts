import type { DemoName } from "../../ship-data/demo/demo-names.ts";
import { memberOf, parseJson } from "../../ship-data/files/json.ts";
import { decodeText } from "../../ship-data/files/text.ts";
import { loadPack, type UnprovedPack, unprovedPack } from "../../ship-data/pack/load-pack.ts";
import { confirmedNatively, refuseBrokenSeal } from "../../ship-data/pack/seal.ts";
import { demoFile } from "./open-demo.ts";

/** A file is read once and its bytes are handed on, so that the data which are verified are those which are used. */
export type ShipSource = DemoName | Uint8Array;

export async function contentOf(source: ShipSource): Promise<unknown> {
  return typeof source === "string" ? demoFile(source) : parseJson(decodeText(source));
}

/** Refuses what `loadPack` does, but checks a signature by Node's own cryptography, and makes no digest. */
export async function loadShip(source: ShipSource): Promise<UnprovedPack> {
  const file = await contentOf(source);
  if (memberOf(file, "seal") === undefined) return loadPack(file);
  const loaded = unprovedPack(file);
  if (!(await confirmedNatively(loaded.file))) refuseBrokenSeal(file);
  return loaded;
}

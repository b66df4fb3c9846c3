import type { DemoName } from "../../ship-data/demo/demo-names.ts";
import { parseJson } from "../../ship-data/files/json.ts";
import { decodeText } from "../../ship-data/files/text.ts";
import { demoFile } from "./open-demo.ts";

/** A file is read once and its bytes are handed on, so that the data which are verified are those which are used. */
export type ShipSource = DemoName | Uint8Array;

export async function contentOf(source: ShipSource): Promise<unknown> {
  return typeof source === "string" ? demoFile(source) : parseJson(decodeText(source));
}

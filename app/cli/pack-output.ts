import { refuseUnreadable } from "../../ship-data/files/json-size.ts";
import { readableJson } from "../../ship-data/files/json-text.ts";
import type { PackFile } from "../../ship-data/pack/pack-schema.ts";
import type { Output } from "./outputs.ts";

export function packOutput(path: string, file: PackFile): Output {
  const content = `${readableJson(file)}\n`;
  refuseUnreadable("ship data file", content);
  return { flag: "--out", path, kind: "pack", content };
}

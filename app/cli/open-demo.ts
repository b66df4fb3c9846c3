import type { DemoName } from "../../ship-data/demo/demo-names.ts";
import { type LoadedPack, loadPack } from "../../ship-data/pack/load-pack.ts";

const FILES = import.meta.glob<unknown>("../../ship-data/demo/*.pack.json", { import: "default" });

/** This ship's file alone. All five would add to the start of every command. */
export function demoFile(name: DemoName): Promise<unknown> {
  return FILES[`../../ship-data/demo/${name}.pack.json`]();
}

export async function openDemo(name: DemoName): Promise<LoadedPack> {
  return loadPack(await demoFile(name));
}

import type { Condition } from "../../lashing-core/model/condition.ts";
import type { Ship } from "../../lashing-core/model/ship.ts";
import { type LoadedPack, loadPack } from "../pack/load-pack.ts";
import type { PackFile } from "../pack/pack-schema.ts";
import feeder from "./demo-feeder.pack.json" with { type: "json" };
import midsize from "./demo-midsize.pack.json" with { type: "json" };
import multipurpose from "./demo-multipurpose.pack.json" with { type: "json" };
import type { DemoName } from "./demo-names.ts";
import panamax from "./demo-panamax.pack.json" with { type: "json" };
import { DEMO_RECIPES } from "./demo-recipes.ts";
import ultra from "./demo-ultra.pack.json" with { type: "json" };
import { fullStow } from "./full-stow.ts";

const PACKS: Record<DemoName, unknown> = {
  "demo-feeder": feeder,
  "demo-midsize": midsize,
  "demo-ultra": ultra,
  "demo-panamax": panamax,
  "demo-multipurpose": multipurpose,
};

export function demoPackFile(name: DemoName): PackFile {
  return PACKS[name] as PackFile;
}

export function demoPack(name: DemoName): LoadedPack {
  return loadPack(PACKS[name]);
}

/** A full stow with a few exceeded stacks, the same on every call. */
export function demoCondition(name: DemoName, ship: Ship = demoPack(name).ship): Condition {
  return fullStow(ship, DEMO_RECIPES[name]);
}

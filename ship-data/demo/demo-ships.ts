import type { Condition } from "../../lashing-core/model/condition.ts";
import type { Ship } from "../../lashing-core/model/ship.ts";
import { type LoadedPack, loadPack } from "../pack/load-pack.ts";
import type { PackFile } from "../pack/pack-schema.ts";
import feeder from "./demo-feeder.pack.json" with { type: "json" };
import midsize from "./demo-midsize.pack.json" with { type: "json" };
import panamax from "./demo-panamax.pack.json" with { type: "json" };
import ultra from "./demo-ultra.pack.json" with { type: "json" };
import { fullStow, type StowRecipe } from "./full-stow.ts";

export const DEMO_NAMES = ["demo-feeder", "demo-midsize", "demo-ultra", "demo-panamax"] as const;
export type DemoName = (typeof DEMO_NAMES)[number];

const PACKS: Record<DemoName, unknown> = {
  "demo-feeder": feeder,
  "demo-midsize": midsize,
  "demo-ultra": ultra,
  "demo-panamax": panamax,
};

const DEMO_RECIPES: Record<DemoName, StowRecipe> = {
  "demo-feeder": {
    inputs: { title: "Departure Rotterdam", voyage: "041N", gmM: 1.1, draughtM: 9.5, speedKn: 18 },
    ports: ["NLRTM", "SEGOT", "DKAAR", "PLGDY"],
    bottomMassT: 26,
    ladenTiers: 3.2,
    deckTiers: 5,
    stepDown: [1],
    twentiesBay: 10,
    misloaded: [
      [14, 3],
      [22, 8],
      [30, 0],
    ],
  },
  "demo-midsize": {
    inputs: { title: "Departure Busan", voyage: "112E", gmM: 1.8, draughtM: 13.5, speedKn: 21 },
    ports: ["KRPUS", "CAVAN", "USSEA", "USOAK", "USLAX"],
    bottomMassT: 29,
    ladenTiers: 5,
    deckTiers: 7,
    stepDown: [2, 1],
    twentiesBay: 10,
    misloaded: [
      [18, 5],
      [34, 12],
      [46, 1],
      [66, 8],
    ],
  },
  "demo-ultra": {
    inputs: { title: "Departure Singapore", voyage: "208W", gmM: 2.8, draughtM: 15.8, speedKn: 20 },
    ports: ["SGSIN", "ESALG", "NLRTM", "DEHAM", "BEANR"],
    bottomMassT: 27,
    ladenTiers: 7,
    deckTiers: 11,
    stepDown: [3, 2, 1],
    misloaded: [
      [22, 7],
      [38, 14],
      [50, 2],
      [62, 19],
      [82, 10],
    ],
  },
  "demo-panamax": {
    inputs: {
      title: "Departure Busan for Rotterdam",
      voyage: "027W",
      gmM: 1.1,
      draughtM: 12,
      speedKn: 22,
      seaArea: "asia-europe",
    },
    ports: ["KRPUS", "SGSIN", "GRPIR", "ESVLC", "NLRTM"],
    bottomMassT: 27,
    ladenTiers: 4,
    deckTiers: 6,
    stepDown: [1],
    twentiesBay: 10,
    misloaded: [
      [18, 3],
      [30, 8],
      [42, 1],
      [62, 6],
    ],
  },
};

export function isDemoName(name: string): name is DemoName {
  return DEMO_NAMES.some((demo) => demo === name);
}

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

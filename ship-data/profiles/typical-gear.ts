import type { PackFile } from "../pack/pack-schema.ts";
import typical from "./typical-gear.json";

/** Up to Panamax breadth, ships mostly lash from the hatch covers. */
const BRIDGES_FROM_BREADTH_M = 33;

export const LOCK_HEIGHTS_M = { deck: 0.03, hold: 0.013 };

/** Illustrative gear, eyes and patterns for a ship of this breadth. */
export function typicalGear(breadthM: number): Pick<PackFile, "gear" | "eyeSets" | "patterns" | "layouts"> {
  const eyes = breadthM >= BRIDGES_FROM_BREADTH_M ? "bridge" : "hatch";
  return {
    ...(structuredClone(typical[eyes]) as Pick<PackFile, "gear" | "eyeSets" | "patterns">),
    layouts: {
      deck: { lock: "twistlock", foundation: "deck-socket", eyes: { fore: eyes, aft: eyes }, pattern: "paired" },
      hold: { lock: "cone", foundation: "tank-top" },
    },
  };
}

import { demoPackFile } from "../demo/demo-ships.ts";
import type { PackFile } from "../pack/pack-schema.ts";

/** Up to Panamax breadth, ships mostly lash from the hatch covers. */
const BRIDGES_FROM_BREADTH_M = 33;

export const LOCK_HEIGHTS_M = { deck: 0.03, hold: 0.013 };

/** The gear, eyes and patterns of the demo ship of that size, without its stock. */
export function typicalGear(breadthM: number): Pick<PackFile, "gear" | "eyeSets" | "patterns" | "layouts"> {
  const bridges = breadthM >= BRIDGES_FROM_BREADTH_M;
  const { gear, eyeSets, patterns } = demoPackFile(bridges ? "demo-midsize" : "demo-feeder");
  const eyes = bridges ? "bridge" : "hatch";
  return {
    ...JSON.parse(JSON.stringify({ gear, eyeSets, patterns }, (key, value) => (key === "stock" ? undefined : value))),
    layouts: {
      deck: { lock: "twistlock", foundation: "deck-socket", eyes: { fore: eyes, aft: eyes }, pattern: "paired" },
      hold: { lock: "cone", foundation: "tank-top" },
    },
  };
}

import { LEVELS } from "../../lashing-core/case/position.ts";
import type { PackFile } from "../pack/pack-schema.ts";
import { type DraftOptions, draftPack, typicalDepthM } from "./draft-pack.ts";
import type { ProfileSection, ProfileStack } from "./profile.ts";

export interface Counts {
  /** Of 40' bays. */
  bays?: number;
  deckRows?: number;
  deckTiers?: number;
  holdTiers?: number;
}

function typicalCounts(lengthM: number, breadthM: number): Required<Counts> {
  return {
    bays: Math.max(1, Math.floor((0.86 * lengthM) / 14.4)),
    deckRows: Math.max(1, Math.floor((breadthM + 0.1) / 2.5)),
    deckTiers: Math.max(2, Math.round(breadthM / 5.3)),
    holdTiers: Math.max(1, Math.floor(typicalDepthM(breadthM) / 2.75)),
  };
}

/** A box-shaped ship to start from, where there is no profile. */
export function estimatedPack(options: DraftOptions, counts: Counts = {}): PackFile {
  const typical = typicalCounts(options.lengthM, options.breadthM);
  const {
    bays = typical.bays,
    deckRows = typical.deckRows,
    deckTiers = typical.deckTiers,
    holdTiers = typical.holdTiers,
  } = counts;
  const sections = Array.from({ length: 2 * bays }, (_, half) =>
    LEVELS.map((level): ProfileSection => {
      const onDeck = level === "deck";
      const rows = onDeck ? deckRows : Math.max(0, deckRows - 2);
      const cells = Array.from(
        { length: onDeck ? deckTiers : holdTiers },
        (_tier, index): ProfileStack["cells"][number] => [
          (onDeck ? 82 : 2) + 2 * index,
          onDeck && index >= 2 ? [20, 40, 45] : [20, 40],
        ],
      );
      const floorZM = onDeck ? Math.max(typicalDepthM(options.breadthM) + 2.6, 2 + 2.91 * holdTiers + 0.9) : 2;
      const stacks = Array.from({ length: cells.length > 0 ? rows : 0 }, (_row, index) => ({
        row: index + 1 - (deckRows % 2),
        floorZM,
        xM: {},
        massLimitsT: {},
        cells,
      }));
      return { bay: 2 * half + 1, level, pairedWith: half % 2 === 0 ? "aft" : "fore", athwartships: false, stacks };
    }),
  );
  return draftPack({ floorsFromTiers: false, sections: sections.flat(), lids: [] }, options, ["layout"]);
}

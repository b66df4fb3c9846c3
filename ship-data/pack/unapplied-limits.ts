import type { Level } from "../../lashing-core/case/position.ts";
import type { Finding } from "../../lashing-core/messages/finding.ts";
import { finding } from "../../lashing-core/messages/finding.ts";
import type { Bay } from "../../lashing-core/model/ship.ts";
import { bayNumbers } from "../../lashing-core/model/ship.ts";
import type { Pack } from "./pack-schema.ts";
import { mergeSection } from "./resolve-section.ts";
import type { Section } from "./section-schema.ts";

/** Limits that the format accepts at a place where no check reads them. */
export function unappliedLimits(pack: Pack, bays: readonly Bay[]): Finding[] {
  const sectionsOf = (level: Level, { number }: Bay): Section[] => {
    const section = pack.bays.find(({ bay }) => bay === number)?.[level];
    return section ? [mergeSection(pack, section)] : [];
  };
  const statesGuideTop = (section: Section): boolean =>
    [section, ...(section.except ?? [])].some(({ guidesTopZM }) => guidesTopZM !== undefined);
  const stray: Record<string, (bay: Bay) => boolean> = {
    "the load limit of a hatch cover, given for the hold and not the deck": (bay) =>
      sectionsOf("hold", bay).some(({ hatchCovers }) => hatchCovers?.some(({ maxLoadT }) => maxLoadT)),
    "the top of the guides, given for a hold": (bay) => sectionsOf("hold", bay).some(statesGuideTop),
    "the top of the guides, given for a deck without guides": (bay) =>
      sectionsOf("deck", bay).some(statesGuideTop) && !bay.slots.deck.some(({ guided }) => guided),
  };
  return Object.entries(stray).flatMap(([limit, isStray]) => {
    const found = bayNumbers(bays.filter(isStray));
    return found ? [finding("limit-not-applied", { limit, bays: found })] : [];
  });
}

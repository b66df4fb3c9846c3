import { FRAME_NAMES } from "../lashing-core/case/position.ts";
import type { StackResult } from "../lashing-core/condition/stack-result.ts";
import type { Ship, Slot } from "../lashing-core/model/ship.ts";

/** A way to stow that needs a test of its own, where a ship has it. */
export interface Arrangement {
  what: string;
  has(slot: Slot): boolean;
  /** Whether a calculated stack in such a slot shows it. Any does, unless this is given. */
  shownBy?(stack: StackResult): boolean;
}

export function arrangementsOf({ gear, bays }: Ship): Arrangement[] {
  return [
    { what: "a stack in a hold without guides", has: ({ level, guided }) => level === "hold" && !guided },
    { what: "a stack in cell guides on deck", has: ({ level, guided }) => level === "deck" && guided },
    { what: "an athwartship stack", has: ({ athwartships }) => athwartships },
    { what: "a stack on bearers", has: ({ lineLoad }) => lineLoad !== undefined },
    {
      what: "a stack on a hatch cover with a load limit",
      has: ({ level, bayIndex, yM }) =>
        level === "deck" &&
        bays[bayIndex].hatchCovers.some(
          ({ maxLoadT, portYM, starboardYM }) => maxLoadT && yM < portYM && yM > starboardYM,
        ),
    },
    {
      what: "a rod from a bridge platform with a load limit",
      has: ({ eyeSets }) => FRAME_NAMES.some((end) => eyeSets[end]?.platformLimitsKn),
      shownBy: ({ input }) => input?.inBlock?.block.platforms !== undefined,
    },
    ...gear.links.map(
      ({ id, name }): Arrangement => ({
        what: `a block with the link "${name}"`,
        has: ({ linkKinds }) => linkKinds.includes(id),
        shownBy: ({ links }) => links.some((link) => link.gear.id === id),
      }),
    ),
  ];
}

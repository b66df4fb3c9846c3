import { groupBy } from "../../../lashing-core/base/group-by.ts";
import { FRAME_NAMES, LEVELS, twoDigits } from "../../../lashing-core/case/position.ts";
import type { Bay } from "../../../lashing-core/model/ship.ts";
import { fixed, type Table, tableOf } from "./table.ts";

function limitsOf({ hatchCovers, slots }: Bay): [what: string, limit: string][] {
  const covers = hatchCovers.flatMap(({ portYM, starboardYM, maxLoadT }): [string, string][] =>
    maxLoadT ? [[`Hatch cover from y ${fixed(portYM, 2)} to ${fixed(starboardYM, 2)} m`, `${maxLoadT} t`]] : [],
  );
  const ofSlots = LEVELS.flatMap((level) => slots[level]).flatMap(({ eyeSets, lineLoad, level }) => [
    ...FRAME_NAMES.flatMap(
      (end) =>
        eyeSets[end]?.platformLimitsKn?.map((limitKn, index): [string, string] => [
          `Bridge platform ${index + 1}, ${end}, transverse`,
          `${limitKn} kN`,
        ]) ?? [],
    ),
    ...(lineLoad ? [[`Line load, ${level}`, `${lineLoad.limitKnM} kN/m`] as [string, string]] : []),
  ]);
  return [...covers, ...ofSlots];
}

/** The limits that few ships have. Bays that are alike share a line, and a ship without any has no rows. */
export function structureLimitsTable(bays: readonly Bay[]): Table {
  const all = bays.flatMap((bay) => limitsOf(bay).map((cells) => ({ bay: twoDigits(bay.number), cells })));
  return tableOf(
    "Permissible loads on hatch covers, bridges and bearers",
    ["Where", ">Limit", "Bays"],
    [...groupBy(all, ({ cells }) => cells.join()).values()].map((alike) => [
      ...alike[0].cells,
      [...new Set(alike.map(({ bay }) => bay))].join(" "),
    ]),
  );
}

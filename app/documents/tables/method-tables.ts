import type { Ship } from "../../../lashing-core/model/ship.ts";
import { ruleSetOf } from "../../../lashing-core/rules/rule-sets.ts";
import { memberOf } from "../../../ship-data/files/json.ts";
import { metres } from "../drawing/dimensions.ts";
import { reeferPlaces } from "./slot-tables.ts";
import { type Table, tableOf } from "./table.ts";

// The signed values that only the securing plan data print.

export function furtherValuesTable(ship: Ship): Table {
  const { shelterGapsM, rackingStiffness: racking } = ship;
  return tableOf(
    "Further values",
    ["", ""],
    [
      ["Class notation", ship.notation],
      ["Between corner castings, transverse", `${metres(ship.cornerSpacingM)} m`],
      ["Widest gap that shelters a side, an end", `${shelterGapsM.side} m, ${shelterGapsM.end} m`],
      ["Racking stiffness: door end, closed end", racking ? `${racking.door}, ${racking.wall} kN/mm` : "The rule's"],
      ["Open types permitted as 20' in 40' guides", ship.openTypesInGuides.join(", ") || "None"],
      ["Reefer places", ship.hasReeferPlugs ? `${reeferPlaces(ship.slots)}` : "Not given"],
    ],
  );
}

export function seaAreasTable({ seaAreas: [, ...declared] }: Ship): Table {
  const keys = ["a0", "a1", "e1", "a2", "e2", "lcM"] as const;
  return tableOf(
    "Wave coefficients of the sea areas",
    ["Sea area", ">A0", ">A1", ">e1", ">A2", ">e2", ">Lc m"],
    declared.filter(({ route }) => !route).map(({ name, waves }) => [name, ...keys.map((key) => `${waves[key]}`)]),
  );
}

export function deckhousesTable({ deckhouses }: Ship): Table {
  return tableOf(
    "Deckhouses",
    ["Name", ">Aft x m", ">Fore x m", ">Port y m", ">Starboard y m", ">Top z m"],
    deckhouses.map(({ name, aftXM, foreXM, portYM, starboardYM, topZM }) => [
      name,
      ...[aftXM, foreXM, portYM, starboardYM, topZM].map(metres),
    ]),
  );
}

const COMPONENTS = { aY: "Transverse", aX: "Longitudinal", aZ: "Vertical" };
const PLACES_ACROSS_PAGE = 16;

/** The ship's own tables of accelerations, if its rule takes them. */
export function accelerationTables({ rule }: Ship): Table[] {
  if (!("tables" in ruleSetOf(rule?.id).settings)) return [];
  const listAt = <Item>(source: unknown, key: string): Item[] => memberOf(source, key) as Item[];
  const [xM, zM] = [listAt<number>(rule, "xM"), listAt<number>(rule, "zM")];
  const sheets = listAt<Record<string, number | undefined>>(rule, "tables");
  const nameOf = ({ gmM, draughtM }: (typeof sheets)[number]): string => `GM ${gmM} m, draught ${draughtM} m`;
  const starts = [...xM.keys()].filter((index) => index % PLACES_ACROSS_PAGE === 0);
  const grids = sheets.flatMap((sheet) =>
    Object.entries(COMPONENTS).flatMap(([key, name]) =>
      starts.map((start) => {
        const part = (values: number[]): string[] => values.slice(start, start + PLACES_ACROSS_PAGE).map(String);
        return tableOf(
          `${name} acceleration in m/s² at ${nameOf(sheet)}${start > 0 ? `, from x ${xM[start]} m` : ""}`,
          ["Height", ...part(xM).map((place) => `>x ${place} m`)],
          listAt<number[]>(sheet, key).map((values, row) => [`z ${zM[row]} m`, ...part(values)]),
        );
      }),
    ),
  );
  const angles = sheets.map((sheet) => [nameOf(sheet), `${sheet.rollDeg ?? "–"}`, `${sheet.pitchDeg ?? "–"}`]);
  return [tableOf("The ship's own accelerations", ["Table", ">Roll °", ">Pitch °"], angles), ...grids];
}

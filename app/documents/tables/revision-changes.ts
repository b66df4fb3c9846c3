import { groupBy } from "../../../lashing-core/base/group-by.ts";
import { twoDigits } from "../../../lashing-core/case/position.ts";
import type { Ship } from "../../../lashing-core/model/ship.ts";
import { InputError } from "../../../ship-data/files/input-error.ts";
import { parseJson } from "../../../ship-data/files/json.ts";
import { unprovedPack } from "../../../ship-data/pack/load-pack.ts";
import { metres } from "../drawing/dimensions.ts";
import { eyeSetTables, eyeSetTitle, patternTables } from "./lashing-tables.ts";
import { accelerationTables, deckhousesTable, furtherValuesTable, seaAreasTable } from "./method-tables.ts";
import { containerLimitsTable, gearTable, particularsTable, REVISION_ROW, stockTable } from "./ship-tables.ts";
import {
  bayPlacesTable,
  COVER_HEADINGS,
  coverLines,
  fittingColumns,
  limitColumns,
  rowRanges,
  type SlotColumn,
  STOWAGE_COLUMNS,
  slotCell,
} from "./slot-tables.ts";
import { headingText, type Table, tableOf } from "./table.ts";

// Two revisions are compared by what their pages print, so the changes come in the words of those pages.

/** One line of a table, or one slot. */
interface Line {
  place: string;
  slot?: { bay: number; row: number };
  values: Map<string, string>;
}

interface Change extends Omit<Line, "values"> {
  cells: [what: string, before: string, after: string];
}

const ABSENT = "–";

function printedTables(ship: Ship): Table[] {
  const under = (name: string, tables: Table[]): Table[] =>
    tables.map((table) => ({ ...table, title: `${name}. ${table.title}` }));
  return [
    ...[
      particularsTable,
      furtherValuesTable,
      containerLimitsTable,
      gearTable,
      stockTable,
      seaAreasTable,
      deckhousesTable,
    ].map((table) => table(ship)),
    ...accelerationTables(ship),
    ...ship.eyeSets.flatMap((set) => under(eyeSetTitle(set), eyeSetTables(set))),
    tableOf(
      "Lashing patterns",
      ["", "Rods and links"],
      ship.patterns.map(({ name, rods, links = [] }) => [name, `${rods.length + links.length}`]),
    ),
    ...ship.patterns.flatMap((pattern) => under(`Pattern: ${pattern.name}`, patternTables(ship, pattern))),
    bayPlacesTable(ship.bays),
    ...ship.bays.map((bay) => tableOf(`Hatch covers of bay ${twoDigits(bay.number)}`, COVER_HEADINGS, coverLines(bay))),
  ];
}

function linesOf(ship: Ship): Map<string, Line> {
  const lines = new Map<string, Line>();
  const list = (key: string, line: Line): unknown =>
    // Two fittings may have one name.
    lines.has(key) ? list(`${key}+`, line) : lines.set(key, line);
  for (const { title, headings, rows } of printedTables(ship))
    for (const [name, ...cells] of rows.map((row) => row.cells)) {
      const values = new Map(cells.map((cell, index) => [headingText(headings[index + 1]), cell]));
      if (name !== REVISION_ROW) list(`${title}: ${name}`, { place: `${title}: ${name}`, values });
    }
  const place: SlotColumn = ["Centre y m", ({ yM }) => metres(yM)];
  const columns = [place, ...limitColumns(ship), ...fittingColumns(ship), ...STOWAGE_COLUMNS];
  for (const slot of ship.slots) {
    const values = new Map(columns.map((column) => [headingText(column[0]), slotCell(slot, column)]));
    list(`${slot.level} ${slot.bay} ${slot.row}`, { place: slot.level, slot, values });
  }
  return lines;
}

function changesOf(before: Line | undefined, after: Line | undefined): Change[] {
  if (before && after)
    return [...new Set([...before.values.keys(), ...after.values.keys()])].flatMap((what): Change[] => {
      const [old, now] = [before, after].map(({ values }) => values.get(what) ?? ABSENT);
      return old === now ? [] : [{ ...after, cells: [what, old, now] }];
    });
  const whole = (line: Line | undefined): string =>
    line ? (line.slot ? "a slot" : [...line.values.values()].filter(Boolean).join("; ")) : ABSENT;
  const line = before ?? after;
  return line ? [{ ...line, cells: [after ? "New" : "Removed", whole(before), whole(after)] }] : [];
}

/** The same change in many slots is one line for each set of rows. */
function placesOf(alike: readonly Change[]): string[] {
  const slots = alike.flatMap(({ slot }) => slot ?? []);
  if (slots.length === 0) return [alike[0].place];
  const bays = [...groupBy(slots, ({ bay }) => twoDigits(bay))].map(([bay, own]) => ({
    bay,
    rows: rowRanges(own.map(({ row }) => row)),
  }));
  return [...groupBy(bays, ({ rows }) => rows)].map(
    ([rows, same]) => `Bay ${same.map(({ bay }) => bay).join(", ")}, ${alike[0].place}, row ${rows}`,
  );
}

export function changedValues(before: Ship, after: Ship): string[][] {
  const [old, now] = [linesOf(before), linesOf(after)];
  const changes = [...new Set([...now.keys(), ...old.keys()])].flatMap((key) => changesOf(old.get(key), now.get(key)));
  return [...groupBy(changes, ({ place, cells }) => JSON.stringify([place, cells])).values()].flatMap((alike) =>
    placesOf(alike).map((place) => [place, ...alike[0].cells]),
  );
}

/** Undefined for ship data that do not know the revision before them. */
export function revisionChangesTable(ship: Ship): Table | undefined {
  const { previous } = ship;
  if (!previous) return undefined;
  const title = `Changes since revision ${previous.number} (checksum ${previous.checksum})`;
  try {
    const rows = changedValues(unprovedPack(parseJson(previous.data)).ship, ship);
    return rows.length > 0
      ? tableOf(title, ["Where", "What", "Before", "Now"], rows)
      : tableOf(title, [""], [["No value of the ship has changed."]]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return tableOf(title, [""], [["The copy of that revision cannot be read, so the changes are not known."]]);
  }
}

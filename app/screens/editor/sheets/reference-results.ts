import { quoted } from "../../../../lashing-core/messages/wording.ts";
import type { StoredResults } from "../../../../ship-data/pack/test-condition-schema.ts";
import type { ReadOut, StackReadOuts } from "../../../../test-conditions/readings.ts";
import { placeWords, quantityName, stackWords } from "../../../documents/tables/read-out-names.ts";
import { plain } from "../values.ts";
import { atCell, decimalMarkOf, readFigure, readTable } from "./cells.ts";

// Another program's results for a test condition, as a table in the words of the verification report.

export const RESULT_HEADINGS: string[] = ["Stack", "Place", "Quantity", "Unit", "Value", "Limit"];
const OPTIONAL = ["Unit", "Limit"];
const MAX_ROWS = 100_000;

type Points = ReadonlyMap<string, StackReadOuts>;

/** Every read-out point, with the values stored for it. Stackfast's own are left out: they would prove nothing. */
export function resultCells(points: Points, stored: StoredResults = {}): (string | number)[][] {
  const rows = [...points].flatMap(([id, { readOuts }]) =>
    readOuts.map(({ place, quantity, unit }) => {
      const [value = "", limit = ""] = [stored[id]?.readings[place]?.[quantity] ?? []].flat();
      return [stackWords(id), placeWords(place), quantityName(quantity), unit, value, limit];
    }),
  );
  return [RESULT_HEADINGS, ...rows];
}

/** "Bay 02 row 04 deck" and "2-4-deck" are one name. */
function keyOf(name: string): string {
  return plain(name)
    .replace(/\b(bay|row)\b|[,/]/g, " ")
    .replace(/\bstbd\b/, "starboard")
    .replace(/\b0+(?=\d)/g, "")
    .replace(/ +/g, " ")
    .trim();
}

function among<Item>(items: readonly Item[], namesOf: (item: Item) => string[], cell: string, what: string): Item[] {
  const key = keyOf(cell);
  const found = items.filter((item) => namesOf(item).includes(key));
  if (found.length === 0) throw new RangeError(cell ? `${quoted(cell)} is no ${what}` : "it is empty");
  return found;
}

/** A row without a value is passed over. Throws a RangeError that names the row and column. */
export function readResults(text: string, points: Points): StoredResults {
  const { columns, rows } = readTable(text, RESULT_HEADINGS, MAX_ROWS);
  const lacking = RESULT_HEADINGS.find((heading, index) => columns[index] < 0 && !OPTIONAL.includes(heading));
  if (lacking) throw new RangeError(`The paste has no column ${quoted(lacking)}.`);
  const mark = decimalMarkOf(rows);
  const keys = new Map<string, string[]>();
  const names = (kind: string, id: string, words: (id: string) => string): string[] =>
    keys.get(kind + id) ?? (keys.set(kind + id, [keyOf(words(id)), keyOf(id)]).get(kind + id) as string[]);
  const stacks = new Map(
    [...points].flatMap((stack) => names("stack", stack[0], stackWords).map((key) => [key, stack])),
  );
  const stored: StoredResults = {};
  // An empty stack or place goes with the one above it, as under merged cells.
  const above = ["", ""];
  for (const row of rows) {
    const read = <Value>(index: number, how: (cell: string) => Value): Value =>
      atCell(row, columns[index], RESULT_HEADINGS[index], (cell) => how(cell || (above[index] ?? "")));
    for (const index of above.keys()) above[index] = row.cells[columns[index]] || above[index];
    if (!row.cells[columns[4]]) continue;
    const [id, { readOuts }] = read(0, (cell) => {
      const stack = stacks.get(keyOf(cell));
      if (!stack) throw new RangeError(cell ? `${quoted(cell)} is no stack of this test condition` : "it is empty");
      return stack;
    });
    const here = read(1, (cell) =>
      among(readOuts, ({ place }) => names("place", place, placeWords), cell, `place of ${stackWords(id)}`),
    );
    const { place, quantity, unit } = read(2, (cell): ReadOut => {
      const [point] = among(
        here,
        (each) => names("quantity", each.quantity, quantityName),
        cell,
        "quantity at that place",
      );
      if (stored[id]?.readings[point.place]?.[point.quantity] !== undefined)
        throw new RangeError("this point has a value in an earlier row");
      return point;
    });
    read(3, (cell) => {
      if (
        cell &&
        plain(cell)
          .replace(/^deg(rees)?$/, "°")
          .replace("^", "") !== plain(unit)
      )
        throw new RangeError(`the value must be in ${unit}, not in ${quoted(cell)}`);
    });
    // Three decimals are usual in results, and a misread figure fails the comparison.
    const figure = (cell: string): number => readFigure(cell, { mark, unit, mayBeLarge: mark !== undefined });
    const [value, limit] = [read(4, figure), read(5, (cell) => (cell ? figure(cell) : undefined))];
    stored[id] ??= { readings: {} };
    stored[id].readings[place] ??= {};
    stored[id].readings[place][quantity] = limit === undefined ? value : [value, limit];
  }
  if (Object.keys(stored).length === 0) throw new RangeError('No row has a figure under "Value".');
  return stored;
}

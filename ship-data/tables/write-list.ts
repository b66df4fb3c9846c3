import type { Condition, Container } from "../../lashing-core/model/condition.ts";
import { containerType } from "../../lashing-core/model/container-type.ts";
import { refuseIncomplete } from "../condition/export-guard.ts";
import { type CsvCell, type DecimalMark, writeCsv } from "../files/csv.ts";
import { roundTo } from "../files/text.ts";
import { OWN_HEADINGS } from "./codes.ts";
import { NO_NUMBER } from "./read-row.ts";

const kilograms = (massT: number | null): number | null => (massT === null ? null : roundTo(1000 * massT, 3));

/** Each heading is one that the reader knows, so that the list reads back as it was. */
const COLUMNS: [heading: string, cell: (container: Container) => CsvCell][] = [
  ["Bay", ({ bay }) => bay],
  ["Row", ({ row }) => row],
  ["Tier", ({ tier }) => tier],
  ["Container", ({ number }) => number],
  [OWN_HEADINGS.code, ({ sizeType }) => sizeType],
  ["Gross mass kg", ({ massT }) => kilograms(massT)],
  ["VGM kg", ({ massT, massVerified }) => (massVerified ? kilograms(massT) : null)],
  ["Status", ({ status }) => status],
  ["POL", ({ loadPort }) => loadPort],
  ["POD", ({ dischargePort }) => dischargePort],
  ["Carrier", ({ carrier }) => carrier],
  ["Temperature C", ({ temperatureC }) => temperatureC],
  ["IMDG class", ({ dangerousGoods }) => dangerousGoods?.map(({ imdgClass }) => imdgClass || "?").join(" / ")],
  ["UN number", ({ dangerousGoods }) => dangerousGoods?.map(({ unNumber }) => unNumber).join(" / ")],
  ["Height m", ({ heightM }) => heightM],
  ["Over top m", ({ overhang }) => overhang?.topM],
  ["Over fore m", ({ overhang }) => overhang?.foreM],
  ["Over aft m", ({ overhang }) => overhang?.aftM],
  ["Over port m", ({ overhang }) => overhang?.portM],
  ["Over starboard m", ({ overhang }) => overhang?.starboardM],
  ["Door", ({ door }) => door],
  ["CSC stacking kg", ({ csc }) => csc?.stackingKg],
  ["CSC racking kg", ({ csc }) => csc?.rackingKg],
  ["Rating kg", ({ csc }) => csc?.ratingKg],
  ["Bundled with", ({ bundled }) => bundled?.map((number) => number || NO_NUMBER).join(" / ")],
  ["Breakbulk", ({ breakbulk }) => (breakbulk ? "yes" : null)],
  ["Doubt", ({ doubt }) => doubt],
  ["Width m", ({ widthM }) => widthM],
  ["Post width m", ({ postWidthM }) => postWidthM],
  ["Centre of gravity above base m", ({ cogHeightM }) => cogHeightM],
  ["Floor height m", ({ floorHeightM }) => floorHeightM],
  ["Breakbulk share t", ({ breakbulkT }) => breakbulkT],
  // It says which length a code such as 45GP has.
  [OWN_HEADINGS.length, ({ sizeType }) => containerType(sizeType)?.lengthFt],
];

export function writeList(condition: Condition, mark: DecimalMark = "."): string {
  refuseIncomplete(condition);
  return writeCsv(
    [
      COLUMNS.map(([heading]) => heading),
      ...condition.containers.map((container) => COLUMNS.map(([, cell]) => cell(container))),
    ],
    mark,
  );
}

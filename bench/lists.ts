import { twoDigits } from "../lashing-core/case/position.ts";
import { type Container, hasPosition } from "../lashing-core/model/condition.ts";
import { readPlan } from "../ship-data/plans/read-plan.ts";
import { byTurns } from "./timing.ts";

// A terminal's export has dozens of columns that say nothing about lashing. These are made up.

const WIDE_COLUMNS = 70;
const ROUNDS = 7;

type Column = [heading: string, cell: (container: Container, row: number) => string];

const NEEDED: Column[] = [
  ["Position", (each) => (hasPosition(each) ? `0${[each.bay, each.row, each.tier].map(twoDigits).join("")}` : "")],
  ["Container No", ({ number }) => number],
  ["ISO Code", ({ sizeType }) => sizeType],
  ["Gross Weight (kg)", ({ massT }) => (1000 * (massT ?? 0)).toFixed(0)],
];

const oneOf =
  (...texts: string[]): Column[1] =>
  (_, row) =>
    texts[row % texts.length];

/** Repeated under other numbers up to the full width. */
const OTHERS: Column[] = [
  ["Booking", (_, row) => `BK${7_000_000 + 13 * row}`],
  ["Shipper", oneOf("Northern Timber Ltd", "Acme Trading", "Blue River Foods", "Delta Machinery Co.", "Orient Tea")],
  ["Gate In", (_, row) => `2026-03-${twoDigits(1 + (row % 28))} ${twoDigits(row % 24)}:${twoDigits(row % 60)}`],
  ["Customs Hold", oneOf("N", "N", "Y")],
  ["Remark", oneOf("", "", "", "Keep dry")],
  ["Seal", (_, row) => `${40_000_001 + 7 * row}`],
  ["Destination", oneOf("Duisburg", "Lyon", "Milano", "Basel", "Praha", "Madrid", "Wien")],
  ["Dwell Days", (_, row) => `${row % 19}`],
];

function listOf(containers: readonly Container[], columns: readonly Column[]): Uint8Array {
  const rows = containers.map((container, row) => columns.map(([, cell]) => cell(container, row)));
  return new TextEncoder().encode([columns.map(([heading]) => heading), ...rows].map((row) => row.join()).join("\n"));
}

export async function listFigures(containers: readonly Container[]): Promise<Record<string, number>> {
  const others = Array.from({ length: WIDE_COLUMNS - NEEDED.length }, (_, index): Column => {
    const [heading, cell] = OTHERS[index % OTHERS.length];
    return [`${heading} ${1 + Math.floor(index / OTHERS.length)}`, (container, row) => cell(container, row + index)];
  });
  const [narrow, wide] = [NEEDED, [...NEEDED, ...others]].map((columns) => listOf(containers, columns));
  const read = async (list: Uint8Array): Promise<string> => JSON.stringify((await readPlan(list)).condition.containers);
  if ((await read(narrow)) !== (await read(wide))) throw new Error("the two lists give different containers");
  const { firstMs, secondMs, ratio } = await byTurns(
    ROUNDS,
    () => readPlan(narrow),
    () => readPlan(wide),
  );
  return { readListMs: firstMs, readWideListMs: secondMs, wideListRatio: ratio };
}

import { groupBy } from "../../../lashing-core/base/group-by.ts";
import { ENDS, type FrameName, LEVELS, type Level, twoDigits } from "../../../lashing-core/case/position.ts";
import { nameOf } from "../../../lashing-core/model/gear.ts";
import { type Bay, bayNumbers, bayOfHalf, type Ship, type Slot } from "../../../lashing-core/model/ship.ts";
import { metres } from "../drawing/dimensions.ts";
import { type Table, tableOf } from "./table.ts";

// Every value of the bays and their slots. Rows and bays that are alike share a line.

export type SlotColumn = [heading: string, cell: (slot: Slot) => string | number | false | undefined];

const NOTHING = "–";

export function slotCell(slot: Slot, [, cell]: SlotColumn): string {
  return `${cell(slot) || NOTHING}`;
}

function both(values: readonly (string | number)[]): string {
  return [...new Set(values)].join(" / ");
}

/** As "00-08 11 12". */
export function rowRanges(rows: readonly number[]): string {
  const sorted = rows.toSorted((a, b) => a - b);
  const runs = groupBy([...sorted.entries()], ([index, row]) => `${row - index}`);
  return [...runs.values()]
    .map((run) => run.map(([, row]) => twoDigits(row)))
    .map((run) => (run.length > 2 ? `${run[0]}-${run.at(-1)}` : run.join(" ")))
    .join(" ");
}

function plugWords(slot: Slot): string {
  const [fore, aft] = ENDS.map((end) => slot.twentyReeferTiers?.[end].map(twoDigits).join(" ") ?? "");
  if (fore === aft) return fore || "none";
  if (slot.bay % 2 === 1) return slot.reeferTiers?.map(twoDigits).join(" ") ?? "";
  return ENDS.flatMap((end, index) => {
    const tiers = [fore, aft][index];
    return tiers ? `${tiers} in bay ${twoDigits(bayOfHalf(slot, end))}` : [];
  }).join(", ");
}

/** Cells with a plug. One that has a plug in each half counts once. */
export function reeferPlaces(slots: readonly Slot[]): number {
  return slots.reduce((sum, { reeferTiers = [] }) => sum + reeferTiers.length, 0);
}

export function limitColumns({ slots, hasReeferPlugs }: Ship): SlotColumn[] {
  const lengthsFt = [...new Set(slots.flatMap((slot) => slot.lengthsFt))].sort((a, b) => a - b);
  return [
    [
      "Tiers",
      ({ floors, topTier }) => `${both(ENDS.map((end) => twoDigits(floors[end].tier)))} to ${twoDigits(topTier)}`,
    ],
    ...lengthsFt.map(
      (lengthFt): SlotColumn => [
        `>${lengthFt}' t`,
        (slot) =>
          slot.lengthsFt.includes(lengthFt) &&
          both(lengthFt === 20 ? ENDS.map((end) => slot.twentyMassLimitsT[end]) : [slot.massLimitsT[lengthFt]]),
      ],
    ),
    [">Mixed t", (slot) => slot.mixedMassLimitT],
    [">Over 40' from tier", (slot) => slot.lengthsFt.some((each) => each > 40) && twoDigits(slot.overlengthFromTier)],
    [">Floor z m", ({ floors }) => both(ENDS.map((end) => metres(floors[end].zM)))],
    [">Highest top z m", (slot) => metres(slot.maxTopZM)],
    [">Height m", ({ floors, maxTopZM }) => both(ENDS.map((end) => metres(maxTopZM - floors[end].zM)))],
    ["Reefer tiers", (slot) => (hasReeferPlugs ? plugWords(slot) : "not given")],
    ["Standard pattern", (slot) => (slot.guided ? "Cell guides" : slot.pattern?.name)],
  ];
}

function eyesColumn(heading: string, end: FrameName): SlotColumn {
  return [heading, ({ eyeSets }) => eyeSets[end] && nameOf(eyeSets[end])];
}

export function fittingColumns({ gear }: Ship): SlotColumn[] {
  const linkName = (id: string): string => gear.links.find((each) => each.id === id)?.name ?? id;
  return [
    eyesColumn("Eyes, fore end", "fore"),
    eyesColumn("Eyes, aft end", "aft"),
    eyesColumn("Inner end, fore 20'", "mid-fore"),
    eyesColumn("Inner end, aft 20'", "mid-aft"),
    ["Twistlock or cone", ({ lock }) => lock.name],
    ["Under the top tier", ({ topLock }) => topLock?.name],
    ["Foundation", ({ foundation }) => foundation.name],
    ["Links that fit", ({ linkKinds }) => linkKinds.map(linkName).join(", ")],
    ["Port buttresses z m", ({ buttressesZM }) => buttressesZM.port.map(metres).join(" ")],
    ["Starboard buttresses z m", ({ buttressesZM }) => buttressesZM.starboard.map(metres).join(" ")],
  ];
}

export const STOWAGE_COLUMNS: SlotColumn[] = [
  ["Doors face", ({ door }) => door],
  ["45' carried at", (slot) => slot.lengthsFt.some((each) => each > 40) && `${slot.fortyFiveSupport} castings`],
  [">20' off centre m", ({ bay, twentyOffsetM }) => bay % 2 === 0 && metres(twentyOffsetM)],
  ["Sockets for 20' under 40'", ({ mixedStackSockets }) => mixedStackSockets && "yes"],
  ["Cell guides", ({ guided, midGuides }) => guided && (midGuides ? "with mid-cell guides" : "at the ends")],
  [">Between guides m", ({ guided, guideWidthM }) => guided && metres(guideWidthM)],
  [">Top of guides z m", ({ guidesTopZM }) => guidesTopZM && metres(guidesTopZM)],
  ["Athwartships", ({ athwartships }) => athwartships && "yes"],
  [">Line load kN/m", ({ lineLoad }) => lineLoad?.limitKnM],
  [">Bearer m", ({ lineLoad }) => lineLoad?.bearerLengthM],
  ["Not calculated", ({ uncalculated }) => uncalculated?.replaceAll("-", " ")],
];

function linesOf(slots: readonly Slot[], columns: readonly SlotColumn[]): { rows: number[]; cells: string[] }[] {
  const all = slots.map((slot) => ({ row: slot.row, cells: columns.map((column) => slotCell(slot, column)) }));
  return [...groupBy(all, ({ cells }) => JSON.stringify(cells)).values()].map((alike) => ({
    rows: alike.map(({ row }) => row),
    cells: alike[0].cells,
  }));
}

export function sectionTable(bay: Bay, level: Level, columns: readonly SlotColumn[]): Table {
  const plugs = reeferPlaces(bay.slots[level]);
  return tableOf(
    `Bay ${twoDigits(bay.number)}, ${level}${plugs > 0 ? ` (reefer places: ${plugs})` : ""}`,
    ["Rows", ...columns.map(([heading]) => heading)],
    linesOf(bay.slots[level], columns).map(({ rows, cells }) => [rowRanges(rows), ...cells]),
  );
}

/** Each line that `linesAt` gives, after the bays that have it. */
function acrossBays(bays: readonly Bay[], linesAt: (bay: Bay) => string[][]): string[][] {
  const all = bays.flatMap((bay) => linesAt(bay).map((cells) => ({ bay, cells })));
  return [...groupBy(all, ({ cells }) => JSON.stringify(cells)).values()].map((alike) => [
    bayNumbers(alike.map(({ bay }) => bay)),
    ...alike[0].cells,
  ]);
}

/** A column that no slot has a value for is left out. */
export function arrangementTable(title: string, bays: readonly Bay[], all: readonly SlotColumn[]): Table {
  const slots = bays.flatMap((bay) => [...bay.slots.deck, ...bay.slots.hold]);
  const columns = all.filter((column) => slots.some((slot) => slotCell(slot, column) !== NOTHING));
  const rows = LEVELS.flatMap((level) =>
    acrossBays(bays, (bay) =>
      linesOf(bay.slots[level], columns).map((line, _, { length }) => [
        level,
        length === 1 ? "all" : rowRanges(line.rows),
        ...line.cells,
      ]),
    ),
  );
  return tableOf(title, ["Bays", "Level", "Rows", ...columns.map(([heading]) => heading)], rows);
}

export function rowPlacesTable(bays: readonly Bay[]): Table {
  const places = (slots: readonly Slot[]): string =>
    slots.map(({ row, yM }) => `${twoDigits(row)}:\u00a0${metres(yM)}`).join(",  ");
  return tableOf(
    "Rows, from port to starboard",
    ["Bays", "Level", "Row: its centre y m"],
    LEVELS.flatMap((level) =>
      acrossBays(bays, ({ slots }) => (slots[level].length > 0 ? [[level, places(slots[level])]] : [])),
    ),
  );
}

export function bayPlacesTable(bays: readonly Bay[]): Table {
  const base = ([slot]: Slot[]): string[] =>
    slot ? [twoDigits(slot.base.tier), metres(slot.base.zM)] : [NOTHING, NOTHING];
  const bow = ([slot]: Slot[]): string =>
    slot?.unstatedBow ? "not stated, so yes" : slot?.unprotectedForward ? "yes" : "no";
  return tableOf(
    "Bays",
    [
      "Bay",
      ">Centre x m",
      ">Deck: first tier",
      ">Deck: base z m",
      ">Hold: first tier",
      ">Hold: base z m",
      "Unprotected forward",
    ],
    bays.map(({ number, xM, slots: { deck, hold } }) => [
      twoDigits(number),
      metres(xM),
      ...base(deck),
      ...base(hold),
      bow([...deck, ...hold]),
    ]),
  );
}

export const COVER_HEADINGS: string[] = ["Cover", ">Port edge y m", ">Starboard edge y m", ">Depth m", ">Load limit t"];

export function coverLines({ hatchCovers }: Bay): string[][] {
  return hatchCovers.map(({ portYM, starboardYM, topZM, bottomZM, maxLoadT }, index) => [
    `${index + 1}`,
    ...[portYM, starboardYM, topZM - bottomZM].map(metres),
    `${maxLoadT ?? NOTHING}`,
  ]);
}

export function hatchCoversTable(bays: readonly Bay[]): Table {
  const alike = groupBy(bays, (bay) => JSON.stringify(coverLines(bay)));
  const rows = [...alike.values()].flatMap((same) =>
    coverLines(same[0]).map((cells, index) => [index === 0 ? bayNumbers(same) : "", ...cells]),
  );
  return tableOf("Hatch covers", ["Bays", ...COVER_HEADINGS], rows);
}

import { groupBy } from "../../../../lashing-core/base/group-by.ts";
import { FRAME_NAMES, type FrameName, SIDES, twoDigits } from "../../../../lashing-core/case/position.ts";
import type { ConditionResult } from "../../../../lashing-core/condition/check-condition.ts";
import type { Progress } from "../../../../lashing-core/condition/trial.ts";
import { rodKey } from "../../../../lashing-core/edit/lashing-edits.ts";
import type { Bay, Ship } from "../../../../lashing-core/model/ship.ts";
import { END_WORDS } from "../../../../lashing-core/stowage/eyes.ts";
import { linkKey } from "../../../../lashing-core/stowage/links.ts";
import type { RiggedRod } from "../../../../lashing-core/stowage/rigging.ts";
import {
  damageMark,
  lashingPlanScene,
  looksAft,
  mustWait,
  PLAN_TEXT_MM,
  patternScene,
  rodStrokes,
  sideWord,
} from "../../drawing/lashing-plan-scene.ts";
import { line, type Scene, type Shape, text } from "../../drawing/shapes.ts";
import { drawScene } from "../../pdf/draw-scene.ts";
import type { ReportDocument } from "../../pdf/report-document.ts";
import {
  damageLines,
  firstSheetTables,
  linkCounts,
  linkLines,
  OWN_RODS,
  type PlanRow,
  type PlanSection,
  planSections,
  rodLines,
  rowViews,
  sectionName,
} from "../../tables/lashing-plan-rows.ts";

// It is read on deck at night: nothing is smaller than 9 pt, and what differs is white on black.

const SIZE_PT = 9;
const KEYS_ACROSS = 3;
const PLAN_MM = { least: 55, most: 80 };
const KEY_MM = { least: 34, usual: 42, most: 56 };
const KEY_DRAWING_MM = 72;
/** A wider bay takes two sheets, so that each rod can be followed from its eye. */
const ROWS_ON_A_SHEET = 16;
const FOOT_MM = 16;
const LEGEND_MM = 5;
/** Under the plan, its legend and its note together. */
const NOTE_GAPS_MM = 3.5;
/** With more, the names of the fittings need the whole width. */
const GEAR_COLUMNS_BESIDE = 6;

function rodKinds({ gear }: Ship): Ship["gear"]["rods"] {
  return gear.rods.toSorted((a, b) => a.workingLengthM.max - b.workingLengthM.max);
}

/** Exceptions first, each different rig once. Of a standard pattern, the row that shows most of it. */
function keyRows(rows: readonly PlanRow[]): { row: PlanRow; caption: string }[] {
  const alike = groupBy(
    rows.filter(({ rods, links }) => rods.length + links.length > 0),
    (row) => {
      const rig = row.exception
        ? [...row.rods.map(({ choice }) => rodKey(choice) + choice.rod), ...row.rodNames].sort()
        : [];
      return JSON.stringify([row.letter, rig, row.letter === OWN_RODS && row.links.map(linkKey)]);
    },
  );
  return [...alike.values()]
    .map((same) => {
      const shown = ({ rods, links }: PlanRow): number => rods.length + links.length;
      const row = same.reduce((most, each) => (shown(each) > shown(most) ? each : most));
      const pattern = row.letter === OWN_RODS ? "Own rods" : `${row.letter}: ${row.name}`;
      return {
        row,
        caption: row.exception ? `ROW ${same.map(({ slot }) => twoDigits(slot.row)).join(", ")}. ${pattern}` : pattern,
      };
    })
    .sort((a, b) => Number(b.row.exception) - Number(a.row.exception));
}

function legendScene(ship: Ship, rows: readonly PlanRow[], widthMm: number): Scene {
  const shapes: Shape[] = [];
  let x = 0;
  const add = (sign: Shape[], signMm: number, name: string): void => {
    shapes.push(...sign, text("text", [x + signMm + 1.5, 3.6], PLAN_TEXT_MM, name, "start"));
    x += signMm + 6 + 1.7 * name.length;
  };
  rodKinds(ship).forEach(({ id, name }, kind) => {
    if (rows.some(({ rods }) => rods.some(({ gear }) => gear.id === id)) && x < widthMm - 130)
      add(rodStrokes(kind, [x, 2.4], [x + 9, 2.4]), 9, name.slice(0, 24));
  });
  if (rows.some(({ links }) => links.length > 0)) add([line("link", [x, 2.4], [x + 4, 2.4])], 4, "link");
  if (rows.some(({ rods }) => rods.length > 0)) add([], 0, "○ eye   ■ casting");
  if (rows.some(({ damagedEyes }) => damagedEyes.length > 0))
    add(damageMark([x + 2.3, 2.4]), 4.6, "damaged eye or rod");
  // A pattern with nothing to draw at this end has no key to explain its letter.
  const drawn = new Set(keyRows(rows).map(({ row }) => row.letter));
  for (const [letter, [{ name }]] of groupBy(
    rows.filter(({ stack }) => stack),
    (row) => row.letter,
  )) {
    const words = `${letter}: ${name} (no rods here)`;
    if (name && letter !== OWN_RODS && !drawn.has(letter) && x + 1.7 * words.length < widthMm) add([], 0, words);
  }
  return { shapes, bounds: { x: 0, y: 0, width: widthMm, height: LEGEND_MM } };
}

/** Keys that stand next to each other, measured. */
interface KeyLine {
  keys: { row: PlanRow; caption: string; lines: string[]; captionMm: number }[];
  widthMm: number;
  drawingMm: number;
  leastMm: number;
}

const captionStyle = ({ exception }: PlanRow): { bold: boolean; inverse: boolean } => ({
  bold: true,
  inverse: exception,
});

function keyLines(document: ReportDocument, rows: readonly PlanRow[]): KeyLine[] {
  const all = keyRows(rows);
  const widthMm = document.free.width / Math.min(KEYS_ACROSS, Math.max(KEYS_ACROSS - 1, all.length)) - 3;
  const drawingMm = Math.min(KEY_DRAWING_MM, (all.length < KEYS_ACROSS ? 0.54 : 0.42) * widthMm);
  const measured = all.map(({ row, caption }) => {
    const lines = [...rodLines(row), ...linkLines(row)];
    const captionMm =
      document.label(caption, { ...document.free, width: widthMm }, { ...captionStyle(row), measure: true }) + 1;
    const linesMm = document.label(lines, { ...document.free, width: widthMm - drawingMm }, { measure: true });
    return { row, caption, lines, captionMm, neededMm: captionMm + linesMm };
  });
  return Array.from({ length: Math.ceil(all.length / KEYS_ACROSS) }, (_, index) => {
    const keys = measured.slice(index * KEYS_ACROSS, (index + 1) * KEYS_ACROSS);
    return { keys, widthMm, drawingMm, leastMm: Math.max(KEY_MM.least, ...keys.map(({ neededMm }) => neededMm)) };
  });
}

/** The height to keep for as many lines of keys as fit in `roomMm`, with the signature lines under them. */
function keptForKeys(lines: readonly KeyLine[], roomMm: number): number {
  let keptMm = FOOT_MM;
  for (const { leastMm } of lines) {
    if (keptMm + leastMm + 1 > roomMm) break;
    keptMm += leastMm + 1;
  }
  return keptMm;
}

function writeKeys(
  document: ReportDocument,
  all: readonly KeyLine[],
  end: FrameName,
  kindOf: (rod: RiggedRod) => number,
  again: () => void,
): void {
  all.forEach(({ keys, widthMm, drawingMm, leastMm }, done) => {
    if (document.free.height < leastMm + FOOT_MM) again();
    const { x, y, height } = document.free;
    const belowMm = keptForKeys(all.slice(done + 1), height - leastMm);
    const heightMm = Math.max(leastMm, Math.min(KEY_MM.most, height - belowMm - 1));
    keys.forEach(({ row, caption, lines, captionMm }, index) => {
      const area = { x: x + index * (widthMm + 3), y, width: widthMm, height: heightMm };
      document.label(caption, area, captionStyle(row));
      const below = { ...area, y: y + captionMm, height: heightMm - captionMm };
      drawScene(document.pdf, patternScene({ ...row, damagedEyes: [] }, end, kindOf, drawingMm, below.height), {
        ...below,
        width: drawingMm,
      });
      document.label(lines, { ...below, x: below.x + drawingMm, width: widthMm - drawingMm });
    });
    document.yMm += heightMm + 1;
  });
}

function alertsFor(rows: readonly PlanRow[]): string[] {
  const alerts: [lead: string, test: (row: PlanRow) => boolean][] = [
    ["STOP: ask the chief officer before lashing row", mustWait],
    ["EXCEPTION in row", ({ exception }) => exception],
    ["DAMAGED GEAR in row", ({ damage }) => damage.length > 0],
  ];
  return alerts.flatMap(([lead, test]) => {
    const numbers = rows.filter(test).map(({ slot }) => twoDigits(slot.row));
    return numbers.length > 0 ? [`${lead} ${numbers.join(", ")}.`] : [];
  });
}

/** What the counts under the rows mean. */
function countsNote(rows: readonly PlanRow[]): string {
  const links = linkCounts(rows);
  return [
    rows.some(({ rodsInRow }) => rodsInRow > 0) && "Rods: at this end, of the whole row as in the work list.",
    links.length > 0 && `Links: ${links.join("; ")}. One between two rows counts at the port row.`,
  ]
    .filter(Boolean)
    .join(" ");
}

interface Sheet {
  title: string;
  end: FrameName;
  rows: PlanRow[];
}

function sheetsOf(result: ConditionResult, section: PlanSection, end: FrameName): Sheet[] {
  const rows = rowViews(result, section, end);
  const seen = rows[0].slot.athwartships
    ? `athwartships: the ${end === "fore" ? "port" : "starboard"} end of each stack`
    : `${END_WORDS[end]}, looking ${looksAft(end) ? "aft" : "forward"}`;
  const title = `Bay ${sectionName(section)}, ${seen}`;
  const half = Math.ceil(rows.length / 2);
  const sheets =
    rows.length <= ROWS_ON_A_SHEET
      ? [{ title, end, rows }]
      : [rows.slice(0, half), rows.slice(half)].map((part, index) => ({
          title: `${title}: ${sideWord(part[0].slot, SIDES[index])} half`,
          end,
          rows: part,
        }));
  return sheets.filter((sheet) =>
    sheet.rows.some(({ stack, rods, links }) => (end.startsWith("mid") ? rods.length + links.length > 0 : stack)),
  );
}

function writeSheet(document: ReportDocument, result: ConditionResult, bay: Bay, { title, end, rows }: Sheet): void {
  const kinds = rodKinds(result.ship);
  const kindOf = (rod: RiggedRod): number => kinds.findIndex(({ id }) => id === rod.gear.id);
  const again = (): void => {
    document.newPage();
    document.heading(`${title} (continued)`, 15);
  };
  document.heading(title, 15);
  const alerts = alertsFor(rows);
  if (alerts.length > 0)
    document.yMm += document.label(alerts.join("  "), document.free, { bold: true, inverse: true, sizePt: 11 }) + 1;
  const damage = rows.flatMap((row) => row.damage).join("  ");
  if (damage || damageLines(result, bay).length > 0)
    document.paragraph(damage || "This bay has damaged gear: see the first sheet.", { bold: true, sizePt: SIZE_PT });
  const [keys, note] = [keyLines(document, rows), countsNote(rows)];
  const notesMm = LEGEND_MM + document.label(note, document.free, { measure: true }) + NOTE_GAPS_MM;
  if (document.free.height < PLAN_MM.least + notesMm + FOOT_MM) again();
  const { width, height } = document.free;
  // The plan gives up height before its keys go to a further page.
  const keysMm = Math.max(
    keptForKeys(keys, height - notesMm - PLAN_MM.least),
    Math.min(FOOT_MM + KEY_MM.usual, height - notesMm - PLAN_MM.least),
  );
  for (const scene of [
    lashingPlanScene(rows, end, kindOf, width, Math.min(PLAN_MM.most, height - notesMm - keysMm)),
    legendScene(result.ship, rows, width),
  ])
    document.yMm += drawScene(document.pdf, scene, { ...document.free, height: scene.bounds.height }) + 1;
  document.yMm += document.label(note, document.free) + 1;
  writeKeys(document, keys, end, kindOf, again);
  document.yMm += Math.max(0, document.free.height - FOOT_MM + 1.5);
  document.signatures(["Lashed by", "Checked by", "Date and time"], SIZE_PT);
}

export function writeLashingPlan(
  document: ReportDocument,
  result: ConditionResult,
  bays: readonly Bay[],
  progress?: Progress,
): void {
  const sections = planSections(result, bays);
  document.heading("Exceptions and gear", 15);
  if (sections.length === 0) {
    document.paragraph("These bays have no container on deck.", { sizePt: SIZE_PT });
    return;
  }
  const { stop, exceptions, damage, gear } = firstSheetTables(result, sections);
  if (exceptions.rows.length === 0)
    document.paragraph("Every row takes its standard pattern.", { bold: true, sizePt: 11 });
  if (gear.headings.length > GEAR_COLUMNS_BESIDE)
    for (const table of [stop, damage, exceptions, gear]) document.table(table, [0, 1], SIZE_PT);
  else document.tablesBeside([stop, damage, exceptions], [gear], 0.6, SIZE_PT);
  document.signatures(["Chief officer", "Foreman", "Place and date"], SIZE_PT);
  sections.forEach((section, done) => {
    progress?.(done, sections.length + 1);
    FRAME_NAMES.flatMap((end) => sheetsOf(result, section, end)).forEach((sheet, index) => {
      document.newPage();
      if (index === 0) document.bookmark(`Lashing of bay ${sectionName(section)}`);
      writeSheet(document, result, section.bay, sheet);
    });
  });
}

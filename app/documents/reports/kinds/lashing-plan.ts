import { groupBy } from "../../../../lashing-core/base/group-by.ts";
import { FRAME_NAMES, type FrameName, twoDigits } from "../../../../lashing-core/case/position.ts";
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
  PLAN_TEXT_MM,
  patternScene,
  rodStrokes,
} from "../../drawing/lashing-plan-scene.ts";
import { line, type Scene, type Shape, text } from "../../drawing/shapes.ts";
import { drawScene } from "../../pdf/draw-scene.ts";
import type { ReportDocument } from "../../pdf/report-document.ts";
import {
  damageLines,
  firstSheetTables,
  OWN_RODS,
  type PlanSection,
  planSections,
  rodLines,
  rowViews,
  sectionName,
} from "../../tables/lashing-plan-rows.ts";

// It is read on deck at night: nothing is smaller than 9 pt, and what differs is white on black.

const SIZE_PT = 9;
const KEYS_ACROSS = 4;
const KEY_MM = { least: 34, most: 56 };
const FOOT_MM = 16;
/** With more, the names of the fittings need the whole width. */
const GEAR_COLUMNS_BESIDE = 6;

type Row = ReturnType<typeof rowViews>[number];

function rodKinds({ gear }: Ship): Ship["gear"]["rods"] {
  return gear.rods.toSorted((a, b) => a.workingLengthM.max - b.workingLengthM.max);
}

/** Exceptions first, each different rig once. Of a standard pattern, the row that shows most of it. */
function keyRows(rows: readonly Row[]): { row: Row; caption: string }[] {
  const alike = groupBy(
    rows.filter(({ rods, links }) => rods.length + links.length > 0),
    (row) => {
      const rig = row.exception ? row.rods.map(({ choice }) => rodKey(choice) + choice.rod).sort() : [];
      return JSON.stringify([row.letter, rig, row.letter === OWN_RODS && row.links.map(linkKey)]);
    },
  );
  return [...alike.values()]
    .map((same) => {
      const row = same.reduce((most, each) =>
        rodLines(each).length + each.rods.length > rodLines(most).length + most.rods.length ? each : most,
      );
      const pattern = row.letter === OWN_RODS ? "Own rods" : `${row.letter}: ${row.name}`;
      return {
        row,
        caption: row.exception ? `ROW ${same.map(({ slot }) => twoDigits(slot.row)).join(", ")}. ${pattern}` : pattern,
      };
    })
    .sort((a, b) => Number(b.row.exception) - Number(a.row.exception));
}

function legendScene(ship: Ship, rows: readonly Row[], widthMm: number): Scene {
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
  if (rows.some(({ links }) => links.length > 0))
    add([line("link", [x, 2.4], [x + 4, 2.4])], 4, "link between rows or to the hull");
  add([], 0, "○ eye   ■ casting");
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
  return { shapes, bounds: { x: 0, y: 0, width: widthMm, height: 5 } };
}

function writeKeys(
  document: ReportDocument,
  rows: readonly Row[],
  end: FrameName,
  kindOf: (rod: RiggedRod) => number,
  again: () => void,
): void {
  const keys = keyRows(rows);
  const widthMm = document.free.width / Math.min(KEYS_ACROSS, Math.max(KEYS_ACROSS - 1, keys.length));
  for (let first = 0; first < keys.length; first += KEYS_ACROSS) {
    if (document.free.height < KEY_MM.least + FOOT_MM) again();
    const { x, y, height } = document.free;
    const heightMm = Math.min(KEY_MM.most, height - FOOT_MM);
    keys.slice(first, first + KEYS_ACROSS).forEach(({ row, caption }, index) => {
      const area = { x: x + index * widthMm, y, width: widthMm - 3, height: heightMm };
      const usedMm = document.label(caption, area, { bold: true, inverse: row.exception });
      const below = { ...area, y: y + usedMm + 1, height: heightMm - usedMm - 1 };
      const drawingMm = 0.56 * area.width;
      drawScene(document.pdf, patternScene({ ...row, damagedEyes: [] }, end, kindOf, drawingMm, below.height), {
        ...below,
        width: drawingMm,
      });
      document.label(rodLines(row), { ...below, x: below.x + drawingMm, width: area.width - drawingMm });
    });
    document.yMm += heightMm + 1;
  }
}

function writeEnd(document: ReportDocument, result: ConditionResult, section: PlanSection, end: FrameName): void {
  const rows = rowViews(result, section, end);
  if (
    end.startsWith("mid")
      ? rows.every(({ rods, links }) => rods.length + links.length === 0)
      : rows.every(({ stack }) => !stack)
  )
    return;
  const kinds = rodKinds(result.ship);
  const kindOf = (rod: RiggedRod): number => kinds.findIndex(({ id }) => id === rod.gear.id);
  const seen = rows[0].slot.athwartships
    ? `athwartships: the ${end === "fore" ? "port" : "starboard"} end of each stack`
    : `${END_WORDS[end]}, looking ${looksAft(end) ? "aft" : "forward"}`;
  const title = `Bay ${sectionName(section)}, ${seen}`;
  const numbers = (test: (row: Row) => boolean): string =>
    rows
      .filter(test)
      .map(({ slot }) => twoDigits(slot.row))
      .join(", ");
  const stop = numbers(({ stack }) => stack !== undefined && stack.verdict !== "within-limits");
  const exceptions = numbers(({ exception }) => exception);
  const damaged = numbers(({ damagedEyes }) => damagedEyes.length > 0);
  const alerts = [
    stop && `STOP: ask the chief officer before lashing row ${stop}.`,
    exceptions && `EXCEPTION in row ${exceptions}.`,
    damaged && `DAMAGED GEAR in row ${damaged}.`,
  ].filter(Boolean);
  const start = (heading: string): void => {
    document.newPage();
    document.heading(heading, 15);
  };
  start(title);
  if (end === "fore") document.bookmark(`Lashing of bay ${sectionName(section)}`);
  if (alerts.length > 0)
    document.yMm += document.label(alerts.join("  "), document.free, { bold: true, inverse: true, sizePt: 11 }) + 1;
  if (damageLines(result, section.bay).length > 0 && !damaged)
    document.paragraph("This bay has damaged gear: see the first sheet.", { bold: true, sizePt: SIZE_PT });
  const { width, height } = document.free;
  for (const scene of [
    lashingPlanScene(rows, end, kindOf, width, Math.min(85, height - FOOT_MM - KEY_MM.least - 16)),
    legendScene(result.ship, rows, width),
  ])
    document.yMm += drawScene(document.pdf, scene, { ...document.free, height: scene.bounds.height }) + 1;
  writeKeys(document, rows, end, kindOf, () => start(`${title} (continued)`));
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
    for (const end of FRAME_NAMES) writeEnd(document, result, section, end);
  });
}

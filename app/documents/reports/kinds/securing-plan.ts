import { groupBy } from "../../../../lashing-core/base/group-by.ts";
import { LEVELS, twoDigits } from "../../../../lashing-core/case/position.ts";
import { nameOf, type Pattern } from "../../../../lashing-core/model/gear.ts";
import type { Bay, Ship } from "../../../../lashing-core/model/ship.ts";
import { BOX_HEIGHTS, layRods, setsFor, stackEnd } from "../../drawing/pattern-rods.ts";
import type { Scene } from "../../drawing/shapes.ts";
import { eyeSetScene, patternScene } from "../../drawing/stack-end-scenes.ts";
import { drawScene } from "../../pdf/draw-scene.ts";
import type { ReportDocument } from "../../pdf/report-document.ts";
import { eyeSetTables, eyeSetTitle, patternTables, rodLengthsTable } from "../../tables/lashing-tables.ts";
import { accelerationTables, deckhousesTable, furtherValuesTable, seaAreasTable } from "../../tables/method-tables.ts";
import { revisionChangesTable } from "../../tables/revision-changes.ts";
import {
  containerLimitsTable,
  gearTable,
  particularsTable,
  patternsTable,
  shipWarningsTable,
  stockTable,
} from "../../tables/ship-tables.ts";
import {
  arrangementTable,
  bayPlacesTable,
  fittingColumns,
  hatchCoversTable,
  limitColumns,
  rowPlacesTable,
  STOWAGE_COLUMNS,
  sectionTable,
} from "../../tables/slot-tables.ts";
import { structureLimitsTable } from "../../tables/structure-table.ts";
import { type Table, tableOf } from "../../tables/table.ts";

// The data of the stowage and securing plans (IACS UR C7.5): every signed value that affects a result, whatever is loaded.

/** Two drawings fit on a page. */
const DRAWING_MM = 67;
const DRAWING_SHARE = 0.45;

function writeDrawing(document: ReportDocument, title: string, scene: Scene, tables: readonly Table[]): void {
  document.needs(DRAWING_MM + 9);
  document.heading(title, 10);
  const { x, y, width } = document.free;
  const page = document.pdf.getNumberOfPages();
  const heightMm = drawScene(document.pdf, scene, { x, y, width: width * DRAWING_SHARE, height: DRAWING_MM });
  for (const table of tables) document.table(table, [DRAWING_SHARE, 1]);
  if (document.pdf.getNumberOfPages() === page) document.yMm = Math.max(document.yMm, y + heightMm + 1);
}

function writeEyeSets(document: ReportDocument, ship: Ship): void {
  if (ship.eyeSets.length === 0) return;
  document.newPart("Lashing bridges and eyes");
  document.paragraph(
    "In metres, above the bay's first tier on a bridge, and else above the stack's floor. Each eye is that of the rod to the port casting, with port positive. It is mirrored.",
  );
  for (const set of ship.eyeSets)
    writeDrawing(document, eyeSetTitle(set), eyeSetScene(stackEnd(ship, set)), eyeSetTables(set));
}

/** Once for each geometry that its eyes have on this ship. */
function writePattern(document: ReportDocument, ship: Ship, pattern: Pattern): void {
  const tables = patternTables(ship, pattern);
  const ends = pattern.rods.length > 0 ? setsFor(ship.eyeSets, pattern).map((set) => stackEnd(ship, set)) : [];
  const alike = groupBy(ends, (end) =>
    layRods(end, pattern, BOX_HEIGHTS[0].heightM)
      .map(({ index, eye, castingZM }) => [index, eye.xM, eye.yM, eye.zM, castingZM])
      .join(),
  );
  for (const same of alike.values())
    writeDrawing(
      document,
      `Pattern: ${pattern.name}. On ${same.map(({ set }) => nameOf(set)).join(", ")}`,
      patternScene(same[0], pattern),
      [...tables, rodLengthsTable(same[0], pattern)],
    );
  if (ends.length > 0 || tables.every(({ rows }) => rows.length === 0)) return;
  document.heading(`Pattern: ${pattern.name}`, 10);
  for (const table of tables) document.table(table);
}

function writePatterns(document: ReportDocument, ship: Ship): void {
  if (ship.patterns.length === 0) return;
  document.newPart("Lashing patterns");
  document.table(patternsTable(ship));
  document.paragraph(
    "Left of each stack: the rod's number and its length. Right: heights in metres. A dashed rod does not fit, and is left off in such a stack.",
  );
  for (const pattern of ship.patterns) writePattern(document, ship, pattern);
}

function writeBays(document: ReportDocument, ship: Ship, bays: readonly Bay[]): void {
  document.newPart("Bays, rows and fittings");
  document.paragraph("x is forward of the aft end of the rule length, y to port, and z above the baseline.");
  document.tablesBeside(bayPlacesTable(bays), [deckhousesTable(ship), hatchCoversTable(bays)]);
  document.table(structureLimitsTable(bays));
  document.table(arrangementTable("Eyes and fittings", bays, fittingColumns(ship)));
  document.table(arrangementTable("Stowage", bays, STOWAGE_COLUMNS));
  document.table(rowPlacesTable(bays));
  document.newPart("Stack limits and reefer places");
  document.paragraph(
    "Stack weight limits by container length, and the greatest stack height above the floor. Two values are fore / aft.",
  );
  const columns = limitColumns(ship);
  for (const bay of bays) {
    document.needs(25);
    document.bookmark(`Bay ${twoDigits(bay.number)}`);
    for (const level of LEVELS) document.table(sectionTable(bay, level, columns));
  }
}

export function writeSecuringPlan(document: ReportDocument, ship: Ship, bays: readonly Bay[]): void {
  const { revision, revisionDate, revisionNote } = ship;
  const open = ship.findings.filter(({ code }) => code === "assumption-open").map(({ text }) => [text]);
  document.bookmark("Ship and gear");
  document.paragraph(`Revision ${revision} of ${revisionDate}${revisionNote ? `. ${revisionNote}` : ""}`, {
    bold: true,
  });
  document.tablesBeside(
    [particularsTable(ship), furtherValuesTable(ship), stockTable(ship)],
    [gearTable(ship), containerLimitsTable(ship), seaAreasTable(ship)],
    0.45,
  );
  const notes = [shipWarningsTable(ship), tableOf("Not yet confirmed", [""], open), ...accelerationTables(ship)];
  for (const table of notes) if (table) document.table(table);
  const changes = revisionChangesTable(ship);
  if (changes) {
    document.needs(30);
    document.bookmark("Changes in this revision");
    document.table(changes);
  }
  writeEyeSets(document, ship);
  writePatterns(document, ship);
  writeBays(document, ship, bays);
}

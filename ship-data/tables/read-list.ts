import { type Finding, finding } from "../../lashing-core/messages/finding.ts";
import { countOf, quoted, withThousands } from "../../lashing-core/messages/wording.ts";
import { type Condition, emptyCondition } from "../../lashing-core/model/condition.ts";
import { containerFinding } from "../../lashing-core/model/container-finding.ts";
import { containerType } from "../../lashing-core/model/container-type.ts";
import { addDoubt, assumeBundleHeights, clearSharedStandIns } from "../condition/declared.ts";
import { type CellNumbers, settleHighTiers } from "../condition/high-tiers.ts";
import { type CodeMeant, codeAnswers, type Known } from "../condition/known.ts";
import { refuseOversize } from "../condition/oversize.ts";
import { cellDigits } from "../condition/positions.ts";
import { InputError } from "../files/input-error.ts";
import { MAX_TEXT_LENGTH, refuseManyContainers } from "../files/limits.ts";
import { ChoiceError } from "../files/question.ts";
import { roundTo } from "../files/text.ts";
import { cellsOf, positionIn, positionInThree } from "./cells.ts";
import { hasTwoLengths } from "./codes.ts";
import { type Mapping, resemblesContainer, saysTotal } from "./columns.ts";
import { columnsQuestion } from "./columns-error.ts";
import { hasPositions, headingTest, holdsList, isHeading, isSummaryHeading, type Layout, layoutOf } from "./layout.ts";
import { readRow, readTemperature } from "./read-row.ts";
import type { Sheet } from "./sheets.ts";
import { Totals } from "./totals.ts";
import { massTonnes, sizeCode } from "./values.ts";

export interface ListOptions extends Mapping, Known {
  /** A sheet's name or number, or "all". */
  sheet?: string;
}

export interface ContainerList {
  /** A list of masses has numbers and no positions. */
  kind: "table" | "masses";
  condition: Condition;
  layout: Layout;
}

export const ALL_SHEETS: string = "all";
const NOTES_LISTED = 20;

/** A row is a container if anything in it is like one. So a container is never taken for a note or a total. */
function isContainer(row: readonly string[], layout: Layout): boolean {
  const cell = cellsOf(row, layout);
  const placed =
    [cell("bay"), cell("row"), cell("tier")].filter((text) => /^\d+$/.test(text)).length >= 2 ||
    positionIn(cell) !== undefined;
  const typed = layout.codeColumns.some(({ column }) => containerType(sizeCode(row[column] ?? "")) !== null);

  return (
    placed ||
    resemblesContainer(row) ||
    (!saysTotal(row) &&
      (typed ||
        ([cell("mass"), cell("verifiedMass")].some((text) => massTonnes(text, "t") !== null) &&
          row.filter(Boolean).length > 1)))
  );
}

function rowName(sheet: Sheet, index: number): string {
  return `${sheet.name && `sheet ${quoted(sheet.name)}, `}row ${index + 1}`;
}

function skipped(row: readonly string[], origin: string): Finding {
  return finding("row-skipped", { origin, content: quoted(row.join(" ").trim()) });
}

function refuseContainersAbove(sheet: Sheet, layout: Layout): void {
  const { headingRow } = layout;
  const isPlaced = (row: readonly string[]): boolean =>
    row.filter(Boolean).length > 1 && positionIn(cellsOf(row, layout)) !== undefined;
  const stray = sheet.rows.slice(0, headingRow + 1).findIndex((row) => resemblesContainer(row) || isPlaced(row));
  if (stray >= 0)
    throw new InputError(
      `${rowName(sheet, stray)} looks like a container, but the list's headings are in row ${headingRow + 1}; put one row of headings above all containers`,
    );
}

/** Before the cell is taken apart. A column that is not read may hold anything. */
function refuseLongCell(row: readonly string[], { columns }: Layout, origin: string): void {
  const column = row.findIndex(
    (cell, index) => cell.length > MAX_TEXT_LENGTH && Object.values(columns).includes(index),
  );
  if (column >= 0)
    throw new InputError(
      `${origin}, column ${column + 1} has ${countOf(row[column].length, "character")}; the limit is ${withThousands(MAX_TEXT_LENGTH)}`,
      "file-too-large",
    );
}

function readSheet(
  sheet: Sheet,
  layout: Layout,
  condition: Condition,
  written: CellNumbers,
  codeMeant: CodeMeant,
): void {
  refuseContainersAbove(sheet, layout);
  const width = layout.headingRow < 0 ? Number.POSITIVE_INFINITY : sheet.rows[layout.headingRow].length;
  const rows = sheet.rows.slice(layout.firstRow);
  const mostAreWider =
    rows.filter((row) => row.length > width).length > rows.filter((row) => row.length > 0).length / 2;
  const totals = new Totals(layout);
  for (const column of layout.unread)
    condition.fileFindings.push(
      finding("column-unread", { column: column + 1, heading: quoted(layout.headings[column]) }),
    );
  const isHeadingRow = headingTest();
  let notes = 0;
  let inSummary = false;
  rows.forEach((row, index) => {
    const origin = rowName(sheet, layout.firstRow + index);
    if (row.length === 0) return;
    if (isHeadingRow(row)) {
      const isOther = row.join() !== sheet.rows[layout.headingRow]?.join();
      inSummary = isOther && isSummaryHeading(row);
      if (isOther && !inSummary)
        throw new InputError(
          `${origin} starts a second list with other columns; give each list a sheet or a file of its own`,
        );
    } else if (inSummary && !resemblesContainer(row) && !positionIn(cellsOf(row, layout))) {
      if (notes++ < NOTES_LISTED) condition.fileFindings.push(skipped(row, origin));
    } else if (isContainer(row, layout) && !totals.isTotal(row)) {
      refuseLongCell(row, layout, origin);
      const container = readRow(row, layout, origin, codeMeant);
      const cell = cellsOf(row, layout);
      if (!readTemperature(container, cell, layout))
        condition.fileFindings.push(
          containerFinding("temperature-unread", container, { written: quoted(cell("temperature")) }),
        );
      written.set(container, positionInThree(cell) ? "" : cellDigits(cell("position")));
      // An unquoted decimal comma splits a cell in two, and shifts all that follow.
      if (row.length > width && (!mostAreWider || /^\d+$/.test(row[width])))
        addDoubt(container, "more cells than the heading");
      refuseManyContainers(condition.containers.push(container));
      totals.add(row, container.massT);
    } else {
      const statedT = totals.statedT(row);
      if (statedT !== null && !totals.addsUp(statedT))
        condition.fileFindings.push(finding("total-differs", { origin, statedT, sumT: roundTo(totals.massT, 3) }));
      else if (statedT === null && !saysTotal(row) && notes++ < NOTES_LISTED)
        condition.fileFindings.push(skipped(row, origin));
      if (statedT !== null) totals.startAgain();
    }
  });
}

/** One notice for each code, which says why it is unknown. */
function ambiguousCodes({ containers }: Condition): Finding[] {
  const first = new Map<string, Finding>();
  for (const { sizeType, origin = "" } of containers)
    if (hasTwoLengths(sizeType) && !containerType(sizeType) && !first.has(sizeType))
      first.set(sizeType, finding("code-ambiguous", { sizeType: sizeType.slice(0, 4), origin }));
  return [...first.values()];
}

function chosenSheets(sheets: readonly Sheet[], choice: string | undefined): Sheet[] {
  const lists = sheets.filter(holdsList);
  if (lists.length === 0 && sheets.some(({ rows }) => rows.some(isHeading)))
    throw new InputError("the list has headings and no container", "no-containers");
  if (lists.length === 0)
    throw new InputError("this is no bay plan, container list or saved condition that Stackfast knows");
  const named =
    choice === undefined ? undefined : (sheets.find(({ name }) => name === choice) ?? sheets[Number(choice) - 1]);
  if (named) return [named];
  if (choice === ALL_SHEETS || (choice === undefined && lists.length === 1)) return lists;
  const choices = lists.map(({ name }) => name);
  throw new ChoiceError(
    `${choice === undefined ? "several sheets hold a list" : `there is no sheet ${quoted(choice)}`}; choose ${choices.map(quoted).join(", ")} or ${ALL_SHEETS}`,
    "several-messages",
    { about: "sheet", choices },
  );
}

/** Reads the container list of a workbook or a text. It asks only for what headings and values leave open. */
export function readList(sheets: readonly Sheet[], options: ListOptions): ContainerList {
  const condition = emptyCondition("");
  const written: CellNumbers = new Map();
  const codeMeant = codeAnswers(options);
  const layouts = chosenSheets(sheets, options.sheet).map((sheet) => {
    const layout = layoutOf(sheet, options);
    if (layout.questions.length > 0) {
      throw columnsQuestion(layout, layout.questions.join("; "));
    }
    readSheet(sheet, layout, condition, written, codeMeant);
    return layout;
  });
  const kind = layouts.some(({ columns }) => hasPositions(columns)) ? "table" : "masses";
  if (kind === "table") {
    settleHighTiers(written, options.ship);
    clearSharedStandIns(condition);
    assumeBundleHeights(condition);
    condition.fileFindings.push(...ambiguousCodes(condition));
  }
  refuseOversize(condition);
  return { kind, condition, layout: layouts[0] };
}

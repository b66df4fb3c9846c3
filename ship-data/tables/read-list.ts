import { type Finding, finding } from "../../lashing-core/messages/finding.ts";
import { quoted } from "../../lashing-core/messages/wording.ts";
import { type Condition, emptyCondition } from "../../lashing-core/model/condition.ts";
import { containerType } from "../../lashing-core/model/container-type.ts";
import { addDoubt } from "../condition/declared.ts";
import { InputError } from "../files/input-error.ts";
import { refuseManyContainers } from "../files/limits.ts";
import { QuestionError } from "../files/question.ts";
import { roundTo } from "../files/text.ts";
import { resemblesContainer, saysTotal } from "./columns.ts";
import { hasPositions, holdsList, isHeading, isSummaryHeading, type Layout, layoutOf, type Mapping } from "./layout.ts";
import { cellsOf, positionIn, readRow } from "./read-row.ts";
import type { Sheet } from "./sheets.ts";
import { massTonnes, sizeCode } from "./values.ts";

export interface ListOptions extends Mapping {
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
  const total = saysTotal(row);
  const typed = containerType(sizeCode(cell("sizeType"))) !== null;

  return (
    placed ||
    resemblesContainer(row) ||
    (!total &&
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

function readSheet(sheet: Sheet, layout: Layout, condition: Condition): void {
  refuseContainersAbove(sheet, layout);
  const width = layout.headingRow < 0 ? Number.POSITIVE_INFINITY : sheet.rows[layout.headingRow].length;
  const rows = sheet.rows.slice(layout.firstRow);
  const mostAreWider =
    rows.filter((row) => row.length > width).length > rows.filter((row) => row.length > 0).length / 2;
  const unit = layout.units.mass ?? layout.units.verifiedMass ?? "t";
  const sumsT = { all: 0, sinceTotal: 0 };
  let notes = 0;
  let inSummary = false;
  rows.forEach((row, index) => {
    const origin = rowName(sheet, layout.firstRow + index);
    if (row.length === 0) return;
    if (isHeading(row)) {
      const isOther = row.join() !== sheet.rows[layout.headingRow]?.join();
      inSummary = isOther && isSummaryHeading(row);
      if (isOther && !inSummary)
        throw new InputError(
          `${origin} starts a second list with other columns; give each list a sheet or a file of its own`,
        );
    } else if (inSummary && !resemblesContainer(row) && !positionIn(cellsOf(row, layout))) {
      if (notes++ < NOTES_LISTED) condition.fileFindings.push(skipped(row, origin));
    } else if (isContainer(row, layout)) {
      const container = readRow(row, layout, origin);
      // An unquoted decimal comma splits a cell in two, and shifts all that follow.
      if (row.length > width && (!mostAreWider || /^\d+$/.test(row[width])))
        addDoubt(container, "more cells than the heading");
      refuseManyContainers(condition.containers.push(container));
      sumsT.all += container.massT ?? 0;
      sumsT.sinceTotal += container.massT ?? 0;
    } else {
      const cell = cellsOf(row, layout);
      const statedT = massTonnes(cell("mass") || cell("verifiedMass"), unit);
      const adds =
        statedT !== null && Object.values(sumsT).some((sumT) => Math.abs(sumT - statedT) <= 0.05 + 0.001 * sumT);
      if (statedT !== null && !adds)
        condition.fileFindings.push(finding("total-differs", { origin, statedT, sumT: roundTo(sumsT.all, 3) }));
      else if (statedT === null && !saysTotal(row) && notes++ < NOTES_LISTED)
        condition.fileFindings.push(skipped(row, origin));
      if (statedT !== null) sumsT.sinceTotal = 0;
    }
  });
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
  throw new QuestionError(
    `${choice === undefined ? "several sheets hold a list" : `there is no sheet ${quoted(choice)}`}; choose ${choices.map(quoted).join(", ")} or ${ALL_SHEETS}`,
    "several-messages",
    { about: "sheet", choices },
  );
}

/** Reads the container list of a workbook or a text. It asks only for what headings and values leave open. */
export function readList(sheets: readonly Sheet[], options: ListOptions): ContainerList {
  const condition = emptyCondition("");
  const layouts = chosenSheets(sheets, options.sheet).map((sheet) => {
    const layout = layoutOf(sheet, options);
    if (layout.questions.length > 0) {
      const columns = layout.headings.map(
        (heading, column) => `${column + 1} ${quoted(heading || (layout.sample[0]?.[column] ?? ""))}`,
      );
      throw new QuestionError(
        `${layout.questions.join("; ")}. The columns are ${columns.join(", ")}`,
        "columns-unclear",
        { about: "columns", layout },
      );
    }
    readSheet(sheet, layout, condition);
    return layout;
  });
  return {
    kind: layouts.some(({ columns }) => hasPositions(columns)) ? "table" : "masses",
    condition,
    layout: layouts[0],
  };
}

import { positionName } from "../../lashing-core/case/position.ts";
import type { CscPlate } from "../../lashing-core/case/stack-case.ts";
import { quoted } from "../../lashing-core/messages/wording.ts";
import type { Container } from "../../lashing-core/model/condition.ts";
import { addDoubt, containerNumber } from "../condition/declared.ts";
import type { CodeMeant } from "../condition/known.ts";
import { cellDigits, highTierReading, parsePosition } from "../condition/positions.ts";
import { parseDecimal, roundTo } from "../files/text.ts";
import { type Cell, cellsOf, positionIn, positionInThree } from "./cells.ts";
import type { Field } from "./columns.ts";
import type { Layout } from "./layout.ts";
import { readSize } from "./read-size.ts";
import { celsiusIn, temperatureUnitIn } from "./temperature.ts";
import { massTonnes, saysNo, saysYes, statusOf } from "./values.ts";

const PLATE_FIELDS: [Field, keyof CscPlate, mostKg: number][] = [
  ["stacking", "stackingKg", 1_000_000],
  ["racking", "rackingKg", 100_000],
  ["rating", "ratingKg", 100_000],
];
/** Stands for a unit of a bundle that has no number. */
export const NO_NUMBER: string = "?";

/** A spreadsheet drops the first zeros of digits that stand apart from their prefix. */
function numberIn(cell: Cell): string {
  const [prefix, number] = [cell("prefix"), cell("number")];
  const checkDigit = /^\d$/.test(cell("checkDigit")) ? cell("checkDigit") : "";
  const joined =
    /^[a-z]{4}$/i.test(prefix) && /^\d[\d -]*$/.test(number)
      ? prefix + number.padStart(checkDigit ? 6 : 7, "0")
      : number;
  return containerNumber(/^[a-z]{4}[ -]?\d{6}$/i.test(joined) ? joined + checkDigit : joined);
}

function doubtSecondPosition(container: Container, cell: Cell): void {
  const inThree = positionInThree(cell);
  const inOne = inThree && parsePosition(cell("position"));
  if (!inOne) return;
  const readings = [inOne, highTierReading(cellDigits(cell("position"))) ?? inOne].map(positionName);
  if (!readings.includes(positionName(inThree))) addDoubt(container, `the second position ${quoted(cell("position"))}`);
}

/** The column may list the other units, count all of them, or only say yes. */
function readBundle(container: Container, cell: Cell, { countsBundles }: Layout): void {
  const text = cell("bundled");
  const count =
    /^\d\d?$/.test(text) && (countsBundles || !saysYes(text)) ? Number(text) : saysYes(text) ? 2 : undefined;
  const others =
    count === undefined
      ? text
          .split(/\s*[/;,]\s*/)
          .map((each) => (each === NO_NUMBER ? "" : containerNumber(each)))
          .filter((number) => !number || number !== container.number)
      : Array<string>(Math.max(0, count - 1)).fill("");
  if (!saysNo(text) && others.length > 0) container.bundled = others;
  // Beside a container's number, a quantity counts its packages.
  else if (!container.number && (parseDecimal(cell("quantity")) ?? 0) > 1)
    addDoubt(container, `the quantity ${quoted(cell("quantity"))}, but a row is read as one container`);
}

function readPlate(container: Container, cell: Cell, { units }: Layout): void {
  for (const [field, name, mostKg] of PLATE_FIELDS.filter(([each]) => cell(each))) {
    const kg = roundTo(1000 * (massTonnes(cell(field), units[field] ?? "kg") ?? Number.NaN), 3);
    if (kg >= 1000 && kg <= mostKg) container.csc = { ...container.csc, [name]: kg };
    // Terminals write 0 for a rating that they do not know. A stacking weight of 0 may be meant.
    else if (kg !== 0 || field !== "rating") addDoubt(container, `the unreadable CSC value ${quoted(cell(field))}`);
  }
}

/** False if the row has one that cannot be read. */
export function readTemperature(container: Container, cell: Cell, { temperatureUnit }: Layout): boolean {
  const text = cell("temperature");
  const celsius = text ? celsiusIn(text, temperatureUnitIn(cell("temperatureUnit")) ?? temperatureUnit) : undefined;
  if (typeof celsius === "number") container.temperatureC = celsius;
  return celsius !== null;
}

function readDetails(container: Container, cell: Cell, { units }: Layout): void {
  const list = (field: Field): string[] => cell(field).split(/\s*[/;]\s*/);
  const status = statusOf(cell("status"));
  if (status) container.status = status;
  for (const field of ["loadPort", "dischargePort", "carrier"] as const)
    if (cell(field)) container[field] = cell(field);
  // A column headed IMO may hold the ship's number.
  if (!saysNo(cell("imdgClass")) && !/^\d{7}$/.test(cell("imdgClass"))) {
    const unNumbers = list("unNumber");
    container.dangerousGoods = list("imdgClass").map((imdgClass, index) => ({
      imdgClass,
      unNumber: unNumbers[index] ?? "",
    }));
  }
  if (/^[af]/i.test(cell("door"))) container.door = /^f/i.test(cell("door")) ? "fore" : "aft";
  if (!saysNo(cell("breakbulk"))) container.breakbulk = true;
  if (!saysNo(cell("breakbulkShare"))) {
    const breakbulkT = massTonnes(cell("breakbulkShare"), units.breakbulkShare ?? "t") ?? 0;
    if (breakbulkT > 0) container.breakbulkT = breakbulkT;
    else addDoubt(container, `the unreadable share of breakbulk ${quoted(cell("breakbulkShare"))}`);
  }
  if (cell("doubt")) addDoubt(container, cell("doubt"));
}

export function readRow(row: readonly string[], layout: Layout, origin: string, codeMeant: CodeMeant): Container {
  const cell = cellsOf(row, layout);
  const position = positionIn(cell);
  const written = cell("position") || [cell("bay"), cell("row"), cell("tier")].join(" ").trim();
  const verified = /[1-9]/.test(cell("verifiedMass"));
  const massField = verified ? "verifiedMass" : "mass";
  const container: Container = {
    bay: position?.bay ?? null,
    row: position?.row ?? null,
    tier: position?.tier ?? null,
    number: numberIn(cell),
    sizeType: "",
    massT: massTonnes(cell(massField), layout.units[massField] ?? "t"),
    origin: position || !written ? origin : `${origin}, position ${quoted(written)}`,
  };
  if (verified) container.massVerified = true;
  if (container.massT === null && cell(massField)) container.origin += `, weight ${quoted(cell(massField))}`;
  doubtSecondPosition(container, cell);
  readBundle(container, cell, layout);
  readSize(container, row, layout, codeMeant);
  readPlate(container, cell, layout);
  readDetails(container, cell, layout);
  return container;
}

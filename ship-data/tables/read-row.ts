import { quoted } from "../../lashing-core/messages/wording.ts";
import type { Container, Overhang } from "../../lashing-core/model/condition.ts";
import { containerType } from "../../lashing-core/model/container-type.ts";
import type { Position } from "../../lashing-core/model/position.ts";
import type { CscPlate } from "../../lashing-core/stack/stack-case.ts";
import { MAX_OVERHANG_M } from "../condition/condition-file.ts";
import { addDoubt, containerNumber, doubtLowHeight } from "../condition/declared.ts";
import { parsePosition } from "../condition/positions.ts";
import { parseDecimal } from "../files/text.ts";
import { type Field, headingWords } from "./columns.ts";
import type { Layout } from "./layout.ts";
import { heightMetres, massTonnes, overhangMetres, parseAmount, sizeCode, statusOf } from "./values.ts";

type Cell = (field: Field) => string;

const OVERHANG_FIELDS: [Field, keyof Overhang][] = [
  ["overTop", "topM"],
  ["overFore", "foreM"],
  ["overAft", "aftM"],
  ["overPort", "portM"],
  ["overStarboard", "starboardM"],
];
const PLATE_FIELDS: [Field, keyof CscPlate, mostKg: number][] = [
  ["stacking", "stackingKg", 1_000_000],
  ["racking", "rackingKg", 100_000],
  ["rating", "ratingKg", 100_000],
];
/** What people write for nothing. */
const BLANK = /^(-+|–|—|n\/?a|none|null)$/i;

const NO = /^(n|no|non[- ]?\w+|[0.,/ ]+|false|ig|in gauge)$/i;

export function cellsOf(row: readonly string[], { columns }: Layout): Cell {
  return (field) => (row[columns[field] ?? -1] ?? "").replace(BLANK, "");
}

export function positionIn(cell: Cell): Position | undefined {
  const [bay, row, tier] = (["bay", "row", "tier"] as const).map((field) =>
    Number(/^(\d{1,3})([.,]0+)?$/.exec(cell(field))?.[1]),
  );
  return Number.isNaN(bay + row + tier) ? parsePosition(cell("position")) : { bay, row, tier };
}

function readSize(container: Container, cell: Cell, { headings, columns }: Layout): void {
  const lengthFt = /^(\d\d)\s*('|’|ft)?$/i.exec(cell("length"))?.[1];
  const type = cell("sizeType");
  container.sizeType = sizeCode(lengthFt && /^[a-z]{2}$/i.test(type) ? `${lengthFt}' ${type}` : type);
  const known = containerType(container.sizeType);
  if (lengthFt && known && known.lengthFt !== Number(lengthFt))
    addDoubt(container, `the length ${lengthFt}' against the code ${container.sizeType}`);
  if (!cell("height")) return;
  const heightM = heightMetres(cell("height"), headingWords(headings[columns.height ?? 0]));
  if (heightM === null) addDoubt(container, `the unreadable height ${quoted(cell("height"))}`);
  else if (Math.abs(heightM - (known?.heightM ?? 0)) > 0.011) container.heightM = heightM;
  doubtLowHeight(container);
}

function readLimits(container: Container, cell: Cell, { headings, columns }: Layout): void {
  for (const [field, side] of OVERHANG_FIELDS.filter(([each]) => cell(each) && !NO.test(cell(each)))) {
    const metres = overhangMetres(cell(field), headingWords(headings[columns[field] ?? 0]));
    if (metres === null || metres < 0 || metres > MAX_OVERHANG_M)
      addDoubt(container, `the unreadable overhang ${quoted(cell(field))}`);
    else if (metres > 0) container.overhang = { ...container.overhang, [side]: metres };
  }
  for (const [field, name, mostKg] of PLATE_FIELDS.filter(([each]) => cell(each))) {
    const kg = parseAmount(cell(field), true);
    if (kg === null || kg < 1000 || kg > mostKg) addDoubt(container, `the unreadable CSC value ${quoted(cell(field))}`);
    else container.csc = { ...container.csc, [name]: kg };
  }
}

function readDetails(container: Container, cell: Cell): void {
  const list = (field: Field): string[] => cell(field).split(/\s*[/;]\s*/);
  const status = statusOf(cell("status"));
  const temperatureC = parseDecimal(cell("temperature").replace(/\s*°?\s*C$/i, ""));
  if (status) container.status = status;
  if (temperatureC !== null) container.temperatureC = temperatureC;
  for (const field of ["loadPort", "dischargePort", "carrier"] as const)
    if (cell(field)) container[field] = cell(field);
  // A column headed IMO may hold the ship's number.
  if (cell("imdgClass") && !NO.test(cell("imdgClass")) && !/^\d{7}$/.test(cell("imdgClass"))) {
    container.dangerousGoods = list("imdgClass").map((imdgClass, index) => ({
      imdgClass,
      unNumber: list("unNumber")[index] ?? "",
    }));
  }
  if (/^[af]/i.test(cell("door"))) container.door = /^f/i.test(cell("door")) ? "fore" : "aft";
  if (cell("bundled")) container.bundled = list("bundled");
  if (/^(y|yes|x|1|true)$/i.test(cell("breakbulk"))) container.breakbulk = true;
  if (cell("doubt")) addDoubt(container, cell("doubt"));
}

export function readRow(row: readonly string[], layout: Layout, origin: string): Container {
  const cell = cellsOf(row, layout);
  const position = positionIn(cell);
  const written = cell("position") || [cell("bay"), cell("row"), cell("tier")].join(" ").trim();
  const verified = /[1-9]/.test(cell("verifiedMass"));
  const massField = verified ? "verifiedMass" : "mass";
  const container: Container = {
    bay: position?.bay ?? null,
    row: position?.row ?? null,
    tier: position?.tier ?? null,
    number: containerNumber(cell("number")),
    sizeType: "",
    massT: massTonnes(cell(massField), layout.units[massField] ?? "t"),
    origin: position || !written ? origin : `${origin}, position ${quoted(written)}`,
  };
  if (verified) container.massVerified = true;
  if (container.massT === null && cell(massField)) container.origin += `, mass ${quoted(cell(massField))}`;
  readSize(container, cell, layout);
  readLimits(container, cell, layout);
  readDetails(container, cell);
  const gauge = layout.unreadGauge.find((column) => row[column] && !BLANK.test(row[column]) && !NO.test(row[column]));
  if (gauge !== undefined && !container.overhang)
    addDoubt(
      container,
      `${quoted(row[gauge])} under ${quoted(layout.headings[gauge])}, which does not say how far its cargo stands out`,
    );
  return container;
}

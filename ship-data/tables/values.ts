import { HIGH_CUBE_M } from "../../lashing-core/model/container-type.ts";
import { parseDecimal, roundTo } from "../files/text.ts";

// The values of a list, as people and spreadsheets write them.

export const MASS_UNITS = ["kg", "t", "lb"] as const;
export type MassUnit = (typeof MASS_UNITS)[number];

const TONNES_PER: Record<MassUnit, number> = { kg: 0.001, t: 1, lb: 0.00045359237 };
const UNIT_NAMES: [RegExp, MassUnit][] = [
  [/(\b|\d|weight|mass|gross|vgm)(kgs?|kgm|kilos?|kilograms?)\b/i, "kg"],
  [/(\b|\d|weight|mass|gross|vgm)(lbs?|pounds)\b/i, "lb"],
  [/(\b|\d)(t|mts?|to|tons?|tonnes?|tne)\b/i, "t"],
];

export function unitNamedIn(text: string): MassUnit | undefined {
  return UNIT_NAMES.find(([pattern]) => pattern.test(text))?.[1];
}

/** `18,400` and `18.400` are thousands where the unit is small, and decimals in tonnes. */
export function parseAmount(text: string, small: boolean): number | null {
  const digits = text.replace(/(?<=\d)[ '’](?=\d{3}\b)/g, "").replace("−", "-");
  if (/^[+-]?\d+([.,]\d+)?e[+-]?\d{1,2}$/i.test(digits)) return Number(digits.replace(",", "."));
  const [, grouped, mark, fraction] =
    /^([+-]?[1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(digits) ?? [];
  if (grouped && (small || fraction)) return parseDecimal(`${grouped.replaceAll(mark, "")}.${fraction ?? 0}`);
  return parseDecimal(digits);
}

function withoutUnit(text: string): string {
  return text.replace(/\s*(kgs?|kgm|kilos?|lbs?|t|mts?|to|tons?|tonnes?|tne)\.?$/i, "");
}

/** A unit in the cell wins over that of its column. */
export function massTonnes(text: string, columnUnit: MassUnit): number | null {
  const unit = unitNamedIn(text) ?? columnUnit;
  const amount = parseAmount(withoutUnit(text), unit !== "t");
  return amount === null ? null : roundTo(amount * TONNES_PER[unit], 6);
}

/** Below any tare. */
const LIGHTEST_T = 1.5;

/** The unit in which nearly all of a column's bare figures are masses of containers. Undefined if that is unclear. */
export function unitOfValues(cells: readonly string[], named: MassUnit | undefined): MassUnit | undefined {
  const bare = cells.filter((text) => !unitNamedIn(text) && (massTonnes(text, "t") ?? 0) > 0);
  if (bare.length === 0) return named ?? "t";
  const share = (unit: MassUnit, leastT: number, mostT: number): number =>
    bare.map((text) => massTonnes(text, unit) ?? 0).filter((massT) => massT >= leastT && massT <= mostT).length /
    bare.length;
  if (named) return share(named, LIGHTEST_T, 100) > 0 ? named : undefined;
  // Kilograms that would make many containers heavier than 40 t may well be pounds.
  return (["t", "kg"] as const).find(
    (unit) => share(unit, LIGHTEST_T, 100) > 0.5 && (unit === "t" || share(unit, 40.001, 100) <= 0.1),
  );
}

/** `40' HC` gives 40HC. A code that a spreadsheet has turned into a number gets its form back. */
export function sizeCode(text: string): string {
  const code = text.toUpperCase().replace(/^(\d)[., ]?(\d{3})([.,]0+)?$/, "$1$2");
  const [, tens, hundredths] = /^(\d\d)0$/.exec(code) ?? /^(\d)[.,](\d)0*E\+0?2$/.exec(code) ?? [];
  if (tens) return `${tens}${hundredths ?? ""}E1`;
  const [, length, type] = /^(\d\d)\s*(?:'|’|FT|-|\/|\s)\s*([A-Z]{2})$/.exec(code) ?? [];
  // Joined, a 45' GP would read as the ISO code of a 40' high cube.
  if (length) return length === "45" && !/^H[CQ]$/.test(type) ? `45' ${type}` : `${length}${type}`;
  return code.replace(/^(\w\w) (\w\d)$/, "$1$2");
}

function imperialUnitM(heading: string): number | undefined {
  if (/\b(in|inch|inches)$/.test(heading)) return 0.0254;
  return /\b(ft|feet)$/.test(heading) ? 0.3048 : undefined;
}

const NAMED_HEIGHTS: [RegExp, number][] = [
  [/^(9\s*['’.,]?\s*6["”]?|H[CQ])$/i, HIGH_CUBE_M],
  [/^(8\s*['’.,]?\s*6["”]?|STD?)$/i, 2.591],
  [/^8\s*['’.,]?\s*0?["”]?$/, 2.438],
  [/^4\s*['’]?\s*3["”]?$/, 1.295],
];

/** In metres, from feet and inches, metres, centimetres or millimetres, or the feet or inches that the heading names. */
export function heightMetres(text: string, heading: string): number | null {
  const named = NAMED_HEIGHTS.find(([pattern]) => pattern.test(text));
  const perUnitM = imperialUnitM(heading) ?? 1;
  const amount = perUnitM * (parseDecimal(text.replace(/\s*[cm]?m$/i, "")) ?? 0);
  const metres = (perUnitM === 1 ? [amount, amount / 100, amount / 1000] : [amount]).find(
    (each, index) => each >= (index === 0 ? 0.1 : 1.1) && each <= (index === 0 ? 4 : 3.5),
  );
  return named?.[1] ?? (metres === undefined ? null : roundTo(metres, 4));
}

/** Without a unit, up to 5 is metres and more is centimetres. */
export function overhangMetres(text: string, heading: string): number | null {
  const unit = /(?:\b|\d)(mm|cm|m)$/i.exec(text)?.[1].toLowerCase() ?? /\b(mm|cm|m)$/.exec(heading)?.[1];
  const amount = parseDecimal(text.replace(/\s*[cm]?m$/i, ""));
  if (amount === null) return null;
  const imperialM = unit ? undefined : imperialUnitM(heading);
  if (imperialM) return roundTo(amount * imperialM, 4);
  return roundTo(amount / (unit === "mm" ? 1000 : unit === "cm" || (!unit && amount > 5) ? 100 : 1), 4);
}

export function statusOf(text: string): "full" | "empty" | undefined {
  if (/^(f|full|fcl|lcl|laden|l|5|voll)\.?$/i.test(text)) return "full";
  return /^(e|empty|mt|mty|m|4|leer)\.?$/i.test(text) ? "empty" : undefined;
}

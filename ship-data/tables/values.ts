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

/** Empty for what people write for nothing. */
export function withoutBlank(text: string = ""): string {
  return /^(-+|–|—|n\/?a|none|null)$/i.test(text) ? "" : text;
}

/** Also true of an empty cell. */
export function saysNo(text: string): boolean {
  return /^(|n|no|nein|non[- ]?\w+|[0.,/ ]+([cm]?m)?|false|ig|in gauge)$/i.test(withoutBlank(text));
}

export function saysYes(text: string): boolean {
  return /^(y|yes|j|ja|x|true|1([.,]0+)?)$/i.test(text);
}

export function statusOf(text: string): "full" | "empty" | undefined {
  if (/^(f|full|fcl|lcl|laden|l|5|voll)\.?$/i.test(text)) return "full";
  return /^(e|empty|mt|mty|m|4|leer)\.?$/i.test(text) ? "empty" : undefined;
}

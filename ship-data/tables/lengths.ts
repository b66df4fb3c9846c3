import { STANDARD_HEIGHT_M } from "../../lashing-core/base/constants.ts";
import { HIGH_CUBE_M } from "../../lashing-core/model/container-type.ts";
import { roundTo } from "../files/text.ts";
import { parseAmount } from "./values.ts";

// Heights, widths and overhangs, as lists write them. A column has one unit.

const METRES_PER = { m: 1, cm: 0.01, mm: 0.001, in: 0.0254, ft: 0.3048 };
export type LengthUnit = keyof typeof METRES_PER;

/** The unit of a column's bare figures, or none if they fit none. `named` is false where only their size tells it. */
export interface Scale {
  unit?: LengthUnit;
  named: boolean;
}

const UNIT_NAMES: [RegExp, LengthUnit][] = [
  [/\b(mm|millimet(re|er)s?)\b/, "mm"],
  [/\b(cms?|centimet(re|er)s?)\b/, "cm"],
  [/\b(m|mtrs?|met(re|er)s?)\b/, "m"],
  [/\b(ft|feet|foot)\b/, "ft"],
  [/\b(in$|inch(es)?\b)/, "in"],
];

/** From lower-case words. */
export function lengthUnitIn(words: string): LengthUnit | undefined {
  return UNIT_NAMES.find(([pattern]) => pattern.test(words))?.[1];
}

/** Sizes that are so well known that lists drop their marks: 96 and 9.6 are 9'6". */
const USUAL_SIZES: [RegExp, number][] = [
  [/^9\s*[.,]?\s*6$/, HIGH_CUBE_M],
  [/^8\s*[.,]?\s*6$/, STANDARD_HEIGHT_M],
  [/^8\s*[.,]?\s*0?$/, 2.438],
  [/^4\s*3$/, 1.295],
];

function usualSize(text: string): number | undefined {
  return USUAL_SIZES.find(([pattern]) => pattern.test(text))?.[1];
}

function bareFigures(cells: readonly string[]): number[] {
  return cells.map((text) => parseAmount(text, false) ?? 0).filter((amount) => amount > 0);
}

const greatest = (figures: readonly number[]): number => figures.reduce((most, each) => Math.max(most, each), 0);

/** Up to 5 is metres. From 500 to 2,000 may be centimetres or millimetres. */
export function overhangUnit(cells: readonly string[]): LengthUnit | undefined {
  const most = greatest(bareFigures(cells));
  if (most <= 500) return most <= 5 ? "m" : "cm";
  return most > 2000 ? "mm" : undefined;
}

/** The unit in which most figures are the height or the width of a container. Near 100 they may be inches. */
export function sizeUnit(cells: readonly string[]): LengthUnit | undefined {
  const figures = bareFigures(cells.filter((text) => !usualSize(text)));
  const count = (least: number, most: number): number => figures.filter((each) => each >= least && each <= most).length;
  const counts = [count(0.1, 4), count(120, 400), count(1100, 4000)];
  return greatest(counts) > 0 ? (["m", "cm", "mm"] as const)[counts.indexOf(greatest(counts))] : undefined;
}

/** None if the figures are too great for a height above the container's own base. */
export function centreUnit(cells: readonly string[], named: LengthUnit | undefined): LengthUnit | undefined {
  const figures = bareFigures(cells);
  const fits = (unit: LengthUnit): boolean =>
    figures.filter((each) => each * METRES_PER[unit] <= 5).length >= 0.7 * figures.length;
  if (named) return fits(named) ? named : undefined;
  if (fits("m")) return "m";
  // Heights above the keel, in metres, must never be taken for centimetres.
  if (figures.some((each) => each < 70 || !Number.isInteger(each))) return undefined;
  return (["cm", "mm"] as const).find(fits);
}

/** A unit in the cell wins over that of its column. */
export function metresIn(text: string, scale: Scale): number | null {
  const [, feet, inches = "0"] = /^(\d{1,2})\s*['’]\s*(?:(\d{1,2})\s*(?:["”]|'')?)?$/.exec(text) ?? [];
  if (feet) return roundTo(Number(feet) * METRES_PER.ft + Number(inches) * METRES_PER.in, 3);
  const [, figure = text, suffix] = /^(.*\d)\s*([a-z]+)\.?$/i.exec(text) ?? [];
  const unit = suffix ? lengthUnitIn(suffix.toLowerCase()) : scale.unit;
  const amount = parseAmount(figure, unit === "mm" || unit === "cm");
  if (amount === null || !unit) return null;
  // Among centimetres that nothing names, 2.4 is more likely metres.
  if (!suffix && !scale.named && unit !== "m" && amount <= 5 && !Number.isInteger(amount)) return null;
  return roundTo(amount * METRES_PER[unit], 4);
}

/** A height or a width. */
export function sizeMetres(text: string, scale: Scale): number | null {
  const usual = !scale.named || scale.unit === "ft" ? usualSize(text.replace(/["”]$/, "")) : undefined;
  return usual ?? metresIn(text, scale);
}

export function heightMetres(text: string, scale: Scale): number | null {
  if (/^H[CQ]$/i.test(text)) return HIGH_CUBE_M;
  return /^STD?$/i.test(text) ? STANDARD_HEIGHT_M : sizeMetres(text, scale);
}

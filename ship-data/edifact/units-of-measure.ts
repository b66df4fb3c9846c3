import { parseDecimal, roundTo } from "../files/text.ts";

const KG_PER_UNIT = new Map([
  ["KGM", 1],
  ["KG", 1],
  ["KGS", 1],
  ["LBR", 0.45359237],
  ["LBS", 0.45359237],
  ["TNE", 1000],
]);
const M_PER_UNIT = new Map([
  ["CMT", 0.01],
  ["CM", 0.01],
  ["MMT", 0.001],
  ["MM", 0.001],
  ["MTR", 1],
  ["INH", 0.0254],
  ["FOT", 0.3048],
]);

function converted(text: string, factor: number | undefined): number | null {
  const amount = parseDecimal(text);
  return amount === null || factor === undefined ? null : amount * factor;
}

export function kilograms(amount: string, unit: string): number | null {
  return converted(amount, KG_PER_UNIT.get(unit));
}

export function metres(amount: string, unit: string): number | null {
  const value = converted(amount, M_PER_UNIT.get(unit));
  return value === null ? null : roundTo(value, 4);
}

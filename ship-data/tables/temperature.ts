import { parseDecimal, roundTo } from "../files/text.ts";

// A reefer's set temperature, as lists write it.

export type TemperatureUnit = "C" | "F";

const UNIT = /(?:[°º˚]|deg(?:rees?)?\.?)?\s*(c|cel|celsius|centigrade|f|fah|fahr|fahrenheit)?\.?$/i;
/** What lists write for a container that is not cooled. */
const NOT_COOLED = /^(|n|no|nil|off|dry|nor|amb(ient)?|non[- ]?\w+|not (set|running|operating))$/i;
/** Beyond any reefer or heated tank. Some systems write 999 for none. */
const RANGE_C = [-90, 200];

/** From a heading as words, or from the cell of a column of units. */
export function temperatureUnitIn(words: string): TemperatureUnit | undefined {
  if (/(\b|temp|temperature|deg|º)(f|fah|fahr|fahrenheit)\b/i.test(words)) return "F";
  return /(\b|temp|temperature|deg|º)(c|cel|celsius|centigrade)\b/i.test(words) ? "C" : undefined;
}

/** A minus may stand before or after the figure, be a dash or a word, or be brackets as in accounts. */
function signed(text: string): number | null {
  const plain = text
    .replace(/[−–—]|^minus|^m(?=\s*\d)/i, "-")
    .replace(/^plus/i, "+")
    .replace(/\s+/g, "");
  return parseDecimal(plain.replace(/^([\d.,]+)([+-])$/, "$2$1"));
}

/** Undefined for none, and null for one that cannot be read. A unit in the cell wins over that of its column. */
export function celsiusIn(text: string, columnUnit: TemperatureUnit): number | null | undefined {
  if (NOT_COOLED.test(text)) return undefined;
  const written = text
    .replace(/^'/, "")
    .replace("℃", "C")
    .replace("℉", "F")
    .replace(/^\(([^-−)]*)\)/, "-$1");
  const named = written.length <= 40 ? UNIT.exec(written) : null;
  const degrees = named && signed(written.slice(0, named.index).trim());
  if (degrees === null) return null;
  const unit = named?.[1]?.[0].toUpperCase() ?? columnUnit;
  const celsius = unit === "F" ? roundTo(((degrees - 32) * 5) / 9, 1) : degrees;
  return celsius >= RANGE_C[0] && celsius <= RANGE_C[1] ? celsius : null;
}

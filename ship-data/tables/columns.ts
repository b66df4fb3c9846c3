import { containerType } from "../../lashing-core/model/container-type.ts";
import { parsePosition } from "../condition/positions.ts";
import { remembering } from "./remembering.ts";
import { type MassUnit, massTonnes, sizeCode } from "./values.ts";

const MASS = "(weight|wgt|wght|wt|mass|gewicht|masse|poids|peso)";
const BOX = "(container|cntr|ctnr|cont|ctr|cnt|equipment|eqp|unit|box)";
const OUTSIDE = `${BOX}?(actual|outside|outer|external)?`;
const MAX_GROSS = `max(imum)?gross${MASS}?`;
const OVER = "(oog|(oog)?over(hang)?)";
/** A flag and its measure have the same field, and their values tell them apart. */
const GAUGE = "(measure|measurement|value|amount|size|dim|flag|ind|indicator|yn)?";
const TEMPERATURE =
  "(reefer|reef|rfr?)?(set|req|required|carriage|carrying|transport)?(temp(eratur|erature)?|tmp|setpoint)(set|setting|setpoint)?";
const COG = "(vcg|cog|(vertical)?cent(re|er)ofgravity)";

/** What a column can hold, and the headings that say so, without units, spaces, signs or digits. The first match wins. */
const HEADINGS = {
  position:
    "(iso)?(vessel|vsl|ship|onboard)?(stow|stowage|bay|cell|slot|planned|final)?(position|pos|location|loc|cell|slot|stow|stowage|stowplan)(no|number|iso|onboard)?|bayrowtier|bb?brrtt|stellplatz",
  bay: "(iso)?bay(no|nr|number)?",
  row: "(iso)?(row|stack)(no|nr|number)?|reihe",
  tier: "(iso)?tier(no|nr|number)?|lage",
  number: `${BOX}(no|nr|nbr|num|number|id|nummer)?|number`,
  prefix: `${BOX}?(prefix|ownercode)`,
  checkDigit: "(check|chk)(digit)?|cd",
  sizeType: `(${BOX}|iso)?(sizetype|sztp|szty|typesize|sizeandtype|type|typ|tp)(iso)?(code)?|iso(code)?|code`,
  length: `${BOX}?(size|sz|length|len)`,
  height: `${OUTSIDE}(height|hgt|ht)`,
  width: `${OUTSIDE}(body)?(width|breadth)`,
  postWidth: "(corner)?postwidth|(end)?framewidth|widthat(the)?(corner)?(posts|(end)?frames)",
  floorHeight: "(flat)?floorheight",
  cogHeight: `(${BOX}|heightof)?${COG}(height)?(abovebase)?`,
  verifiedMass: `vgm${MASS}?|verified(gross)?${MASS}`,
  mass: `(${BOX}|declared|total)?(gross|gr|g|brutto)?${MASS}(gross)?|gross|gw|brutto`,
  status: "status|fe|fullempty|fullorempty|ef|fm|ladenempty",
  loadPort: "pol|loadport|portofloading|loadingport",
  dischargePort: "pod|disch(arge)?(port)?|portofdisch(arge)?",
  carrier: "carrier|operator|opr|line",
  temperatureUnit: `${TEMPERATURE}(unit|uom|scale)s?`,
  temperature: `${TEMPERATURE}(in)?(deg(rees)?|º)?(c|cel|celsius|f|fah|fahrenheit)?`,
  imdgClass: "(imdg|imo|dg|haz(ard(ous)?|mat)?|dangerous(goods)?)(class|cls|code|yn)?",
  unNumber: "un(no|number)?",
  reefer: "(is|live)?(reefer|rf)(yn|flag)?",
  overTop: `((oog)?over(height|high|top)|(oog)?oh|(oog|overhang)(top|height))${GAUGE}`,
  overFore: `${OVER}(length)?(fore|front|forward|fwd)${GAUGE}`,
  overAft: `${OVER}(length)?(aft|back|rear)${GAUGE}`,
  overPort: `${OVER}(width)?(port|left)${GAUGE}`,
  overStarboard: `${OVER}(width)?(starboard|stbd|right)${GAUGE}`,
  overLength: `(${OVER}(length|long)|(oog)?ol)${GAUGE}`,
  overWidth: `(${OVER}(width|wide)|(oog)?ow)${GAUGE}`,
  door: "doors?",
  stacking: `(csc|allowable)stacking${MASS}?`,
  racking: "cscracking",
  rating: `rating|mgw|${MAX_GROSS}`,
  bundled: "(is)?bundled?(with|count|qty|size|units|yn|flag)?",
  quantity: "qty|quantity",
  breakbulkShare: "breakbulkshare",
  breakbulk: "breakbulk",
  doubt: "doubt",
};

export type Field = keyof typeof HEADINGS;
export const FIELDS = Object.keys(HEADINGS) as Field[];
/** Each field's column, from 0. */
export type Columns = Partial<Record<Field, number>>;

export const FIELD_NAMES: Partial<Record<Field, string>> = {
  position: "Position in one column",
  bay: "Bay",
  row: "Row",
  tier: "Tier",
  number: "Container number",
  sizeType: "Size and type",
  length: "Length, if apart from the type",
  height: "Height",
  mass: "Weight",
  verifiedMass: "Verified weight",
  status: "Full or empty",
  dischargePort: "Port of discharge",
  overTop: "Over-height",
};

/** What few lists have, but changes the result where they do. */
export const FURTHER_FIELDS: [Field, string][] = [
  ["width", "Width"],
  ["postWidth", "Width at the corner posts"],
  ["floorHeight", "Height of a flat's floor"],
  ["cogHeight", "Centre of gravity above the base"],
  ["overFore", "Overhang forward"],
  ["overAft", "Overhang aft"],
  ["overPort", "Overhang to port"],
  ["overStarboard", "Overhang to starboard"],
  ["overLength", "Over-length"],
  ["overWidth", "Over-width"],
  ["stacking", "CSC stacking"],
  ["racking", "CSC racking"],
  ["rating", "Maximum gross weight"],
  ["temperature", "Reefer temperature"],
];

const PATTERNS = FIELDS.map((field) => [field, new RegExp(`^(${HEADINGS[field]})$`)] as const);
const UNIT_WORD =
  /(\s|^)(in )?(kgs?|kgm|kilos?|kilograms?|t|mts?|to|tons?|tonnes?|tne|lbs?|pounds|m|cm|mm|ft|feet|in|inch|inches|met(re|er)s)$/;

/** As words: `GrossWeight_KG` gives `gross weight kg`. */
export function headingWords(heading: string): string {
  return heading
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

export function fieldOf(heading: string): Field | undefined {
  if (heading.length > 60) return undefined;
  const plain = headingWords(heading);
  const forms = [
    plain,
    plain.replace(UNIT_WORD, ""),
    plain.replace(/(kgs?|lbs)$/, ""),
    headingWords(heading.replace(/[([].*[)\]]/, "")),
  ].map((form) => form.replaceAll(" ", ""));
  const field = forms.map((form) => PATTERNS.find(([, pattern]) => pattern.test(form))?.[0]).find(Boolean);
  // A bracket may name a unit or a format, but "Weight (tare)" is not the weight.
  if (field !== "rating" && /\b(tare|net|netto|max|payload|cargo)\b/.test(plain)) return undefined;
  return field ?? (/^(kgs?|tonnes|tons)$/.test(plain) ? "mass" : undefined);
}

/** `fieldOf` for all the cells of a list. A digit before any bracket rules out most, and the rest repeat themselves. */
export function cellFieldFinder(): typeof fieldOf {
  const remembered = remembering(fieldOf);
  return (text) => (/^[^([\d]*\d/.test(text) ? undefined : remembered(text));
}

export function saysTotal(row: readonly string[]): boolean {
  return row.some((text) =>
    /^(\S+[ -])?(sub)?(totals?|sum|summe|gesamt)\b|^(\d+ )?(containers|units|boxes):?$/i.test(text),
  );
}

function looksLikeNumber(text: string): boolean {
  return /^[A-Z]{3}[UJZ][ -]?\d{6}[ -]?\d$/i.test(text);
}

export function hasContainerNumber(row: readonly string[]): boolean {
  return row.some((text) => /\b[A-Z]{3}U ?\d{7}\b/.test(text) || looksLikeNumber(text));
}

/** The fields that their values alone give away. */
export const SHAPES: Partial<Record<Field, (text: string) => boolean>> = {
  number: looksLikeNumber,
  position: (text) => /\D|^0|^\d{6}/.test(text) && (parsePosition(text)?.tier ?? 1) % 2 === 0,
  sizeType: (text) => containerType(sizeCode(text)) !== null,
};

/** Whether a heading names a place ashore, whose figures may look like a cell on board. */
export function isAshore(heading: string): boolean {
  return /\b(yard|yd|block|depot|terminal|cy)\b/.test(headingWords(heading));
}

export function mentionsTemperature(heading: string): boolean {
  return /temp(?!or|l)|set ?point|celsius|fahrenheit/.test(headingWords(heading));
}

/** Whether a heading speaks of out-of-gauge cargo, in words that may not say which side. */
export function mentionsGauge(heading: string): boolean {
  return (
    /\b(oog|o[hwl]|out of gauge|over ?(h[ei]+g|top|wid|l[eo]ng|dim|size|hang)\w*)\b/.test(headingWords(heading)) ||
    fieldOf(heading)?.startsWith("over") === true
  );
}

/** Whether a heading speaks of a size or a weight that could change the result. */
export function mentionsSize(heading: string): boolean {
  const words = headingWords(heading);
  if (
    /\b(height|width|breadth|length|dims?|dimensions?|vcg|cog|gravity|bundle[ds]?|folded|stacking|racking)\b/.test(
      words,
    )
  )
    return true;
  return (
    new RegExp(`\\b(${MASS}|gross)\\b`).test(words) &&
    !/\b(tare|net|netto|max|payload|cargo|dg|date|time|method|class)\b/.test(words)
  );
}

/** Whether a row reads like a container, whatever its columns and separators. */
export function resemblesContainer(row: readonly string[]): boolean {
  if (hasContainerNumber(row)) return true;
  const filled = row.filter(Boolean);
  const cells =
    filled.length === 1 ? filled[0].slice(0, 1000).split(/[;,|\t]/.test(filled[0]) ? /\s*[;,|\t]\s*/ : / +/) : filled;
  const code = cells.findIndex((text) => SHAPES.sizeType?.(text));
  const others = cells.filter((_, index) => index !== code);
  const position = others.findIndex((text) => SHAPES.position?.(text));
  // Beside its code it has a position and a mass, or bay, row, tier and mass.
  const figures = others.filter((text, index) => index !== position && massTonnes(text, "t") !== null).length;
  return code >= 0 && figures >= (position >= 0 ? 1 : 4) && (filled.length > 1 || cells.length <= figures + 3);
}

/** Whether most of a column's filled cells pass a test. */
export function mostly(rows: readonly string[][], column: number, test: (text: string) => boolean): boolean {
  const filled = rows
    .slice(0, 500)
    .map((row) => row[column])
    .filter(Boolean);
  return filled.length > 0 && filled.filter(test).length >= 0.7 * filled.length;
}

/** What the user has said about a list, where its headings and values do not. */
export interface Mapping {
  /** A heading, or a column's number from 1. Null says that the list has no such column. */
  columns?: Partial<Record<Field, string | number | null>>;
  massUnit?: MassUnit;
}

/** A column of size and type codes, and whether they are ISO codes and not trade codes. */
export interface CodeColumn {
  column: number;
  iso: boolean;
}

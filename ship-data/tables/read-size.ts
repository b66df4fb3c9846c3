import { quoted } from "../../lashing-core/messages/wording.ts";
import type { Container, Overhang } from "../../lashing-core/model/condition.ts";
import { containerType } from "../../lashing-core/model/container-type.ts";
import {
  addDoubt,
  addOverhang,
  addSidelessOverhang,
  doubtHeights,
  MAX_FLOOR_HEIGHT_M,
  OVERHANG_SIDES,
} from "../condition/declared.ts";
import type { CodeMeant } from "../condition/known.ts";
import { cogHeightM, widthM } from "../files/fields.ts";
import { MAX_OVERHANG_M } from "../files/limits.ts";
import { type Cell, cellsOf } from "./cells.ts";
import { asReefer, contradicts, OWN_HEADINGS, settledCode } from "./codes.ts";
import type { Field } from "./columns.ts";
import type { Layout } from "./layout.ts";
import { heightMetres, metresIn, type Scale, sizeMetres } from "./lengths.ts";
import { OVERHANG_FIELDS, type OverhangField } from "./size-columns.ts";
import { parseAmount, saysNo, saysYes, sizeCode, withoutBlank } from "./values.ts";

// A row's code, dimensions and overhangs.

const SIDES: Record<OverhangField, readonly (keyof Overhang)[]> = {
  overTop: ["topM"],
  overFore: ["foreM"],
  overAft: ["aftM"],
  overPort: ["portM"],
  overStarboard: ["starboardM"],
  overLength: OVERHANG_SIDES.length,
  overWidth: OVERHANG_SIDES.width,
};
const LENGTHS = [..."1234BHLMNP"].flatMap((length) => containerType(`${length}2G1`) ?? []);
/** A height this close to that of the code is the same, rounded. */
const SAME_HEIGHT_M = 0.011;

const scaleOf = ({ scales }: Layout, field: Field): Scale => scales[field] ?? { named: false };

/** From feet, from a whole code, or from metres, centimetres or millimetres. */
function lengthFeet(text: string): number | undefined {
  const feet = /^(\d\d)(?:[.,]0+)?\s*(?:['’]?\s*[a-z]{0,4}\.?)$/i.exec(text)?.[1];
  if (feet && !/\d\s*m$/i.test(text)) return Number(feet);
  const amount = parseAmount(text.replace(/\s*[cm]?m$/i, ""), false) ?? 0;
  const metric = LENGTHS.find(({ lengthM }) => [1, 100, 1000].some((per) => Math.abs(amount / per - lengthM) <= 0.1));
  return (metric ?? containerType(sizeCode(text)))?.lengthFt;
}

function readCode(container: Container, row: readonly string[], layout: Layout, codeMeant: CodeMeant): void {
  const cell = cellsOf(row, layout);
  const lengthFt = lengthFeet(cell("length"));
  const codes = layout.codeColumns.flatMap(({ column, iso }) => {
    const text = withoutBlank(row[column]);
    if (!text) return [];
    const code = sizeCode(lengthFt && /^[a-z]{2}$/i.test(text) ? `${lengthFt}' ${text}` : text);
    const isOwn =
      lengthFt === 40 && layout.headings[column] === OWN_HEADINGS.code && layout.headings.includes(OWN_HEADINGS.length);
    return [codeMeant(text) ?? codeMeant(code) ?? settledCode(code, lengthFt, iso || isOwn)];
  });
  // A word such as DRY in a second column is no better than an unknown code in the first.
  const code = codes.find(containerType) ?? codes[0] ?? codeMeant("") ?? "";
  const type = containerType(code);
  container.sizeType = saysYes(cell("reefer")) ? asReefer(code) : code;
  const other = layout.codeChosen ? undefined : codes.find((each) => contradicts(type, containerType(each)));
  if (other) addDoubt(container, `the two codes ${code} and ${other}`);
  if (lengthFt && type && type.lengthFt !== lengthFt)
    addDoubt(container, `the length ${lengthFt}' against the code ${code}`);
  else if (!lengthFt && /[1-9]/.test(cell("length")))
    addDoubt(container, `the unreadable length ${quoted(cell("length"))}`);
}

function readDimensions(container: Container, cell: Cell, layout: Layout): void {
  const read = (
    field: Field,
    name: string,
    metres: (text: string, scale: Scale) => number | null,
    possible: (value: number) => boolean,
  ): number | undefined => {
    const text = cell(field);
    if (/^[0.,]*$/.test(text)) return undefined;
    const value = metres(text, scaleOf(layout, field));
    if (value !== null && possible(value)) return value;
    addDoubt(container, `the unreadable ${name} ${quoted(text)}`);
    return undefined;
  };
  const isWidth = (value: number): boolean => widthM.safeParse(value).success;
  const heightM = read("height", "height", heightMetres, (value) => value >= 0.1 && value <= 5);
  const bodyM = read("width", "width", sizeMetres, isWidth);
  const postsM = read("postWidth", "width", sizeMetres, isWidth);
  const centreM = read("cogHeight", "centre of gravity", metresIn, (value) => cogHeightM.safeParse(value).success);
  const isFlat = (containerType(container.sizeType)?.kind ?? "flat") === "flat";
  const floorM =
    isFlat && read("floorHeight", "floor height", metresIn, (value) => value > 0 && value <= MAX_FLOOR_HEIGHT_M);
  const ownM = containerType(container.sizeType)?.heightM ?? 0;
  if (heightM && (container.bundled || Math.abs(heightM - ownM) > SAME_HEIGHT_M)) container.heightM = heightM;
  if (bodyM) container.widthM = bodyM;
  if (postsM) container.postWidthM = postsM;
  if (floorM) container.floorHeightM = floorM;
  if (centreM) container.cogHeightM = centreM;
  doubtHeights(container);
}

function readOverhangs(container: Container, row: readonly string[], layout: Layout): void {
  const cell = cellsOf(row, layout);
  for (const field of OVERHANG_FIELDS.filter((each) => !saysNo(cell(each)))) {
    const metres = metresIn(cell(field), scaleOf(layout, field));
    if (metres === null || metres < 0 || metres > MAX_OVERHANG_M)
      addDoubt(container, `the overhang ${quoted(cell(field))}, whose figure or unit is unclear`);
    else if (SIDES[field].length === 1) addOverhang(container, SIDES[field][0], metres);
    else addSidelessOverhang(container, field === "overLength" ? "length" : "width", metres);
  }
  const { overhang } = container;
  const unmeasured = [
    ...layout.flags.flatMap(([column, field]) => (SIDES[field].some((side) => overhang?.[side]) ? [] : [column])),
    // Any overhang explains a mere mark, but a figure may be one more.
    ...layout.unreadGauge.filter((column) => !overhang || (/\d/.test(row[column] ?? "") && !saysYes(row[column]))),
  ].find((column) => !saysNo(row[column] ?? ""));
  if (unmeasured !== undefined)
    addDoubt(
      container,
      `${quoted(row[unmeasured])} under ${quoted(layout.headings[unmeasured])}, which does not say how far its cargo stands out`,
    );
}

/** Needs to know whether the container is a bundle. */
export function readSize(container: Container, row: readonly string[], layout: Layout, codeMeant: CodeMeant): void {
  readCode(container, row, layout, codeMeant);
  readDimensions(container, cellsOf(row, layout), layout);
  readOverhangs(container, row, layout);
}

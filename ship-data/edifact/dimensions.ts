import type { Container, Overhang } from "../../lashing-core/model/condition.ts";
import { containerType, isOpen } from "../../lashing-core/model/container-type.ts";
import { addDoubt, addOverhang, addSidelessOverhang, doubtLength, MAX_FLOOR_HEIGHT_M } from "../condition/declared.ts";
import { MAX_OVERHANG_M } from "../files/limits.ts";
import { parseDecimal, roundTo } from "../files/text.ts";
import { doubtSegment } from "./doubts.ts";
import { passedOver } from "./passed-over.ts";
import { codeOf, type Segment } from "./syntax.ts";
import { metres } from "./units-of-measure.ts";

// The DIM segments of one piece of equipment.

type Size = "length" | "width" | "postWidth" | "height" | "bundleHeight" | "otherHeight" | "floorHeight";
type Figure = keyof Overhang | "overLength" | "overWidth" | Size;

const FLOOR = "21";
/** By qualifier, what its length, width and height mean. */
const MEANINGS = new Map<string, (Figure | null)[]>([
  ["5", ["foreM", null, null]],
  ["6", ["aftM", null, null]],
  ["7", [null, "starboardM", null]],
  ["8", [null, "portM", null]],
  ["9", ["overLength", "overWidth", "topM"]],
  ["10", ["length", "width", "otherHeight"]],
  ["13", [null, null, "topM"]],
  ["15", [null, "overWidth", null]],
  ["16", ["overLength", null, null]],
  ["17", [null, null, "bundleHeight"]],
  ["18", [null, null, "height"]],
  ["19", [null, null, "otherHeight"]],
  ["20", [null, null, "height"]],
  [FLOOR, [null, null, "floorHeight"]],
  ["22", [null, "postWidth", null]],
  ["23", [null, "width", null]],
]);
const CARGO_SIZE = "1";
const IRRELEVANT = passedOver("dimension");
const SIDES = ["foreM", "aftM", "starboardM", "portM", "topM"] as const;
const RANGES_M: Partial<Record<Figure, [least: number, most: number]>> = {
  length: [2, 20],
  width: [2, 3],
  postWidth: [2, 3],
  height: [0.1, 5],
  bundleHeight: [0.1, 5],
  otherHeight: [0.1, 5],
  floorHeight: [0.05, MAX_FLOOR_HEIGHT_M],
};
/** A greater width or height of breakbulk is a slip in its unit. */
const MAX_CARGO_SECTION_M = 18;
/** No folded flat is higher, so a greater figure is that of a whole bundle. */
const FOLDED_HEIGHT_M = 0.9;

/** Length, width and height in metres: zero where none is given, null where it cannot be read. */
function figuresOf(segment: Segment): (number | null)[] {
  const written = segment.elements[2]?.slice(1) ?? [];
  return written.map((text) => (text === "" || parseDecimal(text) === 0 ? 0 : metres(text, codeOf(segment, 2))));
}

/** Null unless every figure of the segment has a meaning and a possible value. */
function meant(segment: Segment, meanings: readonly (Figure | null)[]): [Figure, number][] | null {
  const figures = figuresOf(segment);
  const stated = figures.flatMap((value, index) => (value === 0 ? [] : [{ value, index }]));
  const [only, ...more] = meanings.filter((each) => each !== null);
  const hasFigure = segment.elements[2]?.slice(1).some(Boolean);
  // An overhang that is announced and not given is not "none".
  if (!hasFigure || segment.elements.slice(3).flat().some(Boolean)) return null;
  const read: [Figure, number][] = [];
  for (const { value, index } of stated) {
    // Some senders put the one figure in the wrong component.
    const figure = more.length === 0 && stated.length === 1 ? only : meanings[index];
    const [least, most] = (figure && RANGES_M[figure]) || [0, MAX_OVERHANG_M];
    if (!figure || value === null || value < least || value > most) return null;
    read.push([figure, value]);
  }
  return read;
}

function readHeight(
  container: Container,
  { bundleHeight, height, otherHeight }: Partial<Record<Figure, number>>,
): void {
  const ownM = height ?? otherHeight;
  const units = ownM !== undefined && ownM <= FOLDED_HEIGHT_M ? 1 + (container.bundled?.length ?? 0) : 1;
  const heightM = bundleHeight ?? (ownM === undefined ? undefined : roundTo(units * ownM, 4));
  if (heightM === undefined) return;
  if (heightM <= 5) container.heightM = heightM;
  else addDoubt(container, `${units} units of ${ownM} m in one bundle`);
}

/** The size of the cargo does not say how far it stands out, but a closed box holds what is no larger than itself. */
function isAccountedFor({ sizeType, heightM, overhang }: Container, cargo: Segment): boolean {
  const type = containerType(sizeType);
  if (overhang || figuresOf(cargo).every((value) => value === 0)) return true;
  if (!type || isOpen(type.kind)) return false;
  const boxM = [type.lengthM, type.widthM, heightM ?? type.heightM ?? 0];
  return figuresOf(cargo).every((value, index) => value !== null && value <= boxM[index] + 0.02);
}

/** Kept only if all three figures are given. */
function readCargoSize(container: Container, segment: Segment): void {
  const [lengthM, widthM, heightM] = figuresOf(segment).map((value) => (value && value > 0 ? value : 0));
  if (!lengthM || !widthM || !heightM) return;
  if (lengthM <= 2 * MAX_OVERHANG_M && Math.max(widthM, heightM) <= MAX_CARGO_SECTION_M)
    container.cargoSize = { lengthM, widthM, heightM };
}

export function givesBundleHeight(segment: Segment): boolean {
  return segment.tag === "DIM" && MEANINGS.get(codeOf(segment, 1))?.[2] === "bundleHeight";
}

/** Needs the container's code and bundle. Returns the segments that its own fields do not stand for. */
export function readDimensions(container: Container, segments: readonly Segment[]): Segment[] {
  const greatest: Partial<Record<Figure, number>> = {};
  const others: Segment[] = [];
  for (const segment of segments) {
    // Only a flat carries cargo on an open floor.
    const isClosedFloor =
      codeOf(segment, 1) === FLOOR && (containerType(container.sizeType)?.kind ?? "flat") !== "flat";
    const meanings = isClosedFloor ? undefined : MEANINGS.get(codeOf(segment, 1));
    const figures = meanings && meant(segment, meanings);
    if (!meanings) others.push(segment);
    else if (!figures) doubtSegment(container, "unreadable dimension", segment);
    for (const [figure, value] of figures ?? []) greatest[figure] = Math.max(greatest[figure] ?? 0, value);
  }
  for (const side of SIDES) addOverhang(container, side, greatest[side] ?? 0);
  addSidelessOverhang(container, "length", greatest.overLength ?? 0);
  addSidelessOverhang(container, "width", greatest.overWidth ?? 0);
  readHeight(container, greatest);
  if (greatest.width) container.widthM = greatest.width;
  if (greatest.postWidth) container.postWidthM = greatest.postWidth;
  if (greatest.floorHeight) container.floorHeightM = greatest.floorHeight;
  if (greatest.length) doubtLength(container, greatest.length);
  for (const segment of others) {
    const qualifier = codeOf(segment, 1);
    if (qualifier === CARGO_SIZE) {
      if (container.breakbulk) readCargoSize(container, segment);
      else if (!isAccountedFor(container, segment))
        doubtSegment(container, "cargo size, without an overhang,", segment);
    } else if (!IRRELEVANT.has(qualifier) && qualifier !== FLOOR) doubtSegment(container, "unknown dimension", segment);
  }
  return others;
}

import type { Container } from "../../lashing-core/model/condition.ts";
import { addDoubt } from "../condition/declared.ts";
import { cogHeightM } from "../files/fields.ts";
import { parseDecimal, roundTo } from "../files/text.ts";
import { doubtSegment } from "./doubts.ts";
import { passedOver } from "./passed-over.ts";
import { codeOf, type Segment, segmentsOf, textOf } from "./syntax.ts";
import { kilograms, metres } from "./units-of-measure.ts";

// The MEA segments of one piece of equipment.

type Measure = "verified" | "gross" | "stacking" | "centre" | "irrelevant" | "unknown";

const BY_ATTRIBUTE = new Map<string, Measure>([
  ["VGM", "verified"],
  ["AET", "gross"],
  ["BRK", "stacking"],
  ["BRJ", "centre"],
]);
const IRRELEVANT = passedOver("measure");
const IRRELEVANT_UNITS = passedOver("measureUnit");
/** The components of a measure's value, and of the greatest figure of its range. */
const VALUE = 1;
const RANGE_MAXIMUM = 3;

function measureOf(segment: Segment, afterDangerousGoods: boolean): Measure {
  const purpose = codeOf(segment, 1);
  const attribute = codeOf(segment, 2);
  const named = BY_ATTRIBUTE.get(attribute);
  if (named && named !== "gross") return named;
  if (IRRELEVANT.has(attribute)) return "irrelevant";
  if (purpose === "VGM") return "verified";
  // After DGS a measure is that of the dangerous goods, unless it names the equipment.
  if (afterDangerousGoods && !named) return "irrelevant";
  if (purpose === "WT" && attribute === "") return "gross";
  if (["WT", "AAE"].includes(purpose) && ["AET", "G"].includes(attribute)) return "gross";
  return IRRELEVANT.has(purpose) || IRRELEVANT_UNITS.has(codeOf(segment, 3)) ? "irrelevant" : "unknown";
}

/** Whether a measure has a range that ends above its value, or has no value. */
function endsAbove(segment: Segment): boolean {
  const most = textOf(segment, 3, RANGE_MAXIMUM);
  return most !== "" && !((parseDecimal(most) ?? Number.NaN) <= (parseDecimal(textOf(segment, 3, VALUE)) ?? 0));
}

/** A gross weight that is a range counts with its heaviest figure. */
function heaviest(segment: Segment): Segment {
  if (!endsAbove(segment)) return segment;
  return { ...segment, elements: segment.elements.with(3, [textOf(segment, 3), textOf(segment, 3, RANGE_MAXIMUM)]) };
}

function isTare(segment: Segment): boolean {
  return codeOf(segment, 1) === "TAR" || codeOf(segment, 2) === "T";
}

/** For a container whose weight was taken from a range: the single figure that the plan gives besides, or null. */
export function besideRange({ segments, massVerified }: Container): { massT: number | null } | undefined {
  const stored = massVerified ? undefined : segments?.filter((text) => text.startsWith("MEA+"));
  const range = stored?.length
    ? segmentsOf(stored).find((each) => measureOf(each, false) === "gross" && endsAbove(each))
    : undefined;
  if (!range) return undefined;
  const kg = kilograms(textOf(range, 3, VALUE), codeOf(range, 3));
  return { massT: kg ? roundTo(kg / 1000, 6) : null };
}

/** The figure that all the segments give. Null, with a doubt, if the first cannot be read. */
function agreed(
  container: Container,
  [first, ...others]: readonly Segment[],
  what: string,
  convert: (amount: string, unit: string) => number | null,
): number | null {
  if (!first) return null;
  const figure = (segment: Segment): number | null => convert(textOf(segment, 3, 1), codeOf(segment, 3));
  const value = figure(first);
  const differing = others.find((other) => figure(other) !== value);
  if (value === null) doubtSegment(container, `unreadable ${what}`, first);
  if (differing)
    addDoubt(container, `two different figures for its ${what}, in segments ${first.number} and ${differing.number}`);
  return value;
}

function stackingKilograms(amount: string, unit: string): number | null {
  const kg = kilograms(amount, unit);
  return kg !== null && kg >= 1 && kg <= 1_000_000 ? roundTo(kg, 3) : null;
}

function centreMetres(amount: string, unit: string): number | null {
  return cogHeightM.safeParse(metres(amount, unit)).data ?? null;
}

/** Returns the segments that the container's own fields do not stand for. */
export function readMeasures(container: Container, segments: readonly Segment[]): Segment[] {
  const given: Record<Measure, Segment[]> = {
    verified: [],
    gross: [],
    stacking: [],
    centre: [],
    irrelevant: [],
    unknown: [],
  };
  const ranges: Segment[] = [];
  let afterDangerousGoods = false;
  for (const segment of segments) {
    afterDangerousGoods ||= segment.tag === "DGS";
    if (segment.tag !== "MEA") continue;
    const measure = measureOf(segment, afterDangerousGoods);
    const amount = textOf(segment, 3, 1);
    if (measure === "irrelevant") given.irrelevant.push(segment);
    else if (measure === "gross" && endsAbove(segment)) {
      given.gross.push(heaviest(segment));
      ranges.push(segment);
    } else if (measure === "verified" && endsAbove(segment)) doubtSegment(container, "unreadable measure", segment);
    else if (amount === "") {
      // An empty measure says nothing, but its figure may have slipped to another place.
      if (/[1-9]/.test(segment.elements.slice(2).join())) doubtSegment(container, "unreadable measure", segment);
    } else if (measure !== "centre" || parseDecimal(amount) !== 0) given[measure].push(segment);
  }
  // An empty container weighs its tare.
  const tares = container.status === "empty" && !container.bundled ? given.irrelevant.filter(isTare) : [];
  const weights = [given.verified, given.gross].find(({ length }) => length > 0) ?? tares;
  const kg = agreed(container, weights, "weight", kilograms);
  const stackingKg = agreed(container, given.stacking, "stacking weight", stackingKilograms);
  const centreM = agreed(container, given.centre, "centre of gravity", centreMetres);
  if (kg !== null) container.massT = roundTo(kg / 1000, 6);
  if (given.verified.length > 0) container.massVerified = true;
  if (stackingKg !== null) container.csc = { ...container.csc, stackingKg };
  if (centreM !== null) container.cogHeightM = centreM;
  for (const segment of given.unknown) doubtSegment(container, "unknown measure", segment);
  return [...given.irrelevant, ...given.unknown, ...ranges];
}

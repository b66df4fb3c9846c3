import { quoted } from "../../lashing-core/messages/wording.ts";
import type { Container, Overhang } from "../../lashing-core/model/condition.ts";
import { MAX_OVERHANG_M } from "../condition/condition-file.ts";
import { addDoubt, containerNumber } from "../condition/declared.ts";
import { parseDecimal, roundTo } from "../files/text.ts";
import { isOwnNote, readOwnNote } from "./own-notes.ts";
import { codeOf, type Segment, textOf, writeSegment } from "./syntax.ts";

// One piece of equipment, from the segments that describe it.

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
  ["MTR", 1],
  ["INH", 0.0254],
  ["FOT", 0.3048],
]);

/** By DIM qualifier: the side, and which component holds the figure. */
export const OVERHANGS: ReadonlyMap<string, [side: keyof Overhang, component: number]> = new Map([
  ["5", ["foreM", 1]],
  ["6", ["aftM", 1]],
  ["7", ["starboardM", 2]],
  ["8", ["portM", 2]],
  ["9", ["topM", 3]],
  ["13", ["topM", 3]],
]);

function unreadable(container: Container, what: string, segment: Segment): void {
  addDoubt(container, `the unreadable ${what} ${quoted(writeSegment(segment.elements))} in segment ${segment.number}`);
}

function kilograms(segment: Segment): number | null {
  const amount = parseDecimal(textOf(segment, 3, 1));
  const factor = KG_PER_UNIT.get(codeOf(segment, 3));
  return amount === null || factor === undefined ? null : amount * factor;
}

/** Tare, net mass and the like are none of these. */
function measured(segment: Segment): "verified" | "gross" | "stacking" | undefined {
  const purpose = codeOf(segment, 1);
  const attribute = codeOf(segment, 2);
  if (purpose === "VGM" || attribute === "VGM") return "verified";
  if (attribute === "BRK") return "stacking";
  if (purpose === "WT" && attribute === "") return "gross";
  return ["WT", "AAE"].includes(purpose) && ["AET", "G"].includes(attribute) ? "gross" : undefined;
}

function readMasses(container: Container, measures: readonly Segment[]): void {
  const given = (kind: ReturnType<typeof measured>): Segment[] =>
    measures.filter((each) => measured(each) === kind && textOf(each, 3, 1) !== "");
  const verified = given("verified");
  const [first, ...others] = verified.length > 0 ? verified : given("gross");
  if (first) {
    const kg = kilograms(first);
    const differing = others.find((other) => kilograms(other) !== kg);
    if (kg === null) unreadable(container, "mass", first);
    else container.massT = roundTo(kg / 1000, 6);
    if (differing) addDoubt(container, `two different masses, in segments ${first.number} and ${differing.number}`);
    if (verified.length > 0) container.massVerified = true;
  }
  for (const segment of given("stacking")) {
    const kg = kilograms(segment);
    if (kg !== null && kg >= 1 && kg <= 1_000_000) container.csc = { stackingKg: roundTo(kg, 3) };
    else unreadable(container, "stacking mass", segment);
  }
}

/** False for a dimension that does not concern the calculation. */
function readDimension(container: Container, segment: Segment): boolean {
  const qualifier = codeOf(segment, 1);
  const [side, component] = OVERHANGS.get(qualifier) ?? [undefined, 3];
  if (!side && qualifier !== "19") return false;
  // Some senders put the one figure in the wrong component.
  const figures = segment.elements[2]?.slice(1).filter(Boolean) ?? [];
  const amount = parseDecimal(textOf(segment, 2, component) || (figures.length === 1 ? figures[0] : ""));
  const metres = roundTo((amount ?? Number.NaN) * (M_PER_UNIT.get(codeOf(segment, 2)) ?? Number.NaN), 4);
  if (side && metres >= 0 && metres <= MAX_OVERHANG_M) {
    if (metres > 0) container.overhang = { ...container.overhang, [side]: metres };
  } else if (!side && metres >= 0.1 && metres <= 5) container.heightM = metres;
  else unreadable(container, "dimension", segment);
  return true;
}

function readEquipment(container: Container, segment: Segment): void {
  container.number = containerNumber(textOf(segment, 2));
  container.sizeType = codeOf(segment, 3);
  if (codeOf(segment, 1) === "BB") container.breakbulk = true;
  const status = codeOf(segment, 6);
  if (status === "4") container.status = "empty";
  else if (["5", "7", "8"].includes(status)) container.status = "full";
}

/** Takes the details that the app shows. True if the container's own fields now say all that the segment does. */
function readDetail(container: Container, segment: Segment): boolean {
  const qualifier = codeOf(segment, 1);
  switch (segment.tag) {
    case "EQD":
      readEquipment(container, segment);
      return true;
    case "MEA":
      return measured(segment) === "verified" || measured(segment) === "gross" || measured(segment) === "stacking";
    case "DIM":
      return readDimension(container, segment);
    case "EQA":
      container.bundled ??= [];
      container.bundled.push(containerNumber(textOf(segment, 2)));
      return true;
    case "LOC":
      // Version 1.5 has 6 and 12 for the ports of loading and discharge.
      if (qualifier === "9" || qualifier === "6") container.loadPort = codeOf(segment, 2);
      else if (qualifier === "11" || qualifier === "12") container.dischargePort = codeOf(segment, 2);
      else return false;
      return true;
    case "NAD":
      if (qualifier !== "CA" && qualifier !== "CF") return false;
      container.carrier = codeOf(segment, 2);
      return true;
    case "TMP": {
      const degrees = parseDecimal(textOf(segment, 2));
      if (degrees !== null)
        container.temperatureC = codeOf(segment, 2, 1) === "FAH" ? roundTo(((degrees - 32) * 5) / 9, 1) : degrees;
      return false;
    }
    case "DGS":
      container.dangerousGoods ??= [];
      container.dangerousGoods.push({ imdgClass: textOf(segment, 2), unNumber: textOf(segment, 3) });
      return false;
    default:
      return segment.tag === "CNT" || (segment.tag === "RFF" && qualifier === "BM" && textOf(segment, 1, 1) === "1");
  }
}

export function readUnit(container: Container, segments: readonly Segment[]): Container {
  const measures: Segment[] = [];
  for (const segment of segments) {
    // A measure after DGS belongs to the dangerous goods, unless it says that it is the verified gross mass.
    if (segment.tag === "MEA" && (!container.dangerousGoods || measured(segment) === "verified"))
      measures.push(segment);
    if (!/^[A-Z]{3}$/.test(segment.tag)) unreadable(container, "segment", segment);
    else if (isOwnNote(segment)) {
      if (!readOwnNote(container, segment)) unreadable(container, "note", segment);
    } else if (!readDetail(container, segment)) {
      container.segments ??= [];
      container.segments.push(writeSegment([segment.tag, ...segment.elements.slice(1)]));
    }
  }
  readMasses(container, measures);
  return container;
}

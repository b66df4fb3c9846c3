import { finding } from "../../lashing-core/messages/finding.ts";
import { quoted } from "../../lashing-core/messages/wording.ts";
import type { Condition, Container } from "../../lashing-core/model/condition.ts";
import { containerType } from "../../lashing-core/model/container-type.ts";
import { CELL_HEIGHT_M } from "../../lashing-core/stowage/shared-cells.ts";
import { addDoubt, containerNumber, doubtHeights } from "../condition/declared.ts";
import type { CodeMeant } from "../condition/known.ts";
import { parseCellNumber } from "../condition/positions.ts";
import { roundTo } from "../files/text.ts";
import { givesBundleHeight } from "./dimensions.ts";
import { DESCRIPTIVE_TAGS, unreadSegment } from "./doubts.ts";
import { codeOf, type Segment, textOf, writeSegment } from "./syntax.ts";
import { readUnit } from "./unit.ts";

/** How one message is to be read. */
export interface Dialect {
  equipmentFirst: boolean;
  /** A cell without equipment is a blocked slot. */
  blocksCells: boolean;
  codeMeant: CodeMeant;
}

/** Up to 2.2 a unit's mass and ports come before its EQD. In 3.1 all about it comes after. */
function splitUnits(segments: readonly Segment[], equipmentFirst: boolean): Segment[][] {
  const units: Segment[][] = [[]];
  let hasEquipment = false;
  for (const segment of segments) {
    const unit = units[units.length - 1];
    if (segment.tag === "EQD" && hasEquipment) {
      const afterEquipment = unit.findIndex(({ tag }) => tag === "EQD");
      const ownStart = equipmentFirst
        ? -1
        : unit.findIndex(({ tag }, index) => index > afterEquipment && tag === "MEA");
      units.push([...(ownStart < 0 ? [] : unit.splice(ownStart)), segment]);
    } else unit.push(segment);
    hasEquipment ||= segment.tag === "EQD";
  }
  return units;
}

/** So that an export still has what was said of each unit. */
function bundledUnitNote({ number, sizeType, massT, loadPort, dischargePort, carrier }: Container): string {
  const words = [number, sizeType, massT && `${Math.round(1000 * massT)} KG`, loadPort, dischargePort, carrier];
  return writeSegment(["FTX", "AAA", "", "", words.filter(Boolean).join(" ")]);
}

/** Folded flats that share a cell stand as one unit, with the sum of their masses and heights. */
function bundle(units: Container[], statedM: number | undefined): Container[] {
  const types = units.map((unit) => containerType(unit.sizeType));
  const heightM =
    statedM ?? units.reduce((sum, unit, index) => sum + (unit.heightM ?? types[index]?.heightM ?? Number.NaN), 0);
  const alike = types.every(
    (type) => type && type.lengthFt === types[0]?.lengthFt && type.kind === types[0].kind && !type.needsPlate,
  );
  if (
    !alike ||
    (types[0]?.kind !== "flat" && units.some(({ status }) => status === "full")) ||
    !(heightM <= CELL_HEIGHT_M) ||
    units.some((unit) => unit.breakbulk || unit.overhang || unit.csc || unit.dangerousGoods || unit.cogHeightM) ||
    units.some(({ widthM, postWidthM }) => widthM !== units[0].widthM || postWidthM !== units[0].postWidthM)
  )
    return units;

  const [first, ...others] = units;
  const massT = units.reduce((sum, unit) => sum + (unit.massT !== null && unit.massT > 0 ? unit.massT : Number.NaN), 0);
  const bundled = [...(first.bundled ?? []), ...others.flatMap((unit) => [unit.number, ...(unit.bundled ?? [])])];
  const whole: Container = {
    ...first,
    massT: Number.isNaN(massT) ? null : roundTo(massT, 6),
    heightM: roundTo(heightM, 4),
    bundled,
  };
  for (const { doubt } of others) if (doubt) addDoubt(whole, doubt);
  whole.segments = [...new Set([...units.map(bundledUnitNote), ...units.flatMap(({ segments = [] }) => segments)])];
  return [whole];
}

/** The containers of one LOC+147 group. `opening` is missing for equipment that comes before the first cell. */
export function readCell(
  opening: Segment | undefined,
  segments: readonly Segment[],
  { equipmentFirst, blocksCells, codeMeant }: Dialect,
  condition: Condition,
): Container[] {
  const findings = condition.fileFindings;
  const written = opening ? textOf(opening, 2) : "";
  // 87 marks a ro-ro position, whose digits mean something else.
  const position = opening && codeOf(opening, 2, 2) !== "87" ? parseCellNumber(written) : undefined;
  const origin = `segment ${(opening ?? segments[0]).number}`;
  const blank = (): Container => ({
    bay: position?.bay ?? null,
    row: position?.row ?? null,
    tier: position?.tier ?? null,
    number: "",
    sizeType: "",
    massT: null,
    origin: position || !opening ? origin : `${origin}, position ${quoted(written)}`,
  });

  const count = segments.find((segment) => segment.tag === "CNT" && codeOf(segment, 1) === "8");
  const declared = count ? Number(textOf(count, 1, 1)) : undefined;
  for (const segment of segments) if (segment.tag === "CNT" && segment !== count) findings.push(unreadSegment(segment));
  const numbers = segments.filter(({ tag }) => tag === "EQD").map((segment) => containerNumber(textOf(segment, 2)));
  const listed = numbers.length;
  // Only in 3.1 is a cell blocked by its lack of equipment alone. In earlier versions it may have lost its EQD.
  if (
    listed === 0 &&
    (declared === 0 || (blocksCells && declared === undefined)) &&
    segments.every(({ tag }) => tag === "CNT" || DESCRIPTIVE_TAGS.has(tag))
  ) {
    const kept = segments
      .filter(({ tag }) => tag !== "CNT")
      .map(({ tag, elements }) => writeSegment([tag, ...elements.slice(1)]));
    if (position) {
      condition.blockedCells ??= [];
      condition.blockedCells.push({ ...position, segments: kept });
    } else findings.push(finding("cell-empty", { cell: quoted(written), origin }));
    return [];
  }
  const groups = splitUnits(segments, equipmentFirst);
  const units = groups.map((group) => readUnit(blank(), group, numbers, codeMeant));
  const attached = units.reduce((sum, unit) => sum + (unit.bundled?.length ?? 0), 0);
  if (declared !== undefined && declared !== listed && declared !== listed + attached) {
    addDoubt(units[0], `a cell that counts ${quoted(textOf(count as Segment, 1, 1))} units and lists ${listed}`);
  }
  const bundleHeightsM = units.flatMap(({ heightM }, index) =>
    heightM && groups[index].some(givesBundleHeight) ? [heightM] : [],
  );
  // A cell may also hold two bundles, each with its own height.
  const statedM =
    new Set(bundleHeightsM).size === 1 && units.filter(({ bundled }) => bundled).length <= 1
      ? bundleHeightsM[0]
      : undefined;
  const containers = equipmentFirst && units.length > 1 ? bundle(units, statedM) : units;
  containers.forEach(doubtHeights);
  return containers;
}

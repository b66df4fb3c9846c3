import { STANDARD_HEIGHT_M } from "../../lashing-core/base/constants.ts";
import { groupBy } from "../../lashing-core/base/group-by.ts";
import type { Condition, Container, Overhang } from "../../lashing-core/model/condition.ts";
import { containerFinding } from "../../lashing-core/model/container-finding.ts";
import { containerType, isOpen } from "../../lashing-core/model/container-type.ts";
import { roundTo } from "../files/text.ts";

// What every reader does with a container as its file declares it.

export function addDoubt(container: Container, doubt: string): void {
  if (!container.doubt) container.doubt = doubt;
  else if (container.doubt.length < 300) container.doubt += ` and ${doubt}`;
}

/** No flat has its floor higher. */
export const MAX_FLOOR_HEIGHT_M: number = 1.5;

/** What planners and terminals write for a container that is not yet named. */
const STAND_IN =
  /^(PROJECT(ED|ION)?|PLANNED|PROVISIONAL|TB[ACDN]|T\.B\.[ACDN]\.?|UNKNOWN|UNK|DUMMY|NONUMBER|NONE|NIL|NULL|N\/?A|X{3,17}|0{1,17}|[-?*.]{1,17})$/;

/** Empty for a stand-in. */
export function containerNumber(text: string): string {
  if (/^[A-Z]{4}\d{7}$/.test(text)) return text;
  const number = text.toUpperCase().replace(/\s+/g, "");
  return STAND_IN.test(number) ? "" : number.replace(/^([A-Z]{4})-?(\d{6})[-/]?(\d)$/, "$1$2$3");
}

/** A word, or a row of noughts or nines, that several containers share is a stand-in too. Breakbulk repeats its name by right. */
export function clearSharedStandIns({ containers }: Condition): void {
  const worded = containers.filter(
    ({ number, breakbulk, instruction }) =>
      /^(\D{3,}|\D*(0{6,}|9{6,}))$/.test(number) && !breakbulk && (instruction?.action ?? "load") === "load",
  );
  for (const same of groupBy(worded, ({ number }) => number).values())
    if (same.length > (/\d/.test(same[0].number) ? 2 : 1)) for (const container of same) container.number = "";
}

/** More than the step from 8'6" to 8'. */
const HEIGHT_DOUBT_M = 0.2;

/** Only a flat can be much lower than its code says. Any other has had some other figure taken for its height. */
function doubtLowHeight(container: Container): void {
  const type = containerType(container.sizeType);
  const { heightM, bundled, sizeType } = container;
  if (heightM && type?.heightM && type.kind !== "flat" && !bundled && heightM < type.heightM - HEIGHT_DOUBT_M)
    addDoubt(container, `the height ${heightM} m against the code ${sizeType}`);
}

/** A centre of gravity above a closed box is measured from somewhere else, such as the keel. */
function doubtHighCentre(container: Container): void {
  const type = containerType(container.sizeType);
  const heightM = container.heightM ?? type?.heightM;
  if (type && heightM && !isOpen(type.kind) && (container.cogHeightM ?? 0) > heightM)
    addDoubt(container, `its centre of gravity at ${container.cogHeightM} m, above its roof`);
}

/** Stated heights that do not suit the container's code. */
export function doubtHeights(container: Container): void {
  doubtLowHeight(container);
  doubtHighCentre(container);
}

/** More than rounding to a tenth of a metre. */
const LENGTH_DOUBT_M = 0.1;

export function doubtLength(container: Container, lengthM: number): void {
  const type = containerType(container.sizeType);
  if (type && Math.abs(lengthM - type.lengthM) > LENGTH_DOUBT_M)
    addDoubt(container, `the length ${lengthM} m against the code ${container.sizeType}`);
}

export function addOverhang(container: Container, side: keyof Overhang, metres: number): void {
  if (metres > (container.overhang?.[side] ?? 0)) container.overhang = { ...container.overhang, [side]: metres };
}

export const OVERHANG_SIDES = { length: ["foreM", "aftM"], width: ["portM", "starboardM"] } as const;

/** What the stated sides do not account for may be on either, so it counts on both. */
export function addSidelessOverhang(container: Container, along: keyof typeof OVERHANG_SIDES, totalM: number): void {
  const sides = OVERHANG_SIDES[along];
  const statedM = sides.map((side) => container.overhang?.[side] ?? 0);
  for (const [index, side] of sides.entries()) addOverhang(container, side, roundTo(totalM - statedM[1 - index], 4));
}

/** The code of a bundle is that of one unit, so a bundle without a height is at least as high as a standard box. */
export function assumeBundleHeights({ containers, fileFindings }: Condition): void {
  for (const container of containers) {
    if (!container.bundled || container.heightM !== undefined || container.breakbulk) continue;
    const ownM = containerType(container.sizeType)?.heightM;
    // Over 9'6": the officer is asked for the height anyway.
    if (ownM === null) continue;
    const heightM = Math.max(ownM ?? 0, STANDARD_HEIGHT_M);
    if (heightM !== ownM) container.heightM = heightM;
    fileFindings.push(containerFinding("bundle-height-assumed", container, { heightM }));
  }
}

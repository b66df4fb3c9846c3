import { ISO_WIDTH_M } from "../base/constants.ts";
import { ENDS, type End } from "../case/position.ts";
import { type Finding, finding } from "../messages/finding.ts";
import { standsInCoverGap } from "../model/covers.ts";
import type { Bay, Ship, Slot } from "../model/ship.ts";
import { bayNumbers, halfAcrossM, halfLengthM } from "../model/ship.ts";
import { around, copyOf, FIT_M, meet, NOWHERE, type Solid } from "./solids.ts";

// The parts of the ship that a container can run into.

export interface Structure {
  part: "hatch cover" | "deckhouse" | "lashing bridge" | "hold structure";
  solid: Solid;
}

/** Interpretation: how far cargo may stand out beyond a hold's outermost cell, of which the pack knows nothing. */
const BESIDE_HOLD_M = 0.1;
/** Further than any cargo stands out. */
const FAR_M = 100;

/** Half the length that a bay's containers take along the ship. */
export function halfAlongM({ slots, number }: Bay): number {
  const across = ({ athwartships }: Slot): boolean => athwartships;
  return slots.deck.every(across) && slots.hold.every(across) ? ISO_WIDTH_M / 2 : halfLengthM(number);
}

/** Whether two rows stand so close that no structure is between them. */
export function adjoin(a: Slot, b: Slot): boolean {
  return Math.abs(a.yM - b.yM) <= halfAcrossM(a) + halfAcrossM(b) + 2 * BESIDE_HOLD_M;
}

/** Up to its top platform, over the width of the row. Undefined where the pack does not give its place. */
export function bridgeSolid(slot: Slot, end: End): Solid | undefined {
  const set = slot.eyeSets[end];
  if (!set?.bridgeOffEndM) return undefined;
  const [nearM, farM] = [set.bridgeOffEndM.min, set.bridgeOffEndM.max].map((offM) => halfLengthM(slot.bay) + offM);
  return {
    aftXM: slot.xM + (end === "fore" ? nearM : -farM),
    foreXM: slot.xM + (end === "fore" ? farM : -nearM),
    starboardYM: slot.yM - ISO_WIDTH_M / 2,
    portYM: slot.yM + ISO_WIDTH_M / 2,
    bottomZM: slot.base.zM,
    topZM: slot.base.zM + Math.max(...set.platformsM),
  };
}

/** A cover is as long as its bay. */
export function coverSolids(bay: Bay): Solid[] {
  const halfM = halfAlongM(bay);
  // With the fields of every other solid, in their order: solids of several layouts slow each `meet`.
  return bay.hatchCovers.map(({ starboardYM, portYM, bottomZM, topZM }) => ({
    aftXM: bay.xM - halfM,
    foreXM: bay.xM + halfM,
    starboardYM,
    portYM,
    bottomZM,
    topZM,
  }));
}

/** The hull beside the outermost cells, and under the floor of each half of a slot. */
export function holdSolids({ slots: { hold }, number, xM }: Bay): Solid[] {
  const length = { aftXM: xM - halfLengthM(number), foreXM: xM + halfLengthM(number) };
  const height = { bottomZM: 0, topZM: Math.max(...hold.map(({ maxTopZM }) => maxTopZM)) };
  const clearM = (slot: Slot): number => halfAcrossM(slot) + BESIDE_HOLD_M;
  const steps = hold.flatMap(({ yM, floors }, index) =>
    ENDS.map((end) => ({
      ...length,
      ...(end === "fore" ? { aftXM: xM } : { foreXM: xM }),
      starboardYM: yM - halfAcrossM(hold[index]),
      portYM: yM + halfAcrossM(hold[index]),
      bottomZM: 0,
      topZM: floors[end].zM,
    })),
  );
  // Between rows that are not neighbours, as on either side of a centre girder, there is structure too.
  const edgesYM = [FAR_M, ...hold.flatMap((slot) => [slot.yM + clearM(slot), slot.yM - clearM(slot)]), -FAR_M];
  const walls = edgesYM.flatMap((portYM, index) =>
    index % 2 === 0 && portYM > edgesYM[index + 1]
      ? [{ ...length, ...height, portYM, starboardYM: edgesYM[index + 1] }]
      : [],
  );
  return [...steps, ...walls];
}

/** Structures that stand together, so that one look at `extent` can rule them all out. */
interface Group {
  extent: Solid;
  structures: Structure[];
}

function groupOf(part: Structure["part"], solids: readonly Solid[]): Group {
  return { extent: solids.reduce(around, NOWHERE), structures: solids.map((solid) => ({ part, solid })) };
}

/** The furthest that a container and its cargo, a rod or a lashing bridge can reach from the centre of its bay. */
const GREATEST_REACH_M = 30;

/** The first and the last index of the bays that can reach into a solid of the bay `own`. Bays are in order along the ship. */
export function baysNear(bays: readonly Bay[], own: number, { aftXM, foreXM }: Solid): [first: number, last: number] {
  const isNear = ({ xM }: Bay): boolean => xM + GREATEST_REACH_M >= aftXM && xM - GREATEST_REACH_M <= foreXM;
  let [first, last] = [own, own];
  while (first > 0 && isNear(bays[first - 1])) first--;
  while (last + 1 < bays.length && isNear(bays[last + 1])) last++;
  return [first, last];
}

/** All that stands on or above the deck. Covers and bridges go by bay index. */
interface Groups {
  covers: Group[];
  deckhouses: Group;
  bridges: Group[];
}

const known = new WeakMap<readonly Bay[], Groups>();

function groupsOf({ bays, deckhouses, depthM }: Ship): Groups {
  const groups = known.get(bays) ?? {
    covers: bays.map((bay) => groupOf("hatch cover", coverSolids(bay))),
    deckhouses: groupOf(
      "deckhouse",
      deckhouses.map((house) => copyOf({ ...house, bottomZM: depthM })),
    ),
    bridges: bays.map(({ slots }) =>
      groupOf(
        "lashing bridge",
        slots.deck.flatMap((slot) => ENDS.flatMap((end) => bridgeSolid(slot, end) ?? [])),
      ),
    ),
  };
  if (!known.has(bays)) known.set(bays, groups);
  return groups;
}

/** The structures on or above the deck that reach into a solid that belongs to a slot. */
export function structuresIn(ship: Ship, slot: Slot, solid: Solid): Structure[] {
  const { covers, deckhouses, bridges } = groupsOf(ship);
  const [first, last] = baysNear(ship.bays, slot.bayIndex, solid);
  const found: Structure[] = [];
  const search = ({ extent, structures }: Group): void => {
    if (meet(solid, extent)) for (const each of structures) if (meet(solid, each.solid)) found.push(each);
  };
  for (let index = first; index <= last; index++) search(covers[index]);
  search(deckhouses);
  for (let index = first; index <= last; index++) search(bridges[index]);
  return found;
}

/** How far a container in this slot stands beyond the ship's side [NR625 Ch 14 Sec 1, 2.4.5]. It is of standard width unless given. */
export function beyondSideM({ hull }: Pick<Ship, "hull">, slot: Slot, acrossM: number = 2 * halfAcrossM(slot)): number {
  return Math.abs(slot.yM) + acrossM / 2 - hull.breadthM / 2;
}

/** The underside of what closes a hold slot: a hatch cover, or else the deck stacks above it. */
export function lidZM(bay: Bay, below: Slot): number {
  const { yM } = below;
  const over = (starboardYM: number, portYM: number): boolean =>
    Math.min(portYM - yM, yM - starboardYM) + halfAcrossM(below) > FIT_M;
  let zM = Number.POSITIVE_INFINITY;
  for (const cover of bay.hatchCovers) if (over(cover.starboardYM, cover.portYM)) zM = Math.min(zM, cover.bottomZM);
  for (const slot of bay.slots.deck)
    if (over(slot.yM - halfAcrossM(slot), slot.yM + halfAcrossM(slot)))
      zM = Math.min(zM, slot.floors.fore.zM, slot.floors.aft.zM);
  return zM;
}

/** What a pack asks for and no ship can have. */
export function flawsOf(ship: Pick<Ship, "hull" | "bays">): Finding[] {
  const listed = (flawed: (bay: Bay) => boolean): string => bayNumbers(ship.bays.filter(flawed));
  const beyond = listed(({ slots }) => [...slots.deck, ...slots.hold].some((slot) => beyondSideM(ship, slot) > FIT_M));
  const through = listed((bay) => bay.slots.hold.some((slot) => slot.maxTopZM - lidZM(bay, slot) > FIT_M));
  const gap = listed((bay) => bay.slots.deck.some((slot) => standsInCoverGap(bay, slot)));
  return [
    ...(gap ? [finding("pack-impossible", { flaw: "cover-gap", bays: gap })] : []),
    ...(beyond ? [finding("pack-impossible", { flaw: "beyond-side", bays: beyond })] : []),
    ...(through ? [finding("pack-impossible", { flaw: "through-cover", bays: through })] : []),
  ];
}

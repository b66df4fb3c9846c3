import { ENDS, LEVELS } from "../lashing-core/case/position.ts";
import { nextFreeTier } from "../lashing-core/edit/cells.ts";
import { patternsFor } from "../lashing-core/edit/lashing-edits.ts";
import {
  type Condition,
  emptyCondition,
  type PositionedContainer,
  type SlotLashing,
} from "../lashing-core/model/condition.ts";
import type { Pattern } from "../lashing-core/model/gear.ts";
import { bayOfHalf, floorOf, lashingPlace, levelOf, type Ship, type Slot } from "../lashing-core/model/ship.ts";
import { patternFits } from "../lashing-core/stowage/patterns.ts";
import { roundTo } from "../ship-data/files/text.ts";
import { arrangementsOf } from "./arrangements.ts";
import { gmBounds } from "./coverage.ts";
import { isOutboard, isUnderKr } from "./kr-test-report.ts";
import { REGIONS, regionOf } from "./regions.ts";

const PLATE = { stackingKg: 150_000, rackingKg: 12_000 };
const CODES: Record<number, string> = {
  20: "22G1",
  40: "42G1",
  43: "H2G1",
  45: "L5G1",
  48: "M5G1",
  49: "N5G1",
  53: "P5G1",
};

/** A test condition with a stack that the ship's rule does not calculate could not be signed. */
function isCalculated(ship: Ship, { uncalculated, athwartships, lineLoad, guided, level, pattern }: Slot): boolean {
  const isUsual = !athwartships && !lineLoad && guided === (level === "hold") && !pattern?.links?.length;
  return !uncalculated && (isUsual || !isUnderKr(ship));
}

/** A small stow that is built up need by need, each in a slot of its own. */
class TestStow {
  readonly containers: PositionedContainer[] = [];
  readonly lashings: SlotLashing[] = [];
  private readonly free: Set<Slot>;

  constructor(ship: Ship) {
    this.free = new Set(ship.slots.filter((slot) => isCalculated(ship, slot)));
  }

  /** Level stacks in all the free rows beside a slot that has been taken, for its links to join. */
  block(rows: readonly Slot[], slot: Slot, tiers: number, pattern: Pattern): void {
    for (const each of rows) {
      if (
        each !== slot &&
        !(
          patternFits(each, pattern) &&
          each.floors.fore.tier === each.floors.aft.tier &&
          this.take((other) => other === each, tiers, 0)
        )
      )
        continue;
      this.plain(each, tiers, 20);
      if (each.pattern !== pattern) this.lashings.push({ ...lashingPlace(each), pattern: pattern.id });
    }
  }

  /** The slots are taken from amidships outwards, so that the stow stays in few bays. */
  take(fits: (slot: Slot) => boolean, tiers: number, nearXM: number): Slot | undefined {
    const roomy = [...this.free].filter(
      (slot) => fits(slot) && floorOf(slot, undefined).tier + 2 * (tiers - 1) <= slot.topTier,
    );
    const slot = roomy.sort((a, b) => Math.abs(a.xM - nearXM) - Math.abs(b.xM - nearXM)).at(0);
    if (slot) this.free.delete(slot);
    return slot;
  }

  pile(slot: Slot, bay: number, units: readonly [sizeType: string, massT: number][]): void {
    for (const [sizeType, massT] of units) {
      const standing = this.containers.filter(
        (each) =>
          each.row === slot.row &&
          Math.abs(each.bay - slot.bay) <= 1 - (slot.bay % 2) &&
          each.tier >= slot.base.tier &&
          each.tier <= slot.topTier,
      );
      const plated = /^[HMNP]|B$/.test(sizeType);
      this.containers.push({
        bay,
        row: slot.row,
        tier: nextFreeTier(slot, standing, bay),
        number: "",
        sizeType,
        massT,
        ...(plated && { csc: PLATE }),
      });
    }
  }

  /** Containers of the slot's usual length, lighter towards the top. */
  plain(slot: Slot | undefined, tiers: number, bottomT: number): void {
    if (!slot) return;
    const long = slot.lengthsFt.includes(40);
    const units = Array.from({ length: tiers }, (_, index): [string, number] => [
      long ? "42G1" : "22G1",
      Math.max(4, bottomT - 4 * index),
    ]);
    this.pile(slot, long || slot.bay % 2 === 1 ? slot.bay : slot.bay - 1, units);
  }

  mixed(slot: Slot | undefined): void {
    if (!slot) return;
    const levelTier = floorOf(slot, undefined).tier + 2;
    for (const half of ENDS)
      this.pile(
        slot,
        bayOfHalf(slot, half),
        Array((levelTier - slot.floors[half].tier) / 2).fill(["22G1", half === "fore" ? 18 : 14]),
      );
    this.pile(slot, slot.bay, [["45G1", 9]]);
  }
}

/** The stacks over their limits that KR's test report must show, besides the one that lifts [Pt 7 Annex 7-2, 9]. */
function addKrStacks(ship: Ship, stow: TestStow, usual: (slot: Slot) => boolean, nearXM: number): void {
  const tiersOf = (slot: Slot): number => (slot.topTier - slot.floors.fore.tier) / 2 + 1;
  const fill = (slot: Slot | undefined, mostTiers: number, massT: number): void => {
    if (slot) stow.pile(slot, slot.bay, Array(Math.min(mostTiers, tiersOf(slot))).fill(["42G1", massT]));
  };
  const heavy =
    stow.take((slot) => usual(slot) && slot.massLimitsT[40] < 30 * tiersOf(slot), 1, nearXM) ??
    stow.take(usual, 3, nearXM);
  if (heavy) {
    const tiers = Math.min(tiersOf(heavy), Math.floor(heavy.massLimitsT[40] / 30) + 1);
    fill(heavy, tiers, Math.floor(heavy.massLimitsT[40] / tiers) + 1);
  }
  const lashed = (slot: Slot): boolean => slot.level === "deck" && usual(slot) && Boolean(slot.pattern?.rods.length);
  fill(
    stow.take((slot) => lashed(slot) && !isOutboard(ship, slot), 4, nearXM),
    7,
    30,
  );
  fill(
    stow.take((slot) => usual(slot) && isOutboard(ship, slot), 4, nearXM),
    5,
    28,
  );
}

function testStow(ship: Ship): TestStow {
  const stow = new TestStow(ship);
  const middleXM = ship.bays[Math.floor(ship.bays.length / 2)].xM;
  const take = (fits: (slot: Slot) => boolean, tiers: number): Slot | undefined => stow.take(fits, tiers, middleXM);
  const onDeck = (slot: Slot): boolean => slot.level === "deck";
  const level = (slot: Slot): boolean =>
    slot.floors.fore.tier === slot.floors.aft.tier && Math.abs(slot.floors.fore.zM - slot.floors.aft.zM) < 0.02;
  // On cones and outside guides, a stack can stand only in its block.
  const standsAlone = (slot: Slot): boolean =>
    slot.guided || slot.lock.swlTensionKn > 0 || !slot.pattern?.links?.length;
  const plainSlot = (slot: Slot): boolean => standsAlone(slot) && !slot.athwartships && slot.guidesTopZM === undefined;
  const usual = (slot: Slot): boolean => level(slot) && plainSlot(slot) && slot.lengthsFt.includes(40);
  const both = (slot: Slot): boolean => standsAlone(slot) && slot.lengthsFt.includes(20) && slot.lengthsFt.includes(40);
  const blockWith = (pattern: Pattern, fits: (slot: Slot) => boolean): Slot | undefined => {
    const numbered = (pattern.links ?? []).map(({ tier }) => (tier === "top" ? 3 : tier));
    const tiers = Math.max(...numbered, ...pattern.rods.map(({ tier }) => tier + 1));
    const rowsOf = (slot: Slot): Slot[] => ship.bays[slot.bayIndex].slots[slot.level];
    const slot = take(
      (each) =>
        fits(each) && level(each) && patternFits(each, pattern) && (standsAlone(each) || each.pattern === pattern),
      tiers,
    );
    // Bridge fittings need a neighbour, and buttresses the whole breadth.
    const abreast = ship.gear.links.some(
      ({ id, type }) => type === "buttress" && pattern.links?.some(({ link }) => link === id),
    );
    if (slot)
      stow.block(
        rowsOf(slot).filter((each) => abreast || Math.abs(each.yM - slot.yM) < 6),
        slot,
        tiers,
        pattern,
      );
    return slot;
  };

  for (const pattern of ship.patterns) {
    if (pattern.links?.length) {
      if (isUnderKr(ship)) continue;
      const inUse = new Set(
        stow.containers.map(({ bay, tier }) => `${bay} ${levelOf(ship.bayByNumber.get(bay), tier)}`),
      );
      if (!blockWith(pattern, (slot) => !inUse.has(`${slot.bay} ${slot.level}`))) blockWith(pattern, () => true);
      continue;
    }
    const tiers = Math.max(1, ...pattern.rods.map(({ tier }) => tier)) + 1;
    const fits = (slot: Slot): boolean =>
      usual(slot) && slot.floors.fore.tier === slot.base.tier && patternsFor(ship, slot).includes(pattern);
    const slot = take(fits, tiers);
    stow.plain(slot, tiers, 20);
    if (slot && slot.pattern !== pattern) stow.lashings.push({ ...lashingPlace(slot), pattern: pattern.id });
  }
  for (const { has, shownBy } of arrangementsOf(ship))
    if (!shownBy)
      stow.plain(
        take((slot) => has(slot) && level(slot) && standsAlone(slot), 2),
        2,
        18,
      );
  // The middle one of three is sheltered on both sides.
  const shelter = take((slot) => onDeck(slot) && usual(slot) && slot.row <= 1 && Math.abs(slot.xM - middleXM) > 1, 2);
  stow.plain(shelter, 1, 16);
  for (const side of [1, -1])
    stow.plain(
      take((slot) => onDeck(slot) && slot.bay === shelter?.bay && Math.abs(slot.yM - shelter.yM - side * 2.5) < 0.5, 2),
      2,
      12,
    );

  for (const where of LEVELS) {
    const here = (slot: Slot): boolean => slot.level === where;
    for (const region of REGIONS) {
      const endXM = region === "amidships" ? middleXM : region === "aft" ? 0 : ship.hull.ruleLengthM;
      const there = (slot: Slot): boolean => here(slot) && level(slot) && regionOf(ship, slot) === region;
      const slot = stow.take((each) => there(each) && standsAlone(each), 3, endXM);
      stow.plain(slot, 3, 22);
      const pattern = slot ? undefined : ship.slots.find((each) => there(each) && !standsAlone(each))?.pattern;
      if (pattern) blockWith(pattern, there);
    }
    stow.mixed(take((slot) => here(slot) && level(slot) && both(slot), 2));
    const twenties = take((slot) => here(slot) && standsAlone(slot) && slot.lengthsFt.includes(20), 2);
    if (twenties)
      stow.pile(twenties, twenties.bay - 1 + (twenties.bay % 2), [
        ["22G1", 20],
        ["22G1", 12],
      ]);
  }
  stow.mixed(
    take(
      (slot) =>
        both(slot) &&
        Math.abs(slot.floors.fore.tier - slot.floors.aft.tier) === 2 &&
        Math.abs(Math.abs(slot.floors.fore.zM - slot.floors.aft.zM) - 2.61) < 0.04,
      2,
    ),
  );

  for (const lengthFt of new Set(ship.slots.flatMap(({ lengthsFt }) => lengthsFt.filter((each) => each > 40)))) {
    const under = (slot: Slot): number => Math.max(0, slot.overlengthFromTier - slot.floors.fore.tier) / 2;
    const slot = take(
      (each) => usual(each) && each.lengthsFt.includes(lengthFt) && each.overlengthFromTier <= each.topTier,
      1,
    );
    stow.plain(slot, slot ? under(slot) : 0, 18);
    if (slot) stow.pile(slot, slot.bay, [[CODES[lengthFt], 8]]);
  }
  const special = take(
    (slot) => usual(slot) && onDeck(slot) === (ship.containerLimits.openLengthwiseRackingKn !== undefined),
    3,
  );
  if (special)
    stow.pile(special, special.bay, [
      ["42U1", 18],
      ["45R1", 14],
      ["42GB", 8],
    ]);
  const overloaded = take((slot) => onDeck(slot) && usual(slot), 4);
  if (overloaded)
    stow.pile(overloaded, overloaded.bay, [
      ["45G1", 4],
      ["45G1", 30],
      ["45G1", 34],
      ["45G1", 34],
    ]);
  if (overloaded) stow.lashings.push({ bay: overloaded.bay, row: overloaded.row, rods: [] });
  if (isUnderKr(ship)) addKrStacks(ship, stow, usual, middleXM);
  return stow;
}

/** A starting set of test conditions: one small stow at a low and a high GM, and in each further sea area. */
export function suggestTestConditions(ship: Ship): Condition[] {
  const { containers, lashings } = testStow(ship);
  const { draughtM, speedKn, gmM } = ship.ranges;
  const { lowM, highM } = gmBounds(ship);
  const halfThirdM = (highM - lowM) / 2;
  const at = (title: string, wantedGmM: number): Condition => ({
    ...emptyCondition(title, { ...ship.identity }),
    gmM: Math.min(gmM.max, Math.max(gmM.min, roundTo(wantedGmM, 2))),
    draughtM: roundTo(draughtM.min + 0.8 * (draughtM.max - draughtM.min), 1),
    speedKn: roundTo(speedKn.min + 0.8 * (speedKn.max - speedKn.min), 1),
    ...(ship.rollReduction < 1 && { antiRollTankInService: true }),
    containers,
    lashings,
  });
  const high = at("High GM", highM + halfThirdM);
  return [
    at("Low GM", lowM - halfThirdM),
    high,
    ...ship.seaAreas.slice(1).map(({ id, name }) => ({ ...high, title: `High GM, ${name}`, seaArea: id })),
  ];
}

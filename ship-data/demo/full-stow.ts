import { STANDARD_HEIGHT_M } from "../../lashing-core/base/constants.ts";
import { ENDS } from "../../lashing-core/case/position.ts";
import { type Condition, type Container, emptyCondition } from "../../lashing-core/model/condition.ts";
import { HIGH_CUBE_M } from "../../lashing-core/model/container-type.ts";
import { bayOfHalf, floorOf, lacksPlug, type Ship, type Slot } from "../../lashing-core/model/ship.ts";
import { roundTo } from "../files/text.ts";
import { madeUpNumber, type Random, seededRandom } from "./made-up.ts";

export interface StowRecipe {
  inputs: Pick<Condition, "title" | "voyage" | "gmM" | "draughtM" | "speedKn"> & Partial<Pick<Condition, "seaArea">>;
  /** The port of loading, then those of discharge. */
  ports: string[];
  /** On deck, masses fall from this in the first tier to empties above `ladenTiers`. */
  bottomMassT: number;
  ladenTiers: number;
  deckTiers: number;
  /** How many tiers lower the rows are, from the outermost inwards. */
  stepDown: number[];
  /** The bay whose deck is all 20' containers. */
  twentiesBay?: number;
  /** Deck stacks loaded upside down, as a planner's slip. */
  misloaded: [bay: number, row: number][];
}

interface Unit {
  bay: number;
  tier: number;
  sizeType: string;
  massT: number;
}

const EMPTY_T = { twenty: 2.3, forty: 3.9 };

function tiersFrom(first: number, count: number): number[] {
  return Array.from({ length: Math.max(0, count) }, (_, index) => first + 2 * index);
}

function tiersIn(slot: Slot, fromTier: number): number {
  return (slot.topTier - fromTier) / 2 + 1;
}

/** `fromSide` is 0 for an outermost row. Planners step the stow down towards the wind, and lighten it at the bow. */
function deckUnits(slot: Slot, fromSide: number, station: number, recipe: StowRecipe, random: Random): Unit[] {
  const floor = floorOf(slot, undefined).tier;
  const lightness = (fromSide === 0 ? 0.7 : 1) * (station > 0.75 ? 0.8 : 1) * (0.75 + 0.25 * random());
  const massT = (index: number, emptyT: number): number => {
    const ladenT = recipe.bottomMassT * lightness * (1 - index / (recipe.ladenTiers + 1)) + 2 * random();
    return index >= recipe.ladenTiers || ladenT < 5 ? emptyT : ladenT;
  };
  const count = Math.min(
    recipe.deckTiers - (recipe.stepDown[fromSide] ?? 0),
    tiersIn(slot, floor) - (fromSide === 0 ? 1 : 0),
  );
  const onlyTwenties = slot.bay % 2 === 1 || slot.bay === recipe.twentiesBay;
  const mixed = slot.bayIndex % 4 === 3 && fromSide > 2 && slot.lengthsFt.includes(20);
  const twentyTiers = onlyTwenties ? 3 : mixed ? 1 : 0;
  const twenties = (slot.bay % 2 === 1 ? [slot.bay] : ENDS.map((half) => bayOfHalf(slot, half))).flatMap((bay) =>
    tiersFrom(floor, twentyTiers).map((tier, index) => ({
      bay,
      tier,
      sizeType: "22G1",
      massT: Math.max(5, 0.75 * massT(index, EMPTY_T.twenty)),
    })),
  );
  if (onlyTwenties) return twenties;

  const highCubes = slot.bayIndex % 3 !== 1;
  const fortyFives = slot.bayIndex % 5 === 4 && slot.lengthsFt.includes(45) && fromSide > 1;
  const forties = tiersFrom(floor, count).map((tier, index) => {
    const reefer = highCubes && index === 0 && slot.bayIndex % 2 === 1;
    const long = fortyFives && index === count - 1 && tier >= slot.overlengthFromTier;
    const sizeType = long ? "L5G1" : reefer ? "45R1" : highCubes ? "45G1" : "42G1";
    return { bay: slot.bay, tier, sizeType, massT: massT(index, long ? 4.7 : EMPTY_T.forty) };
  });
  return [...twenties, ...forties.slice(twentyTiers)];
}

function holdUnits(slot: Slot, random: Random): Unit[] {
  const level = floorOf(slot, undefined);
  const paired = slot.bayIndex % 3 === 1 ? Math.min(3, tiersIn(slot, level.tier) - 1) : 0;
  const longFrom = level.tier + 2 * paired;
  const units = ENDS.flatMap((half) =>
    tiersFrom(slot.floors[half].tier, (longFrom - slot.floors[half].tier) / 2).map((tier) => ({
      bay: bayOfHalf(slot, half),
      tier,
      sizeType: "22G1",
      massT: 12 + 10 * random(),
    })),
  );
  const pitchM = STANDARD_HEIGHT_M + slot.lock.heightM;
  let spareM = slot.maxTopZM - level.zM - tiersIn(slot, level.tier) * pitchM;
  tiersFrom(longFrom, tiersIn(slot, longFrom)).forEach((tier, index) => {
    const high = spareM > HIGH_CUBE_M - STANDARD_HEIGHT_M && random() < 0.6;
    if (high) spareM -= HIGH_CUBE_M - STANDARD_HEIGHT_M;
    units.push({
      bay: slot.bay,
      tier,
      sizeType: high ? "45G1" : "42G1",
      massT: Math.max(6, 26 - 1.3 * index + 6 * (random() - 0.5)),
    });
  });
  return units;
}

/** Fills a ship with made-up cargo, as a planner would, without calculating anything. */
export function fullStow(ship: Ship, recipe: StowRecipe): Condition {
  const random = seededRandom(20_261_220);
  const [loadPort, ...calls] = recipe.ports;
  const containers: Container[] = [];
  for (const slot of ship.slots) {
    const rows = ship.bays[slot.bayIndex].slots[slot.level];
    const fromSide = Math.min(rows.indexOf(slot), rows.length - 1 - rows.indexOf(slot));
    const onDeck = slot.level === "deck";
    const units = onDeck
      ? deckUnits(slot, fromSide, slot.xM / ship.hull.ruleLengthM, recipe, random)
      : holdUnits(slot, random);
    const misloaded = onDeck && recipe.misloaded.some(([bay, row]) => bay === slot.bay && row === slot.row);
    units.forEach(({ bay, tier, sizeType }, index) => {
      const massT = roundTo(units[misloaded ? units.length - 1 - index : index].massT, 1);
      const status = massT < 5 ? "empty" : "full";
      const dischargePort = calls[Math.min(calls.length - 1, (slot.bayIndex % calls.length) + (onDeck ? 0 : 1))];
      const container: Container = {
        bay,
        row: slot.row,
        tier,
        number: madeUpNumber(containers.length),
        sizeType,
        massT,
        status,
        loadPort,
        dischargePort,
      };
      if (sizeType === "45R1" && status === "full" && !lacksPlug(ship, slot, { bay, tier }))
        container.temperatureC = -18;
      containers.push(container);
    });
  }
  return { ...emptyCondition("", { ...ship.identity }), ...recipe.inputs, containers };
}

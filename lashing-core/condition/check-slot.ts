import { CALCULATION_VERSION, has } from "../calculations.ts";
import type { Finding } from "../messages/finding.ts";
import { finding } from "../messages/finding.ts";
import type { SlotLashing } from "../model/condition.ts";
import { sameCell } from "../model/position.ts";
import type { Ship, Slot } from "../model/ship.ts";
import { newestOf } from "../model/ship.ts";
import { clashesIn } from "../stowage/clashes.ts";
import type { Box } from "../stowage/place-boxes.ts";
import { aroundRods } from "../stowage/rod-faults.ts";
import { exposureIn, neighboursOf, SHELTERED, sheltersAlike, withTopInWind } from "../stowage/shelter.ts";
import type { Solid } from "../stowage/solids.ts";
import { around, meet } from "../stowage/solids.ts";
import type { StowedAt } from "../stowage/space.ts";
import { boxesOf } from "../stowage/space.ts";
import type { StowedSlot } from "../stowage/stow-slot.ts";
import type { Basis, StackResult } from "./check-stack.ts";
import { checkStack } from "./check-stack.ts";
import { checkValues } from "./describe-check.ts";

export interface SlotResult {
  stowed: StowedSlot;
  lashing: SlotLashing | undefined;
  stacks: StackResult[];
  /** Holds its containers and its rods. What changes outside it cannot get in their way. */
  reach: Solid;
}

function stacksOf(basis: Basis, slot: Slot, stowedAt: StowedAt, lashing: SlotLashing | undefined): StackResult[] {
  const { ship } = basis;
  const { stacks } = stowedAt(slot);
  if (stacks.length === 0) return [];
  const exposure = slot.level === "deck" ? exposureIn(ship, slot, (other) => stowedAt(other).cover) : () => SHELTERED;
  const clashes = has(ship, "buildable") ? clashesIn(ship, slot, stowedAt) : () => [];
  return stacks.map((stack) =>
    checkStack(basis, slot, stack, {
      lashing,
      exposures: withTopInWind(ship, slot, stack.boxes.map(exposure)),
      clashes: clashes(stack),
      stowedAt,
    }),
  );
}

/** An older calculation keeps its figures, but loses a pass that the newest would not give, and says why. */
function heldTo(newest: StackResult, stack: StackResult): StackResult {
  const isNew = ({ code, severity }: Finding): boolean =>
    severity !== "exceeded" && !stack.findings.some((own) => own.code === code);
  const findings = [...stack.findings, ...newest.findings.filter(isNew)];
  const withheld = stack.verdict === "within-limits" && newest.verdict !== "within-limits";
  if (withheld && newest.governing) {
    const { bay, row, level } = stack;
    findings.push(
      finding(
        "exceeded-by-newer",
        { ...checkValues(newest, newest.governing), version: CALCULATION_VERSION },
        { bay, row, level },
      ),
    );
  }
  return {
    ...stack,
    verdict: withheld ? "not-checked" : stack.verdict,
    blockedRods: stack.rods.filter((_, index) => newest.blockedRods.includes(newest.rods[index])),
    findings,
    newest,
  };
}

export function checkSlot(basis: Basis, slot: Slot, stowedAt: StowedAt, lashing: SlotLashing | undefined): SlotResult {
  const stowed = stowedAt(slot);
  const ship = newestOf(basis.ship);
  let stacks = stacksOf(basis, slot, stowedAt, lashing);
  if (ship) {
    const newest = stacksOf(
      { ship, sea: basis.sea, leg: basis.leg, register: basis.register },
      slot,
      (other) => stowedAt(other).newest ?? stowedAt(other),
      lashing,
    );
    stacks = stacks.map((stack) => heldTo(newest.find(({ half }) => half === stack.half) ?? newest[0], stack));
  }
  const reach = stacks.reduce((solid, { rods }) => around(solid, aroundRods(rods)), (stowed.newest ?? stowed).extent);
  return { stowed, lashing, stacks, reach };
}

function takeTheSameRoom(a: StowedSlot, b: StowedSlot): boolean {
  const [before, after] = [boxesOf(a), boxesOf(b)];
  const alike = (box: Box, { solid, lengthM, widthM, container }: Box): boolean =>
    box.lengthM === lengthM &&
    box.widthM === widthM &&
    box.container.number === container.number &&
    sameCell(box.container, container) &&
    (Object.keys(solid) as (keyof Solid)[]).every((key) => box.solid[key] === solid[key]);
  return before.length === after.length && before.every((box, index) => alike(box, after[index]));
}

/** The other slots whose result may change when a slot is stowed anew: by the wind, or by what is in their way. */
export function slotsTouched(ship: Ship, slots: readonly SlotResult[], slot: Slot, fresh: StowedSlot): Slot[] {
  const old = slots[slot.index].stowed;
  const [was, is] = [old.newest ?? old, fresh.newest ?? fresh];
  const sameShelter =
    slot.level === "hold" || (sheltersAlike(old.cover, fresh.cover) && sheltersAlike(was.cover, is.cover));
  const touched = sameShelter ? [] : Object.values(neighboursOf(ship, slot)).flat();
  if (takeTheSameRoom(was, is)) return touched;
  const room = around(was.extent, is.extent);
  return touched.concat(ship.slots.filter(({ index }) => meet(slots[index].reach, room)));
}

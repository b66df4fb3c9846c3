import { CALCULATION_VERSION, includesChange } from "../base/calculations.ts";
import { sameCell } from "../case/position.ts";
import { type Finding, finding } from "../messages/finding.ts";
import type { SlotLashing } from "../model/condition.ts";
import { sameEye } from "../model/condition.ts";
import { checkedWith, newestOf, type Ship, type Slot } from "../model/ship.ts";
import { clashesIn } from "../stowage/clashes.ts";
import { type RiggedLink, rigLinks } from "../stowage/links.ts";
import { chosenLinks } from "../stowage/patterns.ts";
import { solidOf } from "../stowage/place-boxes.ts";
import { aroundRods } from "../stowage/rod-faults.ts";
import { exposuresOf, neighboursOf, SHELTERED, sheltersAlike } from "../stowage/shelter.ts";
import { around, meet, type Solid } from "../stowage/solids.ts";
import { boxesOf, type StowedAt } from "../stowage/space.ts";
import type { Box, StowedSlot } from "../stowage/stowed.ts";
import { checkJoined } from "./check-joined.ts";
import { type CheckContext, checkStack, type PreparedStack, prepareStack, resultOf } from "./check-stack.ts";
import { checkValues } from "./describe-check.ts";
import { type StackResult, withFacts } from "./stack-result.ts";

export interface SlotResult {
  stowed: StowedSlot;
  lashing: SlotLashing | undefined;
  stacks: StackResult[];
  /** Holds its containers and its rods. What changes outside it cannot get in their way. */
  reach: Solid;
}

export type LashingAt = (slot: Slot) => SlotLashing | undefined;

function prepareSlot(
  context: CheckContext,
  slot: Slot,
  stowedAt: StowedAt,
  lashing: SlotLashing | undefined,
  links: readonly RiggedLink[],
): PreparedStack[] {
  const { ship } = context;
  const { stacks } = stowedAt(slot);
  if (stacks.length === 0) return [];
  const coverOf = (other: Slot): Box[] => stowedAt(other).cover;
  const clashes = includesChange(ship, "buildable") ? clashesIn(ship, slot, stowedAt) : () => [];
  return stacks.map((stack) =>
    prepareStack(context, slot, stack, {
      lashing,
      exposures:
        slot.level === "deck" ? exposuresOf(ship, slot, stack.boxes, coverOf) : stack.boxes.map(() => SHELTERED),
      clashes: clashes(stack),
      stowedAt,
      links,
    }),
  );
}

/** The stacks of each of the slots that are checked together. */
function stacksOf(
  context: CheckContext,
  slots: readonly Slot[],
  stowedAt: StowedAt,
  lashingAt: LashingAt,
): StackResult[][] {
  const [first] = slots;
  if (!first.joined) {
    const prepared = prepareSlot(context, first, stowedAt, lashingAt(first), []);
    for (const stack of prepared) checkStack(context, stack);
    return [prepared.map(resultOf)];
  }
  const links = rigLinks(
    context,
    slots,
    (slot) => chosenLinks(context.ship, slot, lashingAt(slot)),
    (slot) => stowedAt(slot).stacks,
  );
  const stacks = checkJoined(
    context,
    slots.flatMap((slot) => prepareSlot(context, slot, stowedAt, lashingAt(slot), links)),
    links,
  );
  return slots.map((slot) => stacks.filter(({ row }) => row === slot.row));
}

/** An older calculation keeps its figures, but loses a pass that the newest would not give, and says why. */
function confirmedByNewest(newest: StackResult, stack: StackResult): StackResult {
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
  return withFacts(stack, {
    verdict: withheld ? "not-checked" : stack.verdict,
    blockedRods: stack.rods.filter(({ choice }) =>
      [...newest.blockedRods, ...newest.leftOffRods].some((rod) => sameEye(rod.choice, choice)),
    ),
    findings,
    newest,
  });
}

/** Checks the slots, and with them all that they can depend on. */
export function checkSlots(
  context: CheckContext,
  wanted: Iterable<Slot>,
  stowedAt: StowedAt,
  lashingAt: LashingAt,
): Map<Slot, SlotResult> {
  const ship = newestOf(context.ship);
  const newestAt: StowedAt = (other) => stowedAt(other).newest ?? stowedAt(other);
  const { sea, leg } = context.newestPassage ?? context;
  const results = new Map<Slot, SlotResult>();
  for (const one of wanted) {
    if (results.has(one)) continue;
    const slots = checkedWith(context.ship, one);
    const own = stacksOf(context, slots, stowedAt, lashingAt);
    const newest = ship && stacksOf({ ship, sea, leg, register: context.register }, slots, newestAt, lashingAt);
    if (context.newestPassage && sea) for (const stack of newest?.flat() ?? []) stack.sea ??= sea;
    slots.forEach((slot, at) => {
      const stowed = stowedAt(slot);
      const stacks = newest
        ? own[at].map((stack) =>
            confirmedByNewest(newest[at].find(({ half }) => half === stack.half) ?? newest[at][0], stack),
          )
        : own[at];
      const reach = stacks.reduce(
        (solid, { rods, leftOffRods }) =>
          around(solid, aroundRods(leftOffRods.length > 0 ? [...rods, ...leftOffRods] : rods)),
        (stowed.newest ?? stowed).extent,
      );
      results.set(slot, { stowed, lashing: lashingAt(slot), stacks, reach });
    });
  }
  return results;
}

function takeTheSameRoom(a: StowedSlot, b: StowedSlot): boolean {
  const [before, after] = [boxesOf(a), boxesOf(b)];
  const alike = (box: Box, other: Box): boolean => {
    const [solid, otherSolid] = [solidOf(box), solidOf(other)];
    return (
      box.lengthM === other.lengthM &&
      box.widthM === other.widthM &&
      box.container.number === other.container.number &&
      sameCell(box.container, other.container) &&
      (Object.keys(solid) as (keyof Solid)[]).every((key) => solid[key] === otherSolid[key])
    );
  };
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

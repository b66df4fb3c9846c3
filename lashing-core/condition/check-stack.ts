import { includesChange } from "../base/calculations.ts";
import { verdictOf } from "../base/verdict.ts";
import type { Exposure, Stack } from "../case/stack-case.ts";
import type { SwayLine } from "../mechanics/forces.ts";
import { CalculationError } from "../messages/calculation-error.ts";
import { amended, type Finding, failure, finding, isError } from "../messages/finding.ts";
import type { SlotLashing } from "../model/condition.ts";
import { containerFinding } from "../model/container-finding.ts";
import type { Ship, Slot } from "../model/ship.ts";
import { methodOf, ruleSetOf } from "../rules/rule-sets.ts";
import type { PlateNeed } from "../rules/stack-method.ts";
import { type Assessment, assessStack } from "../stack/assess.ts";
import { calculateBriefly } from "../stack/calculate-stack.ts";
import { NO_DAMAGE } from "../stowage/applied-register.ts";
import { buildStack } from "../stowage/build-stack.ts";
import { standsOnConesAlone } from "../stowage/holding.ts";
import { isFitted, type RiggedLink, sideOf } from "../stowage/links.ts";
import { chosenPattern } from "../stowage/patterns.ts";
import { rigStack } from "../stowage/rigging.ts";
import { rodFaults } from "../stowage/rod-faults.ts";
import type { StowedAt } from "../stowage/space.ts";
import { reachesEnd, type ShipWithGear, type StowedStack } from "../stowage/stowed.ts";
import { damageFindings } from "./damage-findings.ts";
import { checkValues, containerOfCheck } from "./describe-check.ts";
import type { Sea } from "./inputs.ts";
import { type Passage, worstOnLeg } from "./leg.ts";
import { linkFindings } from "./link-findings.ts";
import { asResult, isCalculated, type StackFacts, type StackResult, uncheckedStack } from "./stack-result.ts";

/** All that a slot's result rests on, besides the stow. */
export interface CheckContext extends ShipWithGear, Passage {
  /** Where the newest calculation puts a ship that is signed for an older one in another seaway. */
  newestPassage?: Passage;
}

/** One for each container, with the most that any point of the leg asks of it. */
function plateFindings({ boxes, level }: StowedStack, needs: readonly PlateNeed[]): Finding[] {
  return [...new Set(needs.map(({ container }) => container))].map((index) => {
    const { container } = boxes[index];
    const most = (name: "stackingKg" | "rackingKg"): number | undefined =>
      Math.max(...needs.map((need) => (need.container === index && need[name]) || 0)) || undefined;
    return containerFinding(
      "csc-missing",
      container,
      { sizeType: container.sizeType, stackingKg: most("stackingKg"), rackingKg: most("rackingKg") },
      level,
    );
  });
}

/** What a stack has around it. `clashes` are what it runs into among its neighbours. */
export interface Surroundings {
  lashing: SlotLashing | undefined;
  exposures: Exposure[];
  clashes: Finding[];
  stowedAt: StowedAt;
  /** All those of its deck or hold. */
  links: readonly RiggedLink[];
}

/** A stack with its gear and its faults. It has an input only if nothing keeps it from being calculated. */
export interface PreparedStack {
  slot: Slot;
  stowed: StowedStack;
  result: StackFacts;
  input?: Stack;
  /** Builds the input again. Absent where the input depends on other stacks, and so must be kept. */
  rebuild?: () => Stack;
}

function addFailure(result: StackFacts, error: unknown): void {
  const { bay, row, level } = result;
  const code = error instanceof CalculationError ? error.code : "calculation-failed";
  result.findings.push(failure(code, error instanceof Error ? error.message : String(error), { bay, row, level }));
}

/** A function of its own, so that what it returns holds on to nothing else. */
function builder(...parts: Parameters<typeof buildStack>): () => Stack {
  return () => buildStack(...parts);
}

/** Takes the rods that cannot be fitted off a pattern, or marks them among those that were placed singly. */
function fitRods(ship: Ship, { slot, stowed, result }: PreparedStack, { lashing, stowedAt }: Surroundings): void {
  const ofPattern = !lashing?.rods && includesChange(ship, "rod-left-off");
  const { findings, blocked } = rodFaults(ship, slot, stowed, result.rods, stowedAt, ofPattern);
  if (blocked.length > 0 && ofPattern) {
    result.leftOffRods = blocked;
    result.rods = result.rods.filter((rod) => !blocked.includes(rod));
  } else if (blocked.length > 0) result.blockedRods = blocked;
  if (standsOnConesAlone({ slot, stowed, rods: result.rods }, result.links))
    result.findings.push(finding("cones-alone", {}, { bay: stowed.bay, row: stowed.row, level: stowed.level }));
  result.findings.push(...findings);
}

export function prepareStack(
  { ship, sea, register }: CheckContext,
  slot: Slot,
  stowed: StowedStack,
  around: Surroundings,
): PreparedStack {
  const { lashing, exposures, clashes, links } = around;
  const place = { bay: stowed.bay, row: stowed.row, level: stowed.level };
  const result = uncheckedStack(place, stowed.boxes, [...stowed.faults, ...clashes, ...stowed.warnings]);
  result.half = stowed.half;
  result.exposures = exposures;
  if (links.length > 0) {
    const own = links.filter((link) => sideOf(link, stowed));
    result.links = own.filter(isFitted);
    result.missingLinks = own.filter((link) => !isFitted(link));
    result.findings.push(...linkFindings(stowed, own));
  }
  const prepared: PreparedStack = { slot, stowed, result, input: undefined, rebuild: undefined };
  try {
    const damage = register.damage.get(slot.index) ?? NO_DAMAGE;
    const defects = lashing?.defects ? [...lashing.defects, ...damage.defects] : damage.defects;
    const rods = rigStack(ship, slot, stowed, lashing, defects);
    const sockets = damage.sockets.filter(({ end }) => stowed.boxes.some((box) => reachesEnd(box, end)));
    result.rods = rods.filter((rod) => !rod.missing);
    result.missingRods = rods.filter((rod) => rod.missing);
    if (defects.length > 0 || damage !== NO_DAMAGE)
      result.findings.push(...damageFindings(place, rods, sockets, damage.unplaced));
    // A rod to a container that is out of place would only repeat that fault.
    if (includesChange(ship, "buildable") && stowed.faults.length === 0) fitRods(ship, prepared, around);
    if (sea && !result.findings.some(isError)) {
      const build = builder(ship, slot, stowed, exposures, result.rods, sockets);
      const stack = build();
      const findings = ruleSetOf(ship.rule?.id).stackFindings?.(ship.rule, {
        ship,
        slot,
        stack,
        containers: around.stowedAt(slot).containers,
        pattern: chosenPattern(ship, slot, lashing),
        place,
      });
      if (findings) result.findings.push(...findings);
      if (!findings?.some(isError)) prepared.input = stack;
      if (!slot.joined) prepared.rebuild = build;
    }
  } catch (error) {
    addFailure(result, error);
  }
  return prepared;
}

/** Calculates a prepared stack, and writes the outcome into its result. */
export function checkStack({ ship, sea, leg }: CheckContext, { stowed, result, input }: PreparedStack): void {
  if (!sea || !input) return;
  try {
    const needs: PlateNeed[] = [];
    const calculate = (at: Sea): Assessment & { utilisation: number; at: Sea; sways: SwayLine[] } => {
      const forces = calculateBriefly(input, at.motions);
      const { governing, exceeded } = assessStack(input, forces);
      for (const need of methodOf(ship).platesNeeded(input, forces)) needs.push(need);
      return { governing, exceeded, utilisation: governing.utilisation, at, sways: forces.sways };
    };
    const { governing, exceeded, utilisation, at, sways } = leg ? worstOnLeg(ship, leg, calculate) : calculate(sea);
    if (needs.length > 0) {
      result.findings.push(...plateFindings(stowed, needs));
      return;
    }
    if (leg) result.sea = at;
    if (exceeded.length > 0) {
      const values = {
        ...checkValues(result, governing),
        more: exceeded.length - 1,
        ...containerOfCheck(result, governing),
      };
      result.findings.push(
        finding("limit-exceeded", values, { bay: result.bay, row: result.row, level: result.level, utilisation }),
      );
    }
    // A pack that cannot be relied on may still show a stack to be exceeded, but never to pass.
    result.verdict = utilisation < 1 && ship.findings.some(isError) ? "not-checked" : verdictOf(utilisation);
    result.utilisation = utilisation;
    result.governing = governing;
    result.sways = sways;
  } catch (error) {
    addFailure(result, error);
  }
}

/** From this share of a limit, heavy over light is worth restowing. Below it the forces show that the order does no harm. */
const ORDER_MATTERS_FROM = 0.9;

export function resultOf({ result, input, rebuild }: PreparedStack): StackResult {
  const order = result.findings.findIndex(({ code }) => code === "heavy-over-light");
  if (order >= 0 && (result.utilisation ?? 0) < ORDER_MATTERS_FROM)
    result.findings[order] = amended(result.findings[order], { severity: "notice" });
  return asResult(result, isCalculated(result) ? (rebuild ?? input) : null);
}

import { CalculationError } from "../calculation-error.ts";
import { assessStack } from "../checks/assess.ts";
import type { Check } from "../checks/check.ts";
import { sumMassT } from "../checks/slot-checks.ts";
import type { SwayLine } from "../mechanics/forces.ts";
import { type Finding, failure, finding } from "../messages/finding.ts";
import type { SlotLashing } from "../model/condition.ts";
import { type StackPlace, stackId } from "../model/position.ts";
import type { Ship, Slot } from "../model/ship.ts";
import { calculateStack } from "../stack/calculate-stack.ts";
import type { End, Exposure, Stack } from "../stack/stack-case.ts";
import { buildStack } from "../stowage/build-stack.ts";
import type { Box } from "../stowage/place-boxes.ts";
import { type RiggedRod, rigStack } from "../stowage/rigging.ts";
import type { StowedStack } from "../stowage/stow-slot.ts";
import { type Verdict, verdictOf } from "../verdict.ts";
import { checkValues, rodName } from "./describe-check.ts";
import type { Sea } from "./inputs.ts";

export interface StackResult extends StackPlace {
  id: string;
  half: End | undefined;
  /** Lowest first. Empty for containers at a place that the ship does not have. */
  boxes: Box[];
  containerCount: number;
  /** As calculated, with light containers raised to the rule's least mass. */
  massT: number;
  exposures: Exposure[];
  /** The fitted rods, in the order of the calculation's lashings. */
  rods: RiggedRod[];
  missingRods: RiggedRod[];
  verdict: Verdict;
  /** These three are null for a stack that is not checked. */
  utilisation: number | null;
  governing: Check | null;
  input: Stack | null;
  sways: SwayLine[];
  findings: Finding[];
}

/** Every stack starts as not checked, and only a finished calculation changes that. */
export function uncheckedStack({ bay, row, level }: StackPlace, boxes: Box[], findings: Finding[]): StackResult {
  return {
    id: stackId({ bay, row, level }),
    bay,
    row,
    level,
    half: undefined,
    boxes,
    containerCount: boxes.length,
    massT: sumMassT(boxes.map((box) => box.massT)),
    exposures: [],
    rods: [],
    missingRods: [],
    verdict: "not-checked",
    utilisation: null,
    governing: null,
    input: null,
    sways: [],
    findings,
  };
}

function defectFindings(result: StackResult, place: StackPlace, rods: RiggedRod[]): Finding[] {
  return rods.flatMap((rod) =>
    rod.defects.map(({ part, strength }) =>
      finding("gear-defect", { part, strength, where: rodName(result, rod) }, place),
    ),
  );
}

export function checkStack(
  ship: Ship,
  sea: Sea | null,
  slot: Slot,
  stowed: StowedStack,
  lashing: SlotLashing | undefined,
  exposures: Exposure[],
): StackResult {
  const place = { bay: stowed.bay, row: stowed.row, level: stowed.level };
  const result = uncheckedStack(place, stowed.boxes, [...stowed.faults, ...stowed.warnings]);
  result.half = stowed.half;
  result.exposures = exposures;
  try {
    const rods = rigStack(ship, slot, stowed, lashing);
    result.rods = rods.filter((rod) => !rod.missing);
    result.missingRods = rods.filter((rod) => rod.missing);
    if (lashing?.defects) result.findings.push(...defectFindings(result, place, rods));
    if (!sea || stowed.faults.length > 0) return result;

    const input = buildStack(ship, slot, stowed, exposures, result.rods);
    const forces = calculateStack(input, sea.motions);
    const { governing, exceeded } = assessStack(input, forces);
    const { utilisation } = governing;
    if (exceeded.length > 0) {
      const values = { ...checkValues(result, governing), more: exceeded.length - 1 };
      result.findings.push(finding("limit-exceeded", values, { ...place, utilisation }));
    }
    // A pack that cannot be relied on may still show a stack to be exceeded, but never to pass.
    const verdict =
      utilisation < 1 && ship.findings.some(({ severity }) => severity === "error")
        ? "not-checked"
        : verdictOf(utilisation);
    return Object.assign(result, { verdict, utilisation, governing, input, sways: forces.sways });
  } catch (error) {
    const code = error instanceof CalculationError ? error.code : "calculation-failed";
    result.findings.push(failure(code, error instanceof Error ? error.message : String(error), place));
    return result;
  }
}

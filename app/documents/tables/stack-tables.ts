import { formatUtilisation } from "../../../lashing-core/base/verdict.ts";
import { CHECK_KINDS, type Check } from "../../../lashing-core/case/check.ts";
import { ENDS, type End, positionName } from "../../../lashing-core/case/position.ts";
import { isGuided, type StackContainer } from "../../../lashing-core/case/stack-case.ts";
import { checkPlaceName, rodName, tierName } from "../../../lashing-core/condition/describe-check.ts";
import type { StackDetail } from "../../../lashing-core/condition/stack-detail.ts";
import type { StackResult } from "../../../lashing-core/condition/stack-result.ts";
import type { CornerForces, EndForces } from "../../../lashing-core/mechanics/forces.ts";
import { formatAmount } from "../../../lashing-core/messages/check-sentence.ts";
import { ruleSetOf } from "../../../lashing-core/rules/rule-sets.ts";
import type { Box } from "../../../lashing-core/stowage/stowed.ts";
import { fixed, type Row, type Table, tableOf } from "./table.ts";

export function endKind(container: StackContainer, end: End): string {
  return container.door === end ? "door" : "closed";
}

/** With "door" or "closed" after the end of a container. */
export function checkPlace(stack: StackResult, { input }: StackDetail, check: Check): string {
  if (check.kind === "stack-mass" && input.containers.some(({ part }) => part))
    return "the heavier 20' column and the tiers over it";
  const place = checkPlaceName(stack, check);
  const container = check.container ?? (check.lashing === undefined ? undefined : stack.rods[check.lashing].box);
  const frame = check.lashing === undefined ? undefined : input.lashings[check.lashing].frame;
  const end = check.end ?? (frame === "fore" || frame === "mid-aft" ? "fore" : frame && "aft");
  return container !== undefined && end && !isGuided(input) && check.kind !== "platform-load"
    ? `${place} (${endKind(input.containers[container], end)})`
    : place;
}

export function checksTable(stack: StackResult, detail: StackDetail, checks: readonly Check[] = detail.checks): Table {
  return {
    title: "Checks",
    headings: ["Check", "Where", ">Value", ">Limit", "Unit", ">% of limit", "Load case"],
    rows: checks.map((check) => ({
      cells: [
        CHECK_KINDS[check.kind].name,
        checkPlace(stack, detail, check),
        formatAmount(check, check.value),
        formatAmount(check, check.limit),
        CHECK_KINDS[check.kind].unit,
        formatUtilisation(check.utilisation),
        check.loadCase ?? "",
      ],
      flag: check.utilisation >= 1 ? "exceeded" : undefined,
    })),
  };
}

export function accelerationsTable({ forces }: StackDetail): Table {
  return tableOf(
    ruleSetOf(forces.rule).method.byContainer
      ? "Accelerations in m/s² at the stack's centre of gravity, with the signs of their forces"
      : "Accelerations in m/s²",
    ["Load case", "Wave", ">Forward", ">To port", ">Up"],
    forces.loadCases.map(({ name, wave, aX, aY, aZ }) => [name, wave, fixed(aX, 2), fixed(aY, 2), fixed(aZ, 2)]),
  );
}

export function centreOfGravity({ forces: { cog } }: StackDetail): string {
  return `x ${fixed(cog.xM, 2)} m, y ${fixed(cog.yM, 2)} m, z ${fixed(cog.zM, 2)} m`;
}

/** The wind on the port, starboard, fore and aft face. */
export function windForcesKn({ forces }: StackDetail, index: number): number[] {
  const { port, starboard, fore, aft } = forces.winds[index];
  return [port, starboard, fore, aft];
}

export function containersTable(stack: StackResult, detail: StackDetail): Table {
  const rows = detail.input.containers.map((container, index) => {
    const declared = stack.boxes[index].container;
    const plate = plateTexts(stack.boxes[index]);
    return [
      positionName(declared),
      declared.number,
      declared.sizeType,
      fixed(container.massT, 1),
      container.door,
      ...plate,
      ...windForcesKn(detail, index).map((kn) => fixed(kn, 1)),
    ];
  });
  const headings = [
    "Position",
    "Number",
    "Type",
    ">Weight t",
    "Door",
    ">CSC stacking kg",
    ">CSC racking kg",
    ">Wind port kN",
    ">Starboard kN",
    ">Fore kN",
    ">Aft kN",
  ];
  return tableOf("Containers and wind, top first", headings, rows.reverse());
}

/** The signed shift that is larger. */
export function shiftMm({ shiftToPortMm, shiftToStarboardMm }: EndForces): number {
  return shiftToPortMm.value >= shiftToStarboardMm.value ? shiftToPortMm.value : -shiftToStarboardMm.value;
}

export function cornersTable(stack: StackResult, { input, forces }: StackDetail): Table {
  const corner = ({ pushKn, pullKn, liftMm }: CornerForces): string[] => [
    fixed(pushKn.value, 1),
    fixed(-pullKn.value, 1),
    fixed(liftMm.value, 1),
  ];
  const rows = forces.containers.map((container, index) =>
    ENDS.map((end) => [
      tierName(stack, index),
      `${end} (${endKind(input.containers[index], end)})`,
      ...corner(container[end].port),
      ...corner(container[end].starboard),
      fixed(shiftMm(container[end]), 1),
      fixed(container[end].swayMm.value, 1),
    ]),
  );
  const headings = [
    "Tier",
    "End",
    ">Port max kN",
    ">Port min kN",
    ">Lift mm",
    ">Stbd max kN",
    ">Stbd min kN",
    ">Lift mm",
    ">Shift to port mm",
    ">Sway at top mm",
  ];
  return tableOf(
    "Lower corners: vertical reaction (negative is tension) and displacement",
    headings,
    rows.reverse().flat(),
  );
}

export function rodsTable(stack: StackResult, { forces }: StackDetail): Table {
  const rows = stack.rods.map((rod, index): Row => {
    const tensionKn = forces.tensionsKn[index].value;
    return {
      cells: [
        rodName(stack, rod),
        rod.gear.name,
        fixed(rod.lengthM, 2),
        fixed(tensionKn, 1),
        fixed(rod.swlKn, 1),
        formatUtilisation(tensionKn / rod.swlKn),
      ],
      flag: tensionKn >= rod.swlKn ? "exceeded" : undefined,
    };
  });
  return {
    title: "Lashings",
    headings: ["Lashing", "Gear", ">Length m", ">Tension kN", ">Limit kN", ">% of limit"],
    rows,
  };
}

/** Stacking and racking in kg. Only an ISO container has ISO's values where none are given. */
export function plateTexts({ csc, type }: Box): string[] {
  return [csc?.stackingKg, csc?.rackingKg].map((kg) => `${kg ?? (type?.needsPlate ? "not given" : "ISO")}`);
}

import { fiveDigits, type Step, withNumbers } from "../../../lashing-core/base/working.ts";
import { CHECK_KINDS } from "../../../lashing-core/case/check.ts";
import { positionName } from "../../../lashing-core/case/position.ts";
import type { StackCase } from "../../../lashing-core/case/stack-case.ts";
import type { StackDetail } from "../../../lashing-core/condition/stack-detail.ts";
import type { StackResult } from "../../../lashing-core/condition/stack-result.ts";
import { methodOf } from "../../../lashing-core/rules/rule-sets.ts";
import { givenLinksTables } from "./link-tables.ts";
import { checksTable } from "./stack-tables.ts";
import { type Table, tableOf } from "./table.ts";

function givenTables({ ship, condition, stack: input }: StackCase, stack: StackResult): Table[] {
  const { lock } = input;
  return [
    tableOf(
      "Given",
      ["", ""],
      [
        [
          "Ship",
          `L ${ship.ruleLengthM} m, B ${ship.breadthM} m, CB ${ship.blockCoefficient}, CW ${ship.waterplaneCoefficient}, kr ${fiveDigits(condition.rollGyrationM)} m, ${ship.bilgeKeel ? "with" : "no"} bilge keels`,
        ],
        ["Condition", `T ${condition.draughtM} m, GM ${condition.gmM} m`],
        [
          "Slot",
          `x ${fiveDigits(input.xM)} m, y ${fiveDigits(input.yM)} m, base ${fiveDigits(input.baseZM)} m, corner spacing b ${input.cornerSpacingM} m`,
        ],
        [
          "Twistlock",
          `height t ${lock.heightM} m, gaps ${lock.verticalGapMm} mm up and ${lock.horizontalGapMm} mm sideways`,
        ],
      ],
    ),
    tableOf(
      "Containers",
      ["Container", "Position", ">M t", ">Length m", ">h m", "Door", "Share in wind: port, starboard, fore, aft"],
      input.containers.map(({ massT, lengthM, heightM, door, exposed }, index) => [
        `${index + 1}`,
        positionName(stack.boxes[index].container),
        ...[massT, lengthM, heightM].map(fiveDigits),
        door,
        [exposed.port, exposed.starboard, exposed.fore, exposed.aft].map((share) => share.toFixed(2)).join(", "),
      ]),
    ),
  ];
}

function stepTables(steps: readonly Step[]): Table[] {
  const tables = new Map<string, Table>();
  for (const step of steps) {
    const title = `${step.loadCase ? `${step.loadCase}. ` : ""}${step.topic} [${step.clause}]`;
    const table =
      tables.get(title) ?? tableOf(title, ["Quantity", "Formula", "With the numbers put in", ">Result", "Unit"], []);
    table.rows.push({ cells: [step.symbol, step.formula, withNumbers(step), fiveDigits(step.value), step.unit] });
    tables.set(title, table);
  }
  return [...tables.values()];
}

/** From the ship's data to each check. With a load case, only its steps and the checks that it governs. */
export function workingTables(
  stackCase: StackCase,
  stack: StackResult,
  worked: StackDetail & { steps: Step[] },
  loadCase: string | undefined,
): Table[] {
  const wanted = (name: string | null | undefined): boolean => !loadCase || !name || name === loadCase;
  const order = ({ loadCase: name, ofLimit }: Step): number =>
    ofLimit ? 99 : worked.forces.loadCases.findIndex((each) => each.name === name);
  const steps = worked.steps.filter((step) => wanted(step.loadCase)).sort((a, b) => order(a) - order(b));
  const checks = worked.checks
    .filter((check) => wanted(check.loadCase))
    .sort((a, b) => CHECK_KINDS[a.kind].name.localeCompare(CHECK_KINDS[b.kind].name));
  const title = `Checks: the greatest value of all load cases against its limit [${methodOf(stackCase.condition).limitsClause}]`;
  return [
    ...givenTables(stackCase, stack),
    ...givenLinksTables(stack, worked),
    ...stepTables(steps),
    { ...checksTable(stack, worked, checks), title },
  ];
}

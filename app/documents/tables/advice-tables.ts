import type { ShipAdvice } from "../../../lashing-core/advice/correct-ship.ts";
import type { LashingChange, Move } from "../../../lashing-core/advice/correction.ts";
import { GREATEST_ROLL_DEG, type RollLimit } from "../../../lashing-core/advice/roll-limits.ts";
import type { StowLimits } from "../../../lashing-core/advice/stow-limits.ts";
import { GREATEST_SENSITIVITY_TRIED, type WeightSensitivity } from "../../../lashing-core/advice/weight-sensitivity.ts";
import { formatUtilisation } from "../../../lashing-core/base/verdict.ts";
import { CHECK_KINDS } from "../../../lashing-core/case/check.ts";
import { positionName, stackName, twoDigits } from "../../../lashing-core/case/position.ts";
import type { Point } from "../../../lashing-core/case/sea.ts";
import type { UtilisationChange } from "../../../lashing-core/condition/trial.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import { fixed, stated, type Table, tableOf } from "./table.ts";

export const OUTSIDE_METHOD: string =
  "Parametric and synchronous rolling are outside the method. They can build up within a few waves, to angles far beyond these. Slamming, whipping and green water are outside it too.";

export function signed(count: number): string {
  return count > 0 ? `+${count}` : `${count}`.replace("-", "−");
}

export function shiftLine({ xM, yM, zM }: Point): string {
  const axes: [number, string, string][] = [
    [xM, "forward", "aft"],
    [yM, "to port", "to starboard"],
    [zM, "up", "down"],
  ];
  const parts = axes
    .filter(([metres]) => Math.abs(metres) >= 0.0005)
    .map(([metres, plus, minus]) => `${fixed(1000 * Math.abs(metres), 0)} mm ${metres > 0 ? plus : minus}`);
  return `The cargo's centre of gravity moves ${parts.join(", ") || "less than 1 mm"}. Recheck stability.`;
}

function cargoWords({ aboard }: Move): string {
  return aboard === undefined ? "" : aboard ? "already aboard" : "loaded here";
}

export function moveLine(move: Move): string {
  const { number, massT, from, to } = move;
  return `${number || "Container"} (${[`${massT} t`, cargoWords(move)].filter(Boolean).join(", ")}) ${to ? `from ${positionName(from)} to ${positionName(to)}` : `discharged from ${positionName(from)}`}`;
}

export function lashingsTable(lashings: readonly LashingChange[]): Table {
  const linked = lashings.some(({ extraLinks }) => extraLinks);
  return tableOf(
    "Lashing changes",
    ["Bay", "Row", "New pattern", ">Rods", ...(linked ? [">Links"] : [])],
    lashings.map(({ bay, row, level, name, extraRods, extraLinks = 0 }) => [
      twoDigits(bay),
      `${twoDigits(row)}${level ? " hold" : ""}`,
      name,
      signed(extraRods),
      ...(linked ? [signed(extraLinks)] : []),
    ]),
  );
}

function shipAdviceLine({ before, mended, lashings, moves }: ShipAdvice): string {
  return `${mended.length} of ${countOf(before.exceeded, "exceeded stack")} corrected, with ${countOf(lashings.length, "lashing change")} and ${countOf(moves.length, "restow")}.`;
}

function marginText(margin: number): string {
  return `${Math.round(100 * margin)} %`;
}

function gainsTable(title: string, stacks: readonly UtilisationChange[]): Table {
  return tableOf(
    title,
    ["Stack", ">Before", ">After"],
    stacks.map((stack) => [stackName(stack), formatUtilisation(stack.before), formatUtilisation(stack.after)]),
  );
}

export function shipAdviceTables(advice: ShipAdvice): Table[] {
  const { before, after, lashings, moves, mended, unmended, cargoShift } = advice;
  const outcome = [
    ["As it is", before.line],
    ["With these changes", after.line],
    ["Work", shipAdviceLine(advice)],
    ["Margin", advice.margin > 0 ? `${marginText(advice.margin)} on every force, where it can be had` : "none"],
    ...(moves.length > 0 ? [["Stability", shiftLine(cargoShift)]] : []),
    ...(moves.length > 0 && advice.condition.containers.some(({ dischargePort }) => !dischargePort)
      ? [
          [
            "Discharge",
            "Not every container has a port of discharge. Have the planner check the order of these restows.",
          ],
        ]
      : []),
  ];
  const removals = unmended.flatMap((stack) =>
    stack.takeOff
      ? [
          [
            stackName(stack),
            [...stack.takeOff.moves.map(moveLine), ...stack.takeOff.lashings.map(({ name }) => name)].join("; "),
            formatUtilisation(stack.takeOff.stack.after),
          ],
        ]
      : [],
  );
  return [
    tableOf("Outcome", ["", ""], outcome),
    lashingsTable(lashings),
    tableOf(
      "Restows for the terminal",
      ["Container", ">Weight t", "From", "To", "Cargo"],
      moves.map((move) => [
        move.number,
        `${move.massT}`,
        positionName(move.from),
        move.to ? positionName(move.to) : "",
        cargoWords(move) || "not known",
      ]),
    ),
    gainsTable("Corrected", mended),
    gainsTable("Within limits before, and lashed anew for the margin", advice.strengthened),
    tableOf(
      `Within limits, and left without the margin of ${marginText(advice.margin)}`,
      ["Stack", ">% of limit"],
      advice.withoutMargin.map((stack) => [stackName(stack), formatUtilisation(stack.utilisation)]),
    ),
    {
      title: "Not corrected",
      headings: ["Stack", "Why"],
      rows: unmended.map((stack) => ({
        cells: [stackName(stack), stack.why],
        flag: (stack.utilisation ?? 0) >= 1 ? "exceeded" : "not-checked",
      })),
    },
    tableOf(
      "Last resort: containers to discharge. These are NOT among the changes above",
      ["Stack", "What", ">After"],
      removals,
    ),
  ].filter(({ rows }) => rows.length > 0) as Table[];
}

export function rollLimitText({ rollDeg }: RollLimit): string {
  if (rollDeg === null) return "not checked";
  return rollDeg === 0 ? "none" : rollDeg >= GREATEST_ROLL_DEG ? `over ${GREATEST_ROLL_DEG}°` : `${fixed(rollDeg, 1)}°`;
}

const APART_NAMED = 12;

/** Undefined if there are none. */
export function apartLine({ apart }: StowLimits): string | undefined {
  if (apart.length === 0) return undefined;
  const names = apart
    .slice(0, APART_NAMED)
    .map((each) => `${stackName(each)} (${CHECK_KINDS[each.check].name.toLowerCase()})`);
  return `EXCEEDED at any GM and without rolling: ${names.join("; ")}${apart.length > APART_NAMED ? `, and ${apart.length - APART_NAMED} more` : ""}. Correct this first. The limits below are those of the other stacks.`;
}

export function gmRangeLine({ apart, complete, gm, gmM, arrivalGmM }: StowLimits): string {
  if (!complete) return "No range of GM is given, since the stow is not checked completely.";
  const ranges = gm.rangesM.map(({ min, max }) => `${fixed(min, 2)} to ${fixed(max, 2)} m`).join(" and ");
  const stack = apart.length > 0 ? "other stack" : "stack";
  return `${ranges ? `Every ${stack} is within limits for GM ${ranges}` : `No GM was found at which every ${stack} is within limits`}. Today's GM is ${gmM} m${arrivalGmM === undefined ? "" : `, and ${arrivalGmM} m on arrival`}.`;
}

export function rollLine({ roll, designRollDeg, rollPeriodS, arrivalGmM }: StowLimits): string {
  if (!roll) return "The ship's rule set has no roll angle to vary.";
  const { rollDeg, stack } = roll.ship;
  const [overLeg, atDeparture] = arrivalGmM === undefined ? ["", ""] : [" at its greatest on the leg", " at departure"];
  const design = `The design roll is ${stated(designRollDeg, "°")}${overLeg}, and the roll period ${stated(rollPeriodS, " s")}${atDeparture}.`;
  if (rollDeg === null)
    return `No roll angle is given for the ship, since the stow is not checked completely. ${design}`;
  if (!stack) return `No limit is reached up to ${GREATEST_ROLL_DEG}° of roll. ${design}`;
  return `${rollDeg === 0 ? "A limit is exceeded without any rolling" : `The first limit is reached just beyond ${fixed(rollDeg, 1)}° of roll`}, in ${stackName(stack)}. ${design}`;
}

export function rollTable({ apart, roll, designRollDeg }: StowLimits): Table {
  const belowDesign = ({ rollDeg }: RollLimit): boolean =>
    rollDeg !== null && rollDeg < Math.floor(10 * (designRollDeg ?? 0)) / 10;
  return {
    title: "Roll angle that each bay can take",
    headings: ["Bay", ">Roll", "First limit in"],
    rows: (roll?.bays ?? []).map((each) => ({
      cells: [
        twoDigits(each.bay),
        rollLimitText(each),
        `${each.stack ? `row ${twoDigits(each.stack.row)} ${each.stack.level}` : ""}${belowDesign(each) ? ", BELOW DESIGN" : ""}${apart.some(({ bay }) => Math.abs(bay - each.bay) < 2) ? " (one or more left out)" : ""}`,
      ],
      flag: each.rollDeg === null ? "not-checked" : belowDesign(each) ? "exceeded" : undefined,
    })),
  };
}

export function sensitivityTexts({ allPercent, topT }: WeightSensitivity): [all: string, top: string] {
  return [
    `${allPercent >= GREATEST_SENSITIVITY_TRIED.allPercent ? "over " : ""}${allPercent} %`,
    `${topT >= GREATEST_SENSITIVITY_TRIED.topT ? "over " : ""}${fixed(topT, 1)} t`,
  ];
}

export function sensitivityTable(sensitivities: readonly WeightSensitivity[]): Table {
  const rows = sensitivities.map((sensitivity) => [
    stackName(sensitivity),
    formatUtilisation(sensitivity.utilisation),
    ...sensitivityTexts(sensitivity),
  ]);
  return tableOf(
    "Stacks most sensitive to under-declared weights",
    ["Stack", ">% of limit now", ">All may be heavier by", ">Or the top one by"],
    rows,
  );
}

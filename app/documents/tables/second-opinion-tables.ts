import type { ComparedStack, Opinion, SecondOpinion } from "../../../lashing-core/advice/second-opinion.ts";
import { formatUtilisation, NOT_PERMITTED } from "../../../lashing-core/base/verdict.ts";
import { CHECK_KINDS } from "../../../lashing-core/case/check.ts";
import { stackName } from "../../../lashing-core/case/position.ts";
import type { GreatestForces } from "../../../lashing-core/mechanics/greatest-forces.ts";
import { MESSAGES } from "../../../lashing-core/messages/catalogue.ts";
import { fixed, type Row, stated, type Table, tableOf } from "./table.ts";

export function notApprovedLine({ other }: SecondOpinion): string {
  return `The figures marked * are by ${other.name}. They are not approved for this ship, and never change its result.`;
}

/** What the other rule had to assume, and why it gives nothing, if it does. */
export function assumedLines({ other }: SecondOpinion): string[] {
  const { lengthBetweenPerpendicularsM: lengthM, gapCorrection } = other.settings;
  const assumed = [
    "the North Atlantic",
    "no anti-roll tank",
    ...(lengthM === undefined ? [] : [`${lengthM} m between perpendiculars`]),
    ...(gapCorrection === undefined ? [] : [`the gap correction Ck ${gapCorrection}`]),
  ];
  return [
    `${other.shortName}* assumes ${assumed.slice(0, -1).join(", ")} and ${assumed.at(-1)}.`,
    ...(other.refusal ? [`It gives no figures. ${other.refusal}.`] : []),
  ];
}

export function rulesTable({ own, other }: SecondOpinion): Table {
  return tableOf(
    undefined,
    ["Rule", "Sea area", ">Design roll", ">Stacks calculated", ">Over a limit"],
    [own, other].map((rule) => [
      rule === own ? `${own.name}, the ship's own` : `${other.name}*`,
      rule.seaArea ?? "–",
      stated(rule.rollDeg, "°"),
      `${rule.calculated}`,
      rule.calculated > 0 ? `${rule.overLimit}` : "–",
    ]),
  );
}

function checkName({ governing, notCheckedFor }: Opinion): string {
  if (governing) return CHECK_KINDS[governing].name;
  return notCheckedFor === "gap-correction-missing" ? "Needs Ck" : notCheckedFor ? MESSAGES[notCheckedFor].text : "";
}

function differenceCell({ own, other, difference }: ComparedStack): string {
  if (difference === null || [own, other].some(({ utilisation }) => utilisation === NOT_PERMITTED)) return "–";
  const points = Math.round(100 * difference);
  return points > 0 ? `+${points}` : `${points}`.replace("-", "−");
}

const FORCES: [heading: string, key: keyof GreatestForces][] = [
  ["Compression", "compressionKn"],
  ["Racking", "rackingKn"],
  ["Lifting", "liftingKn"],
  ["Rod", "rodTensionKn"],
];

function stackRow(stack: ComparedStack): Row {
  const { own, other, verdict } = stack;
  const kn = ({ forces }: Opinion, key: keyof GreatestForces): string => (forces ? fixed(forces[key], 0) : "–");
  return {
    cells: [
      stackName(stack),
      verdict === "not-checked" ? "not checked" : formatUtilisation(own.utilisation),
      checkName(own),
      other.utilisation === null ? "–" : `${formatUtilisation(other.utilisation)}*`,
      checkName(other),
      differenceCell(stack),
      ...FORCES.map(([, key]) => `${kn(own, key)} / ${kn(other, key)}*`),
    ],
    // Only the ship's own rule may mark a row.
    flag: verdict === "within-limits" ? undefined : verdict,
  };
}

export function comparedStacksTable({ own, other, stacks }: SecondOpinion, most: number): Table {
  return {
    title: "Greatest disagreement first: % of limit, and the greatest forces in kN",
    headings: [
      "Stack",
      `>${own.shortName}`,
      "Worst check",
      `>${other.shortName}*`,
      "Worst check*",
      ">Difference",
      ...FORCES.map(([heading]) => `>${heading}`),
    ],
    rows: stacks.slice(0, most).map(stackRow),
  };
}

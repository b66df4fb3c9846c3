import { formatUtilisation, VERDICT_WORDS, type Verdict } from "../../../lashing-core/base/verdict.ts";
import { CHECK_KINDS } from "../../../lashing-core/case/check.ts";
import { LEVELS, positionName, stackName, twoDigits } from "../../../lashing-core/case/position.ts";
import type { ConditionResult } from "../../../lashing-core/condition/check-condition.ts";
import { checkPlaceName } from "../../../lashing-core/condition/describe-check.ts";
import { INPUT_NAMES, INPUTS, rollReductionOf } from "../../../lashing-core/condition/inputs.ts";
import { designAngles, legValues } from "../../../lashing-core/condition/leg.ts";
import type { StackResult } from "../../../lashing-core/condition/stack-result.ts";
import { tally } from "../../../lashing-core/condition/summary.ts";
import { MESSAGES } from "../../../lashing-core/messages/catalogue.ts";
import { formatAmount, legPoint } from "../../../lashing-core/messages/check-sentence.ts";
import type { FindingKind } from "../../../lashing-core/messages/finding.ts";
import { detailOf, type Finding, kindsOf, standingOf } from "../../../lashing-core/messages/finding.ts";
import { capitalised, countOf, withThousands } from "../../../lashing-core/messages/wording.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import type { Ship } from "../../../lashing-core/model/ship.ts";
import { fixed, type Row, stated, type Table, tableOf } from "./table.ts";

export function flagOf(verdict: Verdict): Row["flag"] {
  return verdict === "within-limits" ? undefined : verdict;
}

export function seaAreaName({ seaAreas }: Ship, id: string): string {
  return seaAreas.find((area) => area.id === id)?.name ?? id;
}

/** As "GM 4.2 m, draught 11.5 m". Empty if the condition has no arrival value. */
export function arrivalText({ arrivalGmM, arrivalDraughtM }: Condition): string {
  return [
    arrivalGmM !== undefined && `GM ${arrivalGmM} m`,
    arrivalDraughtM !== undefined && `draught ${arrivalDraughtM} m`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** As "Anti-roll tank in service, roll radius of gyration 16 m". Empty for a ship without a tank, at her own radius. */
export function rollingText(ship: Ship, condition: Condition): string {
  const tank =
    ship.rollReduction < 1 && `anti-roll tank ${rollReductionOf(ship, condition) < 1 ? "in" : "not in"} service`;
  const radius = condition.rollGyrationM !== undefined && `roll radius of gyration ${condition.rollGyrationM} m`;
  return capitalised([tank, radius].filter(Boolean).join(", "));
}

/** The loading computer's file, for as long as GM is still the one that it gave. */
export function gmSourceText({ figuresFrom: from, gmM, draughtM }: Condition): string {
  if (!from || from.gmM !== gmM) return "";
  return `GM${from.draughtM === draughtM ? " and draught" : ""} from the loading computer's file ${from.file}${from.time ? `, of ${from.time}` : ""}`;
}

function voyageText({ voyage, port, nextPort, date }: Condition): string {
  const parts = [voyage, port && `from ${port}`, nextPort && `to ${nextPort}`, date && `on ${date}`];
  return parts.filter(Boolean).join(" ") || "not given";
}

/** What the officer entered, without the title. */
export function inputsTable({ ship, condition }: Pick<ConditionResult, "ship" | "condition">): Table {
  const inputs = INPUT_NAMES.map(
    (name) =>
      `${INPUTS[name].label} ${condition[name] === null ? "not given" : `${condition[name]} ${INPUTS[name].unit}`}`,
  );
  const [arrival, rolling] = [arrivalText(condition), rollingText(ship, condition)];
  return tableOf(
    "Loading condition",
    ["", ""],
    [
      ["Voyage", voyageText(condition)],
      ["Inputs", [inputs.join(", "), gmSourceText(condition)].filter(Boolean).join(". ")],
      ...(arrival ? [["On arrival", `${arrival}. Each stack's result is its worst over the leg`]] : []),
      ...(rolling ? [["Rolling", rolling]] : []),
      ["Sea area", seaAreaName(ship, condition.seaArea)],
    ],
  );
}

export function conditionTable({ ship, condition, sea, leg, stacks, containersChecked }: ConditionResult): Table {
  const { rollDeg, pitchDeg } = designAngles(ship, { sea, leg });
  const results = sea
    ? [
        [
          "Design roll and pitch",
          rollDeg === null
            ? "not given by the rule set"
            : `${stated(rollDeg, "°")} and ${stated(pitchDeg, "°")}${leg ? ", the greatest of the leg" : ""}`,
        ],
        [leg ? "Roll period at departure" : "Roll period", stated(sea.motions.rollPeriodS, " s")],
        ["Calculated", `${withThousands(containersChecked)} of ${countOf(condition.containers.length, "container")}`],
        ["Cargo", `${fixed(tally(stacks).massT, 1)} t in ${countOf(stacks.length, "stack")}, as calculated`],
      ]
    : [];
  const inputs = inputsTable({ ship, condition });
  return {
    ...inputs,
    rows: [{ cells: ["Title", condition.title] }, ...inputs.rows, ...results.map((cells) => ({ cells }))],
  };
}

function sectionCells(stacks: readonly StackResult[]): string[] {
  if (stacks.length === 0) return ["", "", "", "empty"];
  const { containers, massT, utilisation, verdict } = tally(stacks);
  const worst = verdict === "not-checked" ? undefined : stacks.find((stack) => stack.utilisation === utilisation);
  const where =
    worst?.governing && `row ${twoDigits(worst.row)}: ${CHECK_KINDS[worst.governing.kind].name.toLowerCase()}`;
  // A figure without a mark is within limits, so only trouble is spelled out.
  const words = [verdict !== "within-limits" && VERDICT_WORDS[verdict], where].filter(Boolean).join(", ");
  return [`${containers}`, fixed(massT, 0), formatUtilisation(utilisation), words];
}

export function bayWorstTable({ ship, bays }: ConditionResult): Table {
  const section = (level: string): string[] => [`>${level}`, ">t", ">Worst", "Where"];
  return {
    title: "Worst % of limit of each bay",
    headings: ["Bay", ...section("On deck"), ...section("In hold")],
    rows: ship.bays.map(({ number, index }) => {
      const { stacks } = bays[index];
      const cells = LEVELS.flatMap((level) => sectionCells(stacks.filter((stack) => stack.level === level)));
      return {
        cells: [twoDigits(number), ...cells],
        flag: stacks.length === 0 ? undefined : flagOf(tally(stacks).verdict),
      };
    }),
  };
}

/** One table for each kind of finding, which ends with what to do. */
export function findingTables(findings: readonly Finding[]): Table[] {
  return kindsOf(findings).map((kind) => {
    const { code, severity, findings: group } = kind;
    const { text, action } = MESSAGES[code];
    const flag = severity === "exceeded" ? "exceeded" : severity === "error" ? "not-checked" : undefined;
    const details = group.map(
      (each) => `${detailOf(each, true)}${each.acknowledged ? `. Acknowledged on ${each.acknowledged}` : ""}`,
    );
    // Notices need no line each.
    const lines = severity === "notice" && group.length <= 40 ? [details.join(". ")] : details;
    return {
      title: `${severity === "exceeded" ? "" : `${standingOf(kind)}: `}${text} (${group.length})`,
      headings: [""],
      rows: [...lines.map((line): Row => ({ cells: [line], flag })), { cells: [`What to do: ${action}`] }],
    };
  });
}

/** So that a line of the summary stays short. The full report has them all. */
const PLACES_SHOWN = { warning: 10, other: 4 };
const DETAILS_SHOWN = 2;

function whereText({ code, findings, severity, acknowledged }: FindingKind): string {
  // The result rests on the officer's word, so each name and day is printed.
  if (code === "breakbulk-checked") return findings.map((each) => detailOf(each)).join(". ");
  const places = findings.flatMap(({ bay, row, tier, level }) => {
    if (bay === undefined || row === undefined) return [];
    return tier === undefined ? `${twoDigits(bay)}-${twoDigits(row)} ${level}` : positionName({ bay, row, tier });
  });
  const inWords =
    places.length < findings.length || (findings.length <= DETAILS_SHOWN && severity === "warning" && !acknowledged);
  const shown = inWords
    ? findings.slice(0, DETAILS_SHOWN).map((each) => detailOf(each))
    : places.slice(0, PLACES_SHOWN[severity === "warning" ? severity : "other"]);
  return `${shown.join(inWords ? ". " : ", ")}${findings.length > shown.length ? `, and ${findings.length - shown.length} more` : ""}`;
}

/** One line for each kind of warning or notice. */
export function warningKindsTable(findings: readonly Finding[]): Table {
  return tableOf(
    "Warnings and notices, by kind. The full report lists each one",
    ["Kind", ">Count", "Where", "What to do"],
    kindsOf(findings).map((kind) => {
      const { text, action } = MESSAGES[kind.code];
      const days = [...new Set(kind.findings.flatMap(({ acknowledged }) => acknowledged ?? []))].sort();
      const when = days.length > 1 ? `from ${days[0]} to ${days.at(-1)}` : `on ${days[0]}`;
      return [
        `${standingOf(kind)}: ${text}`,
        `${kind.findings.length}`,
        whereText(kind),
        days.length > 0 ? `Acknowledged ${when}` : kind.severity === "warning" ? action : "",
      ];
    }),
  );
}

/** Worst first, each with its worst check. */
export function exceededTable({ stacks }: ConditionResult): Table {
  const exceeded = stacks
    .filter(({ verdict }) => verdict === "exceeded")
    .sort((a, b) => (b.utilisation ?? 0) - (a.utilisation ?? 0));
  const rows = exceeded.flatMap((stack): Row[] => {
    const check = stack.governing;
    if (!check) return [];
    const { name, unit } = CHECK_KINDS[check.kind];
    const amounts = [check.value, check.limit].map((amount) => (unit ? `${formatAmount(check, amount)} ${unit}` : ""));
    const where = [checkPlaceName(stack, check), check.loadCase, legPoint(legValues(stack.sea))]
      .filter(Boolean)
      .join(", ");
    return [
      {
        cells: [capitalised(stackName(stack)), name, ...amounts, formatUtilisation(check.utilisation), where],
        flag: "exceeded",
      },
    ];
  });
  return {
    title: `Exceeded stacks (${rows.length})`,
    headings: ["Stack", "Worst check", ">Value", ">Limit", ">% of limit", "Where"],
    rows,
  };
}

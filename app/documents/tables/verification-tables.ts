import { formatUtilisation, VERDICT_WORDS } from "../../../lashing-core/base/verdict.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import { fingerprintOf } from "../../../ship-data/files/digest.ts";
import type { LoadedPack } from "../../../ship-data/pack/load-pack.ts";
import { keyFingerprint } from "../../../ship-data/pack/seal.ts";
import type { CalculationChanges, ChangedStack } from "../../../test-conditions/calculation-changes.ts";
import { type Comparison, MISMATCH } from "../../../test-conditions/compare.ts";
import { type ComparedSet, worstPointFirst } from "../../../test-conditions/verification.ts";
import { softwareFor } from "../../product.ts";
import { placeWords, quantityName, stackWords } from "./read-out-names.ts";
import { fixed, type Table, tableOf } from "./table.ts";

export const TOLERANCES: string =
  "Each read-out point must deviate by under 1 % of its allowable value and by at most 5 % of the stored result. A stored result near zero counts as 1 % of its allowable value. The reference stack cases are held to 0.05 kN or 0.1 %.";

/** A pack that is not installed yet has no `standing` on this device. */
export function packTable(
  { pack: { ship, revision, seal }, digest, ship: resolved }: LoadedPack,
  standing?: string,
): Table {
  return tableOf(
    "Ship data",
    ["", ""],
    [
      ["Ship", `${ship.name}, IMO ${ship.imo}`],
      ["Revision", `${revision.number} of ${revision.date}${revision.note ? `. ${revision.note}` : ""}`],
      ["Ship data checksum", fingerprintOf(digest, 16)],
      ...(standing ? [["Status", standing]] : []),
      [
        "Signature",
        seal
          ? `Valid. By ${seal.approver} on ${seal.date}, for calculation version ${seal.calculationVersion}`
          : "None",
      ],
      ...(seal ? [["Key checksum", keyFingerprint(seal.publicKey)]] : []),
      ["Software", softwareFor(resolved)],
    ],
  );
}

export function setsTable(sets: readonly ComparedSet[]): Table {
  return {
    title: "Comparisons",
    headings: ["Test", "Stored results from", ">Points", ">Worst, % of tolerance", "Result"],
    rows: sets.map(({ title, source, comparisons, passed }) => ({
      cells: [
        title,
        source,
        `${comparisons.length}`,
        comparisons[0]
          ? fixed(
              100 *
                Math.min(
                  9.99,
                  comparisons.reduce((worst, { share }) => Math.max(worst, share), 0),
                ),
              1,
            )
          : "",
        passed ? "passed" : "FAILED",
      ],
      flag: passed ? undefined : "not-checked",
    })),
  };
}

const COMPARISON_HEADINGS: string[] = [
  "Stack",
  "Place",
  "Quantity",
  ">Stored",
  ">Computed",
  ">Deviation",
  "Unit",
  ">% of allowable",
  ">% of result",
  ">% of tolerance",
  "Result",
];

export function comparisonCells({
  stack,
  place,
  quantity,
  unit,
  stored,
  computed,
  ofAllowable,
  ofResult,
  share,
  passed,
}: Comparison): string[] {
  const shown = (value: number | string | null, absent: string = "none"): string =>
    typeof value === "number" ? fixed(value, 3) : `${value ?? absent}`.replaceAll("-", " ");
  const deviation = typeof stored === "number" && typeof computed === "number" ? computed - stored : null;
  return [
    stackWords(stack),
    placeWords(place),
    quantityName(quantity),
    shown(stored),
    shown(computed),
    deviation === null ? "" : fixed(deviation, 4),
    unit,
    shown(ofAllowable, ""),
    shown(ofResult, ""),
    share < MISMATCH ? fixed(100 * share, 1) : "",
    passed ? "ok" : "FAILED",
  ];
}

export function comparisonsTable(title: string, comparisons: readonly Comparison[]): Table {
  return {
    title,
    headings: COMPARISON_HEADINGS,
    rows: comparisons.map((each) => ({ cells: comparisonCells(each), flag: each.passed ? undefined : "not-checked" })),
  };
}

export function coverageLine(gaps: readonly string[]): string {
  return gaps.length === 0
    ? "The test conditions cover all that the rules ask for."
    : `The test conditions lack: ${gaps.join("; ")}.`;
}

export function changesLine({ from, to, stacks, stacksCompared }: CalculationChanges): string {
  if (from === to) return `The ship data use calculation ${to}, which is the newest.`;
  return `The ship data use calculation ${from}. Calculation ${to} changes ${stacks.length} of ${countOf(stacksCompared, "stack")} in the test conditions.`;
}

function greatestChange({ findings, points: [point] }: ChangedStack): string {
  if (!point) return findings.map(({ text }) => text).join(". ");
  const [, place, quantity, stored, computed, , unit] = comparisonCells(point);
  return `${place}, ${quantity}: from ${stored} to ${computed} ${unit}`;
}

export function changesTables({ from, to, differences, stacks, obstacles }: CalculationChanges): Table[] {
  const result = ({ verdict, utilisation }: ChangedStack["before"]): string =>
    `${VERDICT_WORDS[verdict]}${utilisation === null ? "" : `, ${formatUtilisation(utilisation)}`}`;
  const lines = (title: string, texts: string[]): Table =>
    tableOf(
      title,
      [""],
      texts.map((text) => [text]),
    );
  return [
    tableOf(
      "Stacks that change",
      ["Test condition", "Stack", `Calculation ${from}`, `Calculation ${to}`, ">Points", "Greatest change"],
      stacks.map((each) => [
        each.condition,
        stackWords(each.stack),
        result(each.before),
        result(each.after),
        `${each.points.length}`,
        greatestChange(each),
      ]),
    ),
    lines("To correct before signing again", obstacles),
    lines(`New in calculation ${to}`, differences),
  ].filter(({ rows }) => rows.length > 0);
}

/** The set with the ship's own worst point. An empty one has failed, and comes first. */
export function worstSet(sets: readonly ComparedSet[]): ComparedSet | undefined {
  const ranked = sets.toSorted(({ comparisons: [a] }, { comparisons: [b] }) =>
    a && b ? worstPointFirst(a, b) : a ? 1 : -1,
  );
  // The reference cases are no stacks of this ship, so they come first only if they have failed.
  return ranked.find(({ kind, passed }) => kind !== "reference-cases" || !passed) ?? ranked.at(0);
}

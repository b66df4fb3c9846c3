import { CALCULATION_VERSION } from "../lashing-core/base/calculations.ts";
import { type ConditionResult, checkCondition } from "../lashing-core/condition/check-condition.ts";
import { countOf } from "../lashing-core/messages/wording.ts";
import type { LoadedPack } from "../ship-data/pack/load-pack.ts";
import { type Comparison, compareResults } from "./compare.ts";
import { compareReferenceCase } from "./compare-reference.ts";
import { coverageGaps } from "./coverage.ts";
import { readOutsOf } from "./readings.ts";
import { referenceBlocks, referenceCases } from "./reference-cases.ts";
import type { ComparedSet, Verification } from "./verification.ts";
import { worstPointFirst } from "./verification.ts";

/**
 * Each by the calculation that its stored results are of, or all by `version`. Neither the pack's own standing nor a newer
 * calculation may hold back the verdicts that are being compared.
 */
export function testResults({ ship, pack }: Pick<LoadedPack, "ship" | "pack">, version?: number): ConditionResult[] {
  return pack.testConditions.map(({ condition, approved }) => {
    const wanted = version ?? (pack.seal ? undefined : approved?.calculationVersion) ?? ship.calculationVersion;
    return checkCondition(
      {
        ...ship,
        findings: [],
        isSignedAndReal: false,
        calculationVersion: Math.min(wanted, CALCULATION_VERSION),
        skipNewestCheck: true,
      },
      condition,
    );
  });
}

function comparedSet(about: Omit<ComparedSet, "passed" | "comparisons">, comparisons: Comparison[]): ComparedSet {
  return { ...about, passed: comparisons.length > 0 && comparisons.every(({ passed }) => passed), comparisons };
}

function ranked(set: ComparedSet): ComparedSet {
  return { ...set, comparisons: set.comparisons.toSorted(worstPointFirst) };
}

export function comparePackResults(
  { pack }: Pick<LoadedPack, "pack">,
  results: readonly ConditionResult[],
): ComparedSet[] {
  return packSets(pack, results).map(ranked);
}

function packSets(pack: LoadedPack["pack"], results: readonly ConditionResult[]): ComparedSet[] {
  return pack.testConditions.flatMap(({ condition: { title }, approved, references = [] }, index) => {
    const computed = readOutsOf(results[index]);
    const own =
      approved &&
      comparedSet(
        { title, index, kind: "own-engine", source: `Stackfast, calculation ${approved.calculationVersion}` },
        compareResults(approved.stacks, computed, true),
      );
    return [
      ...(own ? [own] : []),
      ...references.map(({ program, stacks }) =>
        comparedSet({ title, index, kind: "other-program", source: program }, compareResults(stacks, computed, false)),
      ),
    ];
  });
}

function outcome(
  { pack }: Pick<LoadedPack, "pack">,
  sets: readonly ComparedSet[],
  gaps: readonly string[],
): Pick<Verification, "verdict" | "reason"> {
  const all = sets.flatMap(({ comparisons }) => comparisons);
  const failing = sets.find(({ passed }) => !passed);
  if (failing?.comparisons.length === 0)
    return { verdict: "failed", reason: `${failing.source} has no results for "${failing.title}"` };
  if (failing)
    return {
      verdict: "failed",
      reason: `${all.filter(({ passed }) => !passed).length} of ${countOf(all.length, "read-out point")} out of tolerance, first in "${failing.title}"`,
    };
  if (pack.seal && pack.seal.calculationVersion > CALCULATION_VERSION) {
    return {
      verdict: "failed",
      reason: `the ship data approve calculation version ${pack.seal.calculationVersion}, and this Stackfast has versions up to ${CALCULATION_VERSION}`,
    };
  }
  const unproven = pack.testConditions.find((_, index) => !sets.some((set) => set.index === index));
  const lack =
    pack.testConditions.length === 0
      ? "the ship data have no test conditions"
      : unproven && `"${unproven.condition.title}" has no stored results`;
  // A sealed pack always has them, so there the lack is a failure.
  if (lack) return { verdict: pack.seal ? "failed" : "incomplete", reason: lack };
  return {
    verdict: "passed",
    reason: `all ${countOf(all.length, "read-out point")} within tolerance${gaps.length > 0 ? ", but the test conditions do not cover all that the rules ask for" : ""}`,
  };
}

function referenceSet({ calculationVersion }: LoadedPack["ship"]): ComparedSet {
  const cases = [...referenceCases(calculationVersion), ...referenceBlocks(calculationVersion)];
  return comparedSet(
    {
      title: `${cases.length} reference stack cases`,
      kind: "reference-cases",
      source: "Separate implementation",
    },
    cases.flatMap(compareReferenceCase),
  );
}

/** Calculates the pack's test conditions and the reference stack cases anew, and compares every read-out point. */
export function verifyPack(loaded: Pick<LoadedPack, "ship" | "pack">): Verification {
  const results = testResults(loaded);
  const sets = [...comparePackResults(loaded, results), ranked(referenceSet(loaded.ship))];
  const gaps = coverageGaps(loaded.ship, results);
  return { ...outcome(loaded, sets, gaps), sets, gaps };
}

/** Why `verifyPack` fails, if it does. It compares the same points, and leaves out their order and the coverage, which fail nothing. */
export function verificationFailure(loaded: Pick<LoadedPack, "ship" | "pack">): string | undefined {
  const sets = [...packSets(loaded.pack, testResults(loaded)), referenceSet(loaded.ship)];
  const { verdict, reason } = outcome(loaded, sets, []);
  return verdict === "failed" ? reason : undefined;
}

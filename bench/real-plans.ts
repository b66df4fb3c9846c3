import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { groupBy } from "../lashing-core/base/group-by.ts";
import { CHECK_KINDS } from "../lashing-core/case/check.ts";
import { stackName } from "../lashing-core/case/position.ts";
import type { ConditionResult } from "../lashing-core/condition/check-condition.ts";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { describeCheck } from "../lashing-core/condition/describe-check.ts";
import { stackDetail } from "../lashing-core/condition/stack-detail.ts";
import { verdictLine } from "../lashing-core/condition/summary.ts";
import type { Finding } from "../lashing-core/messages/finding.ts";
import { isError } from "../lashing-core/messages/finding.ts";
import { countOf } from "../lashing-core/messages/wording.ts";
import type { Condition } from "../lashing-core/model/condition.ts";
import type { Ship } from "../lashing-core/model/ship.ts";
import { fileKind } from "../ship-data/files/file-kind.ts";
import { roundTo } from "../ship-data/files/text.ts";
import { loadPack } from "../ship-data/pack/load-pack.ts";
import { readPlan } from "../ship-data/plans/read-plan.ts";
import type { Dimensions } from "../ship-data/profiles/draft-pack.ts";
import { draftPack, readProfile } from "../ship-data/profiles/draft-pack.ts";
import type { Profile } from "../ship-data/profiles/profile.ts";
import { fittedProfile } from "./real-plans/fitted-profile.ts";

// Does the whole job on every plan in a folder, and prints by reason what would keep an officer from trusting the result.

const [folder = process.env.STACKFAST_REAL_FILES] = process.argv.slice(2).filter((each) => !each.startsWith("--"));
if (!folder) throw new Error("name a folder of plans and profiles, or set STACKFAST_REAL_FILES");
const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
  .flatMap((entry) => (entry.isFile() ? join(entry.parentPath, entry.name) : []))
  .sort();
const kindOf = (path: string): string => {
  try {
    return fileKind(readFileSync(path));
  } catch {
    return "unknown";
  }
};
const profiles = paths.filter((path) => ["staf", "ovd"].includes(kindOf(path)));

/** A profile gives neither, so they are estimated from its outermost slots. */
function dimensionsOf({ sections }: Profile): Dimensions {
  const stacks = sections.flatMap((section) => section.stacks);
  const lengthM = Math.max(...stacks.flatMap(({ xM }) => Object.values(xM).map((each) => each ?? 0))) / 0.93;
  return { lengthM, breadthM: 2 * Math.max(...stacks.map(({ yM = 0 }) => Math.abs(yM))) + 2.6 };
}

/** A plan's real profile is the one whose file name, up to its first dot, begins the plan's. */
function draftFor(path: string, { containers }: Condition): { ship: Ship; source: string } {
  const real = profiles.find((each) => basename(path).startsWith(basename(each).split(".")[0]));
  const read = real && readProfile(readFileSync(real), 300);
  const { profile, dimensions } = read ? { profile: read, dimensions: dimensionsOf(read) } : fittedProfile(containers);
  const { ship } = loadPack(draftPack({ ...profile, name: undefined }, { ...dimensions, date: "2026-01-01" }));
  return { ship, source: real ? basename(real) : "a profile fitted to it" };
}

type Reasons = Map<string, string[]>;

function reasonsOf(result: ConditionResult): Record<string, Reasons> {
  const by = (entries: [reason: string, example: string][]): Reasons =>
    new Map(
      [...groupBy(entries, ([reason]) => reason)].map(([reason, list]) => [reason, list.map(([, example]) => example)]),
    );
  const unchecked = result.stacks.flatMap(({ verdict, findings }) =>
    verdict === "not-checked" ? (findings.find(isError) ?? []) : [],
  );
  const noForce = result.stacks.flatMap((stack) =>
    (stack.verdict === "exceeded" ? (stackDetail(stack, result.sea)?.checks ?? []) : [])
      .filter(({ kind, utilisation }) => utilisation >= 1 && !CHECK_KINDS[kind].unit.startsWith("kN"))
      .slice(0, 1)
      .map((check): [string, string] => [check.kind, `${stackName(stack)}: ${describeCheck(stack, check)}`]),
  );
  const warnings = result.findings.filter(({ severity }) => severity === "warning");
  const ofWhole = result.findings.filter(
    (each) => isError(each) && !result.stacks.some(({ findings }) => findings.includes(each)),
  );
  const coded = (findings: Finding[]): Reasons => by(findings.map(({ code, text }) => [code, text]));
  return {
    "Stacks not checked": coded(unchecked),
    "Errors of the whole plan": coded(ofWhole),
    "Failures that are no force": by(noForce),
    Warnings: coded(warnings),
  };
}

function print(reasons: Record<string, Reasons>): void {
  for (const [heading, found] of Object.entries(reasons)) {
    console.log(`  ${heading}: ${[...found.values()].flat().length}`);
    for (const [reason, examples] of found) {
      console.log(`    ${examples.length} ${reason}`);
      if (process.argv.includes("--examples"))
        for (const example of examples.slice(0, 3)) console.log(`        ${example}`);
    }
  }
}

const total: Record<string, Reasons> = {};
for (const path of paths.filter((each) => kindOf(each) === "baplie")) {
  try {
    const { condition } = await readPlan(readFileSync(path));
    const { ship, source } = draftFor(path, condition);
    const result = checkCondition(ship, {
      ...condition,
      gmM: roundTo(ship.hull.breadthM / 30, 1),
      draughtM: roundTo(0.8 * ship.ranges.draughtM.max, 1),
      speedKn: 18,
    });
    console.log(
      `${basename(path)}, ${countOf(condition.containers.length, "container")} on ${source}. ${verdictLine(result)}`,
    );
    const reasons = reasonsOf(result);
    print(reasons);
    for (const [heading, found] of Object.entries(reasons)) {
      total[heading] ??= new Map();
      for (const [reason, examples] of found)
        total[heading].set(reason, [...(total[heading].get(reason) ?? []), ...examples]);
    }
  } catch (error) {
    console.log(`${basename(path)} failed: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
console.log("All plans");
print(total);

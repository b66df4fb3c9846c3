import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { demoCondition, demoPack } from "../ship-data/demo/demo-ships.ts";
import { writeBaplie } from "../ship-data/edifact/write-baplie.ts";
import { writeCsv } from "../ship-data/files/csv.ts";
import { builtCommit } from "./built-commit.ts";
import { byTurns, medianMs } from "./timing.ts";

// The built command line, timed from outside: start, ship data, verification, plan, check and output.

const RUNS = 7;
const CHECK_ROUNDS = 15;
const BATCH_ROUNDS = 3;
const BATCH_PLANS = 20;
const INPUTS = { ship: "demo-midsize", gm: "4.5", draught: "12", speed: "20" };
const FLAGS = Object.entries(INPUTS).flatMap(([name, value]) => [`--${name}`, value]);
const REAL_PLAN = "plans/oocl-beijing-2.0.edi";

function stackfast(checkout: string, args: string[]): { stdout: string; stderr: string } {
  return spawnSync(process.execPath, [join(checkout, "dist/node/stackfast.js"), ...args], { encoding: "utf8" });
}

/** Gives the result's line. */
function check(plan: string, checkout: string = "."): string {
  const { stdout, stderr } = stackfast(checkout, ["check", plan, ...FLAGS]);
  if (!/^(\d+) of \1 containers calculated/m.test(stdout))
    throw new Error(`${plan} is not checked completely ${stderr}`);
  return stdout.trimEnd().split("\n").at(-1) ?? "";
}

function batch(list: string, resultLine: string): void {
  const { stdout, stderr } = stackfast(".", ["batch", list]);
  if (stdout.split("\n").filter((line) => line.includes(resultLine)).length !== BATCH_PLANS)
    throw new Error(`the batch does not give "${resultLine}" for each plan ${stderr}`);
}

type Figures = Record<string, number | string>;

/** Gives `measure` the demo stow as BAPLIE, and the real plan if there is one. */
async function withPlans(
  measure: (demoPlan: string, realPlan: string | undefined, folder: string) => Promise<Figures>,
): Promise<Figures> {
  const { ship } = demoPack("demo-midsize");
  const realFiles = process.env.STACKFAST_REAL_FILES;
  const folder = mkdtempSync(join(tmpdir(), "stackfast-bench-"));
  try {
    const plan = join(folder, "plan.edi");
    writeFileSync(plan, writeBaplie(demoCondition("demo-midsize", ship), ship.identity, new Date(0)));
    return await measure(plan, realFiles ? resolve(realFiles, REAL_PLAN) : undefined, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function commandFigures(): Promise<Figures> {
  return withPlans(async (plan, realPlan) => ({
    nodeStartMs: await medianMs(RUNS, () => spawnSync(process.execPath, ["--eval", ""])),
    commandMs: await medianMs(RUNS, () => check(plan)),
    ...(realPlan && { realPlanCommandMs: await medianMs(RUNS, () => check(realPlan)) }),
  }));
}

/** By turns with a commit: one check against its check, and a batch against as many runs of its check. */
export function commandFiguresAgainst(commit: string): Promise<Figures> {
  const theirs = builtCommit(commit);
  return withPlans(async (demoPlan, realPlan, folder) => {
    const plan = realPlan ?? demoPlan;
    const list = join(folder, "plans.csv");
    const rows = Array.from({ length: BATCH_PLANS }, () => [plan, ...Object.values(INPUTS)]);
    writeFileSync(list, writeCsv([["file", ...Object.keys(INPUTS)], ...rows]));
    const resultLine = check(plan);
    const one = await byTurns(
      CHECK_ROUNDS,
      () => check(plan, theirs),
      () => check(plan),
    );
    const many = await byTurns(
      BATCH_ROUNDS,
      () => rows.map(() => check(plan, theirs)),
      () => batch(list, resultLine),
    );
    return {
      against: commit,
      plan: realPlan ? REAL_PLAN : "the stow of demo-midsize",
      theirCheckMs: one.firstMs,
      checkMs: one.secondMs,
      checkRatio: one.ratio,
      theirTwentyRunsMs: many.firstMs,
      batchOfTwentyMs: many.secondMs,
      batchSpeedUp: 1 / many.ratio,
      batchSpeedUpOnOwnRuns: (BATCH_PLANS * one.secondMs) / many.secondMs,
    };
  });
}

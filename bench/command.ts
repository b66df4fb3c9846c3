import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { demoCondition, demoPack } from "../ship-data/demo/demo-ships.ts";
import { writeBaplie } from "../ship-data/edifact/write-baplie.ts";
import { medianMs } from "./timing.ts";

// The built command line, timed from outside: start, ship data, verification, plan, check and output.

const RUNS = 7;
const FLAGS = ["--ship", "demo-midsize", "--gm", "4.5", "--draught", "12", "--speed", "20"];
const REAL_PLAN = "plans/oocl-beijing-2.0.edi";

function check(plan: string): void {
  const { stdout, stderr } = spawnSync(process.execPath, ["dist/node/stackfast.js", "check", plan, ...FLAGS], {
    encoding: "utf8",
  });
  if (!/^(\d+) of \1 containers calculated/m.test(stdout))
    throw new Error(`${plan} is not checked completely ${stderr}`);
}

export async function commandFigures(): Promise<Record<string, number>> {
  const { ship } = demoPack("demo-midsize");
  const realFiles = process.env.STACKFAST_REAL_FILES;
  const folder = mkdtempSync(join(tmpdir(), "stackfast-bench-"));
  try {
    const plan = join(folder, "plan.edi");
    writeFileSync(plan, writeBaplie(demoCondition("demo-midsize", ship), ship.identity, new Date(0)));
    return {
      nodeStartMs: await medianMs(RUNS, () => spawnSync(process.execPath, ["--eval", ""])),
      commandMs: await medianMs(RUNS, () => check(plan)),
      ...(realFiles && { realPlanCommandMs: await medianMs(RUNS, () => check(join(realFiles, REAL_PLAN))) }),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

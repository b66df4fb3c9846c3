import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { killDuringSaves } from "./kill/during-saves.ts";
import { killDuringUpdate } from "./kill/during-update.ts";
import { printFigures } from "./timing.ts";

// Kills the whole browser and opens it again. It ends with an error at the first thing that is lost or doubled.

const TRIALS = { saves: killDuringSaves, update: killDuringUpdate };

const { values } = parseArgs({
  options: { kills: { type: "string", default: "100" }, during: { type: "string" }, json: { type: "boolean" } },
});
const trials = Object.entries(TRIALS).filter(([name]) => name === (values.during ?? name));
if (!/^[1-9]\d*$/.test(values.kills) || trials.length === 0) {
  console.error("Usage: npm run bench:kill -- [--kills N] [--during saves|update] [--json]");
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), "stackfast-kill-"));
const figures: Record<string, number | string> = {};
for (const [name, trial] of trials) Object.assign(figures, await trial(Number(values.kills), join(folder, name)));
printFigures(figures);
rmSync(folder, { recursive: true, maxRetries: 5 });

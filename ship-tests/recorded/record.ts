import { writeFileSync } from "node:fs";
import { builtCommit, libraryIn } from "../../bench/built-commit.ts";
import { checkOddStows, linesOf } from "./results.ts";

// Writes what a released commit makes of the odd stows. Without a commit it is the built checkout, for an unreleased calculation.

const [commit] = process.argv.slice(2);
const library = await libraryIn(commit ? builtCommit(commit) : ".");
const version = library.CALCULATION_VERSION;
const stows = Object.fromEntries(
  checkOddStows(library, version).map(({ name, result }) => [name, linesOf(library, result)]),
);
const path = `ship-tests/fixtures/calculation-${version}.json`;
writeFileSync(path, `${JSON.stringify({ commit: commit ?? null, stows }, null, 1)}\n`);
console.log(`${path}: ${Object.keys(stows).length} stows`);

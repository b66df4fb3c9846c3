import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";

// Other versions of the app, built from their source. The folder must lie in the checkout, whose packages they use.

export const RELEASED = { "0.1.0": "42ff004", "0.2.0": "23e2465" };
const SOURCE = [
  "LICENSE",
  "app",
  "build",
  "docs",
  "lashing-core",
  "ship-data",
  "sw",
  "test-conditions",
  "package.json",
  "tsconfig.json",
];

export const noHistory = spawnSync("git", ["cat-file", "-e", `${RELEASED["0.1.0"]}^{commit}`]).status !== 0;

function build(folder: string): string {
  execFileSync(process.execPath, [resolve("node_modules/vite/bin/vite.js"), "build", "-c", "build/vite.app.ts"], {
    cwd: folder,
    stdio: "pipe",
  });
  return `${folder}/dist/app`;
}

export function releasedBuild(folder: string, version: keyof typeof RELEASED = "0.1.0"): string {
  mkdirSync(folder, { recursive: true });
  execFileSync("git", ["archive", "--output", `${folder}/source.tar`, RELEASED[version], ...SOURCE]);
  execFileSync("tar", ["-xf", "source.tar"], { cwd: folder });
  return build(folder);
}

/** Today's source as version 99.0.0 with calculation 99, so that every part of it has another name. */
export function laterBuild(folder: string): string {
  for (const path of SOURCE) cpSync(path, `${folder}/${path}`, { recursive: true });
  const change = (path: string, from: RegExp, to: string): void =>
    writeFileSync(`${folder}/${path}`, readFileSync(path, "utf8").replace(from, to));
  change("package.json", /"version": ".*"/, '"version": "99.0.0"');
  change("lashing-core/base/calculations.ts", /(CALCULATION_VERSION: number =) \d+/, "$1 99");
  return build(folder);
}

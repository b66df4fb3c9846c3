import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Stackfast from "../index.ts";

export type Library = typeof Stackfast;

/** Inside the checkout, so that the commit is built with the packages that are installed here. */
const BUILDS = ".builds";

/** Builds a commit of this repository, once, and gives the folder that holds its `dist`. */
export function builtCommit(commit: string): string {
  const id = execFileSync("git", ["rev-parse", "--short=7", `${commit}^{commit}`], { encoding: "utf8" }).trim();
  const folder = resolve(BUILDS, id);
  if (existsSync(join(folder, "dist/node/index.js"))) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  execFileSync("git", ["archive", "--output", join(folder, "source.tar"), id]);
  execFileSync("tar", ["-xf", "source.tar"], { cwd: folder });
  const { scripts } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  for (const [config] of (scripts.build as string).matchAll(/build\/vite\.\w+\.ts/g))
    execFileSync(process.execPath, [resolve("node_modules/vite/bin/vite.js"), "build", "-l", "error", "-c", config], {
      cwd: folder,
    });
  return folder;
}

export function libraryIn(folder: string): Promise<Library> {
  return import(/* @vite-ignore */ pathToFileURL(resolve(folder, "dist/node/index.js")).href);
}

/** The commit after `--against`, if the benchmark is to take turns with one. */
export function rivalCommit(): string | undefined {
  const at = process.argv.indexOf("--against");
  if (at >= 0 && !process.argv[at + 1]) throw new Error("--against needs a commit");
  return at < 0 ? undefined : process.argv[at + 1];
}

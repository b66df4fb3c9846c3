import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { demoPack } from "../../ship-data/demo/demo-ships.ts";
import { conditionOf } from "../../ship-data/testing/samples.ts";
import { scratchFolder, stackfast } from "../testing/command-line.ts";

const BUILT = "dist/node/stackfast.js";
const file = scratchFolder();
const stow = file("stow.json", conditionOf(["14-02-82 42G1 12"]));
const changed = structuredClone(demoPack("demo-feeder").file);
changed.gear.rods.short.diameterMm = 20;
const ships = ["demo-feeder", file("failing.json", { ...changed, seal: undefined }), file("broken.json", changed)];
const list = file("list.csv", ["file,ship", ...ships.map((ship) => `stow.json,${ship}`)].join("\n"));

describe.skipIf(!existsSync(BUILT))("the built command, with its threads, gives what one thread does", () => {
  test.each([
    ["a pass", ["check", stow, "--ship", ships[0]], 0],
    ["a failed verification", ["check", stow, "--ship", ships[1]], 1],
    ["a broken signature", ["check", stow, "--ship", ships[2]], 2],
    ["a batch of these", ["batch", list], 2],
  ])("for %s", async (_, args, expected) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [BUILT, ...args, "--json"], { encoding: "utf8" });
    const { code, out, error } = await stackfast(args, "--json");
    expect([status, code, stdout, stderr]).toEqual([expected, expected, out, error]);
  });

  test("for a reader that closes the pipe early", async () => {
    const child = spawn(process.execPath, [BUILT, "check", stow, "--ship", ships[0]]);
    child.stdout.destroy();
    const [error, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect([status, error.join("")]).toEqual([0, ""]);
  });
});

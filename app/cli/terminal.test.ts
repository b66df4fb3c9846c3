import { expect, test } from "vitest";
import { baplieOf } from "../../ship-data/testing/baplie.ts";
import { conditionOf, containerOf, editedPack } from "../../ship-data/testing/samples.ts";
import { scratchFolder, stackfast } from "../testing/command-line.ts";

const file = scratchFolder();
const forged = "a\nFORGED\r\n  FORGED\u2028FORGED\u2029FORGED\x85FORGED\u202e\u2067\u200f\u061c";
const STEERING = /^\s*FORGED|[\r\x85\u2028\u2029\p{Bidi_Control}]/mu;
const named = { title: forged, ship: { name: forged } };
const stow = file(
  "stow.json",
  conditionOf([containerOf("14-02-82 42G1 20", { number: forged, doubt: forged }), "14-04-82 42G1 9"], named),
);
const pack = file(
  "pack.json",
  editedPack("demo-feeder", (each) => {
    each.ship.name = forged;
    each.assumptions = [{ id: "a", text: forged, confirmed: false }];
  }),
);
const plan = baplieOf([]).replace("DEMO FEEDER", forged.replace(/[\r\n]/g, ""));

test.each([
  ...["check", "advise", "margins"].map((command) => [[command, stow, "--ship", pack]]),
  [["read", stow]],
  [["read", stow, "--json"]],
  [["read", forged]],
  [["read", file("two.edi", plan + plan)]],
  [["read", file("key.json", conditionOf([], { [forged]: 1 }))]],
  [["read", stow, "--message", forged]],
  [["check", stow, "--ship", pack, "--sea-area", forged]],
  [["verify", "--ship", pack]],
  [["pack", "validate", pack]],
  [["pack", "show", pack]],
  [["pack", "diff", "demo-feeder", pack]],
  [["pack", "seal", pack, "--key", "demo", "--approver", "A", "--out", file("sealed.json")]],
])("a user's text neither starts a line nor turns one round: %#", async (args) => {
  const { out, error } = await stackfast(args);
  expect(out + error).toContain("FORGED");
  expect(out + error).not.toMatch(STEERING);
});

test("JSON still has the text as it is", async () => {
  expect((await stackfast("read", stow, "--json")).json().ship.name).toBe(forged);
  expect((await stackfast("pack", "show", pack)).json().ship.name).toBe(forged);
});

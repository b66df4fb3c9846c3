import { expect, test } from "vitest";
import { editedPack } from "../testing/samples.ts";
import { inspectPack } from "./load-pack.ts";

function problemsWith(cover) {
  const file = editedPack("demo-feeder", ({ bays }) => {
    bays[3].deck.hatchCovers = [{ depthM: 0.6, maxLoadT: 10, ...cover }];
  });
  return inspectPack(file).problems.map(({ path, message }) => `${path.join(".")}: ${message}`);
}

test.each([
  ["its sides are swapped", { portYM: -7.5, starboardYM: 7.5 }, "since port is positive"],
  ["it lies between two castings", { portYM: 0.7, starboardYM: -0.7 }, "at least 2.3 m more"],
  ["its edges are in millimetres", { portYM: 7500, starboardYM: 30 }, "no row of bay 14 stands on it"],
])("a hatch cover's limit that would never be checked is refused: %s", (_, cover, words) => {
  expect(problemsWith(cover)).toEqual([expect.stringMatching(`^bays.3.deck.hatchCovers.0.portYM: .*${words}`)]);
});

test("a cover under one row is enough, and one without a limit loads as it always did", () => {
  expect(problemsWith({ portYM: 1.2, starboardYM: -1.2 })).toEqual([]);
  expect(problemsWith({ portYM: -7.5, starboardYM: 7.5, maxLoadT: undefined })).toEqual([]);
});

test("a shared cover's problem is named at its layout", () => {
  const file = editedPack("demo-multipurpose", ({ layouts }) => {
    layouts.deck.hatchCovers[1].portYM = -8;
  });
  expect(inspectPack(file).problems[0].path).toEqual(["layouts", "deck", "hatchCovers", 1, "portYM"]);
});

import { expect, test } from "vitest";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { coverOverlaps } from "../ship-data/pack/cover-problems.ts";
import { loadPack } from "../ship-data/pack/load-pack.ts";
import { DEMO_SECRET_KEY, signPack } from "../ship-data/pack/seal.ts";
import { draftPack, readProfile } from "../ship-data/profiles/draft-pack.ts";
import { MADE_UP_STAF } from "../ship-data/testing/made-up-staf.ts";
import { bytesOf, conditionOf } from "../ship-data/testing/samples.ts";
import { sealPack } from "./seal-pack.ts";
import { verifyPack } from "./verify.ts";

const { seal, ...draft } = structuredClone(demoPack("demo-feeder").file);
draft.bays[3].deck.hatchCovers = [
  { portYM: 8.7, starboardYM: -1.2, depthM: 0.3 },
  { portYM: 1.2, starboardYM: -8.7, depthM: 0.3 },
];

test("hatch covers that overlap cannot be signed", () => {
  expect(() => sealPack(loadPack(draft), { approver: "A", date: "2026-01-01", secretKey: DEMO_SECRET_KEY })).toThrow(
    /bay 14.*overlaps hatch cover 1 by 2.4 m/,
  );
});

test("a draft or signed ship data with such covers still open, verify and give a pass", () => {
  const { publicKey: _, signature: __, ...statement } = seal;
  for (const loaded of [draft, signPack(draft, statement, DEMO_SECRET_KEY)].map(loadPack)) {
    expect(verifyPack(loaded).verdict).toBe("passed");
    expect(checkCondition(loaded.ship, conditionOf(["14-02-82 42G1 20"])).verdict).toBe("within-limits");
  }
});

test("covers that share a row in a profile meet under its middle in the draft", () => {
  const text = MADE_UP_STAF.replace("L1\t01\tA\t02\t01", "$&\r\nL2\t01\tA\t01\t01");
  const profile = readProfile(bytesOf(text), 120);
  for (const { bay, level, stacks } of profile.sections)
    if (bay < 5 && level === "deck") stacks.push({ ...stacks[0], row: 3, yM: -3.75 });
  profile.lids[1].starboardRow = 3;
  const loaded = loadPack(draftPack(profile, { lengthM: 120, breadthM: 20, date: "2026-01-01" }));
  expect(loaded.ship.bays[0].hatchCovers.map(({ portYM, starboardYM }) => [portYM, starboardYM])).toEqual([
    [2.45, -1.25],
    [-1.25, -4.95],
  ]);
  expect(coverOverlaps(loaded)).toEqual([]);
});

import { expect, test } from "vitest";
import { loadPack } from "../../../ship-data/pack/load-pack.ts";
import { editedPack } from "../../../ship-data/testing/samples.ts";
import { applyToBays } from "./apply-to-bays.ts";

const feeder = editedPack("demo-feeder", () => {});
const deckOf = (file, index) => loadPack(file).ship.bays[index].slots.deck;

test("a value set for whole bays wins over every exception, and leaves other bays alone", () => {
  const file = applyToBays(feeder, { bays: "14-18", level: "deck", rows: "" }, [
    ["pattern", "short"],
    ["massLimitsT.40", 111],
  ]);
  expect(
    new Set(deckOf(file, 4).map((slot) => `${slot.pattern.id} ${slot.massLimitsT[20]} ${slot.massLimitsT[40]}`)),
  ).toEqual(new Set(["short 60 111"]));
  expect(deckOf(file, 5)).toEqual(deckOf(feeder, 5));
});

test("a value set for some rows reaches the bays that have them", () => {
  const file = applyToBays(feeder, { bays: "", level: "deck", rows: "09-10" }, [["topTier", 86]]);
  expect(deckOf(file, 4).map((slot) => slot.topTier)).toEqual([86, ...Array(9).fill(92), 86]);
  expect(deckOf(file, 0)).toEqual(deckOf(feeder, 0));
  expect(() => applyToBays(feeder, { bays: "90", level: "deck", rows: "" }, [["topTier", 86]])).toThrow("no bay 90");
});

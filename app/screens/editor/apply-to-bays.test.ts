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

const at = (bays, rows = "") => ({ bays, level: "deck", rows });

test("a value is cleared from a bay, its rows and its layout, and all else stays", () => {
  const shared = editedPack("demo-feeder", ({ layouts }) => Object.assign(layouts.deck, { mixedMassLimitT: 150 }));
  const set = applyToBays(shared, at("14", "01-02"), [["mixedMassLimitT", 140]]);
  const file = applyToBays(set, at("14"), [["mixedMassLimitT", undefined]]);
  expect(deckOf(file, 3)).toEqual(deckOf(feeder, 3));
  expect(deckOf(file, 4)).toEqual(deckOf(shared, 4));
  expect(() => applyToBays(set, at("14", "01"), [["mixedMassLimitT", undefined]])).toThrow("cleared for all rows");
});

test("a value of some rows is cleared for a part of them", () => {
  const set = applyToBays(feeder, at("14", "01-03"), [
    ["mixedMassLimitT", 140],
    ["topTier", 86],
  ]);
  const slots = deckOf(applyToBays(set, at("14", "02"), [["mixedMassLimitT", undefined]]), 3);
  const rowsWith = (has) => slots.filter(has).map(({ row }) => row);
  expect(rowsWith((slot) => slot.mixedMassLimitT)).toEqual([1, 3]);
  expect(rowsWith((slot) => slot.topTier === 86)).toEqual([2, 1, 3]);
});

test.each(["", "01"])("a new line load limit never drops the bearer's length unasked (rows '%s')", (rows) => {
  const [limit, bearer] = ["lineLoad.limitKnM", "lineLoad.bearerLengthM"];
  const set = applyToBays(feeder, at("14"), [
    [limit, 75],
    [bearer, 5],
  ]);
  const after = (...changes) => deckOf(applyToBays(set, at("14", rows), changes), 3).find(({ row }) => row === 1);
  expect(() => after([limit, 80])).toThrow("together");
  expect(after([limit, 80], [bearer, 4]).lineLoad).toEqual({ limitKnM: 80, bearerLengthM: 4 });
  expect(after([limit, 80], [bearer, undefined]).lineLoad).toEqual({ limitKnM: 80 });
  expect(deckOf(applyToBays(set, at("14"), [[limit, undefined]]), 3)).toEqual(deckOf(feeder, 3));
});

test("a row's fore 20' limit never drops the bay's aft one unasked", () => {
  const set = applyToBays(feeder, at("14"), [["twentyMassLimitsT.aft", 30]]);
  expect(() => applyToBays(set, at("14", "01"), [["twentyMassLimitsT.fore", 50]])).toThrow("together");
});

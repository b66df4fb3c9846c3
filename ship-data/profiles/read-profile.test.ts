import { expect, test } from "vitest";
import { MADE_UP_STAF } from "../testing/made-up-staf.ts";
import { readOvd } from "./read-ovd.ts";
import { readStaf } from "./read-staf.ts";

test.each([
  ["STACK WT 40\tMAX HEIGHT", "STACK WEIGHT 40\tMAX HEIGHT", "line 6, column STACK WEIGHT 40"],
  ["*SLOT\r", "*SLOTS\r", "column ACCEPTS 20"],
  ["050086", "090086", "blocks a slot in bay 9"],
  ["88\t82\t15.166\t1.25", "88\t82\t15\t166\t1.25", "line 13 has more cells"],
  ["86\t82", "85\t82", "whole number of tiers"],
  ["*END", "*END\r\n*STACK", "after *END"],
])("a STAF with %j changed is refused", (right, wrong, message) => {
  expect(() => readStaf(MADE_UP_STAF.replace(right, wrong), 120)).toThrow(message);
});

const bay = {
  isoBay: "001",
  level: 1,
  perSlotInfo: { "0082": { sizes: { 20: 1 } }, "0084": { sizes: { 20: 1 }, restricted: 1 } },
};
const ovd = (changes) => readOvd({ version: "1.0.0", shipData: {}, baysData: [bay], ...changes });

test("a restricted slot takes nothing", () => {
  expect(ovd().sections[0].stacks[0].cells).toEqual([
    [82, [20]],
    [84, []],
  ]);
});

test.each([
  [{ version: "2.0.0" }, "another version"],
  [{ baysData: [bay, bay] }, "a bay twice"],
  [{ baysData: [{ ...bay, infoByContLength: { 20: { bottomWeight: 5e7 } } }] }, "bottomWeight"],
])("an OpenVesselDefinition that would be misread is refused: %#", (changes, message) => {
  expect(() => ovd(changes)).toThrow(message);
});

import { expect, test } from "vitest";
import { containerType, halfHeightPlaceholder } from "./container-type.ts";

test.each([
  ["22G1", 20, 2.591, "general"],
  ["45G1", 40, 2.896, "general"],
  ["4500", 40, 2.896, "general"],
  ["45GP", 40, 2.896, "general"],
  ["4310", 40, 2.591, "general"],
  ["9500", 45, 2.896, "general"],
  ["L5G1", 45, 2.896, "general"],
  ["2232", 20, 2.591, "reefer"],
  ["2270", 20, 2.591, "tank"],
  ["4263", 40, 2.591, "flat"],
  ["28U1", 20, 1.295, "open-top"],
  ["40hc", 40, 2.896, "general"],
  ["45HC", 45, 2.896, "general"],
  ["20GP", 20, 2.591, "general"],
  ["40RH", 40, 2.896, "reefer"],
  ["20TK", 20, 2.591, "tank"],
  ["20UD", 20, 2.591, "open-top"],
  ["22UP", 20, 2.591, "open-top"],
  ["40PL", 40, 2.591, "flat"],
  ["20FL", 20, 2.591, "flat"],
  ["20BU", 20, 2.591, "general"],
  ["40RE", 40, 2.591, "reefer"],
  ["20PW", 20, 2.591, "general"],
  ["4960", 40, 1.295, "flat"],
  ["46G1", 40, null, "general"],
])("%s is %s' long and %s m high, %s", (code, lengthFt, heightM, kind) => {
  expect(containerType(code)).toMatchObject({ lengthFt, heightM, kind, needsPlate: false });
});

test.each(["LEGB", "PPG1", "M5G1"])("%s needs its CSC plate", (code) => {
  expect(containerType(code).needsPlate).toBe(true);
});

test.each(["", "40", "ZZZZ", "45RH", "40SR", "40PW", "2999", "4999", "9999", "7200", "22G1X", "constructor"])(
  "%j is not guessed",
  (code) => {
    expect(containerType(code)).toBeNull();
  },
);

test("a placeholder is still a half-height box for calculation 1", () => {
  expect(["2999", " 4999", "9999"].map(halfHeightPlaceholder)).toMatchObject(
    [20, 40, 45].map((lengthFt) => ({ lengthFt, heightM: 1.295, widthM: 2.438, kind: "general", needsPlate: false })),
  );
  expect(halfHeightPlaceholder("4960")).toBeNull();
});

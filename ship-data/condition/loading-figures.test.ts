import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bytesOf, conditionOf } from "../testing/samples.ts";
import { looksLikeFigures, readFigures } from "./loading-figures.ts";

test.each([
  '{ "format": "stackfast-figures/1", "gmM": 1.8, "draughtM": 12.5 }',
  '{ "gm": "1,8", "draft": 12.5, "speed": null }',
  "GM\t1.8\nDraught\t12.5\n",
  "\ufeffName;Value\r\nGM (m);1,8;\r\n\r\nDraft [m];12,5;\r\n",
  '# departure\n"GM","1.8"\n"draught","12.5"\nspeed,',
  "gm = 1.8 m\rdraught: 12.5m",
  "  GM   1.8\n  Draught 12.5",
  "sep=;\n;GM;;1,8\n;Draught;;12,5",
  ",GM,,1.8\n,Draught,,12.5",
  "GM\t\t１．８\nDraught\t\t１２．５",
])("%j gives GM and draught", (text) => {
  expect([looksLikeFigures(bytesOf(text)), readFigures(bytesOf(text))]).toEqual([true, { gmM: 1.8, draughtM: 12.5 }]);
});

test("both forms have arrival values, speed and the time", () => {
  const text = "Time 2026-01-31 14:05\nGM 1.8\nDraught 12.5\nArrival GM 1.6\nArrival draught 12.2\nSpeed 20 kn";
  const figures = {
    gmM: 1.8,
    draughtM: 12.5,
    arrivalGmM: 1.6,
    arrivalDraughtM: 12.2,
    speedKn: 20,
    time: "2026-01-31 14:05",
  };
  expect([bytesOf(text), readFileSync("app/compatibility/fixtures/figures-1.json")].map(readFigures)).toEqual([
    figures,
    figures,
  ]);
});

test.each([
  ["GM 1.8\nGM solid 2.1\nDraught 12", 'line 2: "GM solid" is none of GM, Draught'],
  ["GM0\t2.1\nDraught\t12", 'line 1: "GM0" is none of'],
  ["GM 修正前\t2.1\nDraught\t12", 'line 1: "GM 修正前" is none of'],
  ["GM 1.8\nDraught 41 ft", 'line 2: Draught must be a number of metres, not "41 ft"'],
  ["GM 1.8\nDraught (ft) 41", 'line 2: "Draught (ft)" is none of'],
  ["GM 1.8\ngm 1.9\nDraught 12", "line 2: GM is given twice"],
  ["GM -0.2\nDraught 12", "line 1: GM must be a number"],
  ['{ "gmM": 1.8 }', "gives no Draught"],
  ['{ "format": "stackfast-figures/2", "gmM": 1.8 }', "stackfast-figures/2"],
  [`GM 1.8\n${"#".repeat(5000)}`, "at most 4096 bytes"],
])("%j is refused", (text, cause) => {
  expect(() => readFigures(bytesOf(text))).toThrow(cause);
});

test("a list or a condition is not taken for figures", () => {
  expect(
    ["Position,Type,Weight\n0140282,42G1,20", "Time,Position,Type\n1,0140282,42G1", JSON.stringify(conditionOf([]))]
      .map(bytesOf)
      .map(looksLikeFigures),
  ).toEqual([false, false, false]);
});

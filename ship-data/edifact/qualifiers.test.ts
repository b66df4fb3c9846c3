import { describe, expect, test } from "vitest";
import { declaredFindings } from "../../lashing-core/condition/declared-findings.ts";
import { EditRefused } from "../../lashing-core/edit/edit-refused.ts";
import { withNewerPlan } from "../../lashing-core/voyage/import-edits.ts";
import { writeList } from "../tables/write-list.ts";
import { baplieOf } from "../testing/baplie.ts";
import { conditionOf, containerOf } from "../testing/samples.ts";
import { readBaplie } from "./read-baplie.ts";
import { writeBaplie } from "./write-baplie.ts";

const V31 = "D:13B:UN:SMDG31";
const unit = (code, number = "A") => [`EQD+CN+${number}+${code}`, "MEA+AAE+AET+KGM:9000"];
const plan = (code, more = "") => baplieOf(["LOC+147+0140282", ...unit(code), ...more.split(" ").filter(Boolean)], V31);
const codes = (condition) => declaredFindings(condition).map(({ code }) => code);

test.each([
  ["42G1", "DIM+18+CMT:::290", { heightM: 2.9 }],
  ["42P3", "DIM+20+MMT:::3400 DIM+19+CMT:::65", { heightM: 3.4 }],
  ["42G1", "DIM+10+MTR:12.19:2.5:2.9", { widthM: 2.5, heightM: 2.9 }],
  ["4EG1", "DIM+22+CMT::244 DIM+23+INH::100", { postWidthM: 2.44, widthM: 2.54 }],
  ["42P3", "DIM+15+CMT::80 DIM+16+CMT:60", { overhang: { portM: 0.8, starboardM: 0.8, foreM: 0.6, aftM: 0.6 } }],
  ["42P3", "DIM+15+CMT::80 DIM+7+CMT::30 DIM+8+CMT::50", { overhang: { portM: 0.5, starboardM: 0.3 } }],
  ["42P3", "DIM+9+CM:30:40:50", { overhang: { foreM: 0.3, aftM: 0.3, portM: 0.4, starboardM: 0.4, topM: 0.5 } }],
  ["42P3", "DIM+9+CM::40:", { overhang: { portM: 0.4, starboardM: 0.4 } }],
  ["42P3", "DIM+7+CMT:25:0:0", { overhang: { starboardM: 0.25 } }],
  ["42P3", "DIM+13+CMT:::90 DIM+9+CMT:::40", { overhang: { topM: 0.9 } }],
  ["42G1", "DIM+11+CMT:1203:235:239 DIM+12+CMT::234 DIM+14+CMT:1 DIM+21+CMT:::1 DIM+1+CMT:900:200:200", {}],
  ["42P3", "DIM+21+CMT:::65", { floorHeightM: 0.65 }],
  ["42G1", "EQN+1 MEA+TAR++KGM:3900 LOC+80+USLAX FTX+CLR+++SW", {}],
  ["42P3", "MEA+AAE+BRJ+CMT:240", { cogHeightM: 2.4 }],
  ["42P3", "DGS+IMD MEA+AAE+G+KGM:50 MEA+AAE+BRJ+MTR:2", { cogHeightM: 2, dangerousGoods: [expect.anything()] }],
  ["42G1", "MEA+AAE+BRJ+CMT:0 MEA+AAE+T+KGM:3800 MEA+AAE+ZO+P1:5 HAN+OND", {}],
  ["49P0", "DIM+17+CMT:::250 EQA+CN+B EQA+CN+C", { heightM: 2.5, bundled: ["B", "C"] }],
  ["42P3", "DIM+19+CMT:::65 EQA+CN+B EQA+CN+C", { heightM: 1.95, bundled: ["B", "C"] }],
  ["45R1", "EQA+RG+GEN0042 EQA+CN+A", {}],
])("a %s with %s has %j", (code, more, expected) => {
  const condition = readBaplie(plan(code, more));
  const [{ origin: _, segments: __, ...container }] = condition.containers;
  expect([container, codes(condition)]).toEqual([containerOf(`14-02-82 ${code} 9`, { number: "A", ...expected }), []]);
});

test.each([
  ["42P3", "DIM+99+CMT:::50", "unknown dimension"],
  ["42P3", "DIM+9+XYZ:::50", "unreadable dimension"],
  ["42P3", "DIM+9+CMT", "unreadable dimension"],
  ["42P3", "DIM+5+CMT:10:20", "unreadable dimension"],
  ["42P3", "DIM+23+CMT::24", "unreadable dimension"],
  ["42P3", "DIM+1+CMT:900:200:200", "cargo size"],
  ["42G1", "DIM+10+CMT:1372:244:259", "the length 13.72 m"],
  ["42G1", "MEA+AAE+XYZ+KGM:30000", "unknown measure"],
  ["42G1", "MEA+AAE+VGM+KGM::30000", "unreadable measure"],
  ["42G1", "MEA+AAE+BRJ+MTR:12", "above its roof"],
  ["42G1", "MEA+AAE+BRJ+KGM:2", "unreadable centre of gravity"],
  ["42G1", "EQA+CH+X", "the chassis"],
  ["42G1", "EQA+XX+X", "unknown attached equipment"],
  ["42G1", "EQN+3", "number of units"],
  ["42G1", "LOC+174+0140284", "unknown place"],
  ["42G1", "MEA+AAE+VGM+KGM:9000:8000:28000", "unreadable measure"],
  ["42P3", "DIM+21+CMT:::600", "unreadable dimension"],
  ["42G1", "DIN+9+CMT:::50", "unknown segment"],
])("a %s with %s is in doubt", (code, more, doubt) => {
  expect(readBaplie(plan(code, more)).containers[0].doubt).toContain(doubt);
});

test("equipment that is no container is in doubt", () => {
  expect(readBaplie(plan("42G1").replace("EQD+CN", "EQD+TE")).containers[0].doubt).toContain("the trailer");
  expect(readBaplie(plan("42G1").replace("EQD+CN", "EQD+XX")).containers[0].doubt).toContain("kind of equipment");
});

test.each([
  ["49P0", 2.591],
  ["45P3", undefined],
])("a bundle of %s without a height is at least a standard box, with a warning", (code, heightM) => {
  const condition = readBaplie(plan(code, "EQA+CN+B"));
  expect([condition.containers[0].heightM, codes(condition)]).toEqual([heightM, ["bundle-height-assumed"]]);
});

test("the units of one group share the height of their bundle, and those of two groups stay apart", () => {
  const one = ["LOC+147+0140282", ...unit("42P3"), "DIM+17+CMT:::130", "EQA+CN+B", ...unit("42P3", "B"), "CNT+8:2"];
  expect(readBaplie(baplieOf(one, V31)).containers).toMatchObject([{ heightM: 1.3, massT: 18, bundled: ["B"] }]);
  const two = ["A", "B"].flatMap((number) => ["LOC+147+0140282", ...unit("42P3", number), "DIM+19+CMT:::65"]);
  expect(readBaplie(baplieOf(two, V31)).containers).toMatchObject([{ heightM: 0.65 }, { heightM: 0.65 }]);
});

test("a generator set goes out as it came in", () => {
  expect(writeBaplie(readBaplie(plan("45R1", "EQA+RG+GEN0042")), {}, new Date(0))).toContain("EQA+RG+GEN0042'");
});

test("a placeholder is unknown until the user says what it means", () => {
  expect(codes(readBaplie(plan("4999")))).toEqual(["size-unknown"]);
  expect(readBaplie(plan("4999"), 1, { codes: { 4999: "45g1" } }).containers[0].sizeType).toBe("45G1");
  expect(() => readBaplie(plan("4999"), 1, { codes: { 4999: "big" } })).toThrow('"big", given for the code "4999"');
});

describe("the message as a whole", () => {
  const beginning = (segment) => readBaplie(plan("42G1").replace("BGM++1+9", segment));
  test.each(["BGM+659::306:SINGLEOP+1+++38", "BGM++1+1", "BGM++1+2", "BGM+658+1+3", "BGM++1+04"])(
    "%s never passes, goes out or replaces a stow",
    (segment) => {
      const partial = beginning(segment);
      expect(partial.fileFindings).toMatchObject([{ code: "plan-partial", severity: "error" }]);
      expect(() => writeList(partial)).toThrow("not a whole stow");
      expect(() => withNewerPlan(conditionOf(["14-04-82 42G1 9"]), partial)).toThrow(EditRefused);
      expect(codes(withNewerPlan(conditionOf([]), partial))).toEqual(["plan-partial"]);
    },
  );
  test.each([
    ["BGM+658+1+5", []],
    ["BGM++1+22", []],
    ["BGM+700+1+9", ["segment-unread"]],
    ["BGM++1+77", ["segment-unread"]],
  ])("%s gives %j", (segment, expected) => {
    expect(codes(beginning(segment))).toEqual(expected);
  });
  test.each([
    [plan("42G1", "CNT+8:1 CNT+16:1"), []],
    [plan("42G1", "CNT+16:2"), ["count-differs"]],
    [plan("42G1", "CNT+7:9000"), ["segment-unread"]],
    [plan("42G1").replace("LOC+5+NLRTM", "XYZ+1"), ["segment-unread"]],
    [`${plan("42G1")}UNH+2+VERMAS'UNT+2+2'`, ["segment-unread"]],
  ])("counts and stray segments: %#", (text, expected) => {
    expect(codes(readBaplie(text))).toEqual(expected);
  });
});

import { expect, test } from "vitest";
import { MESSAGES } from "../../lashing-core/messages/catalogue.ts";
import { detailOf, finding, valuesOf } from "../../lashing-core/messages/finding.ts";
import { withMasses, withNewerPlan } from "../../lashing-core/voyage/import-edits.ts";
import { parseCondition, writeCondition } from "../plans/condition-file.ts";
import { conditionOf, containerOf } from "../testing/samples.ts";

const reopened = (fileFindings) => parseCondition(conditionOf([], { fileFindings })).fileFindings[0];

test("a finding is its code and values, and its JSON has the sentence too", () => {
  const cut = finding("file-cut-off", { segment: 12 });
  expect(valuesOf(cut, "file-cut-off")).toEqual({ segment: 12 });
  expect(JSON.parse(writeCondition(conditionOf([], { fileFindings: [cut] }))).fileFindings).toEqual([
    {
      code: "file-cut-off",
      severity: "error",
      values: { segment: 12 },
      text: "The plan is cut off: it stops after segment 12, without UNT",
    },
  ]);
});

test("a stored finding is worded by today's catalogue", () => {
  const stored = { code: "file-cut-off", severity: "notice", text: "Old words: it ends early" };
  expect(reopened([{ ...stored, values: { segment: 7 } }])).toMatchObject({
    severity: "error",
    text: "The plan is cut off: it stops after segment 7, without UNT",
  });
  expect(reopened([stored]).text).toBe("The plan is cut off: it ends early");
  expect(detailOf(reopened([{ ...stored, values: { other: 1 } }]))).toBe("It ends early");
  expect(reopened([{ ...stored, code: "heavy-over-light", values: {} }]).text).toContain("it ends early");
});

test("sizes that a stored condition kept as unread segments are read, once", () => {
  const segments = ["FTX+AAA+++STEEL", "DIM+18+CMT:::290", "MEA+AAE+BRJ+CMT:240"];
  const opened = parseCondition(conditionOf([containerOf("14-02-82 42G1 20", { segments })]));
  expect(opened.containers[0]).toMatchObject({ heightM: 2.9, cogHeightM: 2.4, segments: ["FTX+AAA+++STEEL"] });
  expect(parseCondition(JSON.parse(writeCondition(opened)))).toEqual(opened);
});

test("no heading has a colon, which parts it from the detail in stored sentences", () => {
  expect(Object.values(MESSAGES).filter(({ text }) => text.includes(":"))).toEqual([]);
});

test.each([
  ["a weighed mass that is missing or unreadable (row 2 of the list)", undefined],
  [
    'a smudge and a weighed mass that may not be that of its whole bundle (sheet "A (1)", row 2 of the list)',
    "a smudge",
  ],
])("a weighing stored as the sentence %j outlasts a plan, and yields to a clear weighing", (doubt, left) => {
  const box = containerOf("14-02-82 42G1 20", { number: "DEMU1" });
  const stored = parseCondition(conditionOf([{ ...box, doubt }]));
  expect(withNewerPlan(stored, conditionOf([box])).containers[0].doubt).toContain("a verified weight");
  const weighed = withMasses(stored, conditionOf([{ ...box, massT: 22 }])).containers[0];
  expect([weighed.massT, weighed.doubt]).toEqual([22, left]);
});

import { expect, test } from "vitest";
import { checkCondition } from "../../../lashing-core/condition/check-condition.ts";
import { changeContainers, moveContainer } from "../../../lashing-core/edit/container-edits.ts";
import { setPattern } from "../../../lashing-core/edit/lashing-edits.ts";
import { asReceived, tracked } from "../../../lashing-core/edit/received.ts";
import { slotAt } from "../../../lashing-core/model/ship.ts";
import { demoPack } from "../../../ship-data/demo/demo-ships.ts";
import { conditionOf, containerOf } from "../../../ship-data/testing/samples.ts";
import { readPdf } from "../../testing/read-pdf.ts";
import { changesJob } from "./changes-job.ts";
import { print } from "./print.ts";
import { sheetsLine } from "./sheet-names.ts";
import { outdatedSheets } from "./sheets.ts";

const { ship, digest } = demoPack("demo-feeder");
const printing = { ship, packDigest: digest, paper: "a4", at: new Date(0) };
const containers = ["14-00-82", "14-00-84", "18-00-82", "18-00-84"].map((cell, index) =>
  containerOf(`${cell} 45G1 10`, { number: `BOX${index}` }),
);
const stow = asReceived(conditionOf(containers, { gmM: 1.5, draughtM: 9.5, speedKn: 18 }));
const report = (condition, options) => print(printing, { type: "condition", condition, options });
const printed = { ...report(stow, { kind: "departure" }).sheets, ...report(stow, { kind: "bays" }).sheets };
const outdated = (condition, sheets = printed) =>
  outdatedSheets(checkCondition(ship, tracked(stow, condition)), sheets);
const WHOLE = "Changes to the stow; Summary; Roll and GM limits";

test("only the sheets that a change touches are outdated", () => {
  expect(outdated({ ...stow, title: "Another title" })).toEqual([]);
  expect(sheetsLine(outdated({ ...stow, gmM: 1.6 }))).toBe("Summary; Roll and GM limits; Bay report bay 14, 18");
  expect(sheetsLine(outdated(changeContainers(stow, [containers[3]], () => ({ massT: 9 }))))).toBe(
    `${WHOLE}; Bay report bay 18`,
  );
  const slot = slotAt(ship, 14, 0, 82);
  const other = ship.patterns.find((pattern) => pattern !== slot.pattern);
  expect(sheetsLine(outdated(setPattern(stow, [slot], other)))).toBe(
    `Lashing plan bay 14; ${WHOLE}; Bay report bay 14`,
  );
});

test("the replacement has only those sheets, with that of a bay that was empty, and brings them up to date", async () => {
  const changed = tracked(stow, moveContainer(ship, stow, containers[3], { bay: 22, row: 0, tier: 82 }).condition);
  const gang = report(stow, { kind: "lashing" }).sheets;
  const only = outdated(changed, gang);
  expect(sheetsLine(only)).toBe("Lashing plan bay 18, 22");
  const { bytes, sheets } = report(changed, { kind: "departure", only });
  const { text } = await readPdf(bytes);
  expect(text).toMatch(/1 request open\. If not made.*Bay 18, .*Bay 22, /s);
  expect(text).not.toMatch(/Bay 14, |Summary/);
  expect(outdated(changed, { ...gang, ...sheets })).toEqual([]);
});

test("a list of changes printed by itself holds, and a page of input errors replaces nothing", () => {
  const { sheets } = print(printing, changesJob(ship, stow, { verdict: "within-limits", line: "" }));
  expect(sheets).toEqual({ changes: printed.changes });
  expect(report({ ...stow, gmM: null }, { kind: "summary" }).sheets).toEqual({});
});

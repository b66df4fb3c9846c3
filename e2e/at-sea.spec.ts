import { readPdf } from "../app/testing/read-pdf.ts";
import { baplieOf, cellOf, vermasOf } from "../ship-data/testing/baplie.ts";
import { expect, pressShortcut, test } from "./app.ts";
import { markSailed, openPassingPlan } from "./rotterdam.ts";

const STOW = [
  cellOf("0140282 TSTU0000001 42G1 24000"),
  cellOf("0140284 TSTU0000002 42G1 18000"),
  cellOf("0140286 TSTU0000003 42G1 12000"),
  [...cellOf("0140288 TSTU0000004 42G1 8000"), "DGS+IMD+3+1263"],
  cellOf("0140082 TSTU0000005 42G1 20000"),
  cellOf("0140084 TSTU0000006 42G1 20000"),
  cellOf("0140086 TSTU0000007 42G1 14000"),
];
const planFrom = (port, cells = STOW) => baplieOf(cells.flat()).replace("NLRTM", port);

async function sail(officer, plan = planFrom("NLRTM")) {
  await openPassingPlan(officer, plan);
  await markSailed(officer);
}

async function openListed(officer, name) {
  await pressShortcut(officer.page, "F3");
  await officer.button("Open", officer.page.getByRole("row", { name })).click();
}

test.use({ hasTouch: true });

test("a storm: today's GM, more lashing, a round of the deck, a loss, and the next port", async ({ officer, page }) => {
  await sail(officer);
  await officer.click("At sea");
  await expect(page.getByText("GM and draught are those of the departure")).toBeVisible();
  await expect(officer.field("GM m")).toBeFocused();
  await officer.enter({ "GM m": "2.2" });
  await expect(officer.verdict).toContainText("EXCEEDED");
  await expect(page.getByText("GM and draught are those of")).toHaveCount(0);
  await officer.click(/^Advice/);
  await page.getByRole("checkbox", { name: "14" }).uncheck();
  await expect(page.getByText("The crew cannot reach it").first()).toBeVisible();
  await page.getByRole("checkbox", { name: "14" }).check();
  await expect(officer.button("Accept all changes")).toBeEnabled();
  await officer.click("Accept all changes");

  await page.setViewportSize({ width: 800, height: 1180 });
  await officer.button("Deck round").tap();
  await officer.button("Aft end").tap();
  await page.locator(".round-drawing circle").first().tap({ force: true });
  await expect(officer.dialog.getByLabel("End", { exact: true })).toHaveValue("aft");
  await expect(officer.dialog.getByLabel("What, and where it is")).toHaveValue(/^Eye: /);
  await officer.button("Enter in the register").tap();
  // The rod of that very eye is drawn as missing.
  await expect(page.locator(".round-drawing .rod-missing")).toHaveCount(1);
  const rod = page.locator(".round-drawing path[class^=rod]").last();
  await rod.scrollIntoViewIfNeeded();
  await rod.tap({ force: true });
  await expect(officer.dialog.getByLabel("What, and where it is")).toHaveValue(/^Rod on the eye: /);
  await officer.click("Cancel");
  await officer.button("Bay seen, next").tap();
  await officer.button("Bay seen, next").tap();
  await officer.saved();
  await page.reload();
  await officer.button("End the round…").tap();
  await officer.button("Log the round").tap();
  await expect(page.getByText("The round is in the log.")).toBeVisible();

  await officer.button("Containers lost…").tap();
  await officer.dialog.getByLabel("Bay", { exact: true }).selectOption({ label: "14" });
  await officer.button("14-02-86", officer.dialog).tap();
  await officer.button("2 containers lost").tap();
  await expect(officer.dialog).toContainText("Still to enter:");
  await officer.enter({ MMSI: "244000000", "Date and time UTC": "2026-01-03 04:10", Position: "45 10 N 008 20 W" });
  const text = `${await officer.download("Save as text")}`;
  expect(text).toMatch(/^INITIAL REPORT.*MMSI: 244000000.*45 10 N.*Containers lost: 2 .*UN 1263.*TSTU0000003/s);
  await page.getByRole("checkbox", { name: /^Final report/ }).check();
  await officer.click("PDF…");
  expect((await readPdf(await officer.download("Save PDF"))).text).toMatch(/2 \(verified\).*UN 1263.*FINAL REPORT/s);
  await officer.button("Close", officer.dialog).click();
  await officer.button("Close", officer.dialog).click();
  await expect(page.getByText("5 of 5 containers calculated")).toBeVisible();

  await page.setViewportSize({ width: 1366, height: 768 });
  await pressShortcut(page, "F3");
  await page.getByText("Deck rounds: 1").click();
  await expect(page.getByText(/by Chief Officer: bays (\d\d, )?14.*Damage entered at 1 place/)).toBeVisible();
  const atSea = JSON.parse(await officer.download("Save to file"));

  // The next port continues from the ship at sea, even with the sailed departure open.
  await openListed(officer, /Sailed\./);
  await officer.button("At sea").waitFor();
  await officer.open("felixstowe.edi", planFrom("GBFXT"));
  await officer.click("Open as the next departure");
  await officer.enter({ "GM m": "0.8", "Draught m": "9.4" });
  await expect(page.getByText("The plan lists a container that was lost at sea")).toBeVisible();
  await officer.click("Take out all that were lost");
  await expect(page.getByText("5 of 5 containers calculated")).toBeVisible();
  await officer.saved();
  await pressShortcut(page, "F3");
  const next = JSON.parse(await officer.download("Save to file"));
  expect(atSea.lashings).not.toEqual([]);
  expect([next.port, next.lashings, next.atSea]).toEqual(["GBFXT", atSea.lashings, undefined]);
  await pressShortcut(page, "F8");
  await expect(page.getByText(/deck round .* by Chief Officer/)).toBeVisible();
});

test("a next departure that was made first takes over what changes at sea", async ({ officer, page }) => {
  await sail(officer);
  await officer.open("felixstowe.edi", planFrom("GBFXT"));
  await officer.click("Open as the next departure");
  await officer.enter({ "GM m": "2.2", "Draught m": "9.5" });
  await expect(officer.verdict).toContainText("EXCEEDED");
  await openListed(officer, /Sailed\./);
  await officer.click("At sea");
  await expect(officer.field("GM m")).toBeFocused();
  await officer.enter({ "GM m": "2.2" });
  await officer.click(/^Advice/);
  await officer.click("Accept all changes");
  await expect(officer.verdict).toContainText("WITHIN LIMITS");

  await openListed(officer, /Sailed\./);
  await officer.click("At sea");
  await expect(officer.field("GM m")).toHaveValue("2.2");
  await openListed(officer, /GBFXT/);
  await expect(page.getByText("Taken over from the ship at sea: the lashing.")).toBeVisible();
  await expect(officer.verdict).toContainText("WITHIN LIMITS");

  await openListed(officer, /At sea\./);
  await officer.click("Containers lost…");
  await officer.dialog.getByLabel("Bay", { exact: true }).selectOption({ label: "14" });
  await officer.button("14-02-88", officer.dialog).click();
  await officer.click("1 container lost");
  await officer.button("Save as text").waitFor();
  await officer.button("Close", officer.dialog).click();
  await expect(officer.dialog).toBeHidden();
  await pressShortcut(page, "F3");
  await expect(page.getByRole("row", { name: /GBFXT/ }).first()).toContainText("NOT CHECKED: 1 error");
  await openListed(officer, /GBFXT/);
  await expect(officer.verdict).toContainText("NOT CHECKED");
  await expect(page.getByText("0 discharged, 0 loaded, 0 restowed")).toBeVisible();
  await officer.click("Take out all that were lost");
  await expect(officer.button("1 lost at sea: send to planner")).toBeVisible();
});

test("the final plan that comes after sailing updates the ship at sea, and the next departure", async ({
  officer,
  page,
}) => {
  await sail(officer);
  await officer.open("felixstowe.edi", planFrom("GBFXT"));
  await officer.click("Open as the next departure");
  await page.getByText("GM must be a number").waitFor();
  await officer.enter({ "GM m": "0.8", "Draught m": "9.5" });
  await expect(officer.verdict).toContainText("WITHIN LIMITS");
  await officer.open("final.edi", planFrom("NLRTM").replace("KGM:8000", "KGM:30000"));
  await officer.click("Update the ship at sea");
  await officer.button("Deck round").waitFor();
  await expect(officer.verdict).toContainText("EXCEEDED");
  await openListed(officer, /GBFXT/);
  await expect(page.getByText("Taken over from the ship at sea: corrected container data.")).toBeVisible();
  await expect(officer.verdict).toContainText("EXCEEDED");

  await openListed(officer, /Sailed\./);
  await officer.button("At sea").waitFor();
  await officer.open("vermas.edi", vermasOf([["9", ["EQD+CN+TSTU0000004", "MEA+AAE+VGM+KGM:8200"]]]));
  await officer.click("Update the ship at sea");
  await officer.button("Deck round").waitFor();
  await expect(page.getByText("7 of 7 containers calculated, 116")).toBeVisible();
  await expect(officer.verdict).toContainText("WITHIN LIMITS");

  await openListed(officer, /GBFXT/);
  await expect(officer.field("Condition")).toHaveValue(/GBFXT/);
  await officer.open("vermas.edi", vermasOf([["9", ["EQD+CN+TSTU0000004", "MEA+AAE+VGM+KGM:29000"]]]));
  await officer.click("Update the open condition");
  await expect(page.getByText("The ship at sea has taken 1 weight too.")).toBeVisible();
  await expect(officer.verdict).toContainText("EXCEEDED");
  await openListed(officer, /At sea\./);
  await officer.button("Deck round").waitFor();
  await expect(page.getByText("7 of 7 containers calculated, 137")).toBeVisible();
});

test("breakbulk passes only on an officer's word, which is printed and lapses with a change", async ({
  officer,
  page,
}) => {
  const piece = (cell, ...measures) => [`LOC+147+${cell}::5`, ...measures, "EQD+BB+TRAFO1"];
  const cells = [
    ...["0340082 F1 42P3 5000", "0340182 F2 42P3 5000"].map(cellOf),
    piece("0340084", "MEA+WT++KGM:62000", "DIM+1+CMT:900:480:350"),
    piece("0340184", "MEA+WT++KGM:0"),
  ];
  await officer.open("breakbulk.edi", planFrom("NLRTM", cells));
  await officer.click("Open as a new condition");
  await page.getByText("GM must be a number").waitFor();
  await officer.enter({ "GM m": "1.5", "Draught m": "12", "Speed kn": "18" });
  await officer.click("Add it to its flat rack");
  await officer.button("Record my check…").waitFor();
  await expect(officer.verdict).toHaveText("NOT CHECKED 2 stacks");
  await officer.click("Record my check…");
  await officer.click("I have checked it");
  await expect(officer.dialog).toContainText("Enter your name.");
  await officer.enter({ "Officer's name": "Chief Officer", "Checked on": "2026-01-02" });
  await officer.click("I have checked it");
  await expect(officer.verdict).toContainText("WITHIN LIMITS");
  await pressShortcut(page, "F7");
  expect((await readPdf(await officer.download("Save PDF"))).text).toMatch(
    /62 t at.*Chief\s+Officer\s+on\s+2026-01-02/s,
  );
  await pressShortcut(page, "F2");
  await officer.find("340182");
  await officer.enter({ "Weight t": "37" });
  await expect(officer.verdict).toHaveText("NOT CHECKED 2 stacks");
});

import { baplieOf, cellOf } from "../ship-data/testing/baplie.ts";
import { expect, pressShortcut, test } from "./app.ts";
import { markSailed, openPassingPlan } from "./rotterdam.ts";

const PLAN = baplieOf(
  ["0140282 TSTU0000001 42G1 24000", "0140284 TSTU0000002 42G1 18000", "0140286 TSTU0000003 42G1 12000"].flatMap(
    cellOf,
  ),
);

async function goToSea(officer) {
  await officer.click("At sea");
  await expect(officer.field("GM m")).toBeFocused();
}

async function closeDialog(officer) {
  await officer.button("Close", officer.dialog).click();
  await expect(officer.dialog).toBeHidden();
}

test("the ship at sea is a record: Undo keeps a round, and the log has each loss and the erasing", async ({
  officer,
  page,
}) => {
  await openPassingPlan(officer, PLAN);
  await markSailed(officer);
  await goToSea(officer);
  await officer.click("Containers lost…");
  await officer.dialog.getByLabel("Bay", { exact: true }).selectOption({ label: "14" });
  await officer.click("14-02-86");
  await officer.click("1 container lost");
  await officer.button("Save as text").waitFor();
  await closeDialog(officer);
  await officer.click("Deck round");
  await officer.click("Bay seen, next");
  await officer.click("End the round…");
  await officer.click("Log the round");
  await expect(officer.dialog).toBeHidden();
  await officer.click("Undo");
  await expect(page.getByText("3 of 3 containers calculated")).toBeVisible();
  await officer.click("Redo");
  await officer.saved();

  await pressShortcut(page, "F3");
  await officer.button("Delete", page.getByRole("row", { name: /\(at sea\)/ })).click();
  await officer.click("Erase…");
  await expect(officer.dialog).toContainText("The log will say that it was erased.");
  await officer.click("Erase");
  await expect(officer.button("Erase…")).toBeHidden();
  await pressShortcut(page, "F8");
  await expect(page.getByRole("cell", { name: /\(at sea\)"/ })).toHaveText([
    /ERASED: The ship at sea, with 1 container lost and 1 deck round$/,
    /1 container lost at sea\. Counted as lost: TSTU0000003/,
    /0 containers lost at sea\. No longer counted as lost: TSTU0000003/,
    /1 container lost at sea\. Counted as lost: TSTU0000003/,
  ]);
});

test("Delete at sea asks why, and a loss asks about the open request in its stack", async ({ officer }) => {
  const remove = async (cell) => {
    await officer.find(cell);
    await officer.click("Remove");
  };
  await openPassingPlan(officer, PLAN);
  await remove("140286");
  await expect(officer.verdict).toContainText("1 request open");
  await markSailed(officer);
  await goToSea(officer);
  await remove("140284");
  await officer.click("Lost at sea…");
  await expect(officer.button("1 container lost")).toBeVisible();
  await officer.click(/^Not done: TSTU0000003/);
  await officer.click("2 containers lost");
  expect(`${await officer.download("Save as text")}`).toMatch(/Containers lost: 2 .*TSTU0000002.*TSTU0000003/s);
  await closeDialog(officer);
  await expect(officer.verdict).toHaveText("WITHIN LIMITS 1 stack checked");
});

test("papers printed before and after sailing become outdated at sea", async ({ officer, page }) => {
  await openPassingPlan(officer, PLAN);
  await officer.chooseReport("Roll and GM limits");
  await officer.download("Save PDF");
  await markSailed(officer);
  await officer.chooseReport("For departure");
  await officer.download("Save PDF");
  await pressShortcut(page, "F8");
  await expect(page.getByRole("cell", { name: /^Summary "/ })).toBeVisible();
  await goToSea(officer);
  await officer.enter({ "GM m": "0.9" });
  await expect(page.getByText("Outdated papers: Summary; Roll and GM limits.")).toBeVisible();
  await officer.enter({ "GM m": "0.8" });
  await expect(page.getByText("Outdated papers")).toBeHidden();
});

test("a tap among rods that cross offers each of them", async ({ officer, page }) => {
  await openPassingPlan(officer, PLAN);
  await markSailed(officer);
  await goToSea(officer);
  await officer.find("140282");
  await page.setViewportSize({ width: 768, height: 1024 });
  await officer.click("Deck round");
  await page.locator(".round-drawing path[class^=rod]").last().click({ force: true });
  const other = officer.dialog.getByRole("radio", { checked: false }).first();
  const [, spot] = (await other.locator("..").innerText()).match(/^Row 02\. (Rod on the eye: .*)$/);
  await other.click();
  await expect(officer.dialog.getByLabel("What, and where it is")).toHaveValue(spot);
});

test("the log says that the ship at sea was archived", async ({ officer, page }) => {
  await openPassingPlan(officer, PLAN);
  await pressShortcut(page, "F3");
  await officer.enter({ Date: "2026-01-02" });
  await markSailed(officer);
  await goToSea(officer);
  await pressShortcut(page, "F3");
  await officer.click("New empty condition");
  await page.getByText("GM must be a number").waitFor();
  await pressShortcut(page, "F3");
  await officer.click("Archive old departures…");
  await officer.enter({ "Departures before": "2026-01-03" });
  const buffer = await officer.download("Save the archive");
  const chooser = page.waitForEvent("filechooser");
  await officer.click("Choose the saved file…");
  await (await chooser).setFiles({ name: "old.json", mimeType: "application/json", buffer });
  await page.getByText("Archived 2 conditions").waitFor();
  await expect(officer.dialog).toBeHidden();
  await pressShortcut(page, "F8");
  await expect(
    page.getByRole("cell", { name: /\(at sea\)" archived\. The ship at sea, with 0 containers lost/ }),
  ).toBeVisible();
});

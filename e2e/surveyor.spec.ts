import { readPdf } from "../app/testing/read-pdf.ts";
import { expect, officerAt, pressShortcut, tamper, test } from "./app.ts";
import { approver, commission, givePassphrase, PASSPHRASE, setPassphrase } from "./packs.ts";
import { loadSoundPlan } from "./plans.ts";

test("one button verifies, a test condition opens read-only, and the log records it", async ({ officer, page }) => {
  await pressShortcut(page, "F8");
  await officer.click("Run the verification");
  await expect(page.getByRole("row", { name: /^64 reference stack cases.*passed/ })).toBeVisible();
  await expect(page.getByRole("columnheader", { name: "% of allowable" })).toBeVisible();
  await officer.click("Show");
  await expect(page.getByText("They prove only that nothing has changed")).toBeVisible();
  await officer.click("Print the report…");
  expect((await readPdf(await officer.download("Save PDF"))).text).toContain("VERIFICATION PASSED");
  await officer.click("Close");
  await officer.click("Print the whole log…");
  expect((await readPdf(await officer.download("Save PDF"))).text).toMatch(
    /first started.*passed.*Verification report.*chain of 4 records is valid/,
  );
  await officer.click("Close");

  await officer.button("Open", page.getByRole("region", { name: "Test conditions" })).click();
  await expect(officer.field("GM m")).toBeDisabled();
  await page.locator(".bay-canvas").press("Delete");
  await expect(page.getByRole("alert")).toContainText("this is a test condition");
  await officer.click("Work on a copy");
  await expect(officer.field("GM m")).toBeEnabled();

  await tamper(page, "log", "(entry) => ({ ...entry, text: entry.text.replace('passed', 'fine') })");
  await pressShortcut(page, "F8");
  await expect(page.getByText("The log has been changed or damaged: from entry 2")).toBeVisible();
});

test("calculation details of a stack shows formulas, prints, and exports its case", async ({ officer }) => {
  await officer.click("Calculation details…");
  await expect(officer.dialog).toContainText("2.3 × π × 14.98 / √(9.81 × 1.8)");
  expect(JSON.parse(await officer.download("Export the stack case"))).toMatchObject({
    format: "stack-case/1",
    condition: { gmM: 1.8 },
  });
  await officer.click("Print…");
  expect((await readPdf(await officer.download("Save PDF"))).text).toContain(
    "Calculation details of bay 34 row 12 deck: EXCEEDED",
  );
});

test("commission a ship, refuse a signature that is not valid, and change revisions", async ({
  officer,
  page,
}, info) => {
  const { fingerprint, seal } = approver(info.outputPath());
  const first = seal(1);
  await commission(officer, first);
  await expect(officer.dialog).toContainText(fingerprint);
  await officer.click("It matches: trust this key");
  await expect(page.locator(".standing")).toHaveText("Ship data signed by Test Society");
  await loadSoundPlan(officer);
  await expect(officer.verdict).toContainText("WITHIN LIMITS");

  await officer.open("forged.json", { ...first, containerLimits: { postKn: 2000 } });
  await expect(page.getByRole("alert")).toContainText("the signature is not valid");
  await officer.open("second.json", seal(2));
  await officer.click("Install");
  await givePassphrase(officer, "a guess");
  await expect(officer.dialog).toContainText("Wrong passphrase");
  await givePassphrase(officer);
  await expect(page.getByRole("heading", { level: 1 })).toContainText("rev. 2");
  await expect(page.locator(".standing")).toHaveText("Ship data signed by Test Society");

  await pressShortcut(page, "F3");
  await officer.button("Open", page.getByRole("table", { name: /another revision/ })).click();
  await expect(page.getByText("revision 1, which is no longer in use")).toBeVisible();
  await expect(page.locator(".standing")).toContainText("NO LONGER IN USE");
  await expect(officer.verdict).toContainText("WITHIN LIMITS");
  await pressShortcut(page, "F8");
  await officer.click("Use this revision again…");
  await expect(officer.dialog).toContainText("goes BACK from revision 2");
  await officer.click("Install");
  await givePassphrase(officer);
  await expect(officer.field("GM m")).toBeEnabled();
});

test("a ship data file that fails its verification shows no pass on any screen", async ({ officer, page }, info) => {
  const { seal: _, ...pack } = approver(info.outputPath()).seal(1);
  pack.gear.rods.short.diameterMm = 20;
  await commission(officer, pack);
  await expect(page.getByRole("alert")).toContainText("Verification failed");
  await loadSoundPlan(officer);
  await expect(officer.verdict).toHaveText("NOT CHECKED verification failed");
  await expect(page.getByText(/within limits/i)).toHaveCount(0);
});

test("the app verifies itself again after an update", async ({ officer, page }) => {
  await officer.saved();
  await page.reload();
  await page.locator(".app").press("F8");
  await expect(page.getByRole("cell", { name: "verification", exact: true })).toHaveCount(1);
  await tamper(page, "settings", "(value) => (value?.build ? { ...value, build: 'older' } : value)");
  await page.reload();
  await page.locator(".app").press("F8");
  await expect(page.getByRole("cell", { name: "verification", exact: true })).toHaveCount(2);
});

test("a PIN guards the app, and the recovery code loses no condition", async ({ officer, page }) => {
  await officer.enter({ Condition: "Mine" });
  await pressShortcut(page, "F8");
  await officer.click("Officer's PIN…");
  const code = await setPassphrase(officer);
  await officer.enter({ "New PIN": "4711", "The same again": "4711" });
  await officer.click("Set PIN");
  await expect(page.getByText("only with the officer's PIN")).toBeVisible();
  await page.reload();
  await page.getByLabel("Officer's PIN").fill("0000");
  await officer.click("Open");
  await expect(page.getByRole("alert")).toContainText("Wrong passphrase, PIN or code");
  await expect(officer.verdict).toHaveCount(0);
  await page.getByLabel("Officer's PIN").fill("4711");
  await officer.click("Open");
  await expect(officer.field("Condition")).toHaveValue("Mine");
  await page.reload();
  await officer.click("Both forgotten");
  await officer.enter({ "Recovery code": code.toLowerCase() });
  await officer.click("Go on");
  await setPassphrase(officer, `new ${PASSPHRASE}`);
  await expect(officer.field("Condition")).toHaveValue("Mine");
});

test("a backup comes back whole on another device, verified and untrusted", async ({
  officer,
  page,
  browser,
  site,
}, info) => {
  await commission(officer, approver(info.outputPath()).seal(1));
  await officer.click("It matches: trust this key");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("North Star");
  await loadSoundPlan(officer);
  await pressShortcut(page, "F3");
  const backup = await officer.download("Save a backup");

  const other = officerAt(await browser.newPage());
  await other.page.goto(site.url);
  await other.open("backup.json", backup);
  await other.click("Restore");
  await setPassphrase(other);
  await expect(other.page.getByText("Restored 1 ship data file and 2 conditions")).toBeVisible();
  await other.chooseShip("North Star");
  await expect(other.verdict).toHaveText("WITHIN LIMITS 3 stacks checked");
  await expect(other.page.locator(".standing")).toContainText("DRAFT: signed with an unknown key");
  await other.page.close();
});

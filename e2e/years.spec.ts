import { readPdf } from "../app/testing/read-pdf.ts";
import { FELIXSTOWE } from "../ship-data/testing/voyage.ts";
import { everyRecord, expect, officerAt, pressShortcut, test } from "./app.ts";
import { approver, commission, givePassphrase, setPassphrase } from "./packs.ts";
import { damageAnEye, INPUTS, openSoundPlan } from "./plans.ts";
import { openRotterdam } from "./rotterdam.ts";

const logOf = async (page) => (await everyRecord(page)).stores.log.map(([, { text }]) => text).join("\n");
const stowWith = (register) => ({
  format: "stackfast-condition/1",
  title: "Test",
  gmM: 1.2,
  draughtM: 9.5,
  speedKn: 18,
  containers: [20, 20, 9].map((massT, above) => ({ bay: 14, row: 2, tier: 82 + 2 * above, sizeType: "42GB", massT })),
  register,
});

async function count(officer, text) {
  await pressShortcut(officer.page, "F4");
  await officer.button("Count…", officer.page.getByRole("row", { name: /^Short rod/ })).click();
  await officer.enter({ "Fit for use": text });
  await officer.click("Save the count");
  await expect(officer.dialog).toBeHidden();
}

test("a planner's higher plate waits for the officer", async ({ officer, page }) => {
  await officer.chooseShip("Demo Feeder");
  await officer.open("own.json", stowWith());
  await officer.click("Open as a new condition");
  await officer.click("Enter the plate of 42GB…");
  await officer.dialog.getByLabel(/Racking test load/).fill("15240");
  await officer.dialog.getByLabel(/Allowable stacking weight/).fill("27000");
  await officer.click("Save for this code");
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");

  const date = new Date().toISOString().slice(0, 10);
  const planner = stowWith({
    plates: [{ sizeType: "42GB", stackingKg: 216_000, rackingKg: 15_240, date }],
    stock: [{ fitting: "short", count: 40, date }],
  });
  await officer.open("planner.json", planner);
  await expect(officer.dialog).toContainText(/stacking weight27,000 kg.*216,000 kg.*Short rod.*40 .*Stricter/);
  await officer.click("Open as a new condition");
  await expect.poll(() => logOf(page)).toMatch(/from 27,000 kg .* to 216,000 kg .* in planner.json: NOT taken/);
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");

  await officer.open("planner.json", planner);
  await officer.dialog.getByLabel("Accept CSC plate of 42GB").check();
  await officer.click("Open as a new condition");
  await expect(officer.verdict).toContainText("WITHIN LIMITS");
  await expect.poll(() => logOf(page)).toMatch(/to 216,000 kg .*: accepted by the officer/);
});

test("a backup's greater count and its repair wait for the officer", async ({ officer, page, browser, site }) => {
  await openSoundPlan(officer);
  await damageAnEye(officer);
  await pressShortcut(page, "F3");
  const damaged = await officer.download("Save a backup");
  await count(officer, "900");
  await officer.click("Repaired…");
  await officer.click("It is repaired");
  await expect(officer.dialog).toBeHidden();
  await pressShortcut(page, "F3");
  const repaired = await officer.download("Save a backup");

  const other = officerAt(await browser.newPage());
  await other.page.goto(site.url);
  await other.open("backup.json", damaged);
  await other.click("Restore");
  await setPassphrase(other);
  await expect(other.page.getByText(/^Restored/)).toBeVisible();
  await other.chooseShip("Demo Feeder");
  await count(other, "40");
  await other.open("backup.json", repaired);
  await expect(other.dialog).toContainText(/Short rod.*40 .*900 .*Eye at 25 %.*Repaired/);
  await other.dialog.getByLabel("Accept Bay 14").check();
  await expect(other.verdict).toHaveText("EXCEEDED 1 stack");
  await other.click("Restore");
  await givePassphrase(other);
  await expect(other.verdict).toContainText("WITHIN LIMITS");
  await expect(other.page.getByRole("table", { name: "Counted stock" })).toContainText(/Short rod\D*40/);
  expect(await logOf(other.page)).toMatch(/from 40 .* to 900 .* in a backup: NOT taken/);
  await other.page.close();
});

test("a revision that renames a counted fitting asks for it", async ({ officer, page }, info) => {
  const { seal: _, testConditions: __, ...pack } = approver(info.outputPath()).seal(1);
  await commission(officer, pack);
  await expect(page.getByText(/^Installed/)).toBeVisible();
  await count(officer, "40");
  const next = JSON.stringify({ ...pack, revision: { ...pack.revision, number: 2 } }).replaceAll('"short"', '"rod-s"');
  await officer.open("second.json", next);
  await officer.click("Install");
  await givePassphrase(officer);
  await expect(officer.dialog).toContainText('counted 40 of "short"');
  await officer.click("Later");
  await officer.click("Choose the fitting…");
  await officer.click(/\(rod-s\)$/);
  await expect(officer.button("Choose the fitting…")).toBeHidden();
  await pressShortcut(page, "F4");
  await expect(page.getByRole("table", { name: "Counted stock" })).toContainText(/Short rod\D*40/);
});

async function sailTwice(officer) {
  await openRotterdam(officer);
  await pressShortcut(officer.page, "F3");
  await officer.click("Sailed…");
  await officer.click("Sailed");
  await expect(officer.dialog).toContainText("Enter your name");
  await officer.enter({ "Officer's name": "Chief <officer>" });
  await officer.click("Sailed");
  await expect(officer.dialog).toContainText("Enter the reason");
  await officer.enter({ "Reason for sailing without a pass": "Master's order" });
  await officer.click("Sailed");
  await expect(officer.dialog).toBeHidden();
  await officer.open("plan.edi", FELIXSTOWE);
  await officer.click("Open as the next departure");
  await expect(officer.verdict).toContainText("NO RESULT");
  await officer.enter(INPUTS);
  await pressShortcut(officer.page, "F3");
  await officer.click("Sailed…");
  await expect(officer.field("Officer's name")).toHaveValue("Chief <officer>");
  await officer.enter({ "Reason for sailing without a pass": "Short leg in calm weather" });
  await officer.click("Sailed");
  await expect(officer.dialog).toBeHidden();
}

test("a sailed departure is signed, prints so, and is erased only by the administrator and with a trace", async ({
  officer,
  page,
}) => {
  await pressShortcut(page, "F8");
  await officer.click(/passphrase…$/);
  await setPassphrase(officer);
  await sailTwice(officer);
  await officer.button("Delete", page.getByRole("row", { name: /from NLRTM/ })).click();
  await officer.click("Erase…");
  await officer.click("Erase");
  await givePassphrase(officer, "not the one");
  await expect(officer.dialog).toContainText("Wrong passphrase");
  await givePassphrase(officer);
  await expect.poll(() => logOf(page)).toMatch(/NLRTM.* ERASED: EXCEEDED.* by Chief <officer>.*Master's order/);
  await page.reload();
  await expect(officer.button(/^Since NLRTM/)).toBeVisible();
  await pressShortcut(page, "F7");
  await expect(page.getByText("Page 1 of")).toBeVisible();
  const pdf = await officer.download("Save PDF");
  for (const { text } of (await readPdf(pdf)).pages)
    expect(text).toMatch(/by Chief <officer>\. Reason.*Short leg in calm weather/);
});

test("old departures are found, archived once the file is read back, and brought back", async ({ officer, page }) => {
  await sailTwice(officer);
  await officer.click("New empty condition");
  await expect(officer.field("Condition")).toHaveValue("New condition");
  await pressShortcut(page, "F3");
  const rows = page.getByRole("region", { name: "Conditions" }).locator("tbody tr");
  await officer.field("Search the conditions").fill("sailed gbfxt");
  await expect(rows).toHaveText([/GBFXT/]);
  await officer.field("Search the conditions").fill("");
  await officer.click("Archive old departures…");
  await officer.enter({ "Departures before": "2026-03-05" });
  await expect(officer.dialog).toContainText("2 of 4 conditions");
  const archive = await officer.download("Save the archive");
  const choose = async (buffer) => {
    const chooser = page.waitForEvent("filechooser");
    await officer.click("Choose the saved file…");
    await (await chooser).setFiles({ name: "old.json", mimeType: "application/json", buffer });
  };
  await choose(archive.subarray(0, -9));
  await expect(officer.dialog).toContainText("Nothing was removed");
  await choose(archive);
  await expect(rows).toHaveCount(2);
  expect(await logOf(page)).toMatch(
    /NLRTM.* archived\. Marked as sailed.*2 conditions before 2026-03-05 archived to old.json/s,
  );
  await officer.open("old.json", archive);
  await officer.click("Bring back");
  await setPassphrase(officer);
  await expect(rows).toHaveText([/New condition/, /GBFXT.*Sailed/, /NLRTM.*Sailed/, /./]);
});

test("a backup falls due, and short storage is announced", async ({ officer, page }) => {
  await officer.saved();
  await expect(page.getByText("A backup is due")).toHaveCount(0);
  await page.clock.setSystemTime(Date.now() + 15 * 86_400_000);
  await page.evaluate(() => {
    navigator.storage.estimate = async () => ({ usage: 950 * 2 ** 20, quota: 1000 * 2 ** 20 });
  });
  await pressShortcut(page, "F3");
  await expect(page.getByText("Storage is running short: 50 MB left")).toBeVisible();
  await expect(page.getByText("A backup is due. None has been made yet.")).toBeVisible();
  await officer.download("Save a backup");
  await expect(page.getByRole("region", { name: "Backup" })).toContainText("Last backup: 20");
  await expect(page.getByText("A backup is due")).toHaveCount(0);
});

test("a day with a wrong clock neither silences the yearly test nor stays the latest", async ({ officer, page }) => {
  const verifyOn = async (day) => {
    await page.clock.setSystemTime(new Date(day));
    await pressShortcut(page, "F8");
    await officer.click("Run the verification");
    await expect(page.getByRole("region", { name: "Yearly test" })).toContainText(`by hand on ${day}`);
  };
  const newCondition = async (title) => {
    await pressShortcut(page, "F3");
    await officer.click("New empty condition");
    await expect(officer.field("Condition")).toHaveValue("New condition");
    await officer.enter({ Condition: title });
    await officer.saved();
  };
  await officer.chooseShip("Demo Feeder");
  await verifyOn("2027-01-10");
  await verifyOn("2036-01-10");
  await newCondition("Wrong clock");
  await page.clock.setSystemTime(new Date("2028-02-01"));
  await newCondition("Today");
  await expect(page.getByText(/2036-01-10, which is in the future.*due by 2028-01-10/)).toBeVisible();
  await officer.chooseShip("Demo Midsize");
  await officer.chooseShip("Demo Feeder");
  await expect(officer.field("Condition")).toHaveValue("Today");
  await pressShortcut(page, "F3");
  await expect(page.getByRole("row", { name: /^Wrong clock/ })).toContainText("IN THE FUTURE");
  await verifyOn("2028-02-01");
  await expect(page.getByText("which is in the future")).toHaveCount(0);
});

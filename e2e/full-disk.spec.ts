import { everyRecord, expect, fillDisk, officerAt, pressShortcut, test } from "./app.ts";
import { approver, commission, givePassphrase } from "./packs.ts";
import { damageAnEye, openSoundPlan } from "./plans.ts";

const focus = (page) => page.evaluate(() => dispatchEvent(new Event("focus")));
const status = (page) => page.locator("[data-save]");

test("damage that cannot be saved counts in every condition and tab, and is stored later", async ({
  officer,
  page,
  context,
  site,
}) => {
  await openSoundPlan(officer);
  await officer.saved();
  const second = officerAt(await context.newPage());
  await second.page.goto(site.url);
  await expect(second.verdict).toContainText("WITHIN LIMITS");
  await second.saved();
  await fillDisk(second.page);
  const freeDisk = await fillDisk(page);
  await damageAnEye(officer);
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");
  await focus(page);
  await expect(status(page)).toHaveText("NOT SAVED");
  await expect(page.getByRole("alert")).toContainText(/the disk is full.*the gear register/);
  await expect(second.verdict).toHaveText("EXCEEDED 1 stack");
  await second.page.close();
  expect(JSON.parse(await officer.download("Save a backup")).registers).toMatchObject({
    "register-0000001": { register: { damage: [{ strength: 0.25 }] } },
  });

  await pressShortcut(page, "F3");
  await officer.click(/^Demo Midsize/);
  await officer.click("Lose the changes");
  await expect(officer.verdict).toHaveText("EXCEEDED 6 stacks");
  await expect(status(page)).toHaveText("NOT SAVED");
  await officer.chooseShip("Demo Feeder");
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");

  await freeDisk();
  await officer.saved();
  await page.reload();
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");
  await pressShortcut(page, "F8");
  await expect(page.getByRole("row", { name: /Eye at 25 %/ })).toHaveCount(1);
});

test("nothing is stored without its entry in the log", async ({ officer, page }, info) => {
  const { seal } = approver(info.outputPath());
  await commission(officer, seal(1));
  await officer.click("It matches: trust this key");
  await expect(page.locator(".standing")).toContainText("signed by Test Society");
  await officer.saved();
  const before = await everyRecord(page);
  const freeDisk = await fillDisk(page, "log");
  await officer.open("second.json", seal(2));
  await officer.click("Install");
  await givePassphrase(officer);
  await expect(page.getByText("The disk is full, so that was not done")).toBeVisible();

  await pressShortcut(page, "F8");
  await officer.click("Withdraw trust…");
  await givePassphrase(officer);
  await expect(page.locator(".standing")).toContainText("DRAFT");
  await pressShortcut(page, "F4");
  await officer.button("Count…", page.getByRole("row", { name: /^Short rod/ })).click();
  await officer.enter({ "Fit for use": "3" });
  await officer.click("Save the count");
  await focus(page);
  await expect(page.getByRole("alert").first()).toContainText("the trusted key and the gear register");
  await expect(page.locator(".standing")).toContainText("DRAFT");
  const { packs, settings } = (await everyRecord(page)).stores;
  expect({ packs, settings }).toEqual({ packs: before.stores.packs, settings: before.stores.settings });

  await freeDisk();
  await officer.saved();
  await page.reload();
  await expect(page.locator(".standing")).toContainText("DRAFT");
  await pressShortcut(page, "F8");
  await expect(page.getByRole("region", { name: "Log" })).toContainText(/is valid.*stock 3.*No key is trusted/);
});

test("the ship in the editor outlasts a full disk, and two tabs never overwrite it", async ({
  officer,
  page,
  context,
  site,
}) => {
  await officer.click(/^Ship editor/);
  await officer.click("From Demo Midsize");
  await expect(officer.field("Call sign")).toBeVisible();
  await officer.saved();
  const second = officerAt(await context.newPage());
  await second.page.goto(site.url);
  await second.click(/^Ship editor/);
  await officer.enter({ "Call sign": "FIRST" });
  await expect(second.field("Call sign")).toHaveValue("FIRST");

  const freeDisk = await fillDisk(page);
  await officer.enter({ "Call sign": "UNSAVED" });
  await focus(page);
  await expect(status(page)).toHaveText("NOT SAVED");
  await second.enter({ "Call sign": "SECOND" });
  await second.saved();
  await freeDisk();
  await expect(page.getByRole("alert")).toContainText("changed in another tab too");
  await expect(officer.field("Call sign")).toHaveValue("UNSAVED");
  await expect(second.field("Call sign")).toHaveValue("SECOND");
  await officer.click("Take the other tab's");
  await expect(officer.field("Call sign")).toHaveValue("SECOND");
  await officer.saved();
  await officer.click("Undo here");
  await expect(second.field("Call sign")).toHaveValue("UNSAVED");
});

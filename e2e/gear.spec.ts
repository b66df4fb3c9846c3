import { readPdf } from "../app/testing/read-pdf.ts";
import { expect, officerAt, pressShortcut, tamper, test } from "./app.ts";
import { approver, commission, givePassphrase, setPassphrase } from "./packs.ts";
import { damageAnEye, INPUTS, loadSoundPlan, openSoundPlan, planOf } from "./plans.ts";

test("damage counts in older conditions, a new revision, a saved file and a report, until its repair", async ({
  officer,
  page,
  browser,
  site,
}, info) => {
  const { seal } = approver(info.outputPath());
  await commission(officer, seal(1));
  await officer.click("It matches: trust this key");
  await expect(page.locator(".standing")).toHaveText("Ship data signed by Test Society");
  await loadSoundPlan(officer);
  await expect(officer.verdict).toContainText("WITHIN LIMITS");
  await pressShortcut(page, "F3");
  await officer.click("New empty condition");
  await expect(officer.verdict).toContainText("NO RESULT");
  await damageAnEye(officer);
  await pressShortcut(page, "F3");
  await officer.button("Open", page.getByRole("row", { name: /^New condition 11E/ })).click();
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");
  await officer.enter({ "GM m": "1.4" });
  await officer.click("Undo");
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");

  await officer.open("second.json", seal(2));
  await officer.click("Install");
  await givePassphrase(officer);
  await expect(page.getByRole("heading", { level: 1 })).toContainText("rev. 2");
  await loadSoundPlan(officer);
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");
  await pressShortcut(page, "F7");
  expect((await readPdf(await officer.download("Save PDF"))).text).toMatch(
    /Damaged gear.*Bay 14 row 02, fore end.*Eye at 25 %/,
  );
  await pressShortcut(page, "F3");
  const saved = await officer.download("Save to file");
  const backup = await officer.download("Save a backup");
  expect(JSON.parse(saved).register.damage).toMatchObject([{ bay: 14, row: 2, side: "starboard", strength: 0.25 }]);

  await pressShortcut(page, "F8");
  await expect(page.getByText(/^VERIFICATION PASSED/)).toBeVisible();
  await officer.button("Open", page.getByRole("region", { name: "Test conditions" })).click();
  await expect(page.getByText("this is a test condition")).toBeVisible();
  await pressShortcut(page, "F3");
  await expect(page.getByText("Gear is marked missing or derated")).toHaveCount(0);

  await pressShortcut(page, "F4");
  await officer.click("Repaired…");
  await officer.click("It is repaired");
  await expect(page.getByText("Repaired or withdrawn: 1")).toBeVisible();
  await officer.open("saved.json", saved);
  await officer.click("Open as a new condition");
  await expect(officer.verdict).toContainText("WITHIN LIMITS");

  const other = officerAt(await (await browser.newContext()).newPage());
  await other.page.goto(site.url);
  await other.open("backup.json", backup);
  await other.click("Restore");
  await setPassphrase(other);
  await expect(other.page.getByText(/^Restored/)).toBeVisible();
  await other.chooseShip("North Star");
  await expect(other.verdict).toHaveText("EXCEEDED 1 stack");
  await expect(other.page.getByText("is not confirmed")).toHaveCount(0);
});

test("a second tab follows the register, and a damaged register is made anew from the conditions", async ({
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
  await damageAnEye(officer);
  await expect(second.verdict).toHaveText("EXCEEDED 1 stack");
  await second.page.close();
  await officer.saved();
  await tamper(page, "settings", '(value) => (value?.register ? "smudged" : value)');
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("the gear register");
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");
});

test("plate values are asked for once for a code, and a short count withholds the pass", async ({ officer, page }) => {
  const plan = planOf(["0140282 42GB 9000", "0140082 42GB 9000", "0140002 42GB 9000"]);
  const open = async () => {
    await officer.open("plan.edi", plan);
    await officer.click("Open as a new condition");
    await page.getByText("GM must be a number").waitFor();
    await officer.enter(INPUTS);
  };
  await officer.chooseShip("Demo Feeder");
  await open();
  await expect(officer.verdict).toHaveText("NOT CHECKED 2 stacks");
  await officer.click("Enter the plate of 42GB…");
  await officer.dialog.getByLabel(/Racking test load, kg \(this stow needs \d+00\)/).fill("7,500");
  await officer.dialog.getByLabel(/Allowable stacking weight/).fill("96000");
  await officer.click("Save for this code");
  await expect(officer.verdict).toHaveText("WITHIN LIMITS 3 stacks checked");
  await open();
  await expect(officer.verdict).toHaveText("WITHIN LIMITS 3 stacks checked");

  await pressShortcut(page, "F4");
  await officer.button("Count…", page.getByRole("row", { name: /^Short rod/ })).click();
  await officer.enter({ "Fit for use": "3" });
  await officer.click("Save the count");
  await expect(officer.verdict).toHaveText("NOT CHECKED 2 stacks");
  await expect(officer.dialog).toBeHidden();
  await pressShortcut(page, "F2");
  await officer.click("Minimum lashing");
  await expect(page.getByRole("heading", { name: /lashing$/ })).toBeVisible();
});

test("the form for damage starts at the end in view", async ({ officer }) => {
  await officer.button("Lashing", officer.stack).click();
  for (const [view, end] of [
    [/^Aft \d\d/, "aft"],
    [/^Fore \d\d/, "fore"],
  ]) {
    await officer.click(view);
    await officer.click("Enter damage…");
    await expect(officer.dialog.getByLabel("End", { exact: true })).toHaveValue(end);
    await officer.click("Cancel");
  }
});

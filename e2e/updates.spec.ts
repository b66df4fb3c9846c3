import { readFileSync } from "node:fs";
import { everyRecord, expect, officerAt, pressShortcut, reloadAfterWrites, test } from "./app.ts";
import { laterBuild, noHistory, RELEASED, releasedBuild } from "./builds.ts";
import { approver, commission, givePassphrase } from "./packs.ts";
import { loadSoundPlan, openSoundPlan } from "./plans.ts";

test.describe.configure({ mode: "default" });

const builds = {};
const buildOf = (name, make) => {
  builds[name] ??= make(test.info().outputPath(name));
  return builds[name];
};

async function tabAt(context, site) {
  const officer = officerAt(await context.newPage());
  await officer.page.goto(site.url);
  await expect(officer.page.getByText("Ready offline")).toBeVisible();
  return officer;
}

async function offerUpdate(officer, site, build) {
  site.deploy(build);
  await officer.page.evaluate(() => dispatchEvent(new Event("focus")));
  await expect(officer.button("Update now")).toBeVisible();
}

/** The browser starts a waiting version once it has noticed that no tab is left. */
async function restart(context, site) {
  for (const page of context.pages()) await page.close();
  const active = () =>
    context
      .serviceWorkers()
      .at(-1)
      .evaluate(() => registration.waiting === null && registration.active.state);
  await expect.poll(active).toBe("activated");
  return tabAt(context, site);
}

async function expectEveryScreen({ page }, version) {
  await pressShortcut(page, "F7");
  await expect(page.getByText("Page 1 of")).toBeVisible();
  await pressShortcut(page, "F6");
  await expect(page.getByRole("heading", { name: /^(Correct the stow|Mend the ship)$/ })).toBeVisible();
  await pressShortcut(page, "F1");
  await expect(page.getByRole("region", { name: "Contents" })).toContainText(`Stackfast ${version}`);
}

test.describe("from version 0.1.0", () => {
  test.skip(noHistory, "it is built from the project's git history, which this copy lacks");

  test("a browser that put the update off keeps its conditions, its marks and its pass, offline", async ({
    context,
    site,
  }) => {
    site.deploy(buildOf("released", releasedBuild));
    const before = await tabAt(context, site);
    await commission(before, readFileSync("app/compatibility/fixtures/pack-1.json"));
    await before.click("It matches: trust this key");
    await expect(before.page.locator(".standing")).toHaveText("Ship data sealed by Test Society");
    await loadSoundPlan(before, "DEMO9");
    await before.cell("13-2-86").click();
    await before.click("Lashing");
    await before.field("State of Short rod, port bottom of 84").first().selectOption("eye 0.75");
    await expect(before.page.getByText("Gear is marked missing or derated")).toBeVisible();
    await expect(before.verdict).toHaveText("WITHIN LIMITS 3 stacks checked");
    const figure = await before.stack.locator(".badge").textContent();
    await before.saved();
    await offerUpdate(before, site, "dist/app");
    await before.click("Later");
    site.stop();

    const after = await restart(context, site);
    await expect(after.page.getByText("Stackfast has been updated")).toBeVisible();
    await expect(after.page.getByText("keeps the figures of calculation 1")).toBeVisible();
    await expect(after.verdict).toHaveText("WITHIN LIMITS 3 stacks checked");
    await expect(after.page.locator(".standing")).toHaveText("Ship data signed by Test Society");
    await after.cell("13-2-86").click();
    await expect(after.stack.locator(".badge")).toHaveText(figure);
    await pressShortcut(after.page, "F4");
    await expect(after.page.getByRole("region", { name: "Gear register" })).toContainText(
      /Eye at 75 %.*Not confirmed.*Bay 14 row 02, fore end, hatch or deck, starboard side/,
    );
    await pressShortcut(after.page, "F8");
    await expect(after.page.getByText(/VERIFICATION PASSED/)).toBeVisible();
    await expect(after.page.getByRole("region", { name: "Newer calculation" })).toContainText(
      /Calculation 3 changes \d+ of.*within limits/,
    );
    await after.chooseShip("Demo Midsize");
    await expect(after.verdict).toHaveText("EXCEEDED 6 stacks");
    await after.click("OK");
    await reloadAfterWrites(after.page);
    await expect(after.verdict).toHaveText("EXCEEDED 6 stacks");
    await expect(after.page.getByText("Stackfast has been updated")).toHaveCount(0);
  });

  test("a tab that still runs it keeps every screen when another updates", async ({ context, site }) => {
    site.deploy(buildOf("released", releasedBuild));
    const first = await tabAt(context, site);
    const second = await tabAt(context, site);
    await first.page.reload();
    await offerUpdate(first, site, "dist/app");
    await Promise.all([first.page.waitForEvent("load"), first.click("Update now")]);
    await expect(first.page.getByText("Stackfast has been updated")).toBeVisible();
    site.stop();
    await expectEveryScreen(second, "0.1.0");
  });
});

for (const version of Object.keys(RELEASED))
  test(`version ${version} names today's data and backups as newer, and changes nothing`, async ({ browser, site }) => {
    test.skip(noHistory, "it is built from the project's git history, which this copy lacks");
    const build = buildOf(version === "0.1.0" ? "released" : version, (folder) => releasedBuild(folder, version));
    const page = await (await browser.newContext({ serviceWorkers: "block" })).newPage();
    const officer = officerAt(page);
    await page.goto(site.url);
    await officer.saved();
    await openSoundPlan(officer);
    await pressShortcut(page, "F3");
    const backup = await officer.download("Save a backup");
    await officer.saved();
    const stored = await everyRecord(page);

    site.deploy(build);
    await page.reload();
    const alerts = page.getByRole("alert");
    await expect(alerts.filter({ hasText: "storage cannot be used" })).toContainText(
      "The requested version (1) is less than the existing version (2)",
    );
    await expect(page.getByText("NOT SAVED", { exact: true })).toBeVisible();
    await expect(page.getByRole("heading", { level: 1 })).toContainText("Demo Midsize");
    await expect(page.getByText("record is damaged")).toHaveCount(0);
    await officer.open("backup.json", backup);
    await expect(alerts.filter({ hasText: "stackfast-backup/2" })).toContainText("so update it");
    expect(await everyRecord(page)).toEqual(stored);
    await page.context().close();
  });

test("data of a later version are called newer, and give no result", async ({ page, site }) => {
  await page.goto(`${site.url}icon.svg`);
  await page.evaluate(
    () => new Promise((resolve) => indexedDB.open("stackfast", 99).addEventListener("success", () => resolve())),
  );
  await page.goto(site.url);
  await expect(page.getByRole("alert")).toHaveText("The data in this browser are from a newer version of Stackfast.");
  await expect(officerAt(page).verdict).toHaveCount(0);
});

test("a later version waits as its banner says, and leaves a second tab working", async ({ context, site }) => {
  const first = await tabAt(context, site);
  await first.enter({ "GM m": "1.7" });
  await first.saved();
  const second = await tabAt(context, site);
  await first.page.reload();
  await expect(first.page.getByText("Stackfast has been updated")).toHaveCount(0);
  await offerUpdate(first, site, buildOf("later", laterBuild));
  await expect(first.page.getByText("it starts once every Stackfast tab has been closed")).toBeVisible();
  await Promise.all([first.page.waitForEvent("load"), first.click("Update now")]);
  await expect(first.page.getByText("updated to version 99.0.0")).toBeVisible();
  await expect(first.field("GM m")).toHaveValue("1.7");
  await expect(first.verdict).toContainText("EXCEEDED");
  site.stop();
  await expect(second.page.getByText("This tab runs the earlier version")).toBeVisible();
  await expectEveryScreen(second, JSON.parse(readFileSync("package.json")).version);
  await Promise.all([second.page.waitForEvent("load"), second.click("Update now")]);
  await expect(second.verdict).toContainText("EXCEEDED");
  await expectEveryScreen(second, "99.0.0");
});

test("a second tab turns read-only when its revision is replaced", async ({ officer, context, site }, info) => {
  const { seal } = approver(info.outputPath());
  await commission(officer, seal(1));
  await officer.click("It matches: trust this key");
  await expect(officer.page.locator(".standing")).toHaveText("Ship data signed by Test Society");
  await loadSoundPlan(officer);
  await officer.saved();
  const second = await tabAt(context, site);
  await expect(second.field("GM m")).toBeEnabled();
  await officer.open("second.json", seal(2));
  await officer.click("Install");
  await givePassphrase(officer);
  await expect(second.page.getByText("revision 1, which is no longer in use")).toBeVisible();
  await expect(second.page.locator(".standing")).toContainText("NO LONGER IN USE");
  await expect(second.field("GM m")).toBeDisabled();
});

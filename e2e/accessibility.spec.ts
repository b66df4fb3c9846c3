import AxeBuilder from "@axe-core/playwright";
import { expect, pressShortcut, test } from "./app.ts";
import { approver, commission } from "./packs.ts";
import { openSoundPlan } from "./plans.ts";

async function seriousFindings(page) {
  await expect(page.locator('.app[data-validity="current"] main > *')).toBeVisible();
  const { violations } = await new AxeBuilder({ page }).analyze();
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.slice(0, 3).map(({ html }) => `${id}: ${html}`));
}

for (const theme of ["day", "night"]) {
  test(`no screen has a serious axe finding by ${theme}`, async ({ officer, page }) => {
    if (theme === "night") await pressShortcut(page, "F9");
    await expect(page.locator("html")).toHaveAttribute("data-theme", theme);
    await officer.chooseShip("Demo Feeder");
    for (const tab of await officer.stack.getByRole("group", { name: "About the stack" }).getByRole("button").all()) {
      await tab.click();
      expect(await seriousFindings(page)).toEqual([]);
    }
    for (const tab of await page.locator("nav .tab").all()) {
      await tab.click();
      expect(await seriousFindings(page)).toEqual([]);
    }
  });
}

test("it fits a cargo-office screen and a tablet", async ({ officer, page }) => {
  await openSoundPlan(officer);
  for (const [width, height] of [
    [1366, 650],
    [1024, 768],
    [768, 1024],
  ]) {
    await page.setViewportSize({ width, height });
    expect(
      await page.evaluate(() =>
        [document.documentElement, document.querySelector("main")].map((each) => each.scrollWidth - each.clientWidth),
      ),
    ).toEqual([0, 0]);
    await expect(officer.verdict).toBeInViewport({ ratio: 0.99 });
    await expect(officer.field("Sea area")).toBeInViewport();
    await expect(officer.cell("13-2-82")).toBeInViewport();
    if (width > height) await expect(officer.stack.locator(".check").first()).toBeInViewport();
  }
});

test("on a phone no figure is clipped, and no screen is wider than the window", async ({ officer, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const sections = page.locator(".profile .section");
  await expect(sections.filter({ hasText: "226!" })).toBeInViewport();
  expect(await sections.evaluateAll((all) => all.filter((each) => each.scrollWidth > each.offsetWidth).length)).toBe(0);
  for (const tab of await page.locator("nav .tab").all()) {
    if (await tab.isHidden()) await officer.click("More");
    await tab.click();
    await expect(page.locator("main > *")).toBeVisible();
    expect(
      await page.evaluate(() => document.documentElement.scrollWidth + document.querySelector("main").scrollWidth),
    ).toBe(780);
    await expect(officer.verdict).toBeInViewport();
  }
});

test("a screen's key takes the focus there", async ({ officer, page }) => {
  for (const [key, place] of [
    ["F6", officer.button(/^Correct the stow/)],
    ["F7", officer.button(/^For departure/)],
    ["F7", officer.button(/^For departure/)],
    ["F4", page.locator("main")],
  ]) {
    await officer.field("GM m").focus();
    await page.keyboard.press(key);
    await expect(place).toBeFocused();
  }
});

test("the toolbar is one line on a tablet and a phone, whose head leaves room", async ({ officer, page }) => {
  const toolbar = page.getByRole("navigation");
  for (const width of [768, 390]) {
    await page.setViewportSize({ width, height: 844 });
    expect((await toolbar.boundingBox()).height).toBeLessThan(40);
  }
  expect((await toolbar.boundingBox()).y).toBeLessThan(0.16 * 844);
  await expect(officer.field("GM m")).not.toBeInViewport();
  await officer.click(/GM [\d.]+ m · draught/);
  await officer.enter({ "GM m": "-1" });
  await officer.click(/GM [\d.]+ m · draught/);
  await expect(officer.field("GM m")).toBeInViewport();
});

test("with a ship installed, the demo ships and the editor are one step behind", async ({ officer, page }, info) => {
  await expect(officer.button("Ship editor")).toBeVisible();
  await commission(officer, approver(info.outputPath()).seal(1));
  await officer.click("It matches: trust this key");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("North Star");
  await pressShortcut(page, "F3");
  await expect(page.getByText("Demo ships and ship editor")).toBeVisible();
  await expect(officer.button(/^Demo Ultra/)).toBeHidden();
  await expect(officer.button("Ship editor")).toBeHidden();
  await officer.chooseShip("Demo Feeder");
  await expect(officer.button("Ship editor")).toBeHidden();
  await officer.openEditor();
  await expect(officer.button("Ship editor")).toHaveAttribute("aria-current", "page");
});

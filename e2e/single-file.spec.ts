import { copyFileSync, mkdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium, expect, test } from "@playwright/test";
import { readPdf } from "../app/testing/read-pdf.ts";
import { logPolicyBreaches, officerAt, pressShortcut } from "./app.ts";
import { openSoundPlan } from "./plans.ts";

test("the single file works from a disk, and keeps its data when the browser is closed", async ({
  launchOptions,
}, info) => {
  mkdirSync(info.outputPath("USB stick"));
  copyFileSync("dist/stackfast.html", info.outputPath("USB stick/stackfast.html"));
  const troubles = [];
  const open = async () => {
    const context = await chromium.launchPersistentContext(info.outputPath("profile"), launchOptions);
    const page = await context.newPage();
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("console", (message) => message.type() === "error" && troubles.push(message.text().slice(0, 300)));
    page.on(
      "request",
      (request) => !/^(blob|data):|stackfast\.html$/.test(request.url()) && troubles.push(request.url()),
    );
    await page.addInitScript(logPolicyBreaches);
    await page.goto(pathToFileURL(info.outputPath("USB stick/stackfast.html")).href);
    return officerAt(page);
  };

  const officer = await open();
  await expect(officer.verdict).toHaveText("EXCEEDED 6 stacks");
  await openSoundPlan(officer);
  await pressShortcut(officer.page, "F7");
  await expect(officer.page.locator('canvas[data-page="1"]')).toBeVisible();
  expect((await readPdf(await officer.download("Save PDF"))).text).toContain("WITHIN LIMITS: 3 stacks checked");
  await pressShortcut(officer.page, "F8");
  await officer.click("Run the verification");
  await expect(officer.page.getByRole("row", { name: /^64 reference stack cases.*passed/ })).toBeVisible();
  await officer.saved();
  await officer.page.context().close();

  const again = await open();
  await expect(again.verdict).toHaveText("WITHIN LIMITS 3 stacks checked");
  await again.page.context().close();
  expect(troubles).toEqual([]);
});

import { countPictures, readPdf } from "../app/testing/read-pdf.ts";
import { expect, pressShortcut, test } from "./app.ts";
import { openSoundPlan } from "./plans.ts";

test("a report is previewed and saved, and follows the condition", async ({ officer, page }) => {
  await openSoundPlan(officer);
  await pressShortcut(page, "Control+p");
  const preview = page.locator('canvas[data-page="1"]');
  const inked = (canvas) =>
    canvas
      .getContext("2d")
      .getImageData(0, 0, canvas.width, canvas.height)
      .data.filter((value) => value < 100).length;
  expect(await preview.evaluate(inked)).toBeGreaterThan(10_000);
  expect((await readPdf(await officer.download("Save PDF"))).text).toMatch(/WITHIN LIMITS: 3 stacks checked.*GM 1.5 m/);

  await officer.enter({ "Draught m": "-9" });
  const { text } = await readPdf(await officer.download("Save PDF"));
  expect(text).toContain('Draught is "-9". Enter a number from 5 to 10.9 m');
  expect(text).not.toMatch(/within limits/i);
  await officer.enter({ "Draught m": "9" });
  await officer.openExports();
  expect(String(await officer.download("Results as CSV"))).toContain("within limits");
});

test("a name that the report's font lacks is painted, in its place", async ({ officer, page }) => {
  await openSoundPlan(officer);
  await officer.enter({ Condition: "From 上海 to sea" });
  await pressShortcut(page, "F7");
  const bytes = await officer.download("Save PDF");
  const { text, pages } = await readPdf(bytes);
  expect(text).toContain("Summary: From to sea");
  expect([text.includes("□"), countPictures(bytes)]).toEqual([false, pages.length + 1]);
});

test("a long report shows its progress and can be cancelled", async ({ officer, page }) => {
  await officer.chooseShip("Demo Ultra");
  await officer.chooseReport("For survey");
  await expect(page.locator("progress[value]")).toBeVisible();
  await officer.click("Cancel");
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await expect(officer.button("Save PDF")).toBeDisabled();
  await officer.field("Bays").fill("2");
  expect((await readPdf(await officer.download("Save PDF"))).text).toContain("Full report, bay 02 only");
});

test("the browser's own print gives no result", async ({ officer }) => {
  expect((await readPdf(await officer.page.pdf())).text).toMatch(/^This is not a Stackfast report[^!]*\(F7\)\.$/);
});

test("F1 opens the manual at the screen's chapter, and a message links to its entry", async ({ officer, page }) => {
  await officer.click("Manual: Limit exceeded");
  await expect(page.locator("tr[aria-current]")).toContainText("Add lashings");
  await expect(page.locator("tr[aria-current]")).toBeInViewport();
  await pressShortcut(page, "F3");
  await pressShortcut(page, "F1");
  await expect(page.getByRole("heading", { name: "Conditions", level: 2 })).toBeInViewport();
  await officer.click("Print the manual…");
  expect((await readPdf(await officer.download("Save PDF"))).text).toContain("Stackfast operation manual");
});

test("reports are three choices, with the single kinds one step behind", async ({ officer, page }) => {
  await openSoundPlan(officer);
  await pressShortcut(page, "F7");
  await expect(page.getByRole("region", { name: "Kind of report" }).getByRole("button")).toHaveText([
    /^For departure/,
    /^For the lashing gang/,
    /^For survey/,
  ]);
  await officer.chooseReport("Bay report");
  expect((await readPdf(await officer.download("Save PDF"))).text).toContain("Bay report: ");
  await pressShortcut(page, "F2");
  await pressShortcut(page, "F7");
  await expect(officer.button(/^Bay report/)).toBeFocused();
});

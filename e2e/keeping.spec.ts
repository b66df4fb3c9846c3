import { expect, fillDisk, officerAt, pressShortcut, tamper, test } from "./app.ts";
import { openSoundPlan } from "./plans.ts";

test("reopen and work with the server stopped", async ({ officer, context, site }) => {
  await expect(officer.page.getByText("Ready offline")).toBeVisible();
  site.stop();
  await officer.page.close();
  const again = officerAt(await context.newPage());
  await again.page.goto(site.url);
  await expect(again.verdict).toHaveText("EXCEEDED 6 stacks");
  await openSoundPlan(again);
  await again.saved();
  await pressShortcut(again.page, "F7");
  await expect(again.page.getByText("Page 1 of")).toBeVisible();
  await pressShortcut(again.page, "F1");
  await expect(again.page.getByRole("heading", { name: "Reports", level: 2 })).toBeVisible();
});

test("a second tab follows the first", async ({ officer, context, site }) => {
  await officer.saved();
  const second = officerAt(await context.newPage());
  await second.page.goto(site.url);
  await expect(second.verdict).toHaveText("EXCEEDED 6 stacks");
  await officer.enter({ "GM m": "2.2" });
  await expect(second.field("GM m")).toHaveValue("2.2");
  await second.enter({ "Speed kn": "15" });
  await expect(officer.field("Speed kn")).toHaveValue("15");
});

test("two tabs never overwrite each other", async ({ officer, context, site }) => {
  await officer.saved();
  const second = officerAt(await context.newPage());
  await second.page.addInitScript(() => {
    BroadcastChannel.prototype.addEventListener = () => {};
  });
  await second.page.goto(site.url);
  await expect(second.verdict).toHaveText("EXCEEDED 6 stacks");
  await officer.enter({ "GM m": "2.2" });
  await officer.saved();
  await second.enter({ "Speed kn": "15" });
  await expect(second.page.getByRole("alert")).toContainText("changed in another tab");
  await expect(second.field("Condition")).toHaveValue("Departure Busan (copy)");
  await pressShortcut(second.page, "F3");
  await second.button("Open", second.page.getByRole("row", { name: /^Departure Busan 112E/ })).click();
  await expect(second.field("GM m")).toHaveValue("2.2");
  await expect(second.field("Speed kn")).toHaveValue("21");
});

test("a failed write is shown, spoils nothing, and can be tried again", async ({ officer, page }) => {
  await officer.saved();
  await fillDisk(page, "bodies");
  await officer.enter({ Condition: "Lost" });
  await expect(page.getByRole("alert")).toContainText("Changes are NOT saved: the disk is full");
  page.once("dialog", (dialog) => dialog.accept());
  await page.reload();
  await expect(officer.field("Condition")).toHaveValue("Departure Busan");
  await pressShortcut(page, "F3");
  await expect(page.getByRole("cell", { name: "Departure Busan (open)" })).toBeVisible();

  await fillDisk(page, "bodies");
  await officer.enter({ Condition: "Kept" });
  await expect(page.getByText("NOT SAVED", { exact: true })).toBeVisible();
  await page.evaluate("window.diskFull = false");
  await officer.click("Try again");
  await officer.saved();
  await page.reload();
  await expect(officer.field("Condition")).toHaveValue("Kept");
});

test("a corrupt record never stops the app from opening", async ({ officer, page }) => {
  await officer.saved();
  await tamper(page, "bodies", "(body) => body.slice(0, 500)");
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("A stored record is damaged");
  await expect(officer.verdict).toHaveText("EXCEEDED 6 stacks");
  await officer.saved();
  await tamper(page, "heads", "() => 17");
  await page.reload();
  await expect(officer.verdict).toHaveText("EXCEEDED 6 stacks");
  await pressShortcut(page, "F3");
  await expect(page.getByRole("button", { name: "Save what is left" })).toHaveCount(2);
});

test("duplicate, rename, delete with a way back, and save to a file", async ({ officer, page }) => {
  await pressShortcut(page, "F3");
  await officer.click("Duplicate");
  await expect(officer.field("Condition")).toHaveValue("Departure Busan (copy)");
  await pressShortcut(page, "F3");
  await expect(page.getByRole("row")).toHaveCount(3);
  await officer.click("Rename");
  await officer.field("Title").fill("Arrival");
  await officer.button("Rename", officer.dialog).click();
  await expect(page.getByRole("cell", { name: "Arrival (open)" })).toBeVisible();
  const file = await officer.download("Save to file");
  await officer.click("Delete");
  await expect(officer.field("Condition")).toHaveValue("Departure Busan");
  await officer.button("Bring back", page.getByRole("table", { name: "Deleted" })).click();
  await expect(page.getByRole("table", { name: "Deleted" })).toHaveCount(0);
  await officer.open("saved.json", file);
  await officer.click("Open as a new condition");
  await expect(officer.field("Condition")).toHaveValue("Arrival");
  await expect(officer.verdict).toHaveText("EXCEEDED 6 stacks");
});

test("it has what a browser needs to install it", async ({ officer, request, site }) => {
  const manifest = await (
    await request.get(new URL(await officer.page.locator("link[rel=manifest]").getAttribute("href"), site.url).href)
  ).json();
  expect(manifest).toMatchObject({ name: "Stackfast", display: "standalone", start_url: "./", scope: "./" });
  for (const { src } of manifest.icons)
    expect((await request.get(site.url + src)).headers()["content-type"]).toBe("image/png");
});

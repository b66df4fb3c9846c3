import { readPdf } from "../app/testing/read-pdf.ts";
import { expect, pressShortcut, test } from "./app.ts";
import { openSoundPlan } from "./plans.ts";

test.beforeEach(({ officer }) => openSoundPlan(officer));

test("edit, undo, redo and reload", async ({ officer, page }) => {
  await officer.find("TEST0000002");
  await officer.field("Weight t").fill("39");
  await officer.field("Size and type").fill("45G1");
  await officer.field("CSC racking kg").fill("1500");
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await expect(officer.field("Weight t")).toHaveValue("9");
  await expect(officer.field("CSC racking kg")).toHaveValue("");
  await expect(officer.verdict).toContainText("WITHIN LIMITS");
  await officer.click("Redo");
  await officer.saved();
  await page.reload();
  await officer.find("14-02-86");
  await expect(officer.field("Weight t")).toHaveValue("39");
});

test("move by dragging and by keyboard, swap, remove, add and fill", async ({ officer, page }) => {
  const title = (cell) => officer.cell(cell).locator("title");
  await officer.cell("13-2-86").dragTo(officer.cell("13-4-88"));
  await expect(title("13-4-82")).toContainText("TEST0000002");
  await page.keyboard.press("Control+ArrowRight");
  await expect(title("13-2-82")).toContainText("TEST0000002");
  await expect(title("13-4-82")).toContainText("TEST0000000");
  await page.keyboard.press("Control+x");
  await page.keyboard.press("PageDown");
  await page.keyboard.press("Control+v");
  await expect(title("17-2-82")).toContainText("TEST0000002");
  await expect(officer.verdict).toHaveText(/^NOT CHECKED 1 stack, \d requests open If not made: WITHIN LIMITS$/);
  await page.keyboard.press("Delete");
  await officer.click("Container");
  await officer.field("Weight t").fill("12");
  await officer.click("Fill bay's deck");
  await expect(page.getByText(/of 70 containers/)).toBeVisible();
  await officer.click("Select bay");
  await expect(officer.stack).toContainText("66 containers selected");
  await officer.field("Weight t").fill("4,5");
  await expect(title("17-9-92")).toContainText("4.5 t");
});

test("a move that cannot be is refused with the reason", async ({ officer, page }) => {
  await officer.cell("13-1-82").dragTo(officer.cell("13-0-82"));
  await expect(page.getByRole("alert")).toContainText("a 20' and a longer container cannot be swapped");
});

test("choose patterns, click rods, mark gear and copy a bay", async ({ officer, page }) => {
  const rods = page.locator(".bay-canvas :is(.rod, .rod-near)");
  await officer.cell("13-2-86").click();
  await officer.click("Lashing");
  await officer.field("Pattern").selectOption("short");
  await expect(rods).toHaveCount(6);
  await officer.click("Apply to bay");
  await expect(rods).toHaveCount(2);
  const possible = await officer.stack
    .locator(".rod-possible")
    .evaluateAll((paths) => paths.map((path) => path.getBoundingClientRect().toJSON()));
  const longest = possible.filter((box) => box.width > 20).sort((a, b) => b.height - a.height)[0];
  await page.mouse.click(longest.x + 0.1 * longest.width, longest.y + 0.1 * longest.height);
  await expect(rods).toHaveCount(3);
  await expect(officer.field("Pattern")).toHaveValue(" own");
  await officer.enterDamage({ "What, and where it is": "Eye: hatch or deck, starboard side (middle)" });
  await expect(page.locator(".bay-canvas .rod-missing")).toHaveCount(1);
  await expect(page.getByText("Gear is marked missing or derated")).toBeVisible();
  await officer.click("Copy bay…");
  await officer.field("To bays, like 18, 26-34").fill("18-22");
  await officer.click("Copy");
  await expect(page.getByText("Copied to 22 slots.")).toBeVisible();
  await pressShortcut(page, "F4");
  await expect(page.getByRole("row", { name: /^Long rod 1 480/ })).toBeVisible();
});

test("a confirmation's Undo goes at the next change, and refused input is never dropped without a word", async ({
  officer,
  page,
}) => {
  const undoButtons = page.getByRole("button", { name: "Undo", exact: true });
  await officer.cell("13-2-86").click();
  await page.keyboard.press("Delete");
  await expect(undoButtons).toHaveCount(2);
  await officer.enter({ "GM m": "1.6" });
  expect(await undoButtons.count()).toBe(1);

  await officer.find("TEST0000001");
  await officer.field("Weight t").fill("268");
  await expect(officer.verdict).toContainText("NO RESULT");
  await officer.cell("13-0-82").click();
  await expect(page.getByRole("alert")).toContainText('the earlier value still counts: Weight "268"');

  await officer.openExports();
  await officer.click("List of changes…");
  await officer.dialog.locator(".preview").waitFor();
  const saving = page.waitForEvent("download");
  await officer.button("Save PDF", officer.dialog).click();
  expect((await readPdf(await (await saving).path())).text).toMatch(/1 removed.*TEST0000002/);
});

test("a container added by hand has its ports and marks, down to the BAPLIE", async ({ officer, page }) => {
  await pressShortcut(page, "F3");
  await officer.enter({ "From port": "NLRTM" });
  await pressShortcut(page, "F2");
  await officer.find("14-04-82");
  await officer.enter({ "Weight t": "12", "Size and type": "45R1", "Port of discharge": "deham" });
  await officer.enter({ "Reefer at °C": "-18", "IMDG class": "12", "UN number": "1263" });
  await expect(officer.button("Add container")).toBeDisabled();
  await officer.enter({ "IMDG class": "3" });
  await officer.click("Add container");
  await expect(officer.stack).toContainText("NLRTM to DEHAM · -18 °C · IMDG 3");
  await expect(page.locator(".bay-canvas text", { hasText: /^RD$/ })).toBeVisible();
  await page.getByText("Ports, reefer and dangerous goods").click();
  await officer.enter({ "IMDG class": "3 / 8", "UN number": "1263 / 1789" });
  await officer.find("14-06-82");
  await expect(officer.field("IMDG class")).toHaveValue("");

  await officer.openExports();
  await officer.click("Stow as BAPLIE 2.2…");
  await officer.dialog.getByLabel("Date", { exact: true }).fill("2026-01-05");
  await officer.enter({ Recipient: "ECT" });
  expect(String(await officer.download("Save the BAPLIE"))).toMatch(
    /TMP\+2\+-0?18.*LOC\+9\+NLRTM.*LOC\+11\+DEHAM.*DGS\+IMD\+3\+1263.*DGS\+IMD\+8\+1789/s,
  );
});

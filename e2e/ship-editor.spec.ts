import { cells, EYE_TABLES, GEAR_TABLES, PATTERN_TABLES } from "../app/testing/pasted-tables.ts";
import { layoutFaults, readPdf } from "../app/testing/read-pdf.ts";
import { expect, pressShortcut, reloadAfterWrites, test } from "./app.ts";
import { setPassphrase, signInEditor } from "./packs.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const sheet = (page, title) => page.getByRole("region", { name: title, exact: true });
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

async function take(officer, text) {
  await officer.field("Cells copied from a spreadsheet").fill(text);
  await officer.click("Take it");
}

async function pasteTables(officer, part, tables) {
  await officer.click(part);
  for (const [title, text] of Object.entries(tables)) {
    await officer.button("Paste…", sheet(officer.page, title)).click();
    await take(officer, text);
    await expect(officer.dialog).toBeHidden();
  }
}

async function giveBays(officer, bays, bridge, pattern) {
  await officer.enter({ "In the bays": bays, "Reefer tiers": "82" });
  for (const end of ["fore", "aft"]) await officer.field(`Eyes, ${end} end`).selectOption({ label: bridge });
  await officer.field("Standard pattern").selectOption({ label: pattern });
  await officer.click("Apply");
}

async function startDraft(officer) {
  await officer.click("Ship editor");
  await officer.click("From a few dimensions…");
  await officer.enter({ "Rule length m": "230", "Breadth m": "32.2", Name: "North Star", "IMO number": "9000003" });
  await officer.enter({ "40' bays, if known": "6", "Rows on deck, if known": "7", "Tiers on deck, if known": "6" });
  await officer.click("Make a draft");
}

async function printed(officer, button) {
  await officer.click(button);
  await expect(officer.button("Save PDF")).toBeEnabled({ timeout: 30_000 });
  const bytes = await officer.download("Save PDF");
  // PDF
  const made = await readPdf(bytes);
  await officer.button("Close", officer.dialog).click();
  expect(layoutFaults(made)).toEqual([]);
  return made.text;
}

test("two kinds of bridge and six patterns are pasted, signed and printed, and a plan is checked on them", async ({
  officer,
  page,
}) => {
  test.slow();
  await startDraft(officer);
  await pasteTables(officer, "Gear", GEAR_TABLES);
  // SHOT gear
  await pasteTables(officer, "Eyes", EYE_TABLES);
  await officer.field("From the centre m").nth(7).focus();
  // SHOT eyes
  await pasteTables(officer, "Patterns", PATTERN_TABLES);
  await officer.button("Copy", sheet(page, "Lashing patterns")).click();
  await expect.poll(() => clipboard(page)).toContain("High cross with long rod\tB3\t5\tbottom\tRod 4700\toutboard");

  // The drawing follows the cursor, and marks a rod that would not fit.
  await officer.field("Rod").last().focus();
  await officer.field("Rod").last().selectOption({ label: "Rod 2400" });
  await expect(officer.field("Pattern drawn").locator(":checked")).toHaveText("High cross with long rod");
  await expect(page.locator(".sketch .rod-missing")).toHaveCount(2);
  await expect(page.getByText(/The rod is too short for 5.73 m on 8'6"/)).toBeVisible();
  // SHOT patterns
  await officer.click("Undo here");
  await expect(page.locator(".sketch .rod-missing")).toHaveCount(0);

  await officer.click("Bays");
  await officer.click("Values");
  await giveBays(officer, "2-10", "One-tier bridge", "Paired cross");
  await giveBays(officer, "14-22", "Two-tier bridge", "High paired cross");
  // SHOT values
  await officer.click("Overview");
  await expect(page.getByRole("row", { name: /14, 18, 22 Two-tier bridge High paired cross/ })).toBeVisible();
  // SHOT bays
  await officer.click("Assumptions");
  for (const box of await page.getByRole("checkbox").all()) await box.check();
  await officer.click("Tests");
  await expect(page.getByRole("region", { name: "Coverage" })).toContainText("Lashing patterns: 6 of 6 missing");
  // SHOT notests
  await officer.click("Add a suggested set");

  // Another program's results: a wrong one stops the signing, and either prints.
  await officer.enter({ "Name of the program": "Society's program" });
  await officer.click("Copy the points");
  await expect.poll(() => clipboard(page)).toContain("Stack\tPlace\tQuantity\tUnit\tValue\tLimit");
  const point = (await clipboard(page)).split(/\r?\n/).find((line) => line.includes("Racking"));
  const pasteResult = async (value) => {
    await officer.click("Paste results…");
    await take(officer, `Stack\tPlace\tQuantity\tUnit\tValue\n${point.trimEnd()}\t${value}`);
  };
  await pasteResult("999,5");
  const worst = page.getByRole("table", { name: /^The worst points/ });
  await expect(worst).toContainText("FAILED");
  // SHOT tests
  expect(await printed(officer, "Print the comparison…")).toMatch(/999\.500.*North Star.*COMPARISON FAILED: 1 of 1/);
  const computed = await worst.getByRole("cell").nth(4).textContent();
  await officer.click("Sign");
  await officer.click(/^The results of Society's program differ/);
  await officer.enter({ "Name of the program": "Society's program" });
  await pasteResult(Number(computed).toFixed(1));
  await expect(worst).not.toContainText("FAILED");

  await officer.click("Sign");
  const keyFile = await officer.download("Make a new key…");
  await officer.click("Done");
  const first = await signInEditor(officer, keyFile);
  expect(first.file.revision.number).toBe(0);
  expect(Object.keys(first.file.patterns)).toHaveLength(6);
  await expect(officer.button("Use this ship…")).toBeHidden();
  await reloadAfterWrites(page);
  await officer.click("Ship editor");
  await expect(officer.button("Install the signed ship data…")).toBeEnabled();

  // A change after signing is the next revision.
  await officer.click("Eyes");
  await officer.field("Platform heights m").last().fill("2.7 5.35");
  await officer.click("Sign");
  const second = await signInEditor(officer, keyFile);
  expect(second.file.revision).toMatchObject({ number: 1, previous: { number: 0 } });
  expect(second.name).not.toBe(first.name);
  await expect(page.getByText("Any change now starts revision 2")).toBeVisible();
  // SHOT signed
  const plan = await printed(officer, "Print the securing plan data…");
  expect(plan).toMatch(/Changes since revision 0.*Two-tier bridge\. Platforms: 2 Height m 5\.30 5\.35/);
  expect(plan).toMatch(
    /Lashing bridge: One-tier bridge.*Lashing bridge: Two-tier bridge.*B3 platform 2 0\.60 -1\.45 0\.10 5\.45/,
  );
  expect(plan).toContain("Twistlocks only None");
  expect(new Set(plan.match(/Pattern: [^.]+/g)).size).toBe(5);

  await officer.click("Install the signed ship data…");
  await officer.click("Install");
  await setPassphrase(officer);
  await officer.click("It matches: trust this key");
  await expect(page.locator(".standing")).toHaveText("Ship data signed by Test Society");
  await officer.open(
    "plan.txt",
    cells(`
      Position | Type | Weight | Temperature C
      140082 | 45R1 | 22000 | -18
      140084 | 45R1 | 16000 | -18
      140086 | 45R1 | 10000 | 4
      140088 | 45G1 | 5000 |`),
  );
  await officer.click("Update the open condition");
  await officer.enter({ "GM m": "1.2", "Draught m": "10", "Speed kn": "18" });
  await expect(officer.verdict).toContainText("WITHIN LIMITS 1 stack checked");
  await expect(page.getByText("Live reefer without a plug").first()).toBeVisible();
  // SHOT stow
  await pressShortcut(page, "F8");
  expect(await printed(officer, "Print the report…")).toMatch(
    /The ship's worst point, in \w+ GM.*worst point (in Low GM, )?against Society's program/,
  );
});

test("a paste that cannot be read names its cell and changes nothing, and cells paste into a table", async ({
  officer,
  page,
}) => {
  await startDraft(officer);
  await officer.click("Gear");
  const rods = sheet(page, "Rods");
  await officer.button("Paste…", rods).click();
  await take(officer, "Name;SWL kN\nShort rod;245\nLong rod;25 t");
  await expect(officer.dialog).toContainText('Row 3, column 2 (SWL kN): "25 t" is not a number in kN.');
  await expect(officer.field("Cells copied from a spreadsheet")).toHaveValue(/25 t/);
  // SHOT refusal
  await officer.click("Cancel");
  await expect(officer.button("Undo here")).toBeDisabled();

  await page.evaluate(() => navigator.clipboard.writeText("24,5\t230\r\n26\t250\r\n"));
  await rods.getByLabel("Diameter mm").first().press("ControlOrMeta+v");
  await expect(rods.getByLabel("Diameter mm").first()).toHaveValue("24.5");
  await expect(rods.getByLabel("SWL kN").last()).toHaveValue("250");
});

test("the editor names an eye's missing platform, and hatch covers that overlap stop the signing", async ({
  officer,
  page,
}) => {
  await startDraft(officer);
  await officer.click("Eyes");
  await officer.enter({ "Platform heights m": "2.7" });
  await officer.field("On platform").first().fill("2");
  await expect(page.getByText("the eye is on platform 2, but the bridge has only 1 platform").first()).toBeVisible();
  await officer.click("Undo here");
  await officer.click("Bays");
  await officer.click("Places");
  // SHOT places
  await pasteTables(officer, "Hatch covers", {
    "Hatch covers": "Port edge y m\tStarboard edge y m\tDepth m\n8.7\t-1.2\t0.5\n1.2\t-8.7\t0.5",
  });
  await expect(sheet(page, "Hatch covers")).toContainText("Overlaps hatch cover 1 by 2.4 m");
  // SHOT covers
  await officer.click("Sign");
  await expect(page.getByText("Correct the problems listed beside this.")).toBeVisible();
});

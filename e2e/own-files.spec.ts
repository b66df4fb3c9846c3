import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import writeXlsx from "write-excel-file/node";
import { MADE_UP_STAF } from "../ship-data/testing/made-up-staf.ts";
import { terminalFaults } from "../ship-data/testing/strict-terminal.ts";
import { expect, pressShortcut, reloadAfterWrites, test } from "./app.ts";
import { setPassphrase, signInEditor } from "./packs.ts";
import { openSoundPlan } from "./plans.ts";

/** Drops or pastes text on the window. */
function handOver(page, type, text) {
  return page.evaluate(
    ([kind, content]) => {
      const data = new DataTransfer();
      if (kind === "drop") data.items.add(new File([content], "dropped.csv"));
      else data.setData("text/plain", content);
      dispatchEvent(
        kind === "drop"
          ? new DragEvent(kind, { dataTransfer: data })
          : new ClipboardEvent(kind, { clipboardData: data }),
      );
    },
    [type, text],
  );
}

test("a dropped list with unknown headings is mapped once, and remembered", async ({ officer, page }) => {
  const list = "Plass;Kode;Vekt\n140282;40HC;20,5\n140284;40HC;9";
  await handOver(page, "drop", list);
  await expect(officer.dialog).toContainText("no column is known to hold the weight");
  await officer.field("Weight").selectOption("3 Vekt");
  await officer.click("Read the list");
  await expect(officer.dialog).toContainText("2 containers (2 × 40'), 30 t");
  await officer.click("Cancel");
  await expect(officer.verdict).toHaveText("EXCEEDED 6 stacks");
  await page.reload();
  await expect(officer.verdict).toHaveText("EXCEEDED 6 stacks");
  await handOver(page, "drop", list);
  await expect(officer.dialog).toContainText('Weight: "Vekt" in t');
});

test("a list's width and centre of gravity can be chosen, whatever their headings", async ({ officer, page }) => {
  await handOver(page, "drop", "Plass;Kode;Vekt;Bredde;Tyngdepunkt\n140282;40HC;20,5;2,5;1,9");
  await officer.field("Weight").selectOption("3 Vekt");
  await officer.dialog.getByText(/^Width, centre of gravity/).click();
  await officer.field("Width").selectOption("4 Bredde");
  await officer.field("Centre of gravity above the base").selectOption("5 Tyngdepunkt");
  await officer.click("Read the list");
  await officer.click("Open as a new condition");
  await expect(officer.verdict).toContainText("NO RESULT");
  const saving = page.waitForEvent("download");
  await pressShortcut(page, "Control+s");
  const saved = JSON.parse(readFileSync(await (await saving).path(), "utf8"));
  expect(saved.containers).toMatchObject([{ widthM: 2.5, cogHeightM: 1.9 }]);
});

test("pasted weights show their differences and keep the lashings, and the stow goes back out", async ({
  officer,
  page,
}) => {
  await openSoundPlan(officer);
  await officer.cell("13-2-86").click();
  await officer.click("Lashing");
  await officer.field("Pattern").selectOption("short-long");
  await handOver(page, "paste", "Container\tVGM\nTEST0000002\t11500\n");
  await officer.dialog.getByText("0 added, 0 removed, 0 moved, 1 changed").click();
  await expect(officer.dialog.getByRole("row", { name: /TEST0000002/ })).toContainText(
    "9 t, full14-02-86, 42G1, 11.5 t",
  );
  await officer.click("Update the open condition");
  await expect(officer.field("Pattern")).toHaveValue("short-long");
  await officer.openExports();
  await officer.click("Stow as BAPLIE 2.2…");
  await officer.click("Save the BAPLIE");
  await expect(officer.dialog.getByRole("alert")).toHaveText("BAPLIE requires the date.");
  await officer.enter({ Date: "2026-01-05", Recipient: "ECT" });
  const baplie = String(await officer.download("Save the BAPLIE"));
  expect(baplie).toMatch(/\+ECT\+.*DTM\+133:260105:101.*LOC\+147\+0140286::5'\r\nMEA\+VGM\+\+KGM:11500'/s);
  expect(terminalFaults(baplie)).toEqual([]);
  expect(String(await officer.download("Stow as CSV"))).toContain("14,2,86,TEST0000002,42G1,11500,11500");
});

test("a large workbook is read under the content security policy", async ({ officer }) => {
  const rows = Array.from({ length: 9000 }, () => [140_282, "45G1", 9000, randomBytes(60).toString("hex")]);
  await officer.open("list.xlsx", await writeXlsx([["Position", "Type", "Weight", "Remark"], ...rows]).toBuffer());
  await expect(officer.dialog).toContainText("9,000 containers");
});

test("from a profile to a checked stow of one's own ship", async ({ officer, page }) => {
  await officer.open("ship.txt", MADE_UP_STAF);
  await officer.enter({ "Rule length m": "120", "Breadth m": "20", "IMO number": "9000003" });
  await officer.click("Make a draft");
  await expect(page.getByText("The ship data are valid, with 14 open assumptions")).toBeVisible();
  await officer.enter({ "Block coefficient": "7" });
  await expect(page.locator(".value", { hasText: "Block coefficient" })).toContainText("must be at most");
  await expect(officer.button("Use this ship…")).toBeDisabled();
  await officer.enter({ "Block coefficient": "0,7" });

  await officer.click("Bays");
  await expect(page.locator(".editor-drawing .rod")).toHaveCount(8);
  await officer.click("Values");
  await officer.field("Standard pattern").selectOption("short");
  await officer.enter({ "40' stack limit t": "25" });
  await officer.click("Apply");
  await expect(page.locator(".editor-drawing .rod")).toHaveCount(4);
  await officer.click("Assumptions");
  await page.getByLabel(/^Block coefficient 0.68/).check();
  await officer.click("Tests");
  await officer.click("Add a suggested set");
  await reloadAfterWrites(page);
  await officer.click("Ship editor");
  await expect(page.getByText("13 open assumptions")).toBeVisible();
  expect(JSON.parse(await officer.download("Save to a file"))).toMatchObject({
    particulars: { blockCoefficient: 0.7 },
    testConditions: [{}, {}],
  });

  await officer.click("Use this ship…");
  await officer.click("Install");
  await setPassphrase(officer);
  await expect(page.locator(".standing")).toContainText("13 open assumptions");
  await handOver(page, "paste", "Position\tType\tWeight\n020182\t40HC\t26000");
  await officer.click("Update the open condition");
  await officer.enter({ "GM m": "1", "Draught m": "7", "Speed kn": "15" });
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");
});

test("a ship starts from a few dimensions, and every part of the editor opens", async ({ officer, page }) => {
  await officer.click("Ship editor");
  await officer.click("From a few dimensions…");
  await officer.enter({ "Rule length m": "280", "Breadth m": "40" });
  await officer.click("Make a draft");
  for (const [part, label] of [
    ["Gear", "SWL shear kN"],
    ["Eyes", "Platform heights m"],
    ["Patterns", "Tier"],
    ["JSON", "The ship data as JSON"],
  ]) {
    await officer.click(part);
    await expect(officer.field(label).first()).toBeVisible();
  }
  await officer.click("Gear");
  await officer.click("Remove rod Short rod");
  await expect(page.getByText('"short" is not among the rods').first()).toBeVisible();
  await officer.click("Undo here");
  await expect(page.getByText("The ship data are valid")).toBeVisible();
});

test("a ship is set up and signed in the app, and its secret key is stored nowhere", async ({ officer, page }) => {
  await officer.open("ship.txt", MADE_UP_STAF);
  await officer.enter({ "Rule length m": "120", "Breadth m": "20", Name: "North Star", "IMO number": "9000003" });
  await officer.click("Make a draft");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("North Star");
  await expect(officer.verdict).toBeHidden();

  await officer.field("Rule set").selectOption("approved-table");
  await officer.enter({
    "Share of aZ with aY": "0.5",
    "Draught from m": "6",
    "Draught to m": "6",
    "GM from m": "1",
    "GM to m": "1",
  });
  await officer.click("Add table");
  await officer.enter({ "For GM m": "1", "For draught m": "6" });
  for (const name of ["transverse", "longitudinal", "vertical"]) {
    await officer.click(`Paste ${name}…`);
    await officer.field("Cells copied from a spreadsheet").fill("\t0\t130\n60\t4,5\t4\n0\t3\t2,5");
    await officer.click("Take it");
  }
  await expect(page.getByText(/valid, with/)).toBeVisible();

  await officer.click("Eyes");
  const across = officer.field("From the centre m").first();
  await across.focus();
  const mark = await page.locator(".sketch .eye-chosen").boundingBox();
  const before = await across.inputValue();
  await page.mouse.click(mark.x + 2 * mark.width, mark.y + mark.height / 2);
  await expect(across).not.toHaveValue(before);
  await officer.click("Undo here");

  await officer.click("Sign");
  await officer.click(/^Confirm \d+ assumptions/);
  await officer.button("Show the field", page.locator(".assumption", { hasText: "Block coefficient" })).click();
  await expect(officer.field("Block coefficient")).toBeFocused();
  await officer.click("Assumptions");
  for (const box of await page.getByRole("checkbox").all()) await box.check();
  await officer.click("Tests");
  await officer.click("Add a suggested set");
  await officer.click("Sign");
  const keyFile = await officer.download("Make a new key…");
  const checksum = await officer.dialog.locator(".code").textContent();
  await officer.click("Done");
  const { file: pack } = await signInEditor(officer, keyFile);
  expect(pack.rule).toMatchObject({ xM: [0, 130], zM: [0, 60] });
  await officer.click("Install the signed ship data…");
  await officer.click("Install");
  await setPassphrase(officer);
  await expect(officer.dialog).toContainText(checksum);
  await officer.click("It matches: trust this key");
  await expect(page.locator(".standing")).toContainText("by Test Society");

  await pressShortcut(page, "F3");
  const stored = `${await officer.download("Save a backup")}${await page.evaluate(() => JSON.stringify(localStorage))}`;
  expect(stored).toContain(pack.seal.publicKey);
  expect(stored).not.toContain(JSON.parse(keyFile).key);
});

import { randomBytes } from "node:crypto";
import writeXlsx from "write-excel-file/node";
import { MADE_UP_STAF } from "../ship-data/testing/made-up-staf.ts";
import { expect, test } from "./app.ts";
import { setPassphrase } from "./packs.ts";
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
  await expect(officer.dialog).toContainText("no column is known to hold the gross mass");
  await officer.field("Gross mass").selectOption("3 Vekt");
  await officer.click("Read the list");
  await expect(officer.dialog).toContainText("2 containers (2 × 40'), 30 t");
  await officer.click("Cancel");
  await expect(officer.verdict).toHaveText("EXCEEDED 6 stacks");
  await page.reload();
  await expect(officer.verdict).toHaveText("EXCEEDED 6 stacks");
  await handOver(page, "drop", list);
  await expect(officer.dialog).toContainText('Gross mass: "Vekt" in t');
});

test("pasted masses show their differences and keep the lashings, and the stow goes back out", async ({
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
  await page.keyboard.press("F7");
  expect(String(await officer.download("Stow as BAPLIE 2.2"))).toContain("LOC+147+0140286::5'\r\nMEA+VGM++KGM:11500'");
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
  await expect(page.getByText("The pack is valid, with 12 open assumptions")).toBeVisible();
  await officer.enter({ "Block coefficient": "7" });
  await expect(page.locator(".value", { hasText: "Block coefficient" })).toContainText("Too big");
  await expect(officer.button("Use this ship…")).toBeDisabled();
  await officer.enter({ "Block coefficient": "0,7" });

  await officer.click("Bays");
  await expect(page.locator(".editor-drawing .rod")).toHaveCount(8);
  await officer.field("Standard pattern").selectOption("short");
  await officer.enter({ "40' stack limit t": "25" });
  await officer.click("Apply");
  await expect(page.locator(".editor-drawing .rod")).toHaveCount(4);
  await officer.click("Assumptions");
  await page.getByLabel(/^Block coefficient 0.68/).check();
  await officer.click("Tests");
  await officer.click("Add a suggested set");
  await page.reload();
  await officer.click("Ship editor");
  await expect(page.getByText("11 open assumptions")).toBeVisible();
  expect(JSON.parse(await officer.download("Save to a file"))).toMatchObject({
    particulars: { blockCoefficient: 0.7 },
    testConditions: [{}, {}],
  });

  await officer.click("Use this ship…");
  await officer.click("Install");
  await setPassphrase(officer);
  await expect(page.locator(".standing")).toContainText("11 open assumptions");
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
    ["Patterns", "Of tier, from 1"],
    ["JSON", "The pack as JSON"],
  ]) {
    await officer.click(part);
    await expect(officer.field(label).first()).toBeVisible();
  }
  await officer.click("Gear");
  await officer.click("Remove rod short");
  await expect(page.getByText('"short" is not in gear.rods').first()).toBeVisible();
  await officer.click("Undo here");
  await expect(page.getByText("The pack is valid")).toBeVisible();
});

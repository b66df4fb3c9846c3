import { strFromU8, unzipSync } from "fflate";
import { readPdf } from "../app/testing/read-pdf.ts";
import { ROTTERDAM } from "../ship-data/testing/voyage.ts";
import { expect, pressShortcut, test } from "./app.ts";
import { INPUTS } from "./plans.ts";
import { openRotterdam } from "./rotterdam.ts";

const UNCHANGED_AT_FELIXSTOWE = ROTTERDAM.replace("LOC+5+NLRTM", "LOC+5+GBFXT").replace("260301", "260303");

async function dischargeTheTopOfBay18(officer) {
  await officer.find("18-00-88");
  await officer.cell("17-0-88").click();
  await officer.page.keyboard.press("Delete");
  await expect(officer.verdict).toHaveText("WITHIN LIMITS 4 stacks, 1 request open If not made: EXCEEDED 1 stack");
}

test("a request goes to the planner, into the record, and is held against the next plan", async ({ officer, page }) => {
  await openRotterdam(officer);
  await dischargeTheTopOfBay18(officer);
  await officer.click(/^1 request open/);
  const [changes, plan, saved] = Object.values(unzipSync(await officer.download("Send to planner")));
  expect((await readPdf(changes)).text).toMatch(/RTMU0180088.*Discharge.*If not made: EXCEEDED/s);
  expect(strFromU8(plan)).toContain("RTMU0180086");
  expect(strFromU8(plan)).not.toContain("RTMU0180088");
  expect(JSON.parse(strFromU8(saved)).containers).toHaveLength(15);

  await pressShortcut(page, "F3");
  await officer.click("Sailed…");
  await expect(officer.dialog).toContainText(/As requestedWITHIN LIMITS.*If not madeEXCEEDED.*RTMU0180088/);
  await officer.enter({ "Officer's name": "Chief officer" });
  await officer.click("Sailed");
  await expect(page.getByRole("row", { name: /from NLRTM/ })).toContainText(
    "Sailed. WITHIN LIMITS: 4 stacks checked. 1 request open. If not made: EXCEEDED: 1 stack",
  );

  await officer.open("plan.edi", UNCHANGED_AT_FELIXSTOWE);
  await expect(officer.dialog).toContainText(/0 loaded.*1 earlier request: 1 not made/);
  await officer.click("Open as the next departure");
  await expect(officer.verdict).toContainText("NO RESULT");
  await officer.enter(INPUTS);
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");
  await officer.click("1 earlier request: 1 not made");
  await officer.click("Ask again");
  await officer.click(/^Seen done/);
  await officer.click("Close");
  await expect(officer.verdict).toHaveText("WITHIN LIMITS 4 stacks checked");
  await expect(officer.button("Since NLRTM: 1 discharged, 0 loaded, 0 restowed")).toBeVisible();
});

test("printed sheets that no longer hold are named, warn on sailing, and are replaced", async ({ officer, page }) => {
  await openRotterdam(officer);
  await pressShortcut(page, "F7");
  await officer.chooseReport("For the lashing gang");
  await officer.download("Save PDF");
  await pressShortcut(page, "F2");
  await dischargeTheTopOfBay18(officer);
  await officer.saved();
  await page.reload();
  const outdated = page.getByText("Outdated papers: Lashing plan bay 18.");
  await expect(outdated).toBeVisible();

  await pressShortcut(page, "F3");
  await officer.click("Sailed…");
  await expect(outdated).toBeVisible();
  await officer.click("Print only these…");
  const { text } = await readPdf(await officer.download("Save PDF"));
  expect([text.includes("Bay 18, "), text.includes("Bay 14, ")]).toEqual([true, false]);
  await officer.button("Close", officer.dialog).click();
  await expect(outdated).toBeHidden();

  // A change that is taken back leaves the sheets as good as they were.
  await officer.click("Cancel");
  await pressShortcut(page, "F2");
  await officer.find("18-00-86");
  await officer.cell("17-0-86").click();
  await page.keyboard.press("Delete");
  await expect(outdated).toBeVisible();
  await officer.click("Undo");
  await expect(outdated).toBeHidden();
});

import { readPdf } from "../app/testing/read-pdf.ts";
import { cellOf, movinsOf, vermasOf } from "../ship-data/testing/baplie.ts";
import { FELIXSTOWE, FELIXSTOWE_REVISED, ROTTERDAM, VALENCIA } from "../ship-data/testing/voyage.ts";
import { expect, pressShortcut, tamper, test } from "./app.ts";
import { INPUTS } from "./plans.ts";

async function openPlan(officer, plan, firstChoice) {
  await officer.open("plan.edi", plan);
  await expect(officer.dialog.locator(".actions button").first()).toHaveText(firstChoice);
  await officer.click(firstChoice);
}

async function startInRotterdam(officer) {
  await officer.chooseShip("Demo Feeder");
  await openPlan(officer, ROTTERDAM, "Open as a new condition");
  await expect(officer.verdict).toContainText("NO RESULT");
  await officer.enter(INPUTS);
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");
}

async function correctOne(officer) {
  await pressShortcut(officer.page, "F6");
  await officer.click("One at a time");
  await officer.click("Accept");
  await expect(officer.verdict).toContainText("WITHIN LIMITS");
}

async function sail(officer, reason) {
  await pressShortcut(officer.page, "F3");
  await officer.click("Sailed…");
  await officer.enter({ "Officer's name": "Chief officer" });
  if (reason) await officer.enter({ "Reason for sailing without a pass": reason });
  await officer.click("Sailed");
  await expect(officer.field("GM m")).toBeDisabled();
}

test("three ports in a row, with a revised plan, a reload and a damaged eye", async ({ officer, page }) => {
  await startInRotterdam(officer);
  await correctOne(officer);
  await sail(officer);

  await openPlan(officer, FELIXSTOWE, "Open as the next departure");
  await expect(officer.field("Condition")).toHaveValue("Voyage 11E from GBFXT");
  await expect(officer.verdict).toContainText("NO RESULT");
  await officer.enter({ "GM m": "1.5", "Draught m": "9.4" });
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");
  await officer.click("Since NLRTM: 8 discharged, 1 loaded, 0 restowed; 1 stack exceeded by lost shelter");
  await expect(officer.dialog).toContainText("bay 14 row 00 deck");
  await page.keyboard.press("Escape");
  await expect(page.locator("dialog")).toHaveCount(0);
  await correctOne(officer);

  await openPlan(officer, FELIXSTOWE_REVISED, "Update the open condition");
  await officer.find("22-00-84");
  await officer.enter({ "Weight t": "11" });
  await officer.saved();
  await page.reload();
  await expect(officer.verdict).toContainText("WITHIN LIMITS");
  await expect(officer.button(/^Since NLRTM: 8 discharged, 2 loaded/)).toBeVisible();
  await pressShortcut(page, "F7");
  await page.getByLabel(/^All departure papers/).check();
  expect((await readPdf(await officer.download("Save PDF"))).text).toMatch(
    /Since the plan was received: 0 added, 0 removed, 0 moved, 1 changed\. 2 slots.*Bay 14: 8 discharged.*Bay 22: 0 discharged, 2 loaded/s,
  );
  await sail(officer);

  await pressShortcut(page, "F4");
  await officer.enterDamage({
    Bay: "18",
    Row: "00 deck",
    "What, and where it is": "Eye: hatch or deck, starboard side (middle)",
    State: "25 % of its SWL is left",
  });
  await expect(page.getByRole("alert")).toContainText("The gear register has changed since");
  await expect(officer.verdict).toContainText("WITHIN LIMITS");

  // The plan finds its place from an earlier departure too.
  await pressShortcut(page, "F3");
  await officer.button("Open", page.getByRole("row", { name: /from NLRTM/ })).click();
  await expect(officer.field("Condition")).toHaveValue("Voyage 11E from NLRTM");
  await officer.open("plan.edi", VALENCIA);
  await expect(officer.dialog).toContainText('next departure after "Voyage 11E from GBFXT": 2 discharged');
  await expect(officer.button(/^Update/)).toBeHidden();
  await officer.click("Open as the next departure");
  await expect(officer.verdict).toContainText("NO RESULT");
  await officer.enter({ "GM m": "1.45", "Draught m": "9.2" });
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");
  await expect(officer.button(/^Bay 18 row 00 deck/)).toBeVisible();

  await pressShortcut(page, "F3");
  await expect(page.getByRole("region", { name: "Conditions" }).getByRole("row")).toContainText([
    /Port/,
    /ESVLC2026-03-081\.458EXCEEDED/,
    /GBFXT2026-03-031\.510Sailed\. WITHIN LIMITS/,
    /NLRTM2026-03-011\.516Sailed\. WITHIN LIMITS/,
    /EXCEEDED: \d stacks/,
  ]);
});

test("colour and select by port, preview a discharge, and check the leg and the waves", async ({ officer, page }) => {
  await startInRotterdam(officer);
  await page.locator("#find").fill("fxt");
  await page.keyboard.press("Enter");
  await expect(
    page.getByRole("status").filter({ hasText: "Selected 8 containers for GBFXT, in bay 14" }),
  ).toBeVisible();
  await expect(page.getByRole("list", { name: "Legend" })).toHaveText(/GBFXT.*ITGOA/);
  await expect(page.locator(".bay-canvas text", { hasText: "GBFXT" })).toHaveCount(8);

  await pressShortcut(page, "F3");
  await page.getByText("Ports: GBFXT, ITGOA").click();
  await officer.click("Discharge this port");
  await expect(officer.verdict).toHaveText("EXCEEDED 2 stacks");
  await officer.click("Back to the departure");
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");
  await correctOne(officer);

  await officer.click(/^Roll and GM limits/);
  await page.getByLabel("The period is the").selectOption("Peak period");
  await officer.enter({ "Wave period s": "11", "Waves from ° true": "300", "Timed roll period s": "40" });
  await expect(page.getByRole("region", { name: "Heavy rolling" })).toContainText(
    /GM may be wrong.*WITHIN 0\.6.*40\.0 s, timed/,
  );
  await expect(officer.verdict).toContainText("WITHIN LIMITS");

  await pressShortcut(page, "F3");
  await page.getByText("Ports: GBFXT, ITGOA").click();
  await officer.click("ITGOA earlier");
  await expect(page.getByText("Ports: ITGOA, GBFXT")).toBeVisible();
  await officer.enter({ "Arrival GM m": "4" });
  await expect(officer.verdict).toContainText("EXCEEDED");
  await pressShortcut(page, "F2");
  await officer.click(/^Bay 18 row 00 deck/);
  await expect(officer.stack).toContainText("on arrival");
});

test("the yearly test is kept, prints again, and is asked for before a year is up", async ({ officer, page }) => {
  await officer.chooseShip("Demo Feeder");
  await pressShortcut(page, "F8");
  const card = page.getByRole("region", { name: "Yearly test" });
  await expect(card).toContainText("have not been run by hand");
  await officer.click("Run the verification");
  await expect(card).toContainText("last run by hand");

  await page.clock.setFixedTime(Date.now() + 345 * 86_400_000);
  await page.reload();
  await officer.click("Go to Verification");
  await officer.click("Print again…");
  const { text } = await readPdf(await officer.download("Save PDF"));
  expect(text).toContain("VERIFICATION PASSED");
  expect(text).toContain(`Printed ${new Date().getFullYear()}`);
  await page.keyboard.press("Escape");
  await expect(page.locator("dialog")).toHaveCount(0);
  await officer.click("Run the verification");
  await expect(card.getByRole("button", { name: "Print again…" })).toHaveCount(2);
  await expect(officer.button("Go to Verification")).toBeHidden();
});

test("no port's GM reaches the next through a preview, and a sailed departure keeps its work list", async ({
  officer,
  page,
}) => {
  await startInRotterdam(officer);
  await pressShortcut(page, "F3");
  await page.getByText("Ports: GBFXT, ITGOA").click();
  await officer.click("Discharge this port");
  await officer.click("Work on a copy");
  await expect(officer.field("GM m")).toHaveValue("");
  await officer.enter(INPUTS);
  await expect(officer.button(/^Since NLRTM: 8 discharged/)).toBeVisible();
  await sail(officer, "Short leg");
  await officer.button("Open", page.getByRole("row", { name: /from NLRTM/ })).click();
  await expect(officer.field("GM m")).toBeEnabled();
  await officer.find("14-01-88");
  await officer.enter({ "Weight t": "6" });
  await officer.saved();
  await pressShortcut(page, "F3");
  await officer.button("Open", page.getByRole("row", { name: /^After discharge/ })).click();
  await expect(officer.button(/^Since NLRTM: 8 discharged/)).toBeVisible();
  await officer.saved();
  await page.reload();
  await expect(officer.button(/^Since NLRTM: 8 discharged/)).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
  // As where Stackfast 0.2, which kept no copy, has changed the one before.
  await tamper(page, "arrivals", '(body) => body.replace(/"massT":[0-9.]+/g, `"massT":5`)');
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("The departure before it has been changed since");
  await expect(officer.button(/^Since NLRTM/)).toBeHidden();
});

test("a MOVINS is checked before loading, is replaced by a second, and VERMAS weighs what it loads", async ({
  officer,
}) => {
  const loading = (...lines) => movinsOf(["HAN+LOA", ...lines.flatMap(cellOf)]).replace("NLRTM", "GBFXT");
  await startInRotterdam(officer);
  await correctOne(officer);
  await officer.open("movins.edi", loading("0220082 FIRST 42G1 9000"));
  await expect(officer.dialog).toContainText(
    /MOVINS\) for GBFXT: load 1\..*8 discharged, 1 loaded.*taken as discharged/,
  );
  await officer.click("Open as the next departure");
  await expect(officer.verdict).toContainText("NO RESULT");
  await officer.enter({ "GM m": "1.5", "Draught m": "9.4" });
  await expect(officer.verdict).toHaveText("EXCEEDED 1 stack");
  await officer.saved();

  await officer.open("movins.edi", loading("0220282 SECOND 42G1 9000"));
  await officer.click(/^The arrival condition/);
  await expect(officer.dialog).toContainText("1 added, 1 removed");
  await officer.click("Update the open condition");
  await officer.open("vermas.edi", vermasOf([["9", ["EQD+CN+SECOND", "MEA+AAE+VGM+KGM:26100"]]]));
  await officer.click("Update the open condition");
  await officer.find("22-02-82");
  await expect(officer.field("Weight t")).toHaveValue("26.1");
  await expect(officer.field("GM m")).toHaveValue("1.5");
});

test("a MOVINS that says it replaces the first needs no question, and its breakbulk goes onto two flats", async ({
  officer,
}) => {
  const loading = (...segments) => movinsOf(["HAN+LOA", ...segments.flat()]).replace("NLRTM", "GBFXT");
  const piece = (cell, ...measures) => [`LOC+147+${cell}::5`, ...measures, "EQD+BB+TRAFO1"];
  await startInRotterdam(officer);
  await officer.open("movins.edi", loading(cellOf("0220482 FIRST 42G1 9000")));
  await officer.click("Open as the next departure");
  await officer.enter({ "GM m": "1.5", "Draught m": "9.4" });
  await officer.saved();

  const replacement = loading(
    ["0220082 F1 42P3 5000", "0220182 F2 42P3 5000"].flatMap(cellOf),
    piece("0220084", "MEA+WT++KGM:42000", "DIM+1+CMT:900:480:350"),
    piece("0220184", "MEA+WT++KGM:0"),
  );
  await officer.open("movins.edi", replacement.replace("BGM++1+9", "BGM++1+5"));
  await expect(officer.dialog).toContainText("4 added, 1 removed");
  await officer.click("Update the open condition");
  await officer.page.getByRole("button", { name: "Add it to its flat rack" }).first().click();
  await expect(officer.field("Weight t")).toHaveValue("26");
  await expect(officer.page.getByText("The securing of breakbulk to its flat rack").first()).toBeVisible();
});

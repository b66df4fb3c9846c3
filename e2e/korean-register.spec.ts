import { expect, pressShortcut, test } from "./app.ts";

test("a KR ship sails its routes, shows KR's clauses, and gets a second opinion that changes nothing", async ({
  officer,
  page,
}) => {
  await officer.chooseShip("Demo Panamax");
  await expect(officer.verdict).toHaveText("EXCEEDED 4 stacks");
  const route = page.getByLabel("Sea area");
  await expect(route.locator("option")).toHaveText(["North Atlantic", "Asia–Europe", "Pacific", "Intra-Asia"]);
  await route.selectOption("intra-asia");
  await expect(page.getByRole("banner")).toContainText(/fr 0.828\s+fp 0.649\s+fh 0.865.*18.2°/);
  await officer.click(/^Calculation details/);
  await expect(officer.dialog).toContainText("Route: Intra-Asia [KR Pt 7 Annex 7-2, 8(1), Table 8]");

  // The key right after Escape must not be lost.
  await page.keyboard.press("Escape");
  await pressShortcut(page, "F8");
  await page.getByText(/^Second opinion/).click();
  await expect(page.getByText(/by Bureau Veritas.*not approved for this ship/)).toBeVisible();
  const first = page
    .getByRole("table", { name: /Greatest disagreement/ })
    .locator("tbody tr")
    .first();
  await expect(first).toContainText(/bay 62 row 06 deck1\d\d %.*86 %\*/);
  await expect(officer.verdict).toHaveText("EXCEEDED 4 stacks");
  await officer.button("Show", first).click();
  await expect(officer.stack).toContainText(/bay 62 row 06/i);
});

test("KR's opinion of external lashings waits for the gap correction", async ({ officer, page }) => {
  await officer.chooseShip("Demo Ultra");
  await pressShortcut(page, "F8");
  await page.getByText(/^Second opinion/).click();
  await expect(page.getByText(/KR gives no figures for \d+ stacks/)).toBeVisible();
  await officer.enter({ "KR's gap correction Ck": "0.5" });
  await expect(page.getByText(/the gap correction Ck 0.5/)).toBeVisible();
  await expect(page.getByText(/KR gives no figures/)).toBeHidden();
});

test("the editor puts a ship under KR, and offers routes only with their notation", async ({ officer, page }) => {
  await pressShortcut(page, "F3");
  await officer.click("Make one…");
  await officer.click(/dimensions/);
  await officer.enter({ "Rule length m": "210", "Breadth m": "30" });
  await officer.click("Make a draft");
  await page.getByLabel("Rule set").selectOption("kr-2025");
  await expect(officer.field("Length b.p. m")).toHaveValue("210");
  await expect(officer.field("Pacific")).toBeHidden();
  await officer.field("Notation").selectOption("LS(CL, RS)");
  const problem = page.getByText(/needs the routes of the Cargo Securing Manual/).first();
  await expect(problem).toBeVisible();
  await officer.field("Pacific").check();
  await expect(problem).toBeHidden();
});

test("a test condition that KR cannot calculate is named before signing", async ({ officer, page }) => {
  await officer.chooseShip("Demo Multipurpose");
  await officer.enter({ "GM m": "1" });
  await expect(officer.button("Undo")).toBeEnabled();
  await officer.click("Ship editor");
  // It would change the condition, which the editor hides.
  await expect(officer.button("Undo")).toBeDisabled();
  await officer.click("From Demo Multipurpose");
  await page.getByLabel("Rule set").selectOption("kr-2025");
  await officer.click("Sign");
  await officer.click(/^Remove or replace the test condition "Low GM"/);
  await expect(officer.button("Add a suggested set")).toBeVisible();
});

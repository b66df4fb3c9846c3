import { readPdf } from "../app/testing/read-pdf.ts";
import { expect, test } from "./app.ts";

test("a link comes off and goes on by a click, is marked as damaged, and is on the lashing plan", async ({
  officer,
}) => {
  await officer.chooseShip("Demo Multipurpose");
  await expect(officer.verdict).toHaveText("EXCEEDED 2 stacks");
  await officer.find("180188");
  await officer.button("Lashing", officer.stack).click();
  const drawn = officer.stack.locator(".lashing-drawing .link");
  const toPort = officer.stack.getByRole("checkbox", { name: /^Bridge fitting, top of 88 to row 02/ });
  await expect(drawn).toHaveCount(2);

  await drawn.first().click({ force: true });
  await expect(drawn).toHaveCount(1);
  await expect(toPort).not.toBeChecked();
  await toPort.click();
  await expect(drawn).toHaveCount(2);

  await officer.enterDamage({ "What, and where it is": "Link: port side of tier 88" });
  await expect(drawn).toHaveCount(1);
  await expect(officer.stack.getByRole("list", { name: "Fitted" })).toContainText("Link missing");

  await officer.chooseReport("For the lashing gang");
  const { text } = await readPdf(await officer.download("Save PDF"));
  expect(text).toMatch(
    /side of tier 88: Link missing.*Bay 10 hold.*buttress at top of 08.*athwartships: the port end/s,
  );
});

test("the ship editor has forms for links, hatch covers and the other ways to stow", async ({ officer, page }) => {
  await officer.chooseShip("Demo Multipurpose");
  await officer.click("Ship editor");
  await officer.click("From Demo Multipurpose");
  await officer.click("Gear");
  await expect(page.locator('tr[data-path="gear.links.buttress"]').getByLabel("Stiffness kN/mm")).toHaveValue("120");
  await officer.click("Patterns");
  await expect(page.getByRole("region", { name: "Links of the patterns" }).getByLabel("Tier").first()).toHaveValue(
    "top",
  );
  await officer.click("Bays");
  await page.getByLabel("Bay drawn").selectOption("14");
  await officer.click("Hatch covers");
  await expect(page.getByLabel("Load limit t").first()).toHaveValue("260");
  await officer.click("Values");
  await page.getByText("Other ways to stow").click();
  await officer.enter({ "In the bays": "14" });
  await page.getByLabel("Cell guides", { exact: true }).selectOption("yes");
  await officer.click("Apply");
  await expect(page.getByText(/cell guides on deck need "Top of guides z m"/).first()).toBeVisible();
});

test("the editor clears a value, and leads to a hatch cover whose limit would not be checked", async ({
  officer,
  page,
}) => {
  await officer.chooseShip("Demo Multipurpose");
  await officer.click("Ship editor");
  await officer.click("From Demo Multipurpose");
  await officer.click("Bays");
  await officer.click("Values");
  await page.getByText("Other ways to stow").click();
  await officer.enter({ "In the bays": "14" });
  await expect(officer.field("Bay drawn")).toHaveValue("14");
  await officer.enter({ "In the bays": "2" });
  await expect(officer.field("Line load limit kN/m")).toHaveAttribute("placeholder", "75");
  await officer.enter({ "Line load limit kN/m": "none" });
  await officer.click("Apply");
  await expect(officer.field("Line load limit kN/m")).toHaveAttribute("placeholder", "");

  await officer.click("Hatch covers");
  await officer.field("Covers of bay").selectOption("14");
  await officer.click("Copy to other bays…");
  await officer.enter({ "To the bays, like 2, 14-22": "18" });
  await officer.button("Copy", officer.dialog).click();
  await officer.field("Covers of bay").selectOption("18");
  await officer.field("Port edge y m").first().fill("-7.55");
  await expect(officer.button("Use this ship…")).toBeDisabled();
  await officer.field("Covers of bay").selectOption("2");
  await officer.click("Bay 18, deck, hatch cover 1, Port edge y m");
  await expect(officer.field("Port edge y m").first()).toBeFocused();
  await expect(officer.field("Port edge y m").first()).toHaveValue("-7.55");
});

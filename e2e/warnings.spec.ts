import { expect, pressShortcut, test } from "./app.ts";

const at = (row, tier, sizeType, massT, more) => ({ bay: 34, row, tier, number: "", sizeType, massT, ...more });
const flat = (row, portM) => at(row, 82, "42P1", 9, { overhang: { portM } });
const stow = (massT) => ({
  format: "stackfast-condition/1",
  title: "Warnings",
  gmM: 1.5,
  draughtM: 12,
  speedKn: 18,
  containers: [at(0, 2, "42G1", massT, { number: "ZZTU0000015", origin: "segment 12" }), flat(0, 0.2), flat(4, 0.5)],
});

test("a warning is acknowledged, folds away, survives a reload, and returns when its facts change", async ({
  officer,
  page,
}) => {
  await officer.open("stow.json", stow(39));
  await officer.click("Open as a new condition");
  const panel = page.getByRole("region", { name: "Warnings and errors" });
  const weight = panel.locator("details.finding-group", { hasText: "Weight does not suit" });
  await expect(weight).toContainText("has 39 t, above 36 t");
  await expect(weight).not.toContainText("segment 12");
  await officer.button("Show where in the file", weight).click();
  await expect(weight).toContainText("(segment 12)");

  await officer.button("Acknowledge", weight).click();
  await officer.click("Acknowledge all 2");
  await expect(panel.getByText("3 acknowledged warnings")).toBeVisible();
  await expect(weight).toBeHidden();
  await officer.saved();
  await page.reload();
  await panel.getByText("3 acknowledged warnings").click();
  await weight.locator("summary").click();
  await expect(weight).toContainText("Acknowledged on");

  await officer.find("34-00-02");
  await officer.stack.getByLabel(/^Weight/).fill("39.5");
  await expect(panel.getByText("2 acknowledged warnings")).toBeVisible();
  await expect(officer.button("Acknowledge", weight)).toBeVisible();
});

test("the header shows the roll angle that governs, with the condition's own roll radius", async ({
  officer,
  page,
}) => {
  const roll = async () => Number.parseFloat(await page.locator(".motions dd").first().innerText());
  const atDeparture = await roll();
  await pressShortcut(page, "F3");
  await officer.field("Arrival GM m").fill("3");
  await expect.poll(roll).toBeGreaterThan(atDeparture + 0.5);
  const onArrival = await roll();
  await officer.field("Roll radius m").fill("13.5");
  await expect.poll(roll).toBeGreaterThan(onArrival + 0.5);
  await pressShortcut(page, "F6");
  await page.getByText("Why a margin?").click();
  await expect(page.getByText(/the lowest from 86 %/)).toBeVisible();
});

test("a loading computer's figures are taken after a preview", async ({ officer }) => {
  await officer.open("stability.txt", "GM\t1.5\nDraught\t13.1\nTime\t2026-01-31 14:05\n");
  await expect(officer.dialog).toContainText(/corrected for free surfaces.*GM1\.8 m1\.5 m.*Speed21 knstays/);
  await expect(officer.field("GM m")).toHaveValue("1.8");
  await officer.click("Use these figures");
  await expect(officer.field("GM m")).toHaveValue("1.5");
  await expect(officer.field("Draught m")).toHaveValue("13.1");
});

import { expect, pressShortcut, test } from "./app.ts";

async function expectAll(place, texts) {
  for (const text of texts) await expect(place).toContainText(text);
}

test("the ship's particulars, gear and fittings are on screen with their units", async ({ officer, page }) => {
  await pressShortcut(page, "F4");
  await expectAll(page.getByRole("main"), [
    "supplements the ship's Cargo Securing Manual",
    /IMO number, call sign\s*0000002/,
    /Rule length, breadth, depth\s*316 m, 42.8 m/,
    "Bays and stack weight limits",
    /Turnbuckle.*245 kN/,
    /Needed.*In stock/,
  ]);
  await expect(officer.field("GM m")).toHaveValue("1.8");
});

test("a stack has its centre of gravity, accelerations, wind, corners and lashings", async ({ officer, page }) => {
  await expect(page.getByRole("banner")).toContainText(/Roll\s*[\d.]+°.*Pitch\s*[\d.]+°/);
  await expectAll(officer.stack, [/Weight\s*[\d.]+ t/, /[\d.]+ m/, "Accelerations in m/s²", "LC4-min"]);
  await officer.click("All figures…");
  await expectAll(officer.dialog, [
    "Containers and wind, top first",
    "Lower corners: vertical reaction (negative is tension) and displacement",
    /Length m.*Tension kN.*Limit kN/,
    /Racking, transverse.*door/,
    /Racking, transverse.*closed/,
  ]);
});

test("the sea areas are those of the ship's notation, and the choice changes the roll", async ({ officer, page }) => {
  const area = page.getByRole("combobox", { name: "Sea area" });
  await expect(area.getByRole("option")).toHaveText([/North Atlantic/, /Worldwide/]);
  const roll = async () => Number(/[\d.]+/.exec(await page.locator(".motions").innerText())[0]);
  const northAtlantic = await roll();
  await area.selectOption({ index: 1 });
  await expect.poll(roll).toBeCloseTo(0.85 * northAtlantic, 0);
  await officer.chooseShip("Demo Feeder");
  await expect(area.getByRole("option")).toHaveText([/North Atlantic/]);
});

test("the bay is drawn to scale, and no style of the page resizes a part of it", async ({ officer, page }) => {
  await expect(officer.cell("33-12-82")).toHaveAttribute("width", "2.438");
  const resized = await page
    .locator(".scene rect")
    .evaluateAll((shapes) =>
      shapes
        .filter((shape) =>
          ["width", "height"].some((size) => Math.abs(shape.getBBox()[size] - shape.getAttribute(size)) > 1e-3),
        )
        .map((shape) => shape.getAttribute("class")),
    );
  expect(resized).toEqual([]);
});

import { readFileSync } from "node:fs";
import { expect, officerAt, pressShortcut, test } from "./app.ts";
import { givePassphrase } from "./packs.ts";

const fixture = (name) => JSON.parse(readFileSync(`app/compatibility/fixtures/${name}`));

function fillDatabase({ name, version, stores }) {
  return new Promise((resolve) => {
    const request = indexedDB.open(name, version);
    request.onupgradeneeded = () => {
      for (const [storeName, records] of Object.entries(stores)) {
        const store = request.result.createObjectStore(storeName);
        if (version >= 2 && storeName === "heads")
          for (const field of ["order", "previous"]) store.createIndex(field, field);
        for (const [key, value] of records) store.put(value, key);
      }
    };
    request.onsuccess = () => resolve(request.result.close());
  });
}

test("the browser data of version 1 open whole", async ({ page, site }) => {
  await page.goto(`${site.url}icon.svg`);
  await page.evaluate(fillDatabase, fixture("browser-data-1.json"));
  await page.goto(site.url);
  const officer = officerAt(page);
  await page.getByLabel("Officer's PIN").fill("4711");
  await officer.click("Open");
  await expect(officer.field("Condition")).toHaveValue(fixture("condition-1.json").title);
  await expect(page.locator(".standing")).toContainText("Ship data signed by Test Society");
  await pressShortcut(page, "F3");
  const row = page.getByRole("row", { name: /Départ/ });
  const saving = page.waitForEvent("download");
  await officer.button("Save to file", row).click();
  expect(JSON.parse(readFileSync(await (await saving).path()))).toMatchObject(fixture("condition-1.json"));

  await officer.open("list.csv", "Plass;Kode;Vekt\n140282;40HC;20,5");
  await expect(officer.dialog).toContainText('Weight: "Vekt"');
  await officer.click("Cancel");
  await pressShortcut(page, "F8");
  await expect(page.getByRole("region", { name: "Log" })).toContainText(/is valid.*North Star/);
  await officer.click("Withdraw trust…");
  await givePassphrase(officer);
  await expect(page.locator(".standing")).toContainText("DRAFT");
  await officer.openEditor();
  await expect(page.getByText("The ship data are valid")).toBeVisible();
});

test("browser data with a voyage, a gear register and a yearly test open whole", async ({ page, site }) => {
  await page.goto(`${site.url}icon.svg`);
  await page.evaluate(fillDatabase, fixture("browser-data-1-voyage.json"));
  await page.goto(site.url);
  const officer = officerAt(page);
  await expect(officer.verdict).toHaveText("WITHIN LIMITS 3 stacks checked");
  await expect(officer.button("Since NLRTM: 8 discharged, 1 loaded, 0 restowed")).toBeVisible();
  await pressShortcut(page, "F3");
  await expect(page.getByRole("row", { name: /from NLRTM/ })).toContainText("Sailed. WITHIN LIMITS");
  await pressShortcut(page, "F4");
  await expect(page.getByRole("main")).toContainText("Bent");
  await pressShortcut(page, "F8");
  await expect(officer.button("Print again…")).toBeVisible();
  await expect(page.getByRole("region", { name: "Log" })).toContainText("is valid");
});

test("the browser data of version 2 open whole", async ({ page, site }) => {
  await page.goto(`${site.url}icon.svg`);
  await page.evaluate(fillDatabase, fixture("browser-data-2.json"));
  await page.goto(site.url);
  const officer = officerAt(page);
  await expect(officer.field("Condition")).toHaveValue("Voyage 11E from GBFXT (copy)");
  await pressShortcut(page, "F4");
  await expect(page.getByRole("table", { name: "Counted stock" })).toContainText(/Short rod\D*400/);
  await expect(officer.button("Repaired…")).toBeVisible();
  await pressShortcut(page, "F8");
  await expect(officer.button("Print again…")).toBeVisible();
  await expect(page.getByRole("region", { name: "Log" })).toContainText(/is valid.*ERASED/);
  await pressShortcut(page, "F3");
  await expect(page.getByRole("region", { name: "Backup" })).toContainText("Last backup: 2026-12-24");
  await officer.button("Open", page.getByRole("row", { name: /Sailed\./ })).click();
  await expect(page.getByText(/by Chief <officer>.*Short leg in calm weather/)).toBeVisible();
  await expect(officer.button(/^Since NLRTM: 8 discharged/)).toBeVisible();
});

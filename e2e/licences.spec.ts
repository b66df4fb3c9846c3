import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, officerAt, pressShortcut, test } from "./app.ts";

async function expectNotices(officer, built) {
  await pressShortcut(officer.page, "F1");
  await officer.click("Licences…");
  await expect(officer.dialog).toContainText("Bitstream Vera Fonts Copyright");
  expect(`${await officer.download("Save the licences")}`).toBe(built("licences.txt"));
  expect(`${await officer.download("Save the list of components (SBOM)")}`).toBe(built("sbom.cdx.json"));
}

test("the hosted app shows its licences and gives its SBOM, offline", async ({ officer, site }) => {
  await expect(officer.page.getByText("Ready offline")).toBeVisible();
  site.stop();
  await officer.page.reload();
  await expect(officer.verdict).toHaveText("EXCEEDED 6 stacks");
  await expectNotices(officer, (name) => readFileSync(`dist/app/${name}`, "utf8"));
});

test("the single file has both inside", async ({ page }) => {
  await page.goto(pathToFileURL("dist/stackfast.html").href);
  const officer = officerAt(page);
  await expect(officer.verdict).toHaveText("EXCEEDED 6 stacks");
  const html = readFileSync("dist/stackfast.html", "utf8");
  await expectNotices(officer, (name) => JSON.parse(html.split(`id="${name}">`).at(-1).split("</script>")[0]));
});

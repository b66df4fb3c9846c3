import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import sirv from "sirv";
import { releasedBuild } from "../../e2e/builds.ts";
import type { Defect } from "../../lashing-core/model/condition.ts";
import { startBrowser } from "../own-browser.ts";
import { type StoredData, storedData } from "./stored-data.ts";

const BUILD_FOLDER = "test-results/released-for-kills";
const ROD: Defect = { end: "aft", side: "port", eye: "outer", part: "rod", strength: 0.5 };
const EYE: Defect = { end: "fore", side: "starboard", eye: "outer", part: "eye", strength: 0.75 };

/** The marks of each condition. One stands in two conditions, and must come into the register once. */
const CONDITIONS: Record<string, Defect[]> = {
  Piraeus: [ROD],
  Genoa: [ROD, EYE],
  Valencia: [],
  Rotterdam: [{ ...EYE, end: "aft", strength: 0 }],
};
export const DIFFERENT_MARKS: number = 3;

const fixture = (name: string): string => readFileSync(`app/compatibility/fixtures/${name}`, "utf8");

async function workInReleasedVersion(page: Page): Promise<void> {
  const click = (name: string): Promise<void> => page.getByRole("button", { name, exact: true }).first().click();
  const open = async (content: string): Promise<void> => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), click("Open…")]);
    await chooser.setFiles({ name: "file.json", mimeType: "application/json", buffer: Buffer.from(content) });
  };
  await page.getByText("Ready offline").waitFor();
  await open(fixture("pack-1.json"));
  await click("Install");
  for (const label of ["New passphrase", "The same again"]) await page.getByLabel(label).fill("bow thruster");
  for (const name of ["Set passphrase", "I have written it down", "It matches: trust this key"]) await click(name);
  await page.locator(".standing", { hasText: "Ship data sealed by Test Society" }).waitFor();
  for (const [title, defects] of Object.entries(CONDITIONS)) {
    const lashings = [{ bay: 14, row: 2, pattern: "short-long", ...(defects.length > 0 && { defects }) }];
    await open(JSON.stringify({ ...JSON.parse(fixture("condition-1.json")), title, lashings }));
    await click("Open as a new condition");
    while ((await page.getByLabel("Condition", { exact: true }).inputValue()) !== title) await page.waitForTimeout(50);
    await page.locator('[data-save="saved"]').waitFor();
  }
}

/**
 * Fills a browser profile through the screens of version 0.1.0, and lets it fetch today's version, which then waits for the
 * next start. The host is gone afterwards, as it is at sea.
 */
export async function makeReleasedProfile(profile: string): Promise<{ url: string; before: StoredData }> {
  let files = sirv(releasedBuild(BUILD_FOLDER), { dev: true });
  const server = createServer((request, response) => files(request, response)).listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const { page, quit } = await startBrowser(profile);
  await page.goto(url);
  await workInReleasedVersion(page);
  files = sirv("dist/app", { dev: true });
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await page.getByRole("button", { name: "Later" }).click();
  const before = await storedData(page);
  await quit();
  server.close();
  rmSync(BUILD_FOLDER, { recursive: true });
  return { url, before };
}

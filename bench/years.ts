import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { MEGABYTE } from "../ship-data/files/limits.ts";
import { type OwnBrowser, startBrowser, startServer } from "./own-browser.ts";
import { byTurns, hardware, printFigures } from "./timing.ts";
import { fillAsReleased } from "./years/departures.ts";

// Years of departures: the first start after an update, a backup, its restore on another device, and the start afterwards.

const COUNT = Number(process.argv.find((word) => /^\d+$/.test(word)) ?? 1000);
const START_ROUNDS = 11;
const HEAP_LIMIT_MB = 500;
const PASSPHRASE = "sea anchor";
const RESULT = '[data-validity="current"] .bay-canvas .box';

const folder = mkdtempSync(join(tmpdir(), "stackfast-years-"));
const { url, server } = await startServer();
const figures: Record<string, number | string> = { hardware: hardware(), conditions: COUNT };

async function device(name: string): Promise<OwnBrowser> {
  const own = await startBrowser(join(folder, name), [`--js-flags=--max-old-space-size=${HEAP_LIMIT_MB}`]);
  own.page.setDefaultTimeout(1_800_000);
  return own;
}

/** The heap is that of the page with its buffers, garbage included, read five times a second. */
async function measure(name: string, page: Page, work: () => Promise<unknown>): Promise<void> {
  const session = await page.context().newCDPSession(page);
  let peak = 0;
  const timer = setInterval(async () => {
    const heap = await session.send("Runtime.getHeapUsage").catch(() => undefined);
    if (heap) peak = Math.max(peak, heap.usedSize + heap.backingStorageSize);
  }, 200);
  const start = performance.now();
  await work().finally(() => clearInterval(timer));
  figures[`${name} s`] = (performance.now() - start) / 1000;
  figures[`${name} heap MB`] = peak / MEGABYTE;
}

async function start(page: Page): Promise<void> {
  await page.goto(url);
  await page.locator(RESULT).first().waitFor();
}

/** Of the stored departures, read past the app. */
async function checksum(page: Page): Promise<string> {
  const each = await page.evaluate(async () => {
    const result = <Value>(request: IDBRequest<Value>): Promise<Value> =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const db = await result(indexedDB.open("stackfast"));
    const read = (store: string, key: IDBValidKey) => result(db.transaction(store).objectStore(store).get(key));
    const keys = await result(db.transaction("heads").objectStore("heads").getAllKeys(IDBKeyRange.bound("y", "z")));
    const sums: string[] = [];
    for (const key of keys) {
      const { sailed, previous, savedAt } = await read("heads", key);
      const sum = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(await read("bodies", key)));
      sums.push([key, sailed?.at, previous, savedAt, new Uint8Array(sum)].join());
    }
    db.close();
    return sums;
  });
  return `${each.length} ${createHash("sha256").update(each.join()).digest("hex")}`;
}

async function backUp({ page, browser }: OwnBrowser): Promise<string> {
  const session = await browser.newBrowserCDPSession();
  await session.send("Browser.setDownloadBehavior", {
    behavior: "allowAndName",
    downloadPath: folder,
    eventsEnabled: true,
  });
  const saved = new Promise<string>((resolve) =>
    session.on("Browser.downloadProgress", ({ state, guid }) => state === "completed" && resolve(join(folder, guid))),
  );
  await page.keyboard.press("F3");
  await page.getByRole("button", { name: "Save a backup" }).click();
  return saved;
}

async function restore(page: Page, path: string): Promise<void> {
  // Playwright would send the file's content over the connection, and refuses a large one.
  const session = await page.context().newCDPSession(page);
  await session.send("Page.enable");
  await session.send("Page.setInterceptFileChooserDialog", { enabled: true });
  session.once("Page.fileChooserOpened", ({ backendNodeId }) =>
    session.send("DOM.setFileInputFiles", { files: [path], backendNodeId }),
  );
  await page.getByRole("button", { name: "Open…" }).click();
  await page.getByRole("button", { name: "Restore", exact: true }).click();
  for (const label of ["New passphrase", "The same again"]) await page.getByLabel(label).fill(PASSPHRASE);
  await page.getByRole("button", { name: "Set passphrase" }).click();
  await page.getByRole("button", { name: "I have written it down" }).click();
  await page.getByText(/^Restored /).waitFor();
}

async function restoredDevice(name: string, count: number): Promise<OwnBrowser> {
  const timed = (what: string, page: Page, work: () => Promise<unknown>) =>
    count === COUNT ? measure(what, page, work) : work();
  const first = await device(`${name}-first`);
  await first.page.goto(`${url}icon.svg`);
  figures["one condition MB"] = (await fillAsReleased(first.page, count)) / MEGABYTE;
  await timed("updated start", first.page, () => start(first.page));
  let path = "";
  await timed("backup", first.page, async () => {
    path = await backUp(first);
  });
  figures["backup MB"] = statSync(path).size / MEGABYTE;
  const before = await checksum(first.page);
  await first.quit();
  figures["on disk MB"] = Number.parseInt(`${execFileSync("du", ["-sm", join(folder, `${name}-first`)])}`, 10);
  rmSync(join(folder, `${name}-first`), { recursive: true });

  const second = await device(name);
  await start(second.page);
  await timed("restore", second.page, () => restore(second.page, path));
  await timed("restored opening", second.page, async () => {
    await second.page.keyboard.press("F3");
    await second.page.getByRole("button", { name: /^Demo Ultra/ }).click();
    await second.page.getByRole("heading", { level: 1, name: "Demo Ultra" }).waitFor();
    await second.page.locator('[data-validity="current"] [data-save="saved"]').waitFor();
  });
  const after = await checksum(second.page);
  if (after !== before || !after.startsWith(`${count} `)) throw new Error(`stored ${before}, but restored ${after}`);
  await start(second.page);
  await second.page.goto("about:blank");
  return second;
}

try {
  const few = await restoredDevice("few", 10);
  const many = await restoredDevice("many", COUNT);
  const startOf =
    ({ page }: OwnBrowser) =>
    async () => {
      await start(page);
      await page.goto("about:blank");
    };
  const { firstMs, secondMs, ratio } = await byTurns(START_ROUNDS, startOf(few), startOf(many));
  printFigures({ ...figures, "start, ten ms": firstMs, "start, all ms": secondMs, "start, ratio": ratio });
  await Promise.all([few.quit(), many.quit()]);
} finally {
  server.kill();
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

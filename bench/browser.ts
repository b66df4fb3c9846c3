import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { builtCommit, rivalCommit } from "./built-commit.ts";
import { chooseShip, type OwnBrowser, stackfast, startBrowser, startServer } from "./own-browser.ts";
import { hardware, median, printFigures } from "./timing.ts";

// Times are taken inside the page, up to the frame after the one that shows the new verdict.

const PROBES = `
  window.painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  window.until = (find) => new Promise((done) => {
    const look = () => { const found = find(); if (found) { observer.disconnect(); done(found); } };
    const observer = new MutationObserver(look);
    observer.observe(document, { subtree: true, childList: true, attributes: true });
    look();
  });
  window.verdictShown = async () => {
    await until(() => document.querySelector('[data-validity="current"] .bay-canvas .box'));
    await painted();
  };
  window.started = verdictShown().then(() => performance.now());`;

const START_ROUNDS = 21;

const TIMED_EDIT = (massT: number): string => `(async () => {
  const input = document.querySelector(".container-form .numeric input");
  const start = performance.now();
  input.value = "${massT}";
  input.dispatchEvent(new Event("input", { bubbles: true }));
  await until(() => document.querySelector('[data-validity="in-flight"]'));
  await verdictShown();
  return performance.now() - start;
})()`;

/** From the drop, through pressing the preview's button as soon as it is there, to the verdict. */
const TIMED_DROP = `(async () => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([window.plan], "plan.edi"));
  const start = performance.now();
  dispatchEvent(new DragEvent("drop", { dataTransfer }));
  (await until(() => [...document.querySelectorAll("dialog button")].find((each) => each.textContent.startsWith("Update")))).click();
  await until(() => document.querySelector('[data-validity="in-flight"]'));
  await verdictShown();
  return performance.now() - start;
})()`;

/** Stops the whole browser for 3 ms of every 4. Its own throttle would leave the workers at full speed. */
function slowFourTimes(group: number): () => void {
  const script = `const cell = new Int32Array(new SharedArrayBuffer(4));
    for (;;) { process.kill(${group}, "SIGSTOP"); Atomics.wait(cell, 0, 0, 3); process.kill(${group}, "SIGCONT"); Atomics.wait(cell, 0, 0, 1); }`;
  const brake = spawn(process.execPath, ["-e", script], { stdio: "ignore" });
  return () => brake.kill();
}

async function medianOf(runs: number, page: Page, timed: (run: number) => Promise<number>): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    times.push(await timed(run));
    await page.locator('[data-save="saved"]').waitFor();
    await page.waitForTimeout(300);
  }
  return median(times);
}

async function measure(page: Page, plan: string, suffix: string): Promise<Record<string, number>> {
  const startMs = await medianOf(5, page, async () => {
    await page.reload();
    return page.evaluate<number>("started");
  });
  await page.getByRole("button", { name: "Container", exact: true }).click();
  const editMs = await medianOf(15, page, (run) => page.evaluate<number>(TIMED_EDIT(5 + run + suffix.length / 10)));
  await page.evaluate((text) => Object.assign(window, { plan: text }) && 0, plan);
  const dropMs = await medianOf(5, page, () => page.evaluate<number>(TIMED_DROP));
  await page.keyboard.press("F7");
  const summaryMs = await medianOf(1, page, () =>
    page.evaluate<number>(`(async () => {
    const start = performance.now();
    await until(() => document.querySelector(".preview"));
    return performance.now() - start;
  })()`),
  );
  return {
    [`offlineStart${suffix}Ms`]: startMs,
    [`editToRepaint${suffix}Ms`]: editMs,
    [`dropToVerdict${suffix}Ms`]: dropMs,
    [`summaryReport${suffix}Ms`]: summaryMs,
  };
}

/** A browser with the app of a folder installed, and Demo Ultra open. The server is gone, so every start is offline. */
async function offlineApp(built: string, profile: string): Promise<OwnBrowser> {
  const { url, server } = await startServer(built);
  const own = await startBrowser(profile);
  own.page.setDefaultTimeout(120_000);
  await own.page.addInitScript(PROBES);
  await own.page.goto(url);
  await own.page.getByText("Ready offline").waitFor();
  await chooseShip(own.page, "Demo Ultra");
  server.kill();
  return own;
}

/** Each starts from a blank page, so that neither works while the other is timed. */
async function startsByTurns(theirs: Page, ours: Page): Promise<Record<string, number>> {
  const apps = [theirs, ours].map((page) => ({ page, url: page.url(), timesMs: [] as number[] }));
  for (const { page } of apps) await page.goto("about:blank");
  for (let round = 0; round < START_ROUNDS; round++)
    for (const { page, url, timesMs } of apps) {
      await page.goto(url);
      timesMs.push(await page.evaluate<number>("started"));
      await page.goto("about:blank");
      await page.waitForTimeout(500);
    }
  const [theirMs, ourMs] = apps.map(({ timesMs }) => timesMs);
  return {
    theirOfflineStartMs: median(theirMs),
    offlineStartMs: median(ourMs),
    offlineStartRatio: median(ourMs.map((ms, round) => ms / theirMs[round])),
  };
}

async function allFigures({ page, group }: OwnBrowser, folder: string): Promise<Record<string, number>> {
  stackfast("demo", "demo-ultra", "--out", join(folder, "stow.json"));
  stackfast("export", join(folder, "stow.json"), "--to", "baplie", "--out", join(folder, "plan.edi"));
  const plan = readFileSync(join(folder, "plan.edi"), "utf8");
  const fullSpeed = await measure(page, plan, "");
  const release = slowFourTimes(group);
  return { ...fullSpeed, ...(await measure(page, plan, "Slowed").finally(release)) };
}

const folder = mkdtempSync(join(tmpdir(), "stackfast-bench-"));
const rival = rivalCommit();
const theirs = rival ? await offlineApp(builtCommit(rival), join(folder, "theirs")) : undefined;
const ours = await offlineApp(".", join(folder, "ours"));
const figures = theirs ? await startsByTurns(theirs.page, ours.page) : await allFigures(ours, folder);
printFigures({ hardware: `${hardware()}, Chromium ${ours.browser.version()}`, ...figures });
await Promise.all([ours.kill(), theirs?.kill()]);
rmSync(folder, { recursive: true, maxRetries: 5 });

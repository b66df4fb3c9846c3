import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { type Browser, chromium, type Page } from "@playwright/test";
import { browserOptions } from "../e2e/browser.ts";

const CLI = "dist/node/stackfast.js";
const QUIET = [
  "--headless",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--window-size=1366,768",
];

export interface OwnBrowser {
  browser: Browser;
  page: Page;
  /** Of all its processes. */
  group: number;
  kill: () => Promise<void>;
  /** As a user does, so that it writes everything out. */
  quit: () => Promise<void>;
}

async function firstMatch(stream: NodeJS.ReadableStream, pattern: RegExp): Promise<string> {
  for (let text = ""; ; ) {
    text += (await once(stream, "data"))[0];
    const [found] = pattern.exec(text) ?? [];
    if (found) return found.trim();
  }
}

export function stackfast(...args: string[]): void {
  execFileSync(process.execPath, [CLI, ...args]);
}

/** Serves the app that is built in a folder. */
export async function startServer(folder: string = "."): Promise<{ url: string; server: ChildProcess }> {
  const server = spawn(process.execPath, [join(folder, CLI), "serve", "--port", "0"]);
  process.on("exit", () => server.kill());
  return { url: await firstMatch(server.stdout, /http:\S+ /), server };
}

/** A browser in a process group of its own, so that all of it can be killed or slowed. Needs a POSIX system. */
export async function startBrowser(profile: string, flags: readonly string[] = []): Promise<OwnBrowser> {
  const { executablePath, env, args } = await browserOptions();
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const child = spawn(
    executablePath,
    [...args, ...flags, ...QUIET, ...asRoot, "--remote-debugging-port=0", `--user-data-dir=${profile}`, "about:blank"],
    { env, detached: true },
  );
  const group = -(child.pid ?? Number.NaN);
  const killGroup = (): boolean => process.kill(group, "SIGKILL");
  process.on("exit", killGroup);
  const browser = await chromium.connectOverCDP(await firstMatch(child.stderr, /ws:\S+\s/));
  child.stderr.resume();
  const page = await browser.contexts()[0].newPage();
  await page.setViewportSize({ width: 1366, height: 768 });
  const kill = async (): Promise<void> => {
    process.off("exit", killGroup);
    killGroup();
    await once(child, "exit");
  };
  const quit = async (): Promise<void> => {
    process.off("exit", killGroup);
    const session = await browser.newBrowserCDPSession();
    // It may be gone before it answers.
    await Promise.all([once(child, "exit"), session.send("Browser.close").catch(() => {})]);
  };
  return { browser, page, group, kill, quit };
}

export async function chooseShip(page: Page, name: string): Promise<void> {
  await page.getByRole("button", { name: /^Conditions/ }).click();
  await page.getByRole("button", { name: new RegExp(`^${name}`) }).click();
  await page.getByRole("heading", { level: 1, name }).waitFor();
  await page.getByRole("button", { name: /^Stow/ }).click();
  await page.locator('[data-save="saved"]').waitFor();
}

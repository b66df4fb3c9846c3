import { once } from "node:events";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { test as base, expect } from "@playwright/test";
import sirv from "sirv";

export { expect };

/** The built app under a sub-path of a plain static host of its own. */
async function host(folder) {
  const deploy = (build) => {
    rmSync(`${folder}/fleet/stackfast`, { recursive: true, force: true });
    cpSync(build, `${folder}/fleet/stackfast`, { recursive: true });
  };
  deploy("dist/app");
  const server = createServer(sirv(folder, { dev: true })).listen(0, "127.0.0.1");
  await once(server, "listening");
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return {
    url: `http://127.0.0.1:${server.address().port}/fleet/stackfast/`,
    deploy,
    stop,
  };
}

/** Chromium logs nothing when a forbidden call is caught, but it keeps a report. */
export function logPolicyBreaches() {
  const log = ({ body }) =>
    console.error(`Content Security Policy: ${body.effectiveDirective} forbids ${body.blockedURL}`);
  new ReportingObserver((reports) => reports.forEach(log), { types: ["csp-violation"], buffered: true }).observe();
}

/** The app ignores its shortcuts while a dialog is open, and a dialog may close a moment after its work is done. */
export async function pressShortcut(page, key) {
  await expect(page.locator("dialog[open]")).toHaveCount(0);
  await page.keyboard.press(key);
}

/** Opens the fold that a control lies in, if it is closed. */
async function reveal(control) {
  await control.waitFor({ state: "attached" });
  if (!(await control.isVisible())) await control.locator("xpath=ancestor::details[1]/summary").click();
}

/** What an officer does and sees in one tab. */
export function officerAt(page) {
  const button = (name, within = page) => within.getByRole("button", { name, exact: typeof name === "string" }).first();
  const officer = {
    page,
    button,
    // The released version, which the tests of updates open, has the earlier word.
    verdict: page.getByLabel(/^(Result|Verdict)$/),
    stack: page.getByRole("region", { name: "Selected stack" }),
    dialog: page.getByRole("dialog").last(),
    field: (label) => page.getByLabel(label, { exact: true }),
    click: (name) => button(name).click(),
    cell: (name) => page.locator(`.bay-canvas [data-cell="${name}"]:not([class^=grade])`),
    saved: () => expect(page.locator("[data-save]")).toHaveText("Saved"),
    async open(name, content) {
      const chooser = page.waitForEvent("filechooser");
      await officer.click("Open…");
      await (await chooser).setFiles({
        name,
        mimeType: "application/octet-stream",
        buffer: Buffer.from(content.constructor === Object ? JSON.stringify(content) : content),
      });
    },
    async enter(values) {
      for (const [label, value] of Object.entries(values)) await officer.field(label).fill(value);
    },
    async chooseShip(name) {
      await pressShortcut(page, "F3");
      const choice = page.getByRole("region", { name: "Ships" }).getByRole("button", {
        name: new RegExp(`^${name}`),
        includeHidden: true,
      });
      await reveal(choice.first());
      await choice.first().click();
      await expect(page.getByRole("heading", { level: 1 })).toContainText(name);
      await pressShortcut(page, "F2");
    },
    /** By the start of its name: one of the three purposes, or a single report. */
    async chooseReport(name) {
      await pressShortcut(page, "F7");
      const choice = page.locator(".choice-list button", { hasText: new RegExp(`^${name}`) });
      await reveal(choice);
      await choice.click();
    },
    async openExports() {
      await pressShortcut(page, "F7");
      await reveal(page.locator("button", { hasText: "Results as CSV" }));
    },
    /** By the list of ships, since its tab goes once a ship is installed. */
    async openEditor() {
      await pressShortcut(page, "F3");
      const way = page.locator("button", { hasText: /^(Make one…|Open the ship editor)$/ });
      await reveal(way);
      await way.click();
    },
    async download(name) {
      const saving = page.waitForEvent("download");
      await officer.click(name);
      return readFileSync(await (await saving).path());
    },
    /** At the selected slot, unless `choices` name another. */
    async enterDamage(choices) {
      await officer.click("Enter damage…");
      for (const [label, choice] of Object.entries(choices))
        await officer.dialog.getByLabel(label, { exact: true }).selectOption({ label: choice });
      await officer.click("Enter in the register");
      await expect(officer.dialog).toBeHidden();
    },
    /** Picks a container by its position, and opens its form. */
    async find(position) {
      await page.locator("#find").fill(position);
      await page.keyboard.press("Enter");
      await button("Container", officer.stack).click();
    },
  };
  return officer;
}

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  site: async ({}, use, info) => {
    const site = await host(info.outputPath("site"));
    await use(site);
    site.stop();
  },
  /** Every test also proves that nothing breaks the content security policy, throws, or leaves the host. */
  officer: async ({ page, context, site }, use) => {
    const troubles = [];
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on(
      "console",
      (message) => message.text().includes("Content Security Policy") && troubles.push(message.text()),
    );
    context.on(
      "request",
      (request) =>
        !request.url().startsWith(site.url) && !request.url().startsWith("blob:") && troubles.push(request.url()),
    );
    await page.addInitScript(logPolicyBreaches);
    await page.goto(site.url);
    const officer = officerAt(page);
    await expect(officer.verdict).toHaveText("EXCEEDED 6 stacks");
    await use(officer);
    expect(troubles).toEqual([]);
  },
});

/** Runs `change` on every record of a store, behind the app's back. */
export function tamper(page, store, change) {
  return page.evaluate(`new Promise((resolve) => {
    indexedDB.open("stackfast").onsuccess = ({ target: { result: db } }) => {
      const transaction = db.transaction("${store}", "readwrite");
      transaction.objectStore("${store}").openCursor().onsuccess = ({ target: { result: cursor } }) => {
        if (cursor) { cursor.update((${change})(cursor.value)); cursor.continue(); }
      };
      transaction.oncomplete = () => { db.close(); resolve(); };
    };
  })`);
}

/** Reloads once the writes that have begun are on disk. A read waits its turn behind them. */
export async function reloadAfterWrites(page) {
  await page.evaluate(`new Promise((resolve) => {
    indexedDB.open("stackfast").onsuccess = ({ target: { result: db } }) => {
      db.transaction("settings").objectStore("settings").count().onsuccess = () => resolve(db.close());
    };
  })`);
  await page.reload();
}

/** The database as the fixtures of browser data have it. */
export function everyRecord(page) {
  return page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const db = await result(indexedDB.open("stackfast"));
    const stores = {};
    for (const name of db.objectStoreNames) {
      const store = db.transaction(name).objectStore(name);
      const [keys, values] = await Promise.all([result(store.getAllKeys()), result(store.getAll())]);
      stores[name] = keys.map((key, index) => [key, values[index]]);
    }
    db.close();
    return { name: db.name, version: db.version, stores };
  });
}

/** Every write fails as on a full disk, or only those to one store. Gives the function that frees the disk. */
export async function fillDisk(page, store = true) {
  await page.evaluate((full) => {
    if (!("diskFull" in window))
      for (const method of ["put", "add"]) {
        const write = IDBObjectStore.prototype[method];
        IDBObjectStore.prototype[method] = function (...args) {
          if (window.diskFull === true || window.diskFull === this.name)
            throw new DOMException("", "QuotaExceededError");
          return write.apply(this, args);
        };
      }
    window.diskFull = full;
  }, store);
  return () => page.evaluate("window.diskFull = false");
}

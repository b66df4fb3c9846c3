import { pathToFileURL } from "node:url";
import { test as base, expect } from "./app.ts";
import { firefoxPath, startFirefox } from "./firefox.ts";

/** For each step. Firefox starts slowly on a busy machine. */
const PATIENCE_MS = 90_000;

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  tab: async ({}, use, info) => {
    const firefox = await startFirefox(info.outputPath("profile"), PATIENCE_MS);
    try {
      const tab = await firefox.newPage();
      tab.setDefaultTimeout(PATIENCE_MS);
      const troubles = [];
      tab.on("pageerror", (error) => troubles.push(error.message));
      tab.on("console", (message) => message.type() === "error" && troubles.push(message.text()));
      await tab.evaluateOnNewDocument(() =>
        addEventListener("securitypolicyviolation", (event) =>
          console.error(`${event.violatedDirective} forbids ${event.blockedURI}`),
        ),
      );
      await use(tab);
      expect(troubles).toEqual([]);
    } finally {
      await firefox.close();
    }
  },
});

test.skip(!firefoxPath, "Firefox is not installed");
test.describe.configure({ mode: "default", timeout: 5 * PATIENCE_MS });

function shows(tab, selector, text) {
  const texts = () => tab.$$eval(selector, (all) => all.map((each) => each.value ?? each.textContent).join("\n"));
  return expect.poll(texts, { timeout: PATIENCE_MS }).toContain(text);
}

/** Uses storage, and the workers that check and that print. */
async function checkEditAndPrint(tab) {
  await shows(tab, '[aria-label="Result"]', "EXCEEDED 6 stacks");
  await shows(tab, "#root", "Ready offline");
  await shows(tab, "[data-save]", "Saved");
  await tab.locator(".inputs input").fill("In Firefox");
  await tab.locator("button::-p-text(Reports)").click();
  await tab.waitForSelector('canvas[data-page="1"]');
  await shows(tab, "[data-save]", "Saved");
}

async function expectKept(tab) {
  await tab.reload();
  await shows(tab, '[aria-label="Result"]', "EXCEEDED 6 stacks");
  await shows(tab, ".inputs input", "In Firefox");
}

test("in Firefox the hosted app checks, prints and opens again offline", async ({ tab, site }) => {
  await tab.goto(site.url);
  await checkEditAndPrint(tab);
  site.stop();
  await expectKept(tab);
});

test("in Firefox the single file checks, prints and keeps its data", async ({ tab }) => {
  await tab.goto(pathToFileURL("dist/stackfast.html").href);
  await checkEditAndPrint(tab);
  await expectKept(tab);
});

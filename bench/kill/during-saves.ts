import { setTimeout } from "node:timers/promises";
import { seededRandom } from "../../ship-data/demo/made-up.ts";
import { startBrowser, startServer } from "../own-browser.ts";

// Edits without pause, kills the browser at a random moment of a write, and opens it again. Whatever the app had called saved
// must still be there, whole.

const LONGEST_WRITE_MS = 15;
const WHOLE_STOW = "4,362 of 4,362 containers calculated";

/** Counts upwards in the title, and tells when a write begins, and each number that the screen says is saved. */
const KEEP_EDITING = (from: number): string => `void (async () => {
  const title = document.querySelector(".inputs input");
  const state = () => document.querySelector("[data-save]").dataset.save;
  const pause = () => new Promise((done) => setTimeout(done));
  const { transaction } = IDBDatabase.prototype;
  IDBDatabase.prototype.transaction = function (...args) {
    if (args[1] === "readwrite") console.info("writing");
    return transaction.apply(this, args);
  };
  for (let count = ${from}; ; count++) {
    title.value = count;
    title.dispatchEvent(new Event("input", { bubbles: true }));
    do await pause(); while (state() !== "saved");
    console.info("saved " + count);
  }
})()`;

export async function killDuringSaves(kills: number, profile: string): Promise<Record<string, number | string>> {
  const { url, server } = await startServer();
  const random = seededRandom(4625);
  const counts = { saved: 0, isWriting: false };
  let killsInSave = 0;

  for (let done = 0; ; done++) {
    const { page, kill } = await startBrowser(profile);
    await page.goto(url);
    await page.getByText(WHOLE_STOW).waitFor();
    await page.locator('[data-save="saved"]').waitFor();
    const found = Number(await page.getByLabel("Condition", { exact: true }).inputValue()) || 0;
    const troubles = await page.getByRole("alert").allTextContents();
    if (found < counts.saved || troubles.length > 0)
      throw new Error(`after kill ${done}, edit ${counts.saved} had been saved and ${found} was found. ${troubles}`);
    if (done === kills) {
      await kill();
      break;
    }
    page.on("console", (message) => {
      const [what, count] = message.text().split(" ");
      if (what === "saved") counts.saved = Number(count);
      counts.isWriting = what === "writing";
    });
    const firstSave = page.waitForEvent("console", (message) => message.text().startsWith("saved"));
    await page.evaluate(KEEP_EDITING(found + 1));
    await firstSave;
    await page.waitForTimeout(400 * random());
    await page.waitForEvent("console", (message) => message.text() === "writing");
    await setTimeout(LONGEST_WRITE_MS * random());
    await kill();
    if (counts.isWriting) killsInSave++;
  }
  server.kill();
  return { killsWhileEditing: kills, killsDuringASave: killsInSave, editsSaved: `${counts.saved}`, savedEditsLost: 0 };
}

import { deepStrictEqual, equal } from "node:assert";
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import type { Page } from "@playwright/test";
import { registerRecordSchema } from "../../app/platform/storage/registers.ts";
import { seededRandom } from "../../ship-data/demo/made-up.ts";
import { startBrowser } from "../own-browser.ts";
import { DIFFERENT_MARKS, makeReleasedProfile } from "./released-profile.ts";
import { assertKept, assertSameData, type StoredData, storedData } from "./stored-data.ts";

// Kills the first start of today's version on the data of version 0.1.0, each time in a fresh copy of the profile. The next
// start must end with the same data and the same screen as a first start that nobody disturbed.

/** Tells of each finished write, and stands still after the write `last`. */
function countWrites(last: number | undefined): void {
  const { transaction } = IDBDatabase.prototype;
  let writes = 0;
  IDBDatabase.prototype.transaction = function (...args) {
    const begun = transaction.apply(this, args);
    if (begun.mode === "readwrite")
      begun.addEventListener("complete", () => {
        console.info(`write ${++writes}`);
        while (writes === last);
      });
    return begun;
  };
}

/** The list grows by the time of each write. */
async function watchWrites(page: Page, last?: number): Promise<number[]> {
  const times: number[] = [];
  page.on("console", (message) => message.text().startsWith("write ") && times.push(performance.now()));
  await page.addInitScript(countWrites, last);
  return times;
}

async function finishStart(page: Page, url: string): Promise<{ screen: string[]; data: StoredData }> {
  await page.goto(url);
  await page.getByText("Stackfast has been updated").waitFor();
  await page.locator(".standing", { hasText: "Ship data signed by Test Society" }).waitFor();
  const result = page.getByLabel("Result", { exact: true });
  await result.filter({ hasText: /WITHIN LIMITS|EXCEEDED|NOT CHECKED/ }).waitFor();
  await page.locator('[data-save="saved"]').waitFor();
  const screen = [
    await page.getByLabel("Condition", { exact: true }).inputValue(),
    ...(await result.or(page.getByRole("alert")).allTextContents()),
  ];
  return { screen, data: await storedData(page) };
}

export async function killDuringUpdate(kills: number, folder: string): Promise<Record<string, number>> {
  const [released, profile] = [join(folder, "released"), join(folder, "profile")];
  const { url, before } = await makeReleasedProfile(released);
  const startCopy = (): ReturnType<typeof startBrowser> => {
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    cpSync(released, profile, { recursive: true, verbatimSymlinks: true });
    return startBrowser(profile);
  };

  const undisturbed = await startCopy();
  const times = await watchWrites(undisturbed.page);
  const startedAt = performance.now();
  const expected = await finishStart(undisturbed.page, url);
  await undisturbed.kill();
  assertKept(expected.data, before);
  equal(registerRecordSchema.parse(expected.data.settings["register-0000009"]).register.damage.length, DIFFERENT_MARKS);

  const assertRecovery = async (moment: string): Promise<void> => {
    const { page, kill } = await startBrowser(profile);
    try {
      const { screen, data } = await finishStart(page, url);
      assertKept(data, before);
      assertSameData(data, expected.data);
      deepStrictEqual(screen, expected.screen);
    } catch (error) {
      // Only the message, since a failed assertion carries the whole database with it.
      throw new Error(`the browser was killed ${moment}: ${error instanceof Error ? error.message : error}`);
    } finally {
      await kill();
    }
  };

  // A random moment seldom falls between two writes that follow each other at once, so each of these gaps gets a kill.
  for (let write = 1; write <= times.length; write++) {
    const { page, kill } = await startCopy();
    await watchWrites(page, write);
    const reached = page.waitForEvent("console", (message) => message.text() === `write ${write}`);
    await page.goto(url, { waitUntil: "commit" });
    await reached;
    await kill();
    await assertRecovery(`after write ${write}`);
  }

  const random = seededRandom(4625);
  const spanMs = 1.1 * (Math.max(...times) - startedAt);
  const counts = { killsBeforeFirstWrite: 0, killsBetweenWrites: 0, killsAfterLastWrite: 0 };
  for (let done = 0; done < kills; done++) {
    const { page, kill } = await startCopy();
    const written = await watchWrites(page);
    const delayMs = spanMs * random();
    // The kill may cut the loading short.
    page.goto(url).catch(() => {});
    await pause(delayMs);
    await kill();
    if (written.length === 0) counts.killsBeforeFirstWrite++;
    else if (written.length < times.length) counts.killsBetweenWrites++;
    else counts.killsAfterLastWrite++;
    await assertRecovery(`after ${Math.round(delayMs)} ms and ${written.length} writes`);
  }
  return { killsAfterEachWrite: times.length, randomKillsInUpdate: kills, ...counts, recordsLostOrDoubled: 0 };
}

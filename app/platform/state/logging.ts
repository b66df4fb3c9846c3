import { signal } from "@preact/signals";
import { z } from "zod";
import { text } from "../../../ship-data/files/bounded.ts";
import { BUILD, SOFTWARE } from "../../product.ts";
import { appendWithSettings, type LogEvent } from "../storage/log.ts";
import { readSetting, writeSetting } from "../storage/settings.ts";
import { messageOf, warn } from "./notices.ts";
import { announceChange } from "./tabs.ts";

/** A log that cannot be written is reported, and does not stop the work. `settings` stand or fall with the entry. */
export async function log(kind: LogEvent["kind"], text: string, settings: Record<string, unknown> = {}): Promise<void> {
  try {
    await appendWithSettings([{ kind, text }], settings);
    announceChange();
  } catch (error) {
    warn("storage-unavailable", `the log could not be written (${messageOf(error)})`);
  }
}

const UPDATE_UNSEEN = "update-unseen";

/** The app has been updated, and nobody has said yet that they have seen so. */
export const updateUnseen = signal(false);

export async function noteNewVersion(): Promise<void> {
  const before = await readSetting("build", text);
  if (before !== BUILD) {
    const settings = { build: BUILD, ...(before !== undefined && { [UPDATE_UNSEEN]: true }) };
    await log("software", `${SOFTWARE}, build ${BUILD}, first started`, settings);
  }
  updateUnseen.value = (await readSetting(UPDATE_UNSEEN, z.boolean())) ?? false;
}

export function seeUpdate(): Promise<void> {
  updateUnseen.value = false;
  return writeSetting(UPDATE_UNSEEN, false);
}

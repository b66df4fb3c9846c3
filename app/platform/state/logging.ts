import { signal } from "@preact/signals";
import { z } from "zod";
import { text } from "../../../ship-data/files/bounded.ts";
import { BUILD, SOFTWARE } from "../../product.ts";
import type { LogEvent } from "../storage/log.ts";
import { keepSetting, readSetting } from "../storage/settings.ts";
import { keep, settingTo } from "../storage/unsaved.ts";
import { announceChange } from "./tabs.ts";

const SUBJECTS: Partial<Record<LogEvent["kind"], string>> = { key: "the trusted key", access: "the passphrase or PIN" };

/** `settings` are stored together with the entry. Both count at once, and wait if they cannot be stored. */
export function log(kind: LogEvent["kind"], text: string, settings: Record<string, unknown> = {}): Promise<void> {
  const what = (Object.keys(settings).length > 0 && SUBJECTS[kind]) || "the log";
  return keep({ what, updates: settingTo(settings), events: [{ kind, text }], onStored: announceChange });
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
  return keepSetting("the notice of the update", UPDATE_UNSEEN, false);
}

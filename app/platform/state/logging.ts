import { z } from "zod";
import { BUILD, SOFTWARE } from "../../product.ts";
import { appendToLog, type LogEvent } from "../storage/log.ts";
import { readSetting, writeSetting } from "../storage/settings.ts";
import { messageOf, warn } from "./notices.ts";
import { announceChange } from "./tabs.ts";

/** A log that cannot be written is reported, and does not stop the work. */
export async function log(kind: LogEvent["kind"], text: string): Promise<void> {
  try {
    await appendToLog({ kind, text });
    announceChange();
  } catch (error) {
    warn("storage-unavailable", `the log could not be written (${messageOf(error)})`);
  }
}

export async function logNewVersion(): Promise<void> {
  if ((await readSetting("build", z.string())) === BUILD) return;
  await log("software", `${SOFTWARE}, build ${BUILD}, first started`);
  await writeSetting("build", BUILD);
}

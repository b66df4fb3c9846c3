import { z } from "zod";
import { isoDateTime } from "../../../ship-data/files/bounded.ts";
import { MEGABYTE } from "../../../ship-data/files/limits.ts";
import { DAY_MS, isInFuture } from "../storage/clock.ts";
import { lastOrder } from "../storage/conditions.ts";
import { firstLoggedAt } from "../storage/log.ts";
import { readSetting } from "../storage/settings.ts";

export const LAST_BACKUP: string = "last-backup";
export const BACKUP_DAYS: number = 14;
/** A departure of the largest ships takes some megabytes, and a backup needs room too. */
const LEAST_FREE_BYTES = 200 * MEGABYTE;
const MOST_USED_SHARE = 0.9;

/** `order` is the counter of saves at that time. */
export const lastBackupSchema = z.object({ at: isoDateTime, order: z.number() });

export interface BackupState {
  lastAt?: string;
  due: boolean;
  /** Where the browser tells. */
  space?: { usedMb: number; freeMb: number; short: boolean };
}

/** The days run from the last backup, or else from the first start. Without a save since, none is due. */
export function isBackupDue(since: string | undefined, savedSince: boolean): boolean {
  if (since === undefined || !savedSince) return false;
  return isInFuture(since) || Date.now() - Date.parse(since) > BACKUP_DAYS * DAY_MS;
}

async function spaceLeft(): Promise<BackupState["space"]> {
  const { usage, quota } = (await navigator.storage?.estimate?.().catch(() => undefined)) ?? {};
  if (usage === undefined || !quota) return undefined;
  const short = quota - usage < LEAST_FREE_BYTES || usage > MOST_USED_SHARE * quota;
  return { usedMb: Math.ceil(usage / MEGABYTE), freeMb: Math.max(0, Math.floor((quota - usage) / MEGABYTE)), short };
}

export async function loadBackupState(): Promise<BackupState> {
  const last = await readSetting(LAST_BACKUP, lastBackupSchema);
  const due = isBackupDue(last?.at ?? (await firstLoggedAt()), last?.order !== (await lastOrder()));
  return { lastAt: last?.at, due, space: await spaceLeft() };
}

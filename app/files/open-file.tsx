import { InputError } from "../../ship-data/files/input-error.ts";
import { refuseLargeFile } from "../../ship-data/files/limits.ts";
import { decodeText } from "../../ship-data/files/text.ts";
import { readPack } from "../../ship-data/pack/load-pack.ts";
import { restoreFrom } from "../conditions/backup-actions.tsx";
import { installPack } from "../ship/install-pack.tsx";
import { MAX_BACKUP_BYTES, readBackup } from "../storage/backup.ts";
import { pickFile } from "./browser-files.ts";
import { importPlan } from "./ImportDialog.tsx";

async function route(file: File): Promise<void> {
  const start = decodeText(new Uint8Array(await file.slice(0, 4096).arrayBuffer()));
  const isBackup = /"format"\s*:\s*"stackfast-backup/.test(start);
  refuseLargeFile(file.size, isBackup ? MAX_BACKUP_BYTES : undefined);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (isBackup) await restoreFrom(readBackup(bytes));
  else if (/^\s*[{/]/.test(start) && /"format"\s*:\s*"stackfast-pack/.test(decodeText(bytes)))
    await installPack(readPack(bytes));
  else await importPlan(file.name, bytes);
}

/** Opens a plan, a condition, a ship pack or a backup, recognised by its content. */
export async function openFile(file: File): Promise<void> {
  try {
    await route(file);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file.name}: ${error.message}`, error.code) : error;
  }
}

export async function chooseAndOpenFile(): Promise<void> {
  const file = await pickFile();
  if (file) await openFile(file);
}

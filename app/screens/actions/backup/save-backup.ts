import { MEGABYTE } from "../../../../ship-data/files/limits.ts";
import { LAST_BACKUP } from "../../../platform/state/backup-reminder.ts";
import { log } from "../../../platform/state/logging.ts";
import { saveEverything } from "../../../platform/state/save-status.ts";
import { hasUnsaved, head } from "../../../platform/state/saving.ts";
import { condition } from "../../../platform/state/session.ts";
import { lastOrder } from "../../../platform/storage/conditions.ts";
import { today } from "../../../product.ts";
import { withProgress } from "../../ui/progress.tsx";
import { download, fileName } from "../files/browser-files.ts";

export async function saveBackup(): Promise<void> {
  await saveEverything();
  const { writeBackup } = await import("../../../platform/storage/backup/write-backup.ts");
  const open = head.value && hasUnsaved() ? { head: head.value, condition: condition.value } : undefined;
  const made = { at: new Date().toISOString(), order: await lastOrder() };
  const file = await withProgress("Making the backup", (progress) => writeBackup(progress, open));
  download(fileName(`stackfast ${today()}`, "backup.json"), file);
  await log("backup", `Backup made, ${Math.ceil(file.size / MEGABYTE)} MB`, { [LAST_BACKUP]: made });
}

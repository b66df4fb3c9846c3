import { finding } from "../../../lashing-core/messages/finding.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import { runVerification } from "../../platform/state/fleet.ts";
import { log } from "../../platform/state/logging.ts";
import { confirm, tell, warn } from "../../platform/state/notices.ts";
import { save } from "../../platform/state/saving.ts";
import { vessel } from "../../platform/state/session.ts";
import { loadRegister, showRegister } from "../../platform/state/ship-register.ts";
import { type Backup, restoreBackup, writeBackup } from "../../platform/storage/backup.ts";
import { adoptLog } from "../../platform/storage/log.ts";
import { openPackRecord } from "../../platform/storage/packs.ts";
import { today } from "../../product.ts";
import { ask } from "../ui/dialogs.tsx";
import { asAdministrator } from "./access/administrator.tsx";
import { download, fileName } from "./files/browser-files.ts";

export async function saveBackup(): Promise<void> {
  await save();
  download(fileName(`stackfast ${today()}`, "backup.json"), await writeBackup());
}

export async function restoreFrom(backup: Backup): Promise<void> {
  const holds = `${countOf(backup.packs.length, "ship data file")} and ${countOf(backup.conditions.length, "condition")}`;
  if (
    !(await ask(
      "Restore a backup",
      `The backup of ${backup.createdAt.slice(0, 10)} holds ${holds}. What this device lacks is added; nothing on it is replaced.`,
      "Restore",
    ))
  )
    return;
  await asAdministrator("restore a backup");
  const { packs, conditions, unchanged, refused } = await restoreBackup(backup);
  const { brokenAt } = await adoptLog(backup.log);
  await log(
    "backup",
    `Backup of ${backup.createdAt} restored: ${countOf(packs.length, "ship data file")}, ${countOf(conditions, "condition")}, ${refused.length} refused`,
  );
  showRegister(await loadRegister(vessel.value));
  for (const record of packs) {
    const { verdict, reason } = await runVerification(openPackRecord(record));
    if (verdict === "failed") warn("verification-failed", `${record.name}, ${reason}`);
  }
  if (brokenAt !== undefined) tell(finding("log-broken", { entry: brokenAt, ofBackup: true }));
  confirm(
    `Restored ${countOf(packs.length, "ship data file")} and ${countOf(conditions, "condition")}. ${unchanged} were here already.`,
  );
  if (refused.length > 0)
    warn(
      "file-unreadable",
      `${countOf(refused.length, "record")} of the backup left out. ${refused.slice(0, 5).join(". ")}`,
    );
}

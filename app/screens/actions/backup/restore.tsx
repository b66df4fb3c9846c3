import { signal } from "@preact/signals";
import { finding } from "../../../../lashing-core/messages/finding.ts";
import { countOf } from "../../../../lashing-core/messages/wording.ts";
import type { Ship } from "../../../../lashing-core/model/ship.ts";
import { DEMO_NAMES } from "../../../../ship-data/demo/demo-names.ts";
import { fetchDemoPack } from "../../../../ship-data/demo/fetch-demo.ts";
import { unprovedPack } from "../../../../ship-data/pack/load-pack.ts";
import { runVerification } from "../../../platform/state/fleet.ts";
import { loadRegister } from "../../../platform/state/load-register.ts";
import { log } from "../../../platform/state/logging.ts";
import { confirm, tell, warn } from "../../../platform/state/notices.ts";
import { saveEverything } from "../../../platform/state/save-status.ts";
import { vessel } from "../../../platform/state/session.ts";
import { showRegister } from "../../../platform/state/ship-register.ts";
import { announceChange } from "../../../platform/state/tabs.ts";
import { type Backup, readBackup } from "../../../platform/storage/backup/read-backup.ts";
import { type Restored, restoreBackup } from "../../../platform/storage/backup/restore-backup.ts";
import { type RegisterOffer, registerOffers } from "../../../platform/storage/backup/restore-registers.ts";
import { futureNote } from "../../../platform/storage/clock.ts";
import { adoptLog } from "../../../platform/storage/log.ts";
import { openPackRecord } from "../../../platform/storage/packs.ts";
import { Form, showDialog } from "../../ui/dialogs.tsx";
import { withProgress } from "../../ui/progress.tsx";
import { asAdministrator } from "../access/administrator.tsx";
import { type Accepted, GearDifferences } from "../gear/GearDifferences.tsx";

function demoShips(): Promise<Ship[]> {
  return Promise.all(DEMO_NAMES.map(async (name) => unprovedPack(await fetchDemoPack(name)).ship));
}

function preview(backup: Backup, offers: readonly RegisterOffer[], accepted: Accepted): Promise<boolean | undefined> {
  const { archive, createdAt, packs, conditions } = backup;
  const body = (close: (agreed?: boolean) => void) => (
    <Form action={archive ? "Bring back" : "Restore"} onSubmit={() => close(true)} onCancel={() => close()}>
      <p>
        The {archive ? "archive" : "backup"} of {createdAt.slice(0, 10)}
        {futureNote(createdAt)} holds {countOf(packs.length, "ship data file")} and{" "}
        {countOf(conditions.length, "condition")}. What this device lacks is added, damaged gear too. No condition or
        ship data file on it is replaced.
      </p>
      {offers.map((offer) => (
        <GearDifferences key={offer.key} offer={offer} source="backup" accepted={accepted} />
      ))}
    </Form>
  );
  const wide = offers.some(({ differences }) => differences.length > 0);
  return showDialog(archive ? "Bring back an archive" : "Restore a backup", body, wide);
}

async function report(backup: Backup, { packs, conditions, unchanged, refused }: Restored): Promise<void> {
  const { brokenAt } = await adoptLog(backup.log);
  const [files, stows] = [countOf(packs.length, "ship data file"), countOf(conditions, "condition")];
  const source = `${backup.archive ? "Archive" : "Backup"} of ${backup.createdAt}`;
  await log("backup", `${source} restored: ${files}, ${stows}, ${refused.length} refused`);
  for (const record of packs) {
    const { verdict, reason } = await runVerification(openPackRecord(record));
    if (verdict === "failed") warn("verification-failed", `${record.name}, ${reason}`);
  }
  if (brokenAt !== undefined) tell(finding("log-broken", { entry: brokenAt, ofBackup: true }));
  confirm(`Restored ${files} and ${stows}. ${unchanged} were here already.`);
  if (refused.length > 0)
    warn(
      "file-unreadable",
      `${countOf(refused.length, "record")} of the backup left out. ${refused.slice(0, 5).join(". ")}`,
    );
}

export async function restoreFrom(file: Blob): Promise<void> {
  const backup = await withProgress("Reading the file", (progress) => readBackup(file, progress));
  await saveEverything();
  const offers = await registerOffers(backup, demoShips);
  const ofNewShips = offers.flatMap(({ isNewShip, differences }) => (isNewShip ? differences : []));
  const accepted: Accepted = signal(new Set(ofNewShips.filter(({ looser }) => looser)));
  if (!(await preview(backup, offers, accepted))) return;
  await asAdministrator(backup.archive ? "bring back an archive" : "restore a backup");
  let restored: Restored;
  try {
    restored = await withProgress("Restoring", (progress) =>
      restoreBackup(backup, { offers, accepted: accepted.value, progress }),
    );
  } catch (error) {
    await log("backup", `Restoring the file of ${backup.createdAt} was stopped before its end`);
    confirm("Only a part was restored. Open the file again for the rest.");
    throw error;
  } finally {
    showRegister(await loadRegister(vessel.value));
    announceChange();
  }
  await report(backup, restored);
}

import type { JSX } from "preact";
import { MESSAGES } from "../../../lashing-core/messages/catalogue.ts";
import { withThousands } from "../../../lashing-core/messages/wording.ts";
import { timeStamp } from "../../documents/pdf/time-stamp.ts";
import { type BackupState, loadBackupState } from "../../platform/state/backup-reminder.ts";
import { askForPersistence, persistent } from "../../platform/state/offline.ts";
import { storeChanges } from "../../platform/state/tabs.ts";
import { futureNote } from "../../platform/storage/clock.ts";
import { type Head, loadBody } from "../../platform/storage/conditions.ts";
import { saveBackup } from "../actions/backup/save-backup.ts";
import { eraseDamaged } from "../actions/conditions.ts";
import { download, fileName } from "../actions/files/browser-files.ts";
import { chooseAndOpenFile } from "../actions/files/open-file.tsx";
import { Button } from "../ui/controls.tsx";
import { HelpLink } from "../ui/HelpLink.tsx";
import { useLoaded } from "../ui/use-loaded.ts";

interface Props {
  /** The conditions of the open ship, under any of its revisions. */
  own: readonly Head[];
  damaged: readonly string[];
  damagedPacks: number;
}

function stateLine({ lastAt, space }: BackupState): string {
  const last = lastAt
    ? `Last backup: ${timeStamp(new Date(lastAt))}${futureNote(lastAt)}.`
    : "No backup has been made on this device.";
  return space ? `${last} Stackfast uses ${withThousands(space.usedMb)} MB.` : last;
}

async function rescue(id: string): Promise<void> {
  download(fileName(`damaged ${id}`, "condition.json"), String(await loadBody(id)));
}

export function BackupCard({ own, damaged, damagedPacks }: Props): JSX.Element {
  const state = useLoaded(loadBackupState, storeChanges.value);
  const archive = async (): Promise<void> => (await import("../actions/backup/archive.tsx")).archiveOld(own);
  return (
    <section class="card" aria-label="Backup">
      <h2>Backup</h2>
      <p>
        One file holds every ship, gear register, condition and yearly test on this device. Keep a copy on another disk.
      </p>
      {state && <p class={state.due ? "callout" : undefined}>{stateLine(state)}</p>}
      <div class="actions">
        <Button onClick={saveBackup}>Save a backup</Button>
        <Button onClick={archive}>Archive old departures…</Button>
        <Button onClick={chooseAndOpenFile}>Restore a backup or an archive…</Button>
      </div>
      {persistent.value ? (
        <p class="hint">The browser has agreed to keep the data.</p>
      ) : (
        <p class="hint">
          {MESSAGES["storage-not-persistent"].text}. <HelpLink code="storage-not-persistent" />{" "}
          <Button kind="link" onClick={askForPersistence}>
            Ask it again
          </Button>
        </p>
      )}
      {damagedPacks > 0 && (
        <p class="callout">
          {MESSAGES["record-damaged"].text}: a ship data file. Install it again. <HelpLink code="record-damaged" />
        </p>
      )}
      {damaged.map((id) => (
        <p key={id} class="callout">
          {MESSAGES["record-damaged"].text}: a condition. <HelpLink code="record-damaged" />{" "}
          <Button onClick={() => rescue(id)}>Save what is left</Button>{" "}
          <Button onClick={() => eraseDamaged(id)}>Erase…</Button>
        </p>
      ))}
    </section>
  );
}

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { failure } from "../../../lashing-core/messages/finding.ts";
import { withThousands } from "../../../lashing-core/messages/wording.ts";
import { loadBackupState } from "../../platform/state/backup-reminder.ts";
import { draftInConflict, settleDraft } from "../../platform/state/draft.ts";
import { saveEverything, saveStatus } from "../../platform/state/save-status.ts";
import { head, saveState } from "../../platform/state/saving.ts";
import { storeChanges } from "../../platform/state/tabs.ts";
import { screen } from "../../platform/state/view.ts";
import { DAY_MS, futureNote } from "../../platform/storage/clock.ts";
import { saveBackup } from "../actions/backup/save-backup.ts";
import { saveToFile } from "../actions/conditions.ts";
import { Button, into } from "../ui/controls.tsx";
import { HelpLink } from "../ui/HelpLink.tsx";
import { useLoaded } from "../ui/use-loaded.ts";

export function NotSavedBanner(): JSX.Element | null {
  const status = saveStatus.value;
  if (status.kind !== "failed") return null;
  return (
    <p class="banner urgent" role="alert">
      <span>
        <strong>{failure("not-saved", status.reason).text}.</strong> Keep this tab open. It alone has the changes to{" "}
        {status.what}.
      </span>
      {draftInConflict.value ? (
        <>
          <Button onClick={() => settleDraft("own")}>Keep this tab's ship</Button>
          <Button onClick={() => settleDraft("other")}>Take the other tab's</Button>
        </>
      ) : (
        <>
          <Button onClick={saveEverything}>Try again</Button>
          <Button onClick={saveBackup}>Save a backup</Button>
        </>
      )}
      {saveState.value.kind === "failed" && <Button onClick={() => saveToFile()}>Save to a file</Button>}
      <HelpLink code="not-saved" />
    </p>
  );
}

const putOff = signal(false);

function later(): void {
  putOff.value = true;
  setTimeout(into(putOff), DAY_MS, false);
}

export function BackupBanners(): JSX.Element | null {
  // Storage that cannot be read has its own message.
  const state = useLoaded(
    () => loadBackupState().catch(() => undefined),
    `${screen.value} ${head.value?.id} ${putOff.value} ${screen.value === "conditions" && storeChanges.value}`,
  );
  if (!state) return null;
  const { due, lastAt, space } = state;
  return (
    <>
      {space?.short && (
        <p class="banner urgent">
          <strong>{failure("storage-short", `${withThousands(space.freeMb)} MB left`).text}.</strong>
          <Button onClick={() => into(screen)("conditions")}>Go to Conditions</Button>
          <HelpLink code="storage-short" />
        </p>
      )}
      {due && !putOff.value && (
        <p class="banner">
          A backup is due.{" "}
          {lastAt ? `The last one is of ${lastAt.slice(0, 10)}${futureNote(lastAt)}.` : "None has been made yet."}
          <Button onClick={() => saveBackup().then(later)}>Back up now</Button>
          <Button onClick={later}>Tomorrow</Button>
        </p>
      )}
    </>
  );
}

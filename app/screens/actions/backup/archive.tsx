import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { countOf, withThousands } from "../../../../lashing-core/messages/wording.ts";
import { confirm } from "../../../platform/state/notices.ts";
import { head } from "../../../platform/state/saving.ts";
import { seaRecordLine } from "../../../platform/state/sea-log.ts";
import { ship } from "../../../platform/state/session.ts";
import { announceChange } from "../../../platform/state/tabs.ts";
import { sailedLine } from "../../../platform/state/voyage.ts";
import { writeArchive } from "../../../platform/storage/backup/write-backup.ts";
import { areAlike } from "../../../platform/storage/blobs.ts";
import { DAY_MS } from "../../../platform/storage/clock.ts";
import { eraseConditions, type Head } from "../../../platform/storage/conditions.ts";
import type { LogEvent } from "../../../platform/storage/log.ts";
import { askFor, Form, showDialog } from "../../ui/dialogs.tsx";
import { withProgress } from "../../ui/progress.tsx";
import { withPassphraseIfSet } from "../access/administrator.tsx";
import { download, fileName, pickFile } from "../files/browser-files.ts";
import { checkedDate } from "../gear/register-forms.ts";

const KEPT_DAYS = 183;

/** The open one stays, and so does the one that its work list is made from. */
function olderThan(heads: readonly Head[], day: string): Head[] {
  const staying = [head.value?.id, head.value?.previous];
  return heads.filter(({ id, date, savedAt }) => !staying.includes(id) && (date ?? savedAt.slice(0, 10)) < day);
}

function DayForm({ heads, close }: { heads: readonly Head[]; close: (day?: string) => void }): JSX.Element {
  const [day, setDay] = useState(new Date(Date.now() - KEPT_DAYS * DAY_MS).toISOString().slice(0, 10));
  const count = olderThan(heads, day.trim()).length;
  const submit = (): void => {
    const checked = checkedDate(day);
    if (count === 0) throw new Error("No departure is that old.");
    close(checked);
  };
  return (
    <Form action="Save the archive" onSubmit={submit} onCancel={() => close()}>
      <p>They go into one file, and then leave this device. Open that file to bring them back.</p>
      <label class="field">
        <span>Departures before</span>
        <input type="text" value={day} onInput={(event) => setDay(event.currentTarget.value)} />
      </label>
      <p role="status">
        {withThousands(count)} of {countOf(heads.length, "condition")}.
      </p>
    </Form>
  );
}

/** A page cannot tell whether a download has reached the disk, so nothing goes until the file has been read back. */
function readBack(name: string, archive: Blob, what: string): Promise<string | undefined> {
  const intro = `The browser saves "${name}". Choose that file now. If it is whole, Stackfast takes the ${what} off this device.`;
  return askFor("Check the archive", intro, [], "Choose the saved file…", async () => {
    const file = await pickFile();
    if (!file || !(await areAlike(archive, file)))
      throw new Error("That is not the archive, or it is not saved whole yet. Nothing was removed.");
    return file.name;
  });
}

export async function archiveOld(heads: readonly Head[]): Promise<void> {
  const day = await showDialog<string>("Archive old departures", (close) => <DayForm heads={heads} close={close} />);
  if (!day) return;
  const old = olderThan(heads, day);
  if (old.some(({ sailed, atSea }) => sailed || atSea))
    await withPassphraseIfSet("archive departures that have sailed");
  const shipName = ship.value.identity.name;
  const name = fileName(`${shipName} before ${day}`, "archive.json");
  const archive = await withProgress("Making the archive", (progress) => writeArchive(old, progress));
  download(name, archive);
  const what = countOf(old.length, "condition");
  const savedAs = await readBack(name, archive, what);
  if (savedAs === undefined) return;
  const events: LogEvent[] = [];
  for (const record of old) {
    const held = record.sailed ? sailedLine(record.sailed) : record.atSea && (await seaRecordLine(record));
    if (held) events.push({ kind: "sailed", text: `${shipName}, "${record.title}" archived. ${held}` });
  }
  await eraseConditions(old, [
    ...events,
    { kind: "backup", text: `${shipName}: ${what} before ${day} archived to ${savedAs}` },
  ]);
  announceChange();
  confirm(`Archived ${what}. Keep the file: later backups do not hold them.`);
}

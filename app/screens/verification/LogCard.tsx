import type { JSX } from "preact";
import { finding } from "../../../lashing-core/messages/finding.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import { fingerprintOf } from "../../../ship-data/files/digest.ts";
import type { Banner } from "../../documents/pdf/page.ts";
import type { Table } from "../../documents/tables/table.ts";
import { storeChanges } from "../../platform/state/tabs.ts";
import { futureNote } from "../../platform/storage/clock.ts";
import { type CheckedLog, type LogEntry, readLog } from "../../platform/storage/log.ts";
import { showReport } from "../actions/print/ReportMaker.tsx";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { HelpLink } from "../ui/HelpLink.tsx";
import { useLoaded } from "../ui/use-loaded.ts";

const SHOWN = 20;

function stateOf({ entries, brokenAt }: CheckedLog): string {
  if (brokenAt !== undefined) return finding("log-broken", { entry: brokenAt, ofBackup: false }).text;
  return `The chain of ${countOf(entries.length, "record")} is valid, and ends with ${fingerprintOf(entries.at(-1)?.hash ?? "")}`;
}

function logTable(entries: readonly LogEntry[], brokenAt: number = Number.POSITIVE_INFINITY): Table {
  return {
    headings: [">No.", "Time, UTC", "Kind", "Event", "Hash"],
    rows: entries.map(({ number, at, kind, text, hash, original }) => ({
      cells: [
        `${number}`,
        at.slice(0, 19).replace("T", "\u00a0").replaceAll("-", "\u2011") + futureNote(at),
        kind,
        original ? `From a backup: ${text}` : text,
        hash.slice(0, 8).toUpperCase(),
      ],
      flag: number >= brokenAt ? "not-checked" : undefined,
    })),
  };
}

async function printLog(): Promise<void> {
  const log = await readLog();
  const state: Banner = { text: stateOf(log), tone: log.brokenAt === undefined ? "plain" : "trouble" };
  await showReport("Log", {
    type: "tables",
    name: "Log",
    title: "All ships on this device",
    state,
    tables: [logTable(log.entries, log.brokenAt)],
  });
}

export function LogCard(): JSX.Element {
  const log = useLoaded(readLog, storeChanges.value);
  return (
    <section class="card" aria-label="Log">
      <h2>Log</h2>
      {log && (
        <>
          <p class={log.brokenAt === undefined ? "" : "callout"}>
            {stateOf(log)}. {log.brokenAt !== undefined && <HelpLink code="log-broken" />}
          </p>
          <div class="actions">
            <Button onClick={printLog}>Print the whole log…</Button>
          </div>
          <DataTable table={logTable(log.entries.slice(-SHOWN).reverse(), log.brokenAt)} />
        </>
      )}
    </section>
  );
}

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { groupBy } from "../../../lashing-core/base/group-by.ts";
import { lineWithRequests } from "../../../lashing-core/condition/summary.ts";
import { withThousands } from "../../../lashing-core/messages/wording.ts";
import { flagOf } from "../../documents/tables/result-tables.ts";
import type { Row } from "../../documents/tables/table.ts";
import { head } from "../../platform/state/saving.ts";
import { futureNote } from "../../platform/storage/clock.ts";
import type { Head } from "../../platform/storage/conditions.ts";
import type { ListedResult } from "../../platform/workers/jobs.ts";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { useResults } from "./use-results.ts";

const FIRST_SHOWN = 15;

interface Props {
  title?: string;
  heads: readonly Head[];
  /** Without it, only a departure that has sailed shows a result. */
  withResults?: boolean;
  actions: (record: Head) => JSX.Element;
}

function rowOf(record: Head, resultOf?: (record: Head) => ListedResult | undefined): Row {
  const result = record.sailed ?? resultOf?.(record);
  // The entries of Stackfast 0.1 have no port, date or GM.
  const { port = "", date = "", gmM } = { ...record, ...result };
  return {
    cells: [
      `${record.title || "Untitled"}${record.id === head.value?.id ? " (open)" : ""}`,
      record.voyage,
      port,
      date,
      `${gmM ?? ""}`,
      `${record.containers}`,
      result
        ? `${record.sailed ? "Sailed. " : record.atSea ? "At sea. " : ""}${lineWithRequests(result.line, result.requests)}`
        : resultOf
          ? "Checking…"
          : "",
      new Date(record.savedAt).toLocaleString("en-GB", { dateStyle: "short", timeStyle: "short" }) +
        futureNote(record.savedAt),
    ],
    flag: result && flagOf(result.verdict),
  };
}

export function Listed({ title, heads, withResults, actions }: Props): JSX.Element | null {
  const [count, setCount] = useState(FIRST_SHOWN);
  const shown = heads.slice(0, count);
  const calculated = useResults(shown, withResults);
  const headings = ["Title", "Voyage", "Port", "Date", ">GM m", ">Containers", "Result", "Saved"];
  const rows = shown.map((record) => rowOf(record, withResults ? calculated : undefined));
  return rows.length === 0 ? null : (
    <div class="listed">
      <DataTable table={{ title, headings, rows }} actions={(row) => actions(shown[row])} />
      {count < heads.length && (
        <Button kind="link" onClick={() => setCount(4 * count)}>
          Show older ones ({withThousands(heads.length - count)})
        </Button>
      )}
    </div>
  );
}

/** Those that have every word of the search. */
export function matching(heads: readonly Head[], search: string): Head[] {
  const words = search.toLowerCase().split(/\s+/);
  return heads.filter(({ title, voyage, port, date, savedAt, sailed, atSea }) => {
    const state = sailed ? `sailed ${sailed.line} ${sailed.officer ?? ""}` : atSea ? "at sea" : "";
    const text = [title, voyage, port, date ?? savedAt.slice(0, 10), state].join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

/** Each departure stands above the one that it follows; otherwise the last saved is first. */
export function inVoyageOrder(heads: readonly Head[]): Head[] {
  const followers = groupBy(heads, ({ previous }) => previous);
  const ordered = new Set<Head>();
  const entered = new Set<Head>();
  const place = (record: Head): void => {
    if (entered.has(record)) return;
    entered.add(record);
    for (const later of followers.get(record.id) ?? []) place(later);
    ordered.add(record);
  };
  heads.forEach(place);
  return [...ordered];
}

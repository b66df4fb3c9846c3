import type { JSX } from "preact";
import { flagOf } from "../../documents/tables/result-tables.ts";
import type { Row } from "../../documents/tables/table.ts";
import { head } from "../../platform/state/saving.ts";
import type { Head } from "../../platform/storage/conditions.ts";
import type { ListedResult } from "../../platform/workers/jobs.ts";
import { DataTable } from "../ui/DataTable.tsx";

interface Props {
  title?: string;
  heads: readonly Head[];
  /** Without it, only a departure that has sailed shows a result. */
  resultOf?: (record: Head) => ListedResult | undefined;
  actions: (record: Head) => JSX.Element;
}

function rowOf(record: Head, resultOf: Props["resultOf"]): Row {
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
      result ? `${record.sailed ? "Sailed. " : ""}${result.line}` : resultOf ? "Checking…" : "",
      new Date(record.savedAt).toLocaleString("en-GB", { dateStyle: "short", timeStyle: "short" }),
    ],
    flag: result && flagOf(result.verdict),
  };
}

export function Listed({ title, heads, resultOf, actions }: Props): JSX.Element | null {
  const headings = ["Title", "Voyage", "Port", "Date", ">GM m", ">Containers", "Result", "Saved"];
  const rows = heads.map((record) => rowOf(record, resultOf));
  return rows.length === 0 ? null : (
    <div class="listed">
      <DataTable table={{ title, headings, rows }} actions={(row) => actions(heads[row])} />
    </div>
  );
}

/** Each departure stands above the one that it follows; otherwise the newest is first. */
export function inVoyageOrder(heads: readonly Head[]): Head[] {
  const ordered = new Set<Head>();
  const entered = new Set<Head>();
  const place = (record: Head): void => {
    if (entered.has(record)) return;
    entered.add(record);
    for (const later of heads) if (later.previous === record.id) place(later);
    ordered.add(record);
  };
  heads.forEach(place);
  return [...ordered];
}

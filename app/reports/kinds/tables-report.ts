import type { Table } from "../../tables/table.ts";
import { type Printing, type Report, startReport } from "../printing.ts";

export interface TablesJob {
  name: string;
  title: string;
  /** The finding that goes on every page. */
  state: { text: string; alarm: boolean };
  tables: Table[];
}

/** A stamped report of tables that the caller has made, such as the log. */
export function tablesReport(printing: Printing, { name, title, state, tables }: TablesJob): Report {
  const document = startReport(printing, "portrait", { kind: name, title, verdict: state });
  for (const table of tables) document.table(table);
  return { ...document.finish(), name, title, verdict: state.text };
}

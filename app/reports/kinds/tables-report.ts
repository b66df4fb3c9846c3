import type { Condition } from "../../../lashing-core/model/condition.ts";
import type { Table } from "../../tables/table.ts";
import { inputsFingerprint } from "../fingerprint.ts";
import { type Printing, type Report, startReport } from "../printing.ts";

export interface TablesJob {
  name: string;
  title: string;
  /** The finding that goes on every page. */
  state: { text: string; alarm: boolean };
  tables: Table[];
  /** The condition that they are about, if any. */
  condition?: Condition;
}

/** A stamped report of tables that the caller has made, such as the log. */
export function tablesReport(printing: Printing, { name, title, state, tables, condition }: TablesJob): Report {
  const fingerprint = condition && inputsFingerprint(printing.packDigest, condition);
  const document = startReport(printing, "portrait", {
    kind: name,
    title,
    verdict: state,
    inputs: fingerprint && `Inputs ${fingerprint}`,
  });
  for (const table of tables) document.table(table);
  return { ...document.finish(), name, title, verdict: state.text, fingerprint };
}

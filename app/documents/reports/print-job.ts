import type { SeaState } from "../../../lashing-core/advice/rolling.ts";
import type { ConditionResult } from "../../../lashing-core/condition/check-condition.ts";
import type { Finding } from "../../../lashing-core/messages/finding.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import type { Ship } from "../../../lashing-core/model/ship.ts";
import type { LoadedPack } from "../../../ship-data/pack/load-pack.ts";
import type { Banner, Paper } from "../pdf/page.ts";
import type { Table } from "../tables/table.ts";
import type { ReportKind } from "./report-kinds.ts";
import type { Sheets } from "./sheet-names.ts";

// What can be printed. Nothing here loads jsPDF.

/** What every report needs to know. */
export interface Printing {
  ship: Ship;
  packDigest: string;
  paper: Paper;
  at: Date;
  /** Who marked the open departure as sailed, when and why. It stands on every report about a condition. */
  sailed?: string;
}

export interface PdfReport {
  bytes: Uint8Array;
  pages: number;
  name: string;
  title: string;
  verdict?: string;
  fingerprint?: string;
  /** What its sheets say, to tell later which of them no longer hold. */
  sheets?: Sheets;
}

export interface WorkingOptions {
  /** As `01402-deck`. */
  stack: string;
  loadCase?: string;
}

/** Which stacks the bay report and the full report list. */
export interface StackFilter {
  deckOnly?: boolean;
  abovePercent?: number;
}

export interface ReportOptions extends StackFilter {
  kind: ReportKind;
  /** By index. All of them if not given. */
  bays?: number[];
  /** Wrong input that stands in a field of the app. */
  refusals?: Finding[];
  working?: WorkingOptions;
  /** The departure before this one, for the work list. */
  previous?: Condition;
  /** For the polar chart beside the roll limits. */
  seaState?: SeaState;
  /** Of the departure papers: just these sheets, to replace outdated ones. */
  only?: readonly string[];
}

export interface TablesJob {
  name: string;
  title: string;
  /** The finding that goes on every page. */
  state: Banner;
  tables: Table[];
  /** The condition that they are about, if any. */
  condition?: Condition;
  sheets?: Sheets;
}

export type PrintJob =
  | { type: "condition"; condition: Condition; options: ReportOptions; result?: ConditionResult }
  | { type: "verification"; loaded: LoadedPack }
  | ({ type: "tables" } & TablesJob)
  | { type: "manual" };

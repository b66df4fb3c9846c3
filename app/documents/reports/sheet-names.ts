import { twoDigits } from "../../../lashing-core/case/position.ts";
import { digestOf } from "../../../ship-data/files/digest.ts";
import { REPORT_KINDS } from "./report-kinds.ts";

/** The checksum of each sheet, by a key such as "summary" or "lashing 42". */
export type Sheets = Record<string, string>;

/** Those for the deck first. */
export const PAPER_NAMES = {
  lashing: REPORT_KINDS.lashing.name,
  work: REPORT_KINDS.work.name,
  changes: "Changes to the stow",
  summary: REPORT_KINDS.summary.name,
  bridge: REPORT_KINDS.bridge.name,
  bays: REPORT_KINDS.bays.name,
  full: REPORT_KINDS.full.name,
} as const;

export type PaperKind = keyof typeof PAPER_NAMES;

export function checksumOf(content: unknown): string {
  return digestOf(JSON.stringify(content)).slice(0, 12);
}

export function sheetKey(paper: PaperKind, bay: number): string {
  return `${paper} ${bay}`;
}

export function paperOf(key: string): { paper: string; bay?: number } {
  const [paper, bay] = key.split(" ");
  return bay === undefined ? { paper } : { paper, bay: Number(bay) };
}

/** As "Lashing plan bay 42; Summary". */
export function sheetsLine(keys: readonly string[]): string {
  return Object.entries(PAPER_NAMES)
    .flatMap(([kind, name]) => {
      const own = keys.map(paperOf).filter(({ paper }) => paper === kind);
      const bays = own.flatMap(({ bay }) => bay ?? []).sort((a, b) => a - b);
      return own.length === 0 ? [] : `${name}${bays.length > 0 ? ` bay ${bays.map(twoDigits).join(", ")}` : ""}`;
    })
    .join("; ");
}

import { headingText, isRightAligned, type Table } from "../documents/tables/table.ts";

export interface Streams {
  out: (text: string) => void;
  error: (text: string) => void;
}

export const EXIT = { pass: 0, fail: 1, wrongInput: 2 } as const;

/** Where a command prints, and the code that it leaves with. */
export class Terminal {
  exitCode: number = EXIT.pass;
  private readonly streams: Streams;

  constructor(streams: Streams) {
    this.streams = streams;
  }

  print(...lines: string[]): void {
    this.streams.out(`${printable(lines.join("\n"))}\n`);
  }

  json(value: unknown): void {
    this.streams.out(`${JSON.stringify(value)}\n`);
  }

  complain(message: string): void {
    this.streams.error(`stackfast: ${printable(message)}\n`);
  }
}

/** Text from a user's file must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, "\ufffd");
}

export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const all = [...(headings.some(Boolean) ? [headings.map(headingText)] : []), ...rows];
  const widths = headings.map((_, column) => all.reduce((width, row) => Math.max(width, row[column].length), 0));
  const padded = (cell: string, column: number): string =>
    isRightAligned(headings[column]) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return all.map((row) => row.map(padded).join("  ").trimEnd()).join("\n");
}

export function tableText({ headings, rows }: Table): string {
  return table(
    headings,
    rows.map(({ cells }) => cells),
  );
}

export function titled(table: Table): string {
  return `\n${table.title}\n${tableText(table)}`;
}

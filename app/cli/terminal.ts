import { headingText, isRightAligned, type Table } from "../documents/tables/table.ts";

export interface Streams {
  out: (text: string) => unknown;
  error: (text: string) => unknown;
  /** Whether a person watches standard error. */
  isTerminal?: boolean;
}

export const EXIT = { pass: 0, fail: 1, wrongInput: 2 } as const;

/** One long cell must not pad every row. */
const WIDEST_COLUMN = 200;

/** Text from a user's file must not steer the terminal, start a line or turn one round. */
export function printable(line: string): string {
  return line.replace(/[\n\r\p{Zl}\p{Zp}]+ */gu, " ").replace(/[\p{Cc}\p{Bidi_Control}]/gu, "\ufffd");
}

/** Escapes what JSON leaves as it is and a terminal obeys. The values stay the same. */
export function printableJson(text: string): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(/[\x7f-\x9f\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, escaped);
}

/** Where a command prints, and the code that it leaves with. */
export class Terminal {
  exitCode: number = EXIT.pass;
  private readonly streams: Streams;
  private readonly writes: Promise<unknown>[] = [];
  private failure: unknown;

  constructor(streams: Streams) {
    this.streams = streams;
  }

  /** Each text is one line, whatever it holds. */
  print(...lines: (string | readonly string[])[]): void {
    this.write("out", `${lines.flat().map(printable).join("\n")}\n`);
  }

  json(value: unknown): void {
    this.jsonText(JSON.stringify(value));
  }

  jsonText(text: string): void {
    this.write("out", `${printableJson(text.trimEnd())}\n`);
  }

  /** One line that the next replaces, where a person is watching. An empty text clears it. */
  progress(text: string): void {
    if (this.streams.isTerminal) this.write("error", `\r\x1b[K${text}`);
  }

  /** Each text is one line, whatever it holds. */
  complain(...lines: string[]): void {
    this.write("error", `stackfast: ${lines.map(printable).join("\n  ")}\n`);
  }

  /** As it is, so only for the program's own words, such as its help. */
  write(stream: "out" | "error", text: string): void {
    const attempt = async (): Promise<unknown> => this.streams[stream](text);
    // A failure of standard error can be told nowhere.
    this.writes.push(
      attempt().catch((error: unknown) => {
        if (stream === "out") this.failure ??= error;
      }),
    );
  }

  /** Waits until all is written, and throws, once, what kept anything from standard output. */
  async flush(): Promise<void> {
    await Promise.all(this.writes.splice(0));
    const { failure } = this;
    this.failure = undefined;
    if (failure) throw failure;
  }
}

export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string[] {
  const all = [...(headings.some(Boolean) ? [headings.map(headingText)] : []), ...rows].map((row) =>
    row.map(printable),
  );
  const widths = headings.map((_, column) =>
    Math.min(
      WIDEST_COLUMN,
      all.reduce((width, row) => Math.max(width, row[column].length), 0),
    ),
  );
  const padded = (cell: string, column: number): string =>
    isRightAligned(headings[column]) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return all.map((row) => row.map(padded).join("  ").trimEnd());
}

export function tableLines({ headings, rows }: Table): string[] {
  return table(
    headings,
    rows.map(({ cells }) => cells),
  );
}

export function titled(table: Table): string[] {
  return ["", table.title ?? "", ...tableLines(table)];
}

import { quoted, withThousands } from "../../lashing-core/messages/wording.ts";
import { InputError } from "../files/input-error.ts";
import { parseDecimal } from "../files/text.ts";

const MAX_LINES = 300_000;
const BEARS_ON_STOWAGE = /\b(WT|WGT|WEIGHT|HT|HEIGHT|[LTV]CG|ACCEPTS?)(\b|\d)/;

/** One line of a STAF section, read by the names of its columns. */
export class StafLine {
  private readonly number: number;
  private readonly columns: ReadonlyMap<string, number>;
  private readonly cells: readonly string[];

  constructor(number: number, columns: ReadonlyMap<string, number>, cells: readonly string[]) {
    this.number = number;
    this.columns = columns;
    this.cells = cells;
  }

  /** Empty for "-". */
  raw(column: string): string {
    const cell = this.cells[this.columns.get(column) ?? -1] ?? "";
    return cell === "-" ? "" : cell;
  }

  text(column: string): string {
    return this.raw(column).toUpperCase();
  }

  fail(column: string, cause: string): never {
    throw new InputError(`line ${this.number}, column ${column}: ${quoted(this.raw(column))} ${cause}`);
  }

  /** Refuses a figure under a heading that speaks of a size, a weight or a position, and is not one of `known`. */
  refuseUnknown(known: RegExp): void {
    for (const column of this.columns.keys()) {
      if (BEARS_ON_STOWAGE.test(column) && !known.test(column) && !["", "%"].includes(this.text(column)))
        this.fail(column, "is under a heading that is not known here; correct the heading, or remove the column");
    }
  }

  /** "%" takes the value of the same column in `parent`. */
  amount(column: string, parent?: StafLine): number | undefined {
    const text = this.raw(column);
    if (text === "%") return parent?.amount(column);
    return text === "" ? undefined : (parseDecimal(text) ?? this.fail(column, "is not a number"));
  }

  whole(column: string, most: number): number {
    const value = this.amount(column);
    return value !== undefined && Number.isInteger(value) && value >= 0 && value <= most
      ? value
      : this.fail(column, `is not a whole number up to ${most}`);
  }

  /** The meaning of a code, or of an empty cell. */
  choice<Value>(column: string, meanings: Record<string, Value>): Value {
    const code = this.text(column);
    return Object.hasOwn(meanings, code)
      ? meanings[code]
      : this.fail(column, `is not one of ${Object.keys(meanings).filter(Boolean).join(", ")}`);
  }
}

/** The lines of each `*SECTION`. A file that does not end with `*END` may be cut off, and is refused. */
export function stafBlocks(text: string): Map<string, StafLine[]> {
  const lines = text.split(/\r\n?|\n/, MAX_LINES + 1);
  if (lines.length > MAX_LINES)
    throw new InputError(`the profile has more than ${withThousands(MAX_LINES)} lines`, "file-too-large");
  const blocks = new Map<string, StafLine[]>();
  let block: StafLine[] | undefined;
  let columns: Map<string, number> | undefined;
  let width = 0;
  lines.forEach((line, index) => {
    const cells = line.split("\t", 100).map((cell) => cell.trim().replace(/^"(.*)"$/, "$1"));
    if (!cells.some(Boolean) || cells[0].startsWith("//")) return;
    if (cells[0].startsWith("**")) {
      width = cells.length;
      columns = new Map(
        cells.map((name, column) => [name.replace("**", "").replace(/\s+/g, " ").trim().toUpperCase(), column]),
      );
    } else if (cells[0].startsWith("*")) {
      const name = cells[0].slice(1).trim().toUpperCase();
      if (blocks.has("END") && name !== "END")
        throw new InputError(`line ${index + 1} opens a section after *END; give each profile a file of its own`);
      block = blocks.get(name) ?? [];
      blocks.set(name, block);
      columns = undefined;
    } else if (block && !blocks.has("END")) {
      if (!columns) throw new InputError(`line ${index + 1} comes before its section names the columns with **`);
      if (cells.slice(width).some((cell) => cell !== "" && cell !== "-"))
        throw new InputError(`line ${index + 1} has more cells than its section has columns`);
      block.push(new StafLine(index + 1, columns, cells));
    }
  });
  if (!blocks.has("END"))
    throw new InputError(`the profile stops at line ${lines.length} without *END, so it may be cut off`);
  return blocks;
}

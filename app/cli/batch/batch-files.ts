import { basename, dirname, extname, join } from "node:path";
import type { Command } from "commander";
import { groupBy } from "../../../lashing-core/base/group-by.ts";
import { InputError } from "../../../ship-data/files/input-error.ts";
import { type Place, StagedWrites } from "../atomic-write.ts";
import { noteListed } from "../named-files.ts";
import { noteSaved, placeOutputs } from "../outputs.ts";
import type { ListRow } from "./batch-list.ts";

/** Leaves room for the row's number within the 255 bytes of a name. */
const STEM_LENGTH = 70;
const SIGNALS = ["SIGINT", "SIGTERM"] as const;

function stemOf({ file }: ListRow): string {
  const name = basename(file.replaceAll("\\", "/"));
  const stem = [...basename(name, extname(name))].slice(0, STEM_LENGTH).join("");
  return stem.replace(/[<>:"|?*\p{Cc}]|^\./gu, "_");
}

/** Named after their plans. Plans of one name, whatever its case, add the number of their row. */
function reportNames(rows: readonly ListRow[]): Map<ListRow, string> {
  const names = new Map<ListRow, string>();
  const taken = new Set<string>();
  const groups = [
    ...groupBy(
      rows.filter(({ file }) => file),
      (row) => stemOf(row).toLowerCase(),
    ).values(),
  ];
  // Those that stand alone choose first, since a plan may be called like another's numbered report.
  for (const same of groups.sort((a, b) => a.length - b.length))
    for (const row of same) {
      const stem = same.length > 1 ? `${stemOf(row)}-row-${row.row}` : stemOf(row);
      let name = stem;
      for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}`;
      taken.add(name.toLowerCase());
      names.set(row, `${name}.pdf`);
    }
  return names;
}

/** The reports and the CSV of a batch. Each waits beside its target, and all are renamed at the end. */
export class BatchFiles {
  private readonly command: Command;
  private readonly reports: Map<ListRow, Place>;
  private readonly csv?: Place;
  private readonly staged = new StagedWrites();
  private failure: unknown;

  private constructor(command: Command, reports: Map<ListRow, Place>, csv?: Place) {
    this.command = command;
    this.reports = reports;
    this.csv = csv;
  }

  /** Refuses, before any plan is checked, an output that would replace an input, a key or another output. */
  static async placed(command: Command, rows: readonly ListRow[], shipFiles: readonly string[]): Promise<BatchFiles> {
    const { reports: folder, csv } = command.opts<{ reports?: string; csv?: string }>();
    if (folder === "") throw new InputError("--reports needs a folder's name");
    const reports =
      folder === undefined
        ? []
        : [...reportNames(rows)].map(([row, name]) => ({ row, flag: "--reports", path: join(folder, name) }));
    // An earlier run may have had a plan only once, and so have given its report no number.
    const unnumbered = reports.map(({ row, path }) => join(dirname(path), `${stemOf(row)}.pdf`));
    noteListed(command, {
      inputs: [...new Set([...shipFiles, ...rows.flatMap(({ inputs }) => inputs)])],
      reports: [...new Set([...reports.map(({ path }) => path), ...unnumbered])],
    });
    const places = await placeOutputs(command, [
      ...reports,
      ...(csv === undefined ? [] : [{ flag: "--csv", path: csv }]),
    ]);
    return new BatchFiles(
      command,
      new Map(reports.map(({ row }, index) => [row, places[index]])),
      places[reports.length],
    );
  }

  reportPath(row: ListRow): string | undefined {
    return this.reports.get(row)?.path;
  }

  /** A failure to write stops no check. `commitAfter` tells of it. */
  async addReport(row: ListRow, content: Uint8Array): Promise<void> {
    const place = this.reports.get(row);
    if (!place || this.failure) return;
    await this.staged.add({ ...place, content }).catch((error: unknown) => {
      this.failure = error;
    });
  }

  /** Runs the batch, which gives the CSV's content, and then puts every file in its place. Ctrl-C leaves none behind. */
  async commitAfter(batch: () => Promise<string>): Promise<void> {
    const abandon = (signal: NodeJS.Signals): void => {
      this.staged.discard();
      process.kill(process.pid, signal);
    };
    for (const signal of SIGNALS) process.once(signal, abandon);
    try {
      const csvText = await batch();
      if (this.failure) throw this.failure;
      if (this.csv) await this.staged.add({ ...this.csv, content: csvText });
      noteSaved(this.command, await this.staged.commit());
    } catch (error) {
      this.staged.discard();
      throw error;
    } finally {
      for (const signal of SIGNALS) process.off(signal, abandon);
    }
  }
}

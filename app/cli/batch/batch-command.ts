import { type Command, Option } from "commander";
import { InputError } from "../../../ship-data/files/input-error.ts";
import { withFile } from "../files.ts";
import { fleetCsv } from "../fleet-csv.ts";
import type { Pool } from "../pool.ts";
import { EXIT, type Terminal } from "../terminal.ts";
import { isTrusted } from "../trust.ts";
import { BatchFiles } from "./batch-files.ts";
import { type ListRow, readBatchList, rowName } from "./batch-list.ts";
import { exitCodeOf, jsonEnd, jsonEntry, planLines, tallyLine, worstPlanFirst } from "./batch-output.ts";
import { planOptions } from "./columns.ts";
import { openFleet } from "./fleet.ts";
import { inOrder } from "./in-order.ts";
import { RowChecker } from "./row-checker.ts";
import type { PlanOutcome, RowResult } from "./row-data.ts";

interface BatchOptions extends Record<string, unknown> {
  ships?: string;
  trust?: string[];
  json?: boolean;
  csv?: string;
  decimalComma?: boolean;
  reports?: string;
}

/** Enough to keep every thread busy while a slow plan holds up the order. */
const AHEAD_PER_THREAD = 8;

const HELP = `
LIST has the column "file", and trust and any of the flags from --message on as further columns:

  file,ship,gm,draught,speed
  plans/north-star.edi,ships/north-star.pack.json,1.8,12.5,20

Paths in it are relative to the list. A flag applies to the rows whose cell is empty.
Exit code: the worst of all rows. 0 within limits, 1 exceeded or not checked, 2 wrong input.`;

function outcomeOf(listed: ListRow, { summary, fingerprint, error }: RowResult, report?: string): PlanOutcome {
  const { file, sheet, row, column } = listed;
  const place = `${rowName(listed)}${column ? `, column ${column}` : ""}`;
  return {
    file,
    sheet,
    row,
    report,
    summary,
    fingerprint,
    error: error && { ...error, text: `${place}: ${error.text}` },
  };
}

async function runBatch(list: string, command: Command, terminal: Terminal, pool: Pool): Promise<void> {
  const {
    ships,
    trust: keys = [],
    json = false,
    csv,
    decimalComma,
    reports,
    ...defaults
  } = command.opts<BatchOptions>();
  const rows = await readBatchList(list, defaults);
  const withoutFleet = async (error: unknown): Promise<never> => {
    // Once the reports have their names, those of an earlier run are removed.
    await BatchFiles.placed(command, rows, []);
    throw error;
  };
  const fleet = ships === undefined ? undefined : await openFleet(ships).catch(withoutFleet);
  const files = await BatchFiles.placed(command, rows, fleet?.ships.map(({ path }) => path) ?? []);
  if (defaults.report && reports === undefined)
    throw new InputError("--report needs --reports, the folder to write them to");
  // A key that cannot be read is told once, and not for each row.
  for (const key of keys) await isTrusted(undefined, key);
  for (const cause of fleet?.unreadable ?? []) terminal.complain(`left out of --ships: ${cause}`);

  const checker = new RowChecker({ pool, fleet, keys, wantsJson: json, wantsFingerprint: csv !== undefined });
  const check = (row: ListRow): Promise<RowResult> => checker.check(row, files.reportPath(row));
  await files.commitAfter(async () => {
    const outcomes: PlanOutcome[] = [];
    terminal.progress(`0 of ${rows.length} plans checked`);
    for await (const [row, result] of inOrder(rows, AHEAD_PER_THREAD * pool.size, check)) {
      if (result.pdf) await files.addReport(row, result.pdf);
      const outcome = outcomeOf(row, result, result.pdf && files.reportPath(row));
      if (json) terminal.write("out", jsonEntry(outcome, result.json, outcomes.length === 0));
      terminal.progress(`${outcomes.push(outcome)} of ${rows.length} plans checked`);
      // A slow reader holds the batch back, so that its output does not pile up here.
      await withFile("standard output", () => terminal.flush());
    }
    terminal.progress("");
    const worstFirst = outcomes.toSorted(worstPlanFirst);
    if (json) terminal.write("out", jsonEnd(outcomes));
    else terminal.print(planLines(worstFirst));
    terminal.exitCode = exitCodeOf(outcomes);
    if (terminal.exitCode === EXIT.wrongInput) terminal.complain(`${list}: ${tallyLine(outcomes)}`);
    else terminal.progress(`${tallyLine(outcomes)}\n`);
    return fleetCsv(worstFirst, decimalComma ? "," : ".");
  });
}

export function addBatchCommand(program: Command, terminal: Terminal, pool: Pool): void {
  const command = program
    .command("batch")
    .description("check every plan of a list, on all cores")
    .argument("<LIST>", "CSV or XLSX, with a row for each plan")
    .addOption(
      new Option(
        "--ships <DIR>",
        "ship data files, among which a plan's IMO number, call sign or name finds its ship",
      ).conflicts("ship"),
    )
    .option(
      "--trust <KEY>",
      "an approver's public key: its file, its 64 digits or its checksum; repeatable",
      (key: string, keys: string[] = []) => [...keys, key],
    )
    .option("--json", "print JSON for programs")
    .option("--csv <FILE>", "write a row for each plan there")
    .option("--decimal-comma", "write the CSV with decimal commas and semicolons")
    .option("--reports <DIR>", "write each plan's PDF report there")
    .addHelpText("after", HELP)
    .action((list: string) => runBatch(list, command, terminal, pool));
  for (const option of planOptions())
    if (option.name() !== "trust") command.addOption(option.makeOptionMandatory(false));
}

import type { Command } from "commander";
import { newestOf } from "../../lashing-core/model/ship.ts";
import {
  SOURCE_MEANINGS,
  type Verification,
  verificationLine,
  worstPointFirst,
} from "../../test-conditions/verification.ts";
import { comparisonsTable, coverageLine, packTable, setsTable } from "../documents/tables/verification-tables.ts";
import { DISCLAIMER, softwareJson } from "../product.ts";
import { withShip } from "./options.ts";
import { saveOutputs } from "./outputs.ts";
import { type PdfOptions, pdfOutput, withPdf } from "./pdf-output.ts";
import { EXIT, type Terminal, tableLines } from "./terminal.ts";
import { openVerified, type TrustOptions } from "./trust.ts";

const WORST_SHOWN = 10;

function setsJson({ sets }: Verification): object[] {
  return sets.map(({ title, kind, source, passed, comparisons }) => {
    const failed = comparisons.filter((each) => !each.passed).length;
    return {
      title,
      kind,
      source,
      proves: SOURCE_MEANINGS[kind],
      passed,
      points: comparisons.length,
      failed,
      worst: comparisons.slice(0, Math.max(WORST_SHOWN, failed)),
    };
  });
}

export function addVerifyCommand(program: Command, terminal: Terminal): void {
  withPdf(
    withShip(
      program
        .command("verify")
        .description("calculate a ship data file's test conditions anew and compare them with the stored results"),
    ),
    "the verification report",
  )
    .option("--json", "print JSON for programs")
    .addHelpText(
      "after",
      "\nExit code: 0 passed, 1 failed or incomplete, 2 wrong input or a signature that is not valid.",
    )
    .action(async (options: TrustOptions & PdfOptions & { ship: string; json?: boolean }, command: Command) => {
      const { verification, ...loaded } = await openVerified(options.ship, options);
      const { verdict, reason, sets, gaps } = verification;
      const { identity, revision, standing } = loaded.ship;
      await saveOutputs(command, await pdfOutput(options, loaded, { type: "verification", loaded }));
      terminal.exitCode = verdict === "passed" ? EXIT.pass : EXIT.fail;
      if (options.json) {
        return terminal.json({
          verdict,
          passed: verdict === "passed",
          reason,
          software: softwareJson(loaded.ship),
          ship: { ...identity, revision, standing },
          sets: setsJson(verification),
          coverageGaps: gaps,
        });
      }
      const worst = sets.flatMap(({ comparisons }) => comparisons.slice(0, WORST_SHOWN)).sort(worstPointFirst);
      terminal.print(
        ...[
          packTable(loaded, loaded.ship.standing),
          setsTable(sets),
          comparisonsTable("Worst points", worst.slice(0, WORST_SHOWN)),
        ].map((each) => [...tableLines(each), ""]),
        ...new Set(sets.map(({ kind, source }) => `${source}: ${SOURCE_MEANINGS[kind]}`)),
        coverageLine(gaps),
        ...(newestOf(loaded.ship)
          ? [`There is a newer calculation. "stackfast pack changes" shows what it changes.`]
          : []),
        DISCLAIMER,
        verificationLine(verification),
      );
    });
}

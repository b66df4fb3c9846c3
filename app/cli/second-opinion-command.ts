import type { Command } from "commander";
import { InvalidArgumentError } from "commander";
import { asksFor, lackingGapCorrection, secondOpinion } from "../../lashing-core/advice/second-opinion.ts";
import { checkCondition } from "../../lashing-core/condition/check-condition.ts";
import { verdictLine } from "../../lashing-core/condition/summary.ts";
import { countOf } from "../../lashing-core/messages/wording.ts";
import { GAP_CORRECTIONS } from "../../lashing-core/rules/kr-2025/settings.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import {
  assumedLines,
  comparedStacksTable,
  notApprovedLine,
  rulesTable,
} from "../documents/tables/second-opinion-tables.ts";
import { DISCLAIMER } from "../product.ts";
import { requireSea } from "./check-steps.ts";
import { openCondition } from "./open-condition.ts";
import { type ConditionOptions, decimal, wholeNumber, withCondition } from "./options.ts";
import { EXIT, type Terminal, tableLines, titled } from "./terminal.ts";
import { openVerified } from "./trust.ts";

interface Options extends ConditionOptions {
  gapCorrection?: number;
  top: number;
}

function gapCorrectionOf(text: string): number {
  const { min, max } = GAP_CORRECTIONS;
  const value = decimal(text);
  if (value < min || value > max) throw new InvalidArgumentError(`It must be from ${min} to ${max}.`);
  return value;
}

export function addSecondOpinionCommand(program: Command, terminal: Terminal): void {
  withCondition(
    program.command("second-opinion").description("put NR625's and KR's figures side by side, stack by stack"),
  )
    .option(
      "--gap-correction <CK>",
      "KR's factor for external lashings, for a ship that is not under KR",
      gapCorrectionOf,
    )
    .option("--top <N>", "how many stacks to print; JSON has all", wholeNumber(1, 100_000), 20)
    .addHelpText("after", "\nExit code: that of check. The other rule never changes it.")
    .action(async (path: string, { gapCorrection, top, ...options }: Options) => {
      const { ship } = await openVerified(options.ship, options);
      if (gapCorrection !== undefined && !asksFor(ship, "gapCorrection"))
        throw new InputError("this ship is under KR, so Ck comes from its ship data; leave out --gap-correction");
      const result = checkCondition(ship, await openCondition(ship, path, options));
      requireSea(result);
      const opinion = secondOpinion(result, { gapCorrection });
      terminal.exitCode = result.verdict === "within-limits" ? EXIT.pass : EXIT.fail;
      if (options.json)
        return terminal.json({
          verdict: result.verdict,
          standing: ship.standing,
          note: notApprovedLine(opinion),
          ...opinion,
        });
      const lackingCk = lackingGapCorrection(opinion);
      terminal.print(
        `${ship.identity.name}. ${ship.standing}. ${DISCLAIMER}`,
        notApprovedLine(opinion),
        assumedLines(opinion),
        lackingCk > 0 ? [`KR* gives no figures for ${countOf(lackingCk, "stack")} without --gap-correction.`] : [],
        "",
        tableLines(rulesTable(opinion)),
        titled(comparedStacksTable(opinion, top)),
        top < opinion.stacks.length ? [`${top} of ${countOf(opinion.stacks.length, "stack")}. --top gives more.`] : [],
        "",
        verdictLine(result),
      );
    });
}

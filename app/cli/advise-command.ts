import type { Command } from "commander";
import { correctShip, type ShipAdvice } from "../../lashing-core/advice/correct-ship.ts";
import { leastLashing } from "../../lashing-core/advice/least-lashing.ts";
import { USUAL_MARGIN } from "../../lashing-core/advice/margin.ts";
import { stowLimits } from "../../lashing-core/advice/stow-limits.ts";
import { weightSensitivities } from "../../lashing-core/advice/weight-sensitivity.ts";
import { checkCondition } from "../../lashing-core/condition/check-condition.ts";
import { isOverLimit } from "../../lashing-core/condition/trial.ts";
import type { Condition } from "../../lashing-core/model/condition.ts";
import { writeCondition } from "../../ship-data/plans/condition-file.ts";
import { adviceJob } from "../documents/reports/advice-job.ts";
import {
  apartLine,
  gmRangeLine,
  OUTSIDE_METHOD,
  rollLine,
  rollTable,
  sensitivityTable,
  shipAdviceTables,
} from "../documents/tables/advice-tables.ts";
import { routeLine } from "../documents/tables/ship-tables.ts";
import { DISCLAIMER } from "../product.ts";
import { withCheckOutputs, writeOutputs } from "./check-command.ts";
import { type CheckOptions, requireSea } from "./check-steps.ts";
import { openCondition, openDeparture } from "./open-condition.ts";
import { type ConditionOptions, wholeNumber, withCondition } from "./options.ts";
import { type Output, saveOutputs } from "./outputs.ts";
import { pdfOutput } from "./pdf-output.ts";
import { EXIT, type Terminal, titled } from "./terminal.ts";
import { openVerified } from "./trust.ts";
import { sinceJson, sinceLines } from "./voyage-output.ts";

const SENSITIVITIES_SHOWN = 15;

function adviceJson({ condition: _, unmended, ...advice }: ShipAdvice): object {
  const removals = unmended
    .flatMap(({ takeOff }) => takeOff?.moves.filter(({ to }) => to === null) ?? [])
    .map(({ from, number, massT }) => ({ ...from, number, massT }));
  return { verdict: advice.after.verdict, ...advice, unmended, removals };
}

function conditionOutput(path: string | undefined, condition: Condition): Output[] {
  return path ? [{ flag: "--out", path, kind: "condition", content: writeCondition(condition) }] : [];
}

function addAdvise(program: Command, terminal: Terminal): void {
  withCheckOutputs(
    withCondition(
      program
        .command("advise")
        .description("correct the exceeded stacks by lashings and restows; discharges are listed, never made"),
    ),
    "the list of changes, or with --report a report of the corrected stow,",
  )
    .option(
      "--margin <PERCENT>",
      `on every force; ${100 * USUAL_MARGIN} unless given, or none if no stack is exceeded`,
      wholeNumber(0, 50),
    )
    .option("--everywhere", "lash anew for the margin in bays without cargo work too")
    .option("--out <CONDITION.json>", "write the corrected condition there")
    .addHelpText("after", "\nExit code: that of check for the corrected stow.")
    .action(
      async (
        path: string,
        options: CheckOptions & { margin?: number; everywhere?: boolean; out?: string },
        command: Command,
      ) => {
        const loaded = await openVerified(options.ship, options);
        const { condition, previous } = await openDeparture(loaded.ship, path, options);
        const start = checkCondition(loaded.ship, condition);
        if (!start.sea) await writeOutputs(command, loaded, start, options);
        const usual = start.stacks.some(isOverLimit) ? USUAL_MARGIN : 0;
        const advice = correctShip(
          start,
          undefined,
          options.margin === undefined ? usual : options.margin / 100,
          options.everywhere,
        );
        const mended = checkCondition(loaded.ship, advice.condition, start);
        const changes = options.report ? [] : await pdfOutput(options, loaded, adviceJob(advice));
        await writeOutputs(command, loaded, mended, { ...options, previous, pdf: options.report && options.pdf }, [
          ...changes,
          ...conditionOutput(options.out, advice.condition),
        ]);
        if (options.json)
          terminal.json({ ...adviceJson(advice), standing: loaded.ship.standing, since: sinceJson(previous, start) });
        else
          terminal.print(
            `${loaded.ship.identity.name}. ${loaded.ship.standing}. ${DISCLAIMER}`,
            routeLine(loaded.ship, start.condition.seaArea) ?? [],
            sinceLines(previous, start),
            ...shipAdviceTables(advice).map(titled),
          );
        terminal.exitCode = advice.after.verdict === "within-limits" ? EXIT.pass : EXIT.fail;
      },
    );
}

function addMargins(program: Command, terminal: Terminal): void {
  withCondition(
    program
      .command("margins")
      .description("give a stow's range of GM, its roll angle, its most sensitive stacks and its minimum lashing"),
  )
    .option("--margin <PERCENT>", "on every force, for the minimum lashing", wholeNumber(0, 50), 100 * USUAL_MARGIN)
    .option("--out <CONDITION.json>", "write the condition with the minimum lashing there")
    .action(async (path: string, options: ConditionOptions & { margin: number; out?: string }, command: Command) => {
      const { ship } = await openVerified(options.ship, options);
      const result = checkCondition(ship, await openCondition(ship, path, options));
      requireSea(result);
      const limits = stowLimits(result);
      const doubts = weightSensitivities(result);
      const { condition, ...least } = leastLashing(result, options.margin / 100);
      await saveOutputs(command, conditionOutput(options.out, condition));
      terminal.exitCode = result.verdict === "within-limits" ? EXIT.pass : EXIT.fail;
      if (options.json)
        return terminal.json({ verdict: result.verdict, standing: ship.standing, limits, doubts, leastLashing: least });
      terminal.print(
        `${ship.identity.name}. ${ship.standing}. ${DISCLAIMER}`,
        routeLine(ship, result.condition.seaArea) ?? [],
        ...(limits
          ? [
              apartLine(limits) ?? [],
              gmRangeLine(limits),
              rollLine(limits),
              OUTSIDE_METHOD,
              ...(limits.roll ? [titled(rollTable(limits))] : []),
            ]
          : ["No stack is calculated."]),
        titled(sensitivityTable(doubts.slice(0, SENSITIVITIES_SHOWN))),
        "",
        `Minimum lashing with ${options.margin} % margin: ${least.rods.proposed} rods, against ${least.rods.standard} in the standard patterns. ${least.withoutMargin.length} slots cannot have that margin.`,
      );
    });
}

export function addAdviceCommands(program: Command, terminal: Terminal): void {
  addAdvise(program, terminal);
  addMargins(program, terminal);
}

import { formatUtilisation, NOT_PERMITTED, type Verdict } from "../../lashing-core/base/verdict.ts";
import { CHECK_KINDS } from "../../lashing-core/case/check.ts";
import { twoDigits } from "../../lashing-core/case/position.ts";
import type { ConditionResult } from "../../lashing-core/condition/check-condition.ts";
import { tally, verdictLine } from "../../lashing-core/condition/summary.ts";
import type { Severity } from "../../lashing-core/messages/catalogue.ts";
import { kindsOf } from "../../lashing-core/messages/finding.ts";
import { countOf } from "../../lashing-core/messages/wording.ts";
import type { Condition } from "../../lashing-core/model/condition.ts";
import { softwareFor } from "../product.ts";

export interface WorstStack {
  utilisation: number;
  stack: string;
  check: string;
}

/** A whole result in a few plain values, of which a batch can keep thousands. */
export interface PlanSummary extends Pick<Condition, "gmM" | "arrivalGmM" | "draughtM" | "speedKn" | "seaArea"> {
  verdict: Verdict;
  line: string;
  ship: { name: string; imo: string; revision: number; standing: string };
  software: string;
  containers: number;
  stacks: number;
  exceeded: number;
  notChecked: number;
  worst?: WorstStack;
  /** Each counts once, however many containers it is about. Acknowledged ones do not count. */
  errors: number;
  warnings: number;
}

export function summaryOf(result: ConditionResult): PlanSummary {
  const { ship, verdict, condition } = result;
  const { stacks, exceeded, notChecked, utilisation } = tally(result.stacks);
  const worst = result.stacks.find((stack) => stack.utilisation === utilisation);
  const open = kindsOf(result.findings).filter(({ acknowledged }) => !acknowledged);
  const count = (wanted: Severity): number => open.filter(({ severity }) => severity === wanted).length;
  return {
    verdict,
    line: verdictLine(result),
    ship: { name: ship.identity.name, imo: ship.identity.imo, revision: ship.revision, standing: ship.standing },
    software: softwareFor(ship),
    gmM: condition.gmM,
    arrivalGmM: condition.arrivalGmM,
    draughtM: condition.draughtM,
    speedKn: condition.speedKn,
    seaArea: condition.seaArea,
    containers: condition.containers.length,
    stacks,
    exceeded,
    notChecked,
    worst:
      worst?.governing && utilisation !== null
        ? {
            utilisation,
            stack: `bay ${twoDigits(worst.bay)} row ${twoDigits(worst.row)} ${worst.level}`,
            check: CHECK_KINDS[worst.governing.kind].name,
          }
        : undefined,
    errors: count("error"),
    warnings: count("warning"),
  };
}

export function worstText({ utilisation, stack }: WorstStack): string {
  return utilisation === NOT_PERMITTED ? `${stack} not permitted` : `${stack} at ${formatUtilisation(utilisation)}`;
}

export function remarksText({ errors, warnings }: PlanSummary): string {
  const warned = warnings > 0 ? countOf(warnings, "warning") : "no warning";
  return errors > 0 ? `${countOf(errors, "error")}, ${warned}` : warned;
}

/** The one-line form, which follows the file's name. */
export function summaryCells(summary: PlanSummary): string[] {
  const { line, worst, gmM, arrivalGmM, ship } = summary;
  return [
    line,
    worst ? `worst: ${worstText(worst)}` : "nothing calculated",
    remarksText(summary),
    arrivalGmM === undefined ? `GM ${gmM} m` : `GM ${gmM} to ${arrivalGmM} m`,
    `${ship.name} (${ship.standing})`,
  ];
}

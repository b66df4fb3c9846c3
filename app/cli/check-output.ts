import { formatUtilisation, VERDICT_WORDS } from "../../lashing-core/base/verdict.ts";
import { LEVELS, twoDigits } from "../../lashing-core/case/position.ts";
import type { ConditionResult } from "../../lashing-core/condition/check-condition.ts";
import { checkPlaceName } from "../../lashing-core/condition/describe-check.ts";
import type { Sea } from "../../lashing-core/condition/inputs.ts";
import { designAngles, legValues } from "../../lashing-core/condition/leg.ts";
import type { StackResult } from "../../lashing-core/condition/stack-result.ts";
import { tally, verdictLine } from "../../lashing-core/condition/summary.ts";
import { capitalised } from "../../lashing-core/messages/wording.ts";
import type { Condition } from "../../lashing-core/model/condition.ts";
import { ruleSetOf } from "../../lashing-core/rules/rule-sets.ts";
import { inputsFingerprint } from "../documents/fingerprint.ts";
import { registerTables } from "../documents/tables/register-tables.ts";
import { arrivalText, gmSourceText, rollingText } from "../documents/tables/result-tables.ts";
import { stated } from "../documents/tables/table.ts";
import { DISCLAIMER, softwareFor, softwareJson } from "../product.ts";
import { remarksText, summaryOf, worstText } from "./plan-summary.ts";
import { findingLinesWorstLast } from "./print-findings.ts";
import { table, titled } from "./terminal.ts";
import { requestsJson, sinceJson } from "./voyage-output.ts";

function stackJson(stack: StackResult): object {
  const { id, bay, row, level, massT, utilisation, verdict, containerCount, governing } = stack;
  return {
    id,
    bay,
    row,
    level,
    containers: containerCount,
    massT,
    utilisation,
    verdict,
    governing: governing && {
      check: governing.kind,
      place: checkPlaceName(stack, governing),
      value: governing.value,
      limit: governing.limit,
      loadCase: governing.loadCase,
    },
    worstOnLeg: stack.sea && legValues(stack.sea),
  };
}

export function checkJson(result: ConditionResult, sea: Sea, packDigest: string, previous?: Condition): object {
  const { title, voyage, gmM, draughtM, speedKn, seaArea, containers } = result.condition;
  const { port, nextPort, date, arrivalGmM, arrivalDraughtM, antiRollTankInService, rollGyrationM } = result.condition;
  return {
    verdict: result.verdict,
    software: softwareJson(result.ship),
    ship: { ...result.ship.identity, revision: result.ship.revision, standing: result.ship.standing },
    condition: {
      title,
      voyage,
      port,
      nextPort,
      date,
      gmM,
      draughtM,
      arrivalGmM,
      arrivalDraughtM,
      speedKn,
      seaArea,
      antiRollTankInService,
      rollGyrationM,
      figuresFrom: gmSourceText(result.condition) ? result.condition.figuresFrom : undefined,
      fingerprint: inputsFingerprint(packDigest, result.condition),
    },
    motions: { rule: sea.motions.rule, ...designAngles(result.ship, result), rollPeriodS: sea.motions.rollPeriodS },
    containers: { total: containers.length, checked: result.containersChecked },
    stacks: result.stacks.map(stackJson),
    fittings: result.fittings,
    register: result.condition.register,
    findings: result.findings,
    requests: requestsJson(result),
    since: sinceJson(previous, result),
  };
}

function bayRows({ ship, bays }: ConditionResult): string[][] {
  return ship.bays.flatMap((bay) =>
    LEVELS.flatMap((level) => {
      const { stacks, containers, massT, utilisation, verdict } = tally(
        bays[bay.index].stacks.filter((stack) => stack.level === level),
      );
      return stacks === 0
        ? []
        : [
            [
              twoDigits(bay.number),
              level,
              `${stacks}`,
              `${containers}`,
              massT.toFixed(1),
              formatUtilisation(utilisation),
              VERDICT_WORDS[verdict],
            ],
          ];
    }),
  );
}

export function checkLines(result: ConditionResult, sea: Sea, since: string[]): string[] {
  const { ship, condition } = result;
  const [source, arrival, rolling] = [gmSourceText(condition), arrivalText(condition), rollingText(ship, condition)];
  const { rollDeg, pitchDeg } = designAngles(ship, result);
  const summary = summaryOf(result);
  const worst = summary.worst ? ` Worst: ${worstText(summary.worst)}, ${summary.worst.check.toLowerCase()}.` : "";
  return [
    `${ship.identity.name}, IMO ${ship.identity.imo}, ship data revision ${ship.revision}. ${ship.standing}`,
    `${condition.title}: GM ${condition.gmM} m, draught ${condition.draughtM} m, speed ${condition.speedKn} knots, ${sea.area.name}`,
    ...(source ? [source] : []),
    ...(arrival ? [`On arrival: ${arrival}. Each stack's result is its worst over the leg`] : []),
    ...(rolling ? [rolling] : []),
    `${ruleSetOf(ship.rule?.id).name}: design roll ${stated(rollDeg, "°")}, pitch ${stated(pitchDeg, "°")}`,
    `${softwareFor(ship)}. ${DISCLAIMER}`,
    "",
    ...table(["Bay", "Level", ">Stacks", ">Containers", ">Weight t", ">Worst", "Result"], bayRows(result)),
    ...since,
    ...registerTables(ship, condition.register).flatMap(titled),
    ...findingLinesWorstLast(result.findings),
    "",
    `${ship.identity.name}. ${ship.standing}. ${capitalised(remarksText(summary))}.`,
    `${result.containersChecked} of ${condition.containers.length} containers calculated.${worst}`,
    verdictLine(result),
  ];
}

import type { Verdict } from "../../../lashing-core/base/verdict.ts";
import type { Level, StackPlace } from "../../../lashing-core/case/position.ts";
import type { Motions } from "../../../lashing-core/case/sea.ts";
import type { ConditionResult } from "../../../lashing-core/condition/check-condition.ts";
import type { FittingNeed } from "../../../lashing-core/condition/fittings.ts";
import type { Sea } from "../../../lashing-core/condition/inputs.ts";
import { designAngles } from "../../../lashing-core/condition/leg.ts";
import { type OpenRequests, requestsIn, stowLine, type Tally, tally } from "../../../lashing-core/condition/summary.ts";
import type { FindingKind } from "../../../lashing-core/messages/finding.ts";
import { type Finding, kindsOf } from "../../../lashing-core/messages/finding.ts";

/** It holds only the worst of its findings. */
export interface FindingGroup extends FindingKind {
  count: number;
}

export interface SectionOverview extends Tally {
  topZM: number;
  worst?: StackPlace;
}

/** What the screen needs of a whole ship's result. */
export interface Overview {
  verdict: Verdict;
  /** Of the stow as it is requested. */
  line: string;
  requests?: OpenRequests;
  sea: Sea | null;
  angles: Pick<Motions, "rollDeg" | "pitchDeg">;
  total: Tally;
  containers: number;
  containersChecked: number;
  bays: Record<Level, SectionOverview>[];
  groups: FindingGroup[];
  fittings: FittingNeed[];
  /** The stack that a condition opens at. One in a hold counts only if it is exceeded. */
  worst?: StackPlace;
}

/** The plan of another ship gives a finding for every container. Reports list them all. */
const FINDINGS_PER_GROUP = 1500;

export function findingGroups(findings: readonly Finding[]): FindingGroup[] {
  return kindsOf(findings).map((kind) => ({
    ...kind,
    count: kind.findings.length,
    findings: kind.findings.slice(0, FINDINGS_PER_GROUP),
  }));
}

export function overviewOf(result: ConditionResult): Overview {
  const bays = result.bays.map((bay) => {
    const section = (level: Level): SectionOverview => {
      const stacks = bay.stacks.filter((stack) => stack.level === level);
      const tops = stacks.flatMap(({ boxes }) => boxes.slice(-1).map((box) => box.bottomZM + box.heightM));
      const sum = tally(stacks);
      const worst = stacks.find(
        ({ verdict, utilisation }) =>
          verdict === sum.verdict && (verdict === "not-checked" || utilisation === sum.utilisation),
      );
      return { ...sum, topZM: Math.max(0, ...tops), worst: worst && { bay: worst.bay, row: worst.row, level } };
    };
    return { deck: section("deck"), hold: section("hold") };
  });
  const [highest] = bays
    .flatMap(({ deck, hold }) => (hold.exceeded > 0 ? [deck, hold] : [deck]))
    .filter(({ worst }) => worst)
    .sort((a, b) => (b.utilisation ?? 0) - (a.utilisation ?? 0));
  return {
    worst: highest?.worst,
    verdict: result.verdict,
    line: stowLine(result),
    requests: requestsIn(result),
    sea: result.sea,
    angles: designAngles(result.ship, result),
    total: tally(result.stacks),
    containers: result.condition.containers.length,
    containersChecked: result.containersChecked,
    bays,
    groups: findingGroups(result.findings),
    fittings: result.fittings,
  };
}

import type { Motions } from "../case/sea.ts";
import type { Range, Stack } from "../case/stack-case.ts";
import type { ConditionResult } from "../condition/check-condition.ts";
import { resolveSea } from "../condition/inputs.ts";
import { inputsOf, isCalculatedWhole, type Progress } from "../condition/trial.ts";
import type { Ship } from "../model/ship.ts";
import { newestOf } from "../model/ship.ts";
import { lastHolding, utilisationIn } from "./utilisation.ts";

export interface GmLimits {
  /** The worst utilisation of the calculated stacks; null where the method gives none. */
  curve: { gmM: number; utilisation: number | null }[];
  /** Where every stack holds. Empty if anything is not checked. */
  rangesM: Range[];
}

// GM is counted in whole centimetres here.

const CURVE_INTERVALS = 24;
/** Every stack is calculated at these points of the curve, which shows those that can be the worst in between. */
const ANCHOR_EVERY = 8;
/** At an anchor, a stack is a suspect from this share of the worst utilisation. */
const SUSPECT_SHARE = 0.85;
/** Between points of the curve that hold, stacks from this utilisation are also looked at in finer strides. */
const NEAR_LIMIT = 0.9;
const STRIDES_PER_INTERVAL = 5;

class GmScan {
  private readonly result: ConditionResult;
  readonly stacks: Stack[];
  private readonly known = new Map<number, Map<Stack, number>>();

  constructor(result: ConditionResult) {
    this.result = result;
    this.stacks = result.stacks.flatMap(inputsOf);
  }

  /** Calculates what is not yet known at this GM. With `untilFailure` it stops at the first stack that fails. */
  worst(gmCm: number, stacks: readonly Stack[], untilFailure: boolean = false): number {
    const { ship, condition } = this.result;
    const draughtsM = new Set([condition.draughtM, condition.arrivalDraughtM ?? condition.draughtM]);
    const motionsOf = (calculated: Ship): (Motions | undefined)[] =>
      [...draughtsM].map(
        (draughtM) => resolveSea(calculated, { ...condition, draughtM, gmM: gmCm / 100 }).sea?.motions,
      );
    const own = motionsOf(ship);
    const newest = this.result.newestPassage ? motionsOf(newestOf(ship) ?? ship) : own;
    const values = this.known.get(gmCm) ?? new Map<Stack, number>();
    this.known.set(gmCm, values);
    let worst = 0;
    for (const stack of stacks) {
      const motions = stack.calculationVersion === ship.calculationVersion ? own : newest;
      const utilisation = values.get(stack) ?? Math.max(...motions.map((each) => utilisationIn(stack, each)));
      values.set(stack, utilisation);
      worst = Math.max(worst, utilisation);
      if (untilFailure && worst >= 1) break;
    }
    return worst;
  }

  /** The stacks known to reach a utilisation at any of these GMs, worst first. */
  from(least: number, ...gmsCm: number[]): Stack[] {
    const entries = gmsCm
      .flatMap((gmCm) => [...(this.known.get(gmCm) ?? [])])
      .filter(([, utilisation]) => utilisation >= least);
    return [...new Set(entries.sort((a, b) => b[1] - a[1] || 0).map(([stack]) => stack))];
  }

  /** How far from a GM that holds every stack goes on holding towards the next point. */
  reach(fromCm: number, toCm: number): number {
    const stride = Math.max(1, Math.round(Math.abs(toCm - fromCm) / STRIDES_PER_INTERVAL));
    let watched = this.from(NEAR_LIMIT, fromCm, toCm);
    for (let limitCm = toCm; ; ) {
      const endCm = lastHolding(fromCm, limitCm, stride, (gmCm) => this.worst(gmCm, watched, true) < 1);
      // The end of a range is proved with every stack.
      if (this.worst(endCm, this.stacks) < 1) return endCm;
      watched = [...this.from(1, endCm), ...watched];
      limitCm = endCm;
    }
  }
}

function holdingRanges(scan: GmScan, pointsCm: readonly number[], holding: readonly boolean[]): Range[] {
  const ranges: Range[] = [];
  pointsCm.forEach((gmCm, index) => {
    if (!holding[index]) return;
    const joined = ranges.at(-1)?.max === gmCm;
    if (!joined) ranges.push({ min: index === 0 ? gmCm : scan.reach(gmCm, pointsCm[index - 1]), max: gmCm });
    if (index + 1 < pointsCm.length) ranges[ranges.length - 1].max = scan.reach(gmCm, pointsCm[index + 1]);
  });
  return ranges.map(({ min, max }) => ({ min: min / 100, max: max / 100 }));
}

/** The worst utilisation over the pack's range of GM, and where it is below 1. Speed, sea area and the draughts stay. */
export function gmLimits(result: ConditionResult, progress?: Progress): GmLimits {
  const scan = new GmScan(result);
  const { min, max } = result.ship.ranges.gmM;
  const [minCm, maxCm] = [Math.ceil(100 * min - 1e-6), Math.floor(100 * max + 1e-6)];
  const gridCm = Array.from({ length: CURVE_INTERVALS + 1 }, (_, index) =>
    Math.round(minCm + (index * (maxCm - minCm)) / CURVE_INTERVALS),
  );
  const todayCm = Math.min(maxCm, Math.max(minCm, Math.round(100 * (result.condition.gmM ?? min))));
  const pointsCm = [...new Set([...gridCm, todayCm])].sort((a, b) => a - b);
  const anchorsCm = gridCm.filter((_, index) => index % ANCHOR_EVERY === 0);
  const total = anchorsCm.length + pointsCm.length + 1;

  const suspects = new Set(
    anchorsCm.flatMap((gmCm, done) => {
      progress?.(done, total);
      return scan.from(SUSPECT_SHARE * scan.worst(gmCm, scan.stacks), gmCm);
    }),
  );
  const worsts = pointsCm.map((gmCm, done) => {
    progress?.(anchorsCm.length + done, total);
    const worst = scan.worst(gmCm, [...suspects]);
    // A GM is said to hold only when every stack has been calculated there.
    return worst < 1 ? scan.worst(gmCm, scan.stacks) : worst;
  });
  return {
    curve: pointsCm.map((gmCm, index) => ({
      gmM: gmCm / 100,
      utilisation: Number.isFinite(worsts[index]) ? worsts[index] : null,
    })),
    rangesM: isCalculatedWhole(result)
      ? holdingRanges(
          scan,
          pointsCm,
          worsts.map((worst) => worst < 1),
        )
      : [],
  };
}

import type { Verdict } from "../lashing-core/base/verdict.ts";
import { CHECK_KINDS, type Check } from "../lashing-core/case/check.ts";
import { ENDS } from "../lashing-core/case/position.ts";
import type { Motions } from "../lashing-core/case/sea.ts";
import { isGuided } from "../lashing-core/case/stack-case.ts";
import type { ConditionResult } from "../lashing-core/condition/check-condition.ts";
import { checkPlaceName, tierName } from "../lashing-core/condition/describe-check.ts";
import { stackDetail } from "../lashing-core/condition/stack-detail.ts";
import type { StackResult } from "../lashing-core/condition/stack-result.ts";
import { baseCompressionKn } from "../lashing-core/mechanics/forces.ts";
import { roundTo } from "../ship-data/files/text.ts";
import type { Reading, StoredResults } from "../ship-data/pack/test-condition-schema.ts";

/** One read-out point, as computed. */
export interface ReadOut {
  place: string;
  quantity: string;
  unit: string;
  value: number;
  limit?: number;
}

export interface StackReadOuts {
  verdict: Verdict;
  readOuts: ReadOut[];
}

/** The motions are listed like a stack of this name. */
const WHOLE_SHIP: string = "ship";

/** A corner's checks go with their container end, and a rod is known by its eye, which no other rod has. */
function checkReadOut(stack: StackResult, check: Check): ReadOut {
  const { kind, value, limit, side, atTop, lashing } = check;
  const rod = lashing === undefined || kind === "platform-load" ? undefined : stack.rods[lashing].choice;
  const place = rod
    ? `rod ${rod.end} ${rod.side} ${rod.eye}`
    : checkPlaceName(stack, atTop === undefined ? { ...check, side: undefined } : check);
  return {
    place: place || "stack",
    quantity: side && atTop === undefined ? `${kind}-${side}` : kind,
    unit: CHECK_KINDS[kind].unit,
    value,
    limit,
  };
}

function stackReadOuts(stack: StackResult, result: ConditionResult): ReadOut[] {
  const detail = stackDetail(stack, result.sea);
  if (!detail) return [];
  const { cog, massT, loadCases, containers } = detail.forces;
  const of = (place: string, unit: string, values: Record<string, number>): ReadOut[] =>
    Object.entries(values).map(([quantity, value]) => ({ place, quantity, unit, value }));
  return [
    ...of("stack", "t", { mass: massT }),
    ...of("stack", "m", { "cog-x": cog.xM, "cog-y": cog.yM, "cog-z": cog.zM }),
    ...loadCases.flatMap(({ name, aX, aY, aZ }) => of(name, "m/s²", { aX, aY, aZ })),
    ...detail.checks.map((check) => checkReadOut(stack, check)),
    ...containers.flatMap((forces, index) =>
      ENDS.flatMap((end) => {
        const place = `tier ${tierName(stack, index)} ${end}`;
        return [
          ...of(place, "kN", { base: baseCompressionKn(forces[end]).value }),
          // Within its free play, the sway of a linked stack has no single value.
          ...(!isGuided(detail.input) && stack.links.length === 0
            ? of(place, "mm", { sway: forces[end].swayMm.value })
            : []),
        ];
      }),
    ),
  ];
}

function motionReadOuts({ rollDeg, pitchDeg, rollPeriodS }: Motions): ReadOut[] {
  const all = [
    ["roll", "°", rollDeg],
    ["pitch", "°", pitchDeg],
    ["roll-period", "s", rollPeriodS],
  ] as const;
  return all.flatMap(([quantity, unit, value]) =>
    value === null ? [] : [{ place: "motions", quantity, unit, value }],
  );
}

/** Every read-out point of a condition, by stack. */
export function readOutsOf(result: ConditionResult): Map<string, StackReadOuts> {
  return new Map([
    [WHOLE_SHIP, { verdict: result.verdict, readOuts: result.sea ? motionReadOuts(result.sea.motions) : [] }],
    ...result.stacks.map((stack): [string, StackReadOuts] => [
      stack.id,
      { verdict: stack.verdict, readOuts: stackReadOuts(stack, result) },
    ]),
  ]);
}

export const STORED_PLACES: number = 3;

export function toStored(result: ConditionResult): StoredResults {
  const stored: StoredResults = {};
  // Adding zero turns −0 into 0.
  const rounded = (value: number): number => roundTo(value, STORED_PLACES) + 0;
  for (const [id, { verdict, readOuts }] of readOutsOf(result)) {
    const readings: Record<string, Record<string, Reading>> = {};
    for (const { place, quantity, value, limit } of readOuts) {
      readings[place] ??= {};
      readings[place][quantity] = limit === undefined ? rounded(value) : [rounded(value), rounded(limit)];
    }
    stored[id] = { verdict, readings };
  }
  return stored;
}

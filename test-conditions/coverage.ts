import { STANDARD_HEIGHT_M } from "../lashing-core/base/constants.ts";
import { LEVELS } from "../lashing-core/case/position.ts";
import type { ConditionResult } from "../lashing-core/condition/check-condition.ts";
import type { StackResult } from "../lashing-core/condition/stack-result.ts";
import { isOpen } from "../lashing-core/model/container-type.ts";
import type { Ship, Slot } from "../lashing-core/model/ship.ts";
import { methodOf } from "../lashing-core/rules/rule-sets.ts";
import type { Box } from "../lashing-core/stowage/stowed.ts";
import { arrangementsOf } from "./arrangements.ts";
import { krReportItems } from "./kr-test-report.ts";
import { REGIONS, regionOf } from "./regions.ts";

// What a set of test conditions must hold [ClassNK An4 1; NR625 Ch 14 Sec 1, 7.3.2].

interface Sample {
  slot: Slot;
  stack: StackResult;
  gmM: number;
  pattern: string | undefined;
}

type Need = [what: string, met: (sample: Sample) => boolean];

/** A low GM lies in the lowest third of the manual's range, or below it, and a high one likewise. */
export function gmBounds({ ranges }: Ship): { lowM: number; highM: number } {
  const { min, max } = ranges.manualGmM ?? ranges.gmM;
  return { lowM: min + (max - min) / 3, highM: max - (max - min) / 3 };
}

function placeNeeds(ship: Ship): Need[] {
  const { lowM, highM } = gmBounds(ship);
  const gms: [string, (gmM: number) => boolean][] = [
    [`a low GM (up to ${lowM.toFixed(2)} m)`, (gmM) => gmM <= lowM],
    [`a high GM (from ${highM.toFixed(2)} m)`, (gmM) => gmM >= highM],
  ];
  return gms.flatMap(([gmName, gmFits]) =>
    LEVELS.flatMap((level) =>
      REGIONS.flatMap((region): Need[] => {
        const here = (slot: Slot): boolean => slot.level === level && regionOf(ship, slot) === region;
        return ship.slots.some(here)
          ? [[`a ${level} stack ${region} with ${gmName}`, ({ slot, gmM }) => here(slot) && gmFits(gmM)]]
          : [];
      }),
    ),
  );
}

function containerNeeds({ slots, containerLimits }: Ship): Need[] {
  const holding = (what: string, test: (box: Box) => boolean, level?: string): Need => [
    what,
    ({ stack }) => (level ?? stack.level) === stack.level && stack.boxes.some(test),
  ];
  const lengths = [...new Set(slots.flatMap(({ lengthsFt }) => lengthsFt))];
  return [
    ...lengths.map((lengthFt) => holding(`a ${lengthFt}' container`, ({ type }) => type?.lengthFt === lengthFt)),
    holding("a container 8'6\" high", ({ heightM }) => heightM === STANDARD_HEIGHT_M),
    holding("a high cube", ({ heightM }) => heightM > STANDARD_HEIGHT_M),
    holding(
      "an open container",
      ({ type }) => type !== null && isOpen(type.kind),
      containerLimits.openLengthwiseRackingKn === undefined ? undefined : "deck",
    ),
    holding("a non-ISO or reduced-strength container with its CSC values", ({ type }) => type?.needsPlate === true),
  ];
}

function stowageNeeds(ship: Ship): Need[] {
  const { slots } = ship;
  // A rule may hold the top container to be in wind wherever it stands.
  const topShare = methodOf(ship).leastTopShare ?? 0;
  const mixed = ({ stack }: Sample): boolean => stack.boxes.some(({ half }) => half !== stack.half);
  const takesBoth = ({ lengthsFt }: Slot): boolean => lengthsFt.includes(20) && lengthsFt.length > 1;
  const stepped = (slot: Slot): boolean => takesBoth(slot) && slot.floors.fore.tier !== slot.floors.aft.tier;
  const ifShipHas = (has: (slot: Slot) => boolean, what: string, met: Need[1] = () => true): Need[] =>
    slots.some(has) ? [[what, (sample) => has(sample.slot) && met(sample)]] : [];
  const onDeck = ({ level }: Slot): boolean => level === "deck";
  return [
    ...LEVELS.flatMap((level) => [
      ...ifShipHas(
        (slot) => slot.level === level && takesBoth(slot),
        `a mixed stack of 20' and 40' in the ${level}`,
        mixed,
      ),
      ...ifShipHas(
        (slot) => slot.level === level && slot.lengthsFt.includes(20),
        `a stack of 20' alone in the ${level}`,
        ({ stack }) => stack.bay % 2 === 1,
      ),
    ]),
    ...ifShipHas(stepped, "a mixed stack on a step", mixed),
    ...ifShipHas((slot) => onDeck(slot) && slot.unprotectedForward, "a deck stack in the unprotected forward block"),
    ...ifShipHas(onDeck, "a deck stack in wind", ({ stack }) =>
      stack.exposures.some(({ port, starboard }) => Math.max(port, starboard) >= 1),
    ),
    ...ifShipHas(onDeck, "a deck stack that is sheltered on both sides", ({ stack }) =>
      stack.exposures.every(
        ({ port, starboard }, index, { length }) => Math.max(port, starboard) <= (index === length - 1 ? topShare : 0),
      ),
    ),
  ];
}

function patternNeeds({ patterns }: Ship): Need[] {
  return patterns.map(
    ({ id, name, rods, links = [] }): Need => [
      `the lashing pattern "${name}" with all its rods${links.length > 0 ? " and links" : ""}`,
      ({ pattern, stack }) =>
        pattern === id &&
        rods.every(({ eye }) => stack.rods.some(({ choice }) => choice.eye === eye)) &&
        links.every(({ link }) => stack.links.some(({ gear }) => gear.id === link)),
    ],
  );
}

function arrangementNeeds(ship: Ship): Need[] {
  return arrangementsOf(ship)
    .filter(({ has }) => ship.slots.some(has))
    .map(({ what, has, shownBy }) => [what, ({ slot, stack }) => has(slot) && (shownBy?.(stack) ?? true)]);
}

const RESULT_NEEDS: Need[] = [
  ["a stack over its limits", ({ stack }) => stack.verdict === "exceeded"],
  ["a stack within its limits", ({ stack }) => stack.verdict === "within-limits"],
];

function seaAreaGaps(ship: Ship, results: readonly ConditionResult[]): string[] {
  const stow = ({ condition: { containers, lashings, gmM, draughtM } }: ConditionResult): string =>
    JSON.stringify([containers, lashings, gmM, draughtM]);
  const stowsIn = (id: string): string[] => results.filter(({ sea }) => sea?.area.id === id).map(stow);
  const [unrestricted, ...others] = ship.seaAreas;
  return others
    .filter(({ id }) => !stowsIn(id).some((each) => stowsIn(unrestricted.id).includes(each)))
    .map(({ name }) => `one condition in both the ${unrestricted.name} and ${name}`);
}

export interface CoverageTopic {
  topic: string;
  /** How many things the rules ask for under it. */
  asked: number;
  gaps: string[];
}

/** Only stacks that were calculated count. */
export function coverageByTopic(ship: Ship, results: readonly ConditionResult[]): CoverageTopic[] {
  const samples = results.flatMap(({ slots, condition }) =>
    ship.slots.flatMap((slot) => {
      const { stacks, lashing } = slots[slot.index];
      const pattern = lashing?.rods ? undefined : (lashing?.pattern ?? slot.pattern?.id);
      return stacks.filter(({ input }) => input).map((stack) => ({ slot, stack, gmM: condition.gmM ?? 0, pattern }));
    }),
  );
  const of = (topic: string, needs: Need[]): CoverageTopic => ({
    topic,
    asked: needs.length,
    gaps: needs.filter(([, met]) => !samples.some(met)).map(([what]) => what),
  });
  const krItems = krReportItems(ship, results);
  return [
    of("Places and GM", placeNeeds(ship)),
    of("Containers", containerNeeds(ship)),
    of("Stowage and wind", stowageNeeds(ship)),
    of("Lashing patterns", patternNeeds(ship)),
    of("Arrangements", arrangementNeeds(ship)),
    of("Results", RESULT_NEEDS),
    { topic: "Sea areas", asked: ship.seaAreas.length - 1, gaps: seaAreaGaps(ship, results) },
    {
      topic: "KR's test report",
      asked: krItems.length,
      gaps: krItems.flatMap(({ what, shown }) => (shown ? [] : [what])),
    },
  ].filter(({ asked }) => asked > 0);
}

/** What a ship's test conditions lack. */
export function coverageGaps(ship: Ship, results: readonly ConditionResult[]): string[] {
  return coverageByTopic(ship, results).flatMap(({ gaps }) => gaps);
}

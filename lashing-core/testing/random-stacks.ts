import fc from "fast-check";
import { RULE_LIMITS } from "../rules/bv-nr625-2021/limits.ts";
import { NORTH_ATLANTIC } from "../rules/bv-nr625-2021/waves.ts";
import { shipMotions } from "../rules/rule-sets.ts";

export const SEEDED = { seed: 625, numRuns: 300 };
export const HULL = {
  ruleLengthM: 286,
  breadthM: 48.2,
  blockCoefficient: 0.68,
  waterplaneCoefficient: 0.86,
  bilgeKeel: true,
};
export const LOCK = { heightM: 0.03, verticalGapMm: 12, horizontalGapMm: 5, swlTensionKn: 250, swlShearKn: 210 };

export const motionsAt = (gmM, changes = {}) =>
  shipMotions(HULL, { draughtM: 13.5, gmM, rollGyrationM: 16.87, rollReduction: 1, waves: NORTH_ATLANTIC, ...changes });

export const box = (massT, changes = {}) => ({
  massT,
  lengthM: 12.192,
  heightM: 2.591,
  widthM: 2.438,
  overHeightM: 0,
  door: "aft",
  exposed: { port: 0, starboard: 0, fore: 0, aft: 0 },
  open: false,
  ...changes,
});

export const stackOf = (containers, changes = {}) => ({
  xM: 143,
  yM: 3.8,
  baseZM: 27.5,
  stowage: "deck",
  unprotectedForward: false,
  cornerSpacingM: 2.259,
  lock: LOCK,
  midGuides: false,
  fortyFiveSupport: "end",
  containerLimits: RULE_LIMITS,
  containers,
  lashings: [],
  ...changes,
});

const decimal = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
const share = fc.constantFrom(0, 0, 0.5, 1);

const container = fc.record({
  massT: decimal(2.5, 32),
  heightM: fc.constantFrom(2.591, 2.896),
  door: fc.constantFrom("fore", "aft"),
  exposed: fc.record({ port: share, starboard: share, fore: share, aft: share }),
});

/** Internal, external and vertical rods, often several alike, which is what makes the problem degenerate. */
const lashing = (tiers) =>
  fc
    .record({
      frame: fc.constantFrom("fore", "aft"),
      level: fc.integer({ min: 2, max: 2 * tiers }),
      corner: fc.constantFrom("port", "starboard"),
      yM: fc.constantFrom(-1.3, -1.3, -1.1, 3.3, 1.1295),
      dropM: fc.constantFrom(1.5, 2.5),
      bridgeLevel: fc.constantFrom(undefined, 0, 1, 2),
    })
    .map(({ yM, dropM, ...rest }) => ({
      ...rest,
      anchor: { xM: 0.4, yM: rest.corner === "port" ? yM : -yM, zM: Math.floor(rest.level / 2) * 2.6 - dropM },
      diameterMm: 25,
      swlKn: 245,
    }));

export const randomStack = fc.array(container, { minLength: 1, maxLength: 10 }).chain((containers) =>
  fc
    .record({
      lashings: fc.array(lashing(containers.length), { maxLength: 14, size: "max" }),
      xM: decimal(20, 250),
      yM: decimal(1, 22),
      gaps: fc.constantFrom([12, 5], [20, 5], [0, 0], [12, 0]),
    })
    .map(({ gaps: [verticalGapMm, horizontalGapMm], ...rest }) =>
      stackOf(
        containers.map((each) => box(each.massT, each)),
        { ...rest, lock: { ...LOCK, verticalGapMm, horizontalGapMm } },
      ),
    ),
);

export const randomMotions = decimal(0.6, 6).map((gmM) => motionsAt(gmM));

import fc from "fast-check";
import { RULE_LIMITS } from "../rules/bv-nr625-2021/limits.ts";
import { shipMotions } from "../rules/rule-sets.ts";
import { NORTH_ATLANTIC } from "../rules/shared/north-atlantic.ts";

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

const randomStackOf = (maxTiers, maxLashings) =>
  fc.array(container, { minLength: 1, maxLength: maxTiers }).chain((containers) =>
    fc
      .record({
        lashings: fc.array(lashing(containers.length), { maxLength: maxLashings, size: "max" }),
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

export const randomStack = randomStackOf(10, 14);

export const randomMotions = decimal(0.6, 6).map((gmM) => motionsAt(gmM));

const link = (stacks) =>
  fc
    .record({
      frame: fc.constantFrom("fore", "aft"),
      gap: fc.integer({ min: 0, max: stacks.length }),
      level: fc.nat(99),
      stiffnessKnMm: fc.constantFrom(20, 50, 200),
      tensionGapMm: fc.constantFrom(0, 2, 6),
      compressionGapMm: fc.constantFrom(0, 2, 6),
      swls: fc.constantFrom([50, 50], [50, 50], [50, 0], [0, 50]),
    })
    .map(({ gap, level, swls: [swlTensionKn, swlCompressionKn], ...rest }) => {
      const tiers = Math.min(...stacks.slice(Math.max(0, gap - 1), gap + 1).map(({ containers }) => containers.length));
      const at = (stack) => stacks[stack] && { stack, level: 1 + (level % (2 * tiers)) };
      return { ...rest, swlTensionKn, swlCompressionKn, port: at(gap - 1), starboard: at(gap) };
    });

/** Neighbours, often on both sides of the centreline, with links and buttresses at any level and often twice over. */
export const randomBlock = (maxTiers) =>
  fc
    .tuple(fc.array(randomStackOf(maxTiers, 6), { minLength: 2, maxLength: 4 }), fc.constantFrom(3.75, 16.25))
    .map(([stacks, yM]) => stacks.map((stack, index) => ({ ...stack, xM: stacks[0].xM, yM: yM - 2.5 * index })))
    .chain((stacks) =>
      fc.array(link(stacks), { minLength: 1, maxLength: 12, size: "max" }).map((links) => ({ stacks, links })),
    );

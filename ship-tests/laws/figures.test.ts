import { expect, test } from "vitest";
import { designAngles, resolvePassage, worstOnLeg } from "../../lashing-core/condition/leg.ts";
import { EMPTY_REGISTER } from "../../lashing-core/model/register.ts";
import { demoPack } from "../../ship-data/demo/demo-ships.ts";
import { conditionOf } from "../../ship-data/testing/samples.ts";
import { checksOf, onBay, pile, resultOf } from "../clauses/pairs.ts";

// Figures that no law pins, and that a slip in one line would change.

const SEA = { draughtM: 7.5, speedKn: 15 };
const feeder = onBay("demo-feeder", 18);
const STACK = pile("18-00-82", 20, 15, 8);
const limitsOf = (each, kind) => checksOf(resultOf(each)).flatMap((check) => (check.kind === kind ? check.limit : []));

test("an arrival draught alone makes a leg, whose worse end counts", () => {
  const load = (inputs) =>
    resultOf(feeder(STACK, { "layouts.deck.pattern": "locks-only" }, { gmM: 3, ...inputs })).stacks[0].utilisation;
  const [deep, light] = [load({ draughtM: 10 }), load({ draughtM: 6 })];
  expect(Math.abs(light - deep)).toBeGreaterThan(0.01);
  expect([load({ draughtM: 10, arrivalDraughtM: 6 }), load({ draughtM: 6, arrivalDraughtM: 10 })]).toEqual(
    Array(2).fill(expect.closeTo(Math.max(deep, light), 6)),
  );
});

test("a narrow peak between the coarse steps of a leg is found, to the centimetre of GM", () => {
  const { ship } = demoPack("demo-feeder");
  const { leg } = resolvePassage(ship, conditionOf([], { gmM: 1, arrivalGmM: 3 }));
  const calculate = ({ seaway: { gmM } }) => ({
    gmM,
    utilisation: Math.max(0.78 + gmM / 100, 1.02 - 2 * Math.abs(gmM - 1.23)),
  });
  expect(worstOnLeg(ship, leg, calculate)).toEqual({ gmM: 1.23, utilisation: 1.02 });
});

test("the design roll angle is the greatest of the leg", () => {
  const rollAt = (inputs) => {
    const result = resultOf(feeder(STACK, {}, inputs));
    return designAngles(result.ship, result).rollDeg;
  };
  expect(rollAt({ gmM: 2 }) - rollAt({ gmM: 1.2 })).toBeGreaterThan(0.5);
  expect([rollAt({ gmM: 1.2, arrivalGmM: 2 }), rollAt({ gmM: 2, arrivalGmM: 1.2 })]).toEqual(
    Array(2).fill(rollAt({ gmM: 2 })),
  );
});

test("a condition's roll radius counts within the ship's range, and an anti-roll tank only in service", () => {
  const motions = (values, inputs) => resultOf(feeder(STACK, values, inputs)).sea?.motions;
  expect(motions({}, { rollGyrationM: 11 }).rollPeriodS).toBeCloseTo((2.3 * Math.PI * 11) / Math.sqrt(9.81 * 1.2), 9);
  expect([
    motions({}, { rollGyrationM: 13 }),
    motions({ "ranges.rollGyrationM": undefined }, { rollGyrationM: 11 }),
  ]).toEqual([undefined, undefined]);
  const rolls = [undefined, false, true].map(
    (antiRollTankInService) => motions({ "particulars.rollReduction": 0.8 }, { antiRollTankInService }).rollDeg,
  );
  expect(rolls.map((rollDeg) => rollDeg / motions({}, {}).rollDeg)).toEqual([1, 1, expect.closeTo(0.8, 9)]);
});

const linked = onBay("demo-multipurpose", 10, {}, SEA);
const PAIR = [...pile("10-02-82", 20, 14), ...pile("10-01-82", 12, 8)];

test("a derated link is weaker in compression as in tension", () => {
  const damage = [
    {
      id: "1",
      part: "link",
      bay: 10,
      row: 2,
      level: "deck",
      end: "fore",
      side: "starboard",
      tier: 84,
      strength: 0.4,
      date: "2026-01-01",
    },
  ];
  const derated = linked(PAIR, {}, { register: { ...EMPTY_REGISTER, damage } });
  expect(["link-compression", "link-tension"].map((kind) => limitsOf(derated, kind))).toEqual(
    Array(2).fill([40, 100, 40, 100]),
  );
});

test("a link spans no more than its reach", () => {
  // The rows are 2.5 m apart, which leaves 62 mm between their containers.
  const links = (reachM) => resultOf(linked(PAIR, { "gear.links.bridge.reachM": reachM })).stacks[0].links.length;
  expect([0.063, 0.061].map(links)).toEqual([2, 0]);
});

test.each([
  [400, 700],
  [700, 400],
])("a platform whose rows have limits of %i and %i kN takes the lower", (portKn, starboardKn) => {
  const platform = onBay("demo-multipurpose", 22, {}, SEA);
  const { bridge } = platform([]).file.eyeSets;
  const stow = [...pile("22-02-82", 20, 14, 8), ...pile("22-01-82", 20, 14, 8)];
  const values = {
    "eyeSets.other": bridge,
    "eyeSets.other.bridge.platformLimitsKn": [starboardKn],
    "eyeSets.bridge.bridge.platformLimitsKn": [portKn],
    "bays.0.deck.except": [{ rows: "01", eyes: { aft: "other" } }],
  };
  expect(new Set(limitsOf(platform(stow, values), "platform-load"))).toEqual(new Set([400]));
});

test("under KR the top twistlock has its own SWLs", () => {
  const kr = onBay("demo-panamax", 30, {}, { draughtM: 12 });
  const values = {
    "gear.locks.top": { ...kr([]).file.gear.locks.twistlock, swlTensionKn: 90, swlShearKn: 80 },
    "layouts.deck.topLock": "top",
  };
  const stack = kr(pile("30-00-82", 20, 8), values);
  expect([limitsOf(stack, "lock-tension"), limitsOf(stack, "lock-shear")]).toEqual([
    [250, 250, 90, 90, 250, 250, 90, 90],
    [210, 80, 210, 80],
  ]);
});

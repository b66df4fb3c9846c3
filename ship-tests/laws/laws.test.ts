import { describe, expect, test } from "vitest";
import { gearTable } from "../../app/documents/tables/ship-tables.ts";
import { checkCondition } from "../../lashing-core/condition/check-condition.ts";
import { stackDetail } from "../../lashing-core/condition/stack-detail.ts";
import { methodOf, RULE_SETS } from "../../lashing-core/rules/rule-sets.ts";
import { seededRandom } from "../../ship-data/demo/made-up.ts";
import { loadPack } from "../../ship-data/pack/load-pack.ts";
import { conditionOf } from "../../ship-data/testing/samples.ts";
import { checksOf, withValues } from "../clauses/pairs.ts";
import { KINDS, randomShip, randomStow } from "./random-ship.ts";

const G = 9.81;
const SHIPS = Array.from({ length: 16 }, (_, index) => {
  const { file, kinds } = randomShip(index + 1);
  const { ship } = loadPack(file);
  const { containers, ...inputs } = randomStow(ship, index + 1);
  const condition = conditionOf(containers, inputs);
  return {
    seed: index + 1,
    rule: ship.rule?.id ?? "bv-nr625-2021",
    file,
    kinds,
    ship,
    condition,
    result: checkCondition(ship, condition),
  };
});
const sum = (values) => values.reduce((total, value) => total + value, 0);
const loads = ({ stacks }) => Object.fromEntries(stacks.map(({ id, utilisation }) => [id, utilisation]));

const ZEROS = [
  [0, 0],
  [0, 0],
];
const AT_REST = {
  motions: {
    rule: "approved-table",
    weather: { windKnM2: 0, sprayKnM2: 0, sprayHeightM: 0 },
    state: { xM: [0, 300], zM: [0, 60], verticalShareWithRoll: 0, aX: ZEROS, aY: ZEROS, aZ: ZEROS },
  },
};

/** The paths of all limits in ship data, but for stocks and heights, which their own tests cover. */
function limitPaths(value, path = []) {
  if (typeof value === "number") return /swl|limit|maxLoad/i.test(path.join()) ? [path.join(".")] : [];
  return value && typeof value === "object"
    ? Object.entries(value).flatMap(([key, inner]) => limitPaths(inner, [...path, key]))
    : [];
}

test("the ships have every rule and every way to stow, and all their stacks are calculated", () => {
  const had = (level) => new Set(SHIPS.flatMap(({ kinds }) => kinds.map((kind) => kind[level])));
  expect([had("deck"), had("hold")]).toEqual([new Set(KINDS.decks), new Set(KINDS.holds)]);
  expect(new Set(SHIPS.map(({ rule }) => rule))).toEqual(new Set(RULE_SETS.map(({ id }) => id)));
  expect(
    SHIPS.flatMap(({ result }) => result.findings.flatMap(({ severity, text }) => (severity === "error" ? text : []))),
  ).toEqual([]);
});

describe.each(SHIPS)("ship $seed under $rule", ({ seed, rule, file, ship, condition, result }) => {
  test("every tonne arrives at a support", () => {
    const cargoT = (has) => sum(condition.containers.filter(has).map(({ massT }) => massT));
    for (const bay of ship.bays.filter(({ hatchCovers }) => hatchCovers.length > 0)) {
      const onCover = (row) =>
        result.bays[bay.index].stacks
          .filter((stack) => stack.level === "deck" && stack.row === row)
          .map(
            (stack) => stackDetail(stack, result.sea).checks.find(({ kind }) => kind === "hatch-cover-load").value,
          )[0];
      expect(onCover(1) + onCover(2)).toBeCloseTo(
        cargoT((each) => each.tier > 80 && Math.abs(each.bay - bay.number) < 2),
        6,
      );
    }
    // Sockets come in pairs, and so do bearers. KR's frame cannot be put at rest, so there they carry at least the weight.
    const carriedKn = result.stacks.flatMap((stack) =>
      stackDetail(stack, rule === "kr-2025" ? result.sea : AT_REST).checks.map(({ kind, value, container }) =>
        kind === "foundation-compression"
          ? 2 * value
          : kind === "line-load"
            ? 2 * value * stack.boxes[container].lengthM
            : 0,
      ),
    );
    if (rule === "kr-2025") expect(sum(carriedKn)).toBeGreaterThan(G * cargoT(() => true));
    else
      expect(sum(carriedKn) / G).toBeCloseTo(
        cargoT(() => true),
        3,
      );
  });

  test.skipIf(seed > 8)("every limit is applied, or reported as not applying", () => {
    const stated = withValues(file, {
      containerLimits: { ...methodOf(ship).containerLimits, ...file.containerLimits },
      "bays.0.hold.hatchCovers": file.layouts.deck.hatchCovers.slice(0, 1),
    });
    const limitsIn = (each) =>
      checksOf(checkCondition(loadPack(each).ship, condition))
        .map(({ limit }) => limit)
        .join();
    const before = limitsIn(stated);
    const reported = (path) => {
      if (path.startsWith("bays.0.hold.hatchCovers"))
        return loadPack(stated).ship.warnings.some(({ code }) => code === "limit-not-applied");
      const [, list, id] = path.split(".");
      const used = (slot) => Object.values(slot.eyeSets).some((set) => set?.id === list);
      if (path.startsWith("eyeSets")) return !ship.slots.some(used);
      if (path.startsWith("gear.links")) return !ship.slots.some(({ linkKinds }) => linkKinds.includes(id));
      const name = stated.gear[list]?.[id]?.name;
      return gearTable(ship).rows.some(({ cells }) => cells[0] === name && /not apply/.test(cells[1]));
    };
    const valueAt = (path) => path.split(".").reduce((inner, key) => inner[key], stated);
    const idle = limitPaths(stated).filter(
      (path) => valueAt(path) > 0 && limitsIn(withValues(stated, { [path]: valueAt(path) / 2 })) === before,
    );
    expect(idle.filter((path) => !reported(path))).toEqual([]);
  });

  test("leaving out an optional value relaxes nothing", () => {
    const strict = withValues(file, {
      containerLimits: { ...methodOf(ship).containerLimits, ...file.containerLimits },
      "bays.0.xM": 0.9 * file.particulars.ruleLengthM + 1,
      "layouts.deck.fortyFiveSupport": "end",
      "layouts.hold.midGuides": false,
      "method.cornerSpacingM": 2.259,
    });
    const bare = withValues(strict, {
      containerLimits: file.containerLimits,
      "bays.0.unprotectedForward": undefined,
      "layouts.deck.fortyFiveSupport": undefined,
      "layouts.hold.midGuides": undefined,
      method: undefined,
      service: undefined,
    });
    const [stated, left] = [strict, bare].map((each) => checksOf(checkCondition(loadPack(each).ship, condition)));
    expect(left).toEqual(stated);
  });

  test("a shipper's figures relax nothing", () => {
    const flattering = {
      cogHeightM: 0.3,
      widthM: 2.4,
      csc: { stackingKg: 900_000, rackingKg: 90_000, ratingKg: 30_480 },
    };
    const declared = checkCondition(ship, {
      ...condition,
      containers: condition.containers.map((each) => ({ ...each, ...flattering })),
    });
    const forces = (each) =>
      checksOf(each)
        .filter(({ kind }) => kind !== "container-mass")
        .map(({ utilisation }) => utilisation);
    expect(forces(declared)).toEqual(forces(result).map((utilisation) => expect.closeTo(utilisation, 9)));
  });

  test("a mirrored stow gives the mirrored result", () => {
    const other = (row) => (row % 2 === 0 ? row - 1 : row + 1);
    // A container that lies athwartships turns its doors to the other side.
    const turned = ({ bay, tier }) => tier > 80 && ship.bayByNumber.get(bay).slots.deck[0].athwartships;
    const containers = condition.containers.map((each) => ({
      ...each,
      row: other(each.row),
      ...(turned(each) && { door: "fore" }),
    }));
    const mirrored = checkCondition(ship, { ...condition, containers });
    const at = ({ stacks }, { bay, row, level }) =>
      stacks.find((each) => each.bay === bay && each.row === row && each.level === level);
    expect(result.stacks.map((stack) => at(mirrored, { ...stack, row: other(stack.row) }).utilisation)).toEqual(
      result.stacks.map(({ utilisation }) => expect.closeTo(utilisation, 6)),
    );
  });

  test("the order of the containers does not matter", () => {
    const random = seededRandom(seed);
    const containers = condition.containers
      .map((each) => [random(), each])
      .sort(([a], [b]) => a - b)
      .map(([, each]) => each);
    const shuffled = checkCondition(ship, { ...condition, containers });
    expect([loads(shuffled), shuffled.findings.map(({ text }) => text)]).toEqual([
      loads(result),
      result.findings.map(({ text }) => text),
    ]);
  });
});

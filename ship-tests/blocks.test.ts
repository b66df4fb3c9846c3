import { describe, expect, test } from "vitest";
import { correctShip } from "../lashing-core/advice/correct-ship.ts";
import { correctStack } from "../lashing-core/advice/correct-stack.ts";
import { applyCorrection } from "../lashing-core/advice/correction.ts";
import { gmLimits } from "../lashing-core/advice/gm-range.ts";
import { leastLashing } from "../lashing-core/advice/least-lashing.ts";
import { rollLimits } from "../lashing-core/advice/roll-limits.ts";
import { roomOnTop } from "../lashing-core/advice/room.ts";
import { sensitivityOf } from "../lashing-core/advice/weight-sensitivity.ts";
import { membersOf } from "../lashing-core/case/block-case.ts";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { stackCaseOf, stackDetail, workedDetail } from "../lashing-core/condition/stack-detail.ts";
import { toggleRod } from "../lashing-core/edit/lashing-edits.ts";
import { offeredLinks, toggleLink } from "../lashing-core/edit/link-edits.ts";
import { EMPTY_REGISTER } from "../lashing-core/model/register.ts";
import { slotOf } from "../lashing-core/model/ship.ts";
import { withRoll } from "../lashing-core/rules/rule-sets.ts";
import { assessStack } from "../lashing-core/stack/assess.ts";
import { calculateStack } from "../lashing-core/stack/calculate-stack.ts";
import { calculateCase, referenceResult } from "../lashing-core/stack/reference-result.ts";
import { evaluate } from "../lashing-core/testing/evaluate.ts";
import { nextDeparture } from "../lashing-core/voyage/next-departure.ts";
import { portWork } from "../lashing-core/voyage/port-work.ts";
import { parseBlockCase, parseCase } from "../ship-data/cases/block-case-file.ts";
import { writeStackCase } from "../ship-data/cases/stack-case-file.ts";
import { demoCondition, demoPack } from "../ship-data/demo/demo-ships.ts";
import { parseCondition, writeCondition } from "../ship-data/plans/condition-file.ts";
import { conditionOf, containerOf, editedShip } from "../ship-data/testing/samples.ts";

const NAME = "demo-multipurpose";
const { ship } = demoPack(NAME);
const full = checkCondition(ship, demoCondition(NAME, ship));

/** A stack of 40' from its first tier, like pile("10-02-82", 20, 10). A text is a size code and a weight. */
function pile(position, ...units) {
  const [bay, row, tier] = position.split("-").map(Number);
  return units.map((unit, up) => `${bay}-${row}-${tier + 2 * up} ${typeof unit === "number" ? `42G1 ${unit}` : unit}`);
}
const stow = (piles, changes) => {
  const condition = conditionOf(piles.flat(), { draughtM: 7.5, speedKn: 15, ...changes });
  return { ...condition, containers: condition.containers.map((each, index) => ({ ...each, number: `N${index}` })) };
};
const check = (piles, changes, on = ship) => checkCondition(on, stow(piles, changes));
const verdicts = ({ stacks }) => stacks.map(({ verdict }) => verdict);
const codes = ({ findings }) => findings.map(({ code }) => code).filter((code) => code !== "stacks-may-touch");
const checkOf = (result, index, kind) =>
  stackDetail(result.stacks[index], result.sea).checks.find((each) => each.kind === kind);
const needed = ({ fittings }, id) => fittings.find((each) => each.id === id).needed;
const PAIR = [pile("10-02-82", 20, 14, 8), pile("10-01-82", 12, 8, 5)];
const HOLD = [6, 4, 2, 1, 3, 5].map((row) => pile(`10-${row}-02`, 22, 20, 18, 16));
const damage = (strength) => ({
  register: {
    ...EMPTY_REGISTER,
    damage: [
      {
        id: "a",
        part: "link",
        bay: 10,
        row: 1,
        level: "deck",
        end: "fore",
        side: "port",
        tier: 86,
        strength,
        date: "2026-03-01",
        note: "",
      },
    ],
  },
});

describe("links", () => {
  test("join level neighbours once, at both ends, and count against the stock", () => {
    const result = check(PAIR);
    expect([result.verdict, codes(result), needed(result, "bridge")]).toEqual(["within-limits", [], 2]);
    expect(
      result.stacks[0].input.inBlock.block.links.map(({ frame, port, starboard }) => [frame, port, starboard]),
    ).toEqual(["fore", "aft"].map((end) => [end, { stack: 0, level: 6 }, { stack: 1, level: 6 }]));
    const short = check(PAIR, {
      register: { ...EMPTY_REGISTER, stock: [{ fitting: "bridge", count: 1, date: "2026-03-01" }] },
    });
    expect([codes(short), verdicts(short)]).toEqual([["gear-short"], ["not-checked", "not-checked"]]);
  });

  test.each([
    [2.64, 2, []],
    [2.645, 0, ["link-cannot-be-fitted"]],
  ])("beside a container %s m high, %s are fitted", (heightM, count, found) => {
    const result = check([PAIR[0], PAIR[1].slice(0, 2), [containerOf("10-01-86 42G1 5", { heightM })]]);
    expect([needed(result, "bridge"), codes(result), result.verdict]).toEqual([count, found, "within-limits"]);
  });

  test("that cannot be fitted are not counted", () => {
    const stepped = [PAIR[0], pile("10-01-82", 12, 8)];
    const lashings = [2, 1].map((row) => ({ bay: 10, row, pattern: "short" }));
    const [called, without] = [check(stepped), check(stepped, { lashings })];
    expect(called.findings[0].text).toMatch(/row 02.*not level, and 1 more/);
    expect(called.stacks.map(({ governing }) => governing)).toEqual(without.stacks.map(({ governing }) => governing));
  });

  test("between 20' columns and a 40' make one block, without the middle frames of a mixed stack", () => {
    const twenties = (row) => [9, 11].flatMap((bay) => pile(`${bay}-${row}-82`, "22G1 12", "22G1 8"));
    const { stacks, verdict } = check([
      twenties(4),
      pile("10-02-82", 15, 9),
      twenties(1).filter((line) => line.includes("-82")),
      pile("10-01-84", 6),
    ]);
    expect([verdict, stacks.map(({ links }) => links.length), stacks[0].input.inBlock.block.stacks.length]).toEqual([
      "within-limits",
      [1, 1, 4, 2],
      4,
    ]);
  });

  test("that are damaged lose their share of the SWL, or are left out", () => {
    expect(checkOf(check(PAIR, damage(0.25)), 0, "link-tension").limit).toBe(25);
    const missing = check(PAIR, damage(0));
    expect([codes(missing), missing.stacks.map(({ links }) => links.map(({ end }) => end))]).toEqual([
      ["gear-defect"],
      [["aft"], ["aft"]],
    ]);
  });

  test("cannot be double cones where the containers stand on twistlocks", () => {
    const withLocks = (locks) => editedShip(NAME, ({ bays }) => Object.assign(bays[2].hold, locks));
    const doubleCones = (piles, locks) => needed(check(piles, {}, withLocks(locks)), "double-cone");
    const threeHigh = HOLD.map((each) => each.slice(0, 3));
    expect([
      doubleCones(HOLD, { lock: "twistlock" }),
      doubleCones(HOLD, { topLock: "twistlock" }),
      doubleCones(threeHigh, { topLock: "twistlock" }),
    ]).toEqual([0, 10, 0]);
  });

  test("count one double cone once, whether it is called for by the casting below it or the one above", () => {
    const links = ["fore", "aft"].map((end) => ({ end, side: "port", link: "double-cone", tier: 2, casting: "top" }));
    const lashings = [{ bay: 10, row: 1, level: "hold", rods: [], links }];
    expect(needed(check(HOLD, { lashings }), "double-cone")).toBe(10);
  });

  test("reach the hull only where no row stands in between", () => {
    const buttresses = (except) => {
      const everywhere = editedShip(NAME, ({ bays }) =>
        Object.assign(bays[2].hold, { portButtressesZM: [6.71, 11.9], starboardButtressesZM: [6.71, 11.9], except }),
      );
      return needed(check([HOLD[1]], {}, everywhere), "buttress");
    };
    // With row 06 on a step above the lower buttress, the hull is beside row 04 there.
    expect([buttresses([]), buttresses([{ rows: "06", bottomTier: 8 }])]).toEqual([0, 2]);
  });

  test("come off and go on one by one, outlast a change of rods, and are saved", () => {
    const start = check(PAIR);
    const slot = slotOf(ship, 10, 1, "deck");
    const [fore] = offeredLinks(start, slot, start.stacks);
    const off = toggleRod(
      ship,
      toggleLink(start, start.condition, slot, fore, start.stacks),
      slot,
      start.stacks[1].rods[0].choice,
    );
    expect(needed(checkCondition(ship, parseCondition(JSON.parse(writeCondition(off)))), "bridge")).toBe(1);
    expect(needed(checkCondition(ship, toggleLink(start, off, slot, fore, start.stacks)), "bridge")).toBe(2);
  });

  test("carry to the next departure, and are in the work list", () => {
    const start = check([...PAIR, ...HOLD], { port: "BEANR" });
    const slot = slotOf(ship, 10, 2, "hold");
    const previous = toggleLink(start, start.condition, slot, start.slots[slot.index].stacks[0].links[0], start.stacks);
    const next = nextDeparture(ship, previous, {
      ...start.condition,
      port: "PTLEI",
      containers: start.condition.containers.toSpliced(5, 1),
    });
    expect(next.lashings).toEqual(previous.lashings);
    expect(previous.lashings.map(({ level }) => level)).toEqual(["hold", "hold"]);
    const work = portWork(previous, checkCondition(ship, next));
    expect(work.gear).toContainEqual({ name: "Bridge fitting", off: 2, on: 0 });
    expect(work.bays[0].slots[0]).toMatchObject({
      row: 2,
      unlink: [
        { end: "fore", tier: 86 },
        { end: "aft", tier: 86 },
      ],
    });
  });
});

describe("a block", () => {
  test.each([
    ["a weight that is missing", "42G1 0"],
    ["a size that is unknown", "???? 5"],
    ["a CSC plate that is needed", "42GB 5"],
  ])("is not checked at all with %s in one stack", (_, unit) => {
    const result = check([PAIR[0], pile("10-01-82", unit, 8, 5), pile("10-07-82", 10)]);
    expect(verdicts(result)).toEqual(["not-checked", "not-checked", "within-limits"]);
    expect([result.stacks[0].input, codes(result.stacks[0])]).toEqual([null, ["block-not-checked"]]);
  });

  test("is exported whole, and gives the same forces again", () => {
    for (const stack of full.stacks.filter(({ row }) => row === 1)) {
      const again = calculateCase(parseCase(JSON.parse(writeStackCase(stackCaseOf(ship, full.sea, stack.input)))));
      const { containers, lashings } = stack.input.inBlock ? again.stacks[stack.input.inBlock.index] : again;
      expect(referenceResult(full.sea.motions, stackDetail(stack, full.sea).forces)).toMatchObject({
        containers,
        lashings,
      });
    }
  });

  test("and every other way to stow have calculation details whose formulas give their values", () => {
    const steps = full.stacks
      .filter(({ row }) => row === 2 || row === 6)
      .flatMap(({ input }) => workedDetail(stackCaseOf(ship, full.sea, input)).steps);
    expect(steps.filter(({ symbol, value }) => /^N\d/.test(symbol) && value !== 0).length).toBeGreaterThan(20);
    const own = steps.filter(
      ({ formula, symbol }) => formula && /^N\d|^own|guide|line load|, (S|RP|rack)$/.test(symbol),
    );
    expect(own.filter((step) => !(Math.abs(evaluate(step) - step.value) < 1e-4))).toEqual([]);
  });

  test("case with a link to nowhere is refused", () => {
    const written = JSON.parse(writeStackCase(stackCaseOf(ship, full.sea, check(PAIR).stacks[0].input)));
    written.links[0].starboard.level = 7;
    expect(() => parseBlockCase(written)).toThrow(/stack 1 has no level 7/);
  });

  test("has its worst point on a leg", () => {
    const [onLeg, atEnd] = [check(HOLD, { gmM: 0.6, arrivalGmM: 1.6 }), check(HOLD, { gmM: 1.6 })];
    expect(onLeg.stacks[0].utilisation).toBeGreaterThanOrEqual(atEnd.stacks[0].utilisation);
    expect(onLeg.stacks[0].utilisation).toBeGreaterThan(check(HOLD, { gmM: 0.6 }).stacks[0].utilisation);
  });
});

describe("other ways to stow", () => {
  test("in a hold without guides, tiers on cones need links or rods", () => {
    const result = check(HOLD);
    expect([result.verdict, ...["buttress", "double-cone", "bridge"].map((id) => needed(result, id))]).toEqual([
      "within-limits",
      8,
      10,
      10,
    ]);
    expect(codes(check([HOLD[2]]))).toEqual(["cones-alone"]);
    expect(check([pile("22-02-02", 20, 15)]).stacks[0]).toMatchObject({
      verdict: "within-limits",
      input: { stowage: "hold" },
      rods: { length: 8 },
    });
  });

  test("a container above the guides on deck is not checked", () => {
    const low = editedShip(NAME, ({ bays }) => Object.assign(bays[6].deck, { guidesTopZM: 18 }));
    expect(
      [
        [20, 9],
        [20, 9, 5],
      ].map((massesT) => codes(check([pile("26-01-82", ...massesT)], {}, low))),
    ).toEqual([[], ["above-guides"]]);
    const laden = (overHeightM) => [
      "26-01-82 42G1 20",
      containerOf("26-01-84 42P3 9", { overhang: { topM: overHeightM } }),
    ];
    expect([0.1, 5].map((overM) => codes(check([laden(overM)], {}, low)))).toEqual([[], ["above-guides"]]);
  });

  test("an athwartship stack has its ends towards the ship's sides", () => {
    const { stacks } = check([
      pile("29-02-82", "22G1 12", "22G1 8"),
      pile("29-00-82", "22G1 12"),
      [4, 6].flatMap((row) => pile(`26-${row}-82`, 9)),
    ]);
    const { input, rods, boxes, verdict } = stacks.find(({ bay }) => bay === 29);
    expect([verdict, input.containers[0].lengthM, boxes[0].widthM]).toEqual(["within-limits", 6.058, 6.058]);
    // Its port side is aft, where the deckhouse is. The next row is too far away to shelter its end.
    expect(input.containers[0].exposed).toMatchObject({ fore: 1, aft: 1 });
    expect(input.containers[0].exposed.port).toBeCloseTo((7.1 + 3.029 - 8.5) / 6.058, 5);
    const { casting } = rods.find(({ choice }) => choice.end === "fore" && choice.side === "port");
    expect([casting.xM, casting.yM]).toEqual([expect.closeTo(19.2 - 1.1295, 6), expect.closeTo(7.1 + 3.029, 6)]);
  });

  test("cargo on an athwartship stack in a hold must stay within its short bay", () => {
    const below = editedShip(NAME, ({ bays }) => {
      const { deck } = bays[7];
      bays[7].hold = { ...deck, layout: "hold", hatchCovers: undefined, topTier: 4, maxTopZM: 9 };
      Object.assign(bays[7].hold, { cellGuides: false, lock: "twistlock", pattern: "locks-only" });
    });
    const withCargo = (foreM) => codes(check([[containerOf("29-00-02 22P1 9", { overhang: { foreM } })]], {}, below));
    expect([0, 1].map(withCargo)).toEqual([[], ["structure-in-the-way", "overhang-not-calculated"]]);
  });

  test("bearers replace the foundation's compression", () => {
    const result = check([pile("02-01-82", 25, 25)]);
    expect([result.stacks[0].governing.kind, result.verdict, checkOf(result, 0, "foundation-compression")]).toEqual([
      "line-load-tiers",
      "exceeded",
      undefined,
    ]);
  });

  test("a hatch cover carries all that stands on it, and half of a stack on its edge", () => {
    const weak = editedShip(NAME, ({ layouts }) => Object.assign(layouts.deck.hatchCovers[0], { maxLoadT: 49.9 }));
    const result = check(
      [pile("14-08-82", 30), pile("14-06-82", 30), pile("14-02-82", 20), pile("14-01-82", 30)],
      {},
      weak,
    );
    expect([checkOf(result, 1, "hatch-cover-load").value, verdicts(result)]).toEqual([
      50,
      ["within-limits", "exceeded", "exceeded", "within-limits"],
    ]);
    const wide = editedShip(NAME, ({ layouts }) => Object.assign(layouts.deck.hatchCovers[0], { portYM: 8.7 }));
    expect(checkOf(check([pile("14-08-82", 30), pile("14-06-82", 20)], {}, wide), 1, "hatch-cover-load").value).toBe(
      35,
    );
    expect(verdicts(check([pile("14-06-82", 30), pile("14-02-82", 0)]))).toEqual(["not-checked", "not-checked"]);
  });

  test.each([
    ["a container in doubt", [containerOf("14-02-82 42G1 9", { doubt: "two weighings" })]],
    ["a tier that the plan lacks", ["14-02-84 42G1 9"]],
  ])("the load on a hatch cover is not known with %s", (_, other) => {
    const result = check([pile("14-06-82", 30), other, pile("14-01-82", 30)]);
    expect(verdicts(result)).toEqual(["not-checked", "not-checked", "within-limits"]);
  });

  test("the load on a platform is not known while the rods of a stack at it are not", () => {
    const piles = [pile("22-08-82", 20, 14, 8), pile("22-07-82", 20, 14, 8), pile("22-05-82", 20)];
    const unknown = check(piles, { lashings: [{ bay: 22, row: 7, pattern: "gone" }] });
    expect([verdicts(check(piles)), verdicts(unknown)]).toEqual([
      ["within-limits", "within-limits", "within-limits"],
      ["not-checked", "within-limits", "not-checked"],
    ]);
  });

  test("a platform carries the pull of all its rods to one side", () => {
    const result = check([8, 1].map((row) => pile(`22-${row}-82`, 20, 14, 8, 5)));
    const pulls = result.stacks.flatMap((stack) => {
      const { rods, tensionsKn } = stackDetail(stack, result.sea).forces;
      return rods.flatMap(({ ny }, index) =>
        stack.rods[index].eye.bridgeLevel === 0 ? ny * tensionsKn[index].value : [],
      );
    });
    const towards = (side) => pulls.reduce((sum, kn) => sum + Math.max(0, side * kn), 0);
    expect(checkOf(result, 1, "platform-load")).toMatchObject({
      value: expect.closeTo(Math.max(towards(1), towards(-1)), 6),
      limit: 700,
    });
  });

  test("under KR, only stacks without links on deck or in a hold's guides are checked", () => {
    const korean = editedShip(NAME, (pack) =>
      Object.assign(pack, { rule: { id: "kr-2025", lengthBetweenPerpendicularsM: 130 } }),
    );
    const { stacks } = checkCondition(korean, full.condition);
    const unchecked = stacks.filter(({ input }) => !input);
    expect([...new Set(unchecked.map(({ bay, level }) => `${bay} ${level}`))].join()).toBe(
      "2 deck,6 deck,10 deck,10 hold,14 hold,18 deck,22 hold,26 deck,29 deck",
    );
    expect(unchecked.every((stack) => codes(stack).includes("stowage-not-calculated"))).toBe(true);
  });

  test("stacks that ship data mark as uncalculated stay not checked", () => {
    const marked = editedShip(NAME, ({ bays }) =>
      Object.assign(bays[2].deck, { except: [{ rows: "01", uncalculated: "bridge-fittings" }] }),
    );
    expect(codes(check(PAIR, {}, marked)).sort()).toEqual(["block-not-checked", "stowage-not-calculated"]);
  });

  test.each([
    [({ bays }) => delete bays[6].deck.guidesTopZM, /need guidesTopZM/],
    [({ bays }) => delete bays[5].hold.pattern, /needs a standard pattern/],
    [({ bays }) => delete bays[1].deck.links, /uses the link "bridge"; list it among/],
    [({ bays }) => Object.assign(bays[7].deck, { rowSpacingM: 4 }), /overlap/],
    [({ patterns }) => Object.assign(patterns.bridge.links[0], { link: "none" }), /not in gear.links/],
  ])("faulty ship data are refused: %#", (edit, problem) => {
    expect(() => editedShip(NAME, edit)).toThrow(problem);
  });
});

describe("advice", () => {
  const weak = editedShip(NAME, ({ gear }) =>
    Object.assign(gear.links.buttress, { swlTensionKn: 260, swlCompressionKn: 260 }),
  );

  test("fits links where they help", () => {
    const lashings = [2, 1].map((row) => ({ bay: 10, row, pattern: "locks-only" }));
    const result = check([pile("10-02-82", 8, 20, 24), pile("10-01-82", 24, 4, 4)], { lashings, gmM: 1.6 });
    const corrections = correctStack(result, result.stacks[0]).filter(
      ({ lashings: [change] }) => change?.extraLinks > 0,
    );
    expect(corrections.length).toBeGreaterThan(0);
    for (const correction of corrections)
      expect(checkCondition(ship, applyCorrection(ship, result.condition, correction)).verdict).toBe("within-limits");
  });

  test("corrects the demo stow, and its minimum lashing holds every block", () => {
    const mended = checkCondition(ship, correctShip(full).condition);
    const least = leastLashing(mended, 0.05);
    expect([mended.verdict, checkCondition(ship, least.condition).verdict]).toEqual(["within-limits", "within-limits"]);
    expect(least.rods.proposed).toBeLessThan(least.rods.now);
    expect(checkCondition(ship, applyCorrection(ship, mended.condition, { ...least, moves: [] })).fittings).toEqual(
      least.fittings,
    );
  });

  test("on weights and GM holds for the whole block", () => {
    const result = check(HOLD, {}, weak);
    const { topT } = sensitivityOf(result, result.stacks[2]);
    const heavier = (extraT) => check(HOLD.with(2, pile("10-02-02", 22, 20, 18, 16 + extraT)), {}, weak);
    expect([topT, topT + 0.5].map((extraT) => heavier(extraT).verdict)).toEqual(["within-limits", "exceeded"]);
    expect(heavier(topT + 0.5).stacks[2].verdict).toBe("within-limits");
    const windy = [pile("10-02-82", 20, 14, 8, 6), pile("10-01-82", 12, 8, 5, 4)];
    const [{ max }] = gmLimits(check(windy)).rangesM;
    expect([max, max + 0.01].map((gmM) => check(windy, { gmM }).verdict)).toEqual(["within-limits", "exceeded"]);
  });

  test("on the roll angle ends where the first stack of a block, or its link, reaches a limit", () => {
    const result = check(HOLD, {}, weak);
    const { rollDeg } = rollLimits(result).ship;
    // A new case each time, so that no solution of the search is used again.
    const exceededAt = (deg) =>
      membersOf({ ...result.stacks[0].input.inBlock.block }).flatMap((input) =>
        assessStack(input, calculateStack(input, withRoll(result.sea.motions, deg))).exceeded.map(({ kind }) => kind),
      );
    expect(rollDeg).toBeGreaterThan(result.sea.motions.rollDeg);
    expect([exceededAt(rollDeg), exceededAt(rollDeg + 0.1)[0]]).toEqual([[], expect.stringMatching(/^link-/)]);
    expect(rollLimits(check(HOLD.with(0, pile("10-06-02", 22, 0)), {}, weak)).ship.rollDeg).toBeNull();
  });

  test("on the room on top minds the rest of the block", () => {
    const piles = HOLD.map((each, index) => (index === 2 ? each.slice(0, 3) : each));
    const weak = editedShip(NAME, ({ gear }) =>
      Object.assign(gear.links.buttress, { swlTensionKn: 200, swlCompressionKn: 200 }),
    );
    const result = check(piles, {}, weak);
    const { massesT } = roomOnTop(result, slotOf(weak, 10, 2, "hold"), 10, "42G1");
    const loaded = (massT) => check([...piles, pile("10-02-08", massT)], {}, weak);
    const { max } = massesT.at(-1);
    expect([result.verdict, loaded(max).verdict, loaded(max + 0.1).verdict]).toEqual([
      "within-limits",
      "within-limits",
      "exceeded",
    ]);
  });
});

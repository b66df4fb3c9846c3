import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { correctShip } from "../lashing-core/advice/correct-ship.ts";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { setPattern } from "../lashing-core/edit/lashing-edits.ts";
import { isError } from "../lashing-core/messages/finding.ts";
import { EMPTY_REGISTER } from "../lashing-core/model/register.ts";
import { slotAt, slotOf } from "../lashing-core/model/ship.ts";
import { demoCondition, demoPack } from "../ship-data/demo/demo-ships.ts";
import { conditionOf, containerOf, releasedPack } from "../ship-data/testing/samples.ts";

const [feeder, midsize] = ["demo-feeder", "demo-midsize"].map((name) => demoPack(name).ship);
const SHIPS = [
  ["the feeder", feeder, [14, 18, 22]],
  ["the midsize ship", midsize, [30, 34, 38]],
  ["the feeder, signed for calculation 1", releasedPack("demo-feeder").ship, [14, 18, 22]],
  ["the midsize ship, signed for calculation 1", releasedPack("demo-midsize").ship, [30, 34, 38]],
];
const ROWS = [2, 0, 1, 3];
const DATE = "2026-03-01";

const stackEssence = (stack) =>
  stack && [
    [stack.id, stack.verdict, stack.utilisation, stack.governing, stack.exposures, stack.sea?.seaway],
    [stack.rods, stack.missingRods, stack.blockedRods].map((rods) => rods.map(({ choice }) => choice)),
    [stack.links, stack.missingLinks],
    stackEssence(stack.newest),
  ];
/** One line for each part, so that a failure shows what differs. A finding's text is among its properties. */
const essence = ({ verdict, containersChecked, stacks, findings, fittings, bays }) =>
  [
    [verdict, containersChecked, fittings],
    ...stacks.map(stackEssence),
    ...findings,
    ...bays.map((bay) => [
      bay.stacks.map(({ id, verdict }) => id + verdict),
      bay.fittings,
      bay.findings.map(({ code, values }) => [code, values]),
    ]),
  ].map((each) => JSON.stringify(each));

function recheck(before, changes) {
  const condition = { ...before.condition, ...changes };
  const result = checkCondition(before.ship, condition, before);
  expect(essence(result)).toEqual(essence(checkCondition(before.ship, condition)));
  return result;
}

/** Each tier is a 40', or a 20' in each half. */
const DECK_PILES = [
  ["42G1", "42G1", "L5G1"],
  ["45G1", "45G1", "42P1"],
  ["22G1", "42T1"],
  ["22T1", "22P1"],
  ["42P1"],
  ["42G1", "42G1", "42G1", "42GB"],
  ["42G1", "4EG1", "45G1"],
];
const HOLD_PILES = [["22G1", "42G1"], ["42G1", "42P1"], ["42P1"], ["45G1", "45G1", "45G1", "45G1", "42U1"], []];

function denseStow(bays, shift, massT = (index) => 6 + ((index * 7) % 13)) {
  const containers = [];
  const slots = bays.flatMap((bay) => ROWS.map((row) => ({ bay, row })));
  for (const [index, { bay, row }] of slots.entries())
    for (const [first, piles] of [
      [82, DECK_PILES],
      [2, HOLD_PILES],
    ])
      for (const [up, sizeType] of piles[(index + shift) % piles.length].entries())
        for (const at of sizeType[0] === "2" ? [bay - 1, bay + 1] : [bay])
          containers.push(
            containerOf(`${at}-${row}-${first + 2 * up} ${sizeType} ${massT(containers.length)}`, {
              number: `N${containers.length}`,
            }),
          );
  return conditionOf(containers);
}

/** Arbitrary functions from a condition to what changes in it. What an edit leaves alone stays the same object. */
function editsOn(ship, bays) {
  const one = fc.constantFrom;
  const edit = (values, apply) =>
    fc.tuple(...values).map((drawn) =>
      Object.assign((condition) => apply(condition, ...drawn), {
        [fc.toStringMethod]: () => `${apply} with ${JSON.stringify(drawn)}`,
      }),
    );
  const index = fc.noBias(fc.nat(999));
  const slot = fc.record({ bay: one(...bays), row: one(...ROWS) });
  const change = (values) =>
    edit([index, values], ({ containers }, at, changes) => ({
      containers: containers.with(at % containers.length, { ...containers[at % containers.length], ...changes }),
    }));
  const field = (name, ...values) => change(fc.record({ [name]: one(...values, undefined) }));
  const onTop = (containers, { bay, row }, first) => ({
    bay,
    row,
    tier: containers
      .filter(
        (each) => Math.abs(each.bay - bay) < 2 && each.row === row && each.tier >= first && each.tier < first + 40,
      )
      .reduce((next, { tier }) => Math.max(next, tier + 2), first),
  });
  const code = one("42G1", "45G1", "L5G1", "42P1", "42T1", "4EG1", "4LG1", "42GB", "48T0", "22G1", "4999", "?");
  const lash = (values) =>
    edit([slot, values], ({ lashings }, place, lashing) => ({
      lashings: [
        ...lashings.filter(({ bay, row }) => bay !== place.bay || row !== place.row),
        ...(lashing ? [{ ...place, ...lashing }] : []),
      ],
    }));
  const eyes = ship.bayByNumber.get(bays[0]).slots.deck[0].eyeSets.fore.eyes.map(({ id }) => id);
  const eye = { end: one("fore", "aft"), side: one("port", "starboard"), eye: one(...eyes) };
  const rod = fc.record({ ...eye, tier: one(1, 2, 3, 4), casting: one("top", "bottom"), rod: one("short", "long") });
  const strength = one(0, 0.3);
  const enter = (list, values) =>
    edit([values], ({ register = EMPTY_REGISTER }, entries) => ({ register: { ...register, [list]: entries } }));
  const few = (values) => fc.array(values, { maxLength: 2 });
  const input = (name, ...values) => edit([one(...values)], (_, value) => ({ [name]: value }));
  const overhang = (side, ...metres) => change(one(...metres).map((value) => ({ overhang: { [side]: value } })));

  const ofContainers = fc.oneof(
    edit([slot, one(2, 82), code], ({ containers }, place, first, sizeType) => ({
      containers: [...containers, { ...onTop(containers, place, first), number: "", sizeType, massT: 9 }],
    })),
    edit([index], ({ containers }, at) => ({ containers: containers.toSpliced(at % containers.length, 1) })),
    edit([index, slot, one(2, 82)], ({ containers }, at, place, first) => ({
      containers: containers.with(at % containers.length, {
        ...containers[at % containers.length],
        ...onTop(containers, place, first),
      }),
    })),
    edit([index], ({ containers }, at) => {
      const half = { ...containers[at % containers.length], heightM: 1.2 };
      return { containers: containers.toSpliced(at % containers.length, 1, half, { ...half, number: "" }) };
    }),
    change(one({ bay: null }, { row: 44 }, { tier: 84 })),
    change(fc.record({ massT: one(2, 30, null) })),
    change(fc.record({ sizeType: code })),
    change(fc.record({ number: one("N1", "OTHER", "") })),
    field("heightM", 0.65, 2.2, 3.4),
    field("widthM", 2.46, 2.6),
    field("postWidthM", 2.438, 2.6),
    overhang("topM", 0.5, 3, 16),
    overhang("foreM", 0.5, 2, 16),
    overhang("aftM", 0.5, 2, 16),
    overhang("portM", 0.03, 0.5, 6),
    overhang("starboardM", 0.03, 0.5, 6),
    field("overhang"),
    field("cogHeightM", 0.5, 2.4),
    field("door", "fore", "aft"),
    field("csc", { ratingKg: 5000 }, { stackingKg: 20_000, rackingKg: 9000 }),
    field("doubt", "a smudge"),
  );
  const ofTheRest = fc.oneof(
    lash(one(...ship.patterns.map(({ id }) => ({ pattern: id })), { pattern: "gone" }, undefined)),
    lash(fc.record({ rods: few(rod) })),
    lash(fc.record({ defects: few(fc.record({ ...eye, part: one("eye", "rod"), strength })) })),
    enter(
      "damage",
      few(
        fc
          .tuple(slot, fc.record({ ...eye, part: one("eye", "rod", "socket"), strength }))
          .map(([place, damage]) => ({ id: "a", level: "deck", date: DATE, note: "", ...place, ...damage })),
      ),
    ),
    enter("stock", few(fc.record({ fitting: one("short", "cone"), count: one(4, 60, 900), date: one(DATE) }))),
    enter("plates", one([], [{ sizeType: "42GB", stackingKg: 90_000, rackingKg: 7000, date: DATE }])),
    input("gmM", 0.8, 3, null),
    input("draughtM", 8, 10),
    input("arrivalGmM", 1.4, 99, undefined),
    input("arrivalDraughtM", 9, undefined),
    input("speedKn", 12, 99),
    input("seaArea", "worldwide", "north-atlantic"),
    input("fileFindings", [], [{ code: "file-cut-off", severity: "error", text: "Cut off" }]),
  );
  return fc.oneof({ arbitrary: ofContainers, weight: 3 }, { arbitrary: ofTheRest, weight: 1 });
}

describe.each(SHIPS)("on %s", (name, ship, bays) => {
  test("a recheck equals the full check after each of a chain of edits", () => {
    const chain = fc.array(editsOn(ship, bays), { minLength: 8, maxLength: 8 });
    fc.assert(
      fc.property(fc.nat(34), chain, (shift, edits) => {
        let result = checkCondition(ship, denseStow(bays, shift));
        for (const edit of edits) result = recheck(result, edit(result.condition));
      }),
      { seed: name.length, numRuns: 8 },
    );
  });

  test("advice brings no new error, and a full check bears out what it says", () => {
    const errors = ({ findings }) =>
      findings.filter(isError).map(({ code, bay, row, level }) => [code, bay, row, level].join());
    const lashings = ROWS.map((row) => ({ bay: bays[0], row, pattern: "locks-only" }));
    let mended = 0;
    fc.assert(
      fc.property(fc.nat(34), fc.array(editsOn(ship, bays), { maxLength: 4 }), (shift, edits) => {
        let stow = {
          ...denseStow(bays.slice(0, 2), shift, (index) => 10 + ((index * 11) % 21)),
          gmM: ship.ranges.gmM.max,
          lashings,
        };
        for (const edit of edits) stow = { ...stow, ...edit(stow) };
        const start = checkCondition(ship, stow);
        const advice = correctShip(start);
        const after = checkCondition(ship, advice.condition);
        expect(errors(start)).toEqual(expect.arrayContaining(errors(after)));
        expect([after.verdict, after.stacks.filter(({ verdict }) => verdict !== "within-limits").length]).toEqual([
          advice.after.verdict,
          advice.unmended.length,
        ]);
        mended += advice.mended.length;
      }),
      { seed: name.length, numRuns: 3 },
    );
    expect(mended).toBeGreaterThan(0);
  });
});

describe("on the multipurpose ship", () => {
  const { ship } = demoPack("demo-multipurpose");
  const full = demoCondition("demo-multipurpose", ship);
  const one = fc.constantFrom;
  const index = fc.noBias(fc.nat(9999));
  const slot = index.map((at) => ship.slots[at % ship.slots.length]);
  const change = fc.oneof(
    one(3, 33, null).map((massT) => ({ massT })),
    one("42G1", "45G1", "42GB", "?").map((sizeType) => ({ sizeType })),
    one(0.03, 0.6).map((portM) => ({ overhang: { portM } })),
  );
  const edits = fc.oneof(
    fc.tuple(index, change).map(([at, values]) => ({ containers }) => ({
      containers: containers.with(at % containers.length, { ...containers[at % containers.length], ...values }),
    })),
    slot.map((at) => ({ containers }) => {
      const top = containers.findLast(({ bay, row, tier }) => slotAt(ship, bay, row, tier) === at);
      return { containers: containers.filter((each) => each !== top) };
    }),
    fc.tuple(slot, one(...ship.patterns)).map(
      ([at, pattern]) =>
        (condition) =>
          setPattern(condition, [at], pattern),
    ),
    fc.tuple(slot, one(0, 0.3), one(6, 8, 88)).map(([{ bay, row, level }, strength, tier]) => () => ({
      register: {
        ...EMPTY_REGISTER,
        damage: [
          { id: "a", part: "link", bay, row, level, end: "fore", side: "port", tier, strength, date: DATE, note: "" },
        ],
      },
    })),
    one(4, 900).map((count) => () => ({
      register: { ...EMPTY_REGISTER, stock: [{ fitting: "bridge", count, date: DATE }] },
    })),
    one({ gmM: 1.5 }, { arrivalGmM: 1 }, { arrivalGmM: undefined }).map((values) => () => values),
  );

  test("a recheck of blocks and shared limits equals the full check after each of a chain of edits", () => {
    const start = checkCondition(ship, full);
    fc.assert(
      fc.property(fc.array(edits, { minLength: 6, maxLength: 6 }), (chain) => {
        chain.reduce((result, edit) => recheck(result, edit(result.condition)), start);
      }),
      { seed: 15, numRuns: 6 },
    );
  });

  test("a recheck redoes the far end of a block, and leaves other bays alone", () => {
    const before = checkCondition(ship, full);
    const containers = full.containers.map((each) =>
      each.bay === 10 && each.row === 6 && each.tier === 8 ? { ...each, massT: 5 } : each,
    );
    const after = recheck(before, { containers });
    const [near, far] = [10, 14].map((bay) => slotOf(ship, bay, 3, "hold").index);
    expect(after.slots[near].stacks[0].sways).not.toEqual(before.slots[near].stacks[0].sways);
    expect(after.slots[far]).toBe(before.slots[far]);
  });
});

describe("a recheck notices", () => {
  const start = (containers, changes, ship = feeder) => checkCondition(ship, conditionOf(containers, changes));
  const withLast = (before, changes) => {
    const { containers } = before.condition;
    return recheck(before, { containers: containers.with(-1, { ...containers.at(-1), ...changes }) });
  };
  const codes = ({ findings }) =>
    findings.filter((each) => isError(each) || each.code === "rod-left-off").map(({ code }) => code);

  test.each([{ seaArea: "worldwide" }, { gmM: 3 }, { draughtM: 12 }])("%j", (changes) => {
    const before = start(
      ["02-00-82 42G1 20", "02-00-84 42G1 20"],
      { lashings: [{ bay: 2, row: 0, rods: [] }] },
      midsize,
    );
    expect(recheck(before, changes).stacks[0].utilisation).not.toBe(before.stacks[0].utilisation);
  });
  test.each([
    [{ heightM: 1.2955 }, 0.5],
    [{ sizeType: "42T1" }, 1],
    [{ doubt: "a smudge" }, 1],
  ])("that a neighbour with %j gives less shelter", (changes, share) => {
    const before = start(["18-02-82 42G1 20", "18-00-82 42G1 20"]);
    expect([before, withLast(before, changes)].map(({ stacks }) => stacks[0].exposures[0].starboard)).toEqual([
      0,
      share,
    ]);
  });
  test("that a tank shelters less than a box, also where only the newest calculation says so", () => {
    const before = start(["18-02-82 42G1 20", "18-00-82 42G1 20"], {}, SHIPS[2][1]);
    const [stack] = withLast(before, { sizeType: "42T1" }).stacks;
    expect([stack.exposures[0].starboard, stack.newest.exposures[0].starboard]).toEqual([0, 1]);
  });
  test("cargo that reaches a stack three rows off, its new number, and its going", () => {
    const met = withLast(start(["18-06-82 42G1 20", "18-00-82 42P1 20"]), { overhang: { portM: 6 } });
    expect(codes(met)).toEqual(["containers-overlap", "containers-overlap"]);
    expect(withLast(met, { number: "NEW" }).stacks[0].findings[0].values.other).toBe("NEW");
    expect(codes(withLast(met, { overhang: undefined }))).toEqual([]);
  });
  test("cargo that reaches only the rods of the next bay", () => {
    // The bays are 1.408 m apart, and the eyes lie 0.4 m off the ends.
    const before = start(["14-00-82 42G1 9", "18-00-82 42P1 9"], { lashings: [{ bay: 18, row: 0, rods: [] }] });
    expect(codes(withLast(before, { overhang: { foreM: 1.2 }, floorHeightM: 0.1 }))).toEqual(["rod-left-off"]);
  });
  test("a 45' that gives way to a flat with cargo of just its length", () => {
    const flat = { sizeType: "45P1", overhang: { foreM: 0.762, aftM: 0.762 }, floorHeightM: 0.1 };
    const lashings = [
      { bay: 74, row: 0, pattern: "single" },
      { bay: 74, row: 2, rods: [] },
    ];
    const before = start(
      ["74-00-82 42G1 9", "74-00-84 42G1 9", "74-00-86 42G1 9", "74-02-82 L5T1 9"],
      { lashings },
      midsize,
    );
    expect([before, withLast(before, flat)].map(codes)).toEqual([[], ["rod-left-off"]]);
  });
  test("stock that goes short through an edit in another bay, and comes back", () => {
    const register = { ...EMPTY_REGISTER, stock: [{ fitting: "short", count: 4, date: DATE }] };
    const enough = start(["10-00-82 42G1 20"], { register });
    const short = recheck(enough, { containers: [...enough.condition.containers, containerOf("26-00-82 42G1 9")] });
    const back = recheck(short, { containers: enough.condition.containers });
    expect([enough, short, back].map(({ stacks }) => stacks[0].verdict)).toEqual([
      "within-limits",
      "not-checked",
      "within-limits",
    ]);
  });
  test("a change to the top container alone", () => {
    const before = start(["18-02-82 42G1 9", "18-02-84 42G1 9", "18-00-82 42G1 9", "18-00-84 42G1 9"]);
    expect(withLast(before, { heightM: 1.2955 }).stacks[0].exposures[1].starboard).toBe(0.5);
    expect(withLast(before, { overhang: { portM: 0.5 } }).stacks[0].verdict).toBe("not-checked");
  });
  test("a wider code that takes no more room", () => {
    const before = start(["18-02-82 4EP1 9", "18-00-82 42P1 9"]);
    expect([before, withLast(before, { sizeType: "4EP1" })].map(({ stacks }) => stacks[0].findings.length)).toEqual([
      0, 1,
    ]);
  });
  test("a lower flat, which shelters in calculation 1 only", () => {
    const before = start(["18-02-82 42G1 9", "18-00-82 42P1 9"], {}, SHIPS[2][1]);
    const { containers } = before.condition;
    expect(recheck(before, { containers: containers.slice(0, 1) }).stacks[0].exposures[0].starboard).toBe(1);
    expect(withLast(before, { heightM: 1.2955 }).stacks[0].exposures[0].starboard).toBe(0.5);
  });
  test("new damage in the register", () => {
    const damage = [{ id: "a", part: "socket", bay: 18, row: 0, level: "deck", end: "aft", side: "port", strength: 0 }];
    expect(codes(recheck(start(["18-00-82 42G1 9"]), { register: { ...EMPTY_REGISTER, damage } }))).toEqual([
      "socket-missing",
    ]);
  });
  test("a doubled number, still after an edit elsewhere", () => {
    const before = start(["14-00-82 42G1 9", "18-00-82 42G1 9"].map((line) => containerOf(line, { number: "A" })));
    expect(withLast(before, { massT: 10 }).findings).toMatchObject([{ values: { firstAt: "14-00-82" } }]);
  });
  test("another ship", () => {
    const before = start(["34-00-82 42G1 20"]);
    expect(essence(checkCondition(midsize, before.condition, before))).toEqual(
      essence(checkCondition(midsize, before.condition)),
    );
  });
});

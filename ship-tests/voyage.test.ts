import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { correctShip, singleCorrections } from "../lashing-core/advice/correct-ship.ts";
import { applyCorrection } from "../lashing-core/advice/correction.ts";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { stackDetail } from "../lashing-core/condition/stack-detail.ts";
import { differences } from "../lashing-core/edit/differences.ts";
import { asReceived, receivedContainers, tracked } from "../lashing-core/edit/received.ts";
import { rotationOf } from "../lashing-core/model/ports.ts";
import { afterDischarge } from "../lashing-core/voyage/discharge.ts";
import { withNewerPlan } from "../lashing-core/voyage/import-edits.ts";
import { nextDeparture, relationOf } from "../lashing-core/voyage/next-departure.ts";
import { portWork } from "../lashing-core/voyage/port-work.ts";
import { demoCondition, demoPack } from "../ship-data/demo/demo-ships.ts";
import { readBaplie } from "../ship-data/edifact/read-baplie.ts";
import { writeBaplie } from "../ship-data/edifact/write-baplie.ts";
import { parseCondition, writeCondition } from "../ship-data/plans/condition-file.ts";
import { readPlan } from "../ship-data/plans/read-plan.ts";
import { noRealFiles, realFile } from "../ship-data/testing/real-files.ts";
import { conditionOf, containerOf } from "../ship-data/testing/samples.ts";
import { FELIXSTOWE, FELIXSTOWE_REVISED, ROTTERDAM, VALENCIA } from "../ship-data/testing/voyage.ts";

const { ship } = demoPack("demo-feeder");
const INPUTS = { gmM: 1.5, draughtM: 9.5, speedKn: 18 };
const [rotterdam, felixstowe, revised, valencia] = [ROTTERDAM, FELIXSTOWE, FELIXSTOWE_REVISED, VALENCIA].map((text) =>
  asReceived(readBaplie(text)),
);
const LASHED = [{ bay: 18, row: 0, pattern: "paired-long" }];
const sailed = { ...rotterdam, ...INPUTS, lashings: LASHED };
const check = (condition) => checkCondition(ship, condition);
const failing = (condition) =>
  check(condition)
    .stacks.filter(({ verdict }) => verdict !== "within-limits")
    .map(({ id }) => id);
const reopened = (condition) => parseCondition(JSON.parse(writeCondition(condition)));
const changed = (condition, index, changes) => ({
  ...condition,
  containers: condition.containers.with(index, { ...condition.containers[index], ...changes }),
});

describe("a plan's call", () => {
  test("is read from its head, also in a condition that was saved without it", () => {
    const call = { port: "NLRTM", nextPort: "GBFXT", date: "2026-03-01" };
    expect(rotterdam).toMatchObject(call);
    const { port, nextPort, date, received, ...earlier } = rotterdam;
    expect(reopened(earlier)).toMatchObject(call);
  });
  test.each([
    ["133:202603011200:203", "2026-03-01"],
    ["133:260301:101", "2026-03-01"],
    ["133:2600200700:201", undefined],
    ["133:260230:101", undefined],
    ["133::201", undefined],
  ])("has the date of DTM+%s", (segment, date) =>
    expect(readBaplie(ROTTERDAM.replace("133:2603011200:201", segment)).date).toBe(date),
  );
  test("is exported as the officer has corrected it", () => {
    const call = { port: "BEANR", nextPort: "GBFXT", date: "2026-04-02" };
    expect(readBaplie(writeBaplie({ ...rotterdam, ...call }, ship.identity, new Date()))).toMatchObject(call);
  });
  test.each([
    ["the next port", rotterdam, felixstowe, "next"],
    ["a later port", rotterdam, valencia, "next"],
    ["the same port", felixstowe, revised, "revision"],
    ["the same call under another voyage number", felixstowe, { ...revised, voyage: "011E" }, "revision"],
    ["the same port a voyage later", felixstowe, { ...revised, voyage: "12E", date: "2026-04-03" }, "next"],
    ["the same call a day later, as 011E", felixstowe, { ...revised, voyage: "011E", date: "2026-03-04" }, "revision"],
    ["the same port and voyage three weeks later", felixstowe, { ...revised, date: "2026-03-24" }, "next"],
    [
      "the same port without any of its cargo",
      felixstowe,
      { ...revised, containers: [containerOf("26-00-82 42G1 9")] },
      "unknown",
    ],
    ["a shuttle's way back", { ...felixstowe, nextPort: undefined }, { ...rotterdam, date: "2026-03-10" }, "next"],
    ["an earlier port", felixstowe, rotterdam, "unrelated"],
    ["another ship", felixstowe, { ...revised, ship: { callSign: "OTHER" } }, "unrelated"],
    ["a list without a port", rotterdam, { ...felixstowe, port: undefined, voyage: "" }, "unknown"],
  ])("tells %s", (_, departure, plan, relation) => expect(relationOf(departure, plan)).toBe(relation));
  test("keeps another port's plan from updating a departure", () => {
    expect(() => withNewerPlan(sailed, felixstowe)).toThrow("another port");
    expect(withNewerPlan({ ...felixstowe, ...INPUTS }, revised)).toMatchObject({ ...INPUTS, port: "GBFXT" });
  });
});

describe("the next departure", () => {
  const previous = changed(
    { ...sailed, arrivalGmM: 1.4, lashings: [...LASHED, { bay: 14, row: 1, pattern: "paired-long" }] },
    0,
    { massT: 20.5, massVerified: true, csc: { stackingKg: 190_000 } },
  );
  const next = nextDeparture(ship, previous, felixstowe);

  test("keeps what is known of the cargo that stays, and asks for GM and draught", () => {
    expect(next).toMatchObject({ gmM: null, draughtM: null, speedKn: 18, port: "GBFXT", lashings: LASHED });
    expect(next.arrivalGmM).toBeUndefined();
    expect(next.containers[0]).toMatchObject({ massT: 20.5, csc: { stackingKg: 190_000 }, aboard: true });
    expect(next.containers.at(-1).aboard).toBe(false);
    expect(check(next).verdict).toBe("not-checked");
    expect(reopened(next)).toEqual(next);
  });
  test("forgets the weighing of a box that has been filled anew", () =>
    expect(nextDeparture(ship, previous, changed(felixstowe, 0, { loadPort: "GBFXT" })).containers[0]).toMatchObject({
      massT: 20,
      csc: { stackingKg: 190_000 },
      aboard: false,
    }));
  test("keeps damage that is marked in a slot, also once that is empty", () => {
    const defects = [{ end: "fore", side: "port", eye: "middle", part: "eye", strength: 0 }];
    const lashings = [{ bay: 14, row: 1, pattern: "short", defects }];
    expect(nextDeparture(ship, { ...sailed, lashings }, felixstowe).lashings).toEqual([{ bay: 14, row: 1, defects }]);
  });
  test("names the stack that lost its shelter, and only the bays that are worked", () => {
    expect([failing(sailed), failing({ ...next, ...INPUTS })]).toEqual([[], ["01400-deck"]]);
    const work = portWork(sailed, check({ ...nextDeparture(ship, sailed, felixstowe), ...INPUTS }));
    expect([work.discharged.length, work.loaded.length, work.restowed.length]).toEqual([8, 1, 0]);
    expect(work.lostShelter).toMatchObject([{ bay: 14, row: 0, before: expect.closeTo(0.53, 1) }]);
    const rods = ({ row, unlash, lash }) => [row, unlash.length, lash.length];
    expect(work.bays.map(({ bay, slots }) => [bay, ...slots.map(rods)])).toEqual([
      [14, [2, 8, 0], [1, 8, 0]],
      [22, [0, 0, 4]],
    ]);
    // Four twistlocks to a container.
    expect(work.gear.find(({ name }) => /twistlock/i.test(name))).toMatchObject({ off: 32, on: 4 });
  });
  test("does not blame lost shelter for a stack that a higher GM breaks", () => {
    const stiff = check({ ...nextDeparture(ship, sailed, felixstowe), ...INPUTS, gmM: 6 });
    expect(portWork(sailed, stiff).lostShelter.map(({ bay }) => bay)).not.toContain(18);
  });
  test("unlashes the cargo on a hatch cover that is lifted", () => {
    const inHold = containerOf("18-00-02 42G1 20", { number: "HOLD" });
    const work = portWork(sailed, check({ ...sailed, containers: [...sailed.containers, inHold] }));
    const [{ bay, slots }, ...others] = work.bays;
    expect([bay, others, slots.length, slots[0].hatchOpened]).toEqual([18, [], 1, true]);
    expect(slots[0].lash).toEqual(slots[0].unlash);
  });
});

describe("what the officer has entered", () => {
  const edited = (plan, changes) => tracked(plan, changed(plan, 3, changes));
  const verified = (plan) => changed(plan, 3, { massVerified: true });
  const TYPED = { massT: 28 };
  const codes = ({ fileFindings }) => fileFindings.map(({ code }) => code).join();

  test.each([
    ["repeats its figure", rotterdam, TYPED, {}, 28, "weighed-mass-kept"],
    [
      "repeats its verified figure",
      verified(rotterdam),
      { ...TYPED, massVerified: true },
      { massVerified: true },
      28,
      "weighed-mass-kept",
    ],
    ["changes only the destination", rotterdam, TYPED, { dischargePort: "FRFOS" }, 28, "weighed-mass-kept"],
    ["spells the load port another way", rotterdam, TYPED, { loadPort: "NLROT" }, 28, "weighed-mass-kept"],
    ["repeats a code that was corrected", rotterdam, { ...TYPED, sizeType: "42G1" }, {}, 28, "weighed-mass-kept"],
    [
      "is lighter for a box that never left",
      rotterdam,
      TYPED,
      { massT: 9, massVerified: true },
      28,
      "weighed-mass-kept",
    ],
    ["is heavier still", rotterdam, TYPED, { massT: 30 }, 30, "entered-mass-replaced"],
    ["has it filled anew", rotterdam, TYPED, { loadPort: "GBFXT" }, 8, "entered-mass-replaced"],
    ["gives it another type", rotterdam, TYPED, { sizeType: "42P1" }, 8, "entered-mass-replaced"],
    ["is heavier than the last plan's verified figure", verified(rotterdam), {}, { massT: 28 }, 28, ""],
  ])("when the next plan %s", (_, plan, entry, news, massT, code) => {
    const next = nextDeparture(ship, reopened(edited(plan, entry)), changed(felixstowe, 3, news));
    expect([next.containers[3].massT, codes(next)]).toEqual([massT, code]);
  });
  test("outlasts a revised plan and two more ports", () => {
    const entry = { massT: 28, sizeType: "42G1", cogHeightM: 2 };
    const revision = withNewerPlan(edited(verified(rotterdam), entry), verified(rotterdam));
    const last = [felixstowe, valencia].reduce(
      (previous, plan) => reopened(nextDeparture(ship, previous, plan)),
      revision,
    );
    expect(last.containers[3]).toMatchObject({ ...entry, aboard: true });
  });
  test("in a saved next departure is not undone by the one before it", () => {
    const saved = reopened(edited({ ...nextDeparture(ship, sailed, felixstowe), lashings: [] }, TYPED));
    expect(nextDeparture(ship, sailed, saved)).toEqual(saved);
  });
});

describe("ports", () => {
  test("go in the order of the plan, unless the officer has ordered them", () => {
    const stow = conditionOf([
      containerOf("14-00-82 42G1 9", { dischargePort: "LAST" }),
      containerOf("14-00-84 42G1 9", { dischargePort: "first" }),
    ]);
    expect([rotterdam, stow, { ...stow, rotation: ["GONE", "LAST"] }].map(rotationOf)).toEqual([
      ["GBFXT", "ITGOA"],
      ["FIRST", "LAST"],
      ["LAST", "FIRST"],
    ]);
  });
  test("can be discharged in a preview, which lowers what is overstowed", () => {
    const { condition, ...counts } = afterDischarge(ship, changed(sailed, 0, { dischargePort: "GBFXT" }), "GBFXT");
    expect([counts, condition.containers.slice(0, 3).map(({ tier }) => tier)]).toEqual([
      { discharged: 9, overstowed: 3 },
      [82, 84, 86],
    ]);
    expect(failing(afterDischarge(ship, sailed, "GBFXT").condition)).toEqual(["01400-deck"]);
  });
  test("warn of cargo for the port that the ship leaves", () =>
    expect(check({ ...sailed, port: "gb fxt" }).findings).toContainEqual(
      expect.objectContaining({ code: "cargo-for-this-port", values: { port: "GBFXT", count: 8 } }),
    ));
});

test("the record of changes gives the plan as it was received, after any edits and a reload", () => {
  const edit = fc.tuple(fc.constantFrom("change", "remove", "add"), fc.nat(9), fc.integer({ min: 3, max: 30 }));
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 6 }), (edits) => {
      let stow = rotterdam;
      for (const [kind, index, massT] of edits) {
        const containers = {
          change: changed(stow, index, { massT }).containers,
          remove: stow.containers.toSpliced(index, 1),
          add: stow.containers.toSpliced(index, 0, containerOf(`26-00-82 42G1 ${massT}`)),
        }[kind];
        stow = reopened(tracked(stow, { ...stow, containers }));
      }
      expect(differences(rotterdam.containers, receivedContainers(stow))).toEqual([]);
    }),
    { seed: 1, numRuns: 30 },
  );
});

describe("over a leg", () => {
  const stow = demoCondition("demo-feeder", ship);
  const deck = { ...stow, containers: stow.containers.filter(({ bay, tier }) => tier >= 80 && bay < 20) };

  test.each([
    [0.5, 10, 3, 8],
    [5, 6, 2, 10.5],
  ])("from GM %d m at %d m to %d m at %d m, no point of a plain scan is worse", (gmM, draughtM, toGmM, toDraughtM) => {
    const leg = check({ ...deck, gmM, draughtM, arrivalGmM: toGmM, arrivalDraughtM: toDraughtM });
    const scan = Array.from({ length: 51 }, (_, step) =>
      check({
        ...deck,
        gmM: gmM + ((toGmM - gmM) * step) / 50,
        draughtM: draughtM + ((toDraughtM - draughtM) * step) / 50,
      }),
    );
    leg.stacks.forEach((stack, index) => {
      expect(stack.utilisation).toBeGreaterThan(
        Math.max(...scan.map(({ stacks }) => stacks[index].utilisation)) - 1e-4,
      );
      expect(stackDetail(stack, leg.sea).checks).toContainEqual(stack.governing);
    });
  });
  test("a stack that fails on arrival fails the departure, and says where", () => {
    const result = check({ ...sailed, arrivalGmM: 4 });
    expect([check(sailed).verdict, result.verdict]).toEqual(["within-limits", "exceeded"]);
    expect(result.findings[0].text).toMatch(/on arrival|on the way, at GM/);
  });
  test.each([{ arrivalGmM: 99 }, { arrivalDraughtM: 0 }])("%j gives no result", (arrival) =>
    expect(check({ ...sailed, ...arrival })).toMatchObject({ verdict: "not-checked", sea: null }),
  );
});

describe("corrections", () => {
  const bare = { ...rotterdam, ...INPUTS };

  test("take the lightest pattern that has the margin", () =>
    expect([0, 0.14].map((margin) => correctShip(check(bare), undefined, margin).lashings.at(-1).pattern)).toEqual([
      "short-long",
      "paired-long",
    ]));
  test("can each be accepted alone, a move to a free slot too", () => {
    const heavy = [0, 1, 2, 3, 4].map((up) => containerOf(`26-00-${82 + 2 * up} 42G1 30`, { number: `H${up}` }));
    const stow = { ...bare, containers: [...bare.containers, ...heavy] };
    const corrections = singleCorrections(check(stow), 0);
    expect(corrections.map(({ kind }) => kind)).toEqual(["move", "lashing"]);
    expect(corrections.map((correction) => failing(applyCorrection(ship, stow, correction)))).toEqual([
      ["01800-deck"],
      ["02600-deck"],
    ]);
  });
  test.each([1, 2])("restow what is loaded here, and leave row %d, which is aboard", (aboardRow) => {
    const box = (line, aboard) => containerOf(line, { number: line, aboard });
    const stow = conditionOf([
      ...[82, 84, 86].map((tier) => box(`14-00-${tier} 42G1 ${tier === 86 ? 28 : 30}`, false)),
      box("14-00-88 42G1 30", false),
      ...[1, 2].map((row) => box(`14-0${row}-82 42G1 4`, row === aboardRow)),
    ]);
    const { moves, after } = correctShip(check(stow));
    expect([after.verdict, moves.length > 0, moves.filter(({ aboard }) => aboard !== false)]).toEqual([
      "within-limits",
      true,
      [],
    ]);
  });
});

test.skipIf(noRealFiles)(
  "the Beijing plan has cargo for its own port, and its corrections outlast a change of GM",
  async () => {
    const midsize = demoPack("demo-midsize").ship;
    const { condition } = await readPlan(realFile("plans/oocl-beijing-2.0.edi"));
    const start = checkCondition(midsize, { ...condition, gmM: 4.5, draughtM: 12, speedKn: 20 });
    expect(start.findings.find(({ code }) => code === "cargo-for-this-port").values.count).toBe(1699);
    const exceededAt = (margin, gmM) =>
      checkCondition(midsize, { ...correctShip(start, undefined, margin).condition, gmM }).stacks.filter(
        ({ level, verdict }) => level === "deck" && verdict === "exceeded",
      ).length;
    expect(exceededAt(0, 4.55)).toBeGreaterThan(0);
    expect(exceededAt(0.1, 4.55)).toBe(0);
  },
);

import fc from "fast-check";
import { expect, test } from "vitest";
import { workedDetail } from "../../condition/stack-detail.ts";
import { applyLoads, emptyFrameState } from "../../mechanics/frame.ts";
import { calculateStack } from "../../stack/calculate-stack.ts";
import { evaluate } from "../../testing/evaluate.ts";
import { krMotionsAt, krSeaway, rodTo } from "../../testing/kr.ts";
import { box, HULL, LOCK, motionsAt, randomStack, SEEDED, stackOf } from "../../testing/random-stacks.ts";
import { buildFrame } from "../bv-nr625-2021/frame.ts";
import { solveSway } from "./sway.ts";

/** The solutions that KR prints [8(4)], for rods at interface i and perhaps i + 1. Ru is the racking without rods. */
function printed(i, [K1, K2], k, Ru) {
  const S = (to) => Ru.slice(0, to).reduce((sum, each) => sum + each);
  if (K2 === undefined) return [(K1 * S(i)) / (k + i * K1)];
  const D = i * K1 * (K2 + k) + k * ((i + 1) * K2 + k);
  return [(K1 * K2 * (S(i) - i * Ru[i]) + K1 * k * S(i)) / D, (K2 * k * S(i + 1) + i * K1 * K2 * Ru[i]) / D];
}

const lashedStacks = fc.record({
  massesT: fc.array(fc.integer({ min: 4, max: 30 }), { minLength: 5, maxLength: 7 }),
  i: fc.integer({ min: 1, max: 3 }),
  count: fc.constantFrom(1, 2),
  door: fc.constantFrom("fore", "aft"),
});

/** Cross rods from the deck to the port top castings, on twistlocks without gaps. */
function lashed({ massesT, i, count, door }) {
  return stackOf(
    massesT.map((massT) => box(massT, { door })),
    {
      lock: { ...LOCK, verticalGapMm: 0, horizontalGapMm: 0 },
      lashings: [i, i + 1].slice(0, count).map((tier) => rodTo(2 * tier, "port", -1.3)),
    },
  );
}

function expectPrinted(forces, i, k, Ru) {
  const pullsKn = printed(
    i,
    forces.rods.map(({ stiffnessKnMm, ny }) => stiffnessKnMm * ny ** 2),
    k,
    Ru,
  );
  // The printed solution holds only while both rods are taut.
  fc.pre(pullsKn.every((kn) => kn > 0));
  forces.rods.forEach(({ ny }, index) => {
    expect(forces.tensionsKn[index].value * ny).toBeCloseTo(pullsKn[index], 6);
  });
}

test("KR's solver gives the printed solutions for one rod and for two", () => {
  fc.assert(
    fc.property(lashedStacks, (given) => {
      const stack = lashed(given);
      const forces = calculateStack(stack, krMotionsAt(2));
      const Ru = calculateStack({ ...stack, lashings: [] }, krMotionsAt(2)).containers.map(
        ({ fore }) => fore.rackingKn.value,
      );
      expectPrinted(forces, given.i, given.door === "fore" ? 3.5 : 15.4, Ru);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

test("NR625's solver gives them too, where the twistlocks have no gaps", () => {
  fc.assert(
    fc.property(lashedStacks, (given) => {
      const stack = lashed(given);
      const forces = calculateStack(stack, motionsAt(2));
      const frame = buildFrame(stack, forces, forces.layout.frames[0]);
      const slack = emptyFrameState();
      applyLoads(frame, forces.loadCases[forces.tensionsKn[0].loadCase], slack);
      expectPrinted(forces, given.i, frame.tiers[0].stiffnessKnMm, [...slack.rackingKn]);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

test("under any loads each tier is in balance, with no rod pushing", () => {
  const tier = fc.tuple(fc.integer({ min: -100, max: 100 }), fc.constantFrom(0, 0, 3, 12, 200));
  fc.assert(
    fc.property(fc.array(tier, { minLength: 1, maxLength: 12 }), (tiers) => {
      const sway = new Float64Array(tiers.length);
      solveSway(tiers.length, 3.5, ...[0, 1].map((at) => Float64Array.from(tiers, (each) => each[at])), sway);
      let rackingKn = 0;
      for (let i = tiers.length - 1; i >= 0; i--) {
        rackingKn += tiers[i][0] - tiers[i][1] * Math.max(0, sway[i]);
        expect(3.5 * (sway[i] - (sway[i - 1] ?? 0))).toBeCloseTo(rackingKn, 6);
      }
    }),
    SEEDED,
  );
});

test("every formula of the calculation details gives the value that was used, under a clause of KR", () => {
  const twenty = (part) => box(18, { lengthM: 6.058, part });
  const exposed = { port: 1.3, starboard: 0.2, fore: 0, aft: 0 };
  const mixed = [twenty("fore"), twenty("aft"), box(9, { overHeightM: 1, exposed })];
  const external = stackOf(Array(6).fill(box(20)), { lashings: [rodTo(3, "port", 3.3), rodTo(5, "port", 1.1295)] });
  const examples = [[stackOf(mixed)], [stackOf(mixed, { stowage: "cell-guides" })], [external]];
  const condition = krSeaway(2, { route: "pacific" });
  const symbols = new Set();
  fc.assert(
    fc.property(randomStack, (stack) => {
      const { steps, forces } = workedDetail({ ship: HULL, condition, stack });
      expect(forces).toEqual(calculateStack(stack, krMotionsAt(2, { route: "pacific" })));
      expect(steps.filter(({ clause }) => !clause.startsWith("KR "))).toEqual([]);
      expect(steps.filter((step) => step.formula && !(Math.abs(evaluate(step) - step.value) < 1e-4))).toEqual([]);
      for (const { symbol } of steps) symbols.add(symbol.replace(/^.*, /, ""));
    }),
    { ...SEEDED, numRuns: 10, examples },
  );
  expect([...symbols]).toEqual(expect.arrayContaining(["fr", "θ", "aY", "p", "Qo", "f", "trigger", "δ", "C"]));
});

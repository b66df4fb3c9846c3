import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { solveFrame } from "../../mechanics/frame-solver.ts";
import { calculateStack } from "../../stack/calculate-stack.ts";
import { referenceResult } from "../../stack/reference-result.ts";
import { frameModel, plainTensions } from "../../testing/plain-solver.ts";
import { box, motionsAt, randomMotions, randomStack, SEEDED, stackOf } from "../../testing/random-stacks.ts";
import { buildFrame } from "./frame.ts";

function forEverySolution(assertion, options = SEEDED) {
  fc.assert(
    fc.property(randomStack, randomMotions, (stack, motions) => {
      const forces = calculateStack(stack, motions);
      const { loadCases } = forces;
      for (const each of forces.layout.frames) {
        const frame = buildFrame(stack, forces, each);
        solveFrame(frame, loadCases, (state, index) => assertion({ stack, frame, state, loadCase: loadCases[index] }));
      }
    }),
    options,
  );
}

describe("any frame", () => {
  test("balances as a free body above every lock", () => {
    forEverySolution(({ frame, state, loadCase: { aY, aZ } }) => {
      const half = frame.cornerSpacingM / 2;
      frame.tiers.forEach(({ bottomM: cutM }, cut) => {
        let across = -state.shearKn[cut];
        let up = state.portReactionKn[cut] + state.starboardReactionKn[cut];
        let moment = half * (state.portReactionKn[cut] - state.starboardReactionKn[cut]);
        for (const { container: c, bottomM } of frame.tiers.slice(cut)) {
          const inertia = (-c.massT * aY) / 2;
          const wind =
            (-Math.sign(aY) * 1.2 * c.heightM * c.lengthM * (aY < 0 ? c.exposed.starboard : c.exposed.port)) / 2;
          across += inertia + wind;
          up -= (c.massT * (9.81 + aZ)) / 2;
          moment -= inertia * (bottomM + 0.45 * c.heightM - cutM) + wind * (bottomM + c.heightM / 2 - cutM);
        }
        frame.rods.forEach((rod, index) => {
          const tension = rod.tier >= cut ? state.tensionKn[index] : 0;
          across -= tension * rod.ny;
          up -= tension * rod.nz;
          moment += tension * (rod.ny * (rod.zM - cutM) - rod.nz * (rod.port ? half : -half));
        });
        expect(Math.abs(across) + Math.abs(up) + Math.abs(moment)).toBeLessThan(1e-6);
      });
    });
  });

  test("has rods that never push, and pull as far as they are stretched", () => {
    forEverySolution(({ frame, state, loadCase }) => {
      frame.rods.forEach((rod, index) => {
        const shift = (rod.atTop ? state.topShiftMm : state.bottomShiftMm)[rod.tier];
        const stretch = rod.ny * shift + rod.nz * (rod.port ? state.portLiftMm : state.starboardLiftMm)[rod.tier];
        const stiffness = rod.stiffnessKnMm * (rod.ny * loadCase.aY < 0 ? rod.bridgeFactor : 1);
        expect(state.tensionKn[index]).toBeGreaterThanOrEqual(0);
        expect(state.tensionKn[index]).toBeCloseTo(stiffness * Math.max(0, stretch), 4);
      });
    });
  });

  test("agrees with a plain solver over the displacements", () => {
    forEverySolution(
      ({ stack, frame, state, loadCase }) => {
        plainTensions(frameModel(stack, frame.layout.end, loadCase)).forEach((tension, index) => {
          expect(state.tensionKn[index]).toBeCloseTo(tension, 2);
        });
      },
      { ...SEEDED, numRuns: 60 },
    );
  });
});

test("a mirrored stack gives mirrored forces", () => {
  const mirror = (stack) => ({
    ...stack,
    yM: -stack.yM,
    containers: stack.containers.map((c) => ({
      ...c,
      exposed: { ...c.exposed, port: c.exposed.starboard, starboard: c.exposed.port },
    })),
    lashings: stack.lashings.map((l) => ({
      ...l,
      corner: l.corner === "port" ? "starboard" : "port",
      anchor: { ...l.anchor, yM: -l.anchor.yM },
    })),
  });
  const figures = (stack, motions, sides) => {
    const forces = calculateStack(stack, motions);
    const { containers, lashings } = referenceResult(motions, forces);
    return [
      ...containers.flatMap((c) => [c.longitudinalRackingKn, ...Object.values(c.fore), ...Object.values(c.aft)]),
      ...lashings.map((l) => l.tensionKn),
      ...forces.containers.flatMap((c) =>
        sides.flatMap((side) => [c.fore[side].pushKn.value, c.aft[side].pullKn.value]),
      ),
    ];
  };
  fc.assert(
    fc.property(randomStack, randomMotions, (stack, motions) => {
      const mirrored = figures(mirror(stack), motions, ["starboard", "port"]);
      figures(stack, motions, ["port", "starboard"]).forEach((value, index) => {
        expect(mirrored[index]).toBeCloseTo(value, 4);
      });
    }),
    SEEDED,
  );
});

test("a stack that the method cannot calculate throws, and gives no figures", () => {
  const motions = motionsAt(2);
  const rod = {
    frame: "fore",
    level: 2,
    corner: "port",
    anchor: { xM: 0.4, yM: -1.3, zM: 0 },
    diameterMm: 25,
    swlKn: 245,
  };
  expect(() => calculateStack(stackOf([box(Number.NaN)]), motions)).toThrow("no finite accelerations");
  expect(() => calculateStack(stackOf([box(9)], { lashings: [{ ...rod, level: 3 }] }), motions)).toThrow(
    "has no level 3",
  );
  expect(() => calculateStack(stackOf([box(9)], { lashings: [{ ...rod, diameterMm: Number.NaN }] }), motions)).toThrow(
    "no solution",
  );
  expect(() => calculateStack(stackOf([box(9)]), { ...motions, state: { ...motions.state, heave: 30 } })).toThrow(
    expect.objectContaining({ code: "weightless-stack" }),
  );
});

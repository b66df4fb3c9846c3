import fc from "fast-check";
import { expect, test } from "vitest";
import { membersOf } from "../../case/block-case.ts";
import { solveBlockEnd, withLinks } from "../../mechanics/block-solver.ts";
import { listChecks } from "../../stack/assess.ts";
import { calculateBlock, calculateStack } from "../../stack/calculate-stack.ts";
import { referenceResult } from "../../stack/reference-result.ts";
import { blockModel, plainTensions } from "../../testing/plain-solver.ts";
import { box, motionsAt, randomBlock, randomMotions, SEEDED, stackOf } from "../../testing/random-stacks.ts";
import { buildFrame } from "./frame.ts";

const WAVES = ["BR2-P", "BR1-P", "BR1-S", "BR2-S"];
const holds = (maxTiers, numRuns, property) =>
  fc.assert(fc.property(randomBlock(maxTiers), randomMotions, property), { ...SEEDED, numRuns });

/** Calls `use` with the solution of each end in each rolling wave. */
function eachSolution({ stacks, links }, motions, use) {
  const alone = stacks.map((stack) => calculateStack(stack, motions));
  const waves = WAVES.map((name) => alone.map(({ loadCases }) => loadCases.find(({ wave }) => wave === name)));
  for (const [at, end] of ["fore", "aft"].entries()) {
    const frames = alone.map((forces, index) =>
      withLinks(buildFrame(stacks[index], forces, forces.layout.frames[at]), index, links),
    );
    solveBlockEnd(frames, links, waves, (states, wave) => {
      const linkKn = links.map(() => 0);
      for (const [index, { rods }] of frames.entries())
        for (const [place, { link }] of rods.entries())
          if (link !== undefined) linkKn[link] = states[index].tensionKn[place];
      use({ end, frames, states, loadCases: waves[wave], linkKn });
    });
  }
}

/** Every force of a stack, in a list. */
function figures(motions, forces) {
  const { containers, lashings } = referenceResult(motions, forces);
  const ofEnd = ({ swayMm: _, ...rest }) => Object.values(rest);
  return [
    ...containers.flatMap(({ fore, aft }) => [...ofEnd(fore), ...ofEnd(aft)]),
    ...lashings.map(({ tensionKn }) => tensionKn),
  ];
}

function expectClose(actual, expected, toleranceKn) {
  expect(actual).toHaveLength(expected.length);
  expect(Math.max(0, ...actual.map((value, index) => Math.abs(value - expected[index])))).toBeLessThan(toleranceKn);
}

test("all that stands above any twistlock is in balance", () => {
  holds(8, 150, (block, motions) =>
    eachSolution(block, motions, ({ end, frames, states, loadCases, linkKn }) => {
      for (const [index, { containers, cornerSpacingM: b }] of block.stacks.entries()) {
        const { aY, aZ } = loadCases[index];
        const { rods, tiers } = frames[index];
        const { shearKn, portReactionKn, starboardReactionKn, tensionKn } = states[index];
        const levelM = (level) =>
          tiers[(level - 1) >> 1].bottomM + (level % 2 === 0 ? containers[level / 2 - 1].heightM : 0);
        // Each outside force: its tier, its parts to port and upward, and where it acts.
        const loads = [
          ...containers.flatMap(({ massT, heightM, lengthM, exposed }, tier) => [
            [tier, (-massT * aY) / 2, (-massT * (9.81 + aZ)) / 2, 0, tiers[tier].bottomM + 0.45 * heightM],
            [
              tier,
              0.6 * heightM * lengthM * (aY < 0 ? exposed.starboard : -exposed.port),
              0,
              0,
              tiers[tier].bottomM + heightM / 2,
            ],
          ]),
          ...rods.flatMap((rod, at) =>
            rod.link === undefined
              ? [[rod.tier, -rod.ny * tensionKn[at], -rod.nz * tensionKn[at], rod.port ? b / 2 : -b / 2, rod.zM]]
              : [],
          ),
          ...block.links.flatMap((link, at) =>
            [
              [link.port, -1],
              [link.starboard, 1],
            ]
              .filter(([point]) => link.frame === end && point?.stack === index)
              .map(([{ level }, sign]) => [(level - 1) >> 1, sign * linkKn[at], 0, 0, levelM(level)]),
          ),
        ];
        const rests = tiers.flatMap(({ bottomM }, cut) => {
          const sum = (term) => loads.filter(([tier]) => tier >= cut).reduce((total, load) => total + term(load), 0);
          return [
            sum(([, fy]) => fy) - shearKn[cut],
            sum(([, , fz]) => fz) + portReactionKn[cut] + starboardReactionKn[cut],
            sum(([, fy, fz, y, z]) => fy * (z - bottomM) - fz * y) -
              ((portReactionKn[cut] - starboardReactionKn[cut]) * b) / 2,
          ];
        });
        expectClose(
          rests,
          rests.map(() => 0),
          1e-6,
        );
      }
    }),
  );
});

test("a block with no links, or with links that never close, equals its stacks alone", () => {
  holds(8, 100, (block, motions) => {
    const stacks = block.stacks.map((stack) => ({ ...stack, yM: stack.yM + 5 }));
    const slack = block.links.map((link) => ({ ...link, tensionGapMm: 1e5, compressionGapMm: 1e5 }));
    const alone = stacks.flatMap((stack) => figures(motions, calculateStack(stack, motions)));
    for (const links of [[], slack])
      expectClose(
        calculateBlock({ stacks, links }, motions).flatMap((forces) => figures(motions, forces)),
        alone,
        1e-5,
      );
  });
});

test("a mirrored block gives mirrored forces", () => {
  const other = { port: "starboard", starboard: "port" };
  holds(8, 100, ({ stacks, links }, motions) => {
    const turned = (point) => point && { ...point, stack: stacks.length - 1 - point.stack };
    const mirrored = {
      stacks: stacks.toReversed().map((stack) => ({
        ...stack,
        yM: -stack.yM,
        containers: stack.containers.map(({ exposed, ...rest }) => ({
          ...rest,
          exposed: { ...exposed, port: exposed.starboard, starboard: exposed.port },
        })),
        lashings: stack.lashings.map((each) => ({
          ...each,
          corner: other[each.corner],
          anchor: { ...each.anchor, yM: -each.anchor.yM },
        })),
      })),
      links: links.map((link) => ({ ...link, port: turned(link.starboard), starboard: turned(link.port) })),
    };
    const all = (forces) => [
      ...figures(motions, forces),
      ...(forces.links ?? []).flatMap((each) => [each.tensionKn.value, each.compressionKn.value]),
    ];
    expectClose(
      calculateBlock(mirrored, motions).toReversed().flatMap(all),
      calculateBlock({ stacks, links }, motions).flatMap(all),
      1e-5,
    );
  });
});

test("a plain second solver finds the same forces in links and rods", () => {
  holds(3, 25, (block, motions) =>
    eachSolution(block, motions, ({ end, frames, states, loadCases, linkKn }) => {
      const rodKn = frames.flatMap(({ rods }, index) =>
        rods.flatMap(({ link }, at) => (link === undefined ? states[index].tensionKn[at] : [])),
      );
      const ours = [...linkKn.flatMap((kn) => [Math.max(0, kn), Math.max(0, -kn)]), ...rodKn];
      expectClose(ours, plainTensions(blockModel(block.stacks, block.links, end, loadCases)), 0.01);
    }),
  );
});

const worst = (stack, kind, motions = motionsAt(2)) =>
  listChecks(stack, calculateStack(stack, motions))
    .filter((check) => check.kind === kind)
    .sort((a, b) => b.value - a.value)[0];
const IN_WIND = { exposed: { port: 1, starboard: 1, fore: 0, aft: 0 } };

test("the force in a buttress is checked, and joins the push on its corner", () => {
  const buttress = {
    frame: "fore",
    starboard: { stack: 0, level: 4 },
    stiffnessKnMm: 120,
    tensionGapMm: 1,
    compressionGapMm: 1,
    swlTensionKn: 0,
    swlCompressionKn: 500,
  };
  const [stack] = membersOf({ stacks: [stackOf([box(25), box(25)], { stowage: "hold" })], links: [buttress] });
  const { value, limit } = worst(stack, "link-compression");
  expect([value > 10, limit, worst(stack, "link-tension")]).toEqual([true, 500, undefined]);
  expect(calculateStack(stack, motionsAt(2)).containers[1].fore.topCornerKn.value).toBeCloseTo(value, 6);
});

test("a hold without guides is a deck without wind, and its top tier may stand on cones", () => {
  const motions = motionsAt(2);
  const held = stackOf([box(20, IN_WIND), box(9, IN_WIND)], {
    stowage: "hold",
    topLock: { swlTensionKn: 0, swlShearKn: 210 },
  });
  expect(figures(motions, calculateStack(held, motions))).toEqual(
    figures(motions, calculateStack(stackOf([box(20), box(9)]), motions)),
  );
  expect(worst(held, "top-tier-cones")).toBeUndefined();
});

test("guides on deck take half the wind at each end", () => {
  const guideKn = (stowage) => worst(stackOf([box(20, IN_WIND)], { stowage }), "bottom-corner").value;
  expect(guideKn("deck-guides") - guideKn("cell-guides")).toBeCloseTo((1.2 * 2.591 * 12.192) / 2, 6);
});

test("bearers take both corners of the heavier side, and at most 24 t above the first tier", () => {
  const onBearers = (...massesT) =>
    stackOf(
      massesT.map((massT) => box(massT)),
      { lineLoad: { limitKnM: 40, bearerLengthM: 10 } },
    );
  const { loadCases } = calculateStack(onBearers(20), motionsAt(2));
  const sideKn = Math.max(
    ...loadCases.map(({ aY, aZ }) => 10 * (9.81 + aZ) + (20 * Math.abs(aY) * 0.45 * 2.591) / 2.259),
  );
  expect(worst(onBearers(20), "line-load").value).toBeCloseTo(sideKn / 10, 6);
  expect([12, 12.001].map((topT) => worst(onBearers(20, 12, topT), "line-load-tiers").utilisation < 1)).toEqual([
    true,
    false,
  ]);
});

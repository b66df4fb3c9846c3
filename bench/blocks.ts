import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { solveBlockEnd, withLinks } from "../lashing-core/mechanics/block-solver.ts";
import { type Condition, emptyCondition } from "../lashing-core/model/condition.ts";
import { buildFrame } from "../lashing-core/rules/bv-nr625-2021/frame.ts";
import { calculateBlock } from "../lashing-core/stack/calculate-stack.ts";
import { demoPackFile } from "../ship-data/demo/demo-ships.ts";
import { loadPack } from "../ship-data/pack/load-pack.ts";
import { qpBlockForces } from "./qp-baseline.ts";
import { medianMs } from "./timing.ts";

const [ROWS, TIERS] = [12, 5];
const AGREEMENT_KN = 0.05;

/** A block of 12 stacks by 5 tiers, with cross rods and bridge fittings: its solution beside quadprog's, and its recheck. */
export async function blockFigures(): Promise<Record<string, number>> {
  const { seal: _, ...file } = demoPackFile("demo-multipurpose");
  const deck = { layout: "deck", rows: `01-${ROWS}`, links: ["bridge"], pattern: "short-bridge", hatchCovers: [] };
  const { ship } = loadPack({
    ...file,
    particulars: { ...file.particulars, breadthM: 30.4 },
    bays: [{ bay: 10, xM: 70, deck }],
    testConditions: [],
  });
  const containers = Array.from({ length: ROWS * TIERS }, (_each, index) => {
    const tier = Math.floor(index / ROWS);
    return {
      bay: 10,
      row: 1 + (index % ROWS),
      tier: 82 + 2 * tier,
      number: "",
      sizeType: "42G1",
      massT: 20 - 4 * tier + ((index * 7) % 5),
    };
  });
  const condition: Condition = { ...emptyCondition(""), gmM: 1.2, draughtM: 7.5, speedKn: 15, containers };
  const start = checkCondition(ship, condition);
  const block = start.stacks[0].input?.inBlock?.block;
  if (!start.sea || block?.stacks.length !== ROWS) throw new Error("the benchmark's block is not checked completely");

  const all = calculateBlock(block, start.sea.motions);
  const waves = all[0].loadCases
    .filter(({ aY }) => aY !== 0)
    .map((first) =>
      all.flatMap(({ loadCases }) => loadCases.filter(({ wave, aY }) => aY !== 0 && wave === first.wave)),
    );
  const ends = [0, 1].map((end) =>
    all.map((forces, index) =>
      withLinks(buildFrame(block.stacks[index], forces, forces.layout.frames[end]), index, block.links),
    ),
  );
  let worstKn = 0;
  for (const frames of ends)
    solveBlockEnd(frames, block.links, waves, (states, wave) => {
      for (const [member, forces] of qpBlockForces(frames, block.links, waves[wave]).entries())
        for (const [rod, kn] of forces.entries())
          worstKn = Math.max(worstKn, Math.abs(kn - states[member].tensionKn[rod]));
    });
  if (!(worstKn < AGREEMENT_KN)) throw new Error(`the baseline differs by ${worstKn} kN on the block`);

  const blockMs = await medianMs(41, () => ends.map((frames) => solveBlockEnd(frames, block.links, waves, () => {})));
  const blockBaselineMs = await medianMs(3, () =>
    ends.map((frames) => waves.map((wave) => qpBlockForces(frames, block.links, wave))),
  );
  const edited = (run: number): Condition => {
    const index = (run * 17) % containers.length;
    return { ...condition, containers: containers.with(index, { ...containers[index], massT: 6 + run / 10 }) };
  };
  return {
    blockMs,
    blockBaselineMs,
    blockBaselineRatio: blockBaselineMs / blockMs,
    blockWorstDifferenceKn: worstKn,
    blockEditMs: await medianMs(41, (run) => checkCondition(ship, edited(run), start)),
  };
}

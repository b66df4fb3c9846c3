import { execFileSync } from "node:child_process";
import { correctShip } from "../lashing-core/advice/correct-ship.ts";
import { correctStack } from "../lashing-core/advice/correct-stack.ts";
import { stowLimits } from "../lashing-core/advice/stow-limits.ts";
import { type ConditionResult, checkCondition } from "../lashing-core/condition/check-condition.ts";
import { stackDetail } from "../lashing-core/condition/stack-detail.ts";
import { solveFrame } from "../lashing-core/mechanics/frame-solver.ts";
import { buildFrame } from "../lashing-core/rules/bv-nr625-2021/frame.ts";
import { demoCondition, demoPack } from "../ship-data/demo/demo-ships.ts";
import { writeBaplie } from "../ship-data/edifact/write-baplie.ts";
import { parseCondition, writeCondition } from "../ship-data/plans/condition-file.ts";
import { readPlan } from "../ship-data/plans/read-plan.ts";
import { againstFigures } from "./against.ts";
import { blockFigures } from "./blocks.ts";
import { rivalCommit } from "./built-commit.ts";
import { commandFigures, commandFiguresAgainst } from "./command.ts";
import { listFigures } from "./lists.ts";
import { qpTensions } from "./qp-baseline.ts";
import { repeated } from "./ten-ships.ts";
import { byTurns, hardware, median, medianMs, printFigures } from "./timing.ts";

/** The baseline is timed on every so many deck stacks, and scaled. */
const BASELINE_EVERY = 8;
const AGREEMENT_KN = 0.05;
const WARM_UP_RUNS = 8;
const TEN_SHIP_ROUNDS = 7;

const { ship } = demoPack("demo-ultra");
const condition = parseCondition(JSON.parse(writeCondition(demoCondition("demo-ultra", ship))));
const baplie = new TextEncoder().encode(writeBaplie(condition, ship.identity, new Date(0)));

function checkedWhole(result: ConditionResult): ConditionResult {
  if (result.containersChecked !== result.condition.containers.length)
    throw new Error("the benchmark's stow is not checked completely");
  return result;
}

/** The whole ship with quadprog in the place of our frame solver, all other work being the same. */
async function baseline({ stacks, sea }: ConditionResult, wholeShipMs: number): Promise<Record<string, number>> {
  const onDeck = stacks.filter(({ level }) => level === "deck");
  const sample = onDeck
    .filter((_, index) => index % BASELINE_EVERY === 0)
    .flatMap((stack) => stackDetail(stack, sea) ?? []);
  const frames = sample.flatMap(({ input, forces }) =>
    forces.layout.frames.map((layout) => ({ frame: buildFrame(input, forces, layout), loadCases: forces.loadCases })),
  );
  let worstKn = 0;
  let solutions = 0;
  for (const { frame, loadCases } of frames) {
    solveFrame(frame, loadCases, (state, index) => {
      solutions++;
      for (const [rod, tensionKn] of qpTensions(frame, loadCases[index]).entries())
        worstKn = Math.max(worstKn, Math.abs(tensionKn - state.tensionKn[rod]));
    });
  }
  if (!(worstKn < AGREEMENT_KN)) throw new Error(`the baseline differs by ${worstKn} kN`);
  const oursMs = await medianMs(9, () => frames.map(({ frame, loadCases }) => solveFrame(frame, loadCases, () => {})));
  const theirsMs = await medianMs(3, () =>
    frames.map(({ frame, loadCases }) => loadCases.map((each) => each.aY !== 0 && qpTensions(frame, each))),
  );
  const baselineMs = wholeShipMs + ((theirsMs - oursMs) * onDeck.length) / sample.length;
  return {
    baselineMs,
    baselineRatio: baselineMs / wholeShipMs,
    baselineSampleStacks: sample.length,
    baselineWorstDifferenceKn: worstKn,
    frameUs: (1000 * oursMs) / solutions,
  };
}

function editMs(start: ConditionResult): Promise<number> {
  const onDeck = condition.containers.flatMap(({ tier }, index) => ((tier ?? 0) >= 60 ? [index] : []));
  const edits = Array.from({ length: 101 }, (_, run) => {
    const index = onDeck[(run * 397) % onDeck.length];
    return {
      ...condition,
      containers: condition.containers.with(index, { ...condition.containers[index], massT: 10 + run / 10 }),
    };
  });
  return medianMs(edits.length, (run) => checkCondition(ship, edits[run], start));
}

/** Against ten checks of one ship in a row, which leave as much garbage. One check alone can end before it is collected. */
async function tenShipFigures(): Promise<Record<string, number>> {
  const [one, ten] = [1, 10].map((times) => repeated(ship, condition, times));
  for (const each of [one, ten]) checkedWhole(checkCondition(...each));
  const { secondMs, ratio } = await byTurns(
    TEN_SHIP_ROUNDS,
    () => {
      for (let run = 0; run < 10; run++) checkCondition(...one);
    },
    () => checkCondition(...ten),
  );
  return { tenShipsMs: secondMs, tenShipsRatio: 10 * ratio };
}

/** In a process of its own, which loads the pack, reads the plan and checks it. */
function peakMemoryMb(times: number): number {
  return Number(execFileSync(process.execPath, [process.argv[1], "--peak-of", `${times}`], { encoding: "utf8" }));
}

async function measure(): Promise<void> {
  const firstRunMs = await medianMs(1, () => checkCondition(ship, condition));
  const result = checkedWhole(checkCondition(ship, condition));
  await medianMs(WARM_UP_RUNS, () => checkCondition(ship, condition));
  const wholeShipMs = await medianMs(15, () => checkCondition(ship, condition));
  const oneEditMs = await editMs(result);
  const tenShips = await tenShipFigures();
  const mended = checkCondition(ship, correctShip(result).condition);
  const exceeded = result.stacks.filter(({ verdict }) => verdict === "exceeded");
  const correctionTimes: number[] = [];
  for (const stack of exceeded) correctionTimes.push(await medianMs(1, () => correctStack(result, stack)));
  printFigures({
    hardware: hardware(),
    containers: `${condition.containers.length}`,
    firstRunMs,
    wholeShipMs,
    editMs: oneEditMs,
    ...(await baseline(result, wholeShipMs)),
    ...(await blockFigures()),
    readBaplieMs: await medianMs(7, () => readPlan(baplie)),
    ...(await listFigures(condition.containers)),
    ...(await commandFigures()),
    mendStackMs: median(correctionTimes),
    mendShipMs: await medianMs(3, () => correctShip(result)),
    gmAndRollLimitsMs: await medianMs(3, () => stowLimits(mended)),
    ...tenShips,
    peakMemoryMb: peakMemoryMb(1),
    tenShipsPeakMemoryMb: peakMemoryMb(10),
  });
}

const rival = rivalCommit();
if (rival && process.argv.includes("--command"))
  printFigures({ hardware: hardware(), ...(await commandFiguresAgainst(rival)) });
else if (rival) printFigures({ hardware: hardware(), ...(await againstFigures(rival)), ...(await tenShipFigures()) });
else if (process.argv[2] === "--peak-of") {
  const { containers } = (await readPlan(baplie)).condition;
  checkedWhole(checkCondition(...repeated(ship, { ...condition, containers }, Number(process.argv[3]))));
  console.log(process.resourceUsage().maxRSS / 1024);
} else if (process.argv.includes("--blocks")) printFigures(await blockFigures());
else if (process.argv.includes("--lists")) printFigures(await listFigures(condition.containers));
else if (process.argv.includes("--command")) printFigures(await commandFigures());
else if (process.argv.includes("--ten-ships")) printFigures(await tenShipFigures());
else await measure();

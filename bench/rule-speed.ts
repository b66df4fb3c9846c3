import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { underRule } from "../lashing-core/condition/other-rule.ts";
import { ruleSetOf } from "../lashing-core/rules/rule-sets.ts";
import { demoCondition, demoPack } from "../ship-data/demo/demo-ships.ts";
import { hardware, median, medianMs, printFigures } from "./timing.ts";

// The stow of demo-ultra under NR625 and under KR. The two take turns, so that a busy machine slows both alike.

const WARM_UP_RUNS = 8;
const RUNS = 15;
/** KR does not publish Ck. This one is illustrative. */
const GAP_CORRECTION = 0.5;

const { ship } = demoPack("demo-ultra");
const condition = demoCondition("demo-ultra", ship);
const ships = [ship, underRule(ship, ruleSetOf("kr-2025"), { gapCorrection: GAP_CORRECTION })];
if (ships.some((each) => checkCondition(each, condition).containersChecked !== condition.containers.length))
  throw new Error("the benchmark's stow is not checked completely");

const times = ships.map((): number[] => []);
for (let run = 0; run < WARM_UP_RUNS + RUNS; run++)
  for (const [index, each] of ships.entries())
    times[index].push(await medianMs(1, () => checkCondition(each, condition)));
const [nr625Ms, krMs] = times.map((each) => median(each.slice(WARM_UP_RUNS)));
printFigures({ hardware: hardware(), nr625Ms, krMs, krRatio: krMs / nr625Ms });

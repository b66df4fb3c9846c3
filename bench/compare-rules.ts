import { secondOpinion } from "../lashing-core/advice/second-opinion.ts";
import type { Range } from "../lashing-core/case/stack-case.ts";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import type { GreatestForces } from "../lashing-core/mechanics/greatest-forces.ts";
import { type Condition, emptyCondition, NORTH_ATLANTIC_ID } from "../lashing-core/model/condition.ts";
import type { Ship } from "../lashing-core/model/ship.ts";
import { DEMO_NAMES } from "../ship-data/demo/demo-names.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { seededRandom } from "../ship-data/demo/made-up.ts";

// The comparison in docs/method.md: NR625's forces as a share of KR's, on random deck stacks of the demo ships.

const STACKS = 200;
/** KR does not publish Ck. This one is illustrative. */
const GAP_CORRECTION = 0.5;
/** A ratio of two small forces says nothing. */
const LEAST_KN = 20;

const random = seededRandom(2025);
// KR does not calculate the blocks of the multipurpose ship.
const ships = DEMO_NAMES.filter((name) => name !== "demo-multipurpose").map((name) => demoPack(name).ship);
const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)];
const within = ({ min, max }: Range): number => min + random() * (max - min);

/** One stack of 40' with its standard lashing, heaviest lowest, and mostly between two equal neighbours. */
function randomStow(ship: Ship): { condition: Condition; row: number } {
  const slot = pick(ship.slots.filter(({ level, lengthsFt }) => level === "deck" && lengthsFt.includes(40)));
  const rows = ship.bays[slot.bayIndex].slots.deck;
  const beside =
    random() < 0.75 ? rows.filter((other) => Math.abs(rows.indexOf(other) - rows.indexOf(slot)) <= 1) : [slot];
  const tiers = Math.round(within({ min: 3, max: (slot.topTier - slot.floors.fore.tier) / 2 + 1 }));
  const sizeType = pick(["42G1", "45G1"]);
  const massesT = Array.from({ length: tiers }, () => 4 + 26 * random() ** 2).sort((a, b) => b - a);
  const containers = beside.flatMap(({ bay, row, floors }) =>
    massesT.map((massT, index) => ({ bay, row, tier: floors.fore.tier + 2 * index, number: "", sizeType, massT })),
  );
  const { draughtM, manualGmM, gmM } = ship.ranges;
  const inputs = {
    gmM: within(manualGmM ?? gmM),
    draughtM: within({ min: 0.75 * draughtM.max, max: draughtM.max }),
    speedKn: 18,
  };
  return { condition: { ...emptyCondition(""), ...inputs, seaArea: NORTH_ATLANTIC_ID, containers }, row: slot.row };
}

const pairs: { nr625: GreatestForces; kr: GreatestForces }[] = [];
let skipped = 0;
while (pairs.length < STACKS) {
  if (skipped > 10 * STACKS) throw new Error("too few stacks are calculated by both rules");
  const ship = ships[pairs.length % ships.length];
  const { condition, row } = randomStow(ship);
  const opinion = secondOpinion(checkCondition(ship, condition), { gapCorrection: GAP_CORRECTION });
  const stack = opinion.stacks.find((each) => each.row === row);
  const [own, other] = [stack?.own.forces, stack?.other.forces];
  if (!own || !other) skipped++;
  else pairs.push(opinion.own.shortName === "KR" ? { kr: own, nr625: other } : { nr625: own, kr: other });
}

console.log(`${STACKS} stacks; ${skipped} more were not calculated by both rules`);
console.log(["force".padEnd(14), "stacks", "10 %", "median", "90 %"].join("\t"));
for (const force of ["compressionKn", "rackingKn", "liftingKn", "rodTensionKn"] as const) {
  const ratios = pairs
    .filter(({ kr }) => kr[force] >= LEAST_KN)
    .map(({ nr625, kr }) => nr625[force] / kr[force])
    .sort((a, b) => a - b);
  const at = (share: number): string => ratios[Math.round(share * (ratios.length - 1))].toFixed(2);
  console.log([force.padEnd(14), ratios.length, at(0.1), at(0.5), at(0.9)].join("\t"));
}

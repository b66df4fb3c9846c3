import { expect, test } from "vitest";
import { correctShip, singleCorrections } from "../lashing-core/advice/correct-ship.ts";
import { correctStack } from "../lashing-core/advice/correct-stack.ts";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { patternsFor, setPattern } from "../lashing-core/edit/lashing-edits.ts";
import { asReceived, tracked } from "../lashing-core/edit/received.ts";
import { slotOf } from "../lashing-core/model/ship.ts";
import { changeAtSea, foundOnBoard, loseContainers, putToSea, withThoseAbove } from "../lashing-core/voyage/at-sea.ts";
import { withChangesAtSea } from "../lashing-core/voyage/from-sea.ts";
import { nextDeparture } from "../lashing-core/voyage/next-departure.ts";
import { DEMO_RECIPES } from "../ship-data/demo/demo-recipes.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { fullStow } from "../ship-data/demo/full-stow.ts";
import { parseCondition, writeCondition } from "../ship-data/plans/condition-file.ts";

const { ship } = demoPack("demo-feeder");
const sailed = asReceived({ ...fullStow(ship, DEMO_RECIPES["demo-feeder"]), port: "NLRTM" });
const sea = putToSea(sailed, "At sea");
const stored = (condition) => parseCondition(JSON.parse(writeCondition(condition)));
const codes = (condition) => checkCondition(ship, condition).findings.map(({ code }) => code);
const nextPlan = asReceived({ ...sailed, port: "GBFXT", lashings: [] });
const tall = checkCondition(ship, sailed).stacks.find(
  ({ level, boxes }) =>
    level === "deck" && boxes.length >= 3 && boxes.every(({ container }) => container.bay % 2 === 0),
);
const slot = slotOf(ship, tall.bay, tall.row, "deck");
const lostFrom = (condition) =>
  tracked(condition, loseContainers(condition, withThoseAbove(ship, condition, [tall.boxes[1].container])));

test("advice at sea moves nothing, and keeps to the bays that the crew can reach", () => {
  const stiff = { ...sea, gmM: sailed.gmM + 1.5 };
  const result = checkCondition(ship, stiff);
  expect(correctShip(checkCondition(ship, { ...stiff, atSea: undefined })).moves.length).toBeGreaterThan(0);
  const advice = correctShip(result);
  const single = [...singleCorrections(result, 0), ...result.stacks.flatMap((stack) => correctStack(result, stack))];
  expect([advice.moves, advice.unmended.filter(({ takeOff }) => takeOff)]).toEqual([[], []]);
  expect(new Set(single.map(({ kind }) => kind))).toEqual(new Set(["lashing"]));

  const { bay } = advice.lashings[0];
  const without = correctShip(checkCondition(ship, changeAtSea(stiff, { baysOutOfReach: [bay] })));
  expect(without.lashings).toEqual(advice.lashings.filter((each) => each.bay !== bay));
  expect(without.unmended.some(({ why }) => why.endsWith("The crew cannot reach it"))).toBe(true);
}, 120_000);

test("lost containers leave the stow with those above them, are no change to the plan, and can be found again", () => {
  const after = stored(lostFrom(sea));
  const count = tall.boxes.length - 1;
  expect([after.atSea.lost.length, after.received.originals, after.received.edited]).toEqual([count, [], []]);
  expect(checkCondition(ship, after).containersChecked).toBe(sailed.containers.length - count);
  const found = foundOnBoard(changeAtSea(after, { loss: { final: true } }), after.atSea.lost[0]);
  expect([found.containers.at(-1), found.atSea.lost.length, found.atSea.loss.final]).toEqual([
    after.atSea.lost[0],
    count - 1,
    false,
  ]);
});

test("a next plan that still lists a lost container does not pass", () => {
  expect(codes(nextDeparture(ship, sea, nextPlan))).not.toContain("lost-container-listed");
  const next = stored(nextDeparture(ship, lostFrom(sea), nextPlan));
  expect([next.atSea, codes(next).filter((code) => code === "lost-container-listed").length]).toEqual([
    undefined,
    tall.boxes.length - 1,
  ]);
});

test("lashing that changes at sea reaches a next departure that was made first, unless that has its own", () => {
  const [first, second] = patternsFor(ship, slot).filter((pattern) => pattern !== slot.pattern);
  const patternIn = ({ lashings }) => lashings.find(({ bay, row }) => bay === slot.bay && row === slot.row)?.pattern;
  const relashed = setPattern(sea, [slot], first);
  const next = stored(nextDeparture(ship, relashed, nextPlan));
  expect(patternIn(next)).toBe(first.id);
  expect(withChangesAtSea(ship, stored(relashed), next)).toBe(next);

  const later = setPattern(relashed, [slot], second);
  const taken = stored(withChangesAtSea(ship, later, next));
  expect(patternIn(taken)).toBe(second.id);
  expect(withChangesAtSea(ship, later, taken)).toBe(taken);
  expect(patternIn(withChangesAtSea(ship, later, setPattern(next, [slot], undefined)))).toBeUndefined();
});

import { expect, test } from "vitest";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { requestsIn } from "../lashing-core/condition/summary.ts";
import { changeContainers, moveContainer, removeContainers } from "../lashing-core/edit/container-edits.ts";
import { asReceived, tracked } from "../lashing-core/edit/received.ts";
import { withNeverLoaded, withSeenDone } from "../lashing-core/edit/request-edits.ts";
import { openRequests, shiftsFromPlan, standsAs } from "../lashing-core/model/requests.ts";
import { loseContainers, putToSea } from "../lashing-core/voyage/at-sea.ts";
import { nextDeparture } from "../lashing-core/voyage/next-departure.ts";
import { withNotDone } from "../lashing-core/voyage/not-done.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { parseCondition, writeCondition } from "../ship-data/plans/condition-file.ts";
import { conditionOf, containerOf } from "../ship-data/testing/samples.ts";

const { ship } = demoPack("demo-feeder");
const box = (cell, number) => containerOf(`${cell} 45G1 10`, { number, loadPort: "NLRTM", dischargePort: "ITGOA" });
const [A, B, C, D] = [box("18-00-82", "A"), box("18-00-84", "B"), box("18-00-86", "C"), box("22-00-82", "D")];
const plan = asReceived(conditionOf([A, B, C, D], { port: "NLRTM", gmM: 1.5, draughtM: 9.5, speedKn: 18 }));
const sea = putToSea(plan, "At sea");
const moved = (condition, container, bay, tier) =>
  tracked(condition, moveContainer(ship, condition, container, { bay, row: 0, tier }).condition);
const discharged = tracked(sea, removeContainers(sea, [C]));
const restowed = moved(sea, C, 22, 84);
const cells = (containers) => containers.map(standsAs).sort();
const notDone = (condition) => withNotDone(ship, condition, openRequests(condition)[0]);

test.each([
  ["discharge", discharged],
  ["restow", restowed],
  ["placing", tracked(sea, { ...sea, containers: [...sea.containers, box("26-00-82", "L")] })],
  ["swap", moved(sea, C, 22, 82)],
])("a %s that was not done leaves the stow of the plan, and no request", (_, condition) => {
  const after = notDone(condition);
  expect([cells(after.containers), shiftsFromPlan(after)]).toEqual([cells(plan.containers), []]);
});

test("a container cannot have stayed in a cell that another was seen to take", () => {
  const both = moved(discharged, D, 18, 86);
  const seen = withSeenDone(
    both,
    openRequests(both).filter(({ after }) => after),
  );
  expect(() => notDone(seen)).toThrow("another container was seen to go to 18-00-86");
});

test.each([
  ["discharge", discharged],
  ["restow", restowed],
])("without its %s, a container has gone with the lost one under it", (_, condition) => {
  const lost = loseContainers(condition, [B]);
  expect(requestsIn(checkCondition(ship, lost))).toMatchObject({ open: 1, ifNotMade: { verdict: "within-limits" } });
  const after = notDone(lost);
  expect([cells(after.atSea.lost), cells(after.containers), openRequests(after)]).toEqual([
    cells([B, C]),
    cells([A, D]),
    [],
  ]);
});

test("a container that was never loaded is no request and no loss, and a next plan that lists it differs from the deck", () => {
  const after = withNeverLoaded(discharged, [D]);
  expect([openRequests(after), shiftsFromPlan(after), after.atSea.lost]).toEqual([
    [{ before: C }],
    [{ before: C }, { before: D }],
    undefined,
  ]);
  const next = nextDeparture(ship, after, asReceived({ ...plan, port: "GBFXT", containers: [A, B, D] }));
  expect(checkCondition(ship, next).findings.map(({ code }) => code)).toContain("plan-differs-from-deck");
  expect(openRequests(withNeverLoaded(restowed, [restowed.containers[2]]))).toEqual([]);
});

test.each(["C", ""])(
  "container '%s' keeps the weight that was entered on board if its discharge is not made",
  (number) => {
    const below = [A, B].map((each) => ({ ...each, massT: 28 }));
    const planned = asReceived({
      ...plan,
      gmM: 2.5,
      containers: [...below, { ...C, number, massT: 4, origin: "segment 9" }, D],
    });
    const weighed = tracked(
      planned,
      changeContainers(planned, [planned.containers[2]], () => ({ massT: 30 })),
    );
    const elsewhere = moved(weighed, weighed.containers[2], 22, 84);
    const requested = tracked(elsewhere, removeContainers(elsewhere, [elsewhere.containers[2]]));
    const stored = parseCondition(JSON.parse(writeCondition(requested)));
    const verdicts = [planned, weighed].map((each) => checkCondition(ship, each).verdict);
    expect([...verdicts, requestsIn(checkCondition(ship, stored)).ifNotMade.verdict]).toEqual([
      "within-limits",
      "exceeded",
      "exceeded",
    ]);
    expect(notDone(stored).containers.at(-1)).toEqual(weighed.containers[2]);
  },
);

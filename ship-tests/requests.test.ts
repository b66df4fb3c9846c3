import { describe, expect, test } from "vitest";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { requestsIn, verdictLine } from "../lashing-core/condition/summary.ts";
import { changeContainers, moveContainer, removeContainers } from "../lashing-core/edit/container-edits.ts";
import { placeName } from "../lashing-core/edit/differences.ts";
import { asReceived, tracked } from "../lashing-core/edit/received.ts";
import { askedAgain, withSeenDone } from "../lashing-core/edit/request-edits.ts";
import { isFromEarlierPort } from "../lashing-core/model/ports.ts";
import { kindOf, openRequests, unsettledAnswers } from "../lashing-core/model/requests.ts";
import { withoutLost } from "../lashing-core/voyage/at-sea.ts";
import { withNewerPlan } from "../lashing-core/voyage/import-edits.ts";
import { nextDeparture } from "../lashing-core/voyage/next-departure.ts";
import { withPartialPlan } from "../lashing-core/voyage/partial-plan.ts";
import { cargoWork } from "../lashing-core/voyage/port-work.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { readBaplie } from "../ship-data/edifact/read-baplie.ts";
import { parseCondition, writeCondition } from "../ship-data/plans/condition-file.ts";
import { cellOf, movinsOf } from "../ship-data/testing/baplie.ts";
import { conditionOf, containerOf } from "../ship-data/testing/samples.ts";

const { ship } = demoPack("demo-feeder");
const box = (cell, massT, number, more = {}) =>
  containerOf(`${cell} 45G1 ${massT}`, { number, loadPort: "NLRTM", dischargePort: "ITGOA", ...more });
const planAt = (port, containers) =>
  asReceived(conditionOf(containers, { port, gmM: 1.5, draughtM: 9.5, speedKn: 18 }));
const BELOW = [box("18-00-82", 20, "A"), box("18-00-84", 15, "B"), box("18-00-86", 10, "C")];
const top = (cell, more) => box(cell, 8, "D", more);
const plan = planAt("NLRTM", [...BELOW, top("18-00-88")]);
const LATE = box("26-00-82", 12, "L");

const moved = (condition, index, bay, row, tier) =>
  tracked(condition, moveContainer(ship, condition, condition.containers[index], { bay, row, tier }).condition);
const restowed = moved(plan, 3, 22, 0, 82);
const discharged = tracked(plan, removeContainers(plan, [plan.containers[3]]));
const placed = tracked(plan, { ...plan, containers: [...plan.containers, LATE] });
const seen = withSeenDone(restowed, openRequests(restowed));
const open = (condition) =>
  openRequests(condition).map((each) =>
    [kindOf(each), ...[each.before, each.after].flatMap((at) => (at ? placeName(at) : []))].join(" "),
  );
const outcomes = ({ answers = [] }) => answers.map(({ outcome }) => outcome);
const warnings = (condition) =>
  checkCondition(ship, condition).findings.flatMap(({ code }) => (/request|deck$/.test(code) ? code : []));
const next = (previous, ...containers) => nextDeparture(ship, previous, planAt("GBFXT", [...BELOW, ...containers]));
const revised = (before, ...containers) => withNewerPlan(before, planAt("NLRTM", [...BELOW, ...containers]));

describe("an open request", () => {
  test("is a restow, a discharge or a placing, and no other change", () => {
    expect([restowed, discharged, placed].flatMap(open)).toEqual([
      "restow 18-00-88 22-00-82",
      "discharge 18-00-88",
      "placing 26-00-82",
    ]);
    expect(
      open(
        tracked(
          plan,
          changeContainers(plan, plan.containers, () => ({ massT: 9 })),
        ),
      ),
    ).toEqual([]);
    expect(open(moved(restowed, 3, 18, 0, 88))).toEqual([]);
    const blank = planAt("NLRTM", []);
    expect(open(tracked(blank, { ...blank, containers: BELOW }))).toEqual([]);
  });

  test("leaves the verdict, and adds the result if it is not made", () => {
    const result = checkCondition(ship, restowed);
    expect(result.verdict).toBe("within-limits");
    expect(verdictLine(result)).toBe("WITHIN LIMITS: 2 stacks checked. 1 request open. If not made: EXCEEDED: 1 stack");
    expect(requestsIn(checkCondition(ship, plan))).toBeUndefined();
  });

  test("follows containers without numbers, also through a swap", () => {
    const blank = planAt(
      "NLRTM",
      plan.containers.map((each) => ({ ...each, number: "" })),
    );
    const swapped = moved(blank, 3, 18, 0, 82);
    expect(open(swapped)).toEqual(["restow 18-00-82 18-00-88", "restow 18-00-88 18-00-82"]);
    expect(outcomes(withNewerPlan(swapped, blank))).toEqual(["not-made", "not-made"]);
    expect(outcomes(withNewerPlan(swapped, asReceived(swapped)))).toEqual(["made", "made"]);
    const again = moved(nextDeparture(ship, blank, { ...blank, port: "GBFXT" }), 3, 22, 0, 82);
    expect(cargoWork(blank, again)).toMatchObject({ loaded: [], discharged: [], restowed: [{ after: { bay: 22 } }] });
  });

  test("ends when it is seen done, and the next starts from there", () => {
    const stored = parseCondition(JSON.parse(writeCondition(seen)));
    expect(verdictLine(checkCondition(ship, stored))).toBe("WITHIN LIMITS: 2 stacks checked");
    expect(open(moved(stored, 3, 18, 0, 88))).toEqual(["restow 22-00-82 18-00-88"]);
  });
});

describe.each([
  ["a revised plan", revised],
  ["the next plan", next],
])("%s", (_, answered) => {
  test.each([
    ["made", restowed, [top("22-00-82")]],
    ["not-made", restowed, [top("18-00-88")]],
    ["made-otherwise", restowed, [top("26-00-82")]],
    ["made-otherwise", restowed, []],
    ["made", discharged, []],
    ["not-made", discharged, [top("18-00-88")]],
    ["made", placed, [top("18-00-88"), LATE]],
    ["not-made", placed, [top("18-00-88")]],
  ])("shows a request as %s (%#)", (outcome, requested, containers) => {
    const later = parseCondition(JSON.parse(writeCondition(answered(requested, ...containers))));
    expect(outcomes(later)).toEqual([outcome]);
    expect(open(later)).toEqual([]);
    expect(warnings(later)).toEqual(outcome === "made" ? [] : ["request-not-met"]);
  });

  test("can be asked again, which settles its warning", () => {
    for (const requested of [restowed, discharged, placed]) {
      const later = answered(requested, top("18-00-88"));
      const asked = askedAgain(later, unsettledAnswers(later));
      expect(open(asked)).toEqual(open(requested));
      expect(warnings(asked)).toEqual([]);
    }
    const taken = answered(restowed, top("18-00-88"), box("22-00-82", 5, "X"));
    expect(() => askedAgain(taken, unsettledAnswers(taken))).toThrow("another container at 22-00-82");
  });

  test("differs from the deck if it lacks what was seen done", () => {
    const later = answered(seen, top("18-00-88"));
    expect(warnings(later)).toEqual(["plan-differs-from-deck"]);
    const asSeen = askedAgain(later, unsettledAnswers(later));
    expect([placeName(asSeen.containers[3]), open(asSeen), warnings(asSeen)]).toEqual(["22-00-82", [], []]);
  });
});

test("a second revision answers again what the first did not show", () => {
  const first = revised(restowed, top("18-00-88"));
  expect(outcomes(revised(first, top("18-00-88")))).toEqual(["not-made"]);
  expect(outcomes(revised(first, top("22-00-82")))).toEqual(["made"]);
});

test("what the last port did not do is no work at this one, until it is asked for again", () => {
  for (const requested of [restowed, discharged]) {
    const later = next(requested, top("18-00-88"));
    expect(cargoWork(requested, later)).toEqual({ discharged: [], loaded: [], restowed: [] });
    expect(later.containers[3].aboard).toBe(true);
    expect(cargoWork(requested, moved(later, 3, 22, 0, 82)).restowed).toMatchObject([
      { before: { bay: 18 }, after: { bay: 22 } },
    ]);
  }
});

test("cargo that the terminal restows is still from an earlier port", () => {
  const later = next(plan, top("22-00-82"), box("26-00-82", 5, "N", { loadPort: "GBFXT" }));
  expect(later.containers.slice(3).map((each) => isFromEarlierPort(each, later))).toEqual([true, false]);
  const unsaid = next(plan, top("22-00-82", { loadPort: undefined }), box("26-00-82", 5, "N", { loadPort: undefined }));
  expect(unsaid.containers.slice(3).map((each) => isFromEarlierPort(each, unsaid))).toEqual([true, false]);
});

test("a container that was due at the next port leaves no request behind", () => {
  const later = next(moved(planAt("NLRTM", [...BELOW, top("18-00-88", { dischargePort: "GBFXT" })]), 3, 22, 0, 82));
  expect([outcomes(later), warnings(later)]).toEqual([["left-ship"], []]);
});

describe("a stowage instruction", () => {
  const LOAD = ["HAN+LOA", ...cellOf("0260082 N 45G1 8000")];
  const instructed = (segments, port = "NLRTM") =>
    withPartialPlan(ship, restowed, { ...readBaplie(movinsOf(segments)), port, ship: {} });

  test("leaves a request open that it does not name", () => {
    const later = instructed(LOAD);
    expect([open(later), outcomes(later)]).toEqual([open(restowed), []]);
  });

  test("makes a request that it takes up", () => {
    const later = instructed(["HAN+RES", ...cellOf("0180088 D"), "HAN+LOA", ...cellOf("0220082 D 45G1 8000")]);
    expect([open(later), outcomes(later), placeName(later.containers[3])]).toEqual([[], ["made"], "22-00-82"]);
  });

  test("for the next port is no proof", () => {
    expect(warnings(instructed(LOAD, "GBFXT"))).toEqual(["request-not-shown"]);
  });
});

test("a container that is lost at sea is no request, though it had been changed", () => {
  const weighed = tracked(
    plan,
    changeContainers(plan, plan.containers, () => ({ massT: 9 })),
  );
  for (const sailed of [weighed, restowed, seen]) expect(open(withoutLost(sailed, [sailed.containers[3]]))).toEqual([]);
});

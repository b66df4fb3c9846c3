import { describe, expect, test } from "vitest";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { lostButListed, lostFromPlan } from "../lashing-core/condition/lost-containers.ts";
import { changeContainers, moveContainer, removeContainers } from "../lashing-core/edit/container-edits.ts";
import { asReceived, tracked } from "../lashing-core/edit/received.ts";
import { withNeverLoaded, withSeenDone } from "../lashing-core/edit/request-edits.ts";
import { placeName } from "../lashing-core/model/pairing.ts";
import { containersWithout, openRequests, shiftsFromPlan } from "../lashing-core/model/requests.ts";
import { foundOnBoard, loseContainers, putToSea, withoutLost } from "../lashing-core/voyage/at-sea.ts";
import { withChangesAtSea } from "../lashing-core/voyage/from-sea.ts";
import { withNewerPlan } from "../lashing-core/voyage/import-edits.ts";
import { nextDeparture } from "../lashing-core/voyage/next-departure.ts";
import { appliedAnew, withPartialPlan } from "../lashing-core/voyage/partial-plan.ts";
import { cargoWork } from "../lashing-core/voyage/port-work.ts";
import { withCorrectionsNoted } from "../lashing-core/voyage/sea-corrections.ts";
import { stowChecksum } from "../lashing-core/voyage/stow-checksum.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { readBaplie } from "../ship-data/edifact/read-baplie.ts";
import { parseCondition, writeCondition } from "../ship-data/plans/condition-file.ts";
import { baplieOf, cellOf, movinsOf } from "../ship-data/testing/baplie.ts";

const { ship } = demoPack("demo-feeder");
const TOP = "14-02-86";
const FIGURES = { gmM: 0.8, draughtM: 9.5, speedKn: 18 };

const stored = (condition) => parseCondition(JSON.parse(writeCondition(condition)));
const at = ({ containers }, cell = TOP) => containers.find((each) => placeName(each) === cell);
const checked = (condition) => checkCondition(ship, { ...condition, ...FIGURES });
const errors = (condition) =>
  checked(condition).findings.flatMap(({ severity, code }) => (severity === "error" ? code : []));
const edited = (before, change) => stored(tracked(before, withCorrectionsNoted(before, change(before))));
const entered = (condition, values) =>
  edited(condition, (before) => changeContainers(before, [at(before)], () => values));
const losing = (condition, cell) => edited(condition, (before) => loseContainers(before, [at(before, cell)]));
const finding = (condition) => edited(condition, (before) => foundOnBoard(before, before.atSea.lost[0]));
const restowed = (condition) =>
  edited(condition, (before) => moveContainer(ship, before, at(before), { bay: 14, row: 0, tier: 84 }).condition);
const takenOut = (condition) => edited(condition, (before) => withoutLost(before, lostButListed(before)));
const departureAfter = (previous, plan) => stored(nextDeparture(ship, previous, plan));
const following = (previous, next) => stored(withChangesAtSea(ship, previous, next));

describe.each([
  ["with numbers", (index) => `TSTU000000${index}`],
  ["without numbers", () => "-"],
])("in plans %s", (_, numberOf) => {
  const cells = ["0140282 24000", "0140284 18000", "0140286 12000", "0140082 20000"];
  const segments = cells.flatMap((cell, index) => cellOf(cell.replace(" ", ` ${numberOf(index)} 42G1 `)));
  const planAt = (port, top = {}) => {
    const plan = { ...readBaplie(baplieOf(segments)), port, ship: {} };
    return stored(asReceived(changeContainers(plan, [at(plan)], () => top)));
  };
  const sailed = planAt("NLRTM");
  const sea = putToSea(sailed, "At sea");
  const next = departureAfter(sailed, planAt("GBFXT"));

  test("a departure stays as it is while nothing changes at sea", () => {
    expect(checked(next).verdict).toBe("within-limits");
    expect(withChangesAtSea(ship, { ...sea, gmM: 2 }, next)).toBe(next);
  });

  test("a loss rules out the pass of a departure that was made before it, and of the one after that", () => {
    const third = departureAfter(next, planAt("DEHAM"));
    const second = following(losing(sea), next);
    expect([errors(second), errors(following(second, third))]).toEqual(Array(2).fill(["lost-container-listed"]));
    expect(withChangesAtSea(ship, losing(sea), second)).toBe(second);
    expect(errors(nextDeparture(ship, losing(sea), next))).toEqual(["lost-container-listed"]);
  });

  test("a container that was seen restowed twice leaves no request when it is lost, or found again", () => {
    const seen = (condition) => withSeenDone(condition, openRequests(condition));
    const movedOn = (before) =>
      moveContainer(ship, before, at(before, "14-00-84"), { bay: 18, row: 0, tier: 82 }).condition;
    const twice = seen(edited(seen(restowed(sailed)), movedOn));
    const lost = losing(putToSea(twice, "At sea"), "18-00-82");
    expect([twice, lost, finding(lost)].map(openRequests)).toEqual([[], [], []]);
  });

  test("a container that was not lost after all comes back into the next departure", () => {
    const lost = losing(sea);
    const without = takenOut(following(lost, next));
    expect([errors(without), lostFromPlan(without).map(placeName)]).toEqual([[], [TOP]]);
    const back = following(finding(lost), without);
    expect([at(back).massT, errors(back), lostFromPlan(back), openRequests(back)]).toEqual([12, [], [], []]);
  });

  test("a lost container does not pass at later ports, and is not loaded there", () => {
    const second = takenOut(departureAfter(losing(sea), planAt("GBFXT")));
    for (const previous of [second, putToSea(second, "At sea")]) {
      const third = departureAfter(previous, planAt("DEHAM"));
      expect(lostButListed(third).map(placeName)).toEqual([TOP]);
      expect([cargoWork(previous, planAt("DEHAM")).loaded, cargoWork(previous, third).loaded]).toEqual([[], []]);
      expect(errors(departureAfter(takenOut(third), planAt("BEANR")))).toEqual(["lost-container-listed"]);
    }
  });

  test("a lost container is known by the weight and the cell that its plan gave it", () => {
    for (const lost of [losing(entered(sea, { massT: 15 })), losing(restowed(sea), "14-00-84")])
      expect(lostButListed(departureAfter(lost, planAt("GBFXT"))).map(placeName)).toEqual([TOP]);
  });

  test("other cargo in the cell of a lost container passes, and counts as loaded", () => {
    for (const other of [{ loadPort: "GBFXT" }, { massT: 9 }]) {
      const second = departureAfter(losing(sea), planAt("GBFXT", { ...other, number: "" }));
      expect([errors(second), cargoWork(losing(sea), second).loaded.map(placeName)]).toEqual([[], [TOP]]);
    }
  });

  test("a loss is forgotten once the ship has left the container's port", () => {
    const lost = losing(putToSea(planAt("NLRTM", { dischargePort: "GBFXT" }), "At sea"));
    const { containers, ...plan } = planAt("GBFXT");
    const second = departureAfter(lost, { ...plan, containers: containers.filter((each) => placeName(each) !== TOP) });
    expect([second.fromSea.lost.length, departureAfter(second, planAt("DEHAM")).fromSea]).toEqual([1, undefined]);
  });

  test("weights, sizes and plate values reach a departure that was made first, as they do one that is made later", () => {
    const values = { massT: 30, sizeType: "45G1", overhang: { topM: 0.4 }, csc: { stackingKg: 100_000 } };
    const corrected = entered(sea, values);
    const [taken, later] = [following(corrected, next), departureAfter(corrected, planAt("GBFXT"))];
    expect([at(taken), at(later)]).toMatchObject([values, values]);
    expect([checked(taken).stacks.map(({ massT }) => massT), openRequests(taken)]).toEqual([[72, 20], []]);
    expect(taken.fileFindings.map(({ text }) => text)).toEqual(later.fileFindings.map(({ text }) => text));
    expect(at(following(taken, departureAfter(next, planAt("DEHAM"))))).toMatchObject(values);

    expect(at(following(entered(corrected, { massT: 16 }), taken)).massT).toBe(16);
    const undone = following(sea, taken);
    expect([at(undone), undone.fileFindings]).toEqual([at(next), next.fileFindings]);
  });

  test("what was entered for the departure stays, unless the ship at sea has a later and heavier weight", () => {
    const own = entered(following(entered(sea, { massT: 14 }), next), { massT: 17, csc: { rackingKg: 9000 } });
    const withPlate = (massT) => following(entered(sea, { massT, csc: { stackingKg: 100_000 } }), own);
    expect([14, 16, 19].map((massT) => at(withPlate(massT)).massT)).toEqual([17, 17, 19]);
    expect(at(withPlate(14)).csc).toEqual({ rackingKg: 9000, stackingKg: 100_000 });
  });

  test("the last port's final plan raises a weight of the next departure, and never lowers it", () => {
    const revised = (massT) => edited(sea, (before) => withNewerPlan(before, planAt("NLRTM", { massT })));
    expect([30, 5].map((massT) => at(following(revised(massT), next)).massT)).toEqual([30, 12]);
  });

  test("the final plan's figures outlast a next plan that repeats the old ones, but not one with new figures", () => {
    const final = planAt("NLRTM", { massT: 30, overhang: { topM: 0.4 } });
    const revised = edited(sea, (before) => withNewerPlan(before, final));
    const repeated = departureAfter(revised, planAt("GBFXT"));
    expect([at(repeated), repeated.fileFindings.at(-1).code]).toMatchObject([at(final), "weighed-mass-kept"]);
    const newer = { massT: 29.9, overhang: { topM: 0.6 } };
    const later = departureAfter(revised, planAt("GBFXT", newer));
    expect([at(later), later.fileFindings]).toMatchObject([newer, next.fileFindings]);
  });

  test("a container that is found again comes into a next plan that has struck it off", () => {
    const lost = losing(entered(sea, { massT: 30 }));
    const { containers, ...plan } = planAt("GBFXT");
    const struck = departureAfter(lost, { ...plan, containers: containers.filter((each) => placeName(each) !== TOP) });
    const back = following(finding(lost), struck);
    expect([at(back).massT, openRequests(back), shiftsFromPlan(back).length]).toEqual([30, [], 1]);
    expect(errors(following(lost, back))).toEqual(["lost-container-listed"]);
  });

  test("a weight corrected at sea counts if its container's discharge at the next port is not made", () => {
    const asked = edited(next, (before) => removeContainers(before, [at(before)]));
    const taken = following(entered(sea, { massT: 30 }), asked);
    expect([at(taken), at({ containers: containersWithout(taken, openRequests(taken)) }).massT]).toEqual([
      undefined,
      30,
    ]);
  });

  test("a plan that was opened first is held against what is seen at sea", () => {
    const without = edited(sea, (before) => withNeverLoaded(before, [at(before)]));
    const warnings = (condition) => checked(condition).findings.filter(({ code }) => code === "plan-differs-from-deck");
    expect([following(without, next), departureAfter(without, planAt("GBFXT"))].map(warnings)).toMatchObject(
      Array(2).fill([{ tier: 86 }]),
    );
  });

  test("a lost container stays known when the next departure moves or weighs it, or its plan has another weight", () => {
    const listed = following(losing(sea), next);
    const loaded = (port, massT) => planAt(port, { loadPort: "NLRTM", massT });
    const reweighed = departureAfter(losing(putToSea(loaded("NLRTM", 12), "At sea")), loaded("GBFXT", 12.2));
    expect([entered(listed, { massT: 13 }), restowed(listed), reweighed].map(errors)).toEqual(
      Array(3).fill(["lost-container-listed"]),
    );
  });

  test("the final plan keeps the weight entered for a lost container, and says which one stood in its cell", () => {
    const revised = (stow, top) => edited(losing(stow), (before) => withNewerPlan(before, planAt("NLRTM", top)));
    expect(at(finding(revised(entered(sea, { massT: 30 })))).massT).toBe(30);
    const other = revised(sea, { number: "TSTU0000007" });
    expect([at(other), other.atSea.lost.map(({ number }) => number)]).toEqual([undefined, ["TSTU0000007"]]);
  });

  test("the last port's final plan corrects a lost container, and does not bring it back", () => {
    const revised = edited(losing(sea), (before) => withNewerPlan(before, planAt("NLRTM", { massT: 13 })));
    expect([at(revised), revised.atSea.lost[0].massT, errors(revised)]).toEqual([undefined, 13, []]);
    expect([stowChecksum(revised), at(finding(revised)).massT]).toEqual([stowChecksum(sea), 13]);
  });

  test("a departure from a stowage instruction does not pass on a stow that has changed at sea", () => {
    const load = ["HAN+LOA", ...cellOf("0180082 TSTU0000009 42G1 8000")];
    const movins = { ...readBaplie(movinsOf(load)), port: "GBFXT", ship: {} };
    const planned = stored(withPartialPlan(ship, sea, movins));
    expect(errors(following(entered(sea, { massT: 13 }), planned))).toEqual([]);
    const moved = restowed(sea);
    const outdated = following(moved, planned);
    expect(errors(following(moved, outdated))).toEqual(["arrival-stow-changed"]);
    const anew = following(moved, withNewerPlan(outdated, appliedAnew(moved, outdated, movins)));
    expect([errors(anew), at(anew, "14-00-84").massT]).toEqual([[], 12]);

    const lost = losing(sea);
    expect(errors(following(finding(lost), withPartialPlan(ship, lost, movins)))).toEqual(["arrival-stow-changed"]);
    const rerouted = entered(sea, { dischargePort: "SGSIN" });
    expect(errors(following(rerouted, planned))).toEqual(["arrival-stow-changed"]);

    const loadLater = ["HAN+LOA", ...cellOf("0180282 TSTU0000008 42G1 8000")];
    const later = { ...readBaplie(movinsOf(loadLater)), port: "DEHAM", ship: {} };
    const third = stored(withPartialPlan(ship, planned, later));
    expect([planned, outdated, anew].map((second) => errors(following(second, third)))).toEqual([
      [],
      ...Array(2).fill(["arrival-stow-changed"]),
    ]);
    expect(errors(following(putToSea(anew, "At sea"), withPartialPlan(ship, anew, later)))).toEqual([]);
    expect(errors(following(withNewerPlan(outdated, planAt("GBFXT")), third))).toEqual(["arrival-stow-changed"]);
    const respelt = entered(sea, { dischargePort: "SIN" });
    expect(errors(following(respelt, withPartialPlan(ship, rerouted, movins)))).toEqual([]);
  });

  test("a container that was not lost has its request again, open or seen done", () => {
    const asked = restowed(sea);
    const moves = (shifts) => shifts.map(({ before, after }) => [before, after].map(placeName));
    for (const [stow, open] of [
      [asked, [[TOP, "14-00-84"]]],
      [withSeenDone(asked, openRequests(asked)), []],
    ]) {
      const lost = losing(stow, "14-00-84");
      const found = finding(lost);
      expect([shiftsFromPlan(lost), moves(openRequests(found))]).toEqual([[], open]);
      expect(moves(shiftsFromPlan(found))).toEqual([[TOP, "14-00-84"]]);
    }
  });

  test("the result names what was lost, at sea and where it was taken out of a plan", () => {
    const notices = (condition) => checked(condition).findings.filter(({ code }) => code === "container-lost");
    for (const stow of [losing(sea), takenOut(following(losing(sea), next))])
      expect(notices(stow)).toMatchObject([{ severity: "notice", bay: 14, row: 2, tier: 86 }]);
    expect(notices(finding(losing(sea)))).toEqual([]);
  });
});

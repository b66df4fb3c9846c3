import { describe, expect, test } from "vitest";
import { correctShip } from "../lashing-core/advice/correct-ship.ts";
import { roomOnTop } from "../lashing-core/advice/room.ts";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { loadOnFlat } from "../lashing-core/edit/breakbulk-edits.ts";
import { changeDamage, withMarksOf, withRegister } from "../lashing-core/edit/register-edits.ts";
import { withFileOf } from "../lashing-core/edit/register-merge.ts";
import { APP_MESSAGES } from "../lashing-core/messages/app-messages.ts";
import { MESSAGE_CODES, MESSAGES } from "../lashing-core/messages/catalogue.ts";
import { waysOn } from "../lashing-core/messages/ways-on.ts";
import { EMPTY_REGISTER } from "../lashing-core/model/register.ts";
import { slotOf } from "../lashing-core/model/ship.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { parseCondition, writeCondition } from "../ship-data/plans/condition-file.ts";
import { conditionOf, containerOf, editedShip } from "../ship-data/testing/samples.ts";

const { ship } = demoPack("demo-feeder");
const DATE = "2026-03-01";
const stow = conditionOf(["18-00-82 42G1 20", "18-00-84 42G1 20", "18-00-86 42G1 15"]);
const entry = (changes) => ({
  id: "a",
  part: "eye",
  bay: 18,
  row: 0,
  level: "deck",
  end: "fore",
  side: "starboard",
  eye: "middle",
  strength: 0,
  date: DATE,
  note: "",
  ...changes,
});
const socket = (changes) => entry({ part: "socket", eye: undefined, ...changes });
const registerOf = (...damage) => ({ ...EMPTY_REGISTER, damage });
const check = (register, on = ship, condition = stow) => checkCondition(on, withRegister(condition, register));
const codes = ({ findings }) => findings.map(({ code }) => code);

describe("damage", () => {
  test("is at the eye's own side, which is not that of its casting", () => {
    const { stacks, findings } = check(registerOf(entry()));
    expect(stacks[0].missingRods.map(({ choice, anchor }) => [choice.end, choice.side, anchor.yM])).toEqual([
      ["fore", "port", -1.3],
    ]);
    expect(findings[0].text).toContain("the eye at the fore end, hatch or deck, starboard side (middle) is missing");
  });
  test("at an eye that two rows share counts for both", () => {
    const shared = editedShip("demo-feeder", (pack) => Object.assign(pack.eyeSets.hatch.eyes.middle, { yM: -1.24 }));
    const next = conditionOf(["18-01-82 42G1 20", "18-01-84 42G1 20"]);
    expect(
      [entry(), entry({ part: "rod" })].map(
        (each) => check(registerOf(each), shared, next).stacks[0].missingRods.length,
      ),
    ).toEqual([1, 0]);
  });
  test("adds up at one slot, and reaches a rod, and an eye on its casting's own side", () => {
    const wind = { ...stow, lashings: [{ bay: 18, row: 0, pattern: "short-long-wind" }] };
    const { stacks } = check(registerOf(entry({ part: "rod" }), entry({ eye: "side", side: "port" })), ship, wind);
    expect(stacks[0].missingRods.map(({ choice }) => `${choice.side} ${choice.eye}`)).toEqual([
      "port middle",
      "port side",
    ]);
  });
  test("at a socket counts for a mixed stack that stands on it with one column", () => {
    const mixed = conditionOf(["17-00-82 22G1 9", "19-00-82 22G1 9", "18-00-84 42G1 9"]);
    expect(codes(check(registerOf(socket({ end: "mid-aft" })), ship, mixed))).toEqual(["socket-missing"]);
    expect(
      check(registerOf(socket({ end: "mid-aft", strength: 0.05 })), ship, mixed).stacks[0].governing,
    ).toMatchObject({ container: 1, end: "fore", side: "starboard", limit: 50 });
  });
  test("ends with its repair", () => {
    const repaired = registerOf(entry({ closed: { as: "repaired", date: DATE, note: "" } }));
    expect(withRegister(stow, repaired)).toBe(stow);
    expect(checkCondition(ship, { ...stow, register: repaired }).findings).toEqual([]);
  });
  test("lowers a socket's limit, and a missing socket carries no stack", () => {
    expect(check(registerOf(socket({ strength: 0.25 }))).stacks[0].governing).toMatchObject({
      kind: "foundation-compression",
      end: "fore",
      side: "starboard",
      limit: 250,
    });
    expect(codes(check(registerOf(socket())))).toEqual(["socket-missing"]);
    expect(
      [socket({ end: "mid-fore" }), socket({ level: "hold" })].map((each) => check(registerOf(each)).verdict),
    ).toEqual(["within-limits", "within-limits"]);
  });
  test("at a place that a revision lacks is never ignored", () => {
    for (const lost of [entry({ eye: "gone" }), entry({ bay: 98 })])
      expect(codes(check(registerOf(lost)))).toEqual(["damage-unplaced"]);
    expect(check(registerOf(entry({ eye: "gone", row: 2 }))).verdict).toBe("within-limits");
  });
  test("whose end or tier means another place in this revision is never ignored either", () => {
    const link = (tier) => socket({ part: "link", tier });
    // The aft end of bay 17 on its own is not the aft end of bay 18.
    for (const lost of [socket({ bay: 17, end: "aft" }), entry({ bay: 19, strength: 0.9 }), link(72), link(83)])
      expect(codes(check(registerOf(lost), ship, conditionOf(["17-00-82 22G1 9"])))).toEqual(["damage-unplaced"]);
    expect(codes(check(registerOf(link(84))))).toEqual([]);
  });
  test("travels in a saved condition, and advice allows for it", () => {
    const aboard = check(registerOf(entry({ strength: 0.25 })));
    const ashore = checkCondition(ship, parseCondition(JSON.parse(writeCondition(aboard.condition))));
    expect([ashore.verdict, ashore.stacks[0].utilisation]).toEqual(["exceeded", aboard.stacks[0].utilisation]);
    const advice = correctShip(ashore);
    expect(checkCondition(ship, advice.condition)).toMatchObject({
      verdict: advice.after.verdict,
      condition: { register: aboard.condition.register },
    });
  });
});

test("a container's own plate values come before those for its code", () => {
  const plates = [{ sizeType: "42GB", stackingKg: 90_000, rackingKg: 9000, date: DATE }];
  const plate = (csc) =>
    check({ ...EMPTY_REGISTER, plates }, ship, conditionOf([containerOf("18-00-82 42GB 9", { csc })])).stacks[0].input
      .containers[0].csc;
  expect([{ stackingKg: 50_000 }, { rackingKg: 5000 }].map(plate)).toEqual([
    { stackingKg: 50_000, rackingKg: 9000 },
    { stackingKg: 90_000, rackingKg: 5000 },
  ]);
});

test("a counted stock replaces the ship data's", () => {
  expect(codes(check({ ...EMPTY_REGISTER, stock: [{ fitting: "short", count: 7, date: DATE }] }))).toEqual([
    "gear-short",
  ]);
});

test("there is no room on top without the gear for it", () => {
  const room = (fitting, count, tiers) => {
    const register = { ...EMPTY_REGISTER, stock: [{ fitting, count, date: DATE }] };
    const result = check(register, ship, { ...stow, containers: stow.containers.slice(0, tiers) });
    return roomOnTop(result, slotOf(ship, 18, 0, "deck"), 18, "42G1")?.massesT.length;
  };
  // A second tier needs more rods, and a stack that lacks its rods is not checked.
  expect([room("short", 8, 1), room("short", 4, 1), room("short", 4, 2)]).toEqual([1, 0, undefined]);
});

describe("marks in a condition", () => {
  const marked = {
    ...stow,
    lashings: [{ bay: 18, row: 0, defects: [{ end: "fore", side: "port", eye: "middle", part: "eye", strength: 0 }] }],
  };
  const brought = withMarksOf(EMPTY_REGISTER, ship, marked, { date: DATE, again: false });
  const repaired = changeDamage(brought, brought.damage[0].id, { closed: { as: "repaired", date: DATE, note: "" } });

  test("come into the register once, unconfirmed, and give the same result in another condition", () => {
    expect(brought.damage).toMatchObject([{ side: "starboard", eye: "middle", unconfirmed: true }]);
    expect(withMarksOf(brought, ship, marked, { date: DATE, again: true })).toBe(brought);
    expect(check(brought).stacks[0].utilisation).toBe(checkCondition(ship, marked).stacks[0].utilisation);
    expect(codes(check(brought, ship, marked))).toEqual(["damage-unconfirmed", "gear-defect"]);
  });
  test("go with the repair, but count again when a file brings them", () => {
    expect(withRegister(marked, repaired).lashings).toEqual([]);
    expect(withMarksOf(repaired, ship, marked, { date: DATE, again: false })).toBe(repaired);
    expect(withRegister(marked, withFileOf(repaired, ship, marked, DATE)).register.damage).toHaveLength(1);
  });
});

test("a file never undoes a repair or a later count", () => {
  const counted = (count, date) => [{ fitting: "short", count, date }];
  const own = { ...registerOf(entry({ closed: { as: "repaired", date: DATE, note: "" } })), stock: counted(5, DATE) };
  const file = (date, named = {}) => ({
    ...stow,
    ship: named,
    register: { ...registerOf(entry()), stock: counted(900, date) },
  });
  expect(withFileOf(own, ship, file("2026-02-01"), DATE)).toBe(own);
  expect(withFileOf(own, ship, file("2026-04-01", { imo: "9000003" }), DATE)).toBe(own);
  expect(withFileOf(own, ship, file("2026-04-01"), DATE)).toBe(own);
});

test("everything that is not checked has a way on", () => {
  const errors = MESSAGE_CODES.filter((code) => MESSAGES[code].severity === "error" && !(code in APP_MESSAGES));
  expect(errors.filter((code) => waysOn(code).length === 0)).toEqual([]);
});

test("breakbulk goes onto its flat, which is then in doubt until its overhangs are entered", () => {
  const cargo = containerOf("18-00-84 BB 12", { breakbulk: true });
  const { condition, placed } = loadOnFlat(ship, conditionOf(["18-00-82 42P3 5.5", cargo]), cargo);
  expect([condition.containers, placed.massT, codes(checkCondition(ship, condition))]).toEqual([
    [placed],
    17.5,
    ["container-in-doubt", "breakbulk-securing"],
  ]);
  expect(() => loadOnFlat(ship, conditionOf(["18-00-82 42G1 5.5", cargo]), cargo)).toThrow("no flat rack");
});

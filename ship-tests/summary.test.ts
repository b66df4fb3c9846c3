import { expect, test } from "vitest";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { checkPlaceName } from "../lashing-core/condition/describe-check.ts";
import { tally, verdictLine } from "../lashing-core/condition/summary.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { conditionOf, containerOf, editedShip } from "../ship-data/testing/samples.ts";

const feeder = demoPack("demo-feeder").ship;
const check = (containers, changes, ship = feeder) => checkCondition(ship, conditionOf(containers, changes));
const SOUND = "22-00-82 42G1 20";
const OVER = containerOf("18-00-82 42G1 30", { csc: { ratingKg: 20_000 } });
const STRAYS = ["98-00-82 42G1 7", "98-00-84 42G1 5", "98-00-86 42G1 -1"];
const UNPLACED = containerOf(SOUND, { bay: null });

test.each([
  ["WITHIN LIMITS: 1 stack checked", [SOUND]],
  ["NOT CHECKED: no container is placed", []],
  ["NOT CHECKED: 1 stack", [SOUND, ...STRAYS]],
  ["NOT CHECKED: 2 errors", [SOUND, UNPLACED, UNPLACED]],
  ["EXCEEDED: 1 stack", [SOUND, OVER]],
  ["EXCEEDED: 1 stack; NOT CHECKED: 1 stack", [OVER, ...STRAYS]],
  ["EXCEEDED: 1 stack; INCOMPLETE: 1 error", [OVER, UNPLACED]],
])("%s", (line, containers) => {
  expect(verdictLine(check(containers))).toBe(line);
});

test("a ship data file that cannot be relied on passes no stack, and still shows one that is exceeded", () => {
  const ship = editedShip("demo-feeder", (pack) => pack.layouts.deck.except.push({ rows: "10", yM: 13.6 }));
  const result = check([OVER, SOUND], {}, ship);
  expect(result.stacks.map(({ verdict }) => verdict)).toEqual(["exceeded", "not-checked"]);
  expect([verdictLine(result), verdictLine(check([SOUND], {}, ship))]).toEqual([
    expect.stringMatching(/^EXCEEDED: 1 stack; NOT CHECKED: \D/),
    expect.stringMatching(/^NOT CHECKED: \D/),
  ]);
});

test("the tally counts every stack, container and tonne, and warnings and errors come worst first", () => {
  const { stacks, findings } = check([OVER, SOUND, ...STRAYS], { gmM: 0.4 });
  expect(tally(stacks)).toEqual({
    verdict: "exceeded",
    utilisation: 1.5,
    stacks: 3,
    containers: 5,
    massT: 62,
    exceeded: 1,
    notChecked: 1,
  });
  expect(tally(stacks.slice(-1)).utilisation).toBeNull();
  expect([...new Set(findings.map(({ severity }) => severity))]).toEqual(["exceeded", "error", "warning"]);
  expect(findings[0]).toMatchObject({ code: "limit-exceeded", utilisation: 1.5, values: { more: 0 } });
});

test("a check is named by the place where an officer finds it", () => {
  const [mixed, shared] = check([
    "13-00-82 22G1 9",
    "15-00-82 22G1 9",
    "14-00-84 42G1 9",
    "17-00-02 28T0 9",
    "17-00-02 28T0 9",
  ]).stacks;
  const places = [
    {},
    { column: "aft" },
    { container: 1 },
    { container: 2, end: "fore", side: "port", atTop: false },
    { container: 2, end: "aft", atTop: true },
    { lashing: 0 },
  ];
  expect([...places.map((place) => checkPlaceName(mixed, place)), checkPlaceName(shared, { container: 1 })]).toEqual([
    "",
    "aft column",
    "tier 82 (bay 15)",
    "tier 84 fore port bottom",
    "tier 84 aft top",
    "fore, port top of tier 82",
    "tier 02/2",
  ]);
});

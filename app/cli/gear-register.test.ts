import { expect, test, vi } from "vitest";
import { conditionOf } from "../../ship-data/testing/samples.ts";
import { scratchFolder, stackfast } from "../testing/command-line.ts";
import { withFile } from "./files.ts";

const file = scratchFolder();
const check = async (path, ...flags) =>
  (await stackfast("check", path, "--ship", "demo-feeder", "--json", ...flags)).json();
const saved = (name, register) =>
  file(name, conditionOf(["14-02-82 42GB 20", "14-02-84 42GB 20", "14-02-86 42GB 9"], { register }));
const plate = (stackingKg, date) => ({ plates: [{ sizeType: "42GB", stackingKg, rackingKg: 15_240, date }] });
const count = (count, date, fitting = "short") => ({ stock: [{ fitting, count, date }] });
const warnings = ({ findings }, wanted = "gear-not-taken") =>
  findings.filter(({ code }) => code === wanted).map(({ text }) => text);

const aboard = saved("aboard.json", { ...plate(27_000, "2026-01-01"), ...count(40, "2026-01-01") });
const planner = saved("planner.json", { ...plate(216_000, "2026-02-01"), ...count(900, "2026-02-01") });

test.each([
  ["--after", planner, aboard],
  ["--after", aboard, planner],
  ["--apply-to", planner, aboard],
  ["--apply-to", aboard, planner],
  ["--gear", planner, aboard],
])("under %s the stricter plate and count hold, whichever file has them (%#)", async (flag, path, other) => {
  expect(await check(path, flag, other)).toMatchObject({
    verdict: "exceeded",
    register: { plates: [{ stackingKg: 27_000 }], stock: [{ count: 40 }] },
  });
});

test.each([
  ["--after", planner, aboard],
  ["--apply-to", planner, aboard],
])("under %s looser values are named with old and new, and --accept-gear takes them", async (flag, path, other) => {
  expect(warnings(await check(path, flag, other))).toEqual([
    expect.stringContaining("42GB, stacking weight: from 27,000 kg (2026-01-01) to 216,000 kg (2026-02-01)"),
    expect.stringMatching(/Stock of Short rod.*: from 40 .* to 900 /),
  ]);
  const accepted = await check(path, flag, other, "--accept-gear");
  expect([accepted.verdict, warnings(accepted)]).toEqual(["within-limits", []]);
});

test("--gear is the user's word for the current register, and what it loosens is named", async () => {
  const result = await check(aboard, "--gear", planner);
  expect([result.verdict, warnings(result, "gear-loosened").length]).toEqual(["within-limits", 2]);
  expect(warnings(await check(saved("bare.json"), "--gear", planner), "gear-loosened")).toEqual([]);
});

test("a plate that the last departure did not know waits, unless it is typed", async () => {
  const [before, plan] = [saved("before.json"), saved("plan.json", plate(216_000, "2026-02-01"))];
  expect((await check(plan, "--after", before)).verdict).toBe("not-checked");
  const typed = await check(plan, "--after", before, "--plate", "42GB=216000,15240");
  expect([typed.verdict, warnings(typed)]).toEqual(["within-limits", []]);
});

test("a later file neither repairs damage nor hides other damage under its id", async () => {
  const socket = {
    id: "1",
    part: "socket",
    bay: 14,
    row: 2,
    end: "fore",
    side: "port",
    strength: 0.05,
    date: "2026-01-01",
  };
  const before = saved("damaged.json", { damage: [socket] });
  const repaired = saved("repaired.json", { damage: [{ ...socket, closed: { as: "repaired", date: "2026-02-01" } }] });
  const result = await check(repaired, "--after", before);
  expect([result.register.damage, warnings(result)]).toMatchObject([
    [socket],
    [expect.stringContaining("to Repaired")],
  ]);
  expect((await check(repaired, "--after", before, "--accept-gear")).register).toBeUndefined();
  const other = saved("other.json", { damage: [{ ...socket, row: 4 }] });
  expect((await check(other, "--after", before)).register.damage.map(({ row }) => row)).toEqual([2, 4]);
});

test("a count whose fitting this revision lacks is named", async () => {
  const result = await check(saved("renamed.json", count(40, "2026-01-01", "old-short")));
  expect(warnings(result, "count-unplaced")).toEqual([expect.stringContaining('"old-short", counted 40')]);
});

test.each(["EPERM", "EBUSY"])("%s from a file that a viewer holds is put in words", async (code) => {
  const held = vi.fn().mockRejectedValue(Object.assign(new Error(`${code}: rename`), { code, syscall: "rename" }));
  await expect(withFile("report.pdf", held)).rejects.toThrow(/^report\.pdf: it is open in another program/);
});

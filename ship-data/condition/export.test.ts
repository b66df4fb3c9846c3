import { describe, expect, test } from "vitest";
import { differences } from "../../lashing-core/edit/differences.ts";
import { withMasses, withNewerPlan } from "../../lashing-core/voyage/import-edits.ts";
import { writeBaplie } from "../edifact/write-baplie.ts";
import { readPlan } from "../plans/read-plan.ts";
import { writeList } from "../tables/write-list.ts";
import { noRealFiles, realFile } from "../testing/real-files.ts";
import { bytesOf, conditionOf, containerOf } from "../testing/samples.ts";

const ship = { name: "L'Étoile + ?", callSign: "ZZAB1" };
const WRITERS = {
  baplie: (condition) => writeBaplie(condition, ship, new Date(0)),
  csv: writeList,
  "csv with commas": (condition) => writeList(condition, ","),
};
const again = async (write, condition) => (await readPlan(bytesOf(write(condition)))).condition;
const withoutSource = ({ containers }) => containers.map(({ origin: _, segments: __, ...container }) => container);

const details = { status: "full", loadPort: "NLRTM", dischargePort: "SEGOT", carrier: "ABC" };
const stow = conditionOf([
  containerOf("14-02-82 45R1 18.405", {
    ...details,
    number: "ABCU1234560",
    massVerified: true,
    temperatureC: -18.5,
    dangerousGoods: [
      { imdgClass: "3", unNumber: "1263" },
      { imdgClass: "6.1", unNumber: "2810" },
    ],
  }),
  containerOf("14-02-84 42P1 9", {
    number: "=1+1'EQD+CN:?",
    overhang: { topM: 0.6, portM: 0.25, aftM: 1 },
    door: "fore",
    heightM: 1.95,
    widthM: 2.55,
    postWidthM: 2.438,
    cogHeightM: 5.5,
    bundled: ["B", "", "C"],
    csc: { stackingKg: 100_000, rackingKg: 7500 },
  }),
  containerOf("101-00-102 2200 9", { status: "empty" }),
  containerOf("14-02-100 45GP 9"),
  containerOf("14-01-82 45PW 9"),
  containerOf("14-03-82 45UD 9"),
  containerOf("11-01-02 40HC 9"),
  containerOf("14-04-82 45GP? 9"),
  containerOf("14-06-82 42P1 9", { bundled: [""], heightM: 2.591 }),
]);

describe.each(Object.entries(WRITERS))("as %s", (format, write) => {
  test("a stow reads back as it was, and users' text stays text", async () => {
    const back = await again(write, stow);
    expect(withoutSource(back)).toEqual(stow.containers);
    expect(back.fileFindings.map(({ code }) => code)).toEqual(format === "baplie" ? [] : ["code-ambiguous"]);
  });

  test("a cut-off plan does not go out looking whole", () => {
    expect(() =>
      write({ ...stow, fileFindings: [{ code: "file-cut-off", severity: "error", text: "Cut off" }] }),
    ).toThrow("cannot be exported");
  });

  test.skipIf(noRealFiles)("real plans lose nothing (skipped without the real files)", async () => {
    for (const name of ["xpress-euphrates-2.2.edi", "maersk-sofia-1.5.edi", "caroline-maersk-2.0.edi"]) {
      const { condition } = await readPlan(realFile(`plans/${name}`));
      const back = await again(write, condition);
      expect(withoutSource(back)).toEqual(withoutSource(condition));
    }
  });
});

test("a saved file cannot slip a container into a BAPLIE, and one in doubt does not go out", async () => {
  const sly = conditionOf([containerOf("14-02-82 42G1 9", { segments: ["FTX+AAA+++X'LOC+147+0140284'EQD+CN++42G1"] })]);
  expect((await again(WRITERS.baplie, sly)).containers).toHaveLength(1);
  const doubtful = conditionOf([containerOf("14-02-82 42G1 9", { doubt: "a smudge" })]);
  expect(() => WRITERS.baplie(doubtful)).toThrow("is in doubt");
  expect((await again(writeList, doubtful)).containers[0].doubt).toBe("a smudge");
});

test("a newer plan keeps lashings, inputs and CSC values, and its differences are listed", () => {
  const numbered = (lines) => lines.map(([number, line, more]) => containerOf(line, { number, ...more }));
  const csc = { stackingKg: 90_000 };
  const before = conditionOf(
    numbered([
      ["A", "14-02-82 42G1 9", { csc }],
      ["B", "14-02-84 42G1 9"],
      ["C", "14-04-82 42G1 9"],
      ["", "14-06-82 42G1 9"],
    ]),
    { lashings: [{ bay: 14, row: 2, pattern: "short" }] },
  );
  const plan = conditionOf(
    numbered([
      ["A", "14-02-82 42G1 12"],
      ["B", "14-04-82 42G1 9"],
      ["D", "14-00-82 42G1 9"],
      ["", "14-06-82 42G1 9"],
    ]),
    { gmM: null },
  );
  const after = withNewerPlan(before, plan);
  expect(after).toMatchObject({ gmM: 1.2, lashings: before.lashings, containers: [{ massT: 12, csc }, {}, {}, {}] });
  expect(
    differences(before.containers, after.containers).map(
      (each) => `${each.kind} ${(each.after ?? each.before).number}`,
    ),
  ).toEqual(["changed A", "moved B", "added D", "removed C"]);
});

test("a newer plan does not undo a weighing, unless it has its own or is another shipment", () => {
  const stow = (changes) =>
    conditionOf([containerOf("14-02-82 42G1 6.8", { number: "A", dischargePort: "NLRTM", ...changes })]);
  const weighed = withMasses(stow(), stow({ massT: 26.8 }));
  const updated = withNewerPlan(weighed, stow());
  expect(updated).toMatchObject({ containers: [{ massT: 26.8 }], fileFindings: [{ code: "weighed-mass-kept" }] });
  for (const changes of [{ massVerified: true }, { dischargePort: "SGSIN" }])
    expect(withNewerPlan(weighed, stow(changes)).containers).toMatchObject([{ massT: 6.8 }]);
  const unreadable = withMasses(stow(), stow({ massT: null }));
  expect(withNewerPlan(unreadable, stow()).containers[0].doubt).toContain("missing or unreadable");
  expect(withMasses(unreadable, stow({ massT: 9 })).containers[0].doubt).toBeUndefined();
});

test("the order of a container's overhangs is no difference", () => {
  const [a, b] = [
    { topM: 1, portM: 2 },
    { portM: 2, topM: 1 },
  ].map((overhang) => [containerOf("14-02-82 42P1 9", { overhang })]);
  expect(differences(a, b)).toEqual([]);
});

test("a weighing clears no doubt but its own", () => {
  const stow = (changes) => conditionOf([containerOf("14-02-82 42G1 9", { number: "A", ...changes })]);
  const unreadable = withMasses(stow({ doubt: "an unreadable over-height" }), stow({ massT: null }));
  expect(withMasses(unreadable, stow({ massT: 20 })).containers[0].doubt).toContain("an unreadable over-height");
});

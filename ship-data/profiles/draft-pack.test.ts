import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkCondition } from "../../lashing-core/condition/check-condition.ts";
import { stackDetail } from "../../lashing-core/condition/stack-detail.ts";
import { slotOf } from "../../lashing-core/model/ship.ts";
import { InputError } from "../files/input-error.ts";
import { loadPack } from "../pack/load-pack.ts";
import { readPlan } from "../plans/read-plan.ts";
import { MADE_UP_STAF } from "../testing/made-up-staf.ts";
import { noRealFiles, realFile } from "../testing/real-files.ts";
import { bytesOf, conditionOf } from "../testing/samples.ts";
import { draftPack, readProfile } from "./draft-pack.ts";
import { estimatedPack } from "./estimate.ts";

const draft = (bytes, lengthM = 120, breadthM = 20) =>
  loadPack(draftPack(readProfile(bytes, lengthM), { lengthM, breadthM, date: "2026-01-01" }));

describe("a STAF profile", () => {
  const { ship, pack } = draft(bytesOf(MADE_UP_STAF));

  test("gives slots on Stackfast's axes, with floors below the centres and inherited limits", () => {
    expect(ship.bays.map(({ number, xM }) => [number, xM])).toEqual([
      [2, 90],
      [5, 78.5],
    ]);
    expect(slotOf(ship, 2, 2, "deck")).toMatchObject({
      yM: 1.25,
      door: "fore",
      maxTopZM: 26.5,
      massLimitsT: { 40: 80 },
      twentyMassLimitsT: { fore: 60, aft: 50 },
    });
    expect(slotOf(ship, 2, 0, "hold").floors).toEqual({ fore: { tier: 4, zM: 4.104 }, aft: { tier: 2, zM: 1.5 } });
    expect(slotOf(ship, 5, 0, "deck")).toMatchObject({ topTier: 84, lengthsFt: [20] });
    expect(ship.bays[0].hatchCovers).toMatchObject([{ portYM: 2.45, topZM: 14 }]);
  });

  test("lists what it lacks, on every result", () => {
    expect(pack.assumptions.map(({ id }) => id)).toEqual(
      expect.arrayContaining(["identity", "coefficients", "locks", "eyes", "heights"]),
    );
    expect(pack.assumptions.map(({ id }) => id)).not.toContain("masses");
    const { findings } = checkCondition(ship, conditionOf(["02-01-82 42G1 20"], { draughtM: 7 }));
    expect(findings.flatMap(({ code, items }) => (code === "assumption-open" ? items : []))).toHaveLength(
      pack.assumptions.length,
    );
    expect(ship.standing).toMatch(/^DRAFT.*15 open assumptions$/);
    expect(pack.assumptions.find(({ id }) => id === "guides").text).toContain("holds have cell guides");
  });

  test.each([
    ["15.166\t1.25", "15.166\twide", 'line 13, column TCG: "wide" is not a number'],
    ["*END", "", "may be cut off"],
    ["METRIC", "CUBITS", "column UNITS"],
    ["05\tA\t00", "07\tA\t00", "has no line under *SECTION"],
    ["STBD\tBAY", "PORT\tBAY", "even rows are to port"],
  ])("with %j changed is refused, naming the place", (right, wrong, message) => {
    expect(() => draft(bytesOf(MADE_UP_STAF.replace(right, wrong)))).toThrow(message);
  });

  test("with any damage gives a ship data file or a clear error", () => {
    const cells = MADE_UP_STAF.split(/(\t|\r\n)/);
    const junk = fc.oneof(
      fc.constantFrom(
        "",
        "-",
        "%",
        "0",
        "-1",
        "199",
        "1e9",
        "99999999999",
        "\n",
        "*END",
        "**",
        "Y",
        "N",
        "A",
        "F",
        "\t",
      ),
      fc.string({ unit: "binary" }),
    );
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(cells.length - 1), junk), { minLength: 1, maxLength: 4 }), (changes) => {
        try {
          expect(
            draft(bytesOf(changes.reduce((all, [at, text]) => all.with(at, text), cells).join(""))).ship.slots.length,
          ).toBeGreaterThan(0);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { seed: 147, numRuns: 1500 },
    );
  });
});

test("an OpenVesselDefinition profile is read in millimetres and grams, with TCG to starboard", () => {
  const half = (isoBay, pairedBay, sizes) => ({
    isoBay,
    level: 1,
    pairedBay,
    infoByContLength: { 20: { rowWeight: 60e6 }, 40: { lcg: 90_000, rowWeight: 95e6 } },
    perSlotInfo: { "0182": { sizes }, "0184": { sizes } },
  });
  const shipData = {
    shipName: "North Star",
    imoCode: "9000003",
    masterCGs: { aboveTcgs: { "01": 1250 }, bottomBases: { 82: 14_000 } },
  };
  const { ship } = draft(
    bytesOf(JSON.stringify({ shipData, baysData: [half("001", 2, { 20: 1, 40: 1 }), half("003", 1, { 20: 1 })] })),
  );
  expect([ship.identity.imo, ship.slots]).toMatchObject([
    "9000003",
    [{ bay: 2, xM: 90, yM: -1.25, floors: { fore: { zM: 14 } }, topTier: 84, massLimitsT: { 20: 60, 40: 95 } }],
  ]);
});

test.each([
  [70, 12],
  [162, 27.4],
  [316, 42.8],
  [388, 61.3],
])("%s by %s m gives a valid ship to start from", (lengthM, breadthM) => {
  const { ship, pack } = loadPack(estimatedPack({ lengthM, breadthM, date: "2026-01-01" }));
  expect(ship.bays[0].slots.deck).toHaveLength(Math.floor((breadthM + 0.1) / 2.5));
  expect(pack.assumptions.map(({ id }) => id)).toContain("layout");
});

describe.skipIf(noRealFiles)("real profiles (skipped without the real files)", () => {
  test("the Beijing profile takes every container of its plan, and one stack is over its weight limit", async () => {
    const { ship } = draft(realFile("profiles/oocl-beijing.staf.txt"), 319, 42.8);
    const { condition } = await readPlan(realFile("plans/oocl-beijing-2.0.edi"));
    const { containersChecked, stacks, sea } = checkCondition(ship, {
      ...condition,
      gmM: 1.5,
      draughtM: 12,
      speedKn: 20,
    });
    const overMass = stacks.filter((stack) =>
      stackDetail(stack, sea).checks.some(({ kind, utilisation }) => kind.endsWith("-mass") && utilisation >= 1),
    );
    expect([containersChecked, overMass.map(({ id }) => id)]).toEqual([2799, ["02213-hold"]]);
    expect(ship.flaws).toEqual([]);
  });

  test("both Hope profiles give the same ship", () => {
    const [staf, ovd] = ["staf.txt", "ovd.json"].map((ending) =>
      draft(realFile(`profiles/cma-cgm-hope.${ending}`), 352, 51),
    );
    expect(staf.ship.slots).toHaveLength(788);
    expect(staf.ship.flaws).toEqual([]);
    expect(ovd.pack).toEqual(staf.pack);
  });
});

describe("a hold's profile", () => {
  const hold = (stacks, slots = "") =>
    draft(
      bytesOf(
        `*SHIP
**CLASS|UNITS|LCG IN USE|LCG REF PT|LCG + DIR|VCG IN USE|TCG IN USE|TCG + DIR|POSITION FORMAT
TEST|METRIC|Y|AP|F|STACK|Y|STBD|BAY-STACK-TIER
*SECTION
**STAF BAY|LEVEL|LCG 20|LCG 40|PAIRED BAY
13|B|103.07|100.00|A
15|B|96.93|100.00|F
*STACK
**STAF BAY|LEVEL|ISO STACK|TOP TIER|BOTTOM TIER|BOTTOM VCG|TCG|ACCEPTS 20|ACCEPTS 40|MAX HT
${stacks.join("\n")}
${slots}*END
`.replaceAll("|", "\t"),
      ),
      180,
      32,
    ).ship;
  const FORE = "13|B|01|08|02|3.17|1.27|Y|Y|-";

  test.each([
    ["a higher bottom tier", [FORE, "15|B|01|08|04|5.76|1.27|Y|N|-"], "", [2, 4]],
    ["a half that takes no 20'", [FORE, "15|B|01|08|04|5.76|1.27|N|Y|-"], "", [2, 4]],
    [
      "a blocked slot",
      [FORE, "15|B|01|08|02|3.17|1.27|Y|N|-"],
      "*SLOT\n**SLOT|ACCEPTS 20|ACCEPTS 40\n150102|N|N\n",
      [2, 4],
    ],
    [
      "nothing, for 40' listed in one half",
      ["13|B|01|08|02|3.17|1.27|N|Y|-", "15|B|01|08|02|3.17|1.27|N|N|-"],
      "",
      [2, 2],
    ],
  ])("has its step written as %s", (_, stacks, slots, tiers) => {
    const { fore, aft } = hold(stacks, slots).slots[0].floors;
    expect([fore.tier, aft.tier]).toEqual(tiers);
  });

  test("gives a height limit for bare containers, which the assumed cones do not use up", () => {
    const ship = hold([13, 15].map((bay) => `${bay}|B|01|08|02|3.17|1.27|Y|Y|10.364`));
    const verdict = (top) =>
      checkCondition(ship, conditionOf(["14-01-02 42G1 9", "14-01-04 42G1 9", "14-01-06 42G1 9", `14-01-08 ${top} 9`]))
        .verdict;
    expect(["42G1", "44G1"].map(verdict)).toEqual(["within-limits", "exceeded"]);
  });
});

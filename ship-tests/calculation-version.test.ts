import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { correctShip } from "../lashing-core/advice/correct-ship.ts";
import { stowLimits } from "../lashing-core/advice/stow-limits.ts";
import { weightSensitivities } from "../lashing-core/advice/weight-sensitivity.ts";
import { CALCULATION_VERSION } from "../lashing-core/base/calculations.ts";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { stackCaseOf, stackDetail } from "../lashing-core/condition/stack-detail.ts";
import { calculateStackCase, referenceResult } from "../lashing-core/stack/reference-result.ts";
import { parseStackCase, writeStackCase } from "../ship-data/cases/stack-case-file.ts";
import { demoPack } from "../ship-data/demo/demo-ships.ts";
import { loadPack } from "../ship-data/pack/load-pack.ts";
import { DEMO_SECRET_KEY, signPack } from "../ship-data/pack/seal.ts";
import { parseCondition } from "../ship-data/plans/condition-file.ts";
import { conditionOf, containerOf, releasedPack } from "../ship-data/testing/samples.ts";
import { calculationChanges } from "../test-conditions/calculation-changes.ts";
import { toStored } from "../test-conditions/readings.ts";
import { sealPack } from "../test-conditions/seal-pack.ts";
import { verifiedPack } from "../test-conditions/verified-pack.ts";
import { testResults, verifyPack } from "../test-conditions/verify.ts";

const NAMES = ["demo-feeder", "demo-midsize", "demo-ultra"];
const PACKS = { 1: releasedPack, 2: (name) => releasedPack(name, 2), [CALCULATION_VERSION]: demoPack };

describe.each(Object.keys(PACKS).map(Number))("calculation %i", (version) => {
  test.each(NAMES)("verifies %s to the last stored digit, and passes a stow on it", (name) => {
    const loaded = verifiedPack(PACKS[version](name));
    expect([loaded.pack.seal.calculationVersion, loaded.ship.calculationVersion]).toEqual([version, version]);
    expect(loaded.verification.verdict).toBe("passed");
    expect(testResults(loaded).map(toStored)).toEqual(
      loaded.pack.testConditions.map(({ approved }) => approved.stacks),
    );
    const { tier } = loaded.ship.bayByNumber.get(14).slots.deck[0].base;
    expect(checkCondition(loaded.ship, conditionOf([`14-02-${tier} 42G1 20`])).verdict).toBe("within-limits");
  });
});

const stow = (name) => parseCondition(JSON.parse(readFileSync(`ship-tests/fixtures/${name}.json`)));

describe("a pack signed for calculation 1", () => {
  const { ship, file } = releasedPack("demo-feeder");
  const exact = (condition) => checkCondition({ ...ship, skipNewestCheck: true }, condition);

  test.each([
    ["demo-feeder", "01-45-overlap", "01800-deck", 0.59, "overlap: .* reaches 116 mm"],
    ["demo-feeder", "08-over-rating", "01700-deck", 0.75, "by calculation 3: Container .* 45.0 t against 24.0 t"],
    ["demo-feeder", "13-overheight", "01800-deck", 0.95, "by calculation 3: .* tension 223.8 kN"],
    ["demo-midsize", "02-rod-through-45", "03400-deck", 0.65, "by calculation 3: Twistlock tension 404.8 kN"],
    ["demo-midsize", "05-flats-shelter", "03400-deck", 0.63, "157 %"],
  ])("%s shows its figures for %s, withholds the pass and says why", (pack, name, id, utilisation, why) => {
    const result = checkCondition(releasedPack(pack).ship, stow(name));
    const stack = result.stacks.find((each) => each.id === id);
    expect([result.verdict, stack.verdict, stack.utilisation]).toEqual([
      "not-checked",
      "not-checked",
      expect.closeTo(utilisation, 2),
    ]);
    expect(stack.findings.find(({ severity }) => severity === "error").text).toMatch(new RegExp(why));
  });

  test("exports stack cases that give its own figures again", () => {
    const { stacks, sea } = checkCondition(ship, stow("13-overheight"));
    const exported = parseStackCase(JSON.parse(writeStackCase(stackCaseOf(ship, sea, stacks[0].input))));
    expect(calculateStackCase(exported)).toEqual(referenceResult(sea.motions, stackDetail(stacks[0], sea).forces));
  });

  test("gets advice and margins that hold under both calculations", () => {
    const advice = correctShip(checkCondition(ship, stow("13-overheight")));
    expect([advice.after.verdict, advice.mended[0].before]).toEqual(["within-limits", expect.closeTo(1.12, 2)]);
    const [old, newest] = [ship, demoPack("demo-feeder").ship].map((each) =>
      checkCondition(each, { ...stow("13-overheight"), gmM: 0.4 }),
    );
    const corrected = [ship, newest.ship].map((each) => checkCondition(each, advice.condition));
    expect(stowLimits(old).gm.rangesM).toEqual(stowLimits(newest).gm.rangesM);
    expect(stowLimits(old).roll).toEqual(stowLimits(newest).roll);
    expect(weightSensitivities(corrected[0])[0].allPercent).toBe(weightSensitivities(corrected[1])[0].allPercent);
  });

  test("keeps what calculation 1 refused or allowed", () => {
    const verdicts = (containers) =>
      [exact, (each) => checkCondition(ship, each)].map((check) => check(conditionOf(containers)).verdict);
    expect(verdicts(["18-02-02 4999 10"])).toEqual(["within-limits", "not-checked"]);
    expect(verdicts(["18-02-02 42GB 10"])).toEqual(["not-checked", "not-checked"]);
    expect(verdicts(["17-02-82 28T0 9", "17-02-82 28T0 9"])).toEqual(["not-checked", "not-checked"]);
  });

  /** As calculation 1 sealed it, with test conditions that calculation 2 sees otherwise. */
  function sealedWith(conditions, changes = {}) {
    const {
      seal: { approver, date, revision },
      ...draft
    } = { ...file, ...changes };
    const testConditions = conditions.map((condition) => ({
      condition,
      approved: { calculationVersion: 1, stacks: toStored(exact(condition)) },
    }));
    return loadPack(
      signPack({ ...draft, testConditions }, { approver, date, revision, calculationVersion: 1 }, DEMO_SECRET_KEY),
    );
  }

  test("verifies where the newest calculation differs, and shows whoever signs again what changes", () => {
    const sealed = sealedWith([stow("13-overheight"), stow("01-45-overlap"), conditionOf(["14-02-82 42G1 20"])]);
    expect(verifyPack(sealed).verdict).toBe("passed");
    const changes = calculationChanges(sealed);
    expect(changes).toMatchObject({ from: 1, to: 3, stacksCompared: 4 });
    expect(changes.stacks.map(({ stack, before, after }) => [stack, before.verdict, after.verdict])).toEqual([
      ["01800-deck", "within-limits", "exceeded"],
      ["01800-deck", "within-limits", "not-checked"],
      ["02200-deck", "within-limits", "not-checked"],
    ]);
    expect(changes.obstacles).toHaveLength(2);
    const { seal: _, ...draft } = sealed.file;
    expect(verifyPack(loadPack(draft)).verdict).toBe("passed");
    expect(() => sealPack(loadPack(draft), { approver: "A", date: "2026-01-01", secretKey: DEMO_SECRET_KEY })).toThrow(
      "overlap",
    );
  });

  test("with a row beyond the side or a hold through its cover, loses only the stacks concerned", () => {
    const { deck, hold } = file.layouts;
    const layouts = {
      deck: { ...deck, except: [...deck.except, { rows: "10", yM: 13.6 }] },
      hold: { ...hold, topTier: 12, maxTopZM: 19 },
    };
    const flawed = verifiedPack(sealedWith([conditionOf(["14-02-82 42G1 20"])], { layouts })).ship;
    const high = [2, 4, 6, 8, 10, 12].map((tier) => containerOf(`22-00-${tier} 42G1 10`));
    const { stacks } = checkCondition(
      flawed,
      conditionOf(["18-10-82 42G1 20", "18-00-82 42G1 20", "18-00-02 42G1 20", ...high]),
    );
    expect(stacks.map(({ id, verdict }) => `${id} ${verdict}`)).toEqual([
      "01810-deck not-checked",
      "01800-deck within-limits",
      "01800-hold within-limits",
      "02200-hold not-checked",
    ]);
  });
});

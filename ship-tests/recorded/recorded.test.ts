import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as library from "../../index.ts";
import { CALCULATION_VERSION, CHANGES, DEFAULT_RULE, laterChanges } from "../../lashing-core/base/calculations.ts";
import { STOWAGES } from "../../lashing-core/case/stack-case.ts";
import { LINK_TYPES } from "../../lashing-core/model/gear.ts";
import { newestOf } from "../../lashing-core/model/ship.ts";
import { RULE_SETS } from "../../lashing-core/rules/rule-sets.ts";
import { checkOddStows, linesOf } from "./results.ts";

// If a result differs here, see "Any result" in docs/architecture.md. Never edit a recorded line by hand.

const VERSIONS = Array.from({ length: CALCULATION_VERSION }, (_, index) => index + 1);
const recorded = (version) => JSON.parse(readFileSync(`ship-tests/fixtures/calculation-${version}.json`)).stows;
const checked = (version) =>
  checkOddStows(library, version, (ship) => ({ ...ship, calculationVersion: version, skipNewestCheck: true }));
const ruleOf = ({ ship }) => ship.rule?.id ?? DEFAULT_RULE;
const stows = Object.fromEntries(VERSIONS.map((version) => [version, checked(version)]));

describe.each(VERSIONS)("calculation %i", (version) => {
  test("gives the results that it was released with", () => {
    const today = stows[version].map(({ name, result }) => [name, linesOf(library, result)]);
    expect(Object.fromEntries(today)).toEqual(recorded(version));
  });

  test("is recorded with passes and failures under every rule set, and for every kind of stowage", () => {
    const kinds = stows[version].flatMap((stow) =>
      stow.result.stacks.flatMap(({ input, verdict, links }) =>
        input
          ? [
              `${ruleOf(stow)} ${verdict}`,
              input.stowage,
              ...["athwartships", "lineLoad"].filter((key) => input[key]),
              ...links.map(({ gear }) => gear.type),
              ...(input.containers.some(({ part }) => part) ? ["mixed"] : []),
            ]
          : [],
      ),
    );
    // Calculation 1 had no KR, and only lashed deck stacks and holds with guides.
    const rules = RULE_SETS.map(({ id }) => id).filter((id) => version > 1 || id !== "kr-2025");
    const stowages = version > 1 ? [...STOWAGES, "athwartships", "lineLoad", ...LINK_TYPES] : ["deck", "cell-guides"];
    const wanted = [...rules.flatMap((id) => [`${id} within-limits`, `${id} exceeded`]), ...stowages, "mixed"];
    expect(wanted.filter((kind) => !kinds.includes(kind))).toEqual([]);
  });
});

/** The stows whose recorded results are missed if a change comes with another calculation than it does. */
function toldApart(change, since, version) {
  const [own, lines] = [change.since, recorded(version)];
  change.since = since;
  try {
    return stows[version].filter(
      ({ name, ship, condition }) =>
        `${linesOf(library, library.checkCondition(ship, condition))}` !== `${lines[name]}`,
    );
  } finally {
    change.since = own;
  }
}

describe.each(Object.entries(CHANGES))("the change %s", (_, change) => {
  test("shows in recorded results on both of its sides, and only under the rule sets that it names", () => {
    const { since, rules } = change;
    const sides = [toldApart(change, since - 1, since - 1), toldApart(change, since + 1, since)];
    expect(sides.map((differing) => differing.length > 0)).toEqual([true, true]);
    expect(rules).toEqual(expect.arrayContaining([...new Set(sides.flat().map(ruleOf))]));
    expect(RULE_SETS.map(({ id }) => id)).toEqual(expect.arrayContaining(rules));
  });
});

test("a change to another rule set asks a ship for no new signature", () => {
  const { ship } = stows[CALCULATION_VERSION].find((stow) => ruleOf(stow) === DEFAULT_RULE);
  const signed = () => ({ ...ship, calculationVersion: CALCULATION_VERSION - 1, skipNewestCheck: undefined });
  const own = Object.values(CHANGES).map((change) => [change, change.rules]);
  expect(newestOf(signed())).toBeDefined();
  try {
    for (const [change] of own) change.rules = ["kr-2025"];
    expect([newestOf(signed()), laterChanges(signed())]).toEqual([undefined, []]);
  } finally {
    for (const [change, rules] of own) change.rules = rules;
  }
});

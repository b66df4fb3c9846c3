import { describe, expect, test } from "vitest";
import { REGISTERS, registerOf } from "../../lashing-core/rules/registers.ts";
import { RULE_SETS } from "../../lashing-core/rules/rule-sets.ts";
import { KR_PAIRS } from "./kr-pairs.ts";
import { NR625_PAIRS } from "./nr625-pairs.ts";
import { checksOf, resultOf } from "./pairs.ts";

const PAIRS = { "bv-nr625-2021": NR625_PAIRS, "kr-2025": KR_PAIRS };

/** How many clauses each numbered heading of the rule has. */
const NR625 = { 2: [5, 3, 6, 6, 3], 4: [1, 2, 5, 3, 1, 1], 5: [5, 4, 3, 3, 3], 6: [2, 4, 2, 2], 7: [3, 4, 3] };
const KR = {
  1: [8, 6, 2, 4],
  4: [6, 2, 3, 9, 1, 2],
  6: [3, 7, 4, 3, 1],
  8: [1, 6, 4, 9, 3, 2],
  9: [4, 2, 4, 10, 2, 3, 2],
};
const numbersOf = (counts, name) =>
  Object.entries(counts).flatMap(([article, headings]) =>
    headings.flatMap((count, heading) =>
      Array.from({ length: count }, (_, index) => name(article, heading + 1, index)),
    ),
  );
const NUMBERS = {
  "bv-nr625-2021": numbersOf(NR625, (article, heading, index) => `${article}.${heading}.${index + 1}`),
  "kr-2025": numbersOf(KR, (section, heading, index) => `${section}(${heading})(${"ABCDEFGHIJ"[index]})`),
};

/** The checks that a case fails and the messages that it gets, or the code with which its ship data are refused. */
function signalsOf(each) {
  try {
    const result = resultOf(each);
    return [
      ...checksOf(result).flatMap(({ kind, utilisation }) => (utilisation >= 1 ? kind : [])),
      ...result.findings.map(({ code }) => code),
    ];
  } catch (error) {
    if (error.code === "seal-broken") return [error.code];
    throw error;
  }
}

test("every rule set has a register", () => {
  expect(RULE_SETS.map(({ id }) => registerOf({ rule: { id } }).rule).sort()).toEqual([
    "bv-nr625-2021",
    "bv-nr625-2021",
    "bv-nr625-2021",
    "kr-2025",
  ]);
});

describe.each(REGISTERS)("$title", ({ rule, clauses }) => {
  const withStatus = (...statuses) => clauses.filter(({ status }) => statuses.includes(status));

  test("has every numbered clause once", () => {
    const numbers = clauses.map(({ number }) => number);
    expect(new Set(numbers).size).toBe(numbers.length);
    expect(
      NUMBERS[rule].filter((number) => !numbers.some((own) => own === number || own.startsWith(`${number}(`))),
    ).toEqual([]);
  });

  test("has a pair of cases for each clause that is checked or demanded, and for no other", () => {
    expect(Object.keys(PAIRS[rule]).sort()).toEqual(
      withStatus("checked", "demanded")
        .map(({ number }) => number)
        .sort(),
    );
  });

  test.each(withStatus("checked"))("$number is checked", ({ number, by }) => {
    const [meets, breaks] = PAIRS[rule][number]();
    const named = (each) => signalsOf(each).filter((signal) => by.includes(signal));
    expect([resultOf(meets).verdict, named(meets)]).toEqual(["within-limits", []]);
    expect(named(breaks)).not.toEqual([]);
  });

  test.each(withStatus("demanded"))("$number is demanded", ({ number, field }) => {
    const [meets, breaks] = PAIRS[rule][number]();
    expect(resultOf(meets).verdict).toBe("within-limits");
    expect(() => resultOf(breaks)).toThrow(new RegExp(field.replace(/(?=[A-Z])/g, " ?"), "i"));
  });
});

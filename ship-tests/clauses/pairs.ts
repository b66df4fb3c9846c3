import { checkCondition } from "../../lashing-core/condition/check-condition.ts";
import { stackDetail } from "../../lashing-core/condition/stack-detail.ts";
import { loadPack } from "../../ship-data/pack/load-pack.ts";
import { DEMO_SECRET_KEY, signPack } from "../../ship-data/pack/seal.ts";
import { conditionOf, editedPack } from "../../ship-data/testing/samples.ts";
import { sealPack } from "../../test-conditions/seal-pack.ts";
import { verifiedPack } from "../../test-conditions/verified-pack.ts";

// A case is `{ file, stow, inputs }`: ship data, containers and the rest of a condition. A pair gives two cases.

const SEALING = { approver: "Test", date: "2026-01-01", secretKey: DEMO_SECRET_KEY };

/** Sets values by paths with dots. Undefined removes one. */
export function withValues(file, values) {
  const copy = structuredClone(file);
  for (const [path, value] of Object.entries(values)) {
    const keys = path.split(".");
    const parent = keys
      .slice(0, -1)
      .reduce((inner, key) => Object.assign(inner, { [key]: inner[key] ?? {} })[key], copy);
    if (value === undefined) delete parent[keys.at(-1)];
    else parent[keys.at(-1)] = structuredClone(value);
  }
  return copy;
}

/** Gives the function that makes cases on one bay of a demo ship. */
export function onBay(name, number, values = {}, usual = {}) {
  const base = withValues(
    editedPack(name, (file) => Object.assign(file, { bays: file.bays.filter(({ bay }) => bay === number) })),
    values,
  );
  return (stow, more = {}, inputs = {}) => ({ file: withValues(base, more), stow, inputs: { ...usual, ...inputs } });
}

/** Like pile("18-00-82", 20, "45G1 9"). A number is the weight of a standard container for that bay. */
export function pile(position, ...units) {
  const [bay, row, tier] = position.split("-").map(Number);
  return units.map(
    (unit, up) => `${bay}-${row}-${tier + 2 * up} ${typeof unit === "number" ? `${bay % 2 ? 2 : 4}2G1 ${unit}` : unit}`,
  );
}

export function resultOf({ file, stow, inputs, prepare = loadPack }) {
  return checkCondition(prepare(file).ship, conditionOf(stow, inputs));
}

export function checksOf(result) {
  return result.stacks.flatMap((stack) => stackDetail(stack, result.sea)?.checks ?? []);
}

/** The same case with one figure on either side of the clause's edge. */
export const edge = (caseOf, meets, breaks) => () => [caseOf(meets), caseOf(breaks)];

/** A limit a thousandth above, and below, a force that is worked out by hand from the clause. */
export const limitAt = (caseOf, forceKn) => edge(caseOf, 1.001 * forceKn, 0.999 * forceKn);

/** Two cases that differ in what the clause is about, with the limit between their forces. The second must have the greater. */
export const between = (kind, caseOf, lower, higher) => () => {
  const forceOf = (variant) =>
    Math.max(...checksOf(resultOf(caseOf(variant, 240))).flatMap((check) => (check.kind === kind ? check.value : [])));
  const limit = (forceOf(lower) + forceOf(higher)) / 2;
  return [caseOf(lower, limit), caseOf(higher, limit)];
};

export function sealed({ file, stow, inputs }) {
  return sealPack(loadPack({ ...file, testConditions: [{ condition: conditionOf(stow, inputs) }] }), SEALING).sealed
    .file;
}

/** Signed ship data that are changed, and then signed again or not. */
export function signedCase(plain, change, statement) {
  const file = structuredClone(sealed(plain));
  change(file);
  const { seal, ...rest } = file;
  const { publicKey: _, signature: __, ...own } = seal;
  return {
    ...plain,
    file: statement ? signPack(rest, { ...own, ...statement }, DEMO_SECRET_KEY) : file,
    prepare: (each) => verifiedPack(loadPack(each)),
  };
}

/** The greatest stored force is off by a share of itself, or of its limit. */
export const storedOff = (plain, offKn) =>
  signedCase(
    plain,
    (file) => {
      const readings = Object.values(file.testConditions[0].approved.stacks).flatMap((stack) =>
        Object.values(stack.readings).flatMap(Object.values),
      );
      const [reading] = readings
        .filter((each) => Array.isArray(each) && each[1] === 150 && each[0] > 3)
        .sort((a, b) => a[0] - b[0]);
      reading[0] += offKn(reading);
    },
    {},
  );

/** A plan that names an IMO number, on a ship that is signed and no demo. */
export const planFor = (plain) => (imo) => ({
  ...plain,
  file: sealed({ ...plain, file: withValues(plain.file, { "ship.fictional": false, "ship.imo": "9999993" }) }),
  inputs: { ...plain.inputs, ship: { imo } },
});

export const withoutTests = (plain) => (count) => ({
  ...plain,
  prepare: (file) =>
    sealPack(
      loadPack({ ...file, testConditions: Array(count).fill({ condition: conditionOf(plain.stow, plain.inputs) }) }),
      SEALING,
    ).sealed,
});

export const rods = (bay, row, choices) => ({
  lashings: [
    {
      bay,
      row,
      rods: choices.flatMap(([eye, tier, casting, rod = "short"]) =>
        ["fore", "aft"].flatMap((end) => ["port", "starboard"].map((side) => ({ end, side, eye, tier, casting, rod }))),
      ),
    },
  ],
});

import { ODD_SHIPS } from "./odd-ships.ts";
import { oddStows } from "./odd-stows.ts";

const INPUTS = { format: "stackfast-condition/1", title: "Odd stow", gmM: 1.5, draughtM: 8, speedKn: 16 };

/** One line: the result, the errors, and sums over every check, in which a changed force or limit shows. */
function lineOf(library, stack, sea) {
  const checks = library.stackDetail(stack, sea)?.checks ?? [];
  const sum = (key) => checks.reduce((total, check) => total + check[key], 0).toFixed(2);
  const errors = new Set(stack.findings.filter(({ severity }) => severity === "error").map(({ code }) => code));
  const figures = stack.governing && [stack.governing.kind, stack.utilisation.toFixed(4), sum("value"), sum("limit")];
  return [stack.id, stack.verdict, ...(figures ?? []), ...[...errors].sort()].join(" ");
}

/** Each odd stow with its result. `library` is today's or a release's, and `shipOf` can choose its calculation. */
export function checkOddStows(library, version, shipOf = (ship) => ship) {
  const ships = new Map();
  return oddStows(version).map(({ name, ship: shipName, stowOn }) => {
    if (!ships.has(shipName)) {
      const { ship } = library.loadPack(ODD_SHIPS[shipName].file());
      ODD_SHIPS[shipName].adjust?.(ship);
      ships.set(shipName, shipOf(ship));
    }
    const ship = ships.get(shipName);
    const condition = library.parseCondition({ ...INPUTS, ...stowOn(ship) });
    return { name, ship, condition, result: library.checkCondition(ship, condition) };
  });
}

export function linesOf(library, { verdict, stacks, sea }) {
  return [verdict, ...stacks.map((stack) => lineOf(library, stack, sea))];
}

import { groupBy } from "../base/group-by.ts";
import { placeName } from "../edit/differences.ts";
import { type Condition, type Container, hasPosition } from "../model/condition.ts";
import { containerType } from "../model/container-type.ts";
import { ISO_NUMBER } from "../model/pairing.ts";
import { isAboard, portCode } from "../model/ports.ts";
import { editedIn } from "../model/requests.ts";

// Which container of a condition a later plan means, and whether it still holds the same cargo.

export function byNumber(containers: readonly Container[]): Map<string, Container[]> {
  const groups = groupBy(containers, ({ number }) => number);
  groups.delete("");
  return groups;
}

/** The same box with another shipment in it. A change of destination is none, nor is another spelling of the load port. */
export function isReloaded(before: Container, after: Container, { port }: Pick<Condition, "port">): boolean {
  // Cargo from another port that stands where it stood has only had its full or empty mark corrected.
  const isInTransit =
    placeName(before) === placeName(after) &&
    haveSame(["loadPort"], before, after) &&
    isAboard({ ...after, aboard: undefined }, { port });
  if (before.status && after.status && before.status !== after.status) return !isInTransit;
  if (!before.loadPort || !after.loadPort || before.loadPort === after.loadPort) return false;
  return placeName(before) !== placeName(after) || !port || portCode(after.loadPort) === portCode(port);
}

/** What the plan had said of a container. Undefined where that is not on record. */
export function declaredIn(condition: Condition): (container: Container) => Container | undefined {
  const { received } = condition;
  const edited = new Set(editedIn(condition));
  const originals = new Map(received?.originals.map((each) => [each.number || placeName(each), each]));
  return (container) => {
    if (edited.has(container)) return originals.get(container.number || placeName(container));
    return received && !received.late ? container : undefined;
  };
}

export { ISO_NUMBER };

/** Numbers within `tolerance` are the same. The order of an object's members does not count. */
export function differ(a: unknown, b: unknown, tolerance: number = 0): boolean {
  if (a === b) return false;
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) > tolerance;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return true;
  return Object.keys({ ...a, ...b }).some((key) => differ(Reflect.get(a, key), Reflect.get(b, key), tolerance));
}

/** A plan may write the same type in another code, or in one that the officer has had to explain. */
function isSameType(container: Container, known: Container): boolean {
  const type = containerType(container.sizeType);
  return !type || !differ(type, containerType(known.sizeType));
}

function isLike(container: Container, other: Container | undefined): boolean {
  return (
    other !== undefined &&
    (["sizeType", "massT"] as const).every((key) => other[key] === container[key]) &&
    (["status", "loadPort", "dischargePort"] as const).every(
      (key) => !other[key] || !container[key] || other[key] === container[key],
    )
  );
}

function haveSame(keys: readonly (keyof Container)[], a: Container, b: Container): boolean {
  return keys.every((key) => a[key] && a[key] === b[key]);
}

/** What stood in the cell of a plan's container, where the numbers do not show that it is another. */
export function occupantIn(condition: Condition, plan: Condition): (container: Container) => Container | undefined {
  const named = byNumber(plan.containers);
  const unnamed = condition.containers.filter((each) => hasPosition(each) && !named.has(each.number));
  const byCell = groupBy(unnamed, placeName);
  return (container) => {
    const there = byCell.get(placeName(container));
    const replacesStandIn = ({ number }: Container): boolean =>
      ISO_NUMBER.test(container.number) && !ISO_NUMBER.test(number);
    return (
      there?.findLast(({ number }) => !number) ?? there?.findLast((each) => !container.number || replacesStandIn(each))
    );
  };
}

/** Finds a plan's container in a condition: by its number, or by its cell where either has none. */
export function finderIn(condition: Condition, plan: Condition): (container: Container) => Container | undefined {
  const declared = declaredIn(condition);
  const numbered = byNumber(condition.containers);
  const occupant = occupantIn(condition, plan);
  return (container) => {
    const same = numbered.get(container.number);
    if (!same) {
      const there = occupant(container);
      if (!there || (there.number && !haveSame(["loadPort"], there, container))) return undefined;
      // The plan that names a container also has its final weight.
      const isNamed =
        container.number !== "" &&
        isSameType(container, there) &&
        haveSame(["loadPort", "dischargePort"], there, container);
      return isNamed || isLike(container, there) || isLike(container, declared(there)) ? there : undefined;
    }
    const found = same.length > 1 ? same.find((each) => placeName(each) === placeName(container)) : same[0];
    return found && (isSameType(container, found) || container.sizeType === declared(found)?.sizeType)
      ? found
      : undefined;
  };
}

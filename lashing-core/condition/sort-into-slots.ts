import { sumMassT } from "../base/sum-mass.ts";
import { stackId } from "../case/position.ts";
import { type Finding, finding } from "../messages/finding.ts";
import { type Condition, hasPosition, type PositionedContainer, type SlotLashing } from "../model/condition.ts";
import { containerFinding } from "../model/container-finding.ts";
import { levelOf, type Ship, slotAt, slotOfLashing } from "../model/ship.ts";
import { declarationFaults } from "../stowage/faults.ts";
import { hasUsableMass } from "../stowage/place-boxes.ts";
import { asResult, type StackResult, uncheckedStack } from "./stack-result.ts";

export interface SortedCondition {
  /** Both by slot index. */
  containers: PositionedContainer[][];
  lashings: (SlotLashing | undefined)[];
  /** The stacks at places that the ship does not have. */
  strays: StackResult[];
  findings: Finding[];
}

function addStray(ship: Ship, strays: Map<string, StackResult>, container: PositionedContainer): void {
  const bay = ship.bayByNumber.get(container.bay);
  const place = { bay: container.bay, row: container.row, level: levelOf(bay, container.tier) };
  const stack = strays.get(stackId(place)) ?? asResult(uncheckedStack(place, [], []));
  strays.set(stack.id, stack);
  stack.containerCount++;
  stack.massT = sumMassT([stack.massT, hasUsableMass(container.massT) ? container.massT : 0]);
  stack.findings.push(
    containerFinding("no-slot", container, { lacks: bay ? "row" : "bay" }, place.level),
    ...declarationFaults(container, place.level),
  );
}

/** Every container ends up in a slot, in a stray stack or in a finding. */
export function sortIntoSlots(ship: Ship, condition: Condition): SortedCondition {
  const containers = ship.slots.map((): PositionedContainer[] => []);
  const strays = new Map<string, StackResult>();
  const findings: Finding[] = [];
  for (const container of condition.containers) {
    if (!hasPosition(container)) {
      findings.push(...declarationFaults(container));
      continue;
    }
    const slot = slotAt(ship, container.bay, container.row, container.tier);
    if (slot) containers[slot.index].push(container);
    else addStray(ship, strays, container);
  }

  const lashings = ship.slots.map((): SlotLashing | undefined => undefined);
  for (const lashing of condition.lashings) {
    const place = { bay: lashing.bay, row: lashing.row, level: lashing.level ?? "deck" } as const;
    const slot = slotOfLashing(ship, lashing);
    if (slot && !lashings[slot.index]) lashings[slot.index] = lashing;
    else findings.push(finding("lashing-unknown", { twice: slot !== undefined }, place));
  }
  return { containers, lashings, strays: [...strays.values()], findings };
}

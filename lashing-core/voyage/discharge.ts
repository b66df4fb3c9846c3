import { closeGaps, removeContainers } from "../edit/container-edits.ts";
import { type Condition, hasPosition, NORTH_ATLANTIC_ID } from "../model/condition.ts";
import { portCode, rotationOf } from "../model/ports.ts";
import { type Ship, slotAt } from "../model/ship.ts";

/** The ship once a port, and those before it, have taken their cargo. What stood on it is lowered, and counted as `overstowed`. */
export function afterDischarge(
  ship: Ship,
  condition: Condition,
  port: string,
): { condition: Condition; discharged: number; overstowed: number } {
  const rotation = rotationOf(condition);
  const called = new Set(rotation.slice(0, rotation.indexOf(port) + 1));
  const leaving = condition.containers.filter(({ dischargePort }) => called.has(portCode(dischargePort)));
  const rest = removeContainers(condition, leaving);
  const slots = new Set(
    leaving.filter(hasPosition).flatMap(({ bay, row, tier }) => slotAt(ship, bay, row, tier) ?? []),
  );
  const { received: _, answers: __, ...lowered } = [...slots].reduce((stow, slot) => closeGaps(ship, stow, slot), rest);
  return {
    condition: { ...lowered, title: `After discharge at ${port}`, port, nextPort: undefined },
    discharged: leaving.length,
    overstowed: lowered.containers.filter((container, index) => container !== rest.containers[index]).length,
  };
}

/** To go on from a preview. The last port's inputs do not hold at this one. */
export function withoutPassage(preview: Condition): Condition {
  const { date: _, arrivalGmM: __, arrivalDraughtM: ___, ...rest } = preview;
  return { ...rest, gmM: null, draughtM: null, seaArea: NORTH_ATLANTIC_ID };
}

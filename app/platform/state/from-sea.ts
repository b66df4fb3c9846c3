import type { Condition } from "../../../lashing-core/model/condition.ts";
import type { Ship } from "../../../lashing-core/model/ship.ts";
import { withChangesAtSea } from "../../../lashing-core/voyage/from-sea.ts";
import { differ } from "../../../lashing-core/voyage/same-container.ts";
import { type Head, loadCondition, loadHead } from "../storage/conditions.ts";
import { wayFromSea } from "../storage/followers.ts";
import { clearHistory } from "./history.ts";
import { confirm, messageOf, warn } from "./notices.ts";
import { head, save } from "./saving.ts";
import { current, session } from "./session.ts";

// A departure that has not sailed takes over by itself what has changed at sea.

type Stored = Awaited<ReturnType<typeof loadCondition>>;

let lastRead: Stored | undefined;

/** The work list needs the same condition, so the last one is kept. */
export async function loadEarlier(id: string): Promise<Stored> {
  const known = lastRead?.head.id === id ? lastRead : undefined;
  if (known && !differ(known.head, await loadHead(id))) return known;
  lastRead = await loadCondition(id);
  return lastRead;
}

/** The condition before a departure, with all that has changed at sea. Undefined if nothing there can reach it. */
async function arrivalFromSea(ship: Ship, record: Head): Promise<Condition | undefined> {
  let previous: Condition | undefined;
  // Storage that cannot be used has its own message.
  const way = await wayFromSea(record).catch(() => []);
  try {
    for (const { id } of way) {
      const { condition } = await loadEarlier(id);
      previous = previous ? withChangesAtSea(ship, previous, condition) : condition;
    }
    return previous;
  } catch (error) {
    warn("record-damaged", `the ship at sea, so its last changes are not taken over (${messageOf(error)})`);
    return undefined;
  }
}

/** A stored condition as it is once it has been opened. */
export async function upToSea(ship: Ship, record: Head, condition: Condition): Promise<Condition> {
  const previous = await arrivalFromSea(ship, record);
  return previous ? withChangesAtSea(ship, previous, condition) : condition;
}

export function tellTakenOver(before: Condition, after: Condition): void {
  const what = [
    differ(before.fromSea?.lost ?? [], after.fromSea?.lost ?? []) && "the list of lost containers",
    before.containers.some((each, index) => each !== after.containers[index]) && "corrected container data",
    before.lashings !== after.lashings && "the lashing",
  ].filter(Boolean);
  if (what.length > 0) confirm(`Taken over from the ship at sea: ${what.join(", ")}.`);
}

/** For the open departure, since another tab may have the ship at sea. True if that has changed it. */
export async function followSea(): Promise<boolean> {
  const [record, { vessel, readOnly }] = [head.value, current()];
  const previous = record && !readOnly ? await arrivalFromSea(vessel.ship, record) : undefined;
  if (!previous || head.value?.id !== record?.id || current().readOnly) return false;
  const before = current().condition;
  const condition = withChangesAtSea(vessel.ship, previous, before);
  if (condition === before) return false;
  session.value = { ...current(), condition };
  // Undo would bring back a stow without it.
  clearHistory();
  tellTakenOver(before, condition);
  await save();
  return true;
}

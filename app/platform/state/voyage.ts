import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { EditRefused } from "../../../lashing-core/edit/edit-refused.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import { type PlanRelation, relationOf } from "../../../lashing-core/voyage/next-departure.ts";
import { digestOf } from "../../../ship-data/files/digest.ts";
import { inputsFingerprint } from "../../documents/fingerprint.ts";
import { softwareFor } from "../../product.ts";
import { type Head, listConditions, loadCondition, loadHead, storeCondition } from "../storage/conditions.ts";
import { checked, validity } from "./checking.ts";
import { log } from "./logging.ts";
import { openStored } from "./opening.ts";
import { hasUnsaved, head, save } from "./saving.ts";
import { current } from "./session.ts";
import { announceChange, storeChanges } from "./tabs.ts";

// The open condition as one of a ship's departures.

const previousId = computed(() => head.value?.previous);
const loaded = signal<{ head: Head; condition: Condition } | undefined>(undefined);

const storedPrevious = computed(() =>
  loaded.value?.head.id === previousId.value ? loaded.value?.condition : undefined,
);
const storedStow = computed(
  () => storedPrevious.value && digestOf([storedPrevious.value.containers, storedPrevious.value.lashings]),
);

/** The open departure has sailed, and the one before it has been changed since. */
export const previousHasChanged = computed(() => {
  const recorded = head.value?.sailed?.previousStow;
  return recorded !== undefined && storedStow.value !== undefined && storedStow.value !== recorded;
});

/** The departure before the open one, as it is stored. */
export const previousDeparture = computed(() => (previousHasChanged.value ? undefined : storedPrevious.value));

async function loadPrevious(id: string): Promise<void> {
  const version = (await loadHead(id))?.version;
  if (loaded.value?.head.id === id && loaded.value.head.version === version) return;
  const stored = await loadCondition(id);
  if (previousId.value === id) loaded.value = stored;
}

export function followPreviousDeparture(): void {
  effect(() => {
    const id = previousId.value;
    void storeChanges.value;
    if (id === undefined) return;
    // One that is erased or damaged only leaves this departure without a work list.
    untracked(() => loadPrevious(id)).catch(() => {
      if (loaded.value?.head.id === id) loaded.value = undefined;
    });
  });
}

export interface DepartureInHand {
  record: Head | undefined;
  condition: Condition;
  relation: PlanRelation;
}

/** The departure that a plan revises or follows: the open one, or one that has followed it since. */
export async function departureFor(plan: Condition): Promise<DepartureInHand> {
  const { condition, vessel } = current();
  const open: DepartureInHand = { record: head.value, condition, relation: relationOf(condition, plan) };
  if (!open.record) return { ...open, relation: "unrelated" };
  if (open.relation === "revision" || !plan.port) return open;
  const { heads } = await listConditions().catch(() => ({ heads: [] }));
  const later: Head[] = [];
  for (let last: Head | undefined = open.record; last; ) {
    const id: string = last.id;
    last = heads.find(
      (each) => each.previous === id && each.packId === vessel.id && !each.deleted && !later.includes(each),
    );
    if (last) later.push(last);
  }
  const record = later.findLast(({ port }) => port === plan.port) ?? later.at(-1);
  const stored = record && (await loadCondition(record.id).catch(() => undefined));
  const relation = stored && relationOf(stored.condition, plan);
  return stored && (relation === "revision" || relation === "next")
    ? { record: stored.head, condition: stored.condition, relation }
    : open;
}

export const canSail = computed(
  () =>
    head.value !== undefined &&
    !current().readOnly &&
    validity.value === "current" &&
    Boolean(checked.value?.overview.sea),
);

/** Locks the open condition, with the gear register and the result that it has now. */
export async function markSailed(): Promise<void> {
  await save();
  const [record, result, { vessel, condition }] = [head.value, checked.value, current()];
  if (!record || !result || !canSail.value || hasUnsaved())
    throw new EditRefused("only a condition that is saved and has a result can be marked as sailed");
  const { line, verdict } = result.overview;
  const inputs = inputsFingerprint(vessel.digest, condition);
  const sailed = {
    at: new Date().toISOString(),
    verdict,
    line,
    inputs,
    software: softwareFor(vessel.ship),
    previousStow: storedStow.value,
  };
  const stored = await storeCondition({ ...record, sailed }, condition);
  batch(() => {
    head.value = stored;
    announceChange();
  });
  await openStored(stored.id);
  await log("sailed", `${vessel.ship.identity.name}, "${condition.title}": ${line}. Inputs ${inputs}`);
}

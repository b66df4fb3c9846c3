import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { lineWithRequests } from "../../../lashing-core/condition/summary.ts";
import { EditRefused } from "../../../lashing-core/edit/edit-refused.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import { type PlanRelation, relationOf } from "../../../lashing-core/voyage/next-departure.ts";
import { digestOf } from "../../../ship-data/files/digest.ts";
import { inputsFingerprint } from "../../documents/fingerprint.ts";
import { timeStamp } from "../../documents/pdf/time-stamp.ts";
import { softwareFor } from "../../product.ts";
import { futureNote } from "../storage/clock.ts";
import {
  type Head,
  listConditions,
  loadArrival,
  loadCondition,
  loadHead,
  parseBody,
  storeCondition,
} from "../storage/conditions.ts";
import { followersOf, seaAfter } from "../storage/followers.ts";
import { checked, validity } from "./checking.ts";
import { followSea, loadEarlier, upToSea } from "./from-sea.ts";
import { openStored } from "./opening.ts";
import { saveEverything } from "./save-status.ts";
import { hasUnsaved, head, saveState } from "./saving.ts";
import { current, session } from "./session.ts";
import { announceChange, storeChanges } from "./tabs.ts";

// The open condition as one of a ship's departures.

/** No cargo is worked at sea, so there is nothing to compare. */
const previousId = computed(() => (session.value?.condition.atSea ? undefined : head.value?.previous));
/** A sailed departure may keep its own copy of the one before it. */
const sailedId = computed(() => (head.value?.sailed ? head.value.id : undefined));
const wanted = computed(() => `${previousId.value} ${sailedId.value}`);
/** `version` is undefined for such a copy, which never changes. */
const loaded = signal<{ of: string; version?: number; condition: Condition } | undefined>(undefined);

const storedPrevious = computed(() => (loaded.value?.of === wanted.value ? loaded.value.condition : undefined));
const storedStow = computed(
  () => storedPrevious.value && digestOf([storedPrevious.value.containers, storedPrevious.value.lashings]),
);

/** The open departure has sailed, and the one before it was changed under a version that kept no copy. */
export const previousHasChanged = computed(() => {
  const recorded = head.value?.sailed?.previousStow;
  return recorded !== undefined && storedStow.value !== undefined && storedStow.value !== recorded;
});

/** The departure before the open one, as it is stored. */
export const previousDeparture = computed(() => (previousHasChanged.value ? undefined : storedPrevious.value));

async function loadPrevious(of: string, id: string, sailed: string | undefined): Promise<void> {
  const known = loaded.value?.of === of ? loaded.value : undefined;
  if (known && (sailed || known.version === (await loadHead(id))?.version)) return;
  const arrival = sailed && (await loadArrival(sailed));
  const stored = arrival ? { head: undefined, condition: parseBody(arrival) } : await loadEarlier(id);
  if (wanted.value === of) loaded.value = { of, version: stored.head?.version, condition: stored.condition };
}

export function followPreviousDeparture(): void {
  effect(() => {
    const [of, id, sailed] = [wanted.value, previousId.value, sailedId.value];
    void storeChanges.value;
    if (id === undefined) return;
    // One that is erased or damaged only leaves this departure without a work list.
    untracked(() => loadPrevious(of, id, sailed)).catch(() => {
      if (loaded.value?.of === of) loaded.value = undefined;
    });
  });
}

export interface DepartureInHand {
  record: Head | undefined;
  condition: Condition;
  relation: PlanRelation;
  /** The ship is on her passage from it, so an update is for the ship at sea. */
  isUnderWay: boolean;
}

type Relating = (condition: Condition) => PlanRelation;

/** The ship at sea stands in for the departure that she sailed from. */
async function inHand(given: Head, relating: Relating): Promise<DepartureInHand> {
  const sea = await seaAfter(given);
  const record = sea ?? given;
  const { vessel, condition: open } = current();
  const condition =
    record.id === head.value?.id
      ? open
      : await upToSea(vessel.ship, record, (await loadCondition(record.id)).condition);
  const isUnderWay =
    Boolean(record.sailed ?? record.atSea) && !(await followersOf(record)).some(({ sailed }) => sailed);
  return { record, condition, relation: relating(condition), isUnderWay };
}

async function openInHand(relating: Relating): Promise<DepartureInHand> {
  const [record, { condition }] = [head.value, current()];
  const open = { record, condition, relation: relating(condition), isUnderWay: false };
  return record ? inHand(record, relating).catch(() => open) : open;
}

/** Verified weights name no port, so they are for the open departure. */
export function departureForWeights(): Promise<DepartureInHand> {
  return openInHand(() => "revision");
}

/** The passage on which the ship is, if the open departure is the next one. */
export async function passageBefore(): Promise<DepartureInHand | undefined> {
  const { previous, sailed, atSea } = head.value ?? {};
  const before = previous && !sailed && !atSea ? await loadHead(previous) : undefined;
  const passage = before && (await inHand(before, () => "revision").catch(() => undefined));
  return passage?.isUnderWay ? passage : undefined;
}

/** The departure that a plan revises or follows: the open one, one that has followed it since, or the passage before it. */
export async function departureFor(plan: Condition): Promise<DepartureInHand> {
  const relating: Relating = (condition) => relationOf(condition, plan);
  const open = await openInHand(relating);
  if (!open.record) return { ...open, relation: "unrelated" };
  if (open.relation === "revision" || !plan.port) return open;
  const { heads } = await listConditions().catch(() => ({ heads: [] }));
  const ofShip = heads.filter(({ packId, deleted }) => packId === current().vessel.id && !deleted);
  const later: Head[] = [];
  for (let last: Head | undefined = open.record; last; ) {
    const id: string = last.id;
    last = ofShip.find((each) => each.previous === id && !later.includes(each));
    if (last) later.push(last);
  }
  // The final plan of the last port may come after the first plan of the next.
  const before = ofShip.find(({ id, port }) => id === open.record?.previous && port === plan.port);
  const passage = before && !open.record.atSea ? await inHand(before, relating).catch(() => undefined) : undefined;
  if (passage?.isUnderWay && passage.relation === "revision") return passage;
  const record = later.findLast(({ port }) => port === plan.port) ?? later.at(-1);
  const stored = record && (await inHand(record, relating).catch(() => undefined));
  return stored?.relation === "revision" || stored?.relation === "next" ? stored : open;
}

export const canSail = computed(
  () =>
    head.value !== undefined &&
    !current().readOnly &&
    validity.value === "current" &&
    Boolean(checked.value?.overview.sea),
);

/** For the screen, the reports and the log. */
export function sailedLine({ at, officer, reason }: NonNullable<Head["sailed"]>): string {
  const marked = `Marked as sailed ${timeStamp(new Date(at))}${futureNote(at)}${officer ? ` by ${officer}` : ""}`;
  return reason ? `${marked}. Reason for sailing without a pass: ${reason}` : marked;
}

/** Locks the open condition, with the gear register and the result that it has now, and that without its open requests. */
export async function markSailed(officer: string, reason: string | undefined): Promise<void> {
  if (await followSea()) throw new EditRefused("The ship at sea has changed. Cancel, and look at the result again.");
  await saveEverything();
  const [record, result, { vessel, condition }, saving] = [head.value, checked.value, current(), saveState.value];
  if (saving.kind === "failed") throw new EditRefused(`The condition must be saved first, but ${saving.reason}.`);
  if (!record || !result || !canSail.value || hasUnsaved())
    throw new EditRefused("Only a condition that is saved and has a result can be marked as sailed.");
  const { line, verdict, requests } = result.overview;
  if (verdict !== "within-limits" && !reason)
    throw new EditRefused(`The result is now ${line}. Cancel, and start again to give a reason.`);
  const inputs = inputsFingerprint(vessel.digest, condition);
  const sailed = {
    at: new Date().toISOString(),
    verdict,
    line,
    inputs,
    software: softwareFor(vessel.ship),
    officer,
    reason,
    previousStow: storedStow.value,
    requests,
  };
  const text = `${vessel.ship.identity.name}, "${condition.title}": ${lineWithRequests(line, requests)}. Inputs ${inputs}. ${sailedLine(sailed)}`;
  const stored = await storeCondition({ ...record, sailed }, condition, { kind: "sailed", text });
  batch(() => {
    head.value = stored;
    announceChange();
  });
  await openStored(stored.id);
}

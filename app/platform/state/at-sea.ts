import { computed } from "@preact/signals";
import type { z } from "zod";
import { twoDigits } from "../../../lashing-core/case/position.ts";
import { EditRefused } from "../../../lashing-core/edit/edit-refused.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import type { DeckRound } from "../../../lashing-core/model/sea-records.ts";
import { putToSea, withRound } from "../../../lashing-core/voyage/at-sea.ts";
import { titleWith } from "../../../ship-data/condition/oversize.ts";
import { deckRoundSchema } from "../../../ship-data/condition/sea-records-schema.ts";
import { text } from "../../../ship-data/files/bounded.ts";
import { timeStamp } from "../../documents/pdf/time-stamp.ts";
import { storeCondition } from "../storage/conditions.ts";
import { followersOf } from "../storage/followers.ts";
import { recordForGood } from "./history.ts";
import { log } from "./logging.ts";
import { openNew, openStored } from "./opening.ts";
import { keptAtSea, notePrinted } from "./papers.ts";
import { roundUnderWay } from "./preferences.ts";
import { head, save } from "./saving.ts";
import { condition, current, readOnly } from "./session.ts";
import { announceChange } from "./tabs.ts";

/** Set while the open condition is the ship at sea, and can be changed. */
export const atSea = computed(() => (readOnly.value ? undefined : condition.value.atSea));

/** From the open, sailed departure. There is one such record for each, and it stands between it and the next port. */
export async function openAtSea(): Promise<void> {
  const [sailed, { vessel, condition: departure }] = [head.value, current()];
  if (!sailed?.sailed) throw new EditRefused("only a departure that has sailed can be followed to sea");
  const followers = await followersOf(sailed);
  const known = followers.find((each) => each.atSea);
  if (known) return openStored(known.id);
  const later = followers.find((each) => each.sailed);
  if (later) throw new EditRefused(`the ship has sailed again since. Open "${later.title}"`);
  await openNew(vessel, putToSea(departure, titleWith(departure.title, "(at sea)")), sailed.id);
  await notePrinted(keptAtSea(sailed.printed));
  await save();
  const record = head.value;
  if (!record?.version) return;
  // The next port's plan may have come first.
  for (const follower of followers) await storeCondition({ ...follower, previous: record.id });
  announceChange();
}

const walkSchema = deckRoundSchema.pick({ from: true, bays: true, damage: true }).extend({ conditionId: text });

type Walk = z.output<typeof walkSchema>;

/** The round of the deck that is under way in the open condition. */
export const round = computed((): Walk | undefined => {
  if (!atSea.value || roundUnderWay.value === "") return undefined;
  try {
    const walk = walkSchema.parse(JSON.parse(roundUnderWay.value));
    return walk.conditionId === head.value?.id ? walk : undefined;
  } catch {
    return undefined;
  }
});

function keepWalk(walk: Walk): void {
  roundUnderWay.value = JSON.stringify(walk);
}

export function startRound(): void {
  if (!round.value && head.value)
    keepWalk({ conditionId: head.value.id, from: new Date().toISOString(), bays: [], damage: 0 });
}

export function noteInRound(bay: number, damage: number = 0): void {
  const walk = round.value;
  if (walk) keepWalk({ ...walk, bays: [...new Set([...walk.bays, bay])], damage: walk.damage + damage });
}

export function dropRound(): void {
  roundUnderWay.value = "";
}

export function roundLine({ from, to, bays, officer, damage }: DeckRound): string {
  const found = damage > 0 ? `Damage entered at ${countOf(damage, "place")}` : "No new damage";
  return `${timeStamp(new Date(from))} to ${timeStamp(new Date(to))} by ${officer}: bays ${bays.map(twoDigits).join(", ")}. ${found}`;
}

export async function logRound(officer: string, bays: readonly number[]): Promise<void> {
  if (!round.value) return;
  const { from, damage } = round.value;
  const done = { from, to: new Date().toISOString(), officer, bays: bays.toSorted((a, b) => a - b), damage };
  recordForGood((before) => withRound(before, done));
  dropRound();
  await log("gear", `${current().vessel.ship.identity.name}: deck round ${roundLine(done)}`);
}

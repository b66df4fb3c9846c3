import { z } from "zod";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import { EMPTY_REGISTER } from "../../../lashing-core/model/register.ts";
import { slotLashingSchema } from "../../../ship-data/condition/condition-schema.ts";
import { registerSchema } from "../../../ship-data/condition/register-schema.ts";
import { isoDateTime, list, text } from "../../../ship-data/files/bounded.ts";
import { MAX_SLOT_LASHINGS } from "../../../ship-data/files/limits.ts";
import { database, type Writing } from "./database.ts";

// The damage in a condition is noted beside it as it is saved, so that the gear register finds it without reading any stow.

export const marksSchema = z.object({
  title: text,
  savedAt: isoDateTime,
  lashings: list(slotLashingSchema, MAX_SLOT_LASHINGS),
  register: registerSchema,
});

export type Marks = Pick<Condition, "title" | "lashings" | "register"> & { savedAt: string };

function marksIn({ title, lashings, register = EMPTY_REGISTER }: Condition, savedAt: string): Marks {
  return { title, savedAt, lashings: lashings.filter(({ defects }) => defects), register };
}

/** Of a stored body, whose containers are spared their validation. Undefined if it is damaged. */
export function marksInText(body: string, savedAt: string): Marks | undefined {
  try {
    return marksSchema.parse(marksIn(JSON.parse(body), savedAt));
  } catch {
    return undefined;
  }
}

/** Without the condition, the note only says that it must be read. */
export async function noteMarks(
  writing: Writing,
  { id, packId, deleted, savedAt }: { id: string; packId: string; deleted: boolean; savedAt: string },
  condition: Condition | undefined,
): Promise<void> {
  const marks = condition && marksIn(condition, savedAt);
  if (deleted) await writing.objectStore("marks").delete([packId, id]);
  else if (!marks || marks.lashings.length > 0 || marks.register?.damage.length)
    await writing.objectStore("marks").put(marks ?? null, [packId, id]);
}

export interface Note {
  key: [packId: string, id: string];
  /** Undefined if the condition itself must be read. */
  marks?: Marks;
}

export async function notesOf(packId: string): Promise<Note[]> {
  const { store } = (await database()).transaction("marks");
  const range = IDBKeyRange.bound([packId], [packId, []]);
  const [keys, values] = await Promise.all([store.getAllKeys(range), store.getAll(range).catch(() => [])]);
  return keys.map((key, index) => ({ key, marks: marksSchema.safeParse(values[index]).data }));
}

/** A note that has been written anew since it was read stays. */
export async function dropNotes(writing: Writing, notes: readonly Note[]): Promise<void> {
  const store = writing.objectStore("marks");
  for (const { key, marks } of notes)
    if (!marks || marksSchema.safeParse(await store.get(key)).data?.savedAt === marks.savedAt) await store.delete(key);
}

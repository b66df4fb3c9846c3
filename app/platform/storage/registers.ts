import { z } from "zod";
import { EMPTY_REGISTER } from "../../../lashing-core/model/register.ts";
import { registerSchema } from "../../../ship-data/condition/register-schema.ts";
import { validate } from "../../../ship-data/files/json.ts";
import { atomically, DURABLE, database, newId } from "./database.ts";

export const registerRecordSchema = z.object({
  format: z.literal("stackfast-register/1"),
  register: registerSchema,
  /** The version of each stored condition whose marks have been brought in. */
  searched: z.record(z.string(), z.number()).default({}),
});

export type RegisterRecord = z.output<typeof registerRecordSchema>;

export const REGISTER_PREFIX: string = "register-";

/** One for all revisions of a ship. A draft without an IMO number goes by its name. */
export function registerKey({ name, imo }: { name: string; imo: string }): string {
  return `${REGISTER_PREFIX}${Number(imo) === 0 ? `named ${name}` : imo}`;
}

/**
 * Reads and writes in one transaction, so that two tabs lose nothing of each other's. A record that cannot be read is set
 * aside, and `change` is told.
 */
export async function updateRegister(
  key: string,
  change: (record: RegisterRecord, wasDamaged: boolean) => RegisterRecord,
): Promise<RegisterRecord> {
  const transaction = (await database()).transaction("settings", "readwrite", DURABLE);
  return atomically(transaction, async () => {
    const stored = await transaction.store.get(key);
    const read = registerRecordSchema.safeParse(stored).data;
    const wasDamaged = stored !== undefined && !read;
    const before: RegisterRecord = read ?? { format: "stackfast-register/1", register: EMPTY_REGISTER, searched: {} };
    const after = change(before, wasDamaged);
    if (wasDamaged) await transaction.store.put(stored, `${key}-damaged-${newId()}`);
    if (wasDamaged || after !== before)
      await transaction.store.put(validate("gear register", registerRecordSchema, after), key);
    return after;
  });
}

/** As they are stored, by key. */
export async function allRegisters(): Promise<Record<string, unknown>> {
  const db = await database();
  const keys = (await db.getAllKeys("settings")).filter((key) => key.startsWith(REGISTER_PREFIX));
  return Object.fromEntries(
    await Promise.all(keys.map(async (key) => [key, await db.get("settings", key).catch(() => undefined)])),
  );
}

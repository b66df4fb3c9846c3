import { z } from "zod";
import { EMPTY_REGISTER } from "../../../lashing-core/model/register.ts";
import { registerSchema } from "../../../ship-data/condition/register-schema.ts";
import { record, text } from "../../../ship-data/files/bounded.ts";
import { validate } from "../../../ship-data/files/json.ts";
import { MAX_CONDITIONS } from "./conditions.ts";
import { atomically, DURABLE, database, newId } from "./database.ts";
import { shipKey } from "./packs.ts";

export const registerRecordSchema = z.object({
  format: z.literal("stackfast-register/1"),
  register: registerSchema,
  /** The version of each stored condition whose marks have been brought in. */
  searched: record(text, z.number(), MAX_CONDITIONS).default({}),
});

export type RegisterRecord = z.output<typeof registerRecordSchema>;

export const REGISTER_PREFIX: string = "register-";

export function registerKey(ship: { name: string; imo: string }): string {
  return `${REGISTER_PREFIX}${shipKey(ship)}`;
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

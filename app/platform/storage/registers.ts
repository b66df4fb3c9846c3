import { z } from "zod";
import { EMPTY_REGISTER, type Register } from "../../../lashing-core/model/register.ts";
import { registerSchema } from "../../../ship-data/condition/register-schema.ts";
import { list, record, text } from "../../../ship-data/files/bounded.ts";
import { validate } from "../../../ship-data/files/json.ts";
import { MAX_CONDITIONS } from "./conditions.ts";
import { newId } from "./database.ts";
import type { LogEvent } from "./log.ts";
import { shipKey } from "./packs.ts";
import type { Change } from "./unsaved.ts";

export const registerRecordSchema = z.object({
  format: z.literal("stackfast-register/1"),
  register: registerSchema,
  /** The version of each stored condition whose marks Stackfast 0.2 has brought in. */
  searched: record(text, z.number(), MAX_CONDITIONS).default({}),
  /** The ship data files whose conditions of earlier versions have all been searched. */
  searchedPacks: list(text, MAX_CONDITIONS).optional(),
  /** It stands in for one that could not be read, and is yet to be made anew from the conditions. */
  lost: z.boolean().optional(),
});

export type RegisterRecord = z.output<typeof registerRecordSchema>;

export const REGISTER_PREFIX: string = "register-";

/** In the key of a record that could not be read. */
export const SET_ASIDE: string = "-damaged-";

export function registerKey(ship: { name: string; imo: string }): string {
  return `${REGISTER_PREFIX}${shipKey(ship)}`;
}

function isDamaged(stored: unknown): boolean {
  return stored !== undefined && !registerRecordSchema.safeParse(stored).success;
}

/** `known` stands in for a record that is missing or cannot be read. */
export function registerRecordOf(stored: unknown, known: Register = EMPTY_REGISTER): RegisterRecord {
  const standIn = { format: "stackfast-register/1", register: known, searched: {} } as const;
  return registerRecordSchema.safeParse(stored).data ?? (stored === undefined ? standIn : { ...standIn, lost: true });
}

/** It applies to what is stored when it is written, so two tabs lose nothing of each other's. A damaged record is set aside. */
export function registerChange(
  key: string,
  change: (record: RegisterRecord) => RegisterRecord,
  events: LogEvent[] = [],
  known?: Register,
): Change {
  return {
    what: "the gear register",
    updates: {
      [key]: (stored) => validate("gear register", registerRecordSchema, change(registerRecordOf(stored, known))),
    },
    events,
    async before(writing) {
      const settings = writing.objectStore("settings");
      const stored = await settings.get(key);
      if (isDamaged(stored)) await settings.put(stored, `${key}${SET_ASIDE}${newId()}`);
    },
  };
}

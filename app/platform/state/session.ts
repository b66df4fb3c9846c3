import { computed, signal } from "@preact/signals";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import type { Register } from "../../../lashing-core/model/register.ts";
import type { LoadedPack } from "../../../ship-data/pack/load-pack.ts";
import type { Verification } from "../../../test-conditions/verification.ts";

/** A ship pack as this device holds it. */
export interface Vessel extends LoadedPack {
  /** A demo's name, or the digest of an installed pack. */
  id: string;
  /** A later revision is in use, so its conditions can be read but not changed. */
  superseded: boolean;
  /** The key of its seal is the one pinned for this ship. */
  trusted: boolean;
  verified: Pick<Verification, "verdict" | "reason">;
}

/** The condition on screen. */
export interface Session {
  vessel: Vessel;
  condition: Condition;
  /** The ship's gear register as it is today. The condition carries its open entries. */
  register: Register;
  /** The condition is a record, such as a test condition or a departure that has sailed, and today's register does not apply to it. */
  frozen?: boolean;
  /** The id of the stored condition that it is a preview of. */
  previewOf?: string;
  /** Why it cannot be edited, if it cannot. */
  readOnly?: string;
}

export const session = signal<Session | undefined>(undefined);

export function current(): Session {
  if (!session.value) throw new Error("no condition is open");
  return session.value;
}

export const vessel = computed(() => current().vessel);
export const ship = computed(() => vessel.value.ship);
export const condition = computed(() => current().condition);
export const register = computed(() => current().register);
export const readOnly = computed(() => current().readOnly);

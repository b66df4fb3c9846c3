import { signal } from "@preact/signals";
import { atomically, type Writing } from "./database.ts";
import { appendWithin, type LogEvent } from "./log.ts";

// Changes to the settings and the log. Each counts from the moment that it is made, and waits here until it is stored.

export interface Change {
  /** For the officer, as "the gear register". */
  what: string;
  /** An earlier change with the same name need no longer be written. */
  replaces?: string;
  /** The new value of each setting, from its stored one. Applied twice, it must give the same. */
  updates: Record<string, (stored: unknown) => unknown>;
  events?: LogEvent[];
  /** Runs first in the same transaction, and may refuse it. */
  before?: (writing: Writing) => Promise<void>;
  onStored?: () => void;
  onFailed?: () => void;
}

export const unsaved = signal<readonly Change[]>([]);
/** Why changes are still unsaved after a try. */
export const writeFailures = signal<readonly { what: string; error: unknown }[]>([]);

export function settingTo(values: Record<string, unknown>): Change["updates"] {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, () => value]));
}

/** Fails if it cannot be stored now. */
export function writeChange({ before, updates, events = [] }: Change): Promise<void> {
  return atomically(async (writing) => {
    await before?.(writing);
    const settings = writing.objectStore("settings");
    for (const [key, update] of Object.entries(updates)) await settings.put(update(await settings.get(key)), key);
    await appendWithin(writing, events);
  });
}

/** One that fails holds back only the later changes of its own settings. A large report must not keep damage unsaved. */
async function writeEach(): Promise<void> {
  const failures: { what: string; error: unknown }[] = [];
  const heldBack = new Set<string>();
  for (const change of unsaved.peek()) {
    const keys = Object.keys(change.updates);
    if (!unsaved.peek().includes(change)) continue;
    try {
      if (!keys.some((key) => heldBack.has(key))) {
        await writeChange(change);
        unsaved.value = unsaved.peek().filter((other) => other !== change);
        change.onStored?.();
        continue;
      }
    } catch (error) {
      failures.push({ what: change.what, error });
      change.onFailed?.();
    }
    for (const key of keys) heldBack.add(key);
  }
  if (failures.length > 0 || writeFailures.peek().length > 0) writeFailures.value = failures;
}

let lastRound: Promise<void> = Promise.resolve();

export function writeUnsaved(): Promise<void> {
  lastRound = lastRound.then(writeEach);
  return lastRound;
}

export function withdraw(name: string): void {
  unsaved.value = unsaved.peek().filter(({ replaces }) => replaces !== name);
}

/** Resolves after the first try, and never fails. Its events have the time at which they happened. */
export function keep(change: Change): Promise<void> {
  const at = new Date().toISOString();
  if (change.replaces) withdraw(change.replaces);
  unsaved.value = [...unsaved.peek(), { ...change, events: change.events?.map((event) => ({ at, ...event })) }];
  return writeUnsaved();
}

import { signal } from "@preact/signals";
import type { Register } from "../../../lashing-core/model/register.ts";
import { registerSchema } from "../../../ship-data/condition/register-schema.ts";

const channel = new BroadcastChannel("stackfast");
const unsavedChannel = new BroadcastChannel("stackfast-unsaved");

/** Rises whenever any tab changes what is stored, so that lists read it again. */
export const storeChanges = signal(0);

export function announceChange(): void {
  storeChanges.value++;
  channel.postMessage("changed");
}

export function onChangeElsewhere(listener: () => void): void {
  channel.addEventListener("message", () => {
    storeChanges.value++;
    listener();
  });
  // A tab that the browser had put to sleep has missed the messages.
  addEventListener("focus", listener);
}

export function announceUnsavedRegister(key: string, register: Register): void {
  unsavedChannel.postMessage({ key, register });
}

export function onUnsavedRegister(listener: (key: string, register: Register) => void): void {
  unsavedChannel.addEventListener("message", ({ data }) => {
    const register = registerSchema.safeParse(data?.register).data;
    if (register) listener(String(data.key), register);
  });
}

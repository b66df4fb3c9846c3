import { signal } from "@preact/signals";

const channel = new BroadcastChannel("stackfast");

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

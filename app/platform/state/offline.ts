import { signal } from "@preact/signals";
import { Workbox } from "workbox-window";

export const offlineState = signal<"preparing" | "ready" | "unavailable">("preparing");
/** Set while a new version waits for consent. Calling it starts that version. */
export const startUpdate = signal<(() => void) | undefined>(undefined);
/** Whether the browser has promised not to clear the data; undefined until it answers. */
export const persistent = signal<boolean | undefined>(undefined);

export async function askForPersistence(): Promise<void> {
  persistent.value = (await navigator.storage?.persist?.().catch(() => false)) ?? false;
}

export async function prepareOffline(): Promise<void> {
  if (location.protocol === "file:") {
    offlineState.value = "ready";
    return;
  }
  try {
    const workbox = new Workbox("./sw.js");
    let consented = false;
    workbox.addEventListener("waiting", () => {
      startUpdate.value = () => {
        consented = true;
        workbox.messageSkipWaiting();
      };
    });
    let controlled = navigator.serviceWorker.controller !== null;
    navigator.serviceWorker.addEventListener("controllerchange", () => {
      if (consented) location.reload();
      // Another tab gave the consent. This one still waits for its own.
      else if (controlled) startUpdate.value = () => location.reload();
      controlled = true;
    });
    workbox.addEventListener("redundant", () => {
      if (offlineState.value !== "ready") offlineState.value = "unavailable";
    });
    await workbox.register();
    // On board the server is mostly out of reach, which is no fault.
    addEventListener("focus", () => void workbox.update().catch(() => {}));
    await navigator.serviceWorker.ready;
    offlineState.value = "ready";
  } catch {
    offlineState.value = navigator.serviceWorker?.controller ? "ready" : "unavailable";
  }
}

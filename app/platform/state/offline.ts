import { signal } from "@preact/signals";
import { Workbox } from "workbox-window";

export const offlineState = signal<"preparing" | "ready" | "unavailable">("preparing");
/** Set while this tab runs an older version than the device has. `elsewhere`: another tab has started the new one. */
export const newVersion = signal<{ start: () => void; elsewhere: boolean } | undefined>(undefined);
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
      const start = (): void => {
        consented = true;
        workbox.messageSkipWaiting();
      };
      newVersion.value = { start, elsewhere: false };
    });
    let controlled = navigator.serviceWorker.controller !== null;
    navigator.serviceWorker.addEventListener("controllerchange", () => {
      if (consented) location.reload();
      // Another tab gave the consent. This one still waits for its own.
      else if (controlled) newVersion.value = { start: () => location.reload(), elsewhere: true };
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

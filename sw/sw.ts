import { clientsClaim } from "workbox-core";
import { PrecacheController, PrecacheRoute } from "workbox-precaching";
import { registerRoute } from "workbox-routing";

declare const self: ServiceWorkerGlobalScope;

/** The parts of earlier versions, for tabs that still run one. */
const EARLIER = `stackfast-earlier-${self.registration.scope}`;
/** Their names have their hash, so no two versions clash. */
const PARTS = new URL("assets/", self.registration.scope).href;

const precache = new PrecacheController();
precache.addToCacheList(self.__WB_MANIFEST);

/** With one tab at most, that is the one that asked for the update, and it loads anew. */
async function keepPartsForOpenTabs(): Promise<void> {
  const tabs = await self.clients.matchAll({ type: "window", includeUncontrolled: true });
  if (tabs.length <= 1) {
    await caches.delete(EARLIER);
    return;
  }
  const [cached, earlier] = await Promise.all([caches.open(precache.strategy.cacheName), caches.open(EARLIER)]);
  for (const request of await cached.keys()) {
    const outdated = request.url.startsWith(PARTS) && !precache.getCacheKeyForURL(request.url);
    const response = outdated && (await cached.match(request));
    if (response) await earlier.put(request, response);
  }
}

self.addEventListener("install", (event) => void precache.install(event));
// On a full disk the new version must start all the same.
self.addEventListener("activate", (event) =>
  event.waitUntil(
    keepPartsForOpenTabs()
      .catch(() => {})
      .then(() => precache.activate(event)),
  ),
);
clientsClaim();

registerRoute(new PrecacheRoute(precache, { ignoreURLParametersMatching: [/.*/] }));
registerRoute(
  ({ url }) => url.href.startsWith(PARTS),
  async ({ request }) => (await caches.match(request, { ignoreVary: true })) ?? fetch(request),
);

// A new version starts on the user's word, or by the browser's own rule once every tab has been closed.
self.addEventListener("message", (event) => {
  if (event.data?.type === "SKIP_WAITING") void self.skipWaiting();
});

import { computed, signal, useSignalEffect } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { useErrorBoundary, useLayoutEffect } from "preact/hooks";
import { failure } from "../../../lashing-core/messages/finding.ts";
import { checked, validity } from "../../platform/state/checking.ts";
import { draft } from "../../platform/state/draft.ts";
import { messageOf } from "../../platform/state/notices.ts";
import { leavePage } from "../../platform/state/opening.ts";
import { screen } from "../../platform/state/view.ts";
import { Button, into } from "../ui/controls.tsx";
import { Dialogs } from "../ui/dialogs.tsx";
import { useLoaded } from "../ui/use-loaded.ts";
import { Banners, Toasts } from "./Banners.tsx";
import { DraftHeader, Header } from "./Header.tsx";
import { SCREENS, type ScreenEntry, settleFocus } from "./screens.ts";
import { Toolbar } from "./Toolbar.tsx";

function NotLoaded(): JSX.Element {
  return (
    <p class="banner urgent" role="alert">
      This screen could not be loaded. Stackfast may have been updated meanwhile.{" "}
      <Button onClick={() => leavePage().then(() => location.reload())}>Load Stackfast again</Button>
    </p>
  );
}

/** A screen that fails takes neither the verdict nor the other screens with it. */
function OpenScreen({ entry }: { entry: ScreenEntry }): JSX.Element | null {
  const [error, retry] = useErrorBoundary();
  const loading = entry.load();
  const loaded = useLoaded(async () => Promise.resolve(loading).catch(() => NotLoaded), entry);
  const Content: ComponentType | undefined = loading instanceof Promise ? loaded : loading;
  useLayoutEffect(() => settleFocus(entry), [Content]);
  if (error) {
    return (
      <p class="banner urgent" role="alert">
        {failure("action-failed", messageOf(error)).text} <Button onClick={retry}>Try again</Button>
      </p>
    );
  }
  return Content ? <Content /> : null;
}

// Styles go by class, since a change of attribute would have the browser restyle the whole page at each edit.
const slow = signal(false);
const appClass = computed(() => `app ${validity.value}${slow.value ? " slow" : ""}`);

/** The result says CHECKING at once. The other figures fade only if that lasts, since fading redraws the whole page twice. */
const FADE_AFTER_MS = 120;

function fadeWhileSlow(): (() => void) | undefined {
  slow.value = false;
  if (validity.value !== "in-flight" || !checked.peek()) return undefined;
  const timer = setTimeout(into(slow), FADE_AFTER_MS, true);
  return () => clearTimeout(timer);
}

export function App(): JSX.Element {
  const entry = SCREENS.find(({ id }) => id === screen.value) ?? SCREENS[0];
  useSignalEffect(fadeWhileSlow);
  return (
    <div class={appClass} data-validity={validity}>
      {screen.value === "editor" && draft.value ? <DraftHeader /> : <Header />}
      <Toolbar />
      <Banners />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a page without controls must still scroll by keyboard */}
      <main tabIndex={0}>
        <OpenScreen key={entry.id} entry={entry} />
      </main>
      <Toasts />
      <Dialogs />
    </div>
  );
}

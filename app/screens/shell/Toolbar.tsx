import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isDemoName } from "../../../ship-data/demo/demo-names.ts";
import { draft } from "../../platform/state/draft.ts";
import { future, past, redo, undo } from "../../platform/state/history.ts";
import { offlineState } from "../../platform/state/offline.ts";
import { theme, toggleTheme } from "../../platform/state/preferences.ts";
import { saveStatus } from "../../platform/state/save-status.ts";
import { head } from "../../platform/state/saving.ts";
import { vessel } from "../../platform/state/session.ts";
import { storeChanges } from "../../platform/state/tabs.ts";
import { screen } from "../../platform/state/view.ts";
import { countPacks } from "../../platform/storage/packs.ts";
import { chooseAndOpenFile } from "../actions/files/open-file.tsx";
import { Button } from "../ui/controls.tsx";
import { useLoaded } from "../ui/use-loaded.ts";
import { openScreen, SCREENS, type ScreenEntry } from "./screens.ts";

const SAVE_WORDS = { saved: "Saved", saving: "Saving…", failed: "NOT SAVED" };
const OFFLINE_WORDS = {
  preparing: "Preparing for offline use…",
  ready: "Ready offline",
  unavailable: "Not available offline",
};

const hasDraft = computed(() => Boolean(draft.value));

/** Once a real ship is installed, the editor has a tab only while it is in use. */
function useTabs(): ScreenEntry[] {
  const installed = useLoaded(() => countPacks().catch(() => 0), storeChanges.value);
  const hasShip = !isDemoName(vessel.value.id) || Boolean(installed);
  return SCREENS.filter(({ id }) => id !== "editor" || !hasShip || screen.value === id || hasDraft.value);
}

export function Toolbar(): JSX.Element {
  const { kind } = saveStatus.value;
  const [more, setMore] = useState(false);
  const tabs = useTabs();
  // The ship editor hides the condition, and has an undo of its own.
  const inEditor = screen.value === "editor";
  return (
    <nav class={`toolbar ${more ? "" : "brief"}`} aria-label="Screens and actions">
      {tabs.map(({ id, name, key, behindMore }) => (
        <button
          key={id}
          type="button"
          class={`tab ${behindMore ? `more-on-${behindMore}` : ""}`}
          aria-current={screen.value === id ? "page" : undefined}
          aria-keyshortcuts={key}
          onClick={() => {
            setMore(false);
            openScreen(id);
          }}
        >
          {name} <kbd>{key}</kbd>
        </button>
      ))}
      <span class="spacer" />
      <span class={`status ${kind} ${kind === "failed" ? "" : "more-on-phone"}`} data-save={kind}>
        {head.value || kind === "failed" ? SAVE_WORDS[kind] : "Not stored"}
      </span>
      <span class="status offline">{OFFLINE_WORDS[offlineState.value]}</span>
      <span class="more-on-phone">
        <Button title="A plan, a condition, a ship data file or a backup (Ctrl+O)" onClick={chooseAndOpenFile}>
          Open…
        </Button>
      </span>
      <Button
        disabled={inEditor || past.value.length === 0}
        title={`Undo ${past.value.at(-1)?.label ?? ""} (Ctrl+Z)`}
        onClick={undo}
      >
        Undo
      </Button>
      <span class="more-on-phone">
        <Button
          disabled={inEditor || future.value.length === 0}
          title={`Redo ${future.value.at(-1)?.label ?? ""} (Ctrl+Y)`}
          onClick={redo}
        >
          Redo
        </Button>
      </span>
      <span class="more-on-tablet">
        <Button title="F9" onClick={toggleTheme}>
          {theme.value === "day" ? "Night" : "Day"}
        </Button>
      </span>
      <button type="button" class="more" aria-expanded={more} onClick={() => setMore(!more)}>
        {more ? "Less" : "More"}
      </button>
    </nav>
  );
}

import type { JSX } from "preact";
import { future, past, redo, undo } from "../../platform/state/history.ts";
import { offlineState } from "../../platform/state/offline.ts";
import { theme, toggleTheme } from "../../platform/state/preferences.ts";
import { saveStatus } from "../../platform/state/save-status.ts";
import { head } from "../../platform/state/saving.ts";
import { screen } from "../../platform/state/view.ts";
import { chooseAndOpenFile } from "../actions/files/open-file.tsx";
import { Button } from "../ui/controls.tsx";
import { openScreen, SCREENS } from "./screens.ts";

const SAVE_WORDS = { saved: "Saved", saving: "Saving…", failed: "NOT SAVED" };
const OFFLINE_WORDS = {
  preparing: "Preparing for offline use…",
  ready: "Ready offline",
  unavailable: "Not available offline",
};

export function Toolbar(): JSX.Element {
  const { kind } = saveStatus.value;
  // The ship editor hides the condition, and has an undo of its own.
  const inEditor = screen.value === "editor";
  return (
    <nav class="toolbar" aria-label="Screens and actions">
      {SCREENS.map(({ id, name, key }) => (
        <button
          key={id}
          type="button"
          class="tab"
          aria-current={screen.value === id ? "page" : undefined}
          aria-keyshortcuts={key}
          onClick={() => openScreen(id)}
        >
          {name} <kbd>{key}</kbd>
        </button>
      ))}
      <span class="spacer" />
      <span class={`status ${kind}`} data-save={kind}>
        {head.value || kind === "failed" ? SAVE_WORDS[kind] : "Not stored"}
      </span>
      <span class="status offline">{OFFLINE_WORDS[offlineState.value]}</span>
      <Button title="A plan, a condition, a ship data file or a backup (Ctrl+O)" onClick={chooseAndOpenFile}>
        Open…
      </Button>
      <Button
        disabled={inEditor || past.value.length === 0}
        title={`Undo ${past.value.at(-1)?.label ?? ""} (Ctrl+Z)`}
        onClick={undo}
      >
        Undo
      </Button>
      <Button
        disabled={inEditor || future.value.length === 0}
        title={`Redo ${future.value.at(-1)?.label ?? ""} (Ctrl+Y)`}
        onClick={redo}
      >
        Redo
      </Button>
      <Button title="F9" onClick={toggleTheme}>
        {theme.value === "day" ? "Night" : "Day"}
      </Button>
    </nav>
  );
}

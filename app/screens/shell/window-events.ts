import { redo, undo } from "../../platform/state/history.ts";
import { attempt } from "../../platform/state/notices.ts";
import { toggleTheme } from "../../platform/state/preferences.ts";
import { hasUnsaved } from "../../platform/state/saving.ts";
import { type Screen, screen } from "../../platform/state/view.ts";
import { unsaved } from "../../platform/storage/unsaved.ts";
import { saveToFile } from "../actions/conditions.ts";
import { chooseAndOpenFile, openFile, openPasted } from "../actions/files/open-file.tsx";
import { keyName } from "../stow/bay-keys.ts";
import { anyDialogOpen } from "../ui/dialogs.tsx";
import { openScreen, SCREENS, settleFocus } from "./screens.ts";

function focusInStow(selector: string): void {
  screen.value = "stow";
  requestAnimationFrame(() => document.querySelector<HTMLElement>(selector)?.focus());
}

function enterScreen(id: Screen): void {
  if (id === "stow") {
    focusInStow(".bay-canvas");
    return;
  }
  document.querySelector("main")?.focus({ preventScroll: true });
  const open = SCREENS.find((entry) => entry.id === id && id === screen.value);
  if (open) settleFocus(open);
  else openScreen(id);
}

function shortcutFor(event: KeyboardEvent): (() => unknown) | undefined {
  const entry = SCREENS.find(({ key }) => key === event.key);
  if (entry) return () => enterScreen(entry.id);
  // The ship editor's fields keep the browser's own undo.
  const history = screen.value === "editor" ? {} : { "Ctrl+z": event.shiftKey ? redo : undo, "Ctrl+y": redo };
  // In the manual, Ctrl+F is left to search its text.
  const find = screen.value === "manual" ? {} : { "Ctrl+f": () => focusInStow("#find") };
  const shortcuts: Record<string, (() => unknown) | undefined> = {
    ...history,
    ...find,
    F9: toggleTheme,
    "Ctrl+o": chooseAndOpenFile,
    "Ctrl+s": () => saveToFile(),
    "Ctrl+p": () => enterScreen("reports"),
  };
  return shortcuts[keyName(event)];
}

export function listenToWindow(): void {
  addEventListener("keydown", (event) => {
    // Autofill sends key events that have no key.
    const shortcut = !event.key || event.altKey || anyDialogOpen() ? undefined : shortcutFor(event);
    if (!shortcut) return;
    event.preventDefault();
    void attempt(shortcut);
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    if (!anyDialogOpen()) void attempt(() => openFile(file));
  });
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const inField = event.target instanceof Element && event.target.matches("input, textarea");
    if (!inField && !anyDialogOpen() && /[\t\n']/.test(text.trim())) void attempt(() => openPasted(text));
  });
  addEventListener("beforeunload", (event) => (hasUnsaved() || unsaved.value.length > 0) && event.preventDefault());
}

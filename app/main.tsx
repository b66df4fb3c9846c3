import "../ship-data/files/no-eval.ts";
import { effect } from "@preact/signals";
import { type JSX, render } from "preact";
import { MESSAGES } from "../lashing-core/messages/catalogue.ts";
import { keepChecking } from "./platform/state/checking.ts";
import { resumeDraft } from "./platform/state/draft.ts";
import { searching } from "./platform/state/load-register.ts";
import { noteNewVersion } from "./platform/state/logging.ts";
import { attempt, messageOf } from "./platform/state/notices.ts";
import { askForPersistence, prepareOffline } from "./platform/state/offline.ts";
import { askBeforeLosingChanges, followOtherTabs, openLast } from "./platform/state/opening.ts";
import { theme } from "./platform/state/preferences.ts";
import { readyPrinter } from "./platform/state/printer.ts";
import { keepRetrying } from "./platform/state/save-status.ts";
import { takeUnsavedRegister } from "./platform/state/ship-register.ts";
import { onChangeElsewhere, onUnsavedRegister } from "./platform/state/tabs.ts";
import { screen } from "./platform/state/view.ts";
import { followPreviousDeparture } from "./platform/state/voyage.ts";
import { database, isNewerData } from "./platform/storage/database.ts";
import { APP_VERSION } from "./product.ts";
import { unlock } from "./screens/actions/access/unlock.tsx";
import { App } from "./screens/shell/App.tsx";
import { listenToWindow } from "./screens/shell/window-events.ts";
import { startAtWorstStack } from "./screens/stow/StowScreen.tsx";
import { ask } from "./screens/ui/dialogs.tsx";
import "@fontsource-variable/source-sans-3/wght.css";
import "./screens/styles/theme.css";
import "./screens/styles/controls.css";
import "./screens/styles/shell.css";
import "./screens/styles/stow.css";
import "./screens/styles/at-sea.css";
import "./screens/styles/scene.css";
import "./screens/styles/pages.css";
import "./screens/styles/conditions.css";
import "./screens/styles/requests.css";
import "./screens/styles/editor.css";
import "./screens/styles/small-screens.css";

function emptied(root: HTMLElement): HTMLElement {
  root.replaceChildren();
  return root;
}

function NewerData(): JSX.Element {
  const { text, action } = MESSAGES["data-newer"];
  return (
    <main class="card locked-app">
      <h1>Stackfast {APP_VERSION}</h1>
      <p class="callout" role="alert">
        {text}.
      </p>
      <p>{action}</p>
    </main>
  );
}

async function start(root: HTMLElement): Promise<void> {
  effect(() => {
    document.documentElement.dataset.theme = theme.value;
  });
  askBeforeLosingChanges((what = "this condition") =>
    ask(
      "Changes are not saved",
      `If you go on, the changes to ${what} are lost. You can save a backup first.`,
      "Lose the changes",
    ),
  );
  keepChecking();
  // Without the ship's gear register, no result could be relied on.
  if (await database().then(() => false, isNewerData)) {
    // The newer version may be on the host, and then starts once this tab is closed.
    void prepareOffline();
    return render(<NewerData />, emptied(root));
  }
  await unlock(root);
  // Storage that cannot be used is reported by what follows.
  await noteNewVersion().catch(() => {});
  const stopTelling = effect(() => {
    const { done, total } = searching.value ?? {};
    if (total) root.textContent = `Looking for damaged gear in the stored conditions, once: ${done} of ${total}`;
  });
  await openLast().finally(stopTelling);
  startAtWorstStack();
  followPreviousDeparture();
  render(<App />, emptied(root));
  listenToWindow();
  onChangeElsewhere(followOtherTabs);
  onChangeElsewhere(() => screen.value === "editor" && void attempt(resumeDraft));
  onUnsavedRegister(takeUnsavedRegister);
  keepRetrying();
  void askForPersistence();
  void prepareOffline();
  readyPrinter();
}

const root = document.getElementById("root") as HTMLElement;
start(root).catch((error: unknown) => {
  root.textContent = `Stackfast could not start: ${messageOf(error)}`;
});

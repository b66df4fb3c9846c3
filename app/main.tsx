import "../ship-data/files/no-eval.ts";
import { effect } from "@preact/signals";
import { render } from "preact";
import { keepChecking } from "./platform/state/checking.ts";
import { noteNewVersion } from "./platform/state/logging.ts";
import { messageOf } from "./platform/state/notices.ts";
import { askForPersistence, prepareOffline } from "./platform/state/offline.ts";
import { askBeforeLosingChanges, followOtherTabs, openLast } from "./platform/state/opening.ts";
import { theme } from "./platform/state/preferences.ts";
import { readyPrinter } from "./platform/state/printer.ts";
import { onChangeElsewhere } from "./platform/state/tabs.ts";
import { followPreviousDeparture } from "./platform/state/voyage.ts";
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
import "./screens/styles/scene.css";
import "./screens/styles/pages.css";
import "./screens/styles/conditions.css";
import "./screens/styles/editor.css";
import "./screens/styles/small-screens.css";

async function start(root: HTMLElement): Promise<void> {
  effect(() => {
    document.documentElement.dataset.theme = theme.value;
  });
  askBeforeLosingChanges(() =>
    ask(
      "Changes are not saved",
      "If you go on, the changes to this condition are lost. You can save it to a file first.",
      "Lose the changes",
    ),
  );
  keepChecking();
  await unlock(root);
  // Storage that cannot be used is reported by what follows.
  await noteNewVersion().catch(() => {});
  await openLast();
  startAtWorstStack();
  followPreviousDeparture();
  root.replaceChildren();
  render(<App />, root);
  listenToWindow();
  onChangeElsewhere(followOtherTabs);
  void askForPersistence();
  void prepareOffline();
  readyPrinter();
}

const root = document.getElementById("root") as HTMLElement;
start(root).catch((error: unknown) => {
  root.textContent = `Stackfast could not start: ${messageOf(error)}`;
});

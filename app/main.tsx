import { effect } from "@preact/signals";
import { render } from "preact";
import { unlock } from "./access/unlock.tsx";
import { App } from "./shell/App.tsx";
import { listenToWindow } from "./shell/window-events.ts";
import { keepChecking } from "./state/checking.ts";
import { logNewVersion } from "./state/logging.ts";
import { messageOf } from "./state/notices.ts";
import { askForPersistence, prepareOffline } from "./state/offline.ts";
import { followOtherTabs, openLast } from "./state/opening.ts";
import { theme } from "./state/preferences.ts";
import { onChangeElsewhere } from "./state/tabs.ts";
import { startAtWorstStack } from "./stow/StowScreen.tsx";
import "@fontsource-variable/source-sans-3/wght.css";
import "./styles/theme.css";
import "./styles/controls.css";
import "./styles/shell.css";
import "./styles/stow.css";
import "./styles/scene.css";
import "./styles/pages.css";
import "./styles/editor.css";

async function start(root: HTMLElement): Promise<void> {
  effect(() => {
    document.documentElement.dataset.theme = theme.value;
  });
  keepChecking();
  await unlock(root);
  // Storage that cannot be used is reported by what follows.
  await logNewVersion().catch(() => {});
  await openLast();
  startAtWorstStack();
  root.replaceChildren();
  render(<App />, root);
  listenToWindow();
  onChangeElsewhere(followOtherTabs);
  void askForPersistence();
  void prepareOffline();
}

const root = document.getElementById("root") as HTMLElement;
start(root).catch((error: unknown) => {
  root.textContent = `Stackfast could not start: ${messageOf(error)}`;
});

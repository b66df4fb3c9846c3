import type { ComponentType } from "preact";
import { openHelp } from "../../platform/state/help.ts";
import { type Screen, screen } from "../../platform/state/view.ts";
import { ConditionsScreen } from "../conditions/ConditionsScreen.tsx";
import { ShipScreen } from "../ship/ShipScreen.tsx";
import { StowScreen } from "../stow/StowScreen.tsx";

export interface ScreenEntry {
  id: Screen;
  name: string;
  /** F5, F11 and F12 are left to the browser. */
  key?: string;
  /** The selector of what takes the keyboard's focus, in place of the screen as a whole. */
  focus?: string;
  /** The widest device on which its tab waits behind "More". */
  behindMore?: "phone" | "tablet";
  load: () => ComponentType | Promise<ComponentType>;
}

const CHOSEN = '.choice-list [aria-current="true"]';

export const SCREENS: ScreenEntry[] = [
  { id: "stow", name: "Stow", key: "F2", load: () => StowScreen },
  { id: "conditions", name: "Conditions", key: "F3", load: () => ConditionsScreen },
  { id: "ship", name: "Ship", key: "F4", behindMore: "phone", load: () => ShipScreen },
  {
    id: "advice",
    name: "Advice",
    key: "F6",
    focus: CHOSEN,
    load: async () => (await import("../advice/AdviceScreen.tsx")).AdviceScreen,
  },
  {
    id: "reports",
    name: "Reports",
    key: "F7",
    focus: CHOSEN,
    load: async () => (await import("../reports/ReportsScreen.tsx")).ReportsScreen,
  },
  {
    id: "verification",
    name: "Verification",
    key: "F8",
    behindMore: "tablet",
    load: async () => (await import("../verification/VerificationScreen.tsx")).VerificationScreen,
  },
  {
    id: "editor",
    name: "Ship editor",
    behindMore: "tablet",
    load: async () => (await import("../editor/EditorScreen.tsx")).EditorScreen,
  },
  {
    id: "manual",
    name: "Manual",
    key: "F1",
    behindMore: "tablet",
    load: async () => (await import("../manual/ManualScreen.tsx")).ManualScreen,
  },
];

export function openScreen(id: Screen): void {
  if (id === "manual") openHelp();
  else screen.value = id;
}

/** Passes the focus on within a screen that has loaded, unless the user has put it elsewhere meanwhile. */
export function settleFocus({ focus }: ScreenEntry): void {
  if (focus && document.activeElement?.matches("main, body"))
    document.querySelector<HTMLElement>(`main ${focus}`)?.focus();
}

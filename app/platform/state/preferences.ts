import { effect, type Signal, signal } from "@preact/signals";
import { COLOURINGS, type ColouringName } from "../../documents/drawing/colouring.ts";

/** A text that is kept on this device. Losing it does no harm, so a browser that refuses to keep it is ignored. */
function remembered<Value extends string>(name: string, from: (stored: string | undefined) => Value): Signal<Value> {
  const key = `stackfast-${name}`;
  const quietly = <Result>(work: () => Result): Result | undefined => {
    try {
      return work();
    } catch {
      return undefined;
    }
  };
  const stored = quietly(() => localStorage.getItem(key));
  const chosen = signal(from(stored ?? undefined));
  effect(() => {
    const value = chosen.value;
    quietly(() => localStorage.setItem(key, value));
  });
  return chosen;
}

function preference<Value extends string>(
  name: string,
  values: readonly Value[],
  initial: Value = values[0],
): Signal<Value> {
  return remembered(name, (stored) => values.find((value) => value === stored) ?? initial);
}

export const theme = preference(
  "theme",
  ["day", "night"],
  matchMedia("(prefers-color-scheme: dark)").matches ? "night" : "day",
);
export const welcome = preference("welcome", ["shown", "dismissed"]);
export const colouring = preference("colouring", Object.keys(COLOURINGS) as ColouringName[]);
export const paper = preference("paper", ["a4", "letter"]);
/** Who last signed a record. */
export const lastOfficer = remembered("officer", (stored) => stored ?? "");
/** As JSON. A tablet may close the page while the officer is on deck. */
export const roundUnderWay = remembered("round", (stored) => stored ?? "");
/** Of the last BAPLIE that was exported. */
export const lastCarrier = remembered("carrier", (stored) => stored ?? "");
export const lastSender = remembered("sender", (stored) => stored ?? "");

export function toggleTheme(): void {
  theme.value = theme.value === "day" ? "night" : "day";
}

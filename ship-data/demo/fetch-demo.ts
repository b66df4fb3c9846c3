import type { DemoName } from "./demo-names.ts";

const FILES = import.meta.glob<unknown>("./*.pack.json", { import: "default" });

/** The app loads only the demo ship that it opens, since all of them together would delay its start. */
export function fetchDemoPack(name: DemoName): Promise<unknown> {
  return FILES[`./${name}.pack.json`]();
}

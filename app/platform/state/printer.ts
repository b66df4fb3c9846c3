import { printerLink } from "../workers/printer-link.ts";
import { condition, ship } from "./session.ts";

/** Makes the report that is on screen. */
export const printer = printerLink();

/** By then the first result is on screen, and the officer is reading it. */
const READY_AFTER_MS = 2500;

/** Starts it ahead of the first report. If that fails, the report starts it again and says why. */
export function readyPrinter(): void {
  setTimeout(() => {
    if (!printer.isAwake) printer.call((worker) => worker.rehearse(ship.value, condition.value)).catch(() => {});
  }, READY_AFTER_MS);
}

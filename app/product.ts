import { CALCULATION_VERSION } from "../lashing-core/version.ts";
import { version } from "../package.json" with { type: "json" };

export const APP_VERSION: string = version;
export const SOFTWARE: string = `Stackfast ${APP_VERSION}, calculation ${CALCULATION_VERSION}`;
export const DISCLAIMER: string =
  "Stackfast has no class approval. It supplements the ship's Cargo Securing Manual and does not replace it.";
/** Tells one build of the app from the next, also within a version. */
export const BUILD: string = import.meta.env.VITE_BUILD ?? "source";

export function today(): string {
  return new Date().toISOString().slice(0, 10);
}

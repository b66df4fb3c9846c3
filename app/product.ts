import { CALCULATION_VERSION, type Calculated, isOutdated } from "../lashing-core/base/calculations.ts";
import { version } from "../package.json" with { type: "json" };

export const APP_VERSION: string = version;
export const SOFTWARE: string = softwareFor({ calculationVersion: CALCULATION_VERSION });
export const DISCLAIMER: string =
  "Stackfast has no class approval. It supplements the ship's Cargo Securing Manual and does not replace it.";
/** Tells one build of the app from the next, also within a version. */
export const BUILD: string = import.meta.env.VITE_BUILD ?? "source";

export function today(): string {
  return new Date().toISOString().slice(0, 10);
}

/** Names the calculation that gives a ship's figures, and the newest if that must agree to its passes. */
export function softwareFor(ship: Calculated): string {
  const newest = isOutdated(ship) ? ` (passes confirmed by ${CALCULATION_VERSION})` : "";
  return `Stackfast ${APP_VERSION}, calculation ${ship.calculationVersion}${newest}`;
}

export function softwareJson({ calculationVersion }: { calculationVersion: number }): object {
  return { version: APP_VERSION, calculationVersion, newestCalculationVersion: CALCULATION_VERSION };
}

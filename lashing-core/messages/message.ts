import type { Level } from "../case/position.ts";

/** An error rules out a pass. A warning or a notice leaves the verdict as it is. */
export type Severity = "exceeded" | "error" | "warning" | "notice";

export interface FindingPlace {
  bay?: number;
  row?: number;
  tier?: number;
  level?: Level;
}

/** All that is known of an exception is what it says. Any message may be given this in place of its own values. */
export type Cause = { cause: string };

/** Says what is particular to one finding. */
export type Detail<Values> = (values: Values, place: FindingPlace) => string;

export interface Message<Values = never> {
  severity: Severity;
  text: string;
  /** What to do about it. */
  action: string;
  detail: Detail<Values>;
}

export function message<Values = Record<string, never>>(
  severity: Severity,
  text: string,
  action: string,
  detail: Detail<Values> = () => "",
): Message<Values> {
  return { severity, text, action, detail };
}

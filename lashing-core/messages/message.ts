/** An error rules out a pass. A warning or a notice leaves the verdict as it is. */
export type Severity = "exceeded" | "error" | "warning" | "notice";

export interface Message {
  severity: Severity;
  text: string;
  /** What to do about it. */
  action: string;
}

export function message(severity: Severity, text: string, action: string): Message {
  return { severity, text, action };
}

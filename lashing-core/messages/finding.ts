import type { Level } from "../model/position.ts";
import { MESSAGES, type MessageCode, type Severity } from "./catalogue.ts";

export interface FindingPlace {
  bay?: number;
  row?: number;
  tier?: number;
  level?: Level;
}

export interface Finding extends FindingPlace {
  code: MessageCode;
  severity: Severity;
  text: string;
  utilisation?: number;
}

/** The catalogue's text, followed by what is particular to this case. */
export function finding(code: MessageCode, detail: string, place: FindingPlace = {}): Finding {
  const { severity, text } = MESSAGES[code];
  return { code, severity, text: detail ? `${text}: ${detail}` : text, ...place };
}

const RANK: Record<Severity, number> = { exceeded: 0, error: 1, warning: 2, notice: 3 };

export function worstFirst(a: Finding, b: Finding): number {
  return RANK[a.severity] - RANK[b.severity] || (b.utilisation ?? 0) - (a.utilisation ?? 0);
}

export const SEVERITY_WORDS: Record<Severity, string> = {
  exceeded: "Exceeded",
  error: "Error",
  warning: "Warning",
  notice: "Notice",
};

/** In the order in which each code first occurs. */
export function groupByCode(findings: readonly Finding[]): Map<MessageCode, Finding[]> {
  const groups = new Map<MessageCode, Finding[]>();
  for (const each of findings) {
    const group = groups.get(each.code);
    if (group) group.push(each);
    else groups.set(each.code, [each]);
  }
  return groups;
}

/** What is particular to a finding, for a list whose heading says the rest. */
export function detailOf({ code, text }: Finding): string {
  const start = `${MESSAGES[code].text}: `;
  const detail = text.startsWith(start) ? text.slice(start.length) : text;
  return detail.charAt(0).toUpperCase() + detail.slice(1);
}

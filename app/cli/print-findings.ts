import { MESSAGES } from "../../lashing-core/messages/catalogue.ts";
import type { Finding, FindingKind } from "../../lashing-core/messages/finding.ts";
import { detailOf, isError, kindsOf, standingOf } from "../../lashing-core/messages/finding.ts";

const SHOWN_PER_KIND = 20;

function kindLines(kind: FindingKind): string[] {
  const { code, severity, acknowledged, findings } = kind;
  const { text, action } = MESSAGES[code];
  // "Limit exceeded" needs no word before it.
  const heading = `${severity === "exceeded" && /exceeded/.test(text) ? "" : `${standingOf(kind)}: `}${text} [${code}]`;
  if (acknowledged) return ["", `${heading}: ${findings.length}; --json lists them`];
  const shown = severity === "exceeded" ? findings : findings.slice(0, SHOWN_PER_KIND);
  const more = findings.length > shown.length ? [`  and ${findings.length - shown.length} more; --json lists all`] : [];
  const details = shown.map((each) => detailOf(each, isError(each))).filter((detail) => detail !== text);
  return ["", heading, ...details.map((detail) => `  ${detail}`), ...more, `  What to do: ${action}`];
}

export function findingLines(findings: readonly Finding[]): string[] {
  return kindsOf(findings).flatMap(kindLines);
}

/** A terminal leaves the end of a long output in view. */
export function findingLinesWorstLast(findings: readonly Finding[]): string[] {
  return kindsOf(findings).toReversed().flatMap(kindLines);
}

import { MESSAGES } from "../../lashing-core/messages/catalogue.ts";
import type { Finding, FindingKind } from "../../lashing-core/messages/finding.ts";
import { kindsOf, standingOf } from "../../lashing-core/messages/finding.ts";

const SHOWN_PER_KIND = 20;

function kindLines(kind: FindingKind): string[] {
  const { code, severity, acknowledged, findings } = kind;
  const heading = `${standingOf(kind)} [${code}]`;
  if (acknowledged) return ["", `${heading}: ${findings.length}; --json lists them`];
  const shown = severity === "exceeded" ? findings : findings.slice(0, SHOWN_PER_KIND);
  const more = findings.length > shown.length ? [`  and ${findings.length - shown.length} more; --json lists all`] : [];
  return ["", heading, ...shown.map(({ text }) => `  ${text}`), ...more, `  What to do: ${MESSAGES[code].action}`];
}

export function findingLines(findings: readonly Finding[]): string[] {
  return kindsOf(findings).flatMap(kindLines);
}

import { MESSAGES, type MessageCode } from "../../lashing-core/messages/catalogue.ts";
import { type Finding, groupByCode, SEVERITY_WORDS } from "../../lashing-core/messages/finding.ts";

const SHOWN_PER_KIND = 20;

function groupLines(code: MessageCode, findings: Finding[]): string[] {
  const { severity, action } = MESSAGES[code];
  const shown = severity === "exceeded" ? findings : findings.slice(0, SHOWN_PER_KIND);
  const more = findings.length > shown.length ? [`  and ${findings.length - shown.length} more; --json lists all`] : [];
  return [
    "",
    `${SEVERITY_WORDS[severity]} [${code}]`,
    ...shown.map(({ text }) => `  ${text}`),
    ...more,
    `  What to do: ${action}`,
  ];
}

export function findingLines(findings: readonly Finding[]): string[] {
  return [...groupByCode(findings)].flatMap(([code, group]) => groupLines(code, group));
}

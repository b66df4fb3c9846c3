import { groupBy } from "../base/group-by.ts";
import { MESSAGES, type MessageCode, type Severity, type ValuesOf } from "./catalogue.ts";
import type { Cause, FindingPlace } from "./message.ts";
import { stackNameAt } from "./subjects.ts";
import { capitalised } from "./wording.ts";

export type FindingValues = Record<string, string | number | boolean | null | undefined>;

export interface Finding extends FindingPlace {
  code: MessageCode;
  severity: Severity;
  /** Absent only in one that a program has written by hand, which then shows its `text`. */
  values?: FindingValues;
  /** For people, and made from the code and the values when it is read. No code may depend on its wording. */
  readonly text: string;
  utilisation?: number;
}

/** The detail is what follows the catalogue's text, which has no colon of its own. */
export function detailInText(text: string): string {
  return text.replace(/^[^:]*: /, "");
}

function detailFrom({ code, values, text, ...place }: Omit<Finding, "text"> & { text?: string }): string {
  if (!values) return detailInText(text ?? "");
  if (typeof values.cause === "string") return [stackNameAt(place), values.cause].filter(Boolean).join(", ");
  return MESSAGES[code].detail(values as never, place);
}

/** For values that are known to suit the code. */
export function findingOf(
  code: MessageCode,
  values: FindingValues,
  place: FindingPlace & Pick<Finding, "utilisation"> = {},
): Finding {
  const { severity, text } = MESSAGES[code];
  return {
    code,
    severity,
    get text(): string {
      const detail = detailFrom({ code, severity, values, ...place });
      return detail ? `${text}: ${detail}` : text;
    },
    values,
    ...place,
  };
}

export function finding<Code extends MessageCode>(
  code: Code,
  values: ValuesOf<Code> & FindingValues,
  place?: FindingPlace & Pick<Finding, "utilisation">,
): Finding {
  return findingOf(code, values, place);
}

/** A finding from what an exception says. */
export function failure(code: MessageCode, cause: string, place?: FindingPlace): Finding {
  return findingOf(code, { cause } satisfies Cause, place);
}

/** The values of a finding, if it has this code and values of its own. */
export function valuesOf<Code extends MessageCode>(each: Finding, code: Code): ValuesOf<Code> | undefined {
  return each.code === code && each.values?.cause === undefined
    ? (each.values as ValuesOf<Code> | undefined)
    : undefined;
}

/** What is particular to a finding, for a list whose heading says the rest. */
export function detailOf(each: Finding): string {
  return capitalised(detailFrom(each) || MESSAGES[each.code].text);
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
  return groupBy(findings, ({ code }) => code);
}

/** It rules out a pass. */
export function isError({ severity }: Finding): boolean {
  return severity === "error";
}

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
  /** The day on which the officer acknowledged this warning. */
  acknowledged?: string;
  /** In one that stands for several: all of them. Its place and values are those of the first. */
  items?: Finding[];
}

/** The detail is what follows the catalogue's text, which has no colon of its own. */
export function detailInText(text: string): string {
  return text.replace(/^[^:]*: /, "");
}

function detailFrom(each: Finding): string {
  const { code, values } = each;
  if (!values) return detailInText(each.text ?? "");
  if (typeof values.cause === "string") return [stackNameAt(each), values.cause].filter(Boolean).join(", ");
  return MESSAGES[code].detail(values as never, each);
}

/** Where its file lists the container that a finding is about. */
export function originOf({ values }: Finding): string | undefined {
  return typeof values?.origin === "string" && values.number !== undefined ? values.origin : undefined;
}

/** An error sends the officer to the file. A warning does not, so its text leaves the segment or the line out. */
function detailWithOrigin(each: Finding): string {
  const origin = originOf(each);
  return origin ? `${detailFrom(each)} (${origin})` : detailFrom(each);
}

/** A copy with changes, whose text is still made only when it is read. */
export function amended(
  each: Finding,
  changes: Partial<Pick<Finding, "severity" | "acknowledged" | "items">>,
): Finding {
  return Object.assign(Object.defineProperties({}, Object.getOwnPropertyDescriptors(each)) as Finding, changes);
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
      const detail = severity === "error" ? detailWithOrigin(this) : detailFrom(this);
      const more = this.items && this.items.length > 1 ? `, and ${this.items.length - 1} more` : "";
      return detail ? `${text}: ${detail}${more}` : text;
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
export function detailOf(each: Finding, withOrigin: boolean = false): string {
  return capitalised((withOrigin ? detailWithOrigin(each) : detailFrom(each)) || MESSAGES[each.code].text);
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

/** Findings of one code and severity that are all acknowledged, or all not. */
export interface FindingKind {
  code: MessageCode;
  severity: Severity;
  acknowledged: boolean;
  /** One that stands for several is listed by its items. */
  findings: Finding[];
}

/** In the order in which each first occurs, and the acknowledged ones last. */
export function kindsOf(findings: readonly Finding[]): FindingKind[] {
  const groups = groupBy(
    findings,
    ({ code, severity, acknowledged }) => `${code} ${severity} ${acknowledged !== undefined}`,
  );
  return [...groups.values()]
    .map((group) => ({
      code: group[0].code,
      severity: group[0].severity,
      acknowledged: group[0].acknowledged !== undefined,
      findings: group.flatMap((each) => each.items ?? each),
    }))
    .sort((a, b) => Number(a.acknowledged) - Number(b.acknowledged));
}

/** As "Warning" or "Acknowledged warning". */
export function standingOf({
  severity,
  acknowledged,
}: Pick<FindingKind, "severity"> & { acknowledged?: string | boolean }): string {
  return acknowledged ? "Acknowledged warning" : SEVERITY_WORDS[severity];
}

/** It rules out a pass. */
export function isError({ severity }: Finding): boolean {
  return severity === "error";
}

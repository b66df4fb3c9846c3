import type { Check, CheckKind } from "../checks/check.ts";
import { CHECK_KINDS } from "../checks/check.ts";
import { formatUtilisation } from "../verdict.ts";

/** A check as a finding holds it. `where` is empty for the stack as a whole. */
export type CheckValues = {
  kind: CheckKind;
  value: number;
  limit: number;
  utilisation: number;
  where: string;
  loadCase: string | null;
};

export function formatAmount(check: Pick<Check, "kind">, amount: number): string {
  const { unit } = CHECK_KINDS[check.kind];
  return amount.toFixed(unit === "m" ? 2 : unit === "" ? 0 : 1);
}

export function checkSentence(check: CheckValues): string {
  const { name, unit } = CHECK_KINDS[check.kind];
  const amounts =
    unit && ` ${formatAmount(check, check.value)} ${unit} against ${formatAmount(check, check.limit)} ${unit}`;
  return `${name}${amounts} (${[formatUtilisation(check.utilisation), check.where, check.loadCase].filter(Boolean).join(", ")})`;
}

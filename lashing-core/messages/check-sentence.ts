import { formatUtilisation } from "../base/verdict.ts";
import { CHECK_KINDS, type Check, type CheckKind } from "../case/check.ts";

/** A check as a finding holds it. `where` is empty for the stack as a whole. */
export type CheckValues = LegValues & {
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
  return `${name}${amounts} (${[formatUtilisation(check.utilisation), check.where, check.loadCase, legPoint(check)].filter(Boolean).join(", ")})`;
}

export type LegValues = { legShare?: number; gmM?: number; draughtM?: number };

/** As "on arrival". Empty without a leg. */
export function legPoint({ legShare, gmM = 0, draughtM = 0 }: LegValues): string {
  if (legShare === undefined) return "";
  if (legShare === 0 || legShare === 1) return legShare === 0 ? "at departure" : "on arrival";
  return `on the way, at GM ${gmM.toFixed(2)} m and draught ${draughtM.toFixed(2)} m`;
}

/** A clause of the rule's section on lashing. */
export function lashingClause(clause: string): string {
  return `NR625 Ch 14 Sec 1${clause.startsWith("Tab") ? "" : ","} ${clause}`;
}

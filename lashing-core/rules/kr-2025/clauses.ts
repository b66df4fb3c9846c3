/** A clause of KR's Guidance relating to the Rules, Pt 7, Annex 7-2. */
export function krClause(clause: string): string {
  return `KR Pt 7 Annex 7-2, ${clause}`;
}

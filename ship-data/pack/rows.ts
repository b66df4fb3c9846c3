/** Row numbers as a pack lists them: `00-08, 11, 12`. */
export const ROW_LIST: RegExp = /^\s*\d{1,2}(\s*-\s*\d{1,2})?(\s*,\s*\d{1,2}(\s*-\s*\d{1,2})?)*\s*$/;

export function parseRows(list: string): number[] {
  const rows = list.split(",").flatMap((part) => {
    const [first, last = first] = part.split("-").map(Number);
    return Array.from({ length: Math.abs(last - first) + 1 }, (_, step) => Math.min(first, last) + step);
  });
  return [...new Set(rows)];
}

/** Even rows are to port, odd rows to starboard. */
export function rowYM(row: number, spacingM: number, centreRow: boolean): number {
  if (row === 0) return 0;
  const places = Math.ceil(row / 2) - (centreRow ? 0 : 0.5);
  return (Math.round(places * spacingM * 1e6) / 1e6) * (row % 2 === 0 ? 1 : -1);
}

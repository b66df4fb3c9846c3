import type { Problem } from "../../../ship-data/files/json.ts";

const OF_ROW = /^row (\d+): (.*)$/;

/** One slip is found in every row of a bay, or in every bay of a layout. It is said once for each place. */
export function gathered(problems: readonly Problem[]): Problem[] {
  const alike = new Map<string, { problem: Problem; rows: string[] }>();
  for (const { path, message } of problems) {
    const [, row, rest = message] = OF_ROW.exec(message) ?? [];
    const key = JSON.stringify([path, rest]);
    const entry = alike.get(key) ?? { problem: { path, message: rest }, rows: [] };
    if (row) entry.rows.push(row);
    alike.set(key, entry);
  }
  return [...alike.values()].map(({ problem: { path, message }, rows }) => {
    const lead = rows.length > 3 ? `${rows.length} rows` : `${rows.length > 1 ? "rows" : "row"} ${rows.join(", ")}`;
    return { path, message: rows.length > 0 ? `${lead}: ${message}` : message };
  });
}

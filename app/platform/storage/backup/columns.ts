// A stow compresses better with like fields together, such as all numbers and then all weights.

const FIELD_START = ',"';
const NAME_END = '":';
const MAX_COLUMNS = 1000;

/**
 * Cuts a text without line breaks before each field, and sorts the pieces by the field's name. The first line has the names, the
 * second the column of each piece, and each further line one value. Any such text comes back exactly, JSON or not.
 */
export function inColumns(text: string): string {
  const columns = new Map<string, { index: number; values: string[] }>();
  const sequence = text.split(FIELD_START).map((piece) => {
    const end = piece.indexOf(NAME_END);
    const named = end < 0 ? "" : piece.slice(0, end + NAME_END.length);
    const name = columns.size < MAX_COLUMNS || columns.has(named) ? named : "";
    const column = columns.get(name) ?? { index: columns.size, values: [] };
    if (column.values.push(piece.slice(name.length)) === 1) columns.set(name, column);
    return column.index;
  });
  const names = [...columns].map(([name, { values }]) => [name, values.length]);
  const lines = [...columns.values()].map(({ values }) => values.join("\n"));
  return [JSON.stringify(names), sequence.join(), ...lines].join("\n");
}

export function fromColumns(text: string): string {
  const lines = text.split("\n");
  const names: [name: string, count: number][] = JSON.parse(lines[0]);
  let end = 2;
  const next = names.map(([, count]) => {
    end += count;
    return end - count;
  });
  return lines[1]
    .split(",")
    .map((column) => names[Number(column)][0] + lines[next[Number(column)]++])
    .join(FIELD_START);
}

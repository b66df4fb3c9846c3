/** A column of free text would otherwise be kept whole. */
const MOST_TEXTS = 10_000;

/** The same reading, made once for each text. A list repeats its words in every row. */
export function remembering<Result>(read: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, { result: Result }>();
  return (text) => {
    const entry = known.get(text);
    if (entry) return entry.result;
    const result = read(text);
    if (known.size < MOST_TEXTS) known.set(text, { result });
    return result;
  };
}

/** A list as runs of an earlier list and new items. Sending this keeps unchanged items the same objects in the worker. */
export type ListPatch<Item> = ({ from: number; count: number } | { items: Item[] })[];

export function diffList<Item>(before: readonly Item[], after: readonly Item[]): ListPatch<Item> {
  if (before.length === 0) return [{ items: [...after] }];
  const patch: ListPatch<Item> = [];
  let indexes: Map<Item, number> | undefined;
  let expected = 0;
  for (let at = 0; at < after.length; ) {
    const item = after[at];
    // One item changed or removed is the usual edit, and needs no index.
    let from = [expected, expected + 1].find((guess) => before[guess] === item);
    if (from === undefined && patch.length > 8) {
      indexes ??= new Map(before.map((each, index) => [each, index]));
      from = indexes.get(item);
    }
    if (from === undefined) {
      patch.push({ items: [item] });
      at++;
      continue;
    }
    let count = 1;
    while (at + count < after.length && before[from + count] === after[at + count]) count++;
    patch.push({ from, count });
    at += count;
    expected = from + count;
  }
  return patch;
}

export function patchList<Item>(before: readonly Item[], patch: ListPatch<Item>): Item[] {
  const after: Item[] = [];
  for (const part of patch) {
    if ("items" in part) for (const item of part.items) after.push(item);
    else for (let index = part.from; index < part.from + part.count; index++) after.push(before[index]);
  }
  return after;
}

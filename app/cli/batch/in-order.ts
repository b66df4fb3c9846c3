/** Works on several items at once and gives the results in their order. No more than `ahead` are ever held. */
export async function* inOrder<Item, Result>(
  items: readonly Item[],
  ahead: number,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<[Item, Result]> {
  const started = items.slice(0, ahead).map(work);
  for (const [index, item] of items.entries()) {
    const result = await (started.shift() as Promise<Result>);
    if (index + ahead < items.length) started.push(work(items[index + ahead]));
    yield [item, result];
  }
}

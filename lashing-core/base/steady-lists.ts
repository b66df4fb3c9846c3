// Once V8 has optimised a function, its `map` and `filter` make another kind of array. All code that reads such an array is then
// thrown away and compiled again, which costs the first check an eighth of its time. These make the same kind from the start.

export function mapped<Item, Made>(items: readonly Item[], make: (item: Item, index: number) => Made): Made[] {
  const made: Made[] = [];
  for (let index = 0; index < items.length; index++) made.push(make(items[index], index));
  return made;
}

export function filtered<Item>(items: readonly Item[], isKept: (item: Item) => boolean): Item[] {
  const kept: Item[] = [];
  for (const item of items) if (isKept(item)) kept.push(item);
  return kept;
}

import { memberOf, type Path } from "./json.ts";

/** A copy with one value set. Undefined takes a member out, and with it any object that it leaves empty. */
export function withValue<Root>(root: Root, [key, ...rest]: Path, value: unknown): Root {
  const inner = rest.length === 0 ? value : withValue(memberOf(root, key), rest, value);
  const member =
    value === undefined && typeof key !== "number" && rest.length === 1 && JSON.stringify(inner) === "{}"
      ? undefined
      : inner;
  if (typeof key === "number") {
    const list: unknown[] = Array.isArray(root) ? root : [];
    return list.toSpliced(key, 1, ...(member === undefined ? [] : [member])) as Root;
  }
  return Object.fromEntries(
    Object.entries({ ...root, [key]: member }).filter(([, each]) => each !== undefined),
  ) as Root;
}

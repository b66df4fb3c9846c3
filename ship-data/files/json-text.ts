const LINE_LENGTH = 200;

/** JSON for people: what fits on a line stays on one. */
export function readableJson(value: unknown, indent: string = ""): string {
  const flat = JSON.stringify(value);
  if (typeof value !== "object" || value === null || indent.length + flat.length <= LINE_LENGTH) return flat;
  const inner = `${indent} `;
  if (Array.isArray(value))
    return `[\n${value.map((item) => inner + readableJson(item, inner)).join(",\n")}\n${indent}]`;
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{\n${members.map(([key, member]) => `${inner}${JSON.stringify(key)}: ${readableJson(member, inner)}`).join(",\n")}\n${indent}}`;
}

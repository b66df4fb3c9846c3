/** Somebody else's package, of which something is in a build. */
export interface Component {
  name: string;
  version: string;
  /** As its package.json declares it. */
  licence: string;
  /** Its licence files, and the notices that minifying takes out of its code. */
  texts: { name: string; content: string }[];
  /** The parts of Stackfast that hold it. */
  parts: string[];
  /** The name and version of the package that has copied it into its own files. */
  inside?: string;
  remark?: string;
}

export function idOf({ name, version }: Pick<Component, "name" | "version">): string {
  return `${name}@${version}`;
}

/** Each once, in an order that depends on neither the bundler nor the machine's language. */
export function merged(components: readonly Component[]): Component[] {
  const byId = new Map<string, Component>();
  for (const component of components) {
    const known = byId.get(idOf(component)) ?? component;
    const texts = new Map([...known.texts, ...component.texts].map((text) => [text.content, text]));
    byId.set(idOf(component), {
      ...known,
      texts: [...texts.values()],
      parts: [...new Set([...known.parts, ...component.parts])].sort(),
    });
  }
  return [...byId].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, component]) => component);
}

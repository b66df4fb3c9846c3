import type { Component } from "./component.ts";

const RULE = "=".repeat(80);

function headingOf({ name, version, licence }: Omit<Component, "parts">): string {
  return `${name} ${version}: ${licence}`;
}

function sectionOf(component: Omit<Component, "parts">): string {
  const { inside, remark, texts } = component;
  const heading = [RULE, headingOf(component), inside && `Inside ${inside}.`, remark, RULE].filter(Boolean).join("\n");
  return [heading, ...texts.map(({ name, content }) => `--- ${name} ---\n\n${content}`)].join("\n\n");
}

export function writeLicences(product: Omit<Component, "parts">, components: readonly Component[]): string {
  return `${[
    `Stackfast ${product.version} contains these libraries and fonts. Its own licence and theirs follow.`,
    components.map(headingOf).join("\n"),
    ...[product, ...components].map(sectionOf),
  ].join("\n\n")}\n`;
}

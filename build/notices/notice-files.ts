import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LICENCES_FILE, SBOM_FILE } from "../../app/notice-names.ts";
import { type Component, merged } from "./component.ts";
import { writeLicences } from "./licence-text.ts";
import { manifestIn, packageIn } from "./packages.ts";
import { readSbom, writeSbom } from "./sbom.ts";

function noticesOf(components: readonly Component[]): [name: string, content: string][] {
  return [
    [LICENCES_FILE, writeLicences(packageIn("."), merged(components))],
    [SBOM_FILE, writeSbom(manifestIn("."), merged(components))],
  ];
}

export function writeNotices(folder: string, components: readonly Component[]): void {
  for (const [name, content] of noticesOf(components)) writeFileSync(join(folder, name), content);
}

const blockStart = (name: string): string => `<script type="application/json" id="${name}">`;

/** As data blocks, which a browser does not run, so the policy need not allow them. Each holds one JSON string. */
export function withNotices(html: string, components: readonly Component[]): string {
  const blocks = noticesOf(components).map(
    ([name, content]) => `${blockStart(name)}${JSON.stringify(content).replaceAll("<", "\\u003c")}</script>\n`,
  );
  const end = html.lastIndexOf("</body>");
  return html.slice(0, end) + blocks.join("") + html.slice(end);
}

export function noticeInPage(html: string, name: string): string {
  const start = html.lastIndexOf(blockStart(name));
  if (start < 0) throw new Error(`the page does not hold ${name}`);
  return JSON.parse(html.slice(start + blockStart(name).length, html.indexOf("</script>", start)));
}

/** Of the hosted app and the single file, as far as they have been built. */
export function componentsOfPages(): Component[] {
  const read = (path: string): string[] => (existsSync(path) ? [readFileSync(path, "utf8")] : []);
  return [
    ...read(`dist/app/${SBOM_FILE}`),
    ...read("dist/stackfast.html").map((html) => noticeInPage(html, SBOM_FILE)),
  ].flatMap(readSbom);
}

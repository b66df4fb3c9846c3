import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import type { Plugin, Rolldown } from "vite";

/** The helpers that the bundler writes into a build have no file. They count as a file of their package. */
const HELPERS: [id: RegExp, owner: string][] = [
  [/^\0vite\/|^__vite-/, "vite"],
  [/^\0rolldown[/:]/, "rolldown"],
];
const STYLE_LINK = /(?:@import\s+(?!url)|url\()\s*["']?([^"')\s;]+)/g;

function fileOf(id: string): string {
  const owner = HELPERS.find(([pattern]) => pattern.test(id))?.[1];
  if (owner) return createRequire(import.meta.resolve("vite")).resolve(`${owner}/package.json`);
  const path = id.replace(/^\0|\?.*$/g, "");
  if (!isAbsolute(path)) throw new Error(`${path} is bundled, but it is not known whose code it is`);
  return path;
}

/** What a style sheet imports, and its fonts and pictures, are no modules of the graph. */
async function addStyleLinks(context: Rolldown.PluginContext, sheet: string, files: Set<string>): Promise<void> {
  for (const [, link] of readFileSync(sheet, "utf8").matchAll(STYLE_LINK)) {
    if (/^(data:|#)/.test(link)) continue;
    const beside = resolve(dirname(sheet), link);
    const id = existsSync(beside) ? beside : (await context.resolve(link, sheet))?.id;
    if (!id) throw new Error(`${sheet} uses ${link}, which cannot be found`);
    const file = fileOf(id);
    if (files.has(file)) continue;
    files.add(file);
    if (file.endsWith(".css")) await addStyleLinks(context, file, files);
  }
}

/** Adds every file that went into a bundle to `files`. A worker is a bundle of its own, and needs its own plugin. */
export function noteBundledFiles(files: Set<string>): Plugin {
  let root = "";
  return {
    name: "note-bundled-files",
    apply: "build",
    configResolved(config) {
      root = config.root;
    },
    generateBundle: {
      // Before the chunks that hold only styles are dropped, and before the single file swallows the rest.
      order: "pre",
      async handler(_options, bundle) {
        for (const output of Object.values(bundle)) {
          const sources =
            output.type === "chunk"
              ? output.moduleIds.map(fileOf)
              : output.originalFileNames.map((name) => resolve(root, name));
          for (const file of sources) {
            files.add(file);
            if (output.type === "chunk" && file.endsWith(".css")) await addStyleLinks(this, file, files);
          }
        }
      },
    },
  };
}

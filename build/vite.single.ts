import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { mergeConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { noteBundledFiles } from "./notices/bundled-files.ts";
import { componentsOf } from "./notices/components-of.ts";
import { withNotices } from "./notices/notice-files.ts";
import { PAGE, withPolicy } from "./page.ts";

const FOLDER = "dist/single";
const bundled = new Set<string>();

/** A page opened from a disk cannot load a worker's file. */
const inlineWorkers: Plugin = {
  name: "inline-workers",
  enforce: "pre",
  transform: (code) =>
    code.includes('.worker.ts?worker"')
      ? code.replaceAll('.worker.ts?worker"', '.worker.ts?worker&inline"')
      : undefined,
};

function hashOf(html: string, tag: string): string {
  const start = html.indexOf(">", html.indexOf(`<${tag}`, tag === "style" ? html.lastIndexOf("</script>") : 0)) + 1;
  return `'sha256-${createHash("sha256")
    .update(html.slice(start, html.indexOf(`</${tag}>`, start)))
    .digest("base64")}'`;
}

/** Allows just the page's own script and style, by their hashes. */
const finish: Plugin = {
  name: "finish-single-file",
  closeBundle() {
    const icon = `data:image/svg+xml;base64,${readFileSync("app/public/icon.svg", "base64")}`;
    const html = readFileSync(`${FOLDER}/index.html`, "utf8").replace("./icon.svg", icon);
    const allowed = {
      "script-src": hashOf(html, "script"),
      "style-src": hashOf(html, "style"),
      "img-src": "data:",
      "font-src": "data:",
      "worker-src": "blob:",
    };
    writeFileSync("dist/stackfast.html", withNotices(withPolicy(html, allowed), componentsOf(bundled, "single file")));
    rmSync(FOLDER, { recursive: true });
  },
};

/** The whole app in one file, for a computer with neither Node nor a network. */
export default mergeConfig(PAGE, {
  publicDir: false,
  build: { outDir: `../${FOLDER}`, emptyOutDir: true },
  worker: { plugins: () => [noteBundledFiles(bundled)] },
  plugins: [inlineWorkers, noteBundledFiles(bundled), viteSingleFile({ removeViteModuleLoader: true }), finish],
});

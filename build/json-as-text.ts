import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

/**
 * Bundles the demo ships and the reference cases as text for `JSON.parse`, which reads them several times as fast as
 * the JavaScript parser does. Vite's own `json.stringify` needs named imports turned off for every file.
 */
export const jsonAsText: Plugin = {
  name: "json-as-text",
  enforce: "post",
  transform: {
    filter: { id: /\.(pack|case|expected)\.json$/ },
    // Only the indentation goes, so each number stays as it is written.
    handler: (_, path) =>
      `export default JSON.parse(${JSON.stringify(readFileSync(path, "utf8").replace(/\n\s*/g, ""))});`,
  },
};

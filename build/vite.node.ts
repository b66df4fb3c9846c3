import { defineConfig } from "vite";
import { WITHOUT_PDF_PLUGINS } from "./aliases.ts";
import { jsonAsText } from "./json-as-text.ts";

/** The command line and the library, with what they depend on bundled in. */
export default defineConfig({
  resolve: { alias: WITHOUT_PDF_PLUGINS },
  publicDir: false,
  plugins: [jsonAsText],
  ssr: { noExternal: true, resolve: { mainFields: ["module", "main"] } },
  build: {
    ssr: true,
    outDir: "dist/node",
    target: "node20",
    reportCompressedSize: false,
    license: { fileName: "licences.md" },
    // All in one folder, since `serve` finds the app from wherever its own chunk lies.
    rolldownOptions: {
      input: { stackfast: "app/cli/main.ts", index: "index.ts" },
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
});

import { defineConfig } from "vite";
import { WITHOUT_PDF_PLUGINS } from "./build/aliases.ts";

/** The command line, with its libraries bundled in. */
export default defineConfig({
  resolve: { alias: WITHOUT_PDF_PLUGINS },
  publicDir: false,
  ssr: { noExternal: true, resolve: { mainFields: ["module", "main"] } },
  build: {
    ssr: true,
    outDir: "dist/node",
    target: "node20",
    license: { fileName: "licences.md" },
    rolldownOptions: { input: { stackfast: "app/cli/main.ts" } },
  },
});

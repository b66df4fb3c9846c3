import { defineConfig, type Plugin } from "vite";
import { WITHOUT_PDF_PLUGINS } from "./aliases.ts";
import { jsonAsText } from "./json-as-text.ts";
import { noteBundledFiles } from "./notices/bundled-files.ts";
import { componentsOf } from "./notices/components-of.ts";
import { componentsOfPages, writeNotices } from "./notices/notice-files.ts";

const bundled = new Set<string>();

/** For the whole package, so this build comes after those of the pages. */
const notices: Plugin = {
  name: "notices",
  writeBundle: () =>
    writeNotices("dist", [...componentsOf(bundled, "command line and library"), ...componentsOfPages()]),
};

/**
 * Each takes these modules and all that they import, unless an earlier one has it. Left alone, a check would load sixty small
 * files, which takes a tenth of its time.
 */
const CHUNKS = [
  { name: "threads", test: /node_modules[\\/]comlink|[\\/]standard-streams\.ts/ },
  { name: "engine", test: /[\\/](ship-source|standing|check-condition|stack-detail)\.ts/ },
  { name: "check", test: /cli[\\/]program\.ts/ },
];

/** The command line and the library, with what they depend on bundled in. */
export default defineConfig({
  resolve: { alias: WITHOUT_PDF_PLUGINS },
  publicDir: false,
  plugins: [jsonAsText, noteBundledFiles(bundled), notices],
  ssr: { noExternal: true, resolve: { mainFields: ["module", "main"] } },
  build: {
    ssr: true,
    outDir: "dist/node",
    target: "node20",
    reportCompressedSize: false,
    // All in one folder, since `serve` finds the app from wherever its own chunk lies.
    rolldownOptions: {
      input: { stackfast: "app/cli/main.ts", thread: "app/cli/thread.ts", index: "index.ts" },
      output: {
        chunkFileNames: "[name]-[hash].js",
        codeSplitting: { groups: CHUNKS },
        // Less to read at every start. The names stay, so that a stack trace can be understood.
        minify: { compress: false, mangle: false, codegen: { removeWhitespace: true } },
      },
    },
  },
});

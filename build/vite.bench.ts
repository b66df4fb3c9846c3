import { defineConfig } from "vite";

/** The benchmarks and the recorder of results, bundled as the product is. */
export default defineConfig({
  publicDir: false,
  logLevel: "error",
  build: {
    ssr: true,
    outDir: "node_modules/.cache/bench",
    target: "node20",
    rolldownOptions: {
      input: [
        "bench/engine.ts",
        "bench/compare-rules.ts",
        "bench/rule-speed.ts",
        "bench/browser.ts",
        "bench/kill.ts",
        "bench/real-plans.ts",
        "bench/years.ts",
        "ship-tests/recorded/record.ts",
      ],
    },
  },
});

import type { UserConfig } from "vite";
import { WITHOUT_PDF_PLUGINS } from "./aliases.ts";
import { jsonAsText } from "./json-as-text.ts";

const { SOURCE_DATE_EPOCH } = process.env;
/** The only thing in a build that does not follow from the source, unless it is given. */
const BUILT_AT = SOURCE_DATE_EPOCH ? new Date(1000 * Number(SOURCE_DATE_EPOCH)) : new Date();

/** What the hosted app and the single file have in common. */
export const PAGE: UserConfig = {
  root: "app",
  base: "./",
  plugins: [jsonAsText],
  worker: {
    plugins: () => [jsonAsText],
    // The checker is idle while the page loads, so Chromium may compile all of it then, and not during the first check.
    rolldownOptions: {
      output: { postBanner: ({ name }) => (name === "check.worker" ? "//# allFunctionsCalledOnLoad" : "") },
    },
  },
  resolve: { alias: WITHOUT_PDF_PLUGINS },
  define: { "import.meta.env.VITE_BUILD": JSON.stringify(BUILT_AT.toISOString().slice(0, 19)) },
  build: { chunkSizeWarningLimit: 10_000, reportCompressedSize: false },
};

/** The policy stands in the page itself, so that it holds on any host. Whatever is not listed is forbidden. */
export function withPolicy(html: string, allowed: Record<string, string>): string {
  const policy = Object.entries({ "default-src": "'none'", ...allowed, "base-uri": "'none'", "form-action": "'none'" });
  return html.replace(
    "<title>",
    `<meta http-equiv="Content-Security-Policy" content="${policy.map((each) => each.join(" ")).join("; ")}">\n    <title>`,
  );
}

import { mergeConfig, type Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { LICENCES_FILE, SBOM_FILE } from "../app/notice-names.ts";
import { noteBundledFiles } from "./notices/bundled-files.ts";
import { componentsOf } from "./notices/components-of.ts";
import { writeNotices } from "./notices/notice-files.ts";
import { PAGE, withPolicy } from "./page.ts";

const OWN_HOST = Object.fromEntries(
  ["script", "style", "img", "font", "connect", "manifest", "worker"].map((kind) => [`${kind}-src`, "'self'"]),
);

const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) => withPolicy(html, OWN_HOST),
};

const bundled = new Set<string>();

/** Runs in the service worker's build, which is the last, and before the list of files to keep offline is made. */
const notices: Plugin = {
  name: "notices",
  writeBundle: () => writeNotices("dist/app", componentsOf(bundled, "hosted app")),
};

/** The app for any static host. */
export default mergeConfig(PAGE, {
  build: { outDir: "../dist/app", emptyOutDir: true, assetsInlineLimit: 0 },
  worker: { plugins: () => [noteBundledFiles(bundled)] },
  plugins: [
    contentSecurityPolicy,
    noteBundledFiles(bundled),
    VitePWA({
      strategies: "injectManifest",
      srcDir: "../sw",
      filename: "sw.ts",
      injectRegister: false,
      injectManifest: {
        globPatterns: ["**/*.{html,js,css,svg,png,woff2}", LICENCES_FILE, SBOM_FILE],
        maximumFileSizeToCacheInBytes: 8_000_000,
        buildPlugins: { vite: [noteBundledFiles(bundled), notices] },
      },
      manifest: {
        name: "Stackfast",
        short_name: "Stackfast",
        description: "Container lashing check for use on board",
        lang: "en-GB",
        theme_color: "#16283a",
        background_color: "#16283a",
        icons: [192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: "image/png" })),
      },
    }),
  ],
});

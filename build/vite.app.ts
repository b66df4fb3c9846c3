import { mergeConfig, type Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { PAGE, withPolicy } from "./page.ts";

const OWN_HOST = Object.fromEntries(
  ["script", "style", "img", "font", "connect", "manifest", "worker"].map((kind) => [`${kind}-src`, "'self'"]),
);

const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) => withPolicy(html, OWN_HOST),
};

/** The app for any static host. */
export default mergeConfig(PAGE, {
  build: { outDir: "../dist/app", emptyOutDir: true, assetsInlineLimit: 0, license: { fileName: "licences.md" } },
  plugins: [
    contentSecurityPolicy,
    VitePWA({
      strategies: "injectManifest",
      srcDir: "../sw",
      filename: "sw.ts",
      injectRegister: false,
      injectManifest: { globPatterns: ["**/*.{html,js,css,svg,png,woff2}"], maximumFileSizeToCacheInBytes: 8_000_000 },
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

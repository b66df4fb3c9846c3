import { defineConfig, type Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { WITHOUT_PDF_PLUGINS } from "./build/aliases.ts";

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "font-src 'self'",
  "connect-src 'self'",
  "manifest-src 'self'",
  // The reader of large xlsx files unpacks them in a worker of its own.
  "worker-src 'self' blob:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** In the page itself, so that it holds on any static host. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace("<title>", `<meta http-equiv="Content-Security-Policy" content="${POLICY}">\n    <title>`),
};

export default defineConfig({
  resolve: { alias: WITHOUT_PDF_PLUGINS },
  root: "app",
  base: "./",
  define: { "import.meta.env.VITE_BUILD": JSON.stringify(new Date().toISOString().slice(0, 19)) },
  build: {
    outDir: "../dist/app",
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
    license: { fileName: "licences.md" },
  },
  plugins: [
    contentSecurityPolicy,
    VitePWA({
      strategies: "injectManifest",
      srcDir: "../sw",
      filename: "sw.ts",
      injectRegister: false,
      injectManifest: {
        globPatterns: ["**/*.{html,js,mjs,css,svg,png,woff2}"],
        maximumFileSizeToCacheInBytes: 8_000_000,
      },
      manifest: {
        name: "Stackfast",
        short_name: "Stackfast",
        description: "Container lashing check for use on board",
        lang: "en-GB",
        theme_color: "#16283a",
        background_color: "#16283a",
        icons: [192, 512].map((size) => ({
          src: `icon-${size}.png`,
          sizes: `${size}x${size}`,
          type: "image/png",
          purpose: "any",
        })),
      },
    }),
  ],
});

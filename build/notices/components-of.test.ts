import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { noteBundledFiles } from "./bundled-files.ts";
import { componentsOf } from "./components-of.ts";

function library(name, files) {
  const all = {
    "package.json": JSON.stringify({ name, version: "1.2.3", license: "MIT", type: "module" }),
    "index.js": `export default () => console.log("${name}");`,
    LICENSE: `Terms of ${name}`,
    ...files,
  };
  return Object.entries(all).map(([path, content]) => [`node_modules/${name}/${path}`, content]);
}

/** Builds a made-up project, and gives its components but the bundler. */
async function bundled(own, ...libraries) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "stackfast-notices-")));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const page = ["index.html", '<script type="module" src="./main.js"></script>'];
  for (const [path, content] of [page, ...Object.entries(own), ...libraries.flat()]) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    if (content !== undefined) writeFileSync(join(root, path), content);
  }
  const files = new Set();
  await build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [noteBundledFiles(files)],
    worker: { plugins: () => [noteBundledFiles(files)] },
  });
  return componentsOf(files, "page", root).filter(({ name }) => !["vite", "rolldown"].includes(name));
}

const USES_LIB = { "main.js": 'import run from "lib"; run();' };

test("what workers and style sheets use is found, and what is only installed is not", async () => {
  const components = await bundled(
    {
      "main.js": 'import "./main.css"; import Job from "./job.js?worker&inline"; new Job();',
      "job.js": 'import run from "@scope/in-worker"; run();',
      "main.css": '@import "theme/theme.css"; p { background: url(icons/dot.png) }',
    },
    library("@scope/in-worker"),
    library("theme", { "theme.css": '@font-face { font-family: f; src: url("font/f.woff2") }' }),
    library("font", { "f.woff2": "font" }),
    library("icons", { "dot.png": "picture" }),
    library("unused"),
  );
  expect(components.map(({ name, texts }) => [name, texts[0].content])).toEqual(
    ["@scope/in-worker", "font", "icons", "theme"].map((name) => [name, `Terms of ${name}`]),
  );
});

test("a NOTICE file and the notices in the code are kept", async () => {
  const code = `// Copyright 2001 Ann\n// All rights reserved.\n\n// Says hello.\nexport default () => console.log("/* Copyright none */");`;
  const [{ texts }] = await bundled(USES_LIB, library("lib", { NOTICE: "Made with help", "index.js": code }));
  expect(texts.map(({ content }) => content)).toEqual([
    "Terms of lib",
    "Made with help",
    "Copyright 2001 Ann\nAll rights reserved.",
  ]);
});

test.each([
  ["no licence file", { LICENSE: undefined }, "lib 1.2.3 is bundled, but has no licence text"],
  ["an empty licence file", { LICENSE: "\n" }, "has no licence text"],
  ["no declared licence", { "package.json": '{ "name": "lib", "version": "1.2.3" }' }, "declares no licence"],
])("a package with %s is refused", async (_, files, message) => {
  await expect(bundled(USES_LIB, library("lib", files))).rejects.toThrow(message);
});

test("code from outside the project and its packages is refused", () => {
  expect(() => componentsOf(["/elsewhere/lib.js"], "page", "/project")).toThrow("belongs neither");
});

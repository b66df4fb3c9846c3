import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { Spec, Validation } from "@cyclonedx/cyclonedx-library";
import { describe, expect, test } from "vitest";
import { noticeInPage } from "./notice-files.ts";

// Of the real build. The lists are written out, so that whatever newly gets into the product is noticed.

const EVERYWHERE = `@noble/ed25519 @noble/hashes canonicalize dejavu-fonts-ttf fast-png fflate iobuffer jsonc-parser jspdf
  jspdf-autotable marked pako papaparse read-excel-file rolldown saxen zod`;
const PAGE = `@babel/runtime @fontsource-variable/source-sans-3 @preact/signals @preact/signals-core comlink idb pdfjs-dist
  preact unpdf vite workbox-window`;
const SERVICE_WORKER = "workbox-core workbox-precaching workbox-routing workbox-strategies";
const COMMAND_LINE = "@polka/url commander mrmime sirv totalist";

const read = (path) => readFileSync(path, "utf8");
const entry = (sbom, name) => sbom.components.find((component) => component.name === name);

describe.each([
  ["the package", (name) => read(`dist/${name}`), [EVERYWHERE, PAGE, SERVICE_WORKER, COMMAND_LINE]],
  ["the hosted app", (name) => read(`dist/app/${name}`), [EVERYWHERE, PAGE, SERVICE_WORKER]],
  ["the single file", (name) => noticeInPage(read("dist/stackfast.html"), name), [EVERYWHERE, PAGE]],
])("%s", (_, notice, expected) => {
  const sbom = () => JSON.parse(notice("sbom.cdx.json"));

  test("has a valid CycloneDX SBOM", async () => {
    const validator = new Validation.JsonStrictValidator(Spec.Version.v1dot6);
    expect(await validator.validate(notice("sbom.cdx.json"))).toBeNull();
    expect(await validator.validate(notice("sbom.cdx.json").replace('"id": "MIT"', '"id": "Mine"'))).not.toBeNull();
  });

  test("lists just what it bundles, in the locked versions", () => {
    const { components, dependencies, metadata } = sbom();
    const { version, packages } = JSON.parse(read("package-lock.json"));
    expect(metadata.component.purl).toBe(`pkg:npm/stackfast@${version}`);
    expect(components.map(({ name }) => name).sort()).toEqual(expected.join(" ").split(/\s+/).sort());
    for (const { name, purl } of components.filter(({ name }) => !["pdfjs-dist", "saxen"].includes(name)))
      expect(purl).toBe(`pkg:npm/${name.replace("@", "%40")}@${packages[`node_modules/${name}`].version}`);
    expect(dependencies.flatMap(({ dependsOn }) => dependsOn).sort()).toEqual(
      components.map((component) => component["bom-ref"]).sort(),
    );
  });

  test("names the PDF.js that unpdf holds", async () => {
    const { version } = await import("unpdf/pdfjs");
    expect(sbom().dependencies).toContainEqual({
      ref: entry(sbom(), "unpdf")["bom-ref"],
      dependsOn: [`pdfjs-dist@${version}`],
    });
  });

  test("has the text of every licence", () => {
    const licences = notice("licences.txt");
    const sections = licences.split(/^={80}\n(?=\S)/m);
    const sectionOf = (name) => sections.find((section) => section.startsWith(`${name} `));
    for (const { name } of sbom().components)
      expect(sectionOf(name), name).toMatch(/Permission is hereby granted|Permission to use|Apache License/);
    expect(sectionOf("stackfast")).toContain(read("LICENSE").trim());
    expect(sectionOf("dejavu-fonts-ttf")).toContain("Copyright (c) 2003 by Bitstream");
    expect(sectionOf("@fontsource-variable/source-sans-3")).toContain("SIL OPEN FONT LICENSE");
    expect(sectionOf("pdfjs-dist")).toContain("Mozilla Foundation");
    expect(sectionOf("pako")).toContain("The origin of this software must not be misrepresented");
    expect(sectionOf("jspdf")).toMatch(/Dean McNamee.*Adobe Systems Incorporated/s);
  });

  test("tells nothing of the time or the machine of the build", () => {
    expect(sbom()).not.toHaveProperty("serialNumber");
    expect(sbom().metadata).not.toHaveProperty("timestamp");
    for (const trace of [`${process.cwd()}/`, `${homedir()}/.`, "node_modules", "//registry."])
      expect(notice("sbom.cdx.json") + notice("licences.txt")).not.toContain(trace);
  });
});

test("the package's SBOM says which part holds a library", () => {
  const sbom = JSON.parse(read("dist/sbom.cdx.json"));
  const partsOf = (name) => entry(sbom, name).properties.map(({ value }) => value);
  expect(partsOf("sirv")).toEqual(["command line and library"]);
  expect(partsOf("workbox-routing")).toEqual(["hosted app"]);
  expect(partsOf("jspdf")).toEqual(["command line and library", "hosted app", "single file"]);
});

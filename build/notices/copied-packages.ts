import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Component } from "./component.ts";
import { manifestIn, packageIn, suppliedLicence } from "./packages.ts";

// Packages that another has copied into its own files. No module graph shows them, so they are listed here.

type Copy = Omit<Component, "parts" | "inside">;

function pdfjs(file: string): Copy {
  const version = /apiVersion:\s*"([\d.]+)"/.exec(readFileSync(file, "utf8"))?.[1];
  if (!version) throw new Error(`${file} does not tell which version of PDF.js it holds`);
  return { name: "pdfjs-dist", version, licence: "Apache-2.0", texts: suppliedLicence("pdfjs-dist") };
}

function saxen(_file: string, host: string): Copy {
  const version = /\d+\.\d+\.\d+/.exec(manifestIn(host).dependencies?.saxen ?? "")?.[0];
  if (!version) throw new Error("read-excel-file does not tell which version of saxen it holds");
  const remark = "The copy names no version. This is the lowest that read-excel-file accepts.";
  return { ...packageIn(join(host, "../saxen")), version, remark };
}

const COPIES: [file: RegExp, read: (file: string, host: string) => Copy][] = [
  [/\/unpdf\/dist\/pdfjs\.mjs$/, pdfjs],
  [/\/read-excel-file\/modules\/saxen\//, saxen],
];

/** `host` is the folder of the package that the file belongs to. */
export function copiedInto(file: string, host: string): Copy[] {
  return COPIES.filter(([pattern]) => pattern.test(file)).map(([, read]) => read(file, host));
}

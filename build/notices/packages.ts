import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Component } from "./component.ts";

export interface Manifest {
  name: string;
  version: string;
  license?: string;
  dependencies?: Record<string, string>;
}

const LICENCE_FILE = /^(licen[cs]e|copying)\b/i;
const FURTHER_FILE = /^(notice|third-party-licen[cs]e)\b/i;
/** The rest of Vite's file is about the tool's own dependencies, of which nothing gets into a build. */
const VITE_TOOL_ONLY = /^# Licenses of bundled dependencies.*/ms;

export function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

function plainText(path: string): string {
  return readFileSync(path, "utf8").replaceAll("\r\n", "\n").trim();
}

/** For the few packages that come without theirs. */
export function suppliedLicence(name: string): Component["texts"] {
  const path = fileURLToPath(new URL(`supplied/${name}.txt`, import.meta.url));
  return existsSync(path) ? [{ name: "Licence", content: plainText(path) }] : [];
}

/** Fails for a package that does not say on what terms it may be passed on. */
export function packageIn(folder: string): Omit<Component, "parts"> {
  const { name, version, license } = manifestIn(folder);
  const textsOf = (pattern: RegExp): Component["texts"] =>
    readdirSync(folder)
      .filter((file) => pattern.test(file))
      .sort()
      .map((file) => ({ name: file, content: plainText(join(folder, file)) }))
      .map((text) => (name === "vite" ? { ...text, content: text.content.replace(VITE_TOOL_ONLY, "").trim() } : text))
      .filter(({ content }) => content);
  const licences = [...textsOf(LICENCE_FILE), ...suppliedLicence(name)];
  if (licences.length === 0) throw new Error(`${name} ${version} is bundled, but has no licence text`);
  if (typeof license !== "string") throw new Error(`${name} ${version} is bundled, but declares no licence`);
  return { name, version, licence: license, texts: [...licences, ...textsOf(FURTHER_FILE)] };
}

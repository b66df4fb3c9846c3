import { isAbsolute, relative } from "node:path";
import { normalizePath } from "vite";
import { type Component, idOf, merged } from "./component.ts";
import { copiedInto } from "./copied-packages.ts";
import { packageIn } from "./packages.ts";
import { sourceNotices } from "./source-notices.ts";

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;
const BUNDLERS = ["vite", "rolldown"];

function isOwn(file: string, project: string): boolean {
  const path = relative(project, file);
  return !path.startsWith("..") && !isAbsolute(path) && !path.includes("node_modules");
}

function componentsIn(file: string, part: string): Component[] {
  const [folder] = PACKAGE_FOLDER.exec(file) ?? [];
  if (!folder) throw new Error(`${file} is bundled, but belongs neither to the project nor to a package`);
  const host = packageIn(folder);
  const notices = sourceNotices(file).map((content) => ({ name: "Notice in its code", content }));
  const remark = BUNDLERS.includes(host.name) ? "Only its helpers that load modules are bundled." : undefined;
  return [
    { ...host, texts: [...host.texts, ...notices], parts: [part], remark },
    ...copiedInto(file, folder).map((copy) => ({ ...copy, parts: [part], inside: idOf(host) })),
  ];
}

/** The packages that the bundled files of one part of Stackfast come from. */
export function componentsOf(files: Iterable<string>, part: string, project: string = process.cwd()): Component[] {
  const foreign = [...files].map(normalizePath).filter((file) => !isOwn(file, project));
  return merged(foreign.sort().flatMap((file) => componentsIn(file, part)));
}

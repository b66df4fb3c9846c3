import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { groupBy } from "../../../lashing-core/base/group-by.ts";
import { InputError } from "../../../ship-data/files/input-error.ts";
import { cleanCell } from "../../../ship-data/tables/sheets.ts";

export const MAX_PATH_LENGTH: number = 1000;

/** From a cell to the file that it means. */
export type PathFinder = (cell: string) => string;

/** Paths are relative to the list, and may have been written on Windows. */
export function pathFinder(listPath: string): PathFinder {
  const folders = new Map<string, Map<string, string[]>>();

  const namesIn = (folder: string): Map<string, string[]> => {
    try {
      return groupBy(readdirSync(folder), cleanCell);
    } catch {
      return new Map();
    }
  };

  // Reading a cell evens out its spaces, accents and wide characters, which a file's name keeps.
  const asOnDisk = (path: string): string => {
    if (existsSync(path) || dirname(path) === path) return path;
    const folder = asOnDisk(dirname(path));
    if (!folders.has(folder)) folders.set(folder, namesIn(folder));
    const names = folders.get(folder)?.get(basename(path));
    return names?.length === 1 ? join(folder, names[0]) : path;
  };

  const beside = (path: string): string => (isAbsolute(path) ? path : join(dirname(listPath), path));
  return (cell) => {
    if (cell.length > MAX_PATH_LENGTH) throw new InputError("this is too long for a path");
    // Windows' "Copy as path" adds the quotation marks.
    const written = cell.replace(/^"(.*)"$/, "$1");
    return existsSync(beside(written)) ? beside(written) : asOnDisk(beside(written.replaceAll("\\", "/")));
  };
}

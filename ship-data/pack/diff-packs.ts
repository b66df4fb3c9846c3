import { memberOf, type Path, pathName } from "../files/json.ts";
import type { Pack } from "./pack-schema.ts";

export interface PackDifference {
  place: string;
  /** Undefined where that pack has nothing. */
  before: unknown;
  after: unknown;
}

function isGroup(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Bays pair by their numbers, so that adding one does not make all the later ones differ. */
function byBay(pack: Pack): object {
  // The copy of the revision before is no value of this one.
  const { previous: _, ...revision } = pack.revision;
  return { ...pack, revision, bays: Object.fromEntries(pack.bays.map((bay) => [`bay ${bay.bay}`, bay])) };
}

/** Every value that differs, with defaults filled in. */
export function diffPacks(before: Pack, after: Pack): PackDifference[] {
  const found: PackDifference[] = [];
  const walk = (a: unknown, b: unknown, path: Path): void => {
    if (isGroup(a) && isGroup(b) && Array.isArray(a) === Array.isArray(b)) {
      for (const key of new Set([...Object.keys(a), ...Object.keys(b)]))
        walk(memberOf(a, key), memberOf(b, key), [...path, Array.isArray(a) ? Number(key) : key]);
    } else if (a !== b) found.push({ place: pathName(undefined, path), before: a, after: b });
  };
  walk(byBay(before), byBay(after), []);
  return found;
}

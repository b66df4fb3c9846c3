import type { ReferenceResult } from "../lashing-core/stack/reference-result.ts";
import type { StackCase } from "../lashing-core/stack/stack-case.ts";
import { parseStackCase } from "../ship-data/stack-case-file.ts";

export interface ReferenceCase {
  name: string;
  stackCase: StackCase;
  expected: ReferenceResult;
}

const FILES = import.meta.glob<unknown>("./reference/*.json", { eager: true, import: "default" });

/** Stacks whose results come from a separate implementation of the method. No class society has approved them. */
export function referenceCases(): ReferenceCase[] {
  return Object.keys(FILES)
    .filter((path) => path.endsWith(".case.json"))
    .sort()
    .map((path) => ({
      name: path.slice("./reference/".length, -".case.json".length),
      stackCase: parseStackCase(FILES[path]),
      expected: FILES[path.replace(".case.", ".expected.")] as ReferenceResult,
    }));
}

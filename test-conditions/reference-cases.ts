import { CALCULATION_VERSION, has } from "../lashing-core/calculations.ts";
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
export function referenceCases(calculationVersion: number = CALCULATION_VERSION): ReferenceCase[] {
  return Object.keys(FILES)
    .filter((path) => path.endsWith(".case.json"))
    .sort()
    .flatMap((path) => {
      const { stack, ...given } = parseStackCase(FILES[path]);
      const needsCargoHeight = stack.containers.some(({ overHeightM, cogHeightM }) => overHeightM > 0 || cogHeightM);
      if (needsCargoHeight && !has({ calculationVersion }, "cargo-height")) return [];
      return {
        name: path.slice("./reference/".length, -".case.json".length),
        stackCase: { ...given, stack: { ...stack, calculationVersion } },
        expected: FILES[path.replace(".case.", ".expected.")] as ReferenceResult,
      };
    });
}

import { CALCULATION_VERSION, includesChange } from "../lashing-core/base/calculations.ts";
import type { BlockCase } from "../lashing-core/case/block-case.ts";
import type { StackCase } from "../lashing-core/case/stack-case.ts";
import type { BlockResult, ReferenceResult } from "../lashing-core/stack/reference-result.ts";
import { parseBlockCase } from "../ship-data/cases/block-case-file.ts";
import { parseStackCase } from "../ship-data/cases/stack-case-file.ts";

export interface ReferenceCase {
  name: string;
  stackCase: StackCase;
  expected: ReferenceResult;
}

export interface ReferenceBlock {
  name: string;
  stackCase: BlockCase;
  expected: BlockResult;
}

const BLOCK_FILES = import.meta.glob<unknown>("./reference/blocks/*.json", { eager: true, import: "default" });
const FILES = import.meta.glob<unknown>("./reference/*.json", { eager: true, import: "default" });

/** Stacks whose results come from a separate implementation of the method. No class society has approved them. */
export function referenceCases(calculationVersion: number = CALCULATION_VERSION): ReferenceCase[] {
  return Object.keys(FILES)
    .filter((path) => path.endsWith(".case.json"))
    .sort()
    .flatMap((path) => {
      const { stack, ...given } = parseStackCase(FILES[path]);
      const needsCargoHeight = stack.containers.some(({ overHeightM, cogHeightM }) => overHeightM > 0 || cogHeightM);
      if (needsCargoHeight && !includesChange({ calculationVersion }, "cargo-height")) return [];
      // Calculation 1 had no athwartship stacks.
      if (stack.athwartships && calculationVersion < 2) return [];
      return {
        name: path.slice("./reference/".length, -".case.json".length),
        stackCase: { ...given, stack: { ...stack, calculationVersion } },
        expected: FILES[path.replace(".case.", ".expected.")] as ReferenceResult,
      };
    });
}

/** Blocks from the same separate implementation. Calculation 1 had none. */
export function referenceBlocks(calculationVersion: number = CALCULATION_VERSION): ReferenceBlock[] {
  return Object.keys(calculationVersion < 2 ? {} : BLOCK_FILES)
    .filter((path) => path.endsWith(".case.json"))
    .sort()
    .map((path) => ({
      name: path.slice("./reference/blocks/".length, -".case.json".length),
      stackCase: parseBlockCase(BLOCK_FILES[path]),
      expected: BLOCK_FILES[path.replace(".case.", ".expected.")] as BlockResult,
    }));
}

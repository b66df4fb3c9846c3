import type { JSX } from "preact";
import { containerType } from "../../../lashing-core/model/container-type.ts";

export const SIZE_LIST = "size-codes";
const USUAL = ["22G1", "42G1", "45G1", "L5G1", "22R1", "45R1", "22U1", "42U1", "22P1", "42P1", "22T1"];

export function describeType(code: string): string {
  const type = containerType(code);
  return type
    ? `${type.lengthFt}' ${type.kind.replace("-", " ")}, ${type.heightM ?? "over 2.9"} m high`
    : "unknown size";
}

export function sizeProblem(code: string): string | undefined {
  return containerType(code) ? undefined : "Enter a code like 22G1, 45G1 or 40HC";
}

export function SizeCodes(): JSX.Element {
  return (
    <datalist id={SIZE_LIST}>
      {USUAL.map((code) => (
        <option key={code} value={code}>
          {describeType(code)}
        </option>
      ))}
    </datalist>
  );
}

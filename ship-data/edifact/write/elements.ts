import { parseDecimal } from "../../files/text.ts";
import { segmentsOf } from "../syntax.ts";
import { usualAgency } from "../unit.ts";
import { inUnoa } from "./characters.ts";

/** A segment on its way out. The tag is element 0. */
export type Elements = string[][];

/** Tells the user what could not be written as it stands. */
export type Tell = (remark: Remark, subject: string) => void;
export type Remark = "letters" | "left-out" | "no-weight" | "unknown-code" | "shortened" | "blocked" | "unblocked";

export function segment(...elements: (string | string[])[]): Elements {
  return elements.map((each) => (typeof each === "string" ? [each] : each));
}

export function at(elements: Elements | undefined, element: number, component: number = 0): string {
  return elements?.[element]?.[component] ?? "";
}

/** Stored segments in plain capitals. Whatever a saved file holds, none of them can open a cell. */
export function storedElements(stored: readonly string[] | undefined, onLoss: () => void): Elements[] {
  return segmentsOf(stored)
    .map(({ elements }) => elements.map((components) => components.map((text) => inUnoa(text, onLoss))))
    .filter((elements) => at(elements, 0) !== "LOC" || at(elements, 1) !== "147");
}

const PLACE = [25, 3, 3, 70];
/** The greatest length of each component, by directory D.95B. */
const LENGTHS: Record<string, number[][] | undefined> = {
  DGS: [[3], [7, 7, 10], [4, 8], [5, 3], [3], [6], [4], [10], [4, 4], [4, 4, 4], [3], [3], [3]],
  EQA: [[3], [17, 3, 3]],
  GDS: [[3, 3, 3]],
  GID: [[5], [8, 7, 3, 3, 35]],
  LOC: [[3], PLACE, PLACE, PLACE, [3]],
  NAD: [[3], [35, 3, 3]],
  RFF: [[3, 35, 6, 35]],
  RNG: [[3], [3, 18, 18]],
};

export function fits(elements: Elements): boolean {
  const lengths = LENGTHS[at(elements, 0)];
  return elements
    .slice(1)
    .every((components, element) =>
      components.every((text, index) => text.length <= (lengths?.[element]?.[index] ?? 0)),
    );
}

/** A code with its list and agency. Version 3.1 names its lists in full, and 2.2 has three characters for them. */
export function withShortList([code = "", list = "", agency = "", ...rest]: string[], short: string): string[] {
  return [code, list.length > 3 ? short : list, agency, ...rest];
}

/** A place as 2.2 has it, with its terminal. */
export function place([, qualifier, port = [], ...related]: Elements): Elements {
  const [code = "", list, agency, ...name] = withShortList(port, "139");
  const isLocode = !list && !agency && /^[A-Z]{2}[A-Z2-9]{3}$/.test(code);
  return segment(
    "LOC",
    qualifier,
    [code, isLocode ? "139" : list, isLocode ? "6" : agency, ...name],
    ...related.map((terminal) => withShortList(terminal, "TER")),
  );
}

/** With the list that its code came from. */
export function carrierCode(code: string, given: readonly string[] = []): string[] {
  const agency = given[0] === code ? given[2] : undefined;
  // SMDG's own list of lines (306) came with version 3.1.
  return [code, "172", agency === "306" || (agency && agency.length > 3) ? "ZZZ" : agency || usualAgency(code)];
}

/** Always three digits, as `04.0` and `-18.5`. Undefined for what they cannot hold. */
export function threeDigits(text: string): string | undefined {
  const degrees = parseDecimal(text);
  if (degrees === null || Math.abs(degrees) >= 999.5) return undefined;
  const digits =
    Math.abs(degrees) < 99.95 ? Math.abs(degrees).toFixed(1).padStart(4, "0") : Math.abs(degrees).toFixed(0);
  return degrees < 0 && Number(digits) > 0 ? `-${digits}` : digits;
}

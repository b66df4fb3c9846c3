import type { Container } from "../../lashing-core/model/condition.ts";
import { containerType } from "../../lashing-core/model/container-type.ts";
import { addDoubt } from "../condition/declared.ts";

// What an EQD says of a container's size besides a plain ISO 6346 code.

/** The first character of an ISO code, by the length in feet. */
const LENGTH_CHARACTERS: Record<string, string | undefined> = { 45: "L", 48: "M", 49: "N", 53: "P" };
const KIND_CHARACTERS = { general: "G", reefer: "R", "open-top": "U", flat: "P", tank: "T" };

/** MOVINS writes a star for each unknown character. With length and height known, `42**` is what BAPLIE writes as `4299`. */
export function withoutStars(code: string): string {
  if (!code.endsWith("*") || code.length !== 4 || code.slice(0, 2).includes("*")) return code;
  const candidate = /^[24][0-5]\*\*$/.test(code)
    ? `${code.slice(0, 2)}99`
    : `${code.slice(0, 2)}${code[2] === "*" ? "G" : code[2]}0`;
  return containerType(candidate) ? candidate : code;
}

/** MOVINS gives a length that its code lacks in the code's description. A 40' code then stands for height and type alone. */
export function readLengthInFeet(container: Container, description: string): void {
  const feet = /^(\d\d) ?(?:'|FT|FEET)?$/.exec(description)?.[1];
  const type = feet ? containerType(container.sizeType) : null;
  if (!feet || !type || type.lengthFt === Number(feet)) return;
  const longer = [..."0245"]
    .map((height) => `${LENGTH_CHARACTERS[feet]}${height}${KIND_CHARACTERS[type.kind]}0`)
    .find((code) => containerType(code)?.heightM === type.heightM);
  if (longer && type.lengthFt === 40 && !type.needsPlate && !/[C-P]/.test(container.sizeType[1]))
    container.sizeType = longer;
  else addDoubt(container, `the length ${feet}' against the code ${container.sizeType}`);
}

import { ISO_WIDTH_M } from "../../lashing-core/base/constants.ts";
import { type ContainerKind, type ContainerType, containerType } from "../../lashing-core/model/container-type.ts";
import { UNSETTLED } from "../condition/known.ts";
import { sizeCode } from "./values.ts";

// In ISO 6346, 45 is a 40' high cube. Among trade codes it is a length.

const TRADE_CODE = /^([24]0[A-Z]{2}|45H[CQ]|45' [A-Z]{2})$/;
const TYPE_CODES: Record<ContainerKind, string> = {
  general: "G1",
  reefer: "R1",
  "open-top": "U1",
  flat: "P1",
  tank: "T1",
};

/** Of an exported list. Its codes are a condition's, and so are already settled. */
export const OWN_HEADINGS = { code: "Size and type", length: "Length ft" } as const;

export function hasTwoLengths(code: string): boolean {
  return /^45(?!H[CQ])[A-Z]{2}\??$/.test(code);
}

/** Whether a column has ISO codes and no trade code. */
export function holdsIsoCodes(heading: string, cells: readonly string[]): boolean {
  const codes = [...new Set(cells)].map(sizeCode).filter((code) => !hasTwoLengths(code));
  return (
    !codes.some((code) => TRADE_CODE.test(code)) &&
    (/iso/i.test(heading) || codes.some((code) => containerType(code) !== null))
  );
}

/** The ISO code of a high cube of this length with these two letters, if they are known. */
function highCube(lengthFt: 40 | 45, letters: string): string | undefined {
  const length = lengthFt === 40 ? "4" : "L";
  if (containerType(`${length}5${letters}`)?.needsPlate === false) return `${length}5${letters}`;
  const trade = containerType(`20${letters}`);
  return trade ? `${length}${trade.widthM > ISO_WIDTH_M ? "E" : "5"}${TYPE_CODES[trade.kind]}` : undefined;
}

/** A code such as 45GP gets the length that its row states. Without one it stays unknown, except among ISO codes. */
export function settledCode(code: string, lengthFt: number | undefined, amongIso: boolean): string {
  if (lengthFt === 45 && /^45' [A-Z]{2}$/.test(code)) return highCube(45, code.slice(-2)) ?? code;
  if (!hasTwoLengths(code) || code.endsWith(UNSETTLED)) return code;
  const known = containerType(code) !== null;
  if (amongIso && known && lengthFt !== 45) return code;
  const settled = lengthFt === 40 || lengthFt === 45 ? highCube(lengthFt, code.slice(2)) : undefined;
  if (settled) return settled;
  return known && lengthFt !== 40 ? code + UNSETTLED : code;
}

/** Trade codes are loose about the height of reefers and flats, so only a greater height counts. */
export function contradicts(type: ContainerType | null, other: ContainerType | null): boolean {
  if (!type || !other) return false;
  return type.lengthFt !== other.lengthFt || (type.kind !== "flat" && (other.heightM ?? 0) > (type.heightM ?? 5));
}

/** A trade code for a dry box becomes that of a reefer of the same size. */
export function asReefer(code: string): string {
  return code.replace(/^([24]0)(DV|DC|GP|ST)$/, "$1RF").replace(/^([24]0)H[CQ]$/, "$1RH");
}

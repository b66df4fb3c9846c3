import { ISO_WIDTH_M, STANDARD_HEIGHT_M } from "../base/constants.ts";

export type ContainerKind = "general" | "reefer" | "open-top" | "flat" | "tank";

export interface ContainerType {
  lengthFt: number;
  lengthM: number;
  widthM: number;
  /** Null where the code says only "over 9'6"". */
  heightM: number | null;
  kind: ContainerKind;
  /** A non-ISO size or a reduced-strength type: its limits must come from its CSC plate. */
  needsPlate: boolean;
}

export const HIGH_CUBE_M: number = 2.896;
const LENGTHS_M: Record<number, number> = {
  10: 2.991,
  20: 6.058,
  24: 7.315,
  30: 9.125,
  40: 12.192,
  43: 13.106,
  45: 13.716,
  48: 14.63,
  49: 14.935,
  53: 16.154,
};
const ISO_LENGTHS_FT = [10, 20, 30, 40, 45];

// ISO 6346:1995
const LENGTH_CODES: Record<string, number> = {
  1: 10,
  2: 20,
  3: 30,
  4: 40,
  B: 24,
  H: 43,
  L: 45,
  5: 45,
  M: 48,
  N: 49,
  P: 53,
};
const HEIGHT_CODES: Record<string, number | null> = {
  0: 2.438,
  2: 2.591,
  4: 2.743,
  5: 2.896,
  6: null,
  8: 1.295,
  9: 1.219,
  C: 2.591,
  D: 2.743,
  E: 2.896,
  F: null,
  L: 2.591,
  M: 2.743,
  N: 2.896,
  P: null,
};
const KIND_CODES: Record<string, ContainerKind> = {
  G: "general",
  V: "general",
  B: "general",
  S: "general",
  R: "reefer",
  H: "reefer",
  U: "open-top",
  P: "flat",
  T: "tank",
  K: "tank",
  N: "tank",
};
/** These letters stand for the digits 0 to 9 on a container of reduced strength. */
const REDUCED_STRENGTH = /^[A-Z][ABDGJMVWXY]$/;
const GROUP_CODES = /^(GP|VH|BU|BK|SN|RE|RT|RS|HR|HI|UT|UP|PL|PF|PC|PS|PT|TN|TD|TG|KL|NH|NN|NP)$/;

// ISO 6346:1984
const OLD_LENGTH_CODES: Record<string, number> = { 1: 10, 2: 20, 3: 30, 4: 40, 9: 45 };
const OLD_HEIGHTS_M = [2.438, 2.438, 2.591, 2.591, 2.896, 2.896, 1.295, 1.295, 1.295, 1.295];
const OLD_KINDS: Record<string, ContainerKind> = { 3: "reefer", 4: "reefer", 5: "open-top", 6: "flat", 7: "tank" };

/** Senders write these where they do not know the height or the size. */
const PLACEHOLDERS = ["2999", "4999", "9999"];

const PALLET_WIDTH_M = 2.5;
// SR is left out: it is a standard reefer to some lines, and a flat with extending posts to others.
const TRADE_CODES: Record<string, [heightM: number, kind: ContainerKind, widthM?: number]> = {
  DV: [STANDARD_HEIGHT_M, "general"],
  DC: [STANDARD_HEIGHT_M, "general"],
  GP: [STANDARD_HEIGHT_M, "general"],
  ST: [STANDARD_HEIGHT_M, "general"],
  BU: [STANDARD_HEIGHT_M, "general"],
  PW: [STANDARD_HEIGHT_M, "general", PALLET_WIDTH_M],
  HC: [HIGH_CUBE_M, "general"],
  HQ: [HIGH_CUBE_M, "general"],
  RF: [STANDARD_HEIGHT_M, "reefer"],
  RE: [STANDARD_HEIGHT_M, "reefer"],
  RH: [HIGH_CUBE_M, "reefer"],
  RQ: [HIGH_CUBE_M, "reefer"],
  HR: [HIGH_CUBE_M, "reefer"],
  OT: [STANDARD_HEIGHT_M, "open-top"],
  UT: [STANDARD_HEIGHT_M, "open-top"],
  UP: [STANDARD_HEIGHT_M, "open-top"],
  UD: [STANDARD_HEIGHT_M, "open-top"],
  FR: [STANDARD_HEIGHT_M, "flat"],
  FL: [STANDARD_HEIGHT_M, "flat"],
  PL: [STANDARD_HEIGHT_M, "flat"],
  TK: [STANDARD_HEIGHT_M, "tank"],
};

function typeOf(
  lengthFt: number,
  heightM: number | null,
  kind: ContainerKind,
  widthM: number = ISO_WIDTH_M,
): ContainerType {
  return {
    lengthFt,
    lengthM: LENGTHS_M[lengthFt],
    widthM,
    heightM,
    kind,
    needsPlate: !ISO_LENGTHS_FT.includes(lengthFt),
  };
}

/** A code that starts with 45 is a 40' high cube in ISO, so only 45HC and 45HQ are read as 45' long. */
function fromTradeCode(code: string): ContainerType | null {
  // A 40' pallet-wide is as often a high cube as not.
  if (code === "40PW") return null;
  const entry = /^([24]0[A-Z]{2}|45H[CQ])$/.test(code) ? TRADE_CODES[code.slice(2)] : undefined;
  return entry ? typeOf(Number(code.slice(0, 2)), ...entry) : null;
}

function fromOldCode(code: string): ContainerType | null {
  const lengthFt = /^\d{4}$/.test(code) ? OLD_LENGTH_CODES[code[0]] : undefined;
  return lengthFt ? typeOf(lengthFt, OLD_HEIGHTS_M[Number(code[1])], OLD_KINDS[code[2]] ?? "general") : null;
}

function fromIsoCode(code: string): ContainerType | null {
  const lengthFt = LENGTH_CODES[code[0]];
  const heightM = HEIGHT_CODES[code[1]];
  const kind = KIND_CODES[code[2]];
  const typeCode = code.slice(2);
  if (code.length !== 4 || !lengthFt || heightM === undefined || !kind) return null;
  const fullStrength = /\d$/.test(typeCode) || GROUP_CODES.test(typeCode);
  if (!fullStrength && !REDUCED_STRENGTH.test(typeCode)) return null;
  const wide = /[LMNP]/.test(code[1]) || lengthFt >= 48;
  const type = typeOf(lengthFt, heightM, kind, wide ? 2.591 : /[CDEF]/.test(code[1]) ? PALLET_WIDTH_M : ISO_WIDTH_M);
  return { ...type, needsPlate: type.needsPlate || !fullStrength };
}

const known = new Map<string, ContainerType>();

/** Reads an ISO 6346 code of 1995 or 1984, or a trade code. Null for anything else: a size is never guessed. */
export function containerType(sizeType: string): ContainerType | null {
  const cached = known.get(sizeType);
  if (cached) return cached;
  const code = sizeType.trim().toUpperCase();
  if (PLACEHOLDERS.includes(code)) return null;
  // Read as ISO, a trade code such as 40VH would be 8' high.
  const type = fromTradeCode(code) ?? fromOldCode(code) ?? (/^[24]0[A-Z]{2}$/.test(code) ? null : fromIsoCode(code));
  if (type) known.set(code, type);
  return type;
}

const ISO_TYPES: Record<ContainerKind, string> = {
  general: "G1",
  reefer: "R1",
  "open-top": "U1",
  flat: "P1",
  tank: "T1",
};

/** For a trade code, which others would misread as ISO, the ISO code of the same size and kind. Any other code stays. */
export function isoCodeOf(sizeType: string): string {
  const type = fromTradeCode(sizeType.trim().toUpperCase());
  if (!type) return sizeType;
  const height = type.widthM > ISO_WIDTH_M ? "C" : type.heightM === HIGH_CUBE_M ? "5" : "2";
  return `${type.lengthFt === 45 ? "L" : type.lengthFt / 10}${height}${ISO_TYPES[type.kind]}`;
}

/** Calculation 1 took a placeholder for a half-height box, and ship data signed for it must still verify. */
export function halfHeightPlaceholder(sizeType: string): ContainerType | null {
  const code = sizeType.trim().toUpperCase();
  return PLACEHOLDERS.includes(code) ? fromOldCode(code) : null;
}

export const OPEN_KINDS = ["open-top", "flat", "tank"] as const;

export function isOpen(kind: ContainerKind): boolean {
  return kind === "open-top" || kind === "flat" || kind === "tank";
}

/** By an ISO code of 1995 or 1984, or a trade code. */
export function isBulk(sizeType: string): boolean {
  return /^(..B.|\d\d8\d)$/i.test(sizeType.trim());
}

/** A flat whose code gives it no ends or posts, or folding ones and the height of a folded flat. */
export function isPlatform(sizeType: string): boolean {
  return /^(..P[0AL]|\d\d60|.[89]P[34])$/i.test(sizeType.trim());
}

export type Level = "deck" | "hold";
export const LEVELS: readonly Level[] = ["deck", "hold"];

export interface Position {
  bay: number;
  row: number;
  tier: number;
}

export interface StackPlace {
  bay: number;
  row: number;
  level: Level;
}

export function twoDigits(number: number): string {
  return String(number).padStart(2, "0");
}

/** As `01402-deck`. */
export function stackId({ bay, row, level }: StackPlace): string {
  return `${String(bay).padStart(3, "0")}${twoDigits(row)}-${level}`;
}

export function stackName({ bay, row, level }: StackPlace): string {
  return `bay ${twoDigits(bay)} row ${twoDigits(row)} ${level}`;
}

/** As `14-02-82`. */
export function positionName({ bay, row, tier }: Position): string {
  return `${twoDigits(bay)}-${twoDigits(row)}-${twoDigits(tier)}`;
}

export function sameCell(a: Position, b: Position): boolean {
  return a.bay === b.bay && a.row === b.row && a.tier === b.tier;
}

export type End = "fore" | "aft";

export type Side = "port" | "starboard";

/** `mid-fore` is the aft end of the fore 20' column, `mid-aft` the fore end of the aft one. */
export type FrameName = End | "mid-fore" | "mid-aft";

export const ENDS: readonly End[] = ["fore", "aft"];

export const SIDES: readonly Side[] = ["port", "starboard"];

export const FRAME_NAMES: readonly FrameName[] = ["fore", "mid-fore", "mid-aft", "aft"];

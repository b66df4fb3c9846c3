import type { FrameName, Side, StackPlace } from "../case/position.ts";
import type { CscPlate } from "../case/stack-case.ts";

// What belongs to the ship and outlasts every condition and revision.

export const DAMAGED_PARTS = ["eye", "rod", "socket", "link"] as const;

/** An eye or a socket, the rod on an eye, or the links at a corner, that is missing or derated. */
export interface Damage extends StackPlace {
  id: string;
  part: (typeof DAMAGED_PARTS)[number];
  end: FrameName;
  /** The side of the row on which the eye or socket itself is. */
  side: Side;
  /** The eye's id in the pack. A socket has none. */
  eye?: string;
  /** For a link: the tier of the container whose castings it holds. */
  tier?: number;
  /** The share of its SWL that is left; 0 if it is missing. */
  strength: number;
  date: string;
  note: string;
  /** It was found in a condition, and no officer has confirmed it yet. It counts all the same. */
  unconfirmed?: boolean;
  /** Identifies the mark in a condition's lashings that it was made from. */
  mark?: string;
  closed?: { as: "repaired" | "withdrawn"; date: string; note: string };
}

/** Replaces the pack's stock of a loose fitting. */
export interface StockCount {
  fitting: string;
  count: number;
  date: string;
}

/** Serves every container of this code that has no such value of its own. */
export interface PlateValues extends Omit<CscPlate, "ratingKg"> {
  sizeType: string;
  date: string;
}

export interface Register {
  damage: Damage[];
  stock: StockCount[];
  plates: PlateValues[];
}

export const EMPTY_REGISTER: Register = { damage: [], stock: [], plates: [] };

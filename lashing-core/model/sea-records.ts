// What officers record about a condition by hand.

/** An officer's word that she has checked the securing of a piece of breakbulk by the Cargo Securing Manual. */
export interface SecuringCheck {
  /** The piece's flats, as `securingFacts` gives them. The check lapses when one of them changes. */
  flats: string[];
  officer: string;
  date: string;
}

export interface DeckRound {
  bays: number[];
  /** In UTC, as 2026-01-31T08:00:00.000Z. */
  from: string;
  to: string;
  officer: string;
  /** How many entries of damage were made. */
  damage: number;
}

export const POSITION_KINDS = ["actual", "estimated", "found"] as const;

/** What the report of lost containers needs and the plan cannot tell, as it was typed. */
export interface LossDetails {
  callSign?: string;
  mmsi?: string;
  timeUtc?: string;
  position?: string;
  positionKind?: (typeof POSITION_KINDS)[number];
  spill?: string;
  weather?: string;
  seaState?: string;
  drift?: string;
  /** The count has been verified. */
  final?: boolean;
}

export interface Point {
  xM: number;
  yM: number;
  zM: number;
}

/** Accelerations in m/s² at a centre of gravity: forward, to port and upward. NR625's frame never takes both aX and aY. */
export interface LoadCase {
  name: string;
  wave: string;
  aX: number;
  aY: number;
  aZ: number;
}

export interface Hull {
  ruleLengthM: number;
  breadthM: number;
  blockCoefficient: number;
  waterplaneCoefficient: number;
  bilgeKeel: boolean;
}

/** The rule set that a pack names, with the settings that it asks for. */
export interface RuleChoice {
  id: string;
  [setting: string]: unknown;
}

export interface Seaway {
  draughtM: number;
  gmM: number;
  speedKn?: number;
  rollGyrationM: number;
  /** The approved anti-roll-tank factor, 1 without a tank. */
  rollReduction: number;
  waves: Waves;
  /** For a rule set with routes. The North Atlantic unless given. */
  route?: string;
  /** NR625 unless given. */
  rule?: RuleChoice;
}

export interface Weather {
  windKnM2: number;
  /** Added to the wind over the lowest `sprayHeightM` of a deck stack. */
  sprayKnM2: number;
  sprayHeightM: number;
  /** Where these figures come from. */
  clause: string;
}

/** The six coefficients of a sea area. */
export interface Waves {
  a0: number;
  a1: number;
  e1: number;
  a2: number;
  e2: number;
  lcM: number;
}

export interface SeaArea {
  id: string;
  name: string;
  waves: Waves;
  /** Set where it is a route of its rule set, which then takes no waves. `name` joins these two. */
  route?: { name: string; factors: string[] };
}

/** The name is for the calculation details. With `wavesOf`, a rule that chooses waves by place takes those of that point. */
export type NamedPoint = Point & { name?: string; wavesOf?: Point };

/** What a rule set makes of a ship in a seaway. It is plain data, so that it can cross to a worker. */
export interface Motions<State = unknown> {
  rule: string;
  /** Null where the rule set gives accelerations without them. */
  rollDeg: number | null;
  pitchDeg: number | null;
  rollPeriodS: number | null;
  weather: Weather;
  state: State;
}

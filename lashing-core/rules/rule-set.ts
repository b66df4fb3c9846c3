import type { Working } from "../working.ts";
import type { StackMethod } from "./stack-method.ts";

export interface Point {
  xM: number;
  yM: number;
  zM: number;
}

/** Accelerations in m/s² at a stack's centre of gravity: forward, to port and upward. Never both aX and aY. */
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

/** The shape of a setting in the pack. `ship-data` turns it into a schema. */
export type Setting = { label?: string; about?: string; optional?: boolean } & (
  | { number: [min: number, max: number] }
  | { list: Setting }
  | { group: Record<string, Setting> }
);

/** A rule in one edition: its motions and its method. Each throws a CalculationError for input outside its range. */
export interface RuleSet<Settings = unknown, State = unknown> {
  id: string;
  /** As every report names it. */
  name: string;
  settings: Record<string, Setting>;
  method: StackMethod;
  /** Whether the ship's speed has any part in its accelerations. */
  usesSpeed?: boolean;
  /** The sea areas that a ship may use, the North Atlantic first. Without it there is no other, nor any roll reduction. */
  seaAreas?(notation: string, declared: readonly SeaArea[], complain: (problem: string) => void): SeaArea[];
  /** What is wrong with settings of the right shape, or with the ship for this rule set. */
  problems(settings: Settings, hull: Hull): string[];
  motions(settings: Settings, hull: Hull, seaway: Seaway, working?: Working): Omit<Motions<State>, "rule">;
  /** In pairs, each max case followed by its opposite. */
  loadCasesAt(state: State, cog: Point, working?: Working): LoadCase[];
  /** The same seaway with another roll angle, if the rule set has one. */
  withRoll?(state: State, rollDeg: number): State;
}

/** A max load case and its opposite. */
export function loadCasePair(
  name: string,
  wave: string,
  { aX, aY, aZ }: Pick<LoadCase, "aX" | "aY" | "aZ">,
  oppositeWave: string = wave,
): LoadCase[] {
  return [
    { name: `${name}-max`, wave, aX, aY, aZ },
    { name: `${name}-min`, wave: oppositeWave, aX: -aX, aY: -aY, aZ: -aZ },
  ];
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
}

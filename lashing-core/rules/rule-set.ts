import type { Finding } from "../messages/finding.ts";
import type { Ship } from "../model/ship.ts";
import type { Working } from "../working.ts";
import type { StackMethod } from "./stack-method.ts";

export interface Point {
  xM: number;
  yM: number;
  zM: number;
}

/** The name is for the calculation details. */
export type NamedPoint = Point & { name?: string };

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
  | { flag: true }
  | { list: Setting }
  | { group: Record<string, Setting> }
);

/** What ship data say of where the ship may sail. */
export interface Service {
  notation: string;
  declared: readonly SeaArea[];
  routes: readonly string[];
  hull: Hull;
}

/** A rule in one edition: its motions and its method. Each throws a CalculationError for input outside its range. */
export interface RuleSet<Settings = unknown, State = unknown> {
  id: string;
  /** As every report names it. */
  name: string;
  /** The short name of a class society's whole method, which can give a second opinion. */
  society?: string;
  settings: Record<string, Setting>;
  /** Settings to start with, for a ship that has none of its own. */
  assumedSettings?(hull: Hull): Settings;
  method: StackMethod;
  /** Its society's notations, the usual one first. Every rule set takes `PLAIN_NOTATION`. */
  notations?: readonly string[];
  /** Those that ship data may name, besides the North Atlantic. */
  routes?: readonly { id: string; name: string }[];
  /** The notation that allows them. */
  routeNotation?: string;
  /** Whether it takes the factor of an anti-roll tank. */
  reducesRoll?: boolean;
  /** Whether the ship's speed has any part in its accelerations. */
  usesSpeed?: boolean;
  /** The sea areas that a ship may use, the North Atlantic first. Without it there is no other. */
  seaAreas?(service: Service, complain: (field: "seaAreas" | "routes", problem: string) => void): SeaArea[];
  /** What is wrong with settings of the right shape, or with the ship for this rule set. */
  problems(settings: Settings, hull: Hull): string[];
  /** What the rule advises against in a ship's arrangement. */
  warnings?(settings: Settings, ship: Pick<Ship, "patterns" | "bays" | "cornerSpacingM">): Finding[];
  motions(settings: Settings, hull: Hull, seaway: Seaway, working?: Working): Omit<Motions<State>, "rule">;
  /** For NR625's frame in pairs, each max case followed by its opposite. */
  loadCasesAt(state: State, cog: NamedPoint, working?: Working): LoadCase[];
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
  /** Set where it is a route of its rule set, which then takes no waves. `name` joins these two. */
  route?: { name: string; factors: string[] };
}

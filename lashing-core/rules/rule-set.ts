import type { Working } from "../base/working.ts";
import type { StackPlace } from "../case/position.ts";
import type { Hull, LoadCase, Motions, NamedPoint, SeaArea, Seaway } from "../case/sea.ts";
import type { Stack } from "../case/stack-case.ts";
import type { Finding } from "../messages/finding.ts";
import type { Container } from "../model/condition.ts";
import type { Pattern } from "../model/gear.ts";
import type { Bay, Ship, Slot } from "../model/ship.ts";
import type { StackMethod } from "./stack-method.ts";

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

/** A stack as it stands and is lashed. `pattern` is absent where its rods were placed singly. */
export interface StackInShip {
  ship: Ship;
  slot: Slot;
  stack: Stack;
  /** All in its slot, of the other 20' column too. */
  containers: readonly Container[];
  pattern: Pattern | undefined;
  place: StackPlace;
}

/** The bay numbers of the containers in a slot. */
export type BaysIn = (slot: Slot) => readonly { bay: number }[];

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
  /** Its accelerations hold only for a ship with the service notation of a container ship. */
  containerShipsOnly?: boolean;
  /** Whether the roll radius of gyration has any part in its accelerations. */
  usesRollGyration?: boolean;
  /** Whether it takes the factor of an anti-roll tank. */
  reducesRoll?: boolean;
  /** Whether the ship's speed has any part in its accelerations. */
  usesSpeed?: boolean;
  /** The sea areas that a ship may use, the North Atlantic first. Without it there is no other. */
  seaAreas?(service: Service, complain: (field: "seaAreas" | "routes", problem: string) => void): SeaArea[];
  /** What is wrong with settings of the right shape, or with the ship for this rule set. */
  problems(settings: Settings, hull: Hull): string[];
  /** What the rule advises against in a ship's arrangement. */
  warnings?(
    settings: Settings,
    ship: Pick<Ship, "patterns" | "bays" | "cornerSpacingM" | "seaAreas" | "notation">,
  ): Finding[];
  /** What it forbids, or advises against, in a stack as it is built. */
  stackFindings?(settings: Settings, stack: StackInShip): Finding[];
  /** What it advises against in the stow of a whole bay. */
  bayWarnings?(bay: Bay, containersIn: BaysIn): Finding[];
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

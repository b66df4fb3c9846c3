import { CALCULATION_VERSION, isOutdated } from "../base/calculations.ts";
import { FORTY_LENGTH_M, ISO_WIDTH_M, STANDARD_HEIGHT_M, TWENTY_LENGTH_M } from "../base/constants.ts";
import type { End, FrameName, Level, Side } from "../case/position.ts";
import { ENDS, twoDigits } from "../case/position.ts";
import type { Hull, RuleChoice, SeaArea } from "../case/sea.ts";
import type { ContainerLimits, LineLoad, Range } from "../case/stack-case.ts";
import type { Finding } from "../messages/finding.ts";
import type { SlotLashing } from "./condition.ts";
import { OPEN_KINDS } from "./container-type.ts";
import type { EyeSet, FoundationGear, Gear, LockGear, Pattern } from "./gear.ts";

// A ship with every shared definition of its pack resolved.

export interface Floor {
  tier: number;
  zM: number;
}

export type UncalculatedStowage = "bridge-fittings" | "buttresses" | "athwartships" | "line-load";

/** One row of one bay, on deck or in the hold. */
export interface Slot {
  /** In the ship's list of slots. */
  index: number;
  bayIndex: number;
  bay: number;
  row: number;
  level: Level;
  xM: number;
  yM: number;
  /** The two differ where the hull steps. */
  floors: Record<End, Floor>;
  /** The lowest floor of the bay at this level, from which bridge eyes are measured. */
  base: Floor;
  topTier: number;
  maxTopZM: number;
  lengthsFt: number[];
  /** The lowest tier that takes a container longer than 40'. */
  overlengthFromTier: number;
  massLimitsT: Record<number, number>;
  /** For the 20' column in each half. */
  twentyMassLimitsT: Record<End, number>;
  /** For all of a mixed stack together, where the pack gives it. */
  mixedMassLimitT?: number;
  /** In cell guides, as a hold is and a deck is not, unless the pack says otherwise. */
  guided: boolean;
  /** Of guides on deck. */
  guidesTopZM?: number;
  /** Its containers lie across the ship, with their fore end to port. */
  athwartships: boolean;
  lineLoad?: LineLoad;
  /** The ids of the kinds of link that its stacks can take. */
  linkKinds: string[];
  /** The heights at which the hull takes a buttress. */
  buttressesZM: Record<Side, number[]>;
  /** The stacks of its deck or hold can depend on each other, by links or a shared limit, and are checked together. */
  joined: boolean;
  /** Between the cell guides. */
  guideWidthM: number;
  twentyOffsetM: number;
  /** Where 20' containers stand apart, it also has sockets for two that stand close together under a 40'. */
  mixedStackSockets: boolean;
  door: End;
  /** The tiers with a reefer plug in either half. */
  reeferTiers?: number[];
  /** Those of each half, since a 20' cannot reach the other half's plug. */
  twentyReeferTiers?: Record<End, number[]>;
  lock: LockGear;
  topLock?: LockGear;
  foundation: FoundationGear;
  midGuides: boolean;
  fortyFiveSupport: "end" | "intermediate";
  unprotectedForward: boolean;
  /** The foremost deck bay, forward of 0.75 L, of which the ship data do not say whether a breakwater protects it. */
  unstatedBow?: true;
  uncalculated?: UncalculatedStowage;
  eyeSets: Partial<Record<FrameName, EyeSet>>;
  pattern?: Pattern;
}

export interface Bay {
  index: number;
  /** Even for a 40' bay with its two 20' halves, odd for a 20' bay on its own. */
  number: number;
  xM: number;
  /** From port to starboard. */
  slots: Record<Level, Slot[]>;
  hatchCovers: { portYM: number; starboardYM: number; bottomZM: number; topZM: number; maxLoadT?: number }[];
}

export interface Deckhouse {
  name: string;
  aftXM: number;
  foreXM: number;
  portYM: number;
  starboardYM: number;
  topZM: number;
}

/** The class's service notation. A ship that is only equipped for containers has other accelerations [NR625 Ch 14 Sec 1, 4.3.5]. */
export const SERVICES = ["container-ship", "equipped-for-containers"] as const;

/** The types that a rule may keep out of 20' columns in 40' guides. */
export const GUIDE_TYPES = [...OPEN_KINDS, "bulk"] as const;

export interface Ship {
  identity: { name: string; imo: string; callSign: string };
  revision: number;
  revisionDate: string;
  revisionNote?: string;
  /** The signed revision that this one was made from. `data` is its ship data as JSON, read only to print what changed. */
  previous?: { number: number; checksum: string; data: string };
  notation: string;
  /** Its data name a reefer plug. Otherwise nothing is known of plugs. */
  hasReeferPlugs: boolean;
  /** How far its data can be relied on, in words. Every screen and page shows it. */
  standing: string;
  /** About the pack itself. With an error among them, no stack passes. */
  findings: Finding[];
  /** What its data ask for and no ship can have. A draft with one passes nothing, and cannot be sealed. */
  flaws: Finding[];
  /** What its rule advises against in its arrangement. */
  warnings: Finding[];
  /** The calculation that gives its figures: that of its seal, or else the newest. */
  calculationVersion: number;
  /** Signed, and no demo. Another ship's plan then gets no pass without the officer's word. */
  isSignedAndReal: boolean;
  /** Set only to verify test conditions, whose results the newest calculation must not change. */
  skipNewestCheck?: true;
  rule?: RuleChoice;
  service?: (typeof SERVICES)[number];
  hull: Hull;
  depthM: number;
  rollGyrationM: number;
  rollReduction: number;
  seaAreas: SeaArea[];
  ranges: { draughtM: Range; gmM: Range; speedKn: Range; manualGmM?: Range; rollGyrationM?: Range };
  cornerSpacingM: number;
  shelterGapsM: { side: number; end: number };
  rackingStiffness?: { door: number; wall: number };
  containerLimits: ContainerLimits;
  /** The types that the Cargo Securing Manual permits in 20' columns in 40' guides, where the rule wants closed ones. */
  openTypesInGuides: (typeof GUIDE_TYPES)[number][];
  gear: Gear;
  eyeSets: EyeSet[];
  patterns: Pattern[];
  /** From forward to aft. */
  bays: Bay[];
  /** By every number that a bay answers to. */
  bayByNumber: Map<number, Bay>;
  slots: Slot[];
  deckhouses: Deckhouse[];
}

export function halfLengthM(bayNumber: number): number {
  return (bayNumber % 2 === 0 ? FORTY_LENGTH_M : TWENTY_LENGTH_M) / 2;
}

/** Half the breadth that a slot's containers take across the ship. */
export function halfAcrossM({ athwartships, bay }: Pick<Slot, "athwartships" | "bay">): number {
  return athwartships ? halfLengthM(bay) : ISO_WIDTH_M / 2;
}

/** How high above the baseline a container longer than 40' must stand: the underside of its lowest tier on 8'6" containers. */
export function overlengthFromZM({ base, overlengthFromTier, lock }: Slot): number {
  return base.zM + ((overlengthFromTier - base.tier) / 2) * (STANDARD_HEIGHT_M + lock.heightM);
}

/** Whether the ship data say where each of a slot's lashing bridges stands, so that a container can be held against it. */
export function hasPlacedBridges({ eyeSets }: Slot): boolean {
  const bridges = ENDS.flatMap((end) => (eyeSets[end]?.platformsM.length ? [eyeSets[end]] : []));
  return bridges.length > 0 && bridges.every(({ bridgeOffEndM }) => bridgeOffEndM);
}

/** Where a bay has no deck slots to say otherwise, tiers from this number up are on deck. */
const USUAL_FIRST_DECK_TIER = 60;

/** As "02, 06, 10". */
export function bayNumbers(bays: readonly Bay[]): string {
  return bays.map(({ number }) => twoDigits(number)).join(", ");
}

export function levelOf(bay: Bay | undefined, tier: number): Level {
  return tier >= Math.min(bay?.slots.deck[0]?.base.tier ?? USUAL_FIRST_DECK_TIER, USUAL_FIRST_DECK_TIER)
    ? "deck"
    : "hold";
}

export function slotOf(ship: Ship, bay: number, row: number, level: Level): Slot | undefined {
  return ship.bayByNumber.get(bay)?.slots[level].find((slot) => slot.row === row);
}

/** How a lashing of the condition names a slot. */
export function lashingPlace({
  bay,
  row,
  level,
}: Pick<Slot, "bay" | "row" | "level">): Pick<SlotLashing, "bay" | "row" | "level"> {
  return level === "hold" ? { bay, row, level } : { bay, row };
}

export function slotOfLashing(
  ship: Ship,
  { bay, row, level }: Pick<SlotLashing, "bay" | "row" | "level">,
): Slot | undefined {
  return slotOf(ship, bay, row, level ?? "deck");
}

/** The slots that are checked together with one, itself among them. */
export function checkedWith(ship: Ship, slot: Slot): Slot[] {
  return slot.joined ? ship.bays[slot.bayIndex].slots[slot.level] : [slot];
}

export function slotAt(ship: Ship, bay: number, row: number, tier: number): Slot | undefined {
  return slotOf(ship, bay, row, levelOf(ship.bayByNumber.get(bay), tier));
}

/** Which half of a slot a bay number means; undefined for the whole of it. Bay numbers rise from forward. */
export function halfOf(slot: Pick<Slot, "bay">, bay: number): End | undefined {
  if (bay === slot.bay) return undefined;
  return bay < slot.bay ? "fore" : "aft";
}

/** Whether the ship data, if they name any reefer plug, have none for this cell of a slot. */
export function lacksPlug(ship: Ship, slot: Slot, { bay, tier }: { bay: number; tier: number }): boolean {
  const half = halfOf(slot, bay);
  return ship.hasReeferPlugs && !(half ? slot.twentyReeferTiers?.[half] : slot.reeferTiers)?.includes(tier);
}

export function bayOfHalf(slot: Pick<Slot, "bay">, half: End): number {
  return half === "fore" ? slot.bay - 1 : slot.bay + 1;
}

/** The floor that a container at this bay number needs. One that spans a step stands on the higher side. */
export function floorOf(slot: Slot, half: End | undefined): Floor {
  if (half) return slot.floors[half];
  return slot.floors.fore.tier >= slot.floors.aft.tier ? slot.floors.fore : slot.floors.aft;
}

const newest = new WeakMap<Ship, Ship | undefined>();

/** The same ship under the newest calculation, if that must agree to its passes. */
export function newestOf(ship: Ship): Ship | undefined {
  if (ship.calculationVersion >= CALCULATION_VERSION || ship.skipNewestCheck) return undefined;
  if (!newest.has(ship))
    newest.set(ship, isOutdated(ship) ? { ...ship, calculationVersion: CALCULATION_VERSION } : undefined);
  return newest.get(ship);
}

import type { End, FrameName, Position, Side } from "../case/position.ts";
import type { CscPlate } from "../case/stack-case.ts";
import type { Finding } from "../messages/finding.ts";
import type { PatternLink } from "./gear.ts";
import type { Register } from "./register.ts";
import type { DeckRound, LossDetails, SecuringCheck } from "./sea-records.ts";

/** How far cargo stands out beyond the container, in metres. */
export interface Overhang {
  topM?: number;
  foreM?: number;
  aftM?: number;
  portM?: number;
  starboardM?: number;
}

export const WEIGHING_FAULTS = ["unreadable", "repeated", "twin", "bundle"] as const;

export interface UnclearWeighing {
  fault: (typeof WEIGHING_FAULTS)[number];
  /** Where the list of masses has it. */
  origin: string;
  besides?: string;
}

export const HANDLINGS = ["load", "discharge", "restow", "redirect", "balance", "drop"] as const;

/**
 * What a stowage instruction (MOVINS) says to do with a container. `redirect` changes its port of discharge, `balance` offers
 * a spare cell, and `drop` takes back a load of an earlier instruction.
 */
export interface Instruction {
  action: (typeof HANDLINGS)[number];
  /** Where a restow goes, if the instruction says so. */
  to?: Position;
  /** In words, where it names less than a cell, as "bay 18, cell open". */
  toward?: string;
}

export interface CargoSize {
  lengthM: number;
  widthM: number;
  heightM: number;
}

/** A cell that the plan marks as lost, as to cargo that stands out of another cell. */
export interface BlockedCell extends Position {
  /** The cell of that cargo. */
  by?: Position;
  /** BAPLIE segments about it, kept so that they can be exported again. */
  segments?: string[];
}

/** A container as declared. What a file did not give is null, and is never filled with a guess. */
export interface Container {
  bay: number | null;
  row: number | null;
  tier: number | null;
  number: string;
  sizeType: string;
  massT: number | null;
  status?: "full" | "empty";
  /** In place of the size code's height. */
  heightM?: number;
  /** The outside width, where a file or an officer states it. One known only from the size code is not given here. */
  widthM?: number;
  /** The width over its end frames, where that is stated apart from the body's. */
  postWidthM?: number;
  /** Of its centre of gravity above its underside, in place of the rule's. */
  cogHeightM?: number;
  /** Of a flat's floor above its underside. Over-width cargo begins there. */
  floorHeightM?: number;
  /** The part of its weight that is breakbulk, whose own securing is not calculated. */
  breakbulkT?: number;
  /** In place of the bay's door direction. */
  door?: End;
  csc?: CscPlate;
  overhang?: Overhang;
  breakbulk?: boolean;
  /** Of a piece of breakbulk. */
  cargoSize?: CargoSize;
  /** For a further cell of a piece of breakbulk: the cell that has its weight and size. */
  leadingCell?: Position;
  /** The numbers of the other units in a bundle. The mass is that of all together. */
  bundled?: string[];
  temperatureC?: number;
  dangerousGoods?: { imdgClass: string; unNumber: string }[];
  loadPort?: string;
  dischargePort?: string;
  carrier?: string;
  /** Whether it stood in this cell at the last departure. Without it, the port of loading tells. */
  aboard?: boolean;
  /** It came in with the ship in another cell, and has no port of loading that would tell so. */
  restowed?: boolean;
  /** Only in a stowage instruction, until that is applied to a condition. */
  instruction?: Instruction;
  /** The mass came as a verified gross mass. */
  massVerified?: boolean;
  /** Only in a list of verified weights: the ship that the weight was sent for. */
  bookedFor?: ShipIdentity;
  /** BAPLIE segments about it that the calculation does not use, kept so that they can be exported again. */
  segments?: string[];
  /** Where in its file the container stood, as "segment 12". */
  origin?: string;
  /** Something about it that could not be read. Its stack is not checked until an officer clears this. */
  doubt?: string;
  /** Set while `doubt` tells of an unclear weighing. `besides` is the doubt that outlasts a later weighing. */
  unclearWeighing?: UnclearWeighing;
}

export type PositionedContainer = Container & Position;

export function hasPosition<Placed extends Pick<Container, keyof Position>>(
  container: Placed,
): container is Placed & Position {
  return container.bay !== null && container.row !== null && container.tier !== null;
}

/** One eye at one end of a slot. `side` is that of the casting which its rod holds. */
export interface EyePlace {
  end: FrameName;
  side: Side;
  eye: string;
}

export interface RodChoice extends EyePlace {
  /** From 1: above the floor for an eye on deck, above the bay's first tier for an eye on a bridge. */
  tier: number;
  casting: "top" | "bottom";
  rod: string;
}

/** A link from a casting of a slot to the next row, or to the hull, on one side. Either of two rows can call for it. */
export interface LinkChoice extends Pick<PatternLink, "link" | "tier" | "casting"> {
  end: FrameName;
  side: Side;
}

export interface Defect extends EyePlace {
  part: "eye" | "rod";
  /** The share of its SWL that is left; 0 if it is missing. */
  strength: number;
}

/** How the lashing of one slot differs from its standard pattern. `bay` is the 40' bay where there is one. */
export interface SlotLashing {
  bay: number;
  row: number;
  /** Absent on deck. */
  level?: "hold";
  pattern?: string;
  /** Every rod and every link, in place of a pattern. There are no such links without such rods. */
  rods?: RodChoice[];
  links?: LinkChoice[];
  /** Marks in the condition itself. The app keeps damage in the ship's register. */
  defects?: Defect[];
}

export interface ShipIdentity {
  name?: string;
  imo?: string;
  callSign?: string;
}

/** A restow has both states of its container, a discharge only `before`, and a placing only `after`. */
export interface Shift {
  before?: Container;
  after?: Container;
}

export const REQUEST_OUTCOMES = ["made", "not-made", "made-otherwise", "not-shown", "left-ship"] as const;

/**
 * What a later plan makes of a request. It is `not-shown` where that plan is a partial one, and `left-ship` where the container
 * was due at that plan's port.
 */
export interface Answer extends Shift {
  outcome: (typeof REQUEST_OUTCOMES)[number];
  /** The container as that plan has it. */
  shown?: Container;
  seenDone?: boolean;
}

export interface Received {
  /** The containers of the plan that have been changed or removed since, as they were. */
  originals: Container[];
  /** Those that were changed on board and then removed, as they last were. */
  removed?: Container[];
  /** The indexes of the containers that the plan did not have like this. */
  edited: number[];
  /** The record began later than the plan came in. */
  late?: boolean;
  /** The requests that the officer has seen done, in that order. */
  seenDone?: Shift[];
  /** Taken out of the stow because they were lost at sea. */
  lost?: TakenOut[];
}

/** A container with its part of the record of changes, so that both can be put back. */
export interface TakenOut {
  container: Container;
  edited?: boolean;
  original?: Container;
  seenDone?: Shift;
}

/** The officer's word that a warning has been dealt with. It holds for as long as the warning's facts stay the same. */
export interface Acknowledgement {
  /** The warning's code and facts, as `factsOf` gives them. */
  facts: string;
  date: string;
}

export interface Condition {
  format: "stackfast-condition/1";
  title: string;
  voyage: string;
  /** The port that the ship leaves, the next one, and the day of departure as 2026-01-31. */
  port?: string;
  nextPort?: string;
  date?: string;
  /** The ports of discharge in the order that the officer has given. */
  rotation?: string[];
  /** The ship that the plan or the condition says it is for. */
  ship: ShipIdentity;
  gmM: number | null;
  draughtM: number | null;
  speedKn: number | null;
  /** At the end of the leg. One that is not given stays as at departure. */
  arrivalGmM?: number;
  arrivalDraughtM?: number;
  /** The loading computer's file that gave GM and draught. It says nothing once the condition has other values. */
  figuresFrom?: { file: string; time?: string; gmM: number; draughtM: number };
  seaArea: string;
  /** Unless this is true, the factor of an anti-roll tank is not used. Calculations 1 and 2 use it unless this is false. */
  antiRollTankInService?: boolean;
  /** In place of the ship data's roll radius of gyration. */
  rollGyrationM?: number;
  /** The IMO number of the ship that the officer has confirmed this plan for, though it names another. */
  confirmedForImo?: string;
  securingChecks?: SecuringCheck[];
  /** Only in the ship as she is between two ports. */
  atSea?: AtSea;
  fromSea?: FromSea;
  /** The checksum of the stow that a stowage instruction was applied to, where that made this departure. */
  arrivalStow?: number;
  acknowledged?: Acknowledgement[];
  containers: Container[];
  blockedCells?: BlockedCell[];
  lashings: SlotLashing[];
  /** The entries of the ship's gear register that apply to it. */
  register?: Register;
  /** How its containers differ from the plan as it was received. */
  received?: Received;
  /** What its plan made of the requests before it. */
  answers?: Answer[];
  /** What was wrong with the imported file as a whole. */
  fileFindings: Finding[];
  /** The ports, dates and references at the head of the imported BAPLIE. */
  headerSegments?: string[];
}

/** What has happened since a departure sailed. */
export interface AtSea {
  sailedLashings: SlotLashing[];
  /** The day on which GM or draught was last entered. Without it, both are those of the departure. */
  figuresOn?: string;
  baysOutOfReach?: number[];
  rounds?: DeckRound[];
  /** As they stood. They are no longer among the condition's containers. */
  lost?: Container[];
  loss?: LossDetails;
  /** The containers whose weight, size or plate has been changed, with the values that they sailed with. */
  corrected?: Container[];
}

/** The ship at sea as a later departure last took it over, so that what changes there afterwards can be told from its own edits. */
export interface FromSea {
  lashings: SlotLashing[];
  /** On that passage or an earlier one. One without a number may be there twice: as it stood, and as its plan had it. */
  lost: Container[];
  corrected?: { sailed: Container; taken: Container }[];
}

export const NORTH_ATLANTIC_ID: string = "north-atlantic";

export function emptyCondition(title: string, ship: ShipIdentity = {}): Condition {
  return {
    format: "stackfast-condition/1",
    title,
    voyage: "",
    ship,
    gmM: null,
    draughtM: null,
    speedKn: null,
    seaArea: NORTH_ATLANTIC_ID,
    containers: [],
    lashings: [],
    fileFindings: [],
  };
}

export function sameEye(a: EyePlace, b: EyePlace): boolean {
  return a.end === b.end && a.side === b.side && a.eye === b.eye;
}

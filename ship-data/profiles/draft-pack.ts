import { TWENTY_OFFSET_M } from "../../lashing-core/base/constants.ts";
import { LEVELS, type Level } from "../../lashing-core/case/position.ts";
import { GUIDE_TYPES } from "../../lashing-core/model/ship.ts";
import { fileKind } from "../files/file-kind.ts";
import { InputError } from "../files/input-error.ts";
import { parseJson } from "../files/json.ts";
import { decodeText, roundTo } from "../files/text.ts";
import { PACK_FORMAT, type PackFile } from "../pack/pack-schema.ts";
import type { Section } from "../pack/section-schema.ts";
import { withHoldsUnderCovers } from "../pack/under-covers.ts";
import { withRule } from "../pack/with-rule.ts";
import { ALWAYS_ASSUMED, type Assume, type AssumptionId, listAssumptions } from "./assumptions.ts";
import { compactSection, type DraftRow, draftRows, type Halves } from "./draft-section.ts";
import type { Profile, ProfileSection } from "./profile.ts";
import { readOvd } from "./read-ovd.ts";
import { readStaf } from "./read-staf.ts";
import { LOCK_HEIGHTS_M, typicalGear } from "./typical-gear.ts";

export interface Dimensions {
  lengthM: number;
  breadthM: number;
}

export interface DraftOptions extends Dimensions {
  name?: string;
  imo?: string;
  callSign?: string;
  date: string;
  /** The id of a rule set. NR625 unless given. */
  rule?: string;
}

type DraftBay = PackFile["bays"][number];

const NO_IMO = "0000000";
const HATCH_COVER_DEPTH_M = 0.8;
const THINNEST_COVER_M = 0.05;

/** The pack's bay that a 20' bay belongs to. If either level pairs it, both do. */
function packBayOf({ sections }: Profile, bay: number): number {
  const pairing = (number: number): string | undefined =>
    sections.find((each) => each.bay === number && each.pairedWith)?.pairedWith;
  if (pairing(bay)) return pairing(bay) === "aft" ? bay + 1 : bay - 1;
  return pairing(bay - 2) === "aft" ? bay - 1 : pairing(bay + 2) === "fore" ? bay + 1 : bay;
}

function centreXM(bay: number, sections: readonly ProfileSection[], assume: Assume): number | undefined {
  const ordered = sections.toSorted((a, b) => a.level.localeCompare(b.level) || a.bay - b.bay);
  const stated = (lengthFt: number, shiftM: (half: number) => number): number[] =>
    ordered.flatMap((section) =>
      section.stacks.flatMap(({ xM }) => (xM[lengthFt] === undefined ? [] : [xM[lengthFt] + shiftM(section.bay)])),
    );
  const forties = bay % 2 === 0 ? stated(40, () => 0) : [];
  if (forties.some((xM) => Math.abs(xM - forties[0]) > 0.05)) assume("centres");
  return forties[0] ?? stated(20, (half) => (half - bay) * TWENTY_OFFSET_M)[0];
}

function hatchCovers({ lids }: Profile, bay: number, rows: readonly DraftRow[]): Section["hatchCovers"] {
  const own = lids.filter((lid) => Math.abs(lid.bay - bay) <= 1 - (bay % 2));
  const covers = own
    .filter((lid) => lid.bay === own[0].bay)
    .slice(0, 20)
    .flatMap(({ portRow, starboardRow }) => {
      const [port, starboard] = [portRow, starboardRow].map((number) => rows.find(({ row }) => row === number));
      return port && starboard && port.yM >= starboard.yM
        ? [
            {
              portYM: roundTo(port.yM + 1.2, 2),
              starboardYM: roundTo(starboard.yM - 1.2, 2),
              depthM: HATCH_COVER_DEPTH_M,
            },
          ]
        : [];
    });
  return withoutOverlaps(covers);
}

/** A profile lists a row that stands on two covers under both. They then meet under its middle. */
function withoutOverlaps(covers: NonNullable<Section["hatchCovers"]>): Section["hatchCovers"] {
  const apart: typeof covers = [];
  for (const cover of covers.toSorted((a, b) => b.portYM - a.portYM || a.starboardYM - b.starboardYM)) {
    const toPort = apart.at(-1);
    if (toPort && cover.starboardYM >= toPort.starboardYM) continue;
    if (toPort && cover.portYM > toPort.starboardYM)
      cover.portYM = toPort.starboardYM = roundTo((cover.portYM + toPort.starboardYM) / 2, 2) + 0;
    apart.push(cover);
  }
  return apart;
}

/** A height limit that the profile gives outranks the assumed depth of the covers over it. */
function thinCoversTo({ deck, hold }: DraftBay): void {
  const topsZM = [hold?.maxTopZM, ...(hold?.except ?? []).map(({ maxTopZM }) => maxTopZM)].filter(
    (zM) => zM !== undefined,
  );
  const roomM = Math.floor(1000 * ((deck?.baseZM ?? 0) - Math.max(...topsZM))) / 1000;
  for (const cover of deck?.hatchCovers ?? []) cover.depthM = Math.max(THINNEST_COVER_M, Math.min(cover.depthM, roomM));
}

function draftBays(profile: Profile, { lengthM, breadthM }: Dimensions, assume: Assume): DraftBay[] {
  const lowestTier = (level: Level): number =>
    profile.sections
      .filter((each) => each.level === level)
      .flatMap(({ stacks }) => stacks)
      .reduce((lowest, { cells }) => Math.min(lowest, cells[0]?.[0] ?? lowest), 199);
  const bases = {
    deck: { tier: lowestTier("deck"), zM: typicalDepthM(breadthM) + 2.6 },
    hold: { tier: lowestTier("hold"), zM: 2 },
  };
  const packBays = new Map(profile.sections.map((section) => [section, packBayOf(profile, section.bay)]));
  const numbers = [...new Set(packBays.values())].sort((a, b) => a - b);

  return numbers.flatMap((bay, index) => {
    const sections = profile.sections.filter((section) => packBays.get(section) === bay);
    const statedXM = centreXM(bay, sections, assume);
    if (statedXM === undefined) assume("positions");
    const xM = roundTo(statedXM ?? 0.93 * lengthM - index * Math.max(13, (0.9 * lengthM) / numbers.length), 3);
    const entry: DraftBay = { bay, xM };
    for (const level of LEVELS) {
      const at = (number: number): ProfileSection | undefined =>
        sections.find((each) => each.level === level && each.bay === number);
      const halves: Halves = bay % 2 === 0 ? { fore: at(bay - 1), aft: at(bay + 1) } : { fore: at(bay), aft: at(bay) };
      const rows = draftRows(halves, {
        level,
        lockHeightM: LOCK_HEIGHTS_M[level],
        typicalBase: bases[level],
        floorsFromTiers: profile.floorsFromTiers,
        assume,
      });
      if (rows.length === 0) continue;
      const door = halves.fore?.door ?? halves.aft?.door;
      if (!door && level === "deck") assume("doors");
      entry[level] = {
        layout: level,
        ...(door === "fore" && { door }),
        ...((halves.fore?.athwartships || halves.aft?.athwartships) && { uncalculated: "athwartships" as const }),
        ...(level === "deck" && { hatchCovers: hatchCovers(profile, bay, rows) }),
        ...compactSection(rows, LOCK_HEIGHTS_M[level]),
      };
    }
    const holdStacks = sections.flatMap(({ level, stacks }) => (level === "hold" ? stacks : []));
    if (holdStacks.every(({ maxHeightM }) => maxHeightM)) thinCoversTo(entry);
    if (entry.deck && xM > (index === 0 ? 0.75 : 0.9) * lengthM) entry.unprotectedForward = true;
    return entry.deck || entry.hold ? [entry] : [];
  });
}

export function typicalDepthM(breadthM: number): number {
  return roundTo(0.55 * breadthM, 1);
}

/** A pack with the profile's slots and typical values for all else, each of which is listed as an assumption. */
export function draftPack(
  profile: Profile,
  options: DraftOptions,
  alsoAssumed: readonly AssumptionId[] = [],
): PackFile {
  const { lengthM, breadthM } = options;
  const assumed = new Set([...ALWAYS_ASSUMED, ...alsoAssumed]);
  const bays = draftBays(profile, options, (id) => assumed.add(id));
  if (bays.length === 0) throw new InputError("the profile has no slot for a container of 20' or longer");
  const imo = options.imo || profile.imo;
  if (!imo) assumed.add("identity");
  const deckBasesZM = bays.flatMap(({ deck, hold }) => (deck?.baseZM && hold ? [deck.baseZM] : []));
  const depthM =
    deckBasesZM.length > 0 ? roundTo(Math.max(3, Math.min(...deckBasesZM) - 2.6), 1) : typicalDepthM(breadthM);
  const file: PackFile = {
    format: PACK_FORMAT,
    ship: {
      name: (options.name || profile.name || "Unnamed ship").slice(0, 200),
      imo: imo ?? NO_IMO,
      callSign: options.callSign || profile.callSign || "",
    },
    revision: { number: 0, date: options.date },
    particulars: {
      ruleLengthM: lengthM,
      breadthM,
      depthM,
      blockCoefficient: 0.68,
      waterplaneCoefficient: 0.86,
      bilgeKeel: true,
    },
    notation: "LASHING",
    service: "container-ship",
    ranges: {
      draughtM: { min: roundTo(0.14 * breadthM, 1), max: roundTo(Math.min(17.5, 0.42 * breadthM), 1) },
      gmM: { min: 0.3, max: roundTo(0.24 * breadthM, 1) },
      speedKn: { min: 0, max: 26 },
    },
    containerLimits: { openLengthwiseRackingKn: 75 },
    openTypesInGuides: [...GUIDE_TYPES],
    assumptions: listAssumptions(assumed),
    ...typicalGear(breadthM),
    bays,
  };
  const lowered = withHoldsUnderCovers(file);
  const fitted = lowered === file ? file : { ...lowered, assumptions: listAssumptions(assumed.add("heights")) };
  return options.rule ? withRule(fitted, options.rule) : fitted;
}

/** Reads STAF or OpenVesselDefinition, recognised by its content. */
export function readProfile(bytes: Uint8Array, lengthM: number): Profile {
  const kind = fileKind(bytes);
  if (kind === "staf") return readStaf(decodeText(bytes), lengthM);
  if (kind === "ovd") return readOvd(parseJson(decodeText(bytes)));
  throw new InputError("this is neither a STAF nor an OpenVesselDefinition profile");
}

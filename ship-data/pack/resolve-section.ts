import { MAX_TIERS, STANDARD_HEIGHT_M, TWENTY_OFFSET_M } from "../../lashing-core/base/constants.ts";
import { ENDS, type End, FRAME_NAMES, type Level, twoDigits } from "../../lashing-core/case/position.ts";
import type { Floor, Slot } from "../../lashing-core/model/ship.ts";
import { patternFits } from "../../lashing-core/stowage/patterns.ts";
import { isInner } from "../../lashing-core/stowage/stowed.ts";
import type { Path, Problem } from "../files/json.ts";
import { roundTo } from "../files/text.ts";
import type { Pack } from "./pack-schema.ts";
import { type Definitions, lookUp } from "./resolve-gear.ts";
import { parseRows, rowYM } from "./rows.ts";
import type { Section, StackSettings } from "./section-schema.ts";

type Settings = Section & { yM?: number };
export type UnnumberedSlot = Omit<Slot, "index" | "bayIndex">;

/** Interpretation: a standard container with 25 mm of clearance. */
const USUAL_GUIDE_WIDTH_M = 2.463;

const REQUIRED = [
  "rows",
  "rowSpacingM",
  "firstTier",
  "baseZM",
  "topTier",
  "maxTopZM",
  "lengthsFt",
  "massLimitsT",
  "lock",
  "foundation",
] as const;
type Complete = Settings & Required<Pick<Section, (typeof REQUIRED)[number]>>;

interface Context {
  pack: Pack;
  definitions: Definitions;
  bay: Pack["bays"][number];
  level: Level;
  path: Path;
  problems: Problem[];
}

/** Limits and eyes merge by key. A new bottom tier replaces earlier steps, and a new 20' limit those of the two columns. */
function overlay(under: Settings, over: StackSettings): Settings {
  const steps =
    over.bottomTier === undefined
      ? {}
      : { foreBottomTier: undefined, aftBottomTier: undefined, foreFloorZM: undefined, aftFloorZM: undefined };
  const massLimitsT = (under.massLimitsT ?? over.massLimitsT) && { ...under.massLimitsT, ...over.massLimitsT };
  const columns = over.massLimitsT?.[20] === undefined ? {} : { twentyMassLimitsT: undefined };
  const plugs = over.reeferTiers === undefined ? {} : { foreReeferTiers: undefined, aftReeferTiers: undefined };
  return { ...under, ...steps, ...columns, ...plugs, ...over, massLimitsT, eyes: { ...under.eyes, ...over.eyes } };
}

/** A section with its layout applied: the layout, the section, then the exceptions of each. */
export function mergeSection(pack: Pick<Pack, "layouts">, section: Section): Section {
  const layout =
    section.layout !== undefined && Object.hasOwn(pack.layouts, section.layout) ? pack.layouts[section.layout] : {};
  return { ...overlay(layout, section), except: [...(layout.except ?? []), ...(section.except ?? [])] };
}

function keysSet({ massLimitsT, eyes, ...settings }: StackSettings): string[] {
  const nested = (name: string, values: object = {}): string[] => Object.keys(values).map((key) => `${name}.${key}`);
  const columns = settings.twentyMassLimitsT ? ["massLimitsT.20"] : [];
  return [...Object.keys(settings), ...columns, ...nested("massLimitsT", massLimitsT), ...nested("eyes", eyes)].filter(
    (key) => key !== "rows",
  );
}

/** A bay and an exception of its layout that set the same thing: neither may win without the author's word. */
function conflicts({ pack, path }: Context, section: Section, rows: readonly number[]): Problem[] {
  const ofBay = keysSet(section);
  return (pack.layouts[section.layout ?? ""]?.except ?? []).flatMap((exception) =>
    keysSet(exception)
      .filter((key) => ofBay.includes(key))
      .flatMap((key) => {
        const settled = (section.except ?? [])
          .filter((own) => keysSet(own).includes(key))
          .flatMap((own) => parseRows(own.rows));
        const open = parseRows(exception.rows).filter((row) => rows.includes(row) && !settled.includes(row));
        const message = `its layout sets this apart for rows ${open.map(twoDigits).join(", ")}; say in this bay's "except" what holds for them`;
        return open.length > 0 ? [{ path: [...path, ...key.split(".")], message }] : [];
      }),
  );
}

function floorsOf(settings: Complete, lockHeightM: number): Slot["floors"] {
  const floor = (tier: number | undefined, zM: number | undefined): Floor => {
    const lowest = tier ?? settings.bottomTier ?? settings.firstTier;
    const stepsM = ((lowest - settings.firstTier) / 2) * (STANDARD_HEIGHT_M + lockHeightM);
    return { tier: lowest, zM: zM ?? roundTo(settings.baseZM + stepsM, 6) };
  };
  return {
    fore: floor(settings.foreBottomTier, settings.foreFloorZM),
    aft: floor(settings.aftBottomTier, settings.aftFloorZM),
  };
}

function massLimitsOf({ lengthsFt, massLimitsT }: Complete): Record<number, number> {
  const limits: Record<number, number> = {};
  for (const lengthFt of lengthsFt) {
    const limitT = massLimitsT[lengthFt] ?? (lengthFt > 40 ? massLimitsT[40] : undefined);
    if (limitT !== undefined) limits[lengthFt] = limitT;
  }
  return limits;
}

function plugsOf({ reeferTiers, foreReeferTiers, aftReeferTiers }: Settings): Slot["twentyReeferTiers"] {
  const [fore, aft] = [foreReeferTiers ?? reeferTiers, aftReeferTiers ?? reeferTiers];
  return (fore ?? aft) && { fore: fore ?? [], aft: aft ?? [] };
}

function slotProblems(slot: UnnumberedSlot, breadthM: number): string[] {
  const { floors, base, topTier, lengthsFt, pattern, row, yM } = slot;
  const lackedLink = pattern?.links?.find(({ link }) => !slot.linkKinds.includes(link));
  const checks: [failed: boolean, message: string][] = [
    [ENDS.some((end) => floors[end].tier < base.tier), "the bottom tier is below firstTier"],
    [
      ENDS.some((end) => (floors[end].tier - base.tier) % 2 !== 0) || (topTier - base.tier) % 2 !== 0,
      "tiers go in steps of 2 from firstTier",
    ],
    [ENDS.every((end) => floors[end].tier > topTier), "topTier is below the bottom tier"],
    [(topTier - base.tier) / 2 >= MAX_TIERS, `more than ${MAX_TIERS} tiers`],
    [
      ENDS.every((end) => floors[end].zM >= slot.maxTopZM) ||
        ENDS.some((end) => floors[end].tier <= topTier && floors[end].zM >= slot.maxTopZM),
      "maxTopZM is not above the floor",
    ],
    [
      lengthsFt.some((lengthFt) => slot.massLimitsT[lengthFt] === undefined),
      "massLimitsT lacks a length that lengthsFt accepts",
    ],
    [slot.bay % 2 === 1 && lengthsFt.some((lengthFt) => lengthFt !== 20), "an odd bay takes only 20' containers"],
    [slot.bay % 2 === 1 && floors.fore.tier !== floors.aft.tier, "an odd bay has no step"],
    [Math.abs(yM) > breadthM / 2, "the row lies outside the ship's breadth"],
    [
      row !== 0 && Math.sign(yM) !== (row % 2 === 0 ? 1 : -1),
      "even rows are to port (yM above 0), odd rows to starboard",
    ],
    [
      pattern !== undefined && !patternFits(slot, pattern),
      lackedLink && !slot.guided
        ? `the pattern "${pattern?.id}" uses the link "${lackedLink.link}"; list it among the links that fit this row`
        : `the pattern "${pattern?.id}" uses an eye that this stack does not have`,
    ],
    [slot.level === "deck" && slot.guided && slot.guidesTopZM === undefined, "cell guides on deck need guidesTopZM"],
    [
      slot.athwartships && (slot.guided || slot.linkKinds.length > 0),
      "an athwartship stack has no cell guides or links",
    ],
    [
      slot.athwartships && lengthsFt.some((lengthFt) => lengthFt !== (slot.bay % 2 === 1 ? 20 : 40)),
      "athwartships, an odd bay takes only 20' containers and an even bay only 40'",
    ],
    [
      slot.athwartships &&
        FRAME_NAMES.some((end) => slot.eyeSets[end] && (isInner(end) || slot.eyeSets[end].platformsM.length > 0)),
      "an athwartship stack has eyes only on deck, at its fore and aft end",
    ],
    [
      !slot.guided && pattern === undefined,
      slot.level === "hold"
        ? "a hold without guides needs a standard pattern"
        : "a deck stack needs a standard pattern; define one without rods for twistlocks alone",
    ],
  ];
  return checks.flatMap(([failed, message]) => (failed ? [message] : []));
}

/** Leaving the statement out must not spare the forward block its factor [NR625 Ch 14 Sec 1, 4.3.3]. */
function isUnstatedBow({ bays, particulars }: Pack, { xM, deck, unprotectedForward }: Context["bay"]): boolean {
  const isForemost = deck !== undefined && !bays.some((other) => other.deck && other.xM > xM);
  return unprotectedForward === undefined && xM > 0.75 * particulars.ruleLengthM && isForemost;
}

function resolveSlot(
  { pack, definitions, bay, level, path, problems }: Context,
  settings: Complete,
  row: number,
  centreRow: boolean,
): UnnumberedSlot[] {
  const { gear, eyeSets, patterns } = definitions;
  const find = <Entry extends { id: string }>(
    list: Entry[],
    listName: string,
    key: string,
    id: string | undefined,
  ): Entry | undefined => (id === undefined ? undefined : lookUp(list, listName, id, [...path, key], problems));
  const known = problems.length;
  const lock = find(gear.locks, "gear.locks", "lock", settings.lock);
  const topLock = find(gear.locks, "gear.locks", "topLock", settings.topLock);
  const foundation = find(gear.foundations, "gear.foundations", "foundation", settings.foundation);
  const guided = settings.cellGuides ?? level === "hold";
  // Rows in guides on deck may share a layout with lashed ones.
  const pattern = guided && level === "deck" ? undefined : find(patterns, "patterns", "pattern", settings.pattern);
  const linkKinds = guided ? [] : (settings.links ?? []);
  for (const id of linkKinds) find(gear.links, "gear.links", "links", id);
  const slotEyes: Slot["eyeSets"] = {};
  for (const end of FRAME_NAMES) slotEyes[end] = find(eyeSets, "eyeSets", "eyes", settings.eyes?.[end]);
  if (!lock || !foundation || problems.length > known) return [];

  const twentyLimitT = (end: End): number => settings.twentyMassLimitsT?.[end] ?? settings.massLimitsT[20] ?? 0;
  const plugs = plugsOf(settings);
  const slot: UnnumberedSlot = {
    bay: bay.bay,
    row,
    level,
    xM: bay.xM,
    yM: settings.yM ?? rowYM(row, settings.rowSpacingM, centreRow),
    floors: floorsOf(settings, lock.heightM),
    base: { tier: settings.firstTier, zM: settings.baseZM },
    topTier: settings.topTier,
    maxTopZM: settings.maxTopZM,
    lengthsFt: settings.lengthsFt,
    overlengthFromTier: settings.overlengthFromTier ?? settings.firstTier,
    massLimitsT: massLimitsOf(settings),
    twentyMassLimitsT: { fore: twentyLimitT("fore"), aft: twentyLimitT("aft") },
    mixedMassLimitT: settings.mixedMassLimitT,
    guided,
    guidesTopZM: guided && level === "deck" ? settings.guidesTopZM : undefined,
    athwartships: settings.athwartships ?? false,
    lineLoad: settings.lineLoad,
    linkKinds,
    buttressesZM: { port: settings.portButtressesZM ?? [], starboard: settings.starboardButtressesZM ?? [] },
    joined: false,
    guideWidthM: settings.guideWidthM ?? USUAL_GUIDE_WIDTH_M,
    twentyOffsetM: settings.twentyOffsetM ?? TWENTY_OFFSET_M,
    mixedStackSockets: settings.mixedStackSockets ?? false,
    door: settings.door ?? "aft",
    reeferTiers: plugs && [...new Set([...plugs.fore, ...plugs.aft])].sort((a, b) => a - b),
    twentyReeferTiers: plugs,
    lock,
    topLock,
    foundation,
    midGuides: settings.midGuides ?? bay.bay % 2 === 1,
    fortyFiveSupport: settings.fortyFiveSupport ?? "end",
    unprotectedForward: bay.unprotectedForward ?? false,
    unstatedBow: isUnstatedBow(pack, bay) || undefined,
    uncalculated: settings.uncalculated,
    eyeSets: slotEyes,
    pattern,
  };
  for (const message of slotProblems(slot, pack.particulars.breadthM))
    problems.push({ path, message: `row ${twoDigits(row)}: ${message}` });
  return [slot];
}

/** The slots of one bay's deck or hold, from port to starboard. */
export function resolveSection(context: Context, section: Section): UnnumberedSlot[] {
  const { pack, path, problems } = context;
  if (section.layout !== undefined && !Object.hasOwn(pack.layouts, section.layout)) {
    problems.push({ path: [...path, "layout"], message: `"${section.layout}" is not in layouts` });
    return [];
  }
  const merged = mergeSection(pack, section);
  const rows = merged.rows === undefined ? [] : parseRows(merged.rows);
  if (rows.length === 0) problems.push({ path: [...path, "rows"], message: "is missing" });
  section.except?.forEach((exception, index) => {
    const stray = parseRows(exception.rows).find((row) => !rows.includes(row));
    if (stray !== undefined)
      problems.push({
        path: [...path, "except", index, "rows"],
        message: `the section has no row ${twoDigits(stray)}`,
      });
  });
  problems.push(...conflicts(context, section, rows));
  const exceptions = (merged.except ?? []).map((exception) => ({ exception, rows: parseRows(exception.rows) }));

  const slots = rows.flatMap((row) => {
    const settings = exceptions.reduce<Settings>(
      (sum, each) => (each.rows.includes(row) ? overlay(sum, each.exception) : sum),
      merged,
    );
    const missing = REQUIRED.filter((key) => settings[key] === undefined);
    for (const key of missing) problems.push({ path: [...path, key], message: "is missing, here and in the layout" });
    return missing.length > 0
      ? []
      : resolveSlot(context, settings as Complete, row, merged.centreRow ?? rows.includes(0));
  });
  if (new Set(slots.map(({ athwartships }) => athwartships)).size > 1)
    problems.push({ path: [...path, "athwartships"], message: "must be the same for all its rows" });
  const joined =
    (context.level === "deck" && merged.hatchCovers?.some(({ maxLoadT }) => maxLoadT)) ||
    slots.some(
      ({ linkKinds, eyeSets }) => linkKinds.length > 0 || FRAME_NAMES.some((end) => eyeSets[end]?.platformLimitsKn),
    );
  for (const slot of slots) slot.joined = joined;
  return slots.sort((a, b) => b.yM - a.yM);
}

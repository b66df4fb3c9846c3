import { CALCULATION_VERSION } from "../../lashing-core/base/calculations.ts";
import { ISO_WIDTH_M } from "../../lashing-core/base/constants.ts";
import { LEVELS, twoDigits } from "../../lashing-core/case/position.ts";
import type { Hull, SeaArea } from "../../lashing-core/case/sea.ts";
import { type Bay, halfAcrossM, levelOf, type Ship, type Slot } from "../../lashing-core/model/ship.ts";
import type { RuleSet } from "../../lashing-core/rules/rule-set.ts";
import { notationsOf, PLAIN_NOTATION, ruleSetOf } from "../../lashing-core/rules/rule-sets.ts";
import { UNRESTRICTED } from "../../lashing-core/rules/shared/north-atlantic.ts";
import { defaultRollGyrationM } from "../../lashing-core/rules/shared/roll.ts";
import type { ShipData } from "../../lashing-core/stowage/ship-warnings.ts";
import { shipWarnings } from "../../lashing-core/stowage/ship-warnings.ts";
import { flawsOf, halfAlongM } from "../../lashing-core/stowage/structure.ts";
import type { Problem } from "../files/json.ts";
import { coverProblems } from "./cover-problems.ts";
import type { Pack } from "./pack-schema.ts";
import { type Definitions, resolveDefinitions } from "./resolve-gear.ts";
import { mergeSection, resolveSection } from "./resolve-section.ts";
import { packStanding } from "./standing.ts";
import { unappliedLimits } from "./unapplied-limits.ts";

function resolveSeaAreas(pack: Pack, hull: Hull, ruleSet: RuleSet, problems: Problem[]): SeaArea[] {
  const { notation, routes = [] } = pack;
  const declared = Object.entries(pack.seaAreas).map(([id, area]) => ({ id, ...area }));
  const complain = (field: string, message: string): void => {
    problems.push({ path: [field], message });
  };
  const reduced = pack.particulars.rollReduction !== 1;
  if (!ruleSet.routes && routes.length > 0) complain("routes", "this rule set has no routes");
  if (!ruleSet.seaAreas) {
    if (notation !== PLAIN_NOTATION || declared.length > 0 || reduced)
      complain("notation", "this rule set has no reduction for a sea area or an anti-roll tank");
    return [UNRESTRICTED];
  }
  const notations = notationsOf(ruleSet);
  if (notation !== PLAIN_NOTATION && !notations.includes(notation))
    complain("notation", `under this rule set it must be ${notations.join(" or ")}`);
  if (reduced && !ruleSet.reducesRoll)
    problems.push({
      path: ["particulars", "rollReduction"],
      message: "this rule set has no reduction for an anti-roll tank",
    });
  return ruleSet.seaAreas({ notation, declared, routes, hull }, complain);
}

/** Rows of a real profile are rounded to the centimetre, so they may seem a little closer than a container is wide. */
const LEAST_ROW_PITCH_M = 2.42;

function bayProblems(bay: Bay, forward: Bay | undefined, ruleLengthM: number): string[] {
  const messages: string[] = [];
  if (forward && forward.xM - bay.xM < halfAlongM(forward) + halfAlongM(bay) - 0.05) {
    messages.push(`must lie clear aft of bay ${twoDigits(forward.number)}: bay numbers rise as xM falls`);
  }
  if (Math.abs(bay.xM / ruleLengthM - 0.5) > 0.6) messages.push("xM lies outside the ship");
  for (const level of LEVELS) {
    bay.slots[level].forEach((slot, index, slots) => {
      const next = slots[index + 1];
      if (next && slot.yM - next.yM < LEAST_ROW_PITCH_M + halfAcrossM(slot) + halfAcrossM(next) - ISO_WIDTH_M)
        messages.push(`${level} rows ${twoDigits(slot.row)} and ${twoDigits(next.row)} overlap`);
    });
  }
  if (bay.slots.hold.some((slot) => levelOf(bay, slot.topTier) === "deck"))
    messages.push("the hold's tier numbers run into those of the deck");
  return messages;
}

function resolveBays(
  pack: Pack,
  definitions: Definitions,
  problems: Problem[],
): Pick<Ship, "bays" | "bayByNumber" | "slots"> {
  const bays: Bay[] = [];
  const slots: Slot[] = [];
  const bayByNumber = new Map<number, Bay>();
  const entries = [...pack.bays.entries()].sort(([, a], [, b]) => a.bay - b.bay);
  for (const [at, entry] of entries) {
    const path = ["bays", at];
    const bay: Bay = {
      index: bays.length,
      number: entry.bay,
      xM: entry.xM,
      slots: { deck: [], hold: [] },
      hatchCovers: [],
    };
    if (!entry.deck && !entry.hold) problems.push({ path, message: "has neither deck nor hold" });
    for (const level of LEVELS) {
      const section = entry[level];
      if (!section) continue;
      for (const resolved of resolveSection(
        { pack, definitions, bay: entry, level, path: [...path, level], problems },
        section,
      )) {
        // With the spread first, V8 would give each slot a shape of its own, and slow every use of them.
        const slot = { index: slots.length, bayIndex: bay.index, ...resolved };
        slots.push(slot);
        bay.slots[level].push(slot);
      }
    }
    const { hatchCovers = [], baseZM = 0 } = entry.deck ? mergeSection(pack, entry.deck) : {};
    bay.hatchCovers = hatchCovers.map(({ portYM, starboardYM, depthM, maxLoadT }) => ({
      portYM,
      starboardYM,
      bottomZM: baseZM - depthM,
      topZM: baseZM,
      ...(maxLoadT && { maxLoadT }),
    }));
    const coversAt = entry.deck?.hatchCovers ? [...path, "deck"] : ["layouts", entry.deck?.layout ?? ""];
    problems.push(...coverProblems(bay, [...coversAt, "hatchCovers"]));
    for (const message of bayProblems(bay, bays.at(-1), pack.particulars.ruleLengthM)) problems.push({ path, message });

    const halves = entry.bay % 2 === 0 ? [entry.bay - 1, entry.bay + 1] : [];
    for (const number of [entry.bay, ...halves]) {
      if (bayByNumber.has(number)) problems.push({ path, message: `bay ${twoDigits(number)} is defined twice` });
      bayByNumber.set(number, bay);
    }
    bays.push(bay);
  }
  return { bays, bayByNumber, slots };
}

/** Follows every reference in a pack. The ship is fit to use only if this adds no problem. */
export function resolveShip(pack: Pack, problems: Problem[]): Ship {
  const { depthM, rollGyrationM, rollReduction, ...hull } = pack.particulars;
  const { name, imo, callSign } = pack.ship;
  const ruleSet = ruleSetOf(pack.rule?.id);
  for (const message of ruleSet.problems(pack.rule, hull))
    problems.push({ path: [pack.rule ? "rule" : "particulars"], message });
  const definitions = resolveDefinitions(pack, problems);
  const places = resolveBays(pack, definitions, problems);
  if (pack.service === "equipped-for-containers" && ruleSet.containerShipsOnly)
    problems.push({
      path: ["service"],
      message:
        "a ship that is only equipped for containers has other accelerations, so its rule must be its approved table",
    });

  const data: ShipData = {
    identity: { name, imo, callSign },
    revision: pack.revision.number,
    revisionDate: pack.revision.date,
    revisionNote: pack.revision.note,
    previous: pack.revision.previous,
    notation: pack.notation,
    hasReeferPlugs: places.slots.some(({ reeferTiers }) => reeferTiers?.length),
    isSignedAndReal: pack.seal !== undefined && !pack.ship.fictional,
    calculationVersion: Math.min(pack.seal?.calculationVersion ?? CALCULATION_VERSION, CALCULATION_VERSION),
    rule: pack.rule,
    service: pack.service,
    hull,
    depthM,
    rollGyrationM: rollGyrationM ?? defaultRollGyrationM(hull.breadthM),
    rollReduction,
    seaAreas: resolveSeaAreas(pack, hull, ruleSet, problems),
    ranges: ruleSet.usesRollGyration ? pack.ranges : { ...pack.ranges, rollGyrationM: undefined },
    cornerSpacingM: pack.method.cornerSpacingM,
    shelterGapsM: { side: pack.method.sideShelterGapM, end: pack.method.endShelterGapM },
    rackingStiffness: pack.method.rackingStiffness,
    containerLimits: pack.containerLimits,
    openTypesInGuides: pack.openTypesInGuides ?? [],
    gear: definitions.gear,
    eyeSets: definitions.eyeSets,
    patterns: definitions.patterns,
    deckhouses: pack.deckhouses,
    ...places,
  };
  const flaws = flawsOf(data);
  const warnings = [...shipWarnings(data), ...unappliedLimits(pack, data.bays)];
  return { ...data, ...packStanding({ pack, ship: { flaws, warnings } }, { trusted: false }), flaws, warnings };
}

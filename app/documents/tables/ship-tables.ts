import { ENDS, twoDigits } from "../../../lashing-core/case/position.ts";
import type { FittingNeed } from "../../../lashing-core/condition/fittings.ts";
import { allowedRange } from "../../../lashing-core/condition/inputs.ts";
import { capitalised } from "../../../lashing-core/messages/wording.ts";
import type { FoundationGear, LockGear, PatternRod } from "../../../lashing-core/model/gear.ts";
import type { Ship, Slot } from "../../../lashing-core/model/ship.ts";
import { methodOf, plainSettings, ruleSetOf } from "../../../lashing-core/rules/rule-sets.ts";
import { END_WORDS } from "../../../lashing-core/stowage/eyes.ts";
import { memberOf } from "../../../ship-data/files/json.ts";
import { roundTo } from "../../../ship-data/files/text.ts";
import { fixed, type Table, tableOf } from "./table.ts";

export const REVISION_ROW: string = "Ship data";

export function particularsTable(ship: Ship): Table {
  const { identity, hull, ranges } = ship;
  const radii = ranges.rollGyrationM;
  const ruleSet = ruleSetOf(ship.rule?.id);
  const settings = plainSettings(ruleSet.settings).flatMap(({ path, label }) => {
    const value = path.reduce<unknown>(memberOf, ship.rule);
    return value === undefined
      ? []
      : `${label}: ${typeof value === "boolean" ? (value ? "yes" : "no") : [value].flat().join(", ")}`;
  });
  return tableOf(
    "Particulars",
    ["", ""],
    [
      ["Ship", identity.name],
      ["IMO number, call sign", `${identity.imo}, ${identity.callSign || "none"}`],
      [REVISION_ROW, `Revision ${ship.revision}. ${ship.standing}`],
      ["Rule length, breadth, depth", `${hull.ruleLengthM} m, ${hull.breadthM} m, ${ship.depthM} m`],
      ["Block and waterplane coefficients", `${hull.blockCoefficient}, ${hull.waterplaneCoefficient}`],
      ["Bilge keels, anti-roll factor", `${hull.bilgeKeel ? "Yes" : "No"}, ${ship.rollReduction}`],
      [
        "Roll radius of gyration",
        `${fixed(ship.rollGyrationM, 2)} m${radii ? `; a condition may give ${radii.min} to ${radii.max} m` : ""}`,
      ],
      ...(ship.service ? [["Service notation", capitalised(ship.service.replaceAll("-", " "))]] : []),
      [ruleSet.method.byContainer ? "Method" : "Accelerations by", [ruleSet.name, ...settings].join("; ")],
      ["Sea areas", ship.seaAreas.map(({ name }) => name).join(ruleSet.routes ? "; " : ", ")],
      [
        "Valid draught, GM and speed",
        (["draughtM", "gmM", "speedKn"] as const).map((name) => allowedRange(ship, name)).join(", "),
      ],
      [
        "GM in the Cargo Securing Manual",
        ranges.manualGmM ? `${ranges.manualGmM.min} to ${ranges.manualGmM.max} m` : "Not stated",
      ],
    ],
  );
}

/** For whoever signs, installs or surveys the ship data. Every result has the same warnings. */
export function shipWarningsTable({ warnings }: Ship): Table | undefined {
  return warnings.length > 0
    ? tableOf(
        "About these ship data",
        [""],
        warnings.map(({ text }) => [text]),
      )
    : undefined;
}

function lockTension(ship: Ship, lock: LockGear): string {
  const limitKn = methodOf(ship).lockTensionKn(lock);
  const share = limitKn / lock.swlTensionKn;
  if (limitKn === 0) return "No tension";
  return `Tension ${fixed(limitKn, 0)} kN${share < 1 ? ` (${fixed(share, 1)} × SWL ${lock.swlTensionKn})` : ""}`;
}

/** Says so if no slot that has a fitting puts some of its limits to use. */
function idleNote({ slots }: Ship, fitting: LockGear | FoundationGear): string {
  const users = slots.filter(({ lock, topLock, foundation }) => [lock, topLock, foundation].includes(fitting));
  if (users.length === 0) return "No slot has it, so its limits do not apply";
  if (users.every(({ guided }) => guided))
    return `In cell guides, where ${"type" in fitting ? "its limits do" : "the limit in tension does"} not apply`;
  return !("type" in fitting) && users.every(({ lineLoad }) => lineLoad)
    ? "Under bearers, where the limit in compression does not apply"
    : "";
}

export function gearTable(ship: Ship): Table {
  const { gear } = ship;
  return tableOf(
    "Securing gear",
    ["Fitting", "Properties", "Permissible load"],
    [
      ...gear.locks.map((lock) => [
        lock.name,
        `${roundTo(lock.heightM * 1000, 1)} mm high, gaps ${lock.verticalGapMm} mm up and ${lock.horizontalGapMm} mm sideways, ${lock.type}${lock.holdsStraightLift === false ? ", lets go under a straight lift" : ""}. ${idleNote(ship, lock)}`.replace(
          /\. $/,
          "",
        ),
        `${lockTension(ship, lock)}, shear ${lock.swlShearKn} kN`,
      ]),
      ...gear.rods.map((rod) => [
        rod.name,
        [
          `${rod.diameterMm} mm ${rod.material}`,
          `${rod.workingLengthM.min} to ${rod.workingLengthM.max} m with ${rod.turnbuckle.name}`,
          rod.modulusMpa && `modulus ${rod.modulusMpa} MPa`,
          rod.pretensionKn && `pretension ${rod.pretensionKn} kN`,
          rod.slackReducing && "slack-reducing",
        ]
          .filter(Boolean)
          .join(", "),
        `${rod.swlKn} kN`,
      ]),
      ...[...gear.turnbuckles, ...gear.eyes].map(({ name, swlKn }) => [name, "", `${swlKn} kN`]),
      ...gear.links.map((link) => [
        link.name,
        `${capitalised(link.type.replace("-", " "))}, spans ${link.reachM} m, ${link.stiffnessKnMm} kN/mm, free play ${link.tensionGapMm} mm in tension and ${link.compressionGapMm} mm in compression`,
        `Tension ${link.swlTensionKn} kN, compression ${link.swlCompressionKn} kN`,
      ]),
      ...gear.foundations.map((each) => [
        each.name,
        idleNote(ship, each),
        `Compression ${each.swlCompressionKn} kN, tension ${each.swlTensionKn} kN`,
      ]),
    ],
  );
}

export function stockTable({ gear }: Ship): Table {
  return tableOf(
    "Loose fittings on board",
    ["Fitting", ">In stock"],
    [...gear.locks, ...gear.rods, ...gear.turnbuckles, ...gear.links].flatMap(({ name, stock }) =>
      stock === undefined ? [] : [[name, `${stock}`]],
    ),
  );
}

export function containerLimitsTable(ship: Ship): Table {
  const limits = ship.containerLimits;
  const { fortyFiveWhere, furtherLimits } = methodOf(ship).words;
  return tableOf(
    "Permissible loads on containers",
    ["Load", ">kN"],
    [
      ["Racking, transverse and longitudinal", `${limits.rackingKn}, ${limits.lengthwiseRackingKn}`],
      ["Racking, longitudinal, open containers", `${limits.openLengthwiseRackingKn ?? "not stated"}`],
      [`Post compression; 45' ${fortyFiveWhere}`, `${limits.postKn}; ${limits.fortyFivePostKn}`],
      ["Lifting at a corner", `${limits.liftingKn}`],
      ["Transverse force on a top, a bottom corner", `${limits.topCornerKn}, ${limits.bottomCornerKn}`],
      [
        "Lashing force on corner casting: horizontal, vertical, resultant",
        `${limits.castingAcrossKn}, ${limits.castingVerticalKn}, ${limits.castingResultantKn}`,
      ],
      ...furtherLimits,
    ],
  );
}

export function fittingsTable(needs: readonly FittingNeed[]): Table {
  return {
    title: "Fittings that this condition needs",
    headings: ["Fitting", ">Needed", ">In stock", ">Spare"],
    rows: needs.map(({ name, needed, stock }) => {
      const short = stock !== null && needed > stock;
      const spare = stock === null ? "" : short ? `SHORT by ${needed - stock}` : `${stock - needed}`;
      return { cells: [name, `${needed}`, `${stock ?? "not stated"}`, spare], flag: short ? "not-checked" : undefined };
    }),
  };
}

/** Empty for the usual: both ends and both sides. */
function placeNote({ ends, sides }: Pick<PatternRod, "ends" | "sides">): string {
  const usualEnds = ends.length === ENDS.length && ENDS.every((end) => ends.includes(end));
  const words = [...(usualEnds ? [] : ends.map((end) => END_WORDS[end])), ...(sides === "both" ? [] : [sides])];
  return words.length > 0 ? ` (${words.join(", ")})` : "";
}

export function patternsTable(ship: Ship): Table {
  const rodName = (id: string): string =>
    [...ship.gear.rods, ...ship.gear.links].find((each) => each.id === id)?.name ?? id;
  return tableOf(
    "Lashing patterns",
    ["Pattern", `${ship.gear.links.length > 0 ? "Rods and links" : "Rods"}, at both ends unless stated`],
    ship.patterns.map(({ name, rods, links = [] }) => [
      name,
      [...rods, ...links.map(({ link, ...rest }) => ({ rod: link, ...rest }))]
        .map(
          ({ rod, casting, tier, ...where }) =>
            `${rodName(rod)} to the ${casting} of ${tier === "top" ? "the top tier" : `tier ${tier}`}${placeNote(where)}`,
        )
        .join("; ") || "None",
    ]),
  );
}

function span(values: number[], format: (value: number) => string = String): string {
  if (values.length === 0) return "–";
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return least === most ? format(least) : `${format(least)}–${format(most)}`;
}

function sectionCells(slots: readonly Slot[]): string[] {
  const limits = (lengthFt: number): string => span(slots.flatMap((slot) => slot.massLimitsT[lengthFt] ?? []));
  const tiers = slots.flatMap((slot) => [slot.floors.fore.tier, slot.floors.aft.tier, slot.topTier]);
  return [`${slots.length || "–"}`, span(tiers, twoDigits), limits(20), limits(40)];
}

export function baysTable({ bays }: Ship): Table {
  const section = (level: string): string[] => [`>${level} rows`, ">Tiers", ">20' t", ">40' t"];
  return tableOf(
    "Bays and stack weight limits",
    ["Bay", ">x m", ...section("Deck"), ...section("Hold")],
    bays.map((bay) => [
      twoDigits(bay.number),
      fixed(bay.xM, 1),
      ...sectionCells(bay.slots.deck),
      ...sectionCells(bay.slots.hold),
    ]),
  );
}

/** Undefined under a rule that has no routes. */
export function routeLine({ seaAreas }: Ship, id: string | undefined): string | undefined {
  const area = seaAreas.find((each) => each.id === id);
  return area?.route && `Route: ${area.name}`;
}

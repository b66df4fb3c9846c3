import { CORNER_SPACING_M } from "../base/constants.ts";
import { ENDS } from "../case/position.ts";
import type { ContainerLimits } from "../case/stack-case.ts";
import type { ValuesOf } from "../messages/catalogue.ts";
import type { Finding } from "../messages/finding.ts";
import { finding } from "../messages/finding.ts";
import type { Ship, Slot } from "../model/ship.ts";
import { bayNumbers, hasPlacedBridges, overlengthFromZM } from "../model/ship.ts";
import { methodOf, ruleSetOf } from "../rules/rule-sets.ts";
import { defaultRollGyrationM } from "../rules/shared/roll.ts";
import { FIT_M } from "./solids.ts";

// Ship data that lie on the unsafe side of their rule's values, or leave something open. Every result tells of them.

export type ShipData = Omit<Ship, "standing" | "findings" | "flaws" | "warnings">;
type Departure = ValuesOf<"beyond-rule-value">;

export const LIMIT_NAMES: Record<keyof ContainerLimits, string> = {
  rackingKn: "Racking, transverse",
  lengthwiseRackingKn: "Racking, longitudinal",
  openLengthwiseRackingKn: "Racking of open types, longitudinal",
  postKn: "Post compression",
  fortyFivePostKn: "Post compression of a 45'",
  liftingKn: "Corner lifting",
  topCornerKn: "Top corner, transverse",
  bottomCornerKn: "Bottom corner, transverse",
  castingAcrossKn: "Lashing force on a casting, horizontal",
  castingVerticalKn: "Lashing force on a casting, vertical",
  castingResultantKn: "Lashing force on a casting, resultant",
};

/** The typical gaps [NR625 Ch 14 Sec 1, 2.4.3]. Smaller ones need a functional test. */
const TYPICAL_GAPS_MM = { vertical: 12, verticalAutomatic: 20, horizontal: 5 };

function raisedLimits(ship: ShipData): Departure[] {
  const { containerLimits, greatestLimits } = methodOf(ship);
  return (Object.entries({ ...containerLimits, ...greatestLimits }) as [keyof ContainerLimits, number][]).flatMap(
    ([name, ruleValue]) => {
      const value = ship.containerLimits[name] ?? 0;
      return value > ruleValue ? [{ what: LIMIT_NAMES[name], value, ruleValue, unit: "kN" }] : [];
    },
  );
}

/** Gaps stretch the lashings, so those of locks in cell guides are of no account. */
function smallGaps(ship: ShipData): Departure[] {
  const locks = new Set(ship.slots.flatMap(({ lock, guided }) => (guided || !methodOf(ship).countsGaps ? [] : [lock])));
  return [...locks].flatMap(({ name, type, verticalGapMm, horizontalGapMm }) => {
    const vertical = TYPICAL_GAPS_MM[type === "fully-automatic" ? "verticalAutomatic" : "vertical"];
    const gaps = [
      { what: `${name}, vertical gap`, value: verticalGapMm, ruleValue: vertical, unit: "mm" },
      { what: `${name}, horizontal gap`, value: horizontalGapMm, ruleValue: TYPICAL_GAPS_MM.horizontal, unit: "mm" },
    ];
    // The rule's figures are those of twistlocks, but no cone fits without any play.
    return type === "cone"
      ? gaps.slice(1).filter(({ value }) => value === 0)
      : gaps.filter(({ value, ruleValue }) => value < ruleValue);
  });
}

function otherDepartures(ship: ShipData): Departure[] {
  const windKnM2 = ship.rule?.windKnM2;
  const { rollGyrationM, hull, ranges } = ship;
  // With all her mass at her sides, a ship would have half her breadth.
  const mostGyrationM = ranges.rollGyrationM?.max ?? hull.breadthM / 2;
  const usualGyrationM = Math.round(100 * defaultRollGyrationM(hull.breadthM)) / 100;
  return [
    ...(ruleSetOf(ship.rule?.id).usesRollGyration && rollGyrationM > Math.max(mostGyrationM, usualGyrationM + 0.01)
      ? [{ what: "Roll radius of gyration", value: rollGyrationM, ruleValue: usualGyrationM, unit: "m" }]
      : []),
    ...(ship.cornerSpacingM > CORNER_SPACING_M + 0.005
      ? [{ what: "Spacing of the castings", value: ship.cornerSpacingM, ruleValue: CORNER_SPACING_M, unit: "m" }]
      : []),
    ...(typeof windKnM2 === "number" && windKnM2 < RULE_WIND_KN_M2
      ? [{ what: "Wind pressure", value: windKnM2, ruleValue: RULE_WIND_KN_M2, unit: "kN/m²" }]
      : []),
  ];
}

/** [NR625 Ch 4 Sec 5, 5.1.1] */
const RULE_WIND_KN_M2 = 1.2;

function bridgeReachesAbove(slot: Slot): boolean {
  if (hasPlacedBridges(slot) || !slot.lengthsFt.some((lengthFt) => lengthFt > 40)) return false;
  const topM = Math.max(0, ...ENDS.flatMap((end) => slot.eyeSets[end]?.platformsM ?? []));
  return slot.overlengthFromTier <= slot.topTier && slot.base.zM + topM - overlengthFromZM(slot) > FIT_M;
}

export function shipWarnings(ship: ShipData): Finding[] {
  const ruleSet = ruleSetOf(ship.rule?.id);
  const baysWith = (has: (slot: Slot) => boolean): string =>
    bayNumbers(ship.bays.filter(({ slots }) => slots.deck.some(has) || slots.hold.some(has)));
  const inBridge = baysWith(bridgeReachesAbove);
  const unguided =
    ruleSet.containerShipsOnly && !ship.service ? baysWith(({ level, guided }) => level === "hold" && !guided) : "";
  const oneWay = ship.gear.links.filter(
    ({ type, swlTensionKn, swlCompressionKn }) => type === "buttress" && swlTensionKn * swlCompressionKn === 0,
  );
  return [
    ...[...raisedLimits(ship), ...smallGaps(ship), ...otherDepartures(ship)].map((values) =>
      finding("beyond-rule-value", values),
    ),
    ...oneWay.map(({ name, swlTensionKn }) => finding("buttress-one-way", { name, pushes: swlTensionKn === 0 })),
    ...(inBridge ? [finding("bridge-above-tier", { bays: inBridge })] : []),
    ...(unguided ? [finding("service-assumed", { bays: unguided })] : []),
    ...(ship.openTypesInGuides.length > 0
      ? [finding("open-types-permitted", { types: ship.openTypesInGuides.join(", ") })]
      : []),
    ...(ruleSet.warnings?.(ship.rule, ship) ?? []),
  ];
}

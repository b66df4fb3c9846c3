import { groupBy } from "../../../../lashing-core/base/group-by.ts";
import { ENDS, LEVELS, type Level, twoDigits } from "../../../../lashing-core/case/position.ts";
import type { Bay, Ship, Slot } from "../../../../lashing-core/model/ship.ts";
import type { ReportDocument } from "../../pdf/report-document.ts";
import {
  containerLimitsTable,
  gearTable,
  particularsTable,
  patternsTable,
  shipWarningsTable,
} from "../../tables/ship-tables.ts";
import { structureLimitsTable } from "../../tables/structure-table.ts";
import { fixed, type Table, tableOf } from "../../tables/table.ts";

// The data of the stowage and securing plans (IACS UR C7.5). They are the ship's, whatever is loaded.

function both(values: readonly (string | number)[]): string {
  return [...new Set(values)].join(" / ");
}

function slotCells(slot: Slot, lengthsFt: readonly number[], reefersKnown: boolean): string[] {
  const limit = (lengthFt: number): string =>
    slot.lengthsFt.includes(lengthFt)
      ? both(lengthFt === 20 ? ENDS.map((end) => slot.twentyMassLimitsT[end]) : [slot.massLimitsT[lengthFt]])
      : "–";
  return [
    `${both(ENDS.map((end) => twoDigits(slot.floors[end].tier)))} to ${twoDigits(slot.topTier)}`,
    ...lengthsFt.map(limit),
    `${slot.mixedMassLimitT ?? "–"}`,
    slot.lengthsFt.some((lengthFt) => lengthFt > 40) ? twoDigits(slot.overlengthFromTier) : "–",
    both(ENDS.map((end) => fixed(slot.maxTopZM - slot.floors[end].zM, 2))),
    slot.reeferTiers?.map(twoDigits).join(" ") || (reefersKnown ? "none" : "not given"),
    [slot.guided ? slot.level === "deck" && "Cell guides" : slot.pattern?.name, slot.athwartships && "athwartships"]
      .filter(Boolean)
      .join(", ") || "–",
    [slot.lock.name, slot.topLock?.name].filter(Boolean).join(", "),
    slot.lineLoad ? `Bearers, ${slot.lineLoad.limitKnM} kN/m` : slot.foundation.name,
  ];
}

/** Rows that are alike share a line. */
function sectionTable(ship: Ship, bay: Bay, level: Level): Table {
  const lengthsFt = [...new Set(ship.slots.flatMap((slot) => slot.lengthsFt))].sort((a, b) => a - b);
  const reefersKnown = ship.slots.some(({ reeferTiers }) => reeferTiers);
  const alike = groupBy(bay.slots[level], (slot) => JSON.stringify(slotCells(slot, lengthsFt, reefersKnown)));
  return tableOf(
    `Bay ${twoDigits(bay.number)}, ${level}`,
    [
      "Rows",
      "Tiers",
      ...lengthsFt.map((lengthFt) => `>${lengthFt}' t`),
      ">Mixed t",
      ">Over 40' from tier",
      ">Height m",
      "Reefer tiers",
      "Standard pattern",
      "Twistlock or cone",
      "Foundation",
    ],
    [...alike].map(([key, slots]): string[] => [
      slots
        .map(({ row }) => row)
        .toSorted((a, b) => a - b)
        .map(twoDigits)
        .join(" "),
      ...JSON.parse(key),
    ]),
  );
}

export function writeSecuringPlan(document: ReportDocument, ship: Ship, bays: readonly Bay[]): void {
  document.bookmark("Ship and gear");
  document.tablesBeside(
    [particularsTable(ship), containerLimitsTable(ship)],
    [gearTable(ship), patternsTable(ship)],
    0.42,
  );
  const warnings = shipWarningsTable(ship);
  if (warnings) document.table(warnings);
  document.newPage();
  document.table(structureLimitsTable(bays));
  document.paragraph(
    "Stack weight limits by container length, and the greatest stack height above the floor. Two values are fore / aft.",
  );
  for (const bay of bays) {
    document.needs(25);
    document.bookmark(`Bay ${twoDigits(bay.number)}`);
    for (const level of LEVELS) document.table(sectionTable(ship, bay, level));
  }
}

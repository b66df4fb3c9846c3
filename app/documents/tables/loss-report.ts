import { groupBy } from "../../../lashing-core/base/group-by.ts";
import { positionName } from "../../../lashing-core/case/position.ts";
import { type Condition, type Container, hasPosition } from "../../../lashing-core/model/condition.ts";
import { containerType } from "../../../lashing-core/model/container-type.ts";
import type { LossDetails } from "../../../lashing-core/model/sea-records.ts";
import type { Ship } from "../../../lashing-core/model/ship.ts";
import { type Table, tableOf } from "./table.ts";

// The master's report of containers lost at sea: SOLAS V/31 and V/32, as amended by MSC.550(108).

export const POSITION_WORDS: Record<NonNullable<LossDetails["positionKind"]>, string> = {
  actual: "Position of the loss",
  estimated: "Estimated position of the loss",
  found: "Position where the loss was found",
};

const NOT_GIVEN = "NOT GIVEN";

export interface LossReport {
  /** Says whether it is the final one. */
  heading: string;
  /** What SOLAS asks for, and is not given yet. */
  missing: string[];
  facts: Table;
  containers: Table;
}

/** A bundle of flats counts as all its units, and a piece of breakbulk as none. */
export function unitCount(containers: readonly Container[]): number {
  return containers.reduce((sum, { breakbulk, bundled = [] }) => sum + (breakbulk ? 0 : 1 + bundled.length), 0);
}

function goodsOf({ dangerousGoods = [] }: Container): string[] {
  return dangerousGoods.map(
    ({ unNumber, imdgClass }) => `UN ${unNumber || "number not given"}${imdgClass && ` (class ${imdgClass})`}`,
  );
}

function kindOf({ sizeType, status, breakbulk }: Container): string {
  if (breakbulk) return "breakbulk";
  const type = containerType(sizeType);
  return `${type ? `${type.lengthFt}' ${type.kind} ` : ""}${sizeType}, ${status ?? "full or empty not known"}`;
}

export function lossReport({ identity }: Ship, { atSea }: Condition): LossReport {
  const { lost = [], loss = {} } = atSea ?? {};
  const dangerous = lost.filter(({ dangerousGoods }) => dangerousGoods?.length);
  const kinds = groupBy(
    lost.filter(({ breakbulk }) => !breakbulk),
    kindOf,
  );
  const required: [string, string | undefined][] = [
    ["Ship", identity.name],
    ["IMO number", identity.imo],
    ["Call sign", loss.callSign ?? identity.callSign],
    ["MMSI", loss.mmsi],
    ["Date and time UTC", loss.timeUtc],
    [POSITION_WORDS[loss.positionKind ?? "actual"], loss.position],
  ];
  const ifKnown: [string, string | undefined][] = [
    ["Cargo spill", loss.spill],
    ["Wind and weather", loss.weather],
    ["Sea state", loss.seaState],
    ["Drift", loss.drift],
  ];
  const rows = [
    ["From", "Master"],
    ["To", "Ships nearby, the nearest coastal State and the flag State"],
    ...required.map(([name, value]) => [name, value?.trim() || NOT_GIVEN]),
    ["Containers lost", `${unitCount(lost)} (${loss.final ? "verified" : "not yet verified"})`],
    [
      "Dangerous goods",
      dangerous.length > 0
        ? `Yes, in ${dangerous.length}: ${[...new Set(dangerous.flatMap(goodsOf))].join(", ")}`
        : "None declared in the stowage plan",
    ],
    ["Sizes and types", [...kinds].map(([kind, same]) => `${unitCount(same)} x ${kind}`).join("; ")],
    ...ifKnown.map(([name, value]) => [name, value?.trim() || "Not known"]),
  ];
  return {
    heading: `${loss.final ? "FINAL" : "INITIAL"} REPORT OF CONTAINERS LOST AT SEA (SOLAS V/31 and V/32)`,
    missing: required.filter(([, value]) => !value?.trim()).map(([name]) => name),
    facts: tableOf(undefined, ["Item", "Report"], rows),
    containers: tableOf(
      "Lost containers",
      ["Number", "Cell", "Size and type", ">Weight t", "Dangerous goods"],
      lost.map((each) => [
        [each.number || "No number", ...(each.bundled ?? [])].join(", "),
        hasPosition(each) ? positionName(each) : "",
        kindOf(each),
        each.massT?.toFixed(1) ?? "",
        goodsOf(each).join(", "),
      ]),
    ),
  };
}

/** For an e-mail or a telex. */
export function lossText({ heading, facts, containers }: LossReport): string {
  const listed = containers.rows.map(({ cells: [number, cell, kind, weight, goods] }) =>
    [number, cell, kind, weight && `${weight} t`, goods].filter(Boolean).join(", "),
  );
  return [heading, "", ...facts.rows.map(({ cells }) => cells.join(": ")), "", ...listed, ""].join("\r\n");
}

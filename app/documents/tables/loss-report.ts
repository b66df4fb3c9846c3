import { groupBy } from "../../../lashing-core/base/group-by.ts";
import { sumMassT } from "../../../lashing-core/base/sum-mass.ts";
import { positionName } from "../../../lashing-core/case/position.ts";
import { overLossOf } from "../../../lashing-core/condition/over-loss.ts";
import { flatsOfPiece } from "../../../lashing-core/edit/breakbulk-edits.ts";
import { type Condition, type Container, hasPosition } from "../../../lashing-core/model/condition.ts";
import { containerType } from "../../../lashing-core/model/container-type.ts";
import { placeName } from "../../../lashing-core/model/pairing.ts";
import { openRequests, kindOf as requestKind } from "../../../lashing-core/model/requests.ts";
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

/** Pieces that the plan lists by themselves, and those that were added to their flats. Empty without any. */
function breakbulkLine(ship: Ship, condition: Condition, lost: readonly Container[]): string {
  const carrying = lost.filter(({ breakbulk, breakbulkT }) => breakbulk || breakbulkT);
  if (carrying.length === 0) return "";
  const massT = sumMassT(carrying.map((each) => (each.breakbulk ? each.massT : each.breakbulkT) ?? 0));
  const asSailed = { ...condition, containers: condition.containers.concat(lost) };
  const sharing = carrying
    .filter(hasPosition)
    .flatMap((each) => (each.breakbulkT ? flatsOfPiece(ship, asSailed, each) : []));
  const left = [...new Set(sharing)].filter((flat) => !lost.includes(flat));
  const restT = sumMassT(left.map(({ breakbulkT = 0 }) => breakbulkT));
  const cells = (containers: readonly Container[]): string => [...new Set(containers.map(placeName))].join(", ");
  const line = `${massT > 0 ? `${massT.toFixed(1)} t` : "Weight not known,"} at ${cells(carrying)}`;
  return left.length > 0
    ? `${line}. Another ${restT.toFixed(1)} t of it lay on ${cells(left)}, not counted as lost`
    : line;
}

/** The containers that were to leave a lost stack in port, where nobody has confirmed that they did. Empty without any. */
function unconfirmedLine(ship: Ship, condition: Condition, lost: readonly Container[]): string {
  const isOverLoss = overLossOf(ship, lost);
  return openRequests(condition)
    .flatMap((request) => {
      const { before } = request;
      if (!before || !isOverLoss(before)) return [];
      const cargo = [before.number || "No number", placeName(before), ...goodsOf(before)].join(", ");
      return `${cargo}, if its ${requestKind(request)} in port was not made`;
    })
    .join("; ");
}

export function lossReport(ship: Ship, condition: Condition): LossReport {
  const { identity } = ship;
  const { lost = [], loss = {} } = condition.atSea ?? {};
  const [breakbulk, unconfirmed] = [breakbulkLine, unconfirmedLine].map((line) => line(ship, condition, lost));
  const dangerous = lost.filter(({ dangerousGoods }) => dangerousGoods?.length);
  const kinds = groupBy(
    lost.filter((each) => !each.breakbulk),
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
    ...(unconfirmed ? [["Possibly lost too", unconfirmed]] : []),
    [
      "Dangerous goods",
      dangerous.length > 0
        ? `Yes, in ${dangerous.length}: ${[...new Set(dangerous.flatMap(goodsOf))].join(", ")}`
        : "None declared in the stowage plan",
    ],
    ["Sizes and types", [...kinds].map(([kind, same]) => `${unitCount(same)} x ${kind}`).join("; ")],
    ...(breakbulk ? [["Breakbulk cargo", breakbulk]] : []),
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
        `${kindOf(each)}${each.breakbulkT ? `, with ${each.breakbulkT.toFixed(1)} t of breakbulk` : ""}`,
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

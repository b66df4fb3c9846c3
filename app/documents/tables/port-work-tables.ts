import { groupBy } from "../../../lashing-core/base/group-by.ts";
import { formatUtilisation } from "../../../lashing-core/base/verdict.ts";
import { stackName, twoDigits } from "../../../lashing-core/case/position.ts";
import { placeName } from "../../../lashing-core/edit/differences.ts";
import { countOf, withThousands } from "../../../lashing-core/messages/wording.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import type { BayWork, PortWork, SlotWork, WorkedRod } from "../../../lashing-core/voyage/port-work.ts";
import { signed } from "./advice-tables.ts";
import { rodWords } from "./lashing-plan-rows.ts";
import { type Table, tableOf } from "./table.ts";

export function departureName({ port, title }: Pick<Condition, "port" | "title">): string {
  return port || `"${title}"`;
}

export function cargoLine(counts: Pick<BayWork, "discharged" | "loaded" | "restowed">): string {
  return (["discharged", "loaded", "restowed"] as const)
    .map((kind) => `${withThousands(counts[kind])} ${kind}`)
    .join(", ");
}

export function sinceLine(previous: Condition, { discharged, loaded, restowed, lostShelter }: PortWork): string {
  const cargo = cargoLine({ discharged: discharged.length, loaded: loaded.length, restowed: restowed.length });
  const shelter = lostShelter.length > 0 ? `; ${countOf(lostShelter.length, "stack")} exceeded by lost shelter` : "";
  return `Since ${departureName(previous)}: ${cargo}${shelter}`;
}

export function lostShelterTable({ lostShelter }: PortWork): Table {
  return {
    title: "Untouched stacks that are exceeded because they lost their shelter",
    headings: ["Stack", ">Sheltered as before", ">Now"],
    rows: lostShelter.map((stack) => ({
      cells: [stackName(stack), formatUtilisation(stack.before), formatUtilisation(stack.after)],
      flag: "exceeded",
    })),
  };
}

export function restowsTable({ restowed }: PortWork): Table {
  return tableOf(
    "Restowed",
    ["Container", "From", "To"],
    restowed.map(({ before, after }) => [after.number, placeName(before), placeName(after)]),
  );
}

export function cargoTable(work: PortWork, kind: "discharged" | "loaded"): Table {
  return tableOf(
    undefined,
    ["Container", "Position", "Type", ">Weight t", "Loaded at", "For"],
    work[kind].map((each) => [
      each.number,
      placeName(each),
      each.sizeType,
      `${each.massT ?? "?"}`,
      each.loadPort ?? "",
      each.dischargePort ?? "",
    ]),
  );
}

export function workedBaysTable({ bays }: PortWork): Table {
  const rods = (slots: SlotWork[], kind: "unlash" | "lash"): number =>
    slots.reduce((sum, slot) => sum + slot[kind].length, 0);
  return tableOf(
    "Bays that are worked",
    ["Bay", ">Discharged", ">Loaded", ">Restowed", ">Rods off", ">Rods on"],
    bays.map(({ bay, discharged, loaded, restowed, slots }) => [
      twoDigits(bay),
      ...[discharged, loaded, restowed, rods(slots, "unlash"), rods(slots, "lash")].map(String),
    ]),
  );
}

export function workGearTable({ gear }: PortWork): Table {
  return tableOf(
    "Gear",
    ["Fitting", ">Comes off", ">Goes on", ">From the store"],
    gear.map(({ name, off, on }) => [name, `${off}`, `${on}`, signed(on - off)]),
  );
}

/** As "4 × short rod to bottom of 84 (fore, aft)". A side is named where an end has no pair. */
function rodsText(rods: readonly WorkedRod[]): string {
  const alike = groupBy(rods, ({ gear, casting, tier }) => rodWords(gear, casting, tier));
  const ends = (same: WorkedRod[]): string =>
    [...new Set(same.map(({ end }) => end))]
      .map((end) => {
        const sides = same.filter((rod) => rod.end === end).map(({ side }) => (side === "port" ? "PORT" : "STBD"));
        return sides.length === 2 && sides[0] !== sides[1] ? end : `${end} ${sides.sort().join(" ")}`;
      })
      .join(", ");
  return [...alike].map(([name, same]) => `${same.length} × ${name} (${ends(same)})`).join("; ");
}

const STOP = "STOP: ask the chief officer";

/** Rows with the same work share a line. */
export function bayWorkTable(work: BayWork, mustWait: (slot: SlotWork) => boolean): Table {
  const rowsByWork = new Map<string, string[]>();
  for (const slot of work.slots) {
    const { row, level, hatchOpened, pattern, unlink = [], link = [], ...rods } = slot;
    const [unlash, lash] = [
      [...rods.unlash, ...unlink],
      [...rods.lash, ...link],
    ];
    const cells = JSON.stringify([
      `${rodsText(unlash) || "No rods to take off"}${hatchOpened ? ". Its hatch cover is lifted" : ""}`,
      mustWait(slot)
        ? STOP
        : lash.length > 0
          ? `${pattern ?? "As drawn in the lashing plan"}: ${rodsText(lash)}`
          : "No rods to add",
    ]);
    rowsByWork.set(cells, [...(rowsByWork.get(cells) ?? []), `${twoDigits(row)}${level ? " (hold)" : ""}`]);
  }
  const rows = [...rowsByWork].map(([cells, numbers]): string[] => [numbers.join(" "), ...JSON.parse(cells)]);
  return tableOf(
    `Bay ${twoDigits(work.bay)}: ${cargoLine(work)}`,
    [work.slots.some(({ level }) => level) ? "Rows" : "Deck rows", "Unlash, in each row", "Lash, in each row"],
    rows.length > 0 ? rows : [["none", "Work in the hold only", ""]],
  );
}

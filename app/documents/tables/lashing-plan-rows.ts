import { ISO_WIDTH_M } from "../../../lashing-core/base/constants.ts";
import { groupBy } from "../../../lashing-core/base/group-by.ts";
import { VERDICT_WORDS } from "../../../lashing-core/base/verdict.ts";
import { type FrameName, LEVELS, type Level, twoDigits } from "../../../lashing-core/case/position.ts";
import { type ConditionResult, stacksIn } from "../../../lashing-core/condition/check-condition.ts";
import { countFittings, type FittingCounts, fittingNeeds } from "../../../lashing-core/condition/fittings.ts";
import type { StackResult } from "../../../lashing-core/condition/stack-result.ts";
import { detailOf } from "../../../lashing-core/messages/finding.ts";
import type { Eye } from "../../../lashing-core/model/gear.ts";
import type { Bay, Slot } from "../../../lashing-core/model/ship.ts";
import { acrossRod, eyePoint } from "../../../lashing-core/stowage/eyes.ts";
import type { RiggedLink } from "../../../lashing-core/stowage/links.ts";
import { eyeAt } from "../../../lashing-core/stowage/patterns.ts";
import type { RiggedRod } from "../../../lashing-core/stowage/rigging.ts";
import { reachesEnd } from "../../../lashing-core/stowage/stowed.ts";
import { stackEndOn } from "../drawing/end-on.ts";
import { ownLinks, type RowView, sideWord } from "../drawing/lashing-plan-scene.ts";
import { damagePlace, damageState } from "./register-tables.ts";
import { type Table, tableOf } from "./table.ts";

// What the lashing plan says of each row.

export const OWN_RODS: string = "own";
const TICK = "☐";

export interface PlanSection {
  bay: Bay;
  level: Level;
}

/** Each deck with cargo outside cell guides, and each hold in which anything is lashed or linked. */
export function planSections({ bays }: ConditionResult, chosen: readonly Bay[]): PlanSection[] {
  return chosen.flatMap((bay) =>
    LEVELS.filter((level) =>
      bays[bay.index].stacks.some(
        (stack) =>
          stack.level === level &&
          ((level === "deck" && bay.slots.deck.some(({ guided }) => !guided)) ||
            stack.rods.length + stack.links.length > 0),
      ),
    ).map((level) => ({ bay, level })),
  );
}

export function sectionName({ bay, level }: PlanSection): string {
  return `${twoDigits(bay.number)}${level === "hold" ? " hold" : ""}`;
}

export function patternLetter(index: number): string {
  return index < 26 ? String.fromCharCode(65 + index) : `${index + 1}`;
}

function lashingIn({ ship, slots }: ConditionResult, slot: Slot): { letter: string; name: string; differs: boolean } {
  const { lashing, stacks } = slots[slot.index];
  const leavesOff = stacks.some((stack) => (stack.newest ?? stack).leftOffRods.length > 0);
  if (slot.guided) return { letter: "–", name: "cell guides", differs: false };
  const id = lashing?.pattern ?? slot.pattern?.id;
  const index = ship.patterns.findIndex((pattern) => pattern.id === id);
  return lashing?.rods || index < 0
    ? { letter: OWN_RODS, name: "as drawn", differs: lashing?.rods !== undefined || id !== undefined }
    : {
        letter: patternLetter(index),
        name: `${ship.patterns[index].name}${leavesOff ? ", only the rods drawn" : ""}`,
        differs: leavesOff || id !== slot.pattern?.id,
      };
}

function fittedRods({ rods, blockedRods }: StackResult): RiggedRod[] {
  return rods.filter((rod) => !blockedRods.includes(rod));
}

export function rodWords(gear: string, casting: string, tier: number): string {
  return `${gear.toLowerCase()} to ${casting} of ${twoDigits(tier)}`;
}

function rodName({ boxes }: StackResult, { gear, choice, box }: RiggedRod): string {
  return rodWords(gear.name, choice.casting, boxes[box].container.tier);
}

export interface PlanRow extends RowView {
  /** Of its pattern. */
  name: string;
  /** The name of each rod, at every end. */
  rodNames: string[];
  /** Each damaged eye or rod at this end, in words. */
  damage: string[];
}

export function rowViews(result: ConditionResult, { bay, level }: PlanSection, end: FrameName): PlanRow[] {
  return bay.slots[level].map((slot) => {
    const { lashing } = result.slots[slot.index];
    const stacks = stacksIn(result, slot);
    const standing = stacks.find(({ boxes }) => boxes.some((box) => reachesEnd(box, end)));
    const stack = standing && stackEndOn(slot, standing);
    const defects = [...(result.register.damage.get(slot.index)?.defects ?? []), ...(lashing?.defects ?? [])].flatMap(
      (defect) => {
        const eye = defect.end === end && eyeAt(slot, defect);
        return eye ? [{ defect, eye }] : [];
      },
    );
    const { letter, name, differs } = lashingIn(result, slot);
    const rodNames = stacks.flatMap((each) => fittedRods(each).map((rod) => rodName(each, rod)));
    return {
      slot,
      stack,
      rods: stack ? fittedRods(stack).filter(({ choice }) => choice.end === end) : [],
      links: stack?.links.filter((link) => link.end === end) ?? [],
      rodsInRow: rodNames.length,
      rodNames,
      letter,
      name,
      damagedEyes: defects.map(({ defect, eye }) => eyePoint(slot, eye, defect)),
      damage: defects.map(
        ({ defect, eye }) =>
          `Row ${twoDigits(slot.row)}, ${eyeWords(eye, `${sideWord(slot, acrossRod(eye, defect.side))} side`)}: ${damageState(defect)}.`,
      ),
      exception: stack !== undefined && differs,
    };
  });
}

/** As in the gear register, but with the side as the sheet names it. */
function eyeWords(eye: Eye, side: string): string {
  return `${eye.bridgeLevel === undefined ? "hatch or deck" : `bridge platform ${eye.bridgeLevel + 1}`}, ${side} (eye ${eye.id})`;
}

/** Where an eye lies, seen from the casting that its rod holds. */
function sideFromCasting({ yM }: Eye): string {
  return yM < 0 ? "opposite side" : yM > ISO_WIDTH_M / 2 ? "same side, outside the row" : "same side";
}

/** As "2 × short rod to top of 84 (4 in the row)", then "– from bridge platform 1, opposite side (eye inner)". */
export function rodLines({ slot, stack, rods, rodNames }: PlanRow): string[] {
  if (!stack) return [];
  return [...groupBy(rods, (rod) => rodName(stack, rod))].flatMap(([name, same]) => {
    const origins = [...groupBy(same, ({ eye }) => eye.id).values()].map(([{ eye, choice }, other]) =>
      other
        ? `from ${eyeWords(eye, sideFromCasting(eye))}`
        : `${sideWord(slot, choice.side)} casting from ${eyeWords(eye, `${sideWord(slot, acrossRod(eye, choice.side))} side`)}`,
    );
    return [
      `${same.length} × ${name} (${rodNames.filter((each) => each === name).length} in the row)`,
      ...origins.map((origin) => `– ${origin}`),
    ];
  });
}

function linkName({ gear, casting, port, starboard }: RiggedLink): string {
  return `${gear.name.toLowerCase()} at ${casting} of ${twoDigits((port ?? starboard)?.tier ?? 0)}`;
}

export function linkLines({ links }: RowView): string[] {
  return [...new Set(links.map(linkName))];
}

/** As "5 × bridge fitting at top of 08". */
export function linkCounts(rows: readonly RowView[]): string[] {
  return [...groupBy(rows.flatMap(ownLinks), linkName)].map(([name, same]) => `${same.length} × ${name}`);
}

function exceptionsTable(result: ConditionResult, sections: readonly PlanSection[]): Table {
  const rows = sections.flatMap((section) => {
    const alike = new Map<string, number[]>();
    for (const slot of section.bay.slots[section.level]) {
      const { letter, name, differs } = lashingIn(result, slot);
      const standard = slot.pattern
        ? `${patternLetter(result.ship.patterns.indexOf(slot.pattern))}: ${slot.pattern.name}`
        : "no rods";
      const key = JSON.stringify([letter === OWN_RODS ? "Rods as drawn" : `${letter}: ${name}`, standard]);
      if (differs && result.slots[slot.index].stacks.length > 0) alike.set(key, [...(alike.get(key) ?? []), slot.row]);
    }
    return [...alike].map(([key, numbers]): string[] => [
      TICK,
      sectionName(section),
      numbers.map(twoDigits).join("  "),
      ...JSON.parse(key),
    ]);
  });
  return tableOf(
    "Exceptions: rows that do NOT take the standard pattern",
    ["", "Bay", "Rows", "Lash with", "Instead of"],
    rows,
  );
}

function stopTable({ bays }: ConditionResult, sections: readonly PlanSection[]): Table {
  const rows = sections.flatMap((section) =>
    (["exceeded", "not-checked"] as const).flatMap((flag) => {
      const stacks = bays[section.bay.index].stacks.filter(
        ({ level, verdict }) => level === section.level && verdict === flag,
      );
      const numbers = [...new Set(stacks.map(({ row }) => twoDigits(row)))].join("  ");
      return numbers ? [{ cells: [sectionName(section), numbers, VERDICT_WORDS[flag]], flag }] : [];
    }),
  );
  return { title: "STOP: ask the chief officer before lashing these", headings: ["Bay", "Rows", "Result"], rows };
}

export function damageLines({ ship, condition, bays }: ConditionResult, bay: Bay): string[] {
  const entries = (condition.register?.damage ?? []).filter(
    (entry) => !entry.closed && ship.bayByNumber.get(entry.bay) === bay,
  );
  const marked = bays[bay.index].findings.filter(
    ({ code, row }) => code === "gear-defect" && !entries.some((entry) => entry.row === row),
  );
  return [
    ...entries.map((entry) => `${damagePlace(ship, entry)}: ${damageState(entry)}`),
    ...marked.map((each) => detailOf(each)),
  ];
}

function gearTotalsTable({ ship, register, slots }: ConditionResult, sections: readonly PlanSection[]): Table {
  const counts = sections.map(({ bay, level }) => {
    const own: FittingCounts = {};
    for (const slot of bay.slots[level])
      countFittings(
        slot,
        slots[slot.index].stacks.map((stack) => ({ boxes: stack.boxes, links: stack.links, rods: fittedRods(stack) })),
        own,
      );
    return own;
  });
  const used = fittingNeeds(ship, register, counts).filter(({ needed }) => needed > 0);
  return tableOf(
    "Gear to bring",
    ["Bay", ...used.map(({ name }) => `>${name}`)],
    [
      ["TOTAL", ...used.map(({ needed }) => `${needed}`)],
      ...sections.map((section, index) => [
        sectionName(section),
        ...used.map(({ id }) => `${counts[index][id] ?? ""}`),
      ]),
    ],
  );
}

export function firstSheetTables(
  result: ConditionResult,
  sections: readonly PlanSection[],
): Record<"stop" | "exceptions" | "damage" | "gear", Table> {
  const damage = [...new Set(sections.map(({ bay }) => bay))].flatMap((bay) => damageLines(result, bay));
  return {
    stop: stopTable(result, sections),
    exceptions: exceptionsTable(result, sections),
    damage: {
      title: "Damaged gear",
      headings: [""],
      rows: damage.map((line) => ({ cells: [line], flag: "not-checked" })),
    },
    gear: gearTotalsTable(result, sections),
  };
}

import type { ConditionResult } from "../../../../lashing-core/condition/check-condition.ts";
import { countFittings, type FittingCounts, fittingNeeds } from "../../../../lashing-core/condition/fittings.ts";
import { markStack } from "../../../../lashing-core/condition/marked-stack.ts";
import { tally } from "../../../../lashing-core/condition/summary.ts";
import { detailOf } from "../../../../lashing-core/messages/finding.ts";
import { twoDigits } from "../../../../lashing-core/model/position.ts";
import type { Bay, Slot } from "../../../../lashing-core/model/ship.ts";
import { FRAME_NAMES } from "../../../../lashing-core/stack/stack-case.ts";
import { VERDICT_WORDS } from "../../../../lashing-core/verdict.ts";
import { lashingPlanScene } from "../../drawing/lashing-plan-scene.ts";
import type { Scene } from "../../drawing/shapes.ts";
import { lashingScene } from "../../drawing/stack-scenes.ts";
import type { ReportDocument } from "../../pdf/report-document.ts";

const OWN_RODS = "?";
const KEY_MM = 38;
const KEY_SAMPLES = 8;
const DEFECTS_LISTED = 6;

/** The gear of one bay, and what its letters mean. */
function notes({ ship, register, slots, bays }: ConditionResult, bay: Bay, letterOf: (slot: Slot) => string): string[] {
  const counts: FittingCounts = {};
  for (const slot of bay.slots.deck) countFittings(slot, slots[slot.index].stacks, counts);
  const gear = fittingNeeds(ship, register, [counts]).filter(({ needed }) => needed > 0);
  const used = new Set(
    bay.slots.deck.filter((slot) => slots[slot.index].stacks.length > 0).map((slot) => letterOf(slot)),
  );
  const castings = (letter: string): string => {
    const rods = bay.slots.deck
      .filter((slot) => letterOf(slot) === letter)
      .flatMap((slot) => slots[slot.index].stacks)
      .flatMap(({ rods: own, boxes }) =>
        own.map(
          ({ gear, choice, box }) =>
            `${gear.name.toLowerCase()} to ${choice.casting} of ${twoDigits(boxes[box].container.tier)}`,
        ),
      );
    return rods.length > 0 ? ` (${[...new Set(rods)].join(", ")})` : "";
  };
  const defects = bays[bay.index].findings.filter(({ code }) => code === "gear-defect");
  const meanings = [
    ...ship.patterns.map(({ name }, index) => [patternLetter(index), name + castings(patternLetter(index))]),
    [OWN_RODS, "as drawn"],
  ].filter(([letter]) => used.has(letter));
  return [
    `Gear: ${gear.map(({ name, needed }) => `${needed} × ${name}`).join(", ")}.`,
    `${meanings.map((meaning) => meaning.join(": ")).join(". ")}. * differs from the standard pattern. A dashed rod is missing. Port is on the left at both ends.`,
    ...(defects.length > 0
      ? [
          `Damaged gear: ${defects.slice(0, DEFECTS_LISTED).map(detailOf).join("; ")}${defects.length > DEFECTS_LISTED ? "; the summary has the rest" : ""}.`,
        ]
      : []),
  ];
}

function patternLetter(index: number): string {
  return index < 26 ? String.fromCharCode(65 + index) : `${index + 1}`;
}

/** For each letter, the stack that shows most of it, drawn on its own. */
function patternKey({ slots }: ConditionResult, bay: Bay, letterOf: (slot: Slot) => string): [string, Scene][] {
  const samples = bay.slots.deck
    .flatMap((slot) => slots[slot.index].stacks.map((stack) => ({ slot, stack, letter: letterOf(slot) })))
    .filter(({ stack }) => stack.rods.length > 0)
    .sort((a, b) => a.stack.rods.length - b.stack.rods.length);
  const byLetter = new Map(
    samples.map((sample) => [
      sample.letter === OWN_RODS ? `Row ${twoDigits(sample.slot.row)}` : `Pattern ${sample.letter}`,
      sample,
    ]),
  );
  return [...byLetter].slice(0, KEY_SAMPLES).map(([caption, { slot, stack }]) => {
    const { end } = stack.rods[0].choice;
    const { shapes, bounds } = lashingScene(slot, markStack(stack, null), end, []);
    return [
      `${caption}, ${end} end`,
      { bounds, shapes: shapes.map((shape) => (shape.style === "rod" ? { ...shape, style: "rod-large" } : shape)) },
    ];
  });
}

export function writeLashingPage(document: ReportDocument, result: ConditionResult, bay: Bay): void {
  const stacks = result.bays[bay.index].stacks.filter(({ level }) => level === "deck");
  if (stacks.length === 0) return;
  const letterOf = (slot: Slot): string => {
    const { lashing } = result.slots[slot.index];
    const index = result.ship.patterns.findIndex(({ id }) => id === (lashing?.pattern ?? slot.pattern?.id));
    return lashing?.rods || index < 0 ? OWN_RODS : patternLetter(index);
  };
  const starredLetterOf = (slot: Slot): string => {
    const { lashing } = result.slots[slot.index];
    return `${letterOf(slot)}${lashing?.rods || lashing?.pattern ? "*" : ""}`;
  };
  const failing = stacks.filter(({ verdict }) => verdict !== "within-limits").map(({ row }) => twoDigits(row));
  document.newPage();
  document.heading(
    `Bay ${twoDigits(bay.number)}${failing.length > 0 ? `. ${VERDICT_WORDS[tally(stacks).verdict]}: ask the chief officer before lashing row ${[...new Set(failing)].join(", ")}` : ""}`,
    13,
  );
  for (const note of notes(result, bay, letterOf)) document.paragraph(note);
  const ends = FRAME_NAMES.filter(
    (end) => !end.startsWith("mid") || stacks.some(({ rods }) => rods.some(({ choice }) => choice.end === end)),
  );
  const eachMm = (document.free.height - KEY_MM) / ends.length - 0.1;
  for (const end of ends)
    document.scenes(
      [[`${end[0].toUpperCase()}${end.slice(1)} end`, lashingPlanScene(bay, stacks, end, starredLetterOf)]],
      eachMm,
    );
  const key = patternKey(result, bay, letterOf);
  if (key.length > 0) document.scenes(key, Math.min(75, document.free.height));
}

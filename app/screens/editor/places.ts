import { signal } from "@preact/signals";
import type { Level } from "../../../lashing-core/case/position.ts";
import type { Path } from "../../../ship-data/files/json.ts";

// Where the editor is, and how to get to the field of a value.

export type PartName = "Ship" | "Bays" | "Gear" | "Eyes" | "Patterns" | "Assumptions" | "Tests" | "Sign" | "JSON";

export const part = signal<PartName>("Ship");
export type BaysView = "Overview" | "Values" | "Places" | "Hatch covers" | "Deckhouses";

export const baysView = signal<BaysView>("Overview");
/** The bay in the drawing, whose values the form shows in grey. */
export const drawnBay = signal<number | undefined>(undefined);
/** What the form for many bays applies to. */
export const chosenSlots = signal({ bays: "", level: "deck" as Level, rows: "" });
/** Of the field that was last entered, with dots. */
export const focusedPath = signal("");

/** Stands for the deck or hold of any bay, in the path of a field. */
export const SECTION: string = "section";

/** The part that edits each member of the ship data; the others are under Ship. */
const PART_OF: Record<PropertyKey, PartName> = {
  bays: "Bays",
  deckhouses: "Bays",
  layouts: "Bays",
  [SECTION]: "Bays",
  gear: "Gear",
  eyeSets: "Eyes",
  patterns: "Patterns",
  assumptions: "Assumptions",
  testConditions: "Tests",
};

export function partOf([first]: Path): PartName {
  return Object.hasOwn(PART_OF, first) ? PART_OF[first] : "Ship";
}

function baysViewOf(path: Path): BaysView {
  if (path.includes("hatchCovers")) return "Hatch covers";
  if (path[0] === "deckhouses") return "Deckhouses";
  return path[0] === "bays" && path.length > 1 ? "Places" : "Values";
}

/** Opens the part, and puts the cursor in the field of the path or of as much of it as has one. */
export function goToField(path: Path): void {
  part.value = partOf(path);
  if (part.value === "Bays") baysView.value = baysViewOf(path);
  requestAnimationFrame(() => {
    const fields = [...document.querySelectorAll<HTMLElement>(".editor [data-path]")];
    for (let length = path.length; length > 0; length--) {
      const start = `${path.slice(0, length).join(".")}.`;
      const within = fields.filter(({ dataset }) => `${dataset.path}.`.startsWith(start));
      const field = within.find((each) => each.querySelector("input, select, textarea")) ?? within[0];
      if (!field) continue;
      field.closest("details")?.setAttribute("open", "");
      field.querySelector<HTMLElement>("input, select, textarea")?.focus({ preventScroll: true });
      field.scrollIntoView({ block: "center" });
      return;
    }
  });
}

export function editBays(bays: readonly number[], level: Level, key: Path = ["lengthsFt"]): void {
  drawnBay.value = bays[0];
  chosenSlots.value = { bays: bays.join(", "), level, rows: "" };
  goToField([SECTION, ...key]);
}

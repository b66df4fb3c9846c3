import { signal } from "@preact/signals";
import type { Level } from "../../../lashing-core/case/position.ts";
import type { Path } from "../../../ship-data/files/json.ts";

// Where the editor is, and how to get to the field of a value.

export type PartName = "Ship" | "Bays" | "Gear" | "Eyes" | "Patterns" | "Assumptions" | "Tests" | "Sign" | "JSON";

export const part = signal<PartName>("Ship");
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

/** Opens the part, and puts the cursor in the field of the path or of as much of it as has one. */
export function goToField(path: Path): void {
  part.value = partOf(path);
  requestAnimationFrame(() => {
    const fields = [...document.querySelectorAll<HTMLElement>(".editor [data-path]")];
    for (let length = path.length; length > 0; length--) {
      const start = `${path.slice(0, length).join(".")}.`;
      const field = fields.find(({ dataset }) => `${dataset.path}.`.startsWith(start));
      if (!field) continue;
      field.closest("details")?.setAttribute("open", "");
      field.querySelector<HTMLElement>("input, select, textarea")?.focus({ preventScroll: true });
      field.scrollIntoView({ block: "center" });
      return;
    }
  });
}

export function editBay(bay: number, level: Level, key: Path = ["rows"]): void {
  drawnBay.value = bay;
  chosenSlots.value = { bays: `${bay}`, level, rows: "" };
  goToField([SECTION, ...key]);
}

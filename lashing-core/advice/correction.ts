import { type Position, positionName } from "../case/position.ts";
import type { Point } from "../case/sea.ts";
import type { UtilisationChange } from "../condition/trial.ts";
import { containersAt } from "../edit/cells.ts";
import { removeContainers, replaceContainers } from "../edit/container-edits.ts";
import { EditRefused } from "../edit/edit-refused.ts";
import { setPattern } from "../edit/lashing-edits.ts";
import { tracked } from "../edit/received.ts";
import type { Condition, Container } from "../model/condition.ts";
import { type Ship, slotOfLashing } from "../model/ship.ts";

export const CORRECTION_KINDS = ["lashing", "reorder", "swap", "move", "take-off"] as const;
export type CorrectionKind = (typeof CORRECTION_KINDS)[number];

export interface Move {
  number: string;
  massT: number | null;
  from: Position;
  /** Null for a container that is taken off. */
  to: Position | null;
  /** Whether it came in with the ship, or is loaded here. Undefined if nothing tells. */
  aboard?: boolean;
}

export interface LashingChange {
  bay: number;
  row: number;
  /** Absent on deck. */
  level?: "hold";
  pattern: string;
  name: string;
  /** How many more rods the slot gets; negative for fewer. */
  extraRods: number;
  /** The same for its links, where that changes. */
  extraLinks?: number;
}

/** A way to correct a stack, which the full calculation has proved. It is plain data. */
export interface Correction {
  /** The most that it asks of the crew or the terminal. A restow may come with another pattern too. */
  kind: CorrectionKind;
  stack: UtilisationChange;
  lashings: LashingChange[];
  moves: Move[];
  /** The other stacks whose utilisation it changes. */
  others: UtilisationChange[];
  /** Of the whole cargo's centre of gravity, in metres. */
  cargoShift: Point;
}

/** Refuses a correction that was made for another stow. */
export function applyCorrection(
  ship: Ship,
  condition: Condition,
  { moves, lashings }: Pick<Correction, "moves" | "lashings">,
): Condition {
  const moved = new Map<Container, Container>();
  const removed: Container[] = [];
  for (const { from, to, number, massT } of moves) {
    const container = containersAt(condition, [from]).find(
      (each) => each.bay === from.bay && each.number === number && each.massT === massT,
    );
    if (!container)
      throw new EditRefused(`the container at ${positionName(from)} has changed since this was worked out`);
    if (to) moved.set(container, { ...container, ...to });
    else removed.push(container);
  }
  const restowed = moves.length === 0 ? condition : removeContainers(replaceContainers(condition, moved), removed);
  const kept = tracked(condition, restowed);
  return lashings.reduce((edited, { pattern: id, ...place }) => {
    const slot = slotOfLashing(ship, place);
    const pattern = ship.patterns.find((each) => each.id === id);
    if (!slot || !pattern) throw new EditRefused(`the ship has no pattern "${id}" there`);
    return setPattern(edited, [slot], pattern);
  }, kept);
}

import { type Position, positionName } from "../../lashing-core/case/position.ts";
import { type Container, hasPosition, type PositionedContainer } from "../../lashing-core/model/condition.ts";
import { floorOf, halfOf, type Ship, slotAt } from "../../lashing-core/model/ship.ts";
import { addDoubt } from "./declared.ts";
import { highTierReading, isPossible } from "./positions.ts";

// 1402102 is bay 140, row 21, tier 02, or bay 14, row 02, tier 102. The ship and the rest of the plan tell which.

/** The digits that each container's position was read from. */
export type CellNumbers = Map<Container, string>;

interface TwoWays {
  container: PositionedContainer;
  digits: string;
  high: Position;
}

/** What the positions that have only one reading show. */
interface Evidence {
  /** Also has each position from tier 100 up, as soon as it is settled. */
  cells: Set<string>;
  bays: Set<number>;
  lastBay: number;
  threeDigitBays: boolean;
}

/** A bay this far beyond the last one that the plan names is not on the ship. */
const BAY_GAP = 8;
const NEAR = [-1, 0, 1];

function hasCell(ship: Ship, { bay, row, tier }: Position): boolean {
  const slot = slotAt(ship, bay, row, tier);
  return slot !== undefined && tier <= slot.topTier && tier >= floorOf(slot, halfOf(slot, bay)).tier;
}

function choose(
  { container: usual, digits, high }: TwoWays,
  { cells, bays, lastBay, threeDigitBays }: Evidence,
  ship: Ship | undefined,
): { isHigh: boolean; sure: boolean } {
  const stands = NEAR.some((step) => cells.has(positionName({ ...high, bay: high.bay + step, tier: high.tier - 2 })));
  if (digits.length === 6 && !stands) return { isHigh: false, sure: true };
  if (!isPossible(usual)) return { isHigh: true, sure: true };
  const [usualFits, highFits] = [usual, high].map((each) => ship?.bayByNumber !== undefined && hasCell(ship, each));
  // One that tops a stack beyond the ship's last tier must not slip into the hold unseen.
  if (usualFits !== highFits) return { isHigh: highFits, sure: highFits || !stands };
  if (stands) return { isHigh: true, sure: !usualFits && !NEAR.some((step) => bays.has(usual.bay + step)) };
  if (usualFits || threeDigitBays || usual.bay < 100 || usual.bay <= lastBay + BAY_GAP)
    return { isHigh: false, sure: true };
  return { isHigh: true, sure: bays.size > 0 };
}

/** Moves the containers whose digits mean a tier from 100 up. One that may be at either place is in doubt. */
export function settleHighTiers(written: CellNumbers, ship: Ship | undefined): void {
  const open: TwoWays[] = [];
  const certain: [PositionedContainer, string][] = [];
  for (const [container, digits] of written) {
    if (!hasPosition(container)) continue;
    const high = container.tier < 100 ? highTierReading(digits) : undefined;
    if (high) open.push({ container, digits, high });
    else certain.push([container, digits]);
  }
  // Whoever writes a high tier with eight digits does not write another with seven.
  if (open.length === 0 || certain.some(([{ tier }, digits]) => tier >= 100 && /^0\d{7}$/.test(digits))) return;
  const bays = new Set(certain.map(([{ bay }]) => bay));
  const evidence: Evidence = {
    cells: new Set(certain.flatMap(([container]) => (container.tier >= 98 ? [positionName(container)] : []))),
    bays,
    lastBay: Math.max(0, ...bays),
    threeDigitBays: certain.some(([{ tier }, digits]) => tier < 100 && /^\d{7}$/.test(digits)),
  };
  for (const each of open.sort((a, b) => a.high.tier - b.high.tier)) {
    const { container, digits, high } = each;
    const { isHigh, sure } = choose(each, evidence, ship);
    if (!sure)
      addDoubt(container, `the position ${digits}, which can be ${positionName(container)} or ${positionName(high)}`);
    if (!isHigh) continue;
    Object.assign(container, high);
    evidence.cells.add(positionName(high));
  }
}

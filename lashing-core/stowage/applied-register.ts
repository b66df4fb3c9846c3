import type { CscPlate } from "../case/stack-case.ts";
import { type Finding, finding } from "../messages/finding.ts";
import type { Container } from "../model/condition.ts";
import { type Damage, EMPTY_REGISTER, type Register } from "../model/register.ts";
import { type Ship, type Slot, slotOf } from "../model/ship.ts";
import { acrossRod, usesOfEye } from "./eyes.ts";
import { eyeAt } from "./patterns.ts";
import { type AppliedRegister, isInner, type SlotDamage } from "./stowed.ts";

export const NO_DAMAGE: SlotDamage = { defects: [], sockets: [], links: [], unplaced: [] };

export function unplacedFinding({ id, part, end, eye, bay, row, level }: Damage): Finding {
  return finding("damage-unplaced", { id, part, end, eye }, { bay, row, level });
}

/** Ends are named for the whole slot. An entry from a revision with other bays or tiers would land at the wrong corner, or at none. */
function namesAPlace({ bay, base, topTier }: Slot, { bay: named, end, tier = base.tier }: Damage): boolean {
  const hasEnd = named === bay && (bay % 2 === 0 || !isInner(end));
  return hasEnd && tier >= base.tier && tier <= topTier && (tier - base.tier) % 2 === 0;
}

export function applyRegister(ship: Ship, register: Register = EMPTY_REGISTER): AppliedRegister {
  const damage = new Map<number, SlotDamage>();
  const at = ({ index }: Slot): SlotDamage => {
    const entry = damage.get(index) ?? { defects: [], sockets: [], links: [], unplaced: [] };
    damage.set(index, entry);
    return entry;
  };
  const open = register.damage.filter(({ closed }) => !closed);
  const findings: Finding[] = [];
  for (const entry of open) {
    const { part, end, side, strength } = entry;
    const slot = slotOf(ship, entry.bay, entry.row, entry.level);
    const eye = slot && eyeAt(slot, { end, eye: entry.eye ?? "" });
    if (!slot) findings.push(unplacedFinding(entry));
    else if (!namesAPlace(slot, entry)) at(slot).unplaced.push(entry);
    else if (part === "socket") at(slot).sockets.push(entry);
    else if (part === "link") at(slot).links.push(entry);
    else if (!eye) at(slot).unplaced.push(entry);
    else
      for (const [user, place] of usesOfEye(ship, slot, eye, { end, side: acrossRod(eye, side) }))
        if (part === "eye" || user === slot) at(user).defects.push({ ...place, part, strength });
  }
  const unconfirmed = open.filter((entry) => entry.unconfirmed).length;
  if (unconfirmed > 0) findings.push(finding("damage-unconfirmed", { count: unconfirmed }));
  return {
    key: JSON.stringify(register),
    damage,
    plates: new Map(register.plates.map(({ sizeType, date: _, ...values }) => [plateCode(sizeType), values])),
    stock: new Map(register.stock.map(({ fitting, count }) => [fitting, count])),
    findings,
  };
}

export function plateCode(sizeType: string): string {
  return sizeType.trim().toUpperCase();
}

/** A container's own plate values come first. */
export function plateOf({ csc, sizeType }: Container, { plates }: AppliedRegister): CscPlate | undefined {
  const known = plates.size > 0 ? plates.get(plateCode(sizeType)) : undefined;
  return known
    ? { ...csc, stackingKg: csc?.stackingKg ?? known.stackingKg, rackingKg: csc?.rackingKg ?? known.rackingKg }
    : csc;
}

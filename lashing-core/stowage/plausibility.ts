import { type Level, positionName } from "../case/position.ts";
import type { Finding } from "../messages/finding.ts";
import { type Container, hasPosition } from "../model/condition.ts";
import { containerFinding } from "../model/container-finding.ts";
import { type ContainerType, containerType } from "../model/container-type.ts";
import { hasUsableMass } from "./place-boxes.ts";
import type { Box } from "./stowed.ts";

// Data that can be calculated but look wrong.

const HEAVIEST_PLAUSIBLE_T = 40;
/** A container counts as heavy over light when it outweighs one below it by more than this. */
const HEAVY_OVER_LIGHT_T = 5;

/** A generous range of the tares in service. */
function tareRangeT({ lengthFt, kind }: ContainerType): [lightest: number, heaviest: number] {
  const special = kind === "flat" || kind === "tank";
  if (lengthFt <= 20) return [1.7, special ? 6 : 4];
  return [2.8, special ? 9 : 6.5];
}

export function massWarning(container: Container, level?: Level): Finding | undefined {
  const { massT, status } = container;
  const type = containerType(container.sizeType);
  if (!type || !hasUsableMass(massT)) return undefined;
  const [lightestT, heaviestT] = tareRangeT(type);
  const ratingT = container.csc?.ratingKg ? container.csc.ratingKg / 1000 : HEAVIEST_PLAUSIBLE_T;
  if (massT < lightestT)
    return containerFinding("mass-implausible", container, { massT, lengthFt: type.lengthFt }, level);
  if (massT > ratingT) return containerFinding("mass-implausible", container, { massT, mostT: ratingT }, level);
  if (status === "empty" && massT > heaviestT * (1 + (container.bundled?.length ?? 0))) {
    return containerFinding("mass-contradicts-status", container, { massT, status }, level);
  }
  if (status === "full" && massT <= (type.lengthFt <= 20 ? 2.4 : 4)) {
    return containerFinding("mass-contradicts-status", container, { massT, status }, level);
  }
  return undefined;
}

export function overhangWarning(container: Container, level: Level): Finding | undefined {
  const { overhang } = container;
  const beyondM =
    overhang && Math.max(overhang.foreM ?? 0, overhang.aftM ?? 0, overhang.portM ?? 0, overhang.starboardM ?? 0);
  return beyondM ? containerFinding("overhang-not-calculated", container, { beyondM }, level) : undefined;
}

/** The worst pair of a deck stack, if any. */
export function heavyOverLight(boxes: readonly Box[]): Finding | undefined {
  let worst: [upper: Box, lower: Box] | undefined;
  let worstT = HEAVY_OVER_LIGHT_T;
  for (let index = 1; index < boxes.length; index++) {
    const upper = boxes[index];
    for (let below = 0; below < index; below++) {
      const lower = boxes[below];
      // A long container rests only half its mass on each 20' column.
      const onItT = upper.half === lower.half ? upper.massT : upper.half ? 0 : upper.massT / 2;
      if (lower.massT > 0 && onItT - lower.massT > worstT) {
        worstT = onItT - lower.massT;
        worst = [upper, lower];
      }
    }
  }
  if (!worst) return undefined;
  const [upper, lower] = worst;
  const values = { massT: upper.massT, lowerMassT: lower.massT, lowerTier: lower.container.tier };
  return containerFinding("heavy-over-light", { ...upper.container, origin: undefined }, values, "deck");
}

export function duplicateNumbers(containers: readonly Container[]): Finding[] {
  const firstByNumber = new Map<string, Container>();
  const findings: Finding[] = [];
  for (const container of containers) {
    if (!container.number) continue;
    const first = firstByNumber.get(container.number);
    if (first)
      findings.push(
        containerFinding("duplicate-number", container, hasPosition(first) ? { firstAt: positionName(first) } : {}),
      );
    else firstByNumber.set(container.number, container);
  }
  return findings;
}

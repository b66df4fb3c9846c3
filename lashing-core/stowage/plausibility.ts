import { hashOf } from "../base/hash.ts";
import { type Level, positionName } from "../case/position.ts";
import type { Finding } from "../messages/finding.ts";
import { type Container, hasPosition, type PositionedContainer } from "../model/condition.ts";
import { containerFinding } from "../model/container-finding.ts";
import { type ContainerType, containerType, isPlatform } from "../model/container-type.ts";
import { lacksPlug, type Ship, type Slot } from "../model/ship.ts";
import { GREATEST_RATING_KG } from "../rules/shared/container-weight.ts";
import { hasUsableMass } from "./place-boxes.ts";
import type { Box } from "./stowed.ts";

// Data that can be calculated but look wrong.

/** Flats and tanks are built to higher ratings than ISO's greatest. */
const HEAVIEST_FLAT_OR_TANK_T = 40;
/** A container counts as heavy over light when it outweighs one below it by more than this. */
const HEAVY_OVER_LIGHT_T = 5;
/** 8'. The codes of half-height boxes stand for a range of heights. */
const LOWEST_FULL_HEIGHT_M = 2.438;
/** Heights are often rounded to a tenth of a metre. */
const HEIGHT_PLAY_M = 0.06;

/** A generous range of the tares in service. */
function lightestTareT({ lengthFt }: ContainerType): number {
  return lengthFt <= 20 ? 1.7 : 2.8;
}

function heaviestTareT({ lengthFt, kind }: ContainerType): number {
  const special = kind === "flat" || kind === "tank";
  if (lengthFt <= 20) return special ? 6 : 4;
  return special ? 9 : 6.5;
}

export function massWarning(container: Container, level?: Level): Finding | undefined {
  const { massT, status } = container;
  const type = containerType(container.sizeType);
  if (!type || !hasUsableMass(massT)) return undefined;

  const statedKg = container.csc?.ratingKg;
  const ratingT =
    type.kind === "flat" || type.kind === "tank"
      ? (statedKg ?? 1000 * HEAVIEST_FLAT_OR_TANK_T) / 1000
      : Math.min(statedKg ?? GREATEST_RATING_KG, GREATEST_RATING_KG) / 1000;
  if (massT < lightestTareT(type))
    return containerFinding("mass-implausible", container, { massT, lengthFt: type.lengthFt }, level);
  if (massT > ratingT) return containerFinding("mass-implausible", container, { massT, mostT: ratingT }, level);
  if (status === "empty" && massT > heaviestTareT(type) * (1 + (container.bundled?.length ?? 0))) {
    return containerFinding("mass-contradicts-status", container, { massT, status }, level);
  }
  if (status === "full" && massT <= (type.lengthFt <= 20 ? 2.4 : 4)) {
    return containerFinding("mass-contradicts-status", container, { massT, status }, level);
  }
  return undefined;
}

/** Only a flat, a bundle or a half-height box can be lower than its code says. */
export function heightWarning(container: Container, level: Level): Finding | undefined {
  const { heightM, sizeType, bundled } = container;
  if (heightM === undefined || bundled) return undefined;
  const type = containerType(sizeType);
  const codeM = type?.kind === "flat" ? undefined : type?.heightM;
  return codeM && codeM >= LOWEST_FULL_HEIGHT_M && heightM < codeM - HEIGHT_PLAY_M
    ? containerFinding("height-implausible", container, { heightM, sizeType, codeM }, level)
    : undefined;
}

export function overhangWarning(container: Container, level: Level): Finding | undefined {
  const { overhang } = container;
  const beyondM =
    overhang && Math.max(overhang.foreM ?? 0, overhang.aftM ?? 0, overhang.portM ?? 0, overhang.starboardM ?? 0);
  return beyondM ? containerFinding("overhang-not-calculated", container, { beyondM }, level) : undefined;
}

/** A reefer is live when it has a set temperature. Many travel switched off, with dry cargo. */
export function plugWarning(ship: Ship, slot: Slot, container: PositionedContainer): Finding | undefined {
  const { temperatureC } = container;
  return temperatureC !== undefined && lacksPlug(ship, slot, container)
    ? containerFinding("reefer-without-plug", container, { temperatureC }, slot.level)
    : undefined;
}

/** Real plans also write a platform's code for flats with ends, so this is no error. */
export function ladenPlatformWarning(boxes: readonly Box[], index: number, level: Level): Finding | undefined {
  const { container, type, half, massT } = boxes[index];
  if (type?.kind !== "flat" || !isPlatform(container.sizeType)) return undefined;
  const isLaden = container.status
    ? container.status === "full"
    : massT > heaviestTareT(type) * (1 + (container.bundled?.length ?? 0));
  const above = boxes.find((box, at) => at > index && (!half || !box.half || box.half === half));
  return isLaden && above
    ? containerFinding("on-laden-platform", above.container, { sizeType: container.sizeType }, level)
    : undefined;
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

/** A map of every number would take a tenth as long as the whole check, so only those whose hash repeats go into it. */
function mayRepeat(containers: readonly Container[]): Container[] {
  const bits = Math.ceil(Math.log2(containers.length + 1)) + 3;
  const counts = new Uint8Array(2 ** bits);
  const hashes = containers.map(({ number }) => hashOf(number, bits));
  for (const hash of hashes) counts[hash] = Math.min(2, counts[hash] + 1);
  return containers.filter((_, index) => counts[hashes[index]] > 1);
}

export function duplicateNumbers(containers: readonly Container[]): Finding[] {
  const firstByNumber = new Map<string, Container>();
  const findings: Finding[] = [];
  for (const container of mayRepeat(containers)) {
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

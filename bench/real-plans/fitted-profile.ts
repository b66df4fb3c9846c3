import { groupBy } from "../../lashing-core/base/group-by.ts";
import type { End, Level } from "../../lashing-core/case/position.ts";
import { LEVELS } from "../../lashing-core/case/position.ts";
import type { Container, PositionedContainer } from "../../lashing-core/model/condition.ts";
import { hasPosition } from "../../lashing-core/model/condition.ts";
import { containerType } from "../../lashing-core/model/container-type.ts";
import { rowYM } from "../../ship-data/pack/rows.ts";
import type { Dimensions } from "../../ship-data/profiles/draft-pack.ts";
import type { Profile, ProfileSection, ProfileStack } from "../../ship-data/profiles/profile.ts";

// A ship made to fit a plan whose profile we lack: a slot wherever the plan has a container, and little else.

const BAY_PITCH_M = 15;
const ROW_PITCH_M = 2.52;
const TIER_PITCH_M = 2.91;
/** Tiers from this number up are on deck. */
const FIRST_DECK_TIER = 60;

/** The odd bays that a container stands in. */
function halvesOf({ bay }: PositionedContainer): number[] {
  return bay % 2 === 1 ? [bay] : [bay - 1, bay + 1];
}

function levelOfTier({ tier }: PositionedContainer): Level {
  return tier >= FIRST_DECK_TIER ? "deck" : "hold";
}

function pairing(bay: number, longBays: ReadonlySet<number>): End | undefined {
  return longBays.has(bay + 1) ? "aft" : longBays.has(bay - 1) ? "fore" : undefined;
}

export function fittedProfile(all: readonly Container[]): { profile: Profile; dimensions: Dimensions } {
  const containers = all.filter(hasPosition);
  const longBays = new Set(containers.flatMap(({ bay }) => (bay % 2 === 0 ? bay : [])));
  const bays = [...new Set(containers.flatMap(halvesOf))].sort((a, b) => a - b);
  const centres = [
    ...new Set(bays.map((bay) => bay + { aft: 1, fore: -1, none: 0 }[pairing(bay, longBays) ?? "none"])),
  ];
  const lengthM = Math.max(100, (centres.length * BAY_PITCH_M) / 0.88);
  const breadthM = (Math.max(...containers.map(({ row }) => row)) + 1) * ROW_PITCH_M + 0.5;
  const holdTiers = Math.max(1, ...containers.flatMap((each) => (levelOfTier(each) === "hold" ? each.tier / 2 : [])));
  const lowestOnDeck = Math.min(...containers.flatMap((each) => (levelOfTier(each) === "deck" ? each.tier : [])));
  const floorZM = (level: Level, tier: number): number =>
    level === "hold"
      ? 2 + (tier / 2 - 1) * 2.604
      : 3.5 + holdTiers * TIER_PITCH_M + ((tier - lowestOnDeck) / 2) * 2.621;

  const sections = bays.flatMap((bay) =>
    LEVELS.map((level): ProfileSection => {
      const pairedWith = pairing(bay, longBays);
      const centre = bay + { aft: 1, fore: -1, none: 0 }[pairedWith ?? "none"];
      const xM = 0.92 * lengthM - centres.indexOf(centre) * BAY_PITCH_M;
      const inBay = containers.filter(
        (each) => levelOfTier(each) === level && Math.abs(each.bay - centre) <= (pairedWith ? 1 : 0),
      );
      const hasCentreRow = containers.some((each) => levelOfTier(each) === level && each.row === 0);
      const stacks = [...groupBy(inBay, ({ row }) => row)].map(([row, stack]): ProfileStack => {
        const own = stack.filter((each) => halvesOf(each).includes(bay));
        const bottom = Math.min(...(own.length > 0 ? own : stack).map(({ tier }) => tier));
        const top = Math.max(...stack.map(({ tier }) => tier)) + (level === "deck" ? 4 : 0);
        const longFrom = Math.min(
          ...stack.flatMap(({ sizeType, tier }) => ((containerType(sizeType)?.lengthFt ?? 0) > 40 ? tier : [])),
        );
        return {
          row,
          yM: rowYM(row, ROW_PITCH_M, hasCentreRow),
          floorZM: floorZM(level, bottom),
          maxHeightM: level === "hold" ? 2.5 + holdTiers * TIER_PITCH_M - floorZM(level, bottom) : undefined,
          xM: pairedWith ? { 40: xM } : { 20: xM },
          massLimitsT: level === "hold" ? { 20: 30 * holdTiers, 40: 33 * holdTiers } : { 20: 100, 40: 180 },
          cells: Array.from({ length: (top - bottom) / 2 + 1 }, (_, index) => [
            bottom + 2 * index,
            bottom + 2 * index >= longFrom ? [20, 40, 45, 48, 53] : [20, 40],
          ]),
        };
      });
      return { bay, level, pairedWith, athwartships: false, stacks };
    }),
  );
  return { profile: { floorsFromTiers: false, sections, lids: [] }, dimensions: { lengthM, breadthM } };
}

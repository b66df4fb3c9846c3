import { STANDARD_HEIGHT_M } from "../../../lashing-core/base/constants.ts";
import { HIGH_CUBE_M } from "../../../lashing-core/model/container-type.ts";
import type { Eye, EyeSet, Pattern, RodGear } from "../../../lashing-core/model/gear.ts";
import type { Ship } from "../../../lashing-core/model/ship.ts";

/** Any mix of the two lies between a stack of one and a stack of the other. */
export const BOX_HEIGHTS = [
  { name: `8'6"`, heightM: STANDARD_HEIGHT_M },
  { name: `9'6"`, heightM: HIGH_CUBE_M },
] as const;

/** One end of a stack on a level floor. */
export interface StackEnd {
  set: EyeSet;
  rodGear: readonly RodGear[];
  cornerSpacingM: number;
  lockHeightM: number;
}

export interface LaidRod {
  /** In its pattern, from 0. */
  index: number;
  eye: Eye;
  castingZM: number;
  lengthM: number;
  /** What the rod is, if the distance lies outside its working length. */
  misfit?: "too short" | "too long";
}

/** With the twistlock of the first slot that has the set, or else with the ship's first. */
export function stackEnd(
  { gear, slots, cornerSpacingM }: Pick<Ship, "gear" | "slots" | "cornerSpacingM">,
  set: EyeSet,
): StackEnd {
  const user = slots.find(({ eyeSets }) => Object.values(eyeSets).some((each) => each?.id === set.id));
  const lock = user?.lock ?? gear.locks.find(({ type }) => type !== "cone");
  return { set, rodGear: gear.rods, cornerSpacingM, lockHeightM: lock?.heightM ?? 0 };
}

/** The rods to the port castings whose eyes the set has, measured as the check measures them. */
export function layRods(end: StackEnd, { rods }: Pattern, heightM: number): LaidRod[] {
  return rods.flatMap(({ eye: eyeId, rod, tier, casting }, index): LaidRod[] => {
    const eye = end.set.eyes.find(({ id }) => id === eyeId);
    if (!eye) return [];
    const castingZM = (tier - 1) * (heightM + end.lockHeightM) + (casting === "top" ? heightM : 0);
    const lengthM = Math.hypot(eye.xM, end.cornerSpacingM / 2 - eye.yM, castingZM - eye.zM);
    const { min = 0, max = lengthM } = end.rodGear.find(({ id }) => id === rod)?.workingLengthM ?? {};
    const misfit = lengthM < min ? "too long" : lengthM > max ? "too short" : undefined;
    return [{ index, eye, castingZM, lengthM, misfit }];
  });
}

/** The sets that have all of a pattern's eyes. If its ends need different sets, those that have some. */
export function setsFor(sets: readonly EyeSet[], { rods }: Pattern): EyeSet[] {
  const found = ({ eyes }: EyeSet): number => rods.filter(({ eye }) => eyes.some(({ id }) => id === eye)).length;
  const whole = sets.filter((set) => found(set) === rods.length);
  return whole.length > 0 ? whole : sets.filter((set) => found(set) > 0);
}

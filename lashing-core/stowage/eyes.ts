import { type FrameName, SIDES, type Side } from "../case/position.ts";
import type { EyePlace } from "../model/condition.ts";
import type { Eye } from "../model/gear.ts";
import type { Floor, Ship, Slot } from "../model/ship.ts";
import { halfOfEnd } from "./stowed.ts";

/** Eyes of two rows that lie this close are one and the same. */
const SAME_EYE_M = 0.02;

/** An eye on deck goes with the stack's floor; one on a bridge stays with the ship. */
export function eyeDatum(slot: Slot, end: FrameName, eye: Eye): Floor {
  return eye.bridgeLevel === undefined ? slot.floors[halfOfEnd(end)] : slot.base;
}

/** Where the eye is that serves the casting on one side. */
export function eyePoint(
  slot: Slot,
  eye: Eye,
  { end, side }: Pick<EyePlace, "end" | "side">,
): { yM: number; zM: number } {
  return { yM: slot.yM + (side === "port" ? eye.yM : -eye.yM), zM: eyeDatum(slot, end, eye).zM + eye.zM };
}

/** A cross lashing starts on the other side than its casting. So this turns a casting's side into its eye's, and back. */
export function acrossRod(eye: Eye, side: Side): Side {
  return eye.yM >= 0 ? side : side === "port" ? "starboard" : "port";
}

/** Every use that the rows of a bay make of the eye at one place. */
export function usesOfEye(ship: Ship, slot: Slot, eye: Eye, place: Pick<EyePlace, "end" | "side">): [Slot, EyePlace][] {
  const { end } = place;
  const at = eyePoint(slot, eye, place);
  return ship.bays[slot.bayIndex].slots[slot.level].flatMap((other) =>
    (other.eyeSets[end]?.eyes ?? []).flatMap((each) =>
      SIDES.flatMap((side): [Slot, EyePlace][] => {
        const { yM, zM } = eyePoint(other, each, { end, side });
        return Math.hypot(each.xM - eye.xM, yM - at.yM, zM - at.zM) < SAME_EYE_M
          ? [[other, { end, side, eye: each.id }]]
          : [];
      }),
    ),
  );
}

export const END_WORDS: Record<FrameName, string> = {
  fore: "fore end",
  aft: "aft end",
  "mid-fore": "inner end of the fore 20'",
  "mid-aft": "inner end of the aft 20'",
};

/** As "bridge platform 2, port side (upper-a)", where `side` is the eye's own. The lowest platform is 1. */
export function eyeName(eye: Eye, side: Side): string {
  return `${eye.bridgeLevel === undefined ? "hatch or deck" : `bridge platform ${eye.bridgeLevel + 1}`}, ${side} side (${eye.name ?? eye.id})`;
}

import { MAX_FRAME_LASHINGS } from "../base/constants.ts";
import { filtered, mapped } from "../base/steady-lists.ts";
import type { Working } from "../base/working.ts";
import type { Lashing, Stack } from "../case/stack-case.ts";
import { CalculationError } from "../messages/calculation-error.ts";
import type { LashingMaterial } from "../model/gear.ts";
import type { FrameLayout, StackLayout } from "./layout.ts";

/** A lashing as the frame sees it. */
export interface Rod {
  /** Index in the stack's lashings; −1 for a link. */
  lashing: number;
  /** Index in the block's links. To a frame, a link is a level rod that can push too. */
  link?: number;
  /** Counted from 0 at the bottom of the frame. */
  tier: number;
  atTop: boolean;
  port: boolean;
  /** Of the casting, above the stack's base. */
  zM: number;
  lengthM: number;
  /** Parts of the unit vector from anchor to casting. */
  ny: number;
  nz: number;
  modulusMpa: number;
  /** On a rigid anchor. */
  stiffnessKnMm: number;
  /** α, when the stack's sway stretches the rod. */
  bridgeFactor: number;
}

/** What a rule says of the stiffness of a lashing. */
export interface LashingStiffness {
  clause: string;
  /** E where the maker gives none. */
  modulusMpa(material: LashingMaterial, lengthM: number): number;
  /** What the give of its anchor leaves of a lashing's stiffness. */
  anchorFactor(
    lashing: Lashing,
    rod: { lengthM: number; acrossM: number; modulusMpa: number },
    working?: Working,
  ): number;
}

function placeRod(
  stack: Stack,
  stiffness: LashingStiffness,
  layout: StackLayout,
  frame: FrameLayout | undefined,
  index: number,
  working?: Working,
): Rod {
  const lashing = stack.lashings[index];
  const tier = Math.ceil(lashing.level / 2) - 1;
  const member = frame?.members[tier];
  if (member === undefined) {
    throw new CalculationError(
      "calculation-failed",
      `lashing ${index + 1}: frame ${lashing.frame} has no level ${lashing.level}`,
    );
  }
  const atTop = lashing.level % 2 === 0;
  const port = lashing.corner === "port";
  const zM = layout.bottomsM[member] + (atTop ? stack.containers[member].heightM : 0);
  const acrossM = (port ? 0.5 : -0.5) * stack.cornerSpacingM - lashing.anchor.yM;
  const upM = zM - lashing.anchor.zM;
  const lengthM = Math.sqrt(lashing.anchor.xM ** 2 + acrossM ** 2 + upM ** 2);
  if (!(lengthM > 0)) throw new CalculationError("calculation-failed", `lashing ${index + 1} has no length`);
  const modulusMpa = lashing.modulusMpa ?? stiffness.modulusMpa("rod", lengthM);
  const areaCm2 = (Math.PI * (lashing.diameterMm / 10) ** 2) / 4;
  const stiffnessKnMm = ((areaCm2 * modulusMpa) / lengthM) * 1e-4;
  if (working) {
    const inputs = { Δx: lashing.anchor.xM, Δy: acrossM, Δz: upM, ℓ: lengthM, d: lashing.diameterMm, E: modulusMpa };
    working.topic(
      `Lashing ${index + 1}: frame ${lashing.frame}, ${lashing.corner} ${atTop ? "top" : "bottom"} of container ${member + 1}`,
      stiffness.clause,
    );
    working.step("ℓ", lengthM, "m", "√(Δx^2 + Δy^2 + Δz^2)", inputs);
    working.step("ny", acrossM / lengthM, "", "Δy / ℓ", inputs);
    working.step("nz", upM / lengthM, "", "Δz / ℓ", inputs);
    working.step("K", stiffnessKnMm, "kN/mm", "π × d^2 / 4 × E / ℓ / 10^6", inputs);
  }
  return {
    lashing: index,
    tier,
    atTop,
    port,
    zM,
    lengthM,
    ny: acrossM / lengthM,
    nz: upM / lengthM,
    modulusMpa,
    stiffnessKnMm,
    bridgeFactor: stiffness.anchorFactor(lashing, { lengthM, acrossM, modulusMpa }, working),
  };
}

/** One rod for each lashing, in the stack's order. */
export function placeRods(stack: Stack, layout: StackLayout, stiffness: LashingStiffness, working?: Working): Rod[] {
  return mapped(stack.lashings, (lashing, index) =>
    placeRod(
      stack,
      stiffness,
      layout,
      layout.frames.find((frame) => frame.name === lashing.frame),
      index,
      working,
    ),
  );
}

/** The rods that carry load in a frame. A slack-reducing lashing is left out, and raises the locks' limit instead. */
export function loadedRods(stack: Stack, rods: Rod[], frame: FrameLayout): Rod[] {
  const loaded = filtered(rods, (rod) => {
    const lashing = stack.lashings[rod.lashing];
    return lashing.frame === frame.name && !lashing.slackReducing;
  });
  if (loaded.length > MAX_FRAME_LASHINGS) {
    throw new CalculationError(
      "calculation-failed",
      `frame ${frame.name} has more than ${MAX_FRAME_LASHINGS} lashings`,
    );
  }
  return loaded;
}

/** Interpretation: within 10° of the vertical, in the frame's plane. */
const STEEPEST_SLANT = Math.tan((10 * Math.PI) / 180);

export function isVertical({ ny, nz }: Rod): boolean {
  return Math.abs(ny) <= STEEPEST_SLANT * nz;
}

import type { Platform } from "../case/link.ts";
import type { StackForces } from "./forces.ts";

/**
 * Gives the transverse load on a platform of a lashing bridge to each stack that is lashed to it. Interpretation: all rods that pull
 * to one side do so at once, each with its greatest tension, and those that pull the other way give no relief.
 */
export function addPlatformLoad({ limitKn, lashings }: Platform, all: readonly StackForces[]): void {
  const pulls = lashings.map(({ stack, lashing }) => ({
    stack,
    lashing,
    kn: all[stack].rods[lashing].ny * all[stack].tensionsKn[lashing].value,
  }));
  const towards = (side: number): number => pulls.reduce((sum, { kn }) => sum + Math.max(0, side * kn), 0);
  const value = Math.max(towards(1), towards(-1));
  for (const stack of new Set(pulls.map((pull) => pull.stack))) {
    const forces = all[stack];
    const { lashing } = pulls
      .filter((pull) => pull.stack === stack)
      .reduce((a, b) => (Math.abs(b.kn) > Math.abs(a.kn) ? b : a));
    forces.platforms ??= [];
    forces.platforms.push({ limitKn, lashing, loadKn: { value, loadCase: forces.tensionsKn[lashing].loadCase } });
  }
}

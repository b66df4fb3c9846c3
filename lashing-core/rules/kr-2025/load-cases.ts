import { GRAVITY, RADIANS_PER_DEGREE } from "../../base/constants.ts";
import { interpolate } from "../../base/interpolate.ts";
import type { Working } from "../../base/working.ts";
import type { LoadCase, NamedPoint } from "../../case/sea.ts";
import { krClause } from "./clauses.ts";
import type { KrMotions } from "./motions.ts";

export interface DesignCase {
  name: string;
  wave: string;
  factors: Record<"CXS" | "CYS" | "CZH" | "CR" | "CP" | "CYG" | "CXG" | "α", number>;
}

/** [8(2), Table 5] */
export const DESIGN_CASES: readonly DesignCase[] = (
  [
    ["BSRL1", "beam, roll", 0, 0.1, -0.1, -1, 0, 1, 0, 1],
    ["BSRL2", "beam, roll", 0, -0.1, 0.1, 1, 0, -1, 0, -1],
    ["BSHA1", "beam, heave", -0.1, -0.6, -1, 0.15, -0.1, -0.1, 0, -1],
    ["BSHA2", "beam, heave", 0.1, 0.6, -1, -0.15, 0.1, 0.1, 0, 1],
    ["OSPH1", "oblique, pitch", -0.6, 0.4, -0.4, -0.1, -1, 0.1, 1, 0.5],
    ["OSPH2", "oblique, pitch", 0.6, -0.4, -0.4, 0.1, 1, -0.1, -1, -0.5],
  ] as const
).map(([name, wave, CXS, CYS, CZH, CR, CP, CYG, CXG, α]) => ({
  name,
  wave,
  factors: { CXS, CYS, CZH, CR, CP, CYG, CXG, α },
}));

/** Cyf and Czf by x/Lbp [8(2), Table 7]. */
const STATIONS = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];
const TRANSVERSE = [1.63, 1.46, 1.32, 1.24, 1.2, 1.2, 1.23, 1.3, 1.39, 1.52, 1.68];
const VERTICAL = [1.11, 1.11, 1.05, 1.04, 1.02, 1.06, 1.18, 1.29, 1.4, 1.4, 1.4];

const FORMULAS = {
  aX: "−CXG × g × sin(φ) + CXS × asurge + CP × apitch × (z − R)",
  aY: "CYG × g × sin(θ) + Cyf × (CYS × asway − CR × aroll × (z − R))",
  aZ: "Czf × (CZH × aheave + CR × aroll × abs(y) − CP × apitch × (x − 0.45 × L))",
};

/** The six cases at a point [8(2)]. Each acceleration has the sign of its force, so a negative aZ adds to the weight. */
export function krLoadCases(motions: KrMotions, at: NamedPoint, working?: Working): LoadCase[] {
  const { settings, L, R, θ, φ, asurge, asway, aheave, aroll, apitch } = motions;
  const { yM: y, zM: z } = at;
  const x = at.xM - (settings.aftPerpendicularXM ?? 0);
  const station = x / settings.lengthBetweenPerpendicularsM;
  const Cyf = interpolate(STATIONS, station, (index) => TRANSVERSE[index]);
  const Czf = interpolate(STATIONS, station, (index) => VERTICAL[index]);
  const trimmed = GRAVITY * Math.sin(φ * RADIANS_PER_DEGREE);
  const heeled = GRAVITY * Math.sin(θ * RADIANS_PER_DEGREE);
  return DESIGN_CASES.map(({ name, wave, factors }) => {
    const { CXS, CYS, CZH, CR, CP, CYG, CXG } = factors;
    const loadCase = {
      name,
      wave,
      aX: CXS * asurge - CXG * trimmed + CP * apitch * (z - R),
      aY: CYG * heeled + Cyf * (CYS * asway - CR * aroll * (z - R)),
      aZ: Czf * (CZH * aheave + CR * aroll * Math.abs(y) - CP * apitch * (x - 0.45 * L)),
    };
    if (working) {
      const inputs = { ...factors, L, R, θ, φ, asurge, asway, aheave, aroll, apitch, Cyf, Czf, x, y, z, g: GRAVITY };
      working.topic("Accelerations at each centre of gravity", krClause("8(2), Tables 5 and 7"), name);
      for (const symbol of ["aX", "aY", "aZ"] as const)
        working.step(`${at.name ?? "stack"}, ${symbol}`, loadCase[symbol], "m/s²", FORMULAS[symbol], inputs);
    }
    return loadCase;
  });
}

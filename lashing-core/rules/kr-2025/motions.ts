import { GRAVITY, RADIANS_PER_DEGREE } from "../../base/constants.ts";
import { interpolate } from "../../base/interpolate.ts";
import type { Working } from "../../base/working.ts";
import type { Hull, Seaway } from "../../case/sea.ts";
import { CalculationError } from "../../messages/calculation-error.ts";
import { rollAcceleration } from "../shared/roll.ts";
import { krClause } from "./clauses.ts";
import { rollFactor, routeOf } from "./routes.ts";
import type { KrSettings } from "./settings.ts";

/** In the rule's symbols. Angles are in degrees, linear accelerations in m/s² and angular ones in rad/s². */
export interface KrMotions {
  settings: KrSettings;
  L: number;
  /** The height of the axes of roll and pitch. */
  R: number;
  Tθ: number;
  θ: number;
  φ: number;
  asurge: number;
  asway: number;
  aheave: number;
  aroll: number;
  apitch: number;
}

/** θmin in degrees [8(1), Table 6]. */
export function leastRollDeg(breadthM: number): number {
  return interpolate([32.26, 60], breadthM, (index) => [22, 17][index]);
}

export function withRoll(motions: KrMotions, θ: number): KrMotions {
  return { ...motions, θ, aroll: rollAcceleration(θ, (2 * Math.PI) / motions.Tθ) };
}

/** Ship motions [8(1), Tables 6 and 8]. Interpretation: L is the rule length. */
export function krMotions(settings: KrSettings, hull: Hull, seaway: Seaway, working?: Working): KrMotions {
  if (seaway.rollReduction !== 1)
    throw new CalculationError("outside-rule", "KR gives no factor for an anti-roll tank");
  const { ruleLengthM: L, breadthM: B, blockCoefficient: CB } = hull;
  const { draughtM: T, gmM: GM, rollGyrationM: kr } = seaway;
  const Lbp = settings.lengthBetweenPerpendicularsM;
  const g = GRAVITY;
  const route = routeOf(seaway.route);
  const { fp, fh } = route;
  const fr = rollFactor(route, B);

  const a0 = (1.58 - 0.47 * CB) * (2.4 / Math.sqrt(Lbp) + 100 / Lbp - 600 / Lbp ** 2);
  const Tθ = (2.3 * Math.PI * kr) / Math.sqrt(g * GM);
  const θmin = leastRollDeg(B);
  const θ = Math.min(30, fr * Math.max((9000 * (1.25 - 0.025 * Tθ)) / ((B + 75) * Math.PI), θmin));
  const Tφ = Math.sqrt((2 * Math.PI * L) / g);
  const φ = fp * 1350 * L ** -0.94 * (1 + (15 / Math.sqrt(g * L)) ** 1.6);
  const figures = {
    L,
    R: (0.35 * B + 1.4 * T) / 2,
    Tθ,
    θ,
    φ,
    asurge: 0.18 * a0 * g,
    asway: 0.29 * a0 * g,
    aheave: 0.5 * fh * a0 * g,
    aroll: rollAcceleration(θ, (2 * Math.PI) / Tθ),
    apitch: (3.1 / Math.sqrt(g * L) + 1.4) * φ * RADIANS_PER_DEGREE * ((2 * Math.PI) / Tφ) ** 2,
  };
  if (working) {
    const known = { ...figures, B, CB, T, GM, kr, Lbp, g, fr, fp, fh, a0, θmin, Tφ };
    const step = (symbol: keyof typeof known, unit: string, formula?: string): void =>
      working.step(symbol, known[symbol], unit, formula, known);
    const [base, perM] = route.roll;
    working.topic(`Route: ${route.name}`, krClause("8(1), Table 8"));
    step("fr", "", perM ? `max(${base} ${perM < 0 ? "−" : "+"} ${Math.abs(perM)} × B, 0.9735 − 0.0045 × B)` : "");
    step("fp", "");
    step("fh", "");
    working.topic("Ship motions", krClause("8(1), Table 6"));
    step("a0", "", "(1.58 − 0.47 × CB) × (2.4 / √(Lbp) + 100 / Lbp − 600 / Lbp^2)");
    step("asurge", "m/s²", "0.18 × a0 × g");
    step("asway", "m/s²", "0.29 × a0 × g");
    step("aheave", "m/s²", "0.5 × fh × a0 × g");
    step("Tθ", "s", "2.3 × π × kr / √(g × GM)");
    step("θmin", "°", "max(17, min(22, 22 − 5 × (B − 32.26) / (60 − 32.26)))");
    step("θ", "°", "min(30, fr × max(9000 × (1.25 − 0.025 × Tθ) / ((B + 75) × π), θmin))");
    step("aroll", "rad/s²", "θ × π / 180 × (2 × π / Tθ)^2");
    step("Tφ", "s", "√(2 × π × L / g)");
    step("φ", "°", "fp × 1350 / L^0.94 × (1 + (15 / √(g × L))^1.6)");
    step("apitch", "rad/s²", "(3.1 / √(g × L) + 1.4) × φ × π / 180 × (2 × π / Tφ)^2");
    step("R", "m", "(0.35 × B + 1.4 × T) / 2");
  }
  return { settings, ...figures };
}

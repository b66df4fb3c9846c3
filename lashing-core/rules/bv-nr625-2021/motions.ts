import { GRAVITY, RADIANS_PER_DEGREE } from "../../base/constants.ts";
import type { Working } from "../../base/working.ts";
import type { Hull, Seaway, Waves } from "../../case/sea.ts";
import { NORTH_ATLANTIC } from "../shared/north-atlantic.ts";
import { rollAcceleration } from "../shared/roll.ts";
import { waveParameter } from "./waves.ts";

/** Linear accelerations are in m/s², angular ones in rad/s². */
export interface Nr625Motions {
  ruleLengthM: number;
  draughtRatio: number;
  centreXM: number;
  centreZM: number;
  rollPeriodS: number;
  rollFrequency: number;
  /** TR, without dimension. */
  relativeRollPeriod: number;
  rollDeg: number;
  pitchDeg: number;
  surge: number;
  sway: number;
  heave: number;
  roll: number;
  pitch: number;
  yaw: number;
}

const ROUTING_FACTOR = 0.85;

/** Roll angle in the North Atlantic without an anti-roll tank, in degrees [Ch 4 Sec 3]. */
export function unrestrictedRollDeg(hull: Hull, rollPeriodS: number, working?: Working): number {
  const fBK = hull.bilgeKeel ? 1 : 1.2;
  const rollDeg = (Math.max((9000 * (1.25 - 0.025 * rollPeriodS)) / Math.PI, 1862) * fBK) / (hull.breadthM + 75);
  working?.step("θ0", rollDeg, "°", "max(9000 × (1.25 − 0.025 × Tθ) / π, 1862) × fBK / (B + 75)", {
    Tθ: rollPeriodS,
    fBK,
    B: hull.breadthM,
  });
  return rollDeg;
}

/** What another sea area does to the roll angle [Ch 14 Sec 1, 4.3.5]. */
function seaAreaRollFactor(waves: Waves, ruleLengthM: number, TR: number, working?: Working): number {
  const keys = Object.keys(NORTH_ATLANTIC) as (keyof Waves)[];
  if (keys.every((key) => waves[key] === NORTH_ATLANTIC[key])) return 1;
  const alpha = 4.6 / TR ** 2;
  working?.step("α", alpha, "", "4.6 / TR^2", { TR });
  const Harea = waveParameter(waves, ruleLengthM, alpha, working);
  const HNA = waveParameter(NORTH_ATLANTIC, ruleLengthM, alpha, working);
  working?.step("farea", Harea / HNA, "", "Harea / HNA", { Harea, HNA });
  return Harea / HNA;
}

type Rolling = Pick<Nr625Motions, "rollPeriodS" | "rollFrequency" | "relativeRollPeriod" | "rollDeg" | "roll">;

function rolling(hull: Hull, { gmM: GM, rollGyrationM: kr, rollReduction, waves }: Seaway, working?: Working): Rolling {
  const L = hull.ruleLengthM;
  const Tθ = (2.3 * Math.PI * kr) / Math.sqrt(GRAVITY * GM);
  const ω = (2 * Math.PI) / Tθ;
  const TR = Math.min(Tθ * Math.sqrt(GRAVITY / L), 75 / Math.sqrt(L));
  working?.topic("Roll", "NR625 Ch 4 Sec 3; Ch 14 Sec 1, 4.3.5 and 4.4");
  working?.step("Tθ", Tθ, "s", "2.3 × π × kr / √(g × GM)", { kr, g: GRAVITY, GM });
  working?.step("ω", ω, "rad/s", "2 × π / Tθ", { Tθ });
  working?.step("TR", TR, "", "min(Tθ × √(g / L), 75 / √(L))", { Tθ, g: GRAVITY, L });
  const θ0 = unrestrictedRollDeg(hull, Tθ, working);
  const farea = seaAreaRollFactor(waves, L, TR, working);
  const θ = θ0 * rollReduction * farea;
  const roll = rollAcceleration(θ, ω);
  working?.step("θ", θ, "°", "θ0 × ftank × farea", { θ0, ftank: rollReduction, farea });
  working?.step("aroll", roll, "rad/s²", "θ × π / 180 × ω^2", { θ, ω });
  return { rollPeriodS: Tθ, rollFrequency: ω, relativeRollPeriod: TR, rollDeg: θ, roll };
}

/** Ship motions [Ch 4 Sec 3]. Valid for a rule length over 65 m. */
export function nr625Motions(hull: Hull, seaway: Seaway, working?: Working): Nr625Motions {
  const { ruleLengthM: L, breadthM: B, blockCoefficient: CB, waterplaneCoefficient: CW } = hull;
  const { draughtM: T, gmM: GM, waves } = seaway;
  const fTL = T / L;
  const fBL = B / L;
  const centreXM = 0.57 * CB ** 0.4 * L;
  const centreZM = 1.08 * (T / 2 + B ** 2 / (12 * T)) - GM;
  const known = { L, B, T, GM, CB, CW, fTL, fBL, fR: ROUTING_FACTOR };
  working?.topic("Ship", "NR625 Ch 4 Sec 3");
  working?.step("fTL", fTL, "", "T / L", known);
  working?.step("fBL", fBL, "", "B / L", known);
  working?.step("xG", centreXM, "m", "0.57 × CB^0.4 × L", known);
  working?.step("zG", centreZM, "m", "1.08 × (T / 2 + B^2 / (12 × T)) − GM", known);
  const roll = rolling(hull, seaway, working);

  /** Each of the other motions is fR H(α) times a factor. */
  const motion = (
    symbol: string,
    unit: string,
    [alpha, alphaFormula]: [number, string],
    [factor, formula]: [number, string],
  ): number => {
    working?.step("α", alpha, "", alphaFormula, known);
    const H = waveParameter(waves, L, alpha, working);
    const value = ROUTING_FACTOR * H * factor;
    working?.step(symbol, value, unit, `fR × H × ${formula}`, { ...known, H });
    return value;
  };
  working?.topic("Other motions", "NR625 Ch 4 Sec 3");
  return {
    ruleLengthM: L,
    draughtRatio: fTL,
    centreXM,
    centreZM,
    ...roll,
    pitchDeg: motion("φ", "°", [0.56, ""], [1970 / (L * CW ** 0.75), "1970 / (L × CW^0.75)"]),
    surge: motion(
      "asurge",
      "m/s²",
      [0.37 / CW ** 0.9, "0.37 / CW^0.9"],
      [115 / (L * fTL ** 0.2 * CB ** 0.6), "115 / (L × fTL^0.2 × CB^0.6)"],
    ),
    sway: motion(
      "asway",
      "m/s²",
      [0.24 / fBL ** 0.65, "0.24 / fBL^0.65"],
      [115 / (L * fTL ** 0.15 * fBL ** 0.5), "115 / (L × fTL^0.15 × fBL^0.5)"],
    ),
    heave: motion(
      "aheave",
      "m/s²",
      [0.35 / fTL ** 0.35, "0.35 / fTL^0.35"],
      [350 / (L * fBL ** 0.5), "350 / (L × fBL^0.5)"],
    ),
    pitch: motion(
      "apitch",
      "rad/s²",
      [0.24 / fBL ** 0.8, "0.24 / fBL^0.8"],
      [(60000 * RADIANS_PER_DEGREE) / (L ** 2 * fBL ** 0.5 * CW ** 1.5), "60000 × π / 180 / (L^2 × fBL^0.5 × CW^1.5)"],
    ),
    yaw: motion(
      "ayaw",
      "rad/s²",
      [1.14 / CB ** 0.7, "1.14 / CB^0.7"],
      [(20040 * RADIANS_PER_DEGREE) / (L ** 2 * fBL ** 0.73), "20040 × π / 180 / (L^2 × fBL^0.73)"],
    ),
  };
}

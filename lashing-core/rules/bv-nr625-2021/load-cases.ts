import { GRAVITY, RADIANS_PER_DEGREE } from "../../base/constants.ts";
import type { Working } from "../../base/working.ts";
import type { LoadCase, NamedPoint, Point } from "../../case/sea.ts";
import { combinationFactors, type Factors, factorSteps, type WaveFamily } from "./factors.ts";
import type { Nr625Motions } from "./motions.ts";

interface DesignWave {
  family: WaveFamily;
  /** Wave 2 negates every factor. */
  number: 1 | 2;
  /** A wave from starboard negates the factors of sway, roll and yaw. */
  from: "P" | "S";
}

function namesOf(family: WaveFamily): string[] {
  return ["1-P", "1-S", "2-P", "2-S"].map((wave) => `${family}${wave}`);
}

/** Made once, since the waves of neighbouring stacks are compared by name. */
const WAVE_NAMES: Record<WaveFamily, string[]> = {
  BR: namesOf("BR"),
  BP: namesOf("BP"),
  OVA: namesOf("OVA"),
  SPLC: ["SPLC-max", "SPLC-max", "SPLC-min", "SPLC-min"],
};

function waveName(family: WaveFamily, number: number, from: string): string {
  return WAVE_NAMES[family][2 * (number - 1) + (from === "P" ? 0 : 1)];
}

/** A load case's accelerations at a point [Ch 4 Sec 3, 3.2 and 3.3.3]. It is upright, with aX, or has aY. */
function loadCase(name: string, wave: DesignWave, motions: Nr625Motions, at: Point, working?: Working): LoadCase {
  const factors: Factors = combinationFactors(wave.family, motions);
  const { fβ, CXS, CXP, CXG, CYY, CYS, CYR, CYG, CZH, CZP } = factors;
  const phase = wave.number === 1 ? 1 : -1;
  const side = wave.from === "P" ? 1 : -1;
  const dx = at.xM - motions.centreXM;
  const dz = at.zM - motions.centreZM;
  const upright = name === NAMES[0].max || name === NAMES[0].min;
  const aX = upright
    ? phase *
      (-CXG * GRAVITY * Math.sin(fβ * motions.pitchDeg * RADIANS_PER_DEGREE) +
        fβ * (CXS * motions.surge + CXP * motions.pitch * dz - side * CYY * motions.yaw * at.yM))
    : 0;
  const aY = upright
    ? 0
    : phase *
      side *
      (CYG * GRAVITY * Math.sin(motions.rollDeg * RADIANS_PER_DEGREE) +
        fβ * (CYS * motions.sway + CYY * motions.yaw * dx) -
        CYR * motions.roll * dz);
  const aZ = phase * (fβ * (CZH * motions.heave - CZP * motions.pitch * dx) + side * CYR * motions.roll * at.yM);
  const result = { name, wave: waveName(wave.family, wave.number, wave.from), aX, aY, aZ };

  if (working) {
    const { surge: asurge, sway: asway, heave: aheave, roll: aroll, pitch: apitch, yaw: ayaw } = motions;
    const inputs = {
      ...factors,
      asurge,
      asway,
      aheave,
      aroll,
      apitch,
      ayaw,
      phase,
      side,
      g: GRAVITY,
      θ: motions.rollDeg,
      φ: motions.pitchDeg,
      x: at.xM,
      y: at.yM,
      z: at.zM,
      xG: motions.centreXM,
      zG: motions.centreZM,
    };
    working.topic(
      `Accelerations in wave ${result.wave}`,
      "NR625 Ch 4 Sec 2 Tab 9, 10, 13; Sec 3, 3.2; Ch 14 Sec 1 Tab 5 to 8",
      name,
    );
    factorSteps(wave.family, motions, working);
    if (upright)
      working.step(
        "aX",
        aX,
        "m/s²",
        "phase × (−CXG × g × sin(fβ × φ) + fβ × (CXS × asurge + CXP × apitch × (z − zG) − side × CYY × ayaw × y))",
        inputs,
      );
    else
      working.step(
        "aY",
        aY,
        "m/s²",
        "phase × side × (CYG × g × sin(θ) + fβ × (CYS × asway + CYY × ayaw × (x − xG)) − CYR × aroll × (z − zG))",
        inputs,
      );
    working.step(
      "aZ",
      aZ,
      "m/s²",
      "phase × (fβ × (CZH × aheave − CZP × apitch × (x − xG)) + side × CYR × aroll × y)",
      inputs,
    );
  }
  return result;
}

/** The wave of each "max" load case [Ch 14 Sec 1 Tab 5 to 8]. The centreline counts as port. */
function maxWaves(motions: Nr625Motions, at: Point): DesignWave[] {
  const port = at.yM >= 0;
  const near = port ? "P" : "S";
  const far = port ? "S" : "P";
  const station = at.xM / motions.ruleLengthM;
  const vertical = (): DesignWave => {
    if (station <= 0.25) return { family: "SPLC", number: 1, from: "P" };
    return station <= 0.65 ? { family: "BP", number: 2, from: near } : { family: "OVA", number: 2, from: far };
  };
  return [
    { family: "OVA", number: 1, from: far },
    { family: "BR", number: port ? 2 : 1, from: near },
    { family: "BR", number: port ? 1 : 2, from: far },
    vertical(),
  ];
}

const NAMES = [1, 2, 3, 4].map((number) => ({ max: `LC${number}-max`, min: `LC${number}-min` }));

/** LC1 to LC4, max before min. */
export function nr625LoadCases(motions: Nr625Motions, cog: NamedPoint, working?: Working): LoadCase[] {
  const loadCases: LoadCase[] = [];
  maxWaves(motions, cog.wavesOf ?? cog).forEach((wave, index) => {
    const opposite: DesignWave = { family: wave.family, number: wave.number === 1 ? 2 : 1, from: wave.from };
    if (!cog.wavesOf) {
      loadCases.push(
        loadCase(NAMES[index].max, wave, motions, cog, working),
        loadCase(NAMES[index].min, opposite, motions, cog, working),
      );
      return;
    }
    // LC2 and LC3 have the same four waves everywhere, so only another point's LC4 is new. It is named by its wave.
    if (index === 3)
      for (const each of [wave, opposite])
        loadCases.push(loadCase(`LC4 ${waveName(each.family, each.number, each.from)}`, each, motions, cog, working));
  });
  return loadCases;
}

const ROLLING = [NAMES[1], NAMES[2]].flatMap(({ max, min }) => [max, min]);

/** LC2 and LC3. */
export function isRolling({ name }: LoadCase): boolean {
  return ROLLING.includes(name);
}

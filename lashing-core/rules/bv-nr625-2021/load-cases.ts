import { GRAVITY } from "../../constants.ts";
import type { LoadCase, Point } from "../load-case.ts";
import { type Motions, RADIANS_PER_DEGREE } from "./motions.ts";

type WaveFamily = "BR" | "BP" | "OVA" | "SPLC";

interface Factors {
  fBeta: number;
  CXS: number;
  CXP: number;
  CXG: number;
  /** Also CXY. */
  CYY: number;
  CYS: number;
  /** Also CZR. */
  CYR: number;
  CYG: number;
  CZH: number;
  CZP: number;
}

const NONE: Factors = { fBeta: 1, CXS: 0, CXP: 0, CXG: 0, CYY: 0, CYS: 0, CYR: 0, CYG: 0, CZH: 0, CZP: 0 };

/** Load combination factors of wave 1-P, or of SPLC-max [Ch 4 Sec 2 Tab 9, 10, 13]. */
function combinationFactors(family: WaveFamily, motions: Motions): Factors {
  const { rollFrequency: omega, relativeRollPeriod: TR, draughtRatio: fTL } = motions;
  switch (family) {
    case "BR":
      return { ...NONE, fBeta: 0.8, CYS: 1.71 * omega - 0.73, CYR: 1, CYG: -1, CZH: 0.88 - 0.15 * TR };
    case "BP":
      return {
        ...NONE,
        fBeta: 0.8,
        CYY: 0.1,
        CYS: 1.73 - 2.11 * omega,
        CYR: 0.39 * TR - 1.82,
        CYG: 1.35 - 0.27 * TR,
        CZH: -1,
      };
    case "OVA":
      return {
        fBeta: 1,
        CXS: 8.4 * fTL - 0.81,
        CXP: 1,
        CXG: -0.7,
        CYY: 0.3 + 13.3 * fTL,
        CYS: -0.36,
        CYR: 0.5 - 1.2 * omega,
        CYG: 1.2 * omega - 0.5,
        CZH: -0.17 - 7.4 * fTL,
        CZP: 1,
      };
    case "SPLC":
      return { ...NONE, CZH: 10.72 * fTL - 0.28, CZP: 1.2 - 6.84 * fTL };
  }
}

interface DesignWave {
  family: WaveFamily;
  /** Wave 2 negates every factor. */
  number: 1 | 2;
  /** A wave from starboard negates the factors of sway, roll and yaw. */
  from: "P" | "S";
}

function waveName({ family, number, from }: DesignWave): string {
  if (family === "SPLC") return number === 1 ? "SPLC-max" : "SPLC-min";
  return `${family}${number}-${from}`;
}

/** Accelerations of one wave at a point [Ch 4 Sec 3, 3.2 and 3.3.3]. */
function accelerations(wave: DesignWave, motions: Motions, at: Point): Pick<LoadCase, "aX" | "aY" | "aZ"> {
  const { fBeta, CXS, CXP, CXG, CYY, CYS, CYR, CYG, CZH, CZP } = combinationFactors(wave.family, motions);
  const phase = wave.number === 1 ? 1 : -1;
  const side = wave.from === "P" ? 1 : -1;
  const dx = at.xM - motions.centreXM;
  const dz = at.zM - motions.centreZM;
  const aX =
    -CXG * GRAVITY * Math.sin(fBeta * motions.pitchDeg * RADIANS_PER_DEGREE) +
    fBeta * (CXS * motions.surge + CXP * motions.pitch * dz - side * CYY * motions.yaw * at.yM);
  const aY =
    CYG * GRAVITY * Math.sin(motions.rollDeg * RADIANS_PER_DEGREE) +
    fBeta * (CYS * motions.sway + CYY * motions.yaw * dx) -
    CYR * motions.roll * dz;
  const aZ = fBeta * (CZH * motions.heave - CZP * motions.pitch * dx) + side * CYR * motions.roll * at.yM;
  return { aX: phase * aX, aY: phase * side * aY, aZ: phase * aZ };
}

/** The wave of each "max" load case [Ch 14 Sec 1 Tab 5 to 8]. The centreline counts as port. */
function maxWaves(motions: Motions, at: Point): DesignWave[] {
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

/** LC1 to LC4, max before min. LC1 is upright and uses aX; the others use aY. */
export function loadCasesAt(motions: Motions, cog: Point): LoadCase[] {
  const loadCases: LoadCase[] = [];
  maxWaves(motions, cog).forEach((wave, index) => {
    const all = accelerations(wave, motions, cog);
    const aX = index === 0 ? all.aX : 0;
    const aY = index === 0 ? 0 : all.aY;
    const opposite: DesignWave = { ...wave, number: wave.number === 1 ? 2 : 1 };
    loadCases.push(
      { name: NAMES[index].max, wave: waveName(wave), aX, aY, aZ: all.aZ },
      { name: NAMES[index].min, wave: waveName(opposite), aX: -aX, aY: -aY, aZ: -all.aZ },
    );
  });
  return loadCases;
}

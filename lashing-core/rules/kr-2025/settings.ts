import type { Range } from "../../case/stack-case.ts";
import type { Setting } from "../rule-set.ts";

export interface KrSettings {
  lengthBetweenPerpendicularsM: number;
  aftPerpendicularXM?: number;
  windSpeedMs?: number;
  gapCorrection?: number;
  leastGapMm?: number;
  manualBaseLocks?: boolean;
  sideScreens?: boolean;
}

/** [8(2)] */
export const LEAST_WIND_SPEED_MS: number = 36;
/** [8(5)(B)] */
export const USUAL_LEAST_GAP_MM: number = 20;

/** KR does not publish Ck, so this range only keeps out slips. */
export const GAP_CORRECTIONS: Range = { min: 0.01, max: 10 };

export const SETTINGS: Record<keyof KrSettings, Setting> = {
  lengthBetweenPerpendicularsM: { label: "Length b.p. m", number: [30, 500] },
  aftPerpendicularXM: {
    label: "Aft perpendicular x m",
    number: [-20, 20],
    optional: true,
    about: "Where the aft perpendicular is not at x = 0",
  },
  windSpeedMs: { label: "Wind speed m/s", number: [LEAST_WIND_SPEED_MS, 80], optional: true, about: "36 unless given" },
  gapCorrection: {
    label: "Gap correction Ck",
    number: [GAP_CORRECTIONS.min, GAP_CORRECTIONS.max],
    optional: true,
    about: "From KR. Without it, a stack that needs the correction for external lashings is not checked",
  },
  leastGapMm: {
    label: "Least gap mm",
    number: [15, USUAL_LEAST_GAP_MM],
    optional: true,
    about: "20 unless given; 15 with the notation HHS or HHT",
  },
  manualBaseLocks: {
    label: "Manual twistlocks under tier 1",
    flag: true,
    optional: true,
    about: "Or semi-automatic ones, where the others are fully automatic",
  },
  sideScreens: {
    label: "Side screens",
    flag: true,
    optional: true,
    about: "They keep the sea from lifting exposed stacks off fully automatic twistlocks",
  },
};

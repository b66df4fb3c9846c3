import { RADIANS_PER_DEGREE } from "../../base/constants.ts";
import type { Working } from "../../base/working.ts";
import type { Weather } from "../../case/sea.ts";
import { krClause } from "./clauses.ts";
import { DESIGN_CASES } from "./load-cases.ts";
import type { KrMotions } from "./motions.ts";
import { type KrSettings, LEAST_WIND_SPEED_MS } from "./settings.ts";

/** The pressure on an upright side [8(2)]. There is no wind lengthwise. */
export function weatherOf({ windSpeedMs = LEAST_WIND_SPEED_MS }: KrSettings): Weather {
  return { windKnM2: 7.33e-4 * windSpeedMs ** 2, sprayKnM2: 0, sprayHeightM: 0, clause: krClause("8(2)") };
}

/** p in kN/m², for each load case. */
export function windPressuresKnM2({ settings, θ }: KrMotions, working?: Working): number[] {
  const { windKnM2, clause } = weatherOf(settings);
  return DESIGN_CASES.map(({ name, factors: { α, CYG } }) => {
    const p = Math.abs(α) * windKnM2 * Math.cos(CYG * θ * RADIANS_PER_DEGREE);
    working?.topic("Wind pressure", clause, name);
    working?.step("p", p, "kN/m²", "abs(α) × 0.000733 × Vw^2 × cos(CYG × θ)", {
      α,
      Vw: settings.windSpeedMs ?? LEAST_WIND_SPEED_MS,
      CYG,
      θ,
    });
    return p;
  });
}

import { GRAVITY } from "../../base/constants.ts";
import type { Working } from "../../base/working.ts";
import { krClause } from "./clauses.ts";
import {
  bottomLoadKn,
  interfaceOf,
  lockShearKn,
  postLoadKn,
  type SidedFrame,
  type Solution,
  sideRackingKn,
  tensionKn,
} from "./frame.ts";
import { DESIGN_CASES } from "./load-cases.ts";

// The steps of a frame. Every value is read from its solution; the formulas say how they hang together.

export function frameTopic(frame: SidedFrame, loadCase: number, what: string, clause: string, working: Working): void {
  const ends = frame.kind === "door" ? "door ends" : "closed ends";
  working.topic(
    `Frame ${frame.layout.name}, ${ends}, load to ${frame.leeward}: ${what}`,
    krClause(clause),
    DESIGN_CASES[loadCase].name,
  );
}

export function loadSteps(frame: SidedFrame, loadCase: number, p: number, solution: Solution, working: Working): void {
  frameTopic(frame, loadCase, "loads", "8(3)", working);
  const { H, J, P, Q, Qo, up, F } = solution;
  for (let i = frame.tiers.length - 1; i >= 0; i--) {
    const { index, container, loadCases, Cc, boxM2, cargoM2 } = frame.tiers[i];
    const { aX, aY, aZ } = loadCases[loadCase];
    const known = {
      ...{ M: container.massT, c: container.heightM, o: container.overHeightM, Cc, aX, aY, aZ, g: GRAVITY, p },
      ...{ H: H[i], J: J[i], P: P[i], Q: Q[i], Qo: Qo[i], up: up[i], F: F[i] },
      sign: Math.sign(DESIGN_CASES[loadCase].factors.α),
      A: boxM2[frame.windward],
      Ao: cargoM2[frame.windward],
      downAbove: i + 1 < frame.tiers.length ? H[i + 1] + Q[i + 1] + Qo[i + 1] - up[i + 1] : 0,
    };
    const step = (symbol: keyof typeof known, formula: string): void =>
      working.step(`container ${index + 1}, ${symbol}`, known[symbol], "kN", formula, known);
    step("H", "sign × aY × M / 2");
    step("J", "aX × M / 2");
    step("P", "(g − aZ) × M / 4");
    if (known.A > 0) step("Q", "p / 2 × A");
    if (known.Ao > 0) step("Qo", "p / 2 × Ao");
    step("up", `Cc × H + Q / 2${known.Ao > 0 ? " + Qo × (1 + o / (2 × c))" : ""}`);
    step("F", "up + downAbove");
    if (i > 0)
      working.step(`container ${index + 1}, down`, H[i] + Q[i] + Qo[i] - up[i], "kN", "H + Q + Qo − up", known);
  }
}

/** `fixed` is the rod whose pull comes from the correction for the gap, or −1. */
export function rodSteps(frame: SidedFrame, { X, sway, racking }: Solution, fixed: number, working: Working): void {
  frame.tiers.forEach(({ index }, i) => {
    const inputs = { swayBelow: i > 0 ? sway[i - 1] : 0, racking: racking[i], k: frame.k };
    working.step(`container ${index + 1}, sway`, sway[i], "mm", "swayBelow + racking / k", inputs);
  });
  for (const index of frame.acting) {
    const rod = frame.rods[index];
    const { bridgeFactor: αb, stiffnessKnMm: K, ny, nz } = rod;
    const T = tensionKn(rod, X[index]);
    const inputs = { αb, K, ny, nz, T, X: X[index], sway: sway[interfaceOf(rod)] };
    const number = rod.lashing + 1;
    working.step(
      `X${number}`,
      X[index],
      "kN",
      index === fixed ? "T × abs(ny)" : "αb × K × ny^2 × max(0, sway)",
      inputs,
    );
    if (index !== fixed) working.step(`T${number}`, T, "kN", "X / abs(ny)", inputs);
    working.step(`V${number}`, T * nz, "kN", "T × nz", inputs);
  }
}

export function forceSteps(frame: SidedFrame, loadCase: number, solution: Solution, working: Working): void {
  frameTopic(frame, loadCase, "forces, with sums from the top down", "8(5)", working);
  const { F, J, racking, C, shear, lengthwise, weight, leewardV, windwardV, sumX } = solution;
  for (let i = frame.tiers.length - 1; i >= 0; i--) {
    const { index, Cc, h, a } = frame.tiers[i];
    const inputs = {
      ...{ Cc, h, a, F: F[i], J: J[i], X: sumX[i] - sumX[i + 1], racking: racking[i], rackingAbove: racking[i + 1] },
      ...{ C: C[i], Cabove: C[i + 1], aAbove: frame.tiers[i + 1]?.a ?? a, sumP: weight[i], sumPabove: weight[i + 1] },
      ...{ Vlee: leewardV[i], Vwind: windwardV[i], sumHQ: shear[i] + sumX[i], sumX: sumX[i] },
      ...{ sumJ: lengthwise[i], sumJabove: lengthwise[i + 1] },
    };
    const step = (symbol: string, value: number, formula: string): void =>
      working.step(`container ${index + 1}, ${symbol}`, value, "kN", formula, inputs);
    step("racking", racking[i], "rackingAbove + F − X");
    step("C", C[i], "(Cabove × aAbove + racking × h) / a");
    step("post", postLoadKn(solution, i), "sumPabove + max(Cabove + Vlee, Vwind − Cabove)");
    step("leeward bottom corner", bottomLoadKn(solution, i, true), "sumP + C + Vlee");
    step("windward bottom corner", bottomLoadKn(solution, i, false), "sumP − C + Vwind");
    step("twistlock shear", lockShearKn(solution, i), "0.55 × √((sumHQ − sumX)^2 + sumJ^2)");
    step("side racking", sideRackingKn(solution, i, Cc), "abs(Cc × J + sumJabove)");
  }
}

import { GRAVITY } from "../../base/constants.ts";
import type { Working } from "../../base/working.ts";
import type { LoadCase } from "../../case/sea.ts";
import type { Stack } from "../../case/stack-case.ts";
import type { StackForces } from "../../mechanics/forces.ts";
import {
  applyLoads,
  emptyFrameState,
  type Frame,
  type FrameState,
  reactionPerTension,
  tiersRacked,
} from "../../mechanics/frame.ts";
import type { Rod } from "../../mechanics/rods.ts";
import { cogHeightM } from "../shared/container-weight.ts";
import { lashingClause } from "./clauses.ts";
import { transverseInertiaKn, transverseWindKn, verticalForceKn } from "./loads.ts";

// The steps of a solved frame. Every value is read from the solver's state; the formulas say how they hang together.

function slackSteps(
  stack: Stack,
  { winds, cargoWinds }: StackForces,
  frame: Frame,
  loadCase: LoadCase,
  slack: FrameState,
  working: Working,
): void {
  for (let tier = frame.tiers.length - 1; tier >= 0; tier--) {
    const { container } = frame.tiers[tier];
    const index = frame.layout.members[tier];
    const Wo = transverseWindKn(cargoWinds[index], loadCase);
    const above = (values: Float64Array): number => (tier + 1 < frame.tiers.length ? values[tier + 1] : 0);
    const name = `container ${frame.layout.members[tier] + 1}`;
    const inputs = {
      M: container.massT,
      aY: loadCase.aY,
      aZ: loadCase.aZ,
      g: GRAVITY,
      h: container.heightM,
      hc: cogHeightM(container, stack),
      t: frame.lock.heightM,
      b: frame.cornerSpacingM,
      FY: transverseInertiaKn(container, loadCase),
      FZ: verticalForceKn(container, loadCase),
      W: transverseWindKn(winds[index], loadCase) - Wo,
      Wo,
      o: container.overHeightM,
      Sabove: above(slack.shearKn),
      RPabove: above(slack.portReactionKn),
      RSabove: above(slack.starboardReactionKn),
      rack0: slack.rackingKn[tier],
    };
    const couple = `(Sabove × t + rack0 × h + FY × hc / 2${Wo ? " + Wo × o / 4" : ""}) / b`;
    working.step(`${name}, FY`, inputs.FY, "kN", "−M × aY", inputs);
    working.step(`${name}, FZ`, inputs.FZ, "kN", "−M × (g + aZ)", inputs);
    working.step(`${name}, rack0`, slack.rackingKn[tier], "kN", `Sabove + W / 4${Wo ? " + Wo / 2" : ""}`, inputs);
    working.step(`${name}, S0`, slack.shearKn[tier], "kN", "rack0 + FY / 2 + W / 4", inputs);
    working.step(`${name}, RP0`, slack.portReactionKn[tier], "kN", `RPabove − FZ / 4 + ${couple}`, inputs);
    working.step(`${name}, RS0`, slack.starboardReactionKn[tier], "kN", `RSabove − FZ / 4 − ${couple}`, inputs);
  }
}

function displacementSteps(frame: Frame, state: FrameState, working: Working): void {
  frame.tiers.forEach(({ container, stiffnessKnMm }, tier) => {
    const inputs = {
      ubottom: state.bottomShiftMm[tier],
      wP: state.portLiftMm[tier],
      wS: state.starboardLiftMm[tier],
      b: frame.cornerSpacingM,
      h: container.heightM,
      rack: state.rackingKn[tier],
      k: stiffnessKnMm,
    };
    working.step(
      `container ${frame.layout.members[tier] + 1}, utop`,
      state.topShiftMm[tier],
      "mm",
      "ubottom + (wS − wP) / b × h + rack / k",
      inputs,
    );
  });
}

function tensionSteps(frame: Frame, loadCase: LoadCase, state: FrameState, working: Working): void {
  frame.rods.forEach((rod, index) => {
    if (rod.link !== undefined) return;
    const inputs = {
      α: rod.ny * loadCase.aY < 0 ? rod.bridgeFactor : 1,
      K: rod.stiffnessKnMm,
      ny: rod.ny,
      nz: rod.nz,
      u: (rod.atTop ? state.topShiftMm : state.bottomShiftMm)[rod.tier],
      w: (rod.port ? state.portLiftMm : state.starboardLiftMm)[rod.tier],
    };
    working.step(`T${rod.lashing + 1}`, state.tensionKn[index], "kN", "α × K × max(0, ny × u + nz × w)", inputs);
  });
}

function lashedSteps(frame: Frame, slack: FrameState, state: FrameState, working: Working): void {
  for (let tier = frame.tiers.length - 1; tier >= 0; tier--) {
    const step = (symbol: string, key: keyof FrameState, share: (rod: Rod) => number): void => {
      const inputs: Record<string, number> = { [`${symbol}0`]: slack[key][tier] };
      let formula = `${symbol}0`;
      frame.rods.forEach((rod, index) => {
        if (rod.tier < tier || state.tensionKn[index] === 0 || share(rod) === 0) return;
        const [factor, force] =
          rod.link === undefined
            ? [`c${rod.lashing + 1}`, `T${rod.lashing + 1}`]
            : [`cN${rod.link + 1}`, `N${rod.link + 1}`];
        Object.assign(inputs, { [factor]: share(rod), [force]: state.tensionKn[index] });
        formula += ` + ${factor} × ${force}`;
      });
      if (formula.includes("+"))
        working.step(`container ${frame.layout.members[tier] + 1}, ${symbol}`, state[key][tier], "kN", formula, inputs);
    };
    step("rack", "rackingKn", (rod) => (tier < tiersRacked(rod) ? -rod.ny : 0));
    step("S", "shearKn", (rod) => -rod.ny);
    step("RP", "portReactionKn", (rod) => reactionPerTension(frame, rod, tier, true));
    step("RS", "starboardReactionKn", (rod) => reactionPerTension(frame, rod, tier, false));
  }
}

export function frameSteps(
  stack: Stack,
  forces: StackForces,
  frame: Frame,
  loadCase: LoadCase,
  state: FrameState,
  working: Working,
): void {
  const slack = emptyFrameState();
  applyLoads(frame, loadCase, slack);
  const topic = (what: string, clause: string): void =>
    working.topic(`Frame ${frame.layout.name}: ${what}`, lashingClause(clause), loadCase.name);
  topic("racking, shear S and reactions RP and RS with slack lashings", "5.1 to 5.3");
  slackSteps(stack, forces, frame, loadCase, slack, working);
  topic("displacements u and lifts w of least energy, and the tensions that they give", "5.4 and 5.5");
  displacementSteps(frame, state, working);
  tensionSteps(frame, loadCase, state, working);
  topic("with the lashings, c being what 1 kN in each adds", "5.2 to 5.5");
  lashedSteps(frame, slack, state, working);
  topic("loads on posts, twistlocks and castings", "5.2 to 5.5");
}

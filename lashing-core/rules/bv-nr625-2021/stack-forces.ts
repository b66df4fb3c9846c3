import { mapped } from "../../base/steady-lists.ts";
import type { Working } from "../../base/working.ts";
import { peak } from "../../case/peak.ts";
import type { LoadCase, Motions, NamedPoint } from "../../case/sea.ts";
import { isGuided, isInWind, type Stack } from "../../case/stack-case.ts";
import { containerRecords, type StackForces } from "../../mechanics/forces.ts";
import { layOutStack } from "../../mechanics/layout.ts";
import { placeRods } from "../../mechanics/rods.ts";
import { NO_WIND, windOn } from "../../mechanics/wind.ts";
import { cogHeightM } from "../shared/container-weight.ts";
import { lashingClause } from "./clauses.ts";
import { bowFactor, cargoWindOn } from "./loads.ts";
import { LASHING_STIFFNESS } from "./stiffness.ts";
import { recordTransverse } from "./transverse.ts";
import { recordUpright } from "./upright.ts";

type LoadCasesAt = (at: NamedPoint) => LoadCase[];

/** In the guides of a hold each force follows from one acceleration, so only the cases with its extremes can govern. */
function extremeCases(loadCases: readonly LoadCase[]): number[] {
  let [heaviest, lightest, widest] = [0, 0, 0];
  loadCases.forEach(({ aY, aZ }, index) => {
    if (aZ > loadCases[heaviest].aZ) heaviest = index;
    if (aZ < loadCases[lightest].aZ) lightest = index;
    if (Math.abs(aY) > Math.abs(loadCases[widest].aY)) widest = index;
  });
  return [heaviest, lightest, widest];
}

/** A stack's layout and loads, with the forces of the load cases in which nothing sways. */
export function uprightForces(
  stack: Stack,
  { rule, weather }: Motions,
  loadCasesAt: LoadCasesAt,
  working?: Working,
  brief?: boolean,
): StackForces {
  working?.topic("Centre of gravity", lashingClause("4.3.5"));
  const layout = layOutStack(stack, (container) => cogHeightM(container, stack), working);
  const loadCases = loadCasesAt(layout.cog);
  const inWind = isInWind(stack);
  working?.topic("Wind", weather.clause);
  const forces: StackForces = {
    rule,
    brief,
    layout,
    massT: layout.massT,
    cog: layout.cog,
    loadCases,
    winds: mapped(stack.containers, (container, index) =>
      inWind ? windOn(container, layout.bottomsM[index], weather, index + 1, working) : NO_WIND,
    ),
    cargoWinds: mapped(stack.containers, (container) => (inWind ? cargoWindOn(stack, container, weather) : NO_WIND)),
    containers: containerRecords(stack.containers.length, brief),
    rods: placeRods(stack, layout, LASHING_STIFFNESS, working),
    tensionsKn: mapped(stack.lashings, () => peak()),
    castings: [],
    sways: [],
  };
  if (stack.lineLoad) forces.reactions = [];
  const guided = isGuided(stack);
  const counting = guided && !inWind && !working && !stack.lineLoad ? extremeCases(loadCases) : undefined;
  for (let index = 0; index < loadCases.length; index++)
    if (counting ? counting.includes(index) : guided || loadCases[index].aY === 0)
      recordUpright(stack, forces, index, working);
  return forces;
}

/** Interpretation: in its own axes, with its fore end to port, the ship's pitching racks its ends and its rolling its sides [5.1.1]. */
function athwartshipForces(
  stack: Stack,
  motions: Motions,
  loadCasesAt: LoadCasesAt,
  working?: Working,
  brief?: boolean,
): StackForces {
  const β = bowFactor(stack);
  let inShip: Pick<StackForces, "cog" | "loadCases"> | undefined;
  const turned: LoadCasesAt = ({ xM, yM, zM }) => {
    const cog = { xM: stack.xM, yM: yM + (xM - stack.xM), zM };
    inShip = { cog, loadCases: loadCasesAt(cog) };
    return inShip.loadCases.map(({ name, wave, aX, aY, aZ }) => {
      working?.topic("Accelerations in the stack's own axes, fore end to port", lashingClause("5.1.1"), name);
      working?.step("own aX", aY, "m/s²", "aY", { aY });
      working?.step("own aY", -β * aX, "m/s²", "−β × aX", { β, aX });
      return { name, wave, aX: aY, aY: -β * aX, aZ };
    });
  };
  const forces = stackForces(
    { ...stack, athwartships: false, unprotectedForward: false },
    motions,
    turned,
    working,
    brief,
  );
  // It sways along the ship, and so not towards the next row.
  return { ...forces, ...inShip, sways: [] };
}

export function stackForces(
  stack: Stack,
  motions: Motions,
  loadCasesAt: LoadCasesAt,
  working?: Working,
  brief?: boolean,
): StackForces {
  if (stack.athwartships) return athwartshipForces(stack, motions, loadCasesAt, working, brief);
  const forces = uprightForces(stack, motions, loadCasesAt, working, brief);
  if (!isGuided(stack)) recordTransverse(stack, forces, working);
  return forces;
}

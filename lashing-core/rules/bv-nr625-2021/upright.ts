import { FORTY_LENGTH_M, GRAVITY } from "../../base/constants.ts";
import type { Working } from "../../base/working.ts";
import { raise } from "../../case/peak.ts";
import { isGuided, type Stack } from "../../case/stack-case.ts";
import { type EndForces, recordReaction, type StackForces } from "../../mechanics/forces.ts";
import { cogHeightM } from "../shared/container-weight.ts";
import { lashingClause } from "./clauses.ts";
import {
  bowFactor,
  lengthwiseInertiaKn,
  lengthwiseWindKn,
  transverseInertiaKn,
  transverseWindKn,
  verticalForceKn,
} from "./loads.ts";

/** What the containers above pass down: the forward shear, and the load on each fore and each aft corner. */
interface Carried {
  shearKn: number;
  foreKn: number;
  aftKn: number;
}

function recordEnd(end: EndForces, postKn: number, reactionKn: number, loadCase: number): void {
  raise(end.postKn, postKn, loadCase);
  recordReaction(end.port, reactionKn, loadCase);
  recordReaction(end.starboard, reactionKn, loadCase);
}

function carryDown(
  stack: Stack,
  forces: StackForces,
  members: number[],
  loadCase: number,
  carried: Carried,
  working?: Working,
): Carried {
  const accelerations = forces.loadCases[loadCase];
  let { shearKn, foreKn, aftKn } = carried;
  for (let tier = members.length - 1; tier >= 0; tier--) {
    const index = members[tier];
    const container = stack.containers[index];
    const target = forces.containers[index];
    const { massT: M, heightM: h } = container;
    let coupleKn = 0;
    if (!isGuided(stack)) {
      const onCargoKn = lengthwiseWindKn(forces.cargoWinds[index], accelerations);
      const windKn = lengthwiseWindKn(forces.winds[index], accelerations) - onCargoKn;
      const inertiaKn = lengthwiseInertiaKn(stack, container, accelerations);
      const forceKn = inertiaKn + windKn;
      const leverM = Math.min(container.lengthM, FORTY_LENGTH_M) - 2 * (stack.castingInsetM ?? 0);
      const hc = cogHeightM(container, stack);
      const rackingKn = Math.abs((shearKn + onCargoKn) / 2 + forceKn / 4);
      const lockShearKn = Math.abs(shearKn + onCargoKn + forceKn) / 4;
      const momentKnM =
        shearKn * (h + stack.lock.heightM) +
        inertiaKn * Math.max(h / 2, hc) +
        (windKn * h) / 2 +
        onCargoKn * (h + container.overHeightM / 2);
      coupleKn = momentKnM / (2 * leverM);
      raise(target.lengthwiseRackingKn, rackingKn, loadCase);
      raise(target.fore.lockShearKn, lockShearKn, loadCase);
      raise(target.aft.lockShearKn, lockShearKn, loadCase);
      if (working) {
        const inputs = {
          β: bowFactor(stack),
          M,
          aX: accelerations.aX,
          W: windKn,
          Wo: onCargoKn,
          o: container.overHeightM,
          hc,
          Sabove: shearKn,
          F: forceKn,
          h,
          t: stack.lock.heightM,
          l: leverM,
        };
        working.step(`container ${index + 1}, F`, forceKn, "kN", "−β × M × aX + W", inputs);
        working.step(
          `container ${index + 1}, racking, longitudinal`,
          rackingKn,
          "kN",
          "abs((Sabove + Wo) / 2 + F / 4)",
          inputs,
        );
        working.step(`container ${index + 1}, twistlock shear`, lockShearKn, "kN", "abs(Sabove + Wo + F) / 4", inputs);
        working.step(
          `container ${index + 1}, couple`,
          coupleKn,
          "kN",
          "(Sabove × (h + t) + (F − W) × max(h / 2, hc) + W × h / 2 + Wo × (h + o / 2)) / (2 × l)",
          inputs,
        );
      }
      shearKn += forceKn + onCargoKn;
    } else {
      // Guides on deck take the wind too [2.4.6].
      const W = Math.abs(transverseWindKn(forces.winds[index], accelerations));
      const guideKn = (Math.abs(transverseInertiaKn(container, accelerations)) + W) / 2;
      raise(target.fore.bottomCornerKn, guideKn, loadCase);
      raise(target.aft.bottomCornerKn, guideKn, loadCase);
      working?.step(
        `container ${index + 1}, guide`,
        guideKn,
        "kN",
        W > 0 ? "(abs(M × aY) + W) / 2" : "abs(M × aY) / 2",
        { M, aY: accelerations.aY, W },
      );
    }
    const weightKn = -verticalForceKn(container, accelerations) / 4;
    const foreBelowKn = foreKn + weightKn + coupleKn;
    const aftBelowKn = aftKn + weightKn - coupleKn;
    recordEnd(target.fore, foreKn, foreBelowKn, loadCase);
    recordEnd(target.aft, aftKn, aftBelowKn, loadCase);
    if (tier === 0)
      forces.reactions?.push(
        ...[foreBelowKn, aftBelowKn].map((kn) => ({ container: index, loadCase, portKn: kn, starboardKn: kn })),
      );
    if (working) {
      const inputs = { postFore: foreKn, postAft: aftKn, M, g: GRAVITY, aZ: accelerations.aZ, couple: coupleKn };
      working.step(
        `container ${index + 1}, reaction fore`,
        foreBelowKn,
        "kN",
        "postFore + M × (g + aZ) / 4 + couple",
        inputs,
      );
      working.step(
        `container ${index + 1}, reaction aft`,
        aftBelowKn,
        "kN",
        "postAft + M × (g + aZ) / 4 − couple",
        inputs,
      );
    }
    foreKn = foreBelowKn;
    aftKn = aftBelowKn;
  }
  return { shearKn, foreKn, aftKn };
}

/** Adds a load case in which nothing sways: one without a transverse force, or any in cell guides. */
export function recordUpright(stack: Stack, forces: StackForces, loadCase: number, working?: Working): void {
  const { spanning, columns } = forces.layout;
  working?.topic(
    "Forces from the top down, with nothing swaying",
    lashingClause("5.1"),
    forces.loadCases[loadCase].name,
  );
  const { shearKn, foreKn, aftKn } = carryDown(
    stack,
    forces,
    spanning,
    loadCase,
    { shearKn: 0, foreKn: 0, aftKn: 0 },
    working,
  );
  // A 40' passes half its shear to each column, and its corner loads to their outer ends.
  carryDown(stack, forces, columns.fore, loadCase, { shearKn: shearKn / 2, foreKn, aftKn: 0 }, working);
  carryDown(stack, forces, columns.aft, loadCase, { shearKn: shearKn / 2, foreKn: 0, aftKn }, working);
}

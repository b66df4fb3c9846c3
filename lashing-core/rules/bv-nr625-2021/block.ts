import type { Working } from "../../base/working.ts";
import { type Link, stacksJoinedBy } from "../../case/link.ts";
import { peak, raise } from "../../case/peak.ts";
import { ENDS } from "../../case/position.ts";
import type { LoadCase, NamedPoint } from "../../case/sea.ts";
import { solveBlockEnd, withLinks } from "../../mechanics/block-solver.ts";
import type { StackForces } from "../../mechanics/forces.ts";
import type { Frame, FrameState } from "../../mechanics/frame.ts";
import { solveFrame } from "../../mechanics/frame-solver.ts";
import type { StackMethod } from "../stack-method.ts";
import { lashingClause } from "./clauses.ts";
import { buildFrame } from "./frame.ts";
import { uprightForces } from "./stack-forces.ts";
import { frameRecorder } from "./transverse.ts";

// Stacks that links join [Ch 14 Sec 1, 2.3.3 to 2.3.5, 2.4.3, 2.4.4, 5.4].

/** The load cases with a transverse force, by their wave. A table of accelerations may give several cases one wave. */
function byWave(loadCases: readonly LoadCase[]): Map<string, number> {
  const found = new Map<string, number>();
  loadCases.forEach(({ wave, aY }, index) => {
    let key = wave;
    while (found.has(key)) key += "+";
    if (aY !== 0) found.set(key, index);
  });
  return found;
}

/**
 * Interpretation: every stack takes every wave that any of them has, at its own centre of gravity [5.1.2]. Adds those that a stack
 * lacks to its load cases, and gives for each wave the index of its load case in each stack.
 */
function shareWaves(
  all: readonly StackForces[],
  loadCasesAt: (at: NamedPoint, member: number) => LoadCase[],
): number[][] {
  const own = all.map(({ loadCases }) => byWave(loadCases));
  const sources = new Map(
    own.flatMap((waves, member) => [...waves.keys()].map((key) => [key, all[member].cog] as const)),
  );
  all.forEach(({ cog, loadCases }, member) => {
    for (const [key, wavesOf] of sources) {
      if (own[member].has(key)) continue;
      const there = loadCasesAt({ ...cog, wavesOf }, member);
      for (const [other, index] of byWave(there))
        if (!own[member].has(other)) own[member].set(other, loadCases.push(there[index]) - 1);
    }
  });
  return [...sources.keys()].map((key) => own.map((waves) => waves.get(key) ?? -1));
}

function linkSteps(
  link: Link,
  index: number,
  frames: readonly Frame[],
  states: readonly FrameState[],
  working: Working,
): void {
  let opening = 0;
  let forceKn = 0;
  frames.forEach(({ rods }, member) => {
    rods.forEach((rod, at) => {
      if (rod.link !== index) return;
      opening += rod.ny * (rod.atTop ? states[member].topShiftMm : states[member].bottomShiftMm)[rod.tier];
      forceKn = states[member].tensionKn[at];
    });
  });
  const pull = link.swlTensionKn > 0 ? "max(0, opening − gt)" : "0";
  const push = link.swlCompressionKn > 0 ? " − max(0, −opening − gc)" : "";
  working.step(`N${index + 1}`, forceKn, "kN", `Kc × (${pull}${push})`, {
    Kc: link.stiffnessKnMm,
    opening,
    gt: link.tensionGapMm,
    gc: link.compressionGapMm,
  });
}

export const linkedForces: NonNullable<StackMethod["linkedForces"]> = (
  { stacks, links },
  members,
  motions,
  loadCasesAt,
  workingOf,
) => {
  const all = members.map((index) =>
    uprightForces(stacks[index], motions, (at) => loadCasesAt(at, workingOf(index)), workingOf(index)),
  );
  const waves = shareWaves(all, (at, member) => loadCasesAt(at, workingOf(members[member])));
  all.forEach((forces, member) => {
    const [index, working] = [members[member], workingOf(members[member])];
    forces.links = links.flatMap((each, link) =>
      stacksJoinedBy(each).includes(index) ? [{ link, tensionKn: peak(), compressionKn: peak() }] : [],
    );
    // The middle frames of a mixed stack have no links.
    for (const layout of forces.layout.frames.filter(({ name, end }) => name !== end)) {
      const frame = buildFrame(stacks[index], forces, layout, working);
      solveFrame(frame, forces.loadCases, frameRecorder(stacks[index], forces, frame, working));
    }
  });
  for (const end of ENDS) {
    const frames = all.map((forces, member) => {
      const index = members[member];
      return withLinks(
        buildFrame(stacks[index], forces, forces.layout.frames[ENDS.indexOf(end)], workingOf(index)),
        index,
        links,
      );
    });
    const recorders = all.map((forces, member) =>
      frameRecorder(stacks[members[member]], forces, frames[member], workingOf(members[member])),
    );
    const loadCases = waves.map((wave) => wave.map((loadCase, member) => all[member].loadCases[loadCase]));
    solveBlockEnd(frames, links, loadCases, (states, wave) => {
      frames.forEach(({ rods }, member) => {
        const working = workingOf(members[member]);
        working?.topic(
          `Frame ${end}: force N in its links, tension positive, with the whole block solved together`,
          lashingClause("5.4"),
          loadCases[wave][member].name,
        );
        rods.forEach(({ link }, at) => {
          const target = link !== undefined && all[member].links?.find((each) => each.link === link);
          if (!target) return;
          raise(target.tensionKn, states[member].tensionKn[at], waves[wave][member]);
          raise(target.compressionKn, -states[member].tensionKn[at], waves[wave][member]);
          if (working) linkSteps(links[target.link], target.link, frames, states, working);
        });
        recorders[member](states[member], waves[wave][member]);
      });
    });
  }
  return all;
};

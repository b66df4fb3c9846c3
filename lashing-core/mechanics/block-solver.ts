import type { Link, LinkStrength } from "../case/link.ts";
import type { Side } from "../case/position.ts";
import type { LoadCase } from "../case/sea.ts";
import { CalculationError } from "../messages/calculation-error.ts";
import { ActiveSetSolver } from "./active-set.ts";
import {
  applyLoads,
  applyTensions,
  displace,
  emptyFrameState,
  type Frame,
  type FrameState,
  reactionPerTension,
  tiersRacked,
} from "./frame.ts";
import type { Rod } from "./rods.ts";

// One end of a block is solved like one frame, over the tensions of all its rods and the force N in each link. A link adds
// N²/(2 Kc) + max(gt N, −gc N) to the energy, which is a row whose multiplier is the part of its free play that it uses.

/** The work grows with the cube of this. */
const MAX_UNKNOWNS = 600;

/** The frame with its part of each link that ends on it. `stack` is its index in the block. */
export function withLinks(frame: Frame, stack: number, links: readonly Link[]): Frame {
  const part = (link: Link, index: number, side: Side): Rod[] => {
    const point = link[side];
    if (link.frame !== frame.layout.name || point?.stack !== stack) return [];
    const tier = Math.ceil(point.level / 2) - 1;
    if (tier >= frame.tiers.length)
      throw new CalculationError(
        "calculation-failed",
        `link ${index + 1}: frame ${link.frame} has no level ${point.level}`,
      );
    const atTop = point.level % 2 === 0;
    const { bottomM, container } = frame.tiers[tier];
    // The stack on its port side is held by its starboard corner.
    return [
      {
        lashing: -1,
        link: index,
        tier,
        atTop,
        port: side === "starboard",
        zM: bottomM + (atTop ? container.heightM : 0),
        lengthM: 0,
        ny: side === "port" ? 1 : -1,
        nz: 0,
        modulusMpa: 0,
        stiffnessKnMm: link.stiffnessKnMm,
        bridgeFactor: 1,
      },
    ];
  };
  return {
    ...frame,
    rods: [
      ...frame.rods,
      ...links.flatMap((link, index) => [...part(link, index, "port"), ...part(link, index, "starboard")]),
    ],
  };
}

/** A frame's place in the problem: the unknown of each of its rods, and the rows of its held tiers. */
interface Member {
  frame: Frame;
  state: FrameState;
  unknowns: number[];
  firstRow: number;
  endRow: number;
}

class BlockEnd {
  readonly members: Member[];
  /** By unknown. Undefined for a rod. */
  private readonly links: (LinkStrength | undefined)[] = [];
  private readonly solver: ActiveSetSolver;
  /** The side that each stack is loaded to, which is all that the matrices depend on. */
  private assembledFor = "";

  constructor(frames: readonly Frame[], links: readonly LinkStrength[]) {
    const known = new Map<number, number>();
    const unknownOf = ({ link }: Rod): number => {
      if (link === undefined) return this.links.push(undefined) - 1;
      const unknown = known.get(link) ?? this.links.push(links[link]) - 1;
      known.set(link, unknown);
      return unknown;
    };
    const unknowns = frames.map(({ rods }) => rods.map(unknownOf));
    const size = this.links.length;
    if (size > MAX_UNKNOWNS)
      throw new CalculationError(
        "calculation-failed",
        `one end of the block has more than ${MAX_UNKNOWNS} rods and links`,
      );
    let row = size;
    this.members = frames.map((frame, index) => {
      const firstRow = row;
      row += 3 * frame.rods.reduce((count, rod) => Math.max(count, rod.tier + 1), 0);
      return { frame, state: emptyFrameState(frame.rods.length), unknowns: unknowns[index], firstRow, endRow: row };
    });
    this.solver = new ActiveSetSolver(size, row);
    this.solver.size = size;
    this.solver.rowCount = row;
  }

  private assembleFrame({ frame, unknowns, firstRow, endRow }: Member, direction: number): void {
    const { size, hessian, rows, lower, upper } = this.solver;
    const { rods, tiers, lock } = frame;
    rods.forEach((rod, index) => {
      const i = unknowns[index];
      rods.forEach((other, at) => {
        if (unknowns[at] > i) return;
        for (let tier = Math.min(tiersRacked(rod), tiersRacked(other)) - 1; tier >= 0; tier--)
          hessian[i * size + unknowns[at]] += (rod.ny * other.ny) / tiers[tier].stiffnessKnMm;
      });
      if (rod.link === undefined)
        hessian[i * size + i] += 1 / (rod.stiffnessKnMm * (rod.ny * direction > 0 ? rod.bridgeFactor : 1));
      for (let tier = 0, row = firstRow; tier <= rod.tier; tier++, row += 3) {
        rows[row * size + i] = rod.ny;
        rows[(row + 1) * size + i] = reactionPerTension(frame, rod, tier, true);
        rows[(row + 2) * size + i] = reactionPerTension(frame, rod, tier, false);
      }
    });
    for (let row = firstRow; row < endRow; row++) {
      const slip = (row - firstRow) % 3 === 0;
      lower[row] = slip ? -lock.horizontalGapMm : 0;
      upper[row] = slip ? lock.horizontalGapMm : lock.verticalGapMm;
    }
  }

  private assemble(directions: readonly number[]): boolean {
    const { size, hessian, rows, lower, upper, multipliers } = this.solver;
    for (const buffer of [hessian, rows, multipliers]) buffer.fill(0);
    this.links.forEach((link, i) => {
      // The multiplier is a rod's slack, or how far a link has closed within its play.
      rows[i * size + i] = 1;
      lower[i] = !link ? 0 : link.swlTensionKn > 0 ? -link.tensionGapMm : Number.NEGATIVE_INFINITY;
      upper[i] = link && link.swlCompressionKn > 0 ? link.compressionGapMm : Number.POSITIVE_INFINITY;
      if (link) hessian[i * size + i] = 1 / link.stiffnessKnMm;
    });
    this.members.forEach((member, index) => {
      this.assembleFrame(member, directions[index]);
      // Held locks mostly end slid and closed, so that is the first guess. Later waves start from the one before.
      for (let row = member.firstRow; row < member.endRow; row += 3)
        multipliers[row] = directions[index] > 0 ? upper[row] : lower[row];
    });
    return this.solver.factorise();
  }

  /** Leaves the solution in each member's state. `wave` has a load case for each. */
  solve(wave: readonly LoadCase[]): boolean {
    const directions = directionsOf(wave);
    if (directions.join() !== this.assembledFor && !this.assemble(directions)) return false;
    this.assembledFor = directions.join();
    const { vector, offsets, multipliers, lower, upper } = this.solver;
    vector.fill(0);
    this.members.forEach(({ frame, state, unknowns, firstRow, endRow }, index) => {
      applyLoads(frame, wave[index], state);
      frame.rods.forEach((rod, at) => {
        for (let tier = 0; tier < tiersRacked(rod); tier++)
          vector[unknowns[at]] += (rod.ny * state.rackingKn[tier]) / frame.tiers[tier].stiffnessKnMm;
      });
      for (let row = firstRow, tier = 0; row < endRow; row += 3, tier++) {
        offsets[row] = state.shearKn[tier];
        offsets[row + 1] = -state.portReactionKn[tier];
        offsets[row + 2] = -state.starboardReactionKn[tier];
      }
    });
    if (!this.solver.solve()) return false;
    for (const { frame, state, unknowns, firstRow, endRow } of this.members) {
      unknowns.forEach((i, at) => {
        const pull = multipliers[i] <= lower[i] ? Math.max(0, vector[i]) : 0;
        state.tensionKn[at] = pull + (multipliers[i] >= upper[i] ? Math.min(0, vector[i]) : 0);
      });
      applyTensions(frame, state);
      displace(frame, state, multipliers, firstRow, endRow);
    }
    return true;
  }
}

function directionsOf(wave: readonly LoadCase[]): number[] {
  return wave.map(({ aY }) => Math.sign(-aY));
}

/** Solves the frames at one end of a block in each wave. The states are valid only during the call to `use`. */
export function solveBlockEnd(
  frames: readonly Frame[],
  links: readonly LinkStrength[],
  waves: readonly (readonly LoadCase[])[],
  use: (states: FrameState[], wave: number) => void,
): void {
  const end = new BlockEnd(frames, links);
  const states = end.members.map(({ state }) => state);
  const sides = waves.map((wave) => directionsOf(wave).join());
  for (const side of new Set(sides))
    waves.forEach((wave, index) => {
      if (sides[index] !== side) return;
      if (!end.solve(wave))
        throw new CalculationError(
          "calculation-failed",
          `the block's ${frames[0].layout.name} end has no solution in ${wave[0].name}`,
        );
      use(states, index);
    });
}

import type { Link, LinkStrength } from "../case/link.ts";
import type { Side } from "../case/position.ts";
import type { LoadCase } from "../case/sea.ts";
import { CalculationError } from "../messages/calculation-error.ts";
import { ActiveSetSolver } from "./active-set.ts";
import { assembleFrame, loadFrame, type Member, ROWS_PER_TIER, settleFrame, startAssembly } from "./assembly.ts";
import { emptyFrameState, type Frame, type FrameState } from "./frame.ts";
import type { Rod } from "./rods.ts";

// A link with the force N adds N²/(2 Kc) + max(gt N, −gc N) to the energy of its block. Its row's multiplier is how far it
// has closed within its free play.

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
    const unknowns = frames.map(({ rods }) => Int32Array.from(rods, unknownOf));
    const size = this.links.length;
    if (size > MAX_UNKNOWNS)
      throw new CalculationError(
        "calculation-failed",
        `one end of the block has more than ${MAX_UNKNOWNS} rods and links`,
      );
    let row = size;
    this.members = frames.map((frame, index) => {
      const firstRow = row;
      row += ROWS_PER_TIER * frame.rods.reduce((count, rod) => Math.max(count, rod.tier + 1), 0);
      return { frame, state: emptyFrameState(frame.rods.length), unknowns: unknowns[index], firstRow, endRow: row };
    });
    this.solver = new ActiveSetSolver(size, row);
  }

  private assemble(directions: readonly number[]): boolean {
    const { solver, links, members } = this;
    const size = links.length;
    startAssembly(solver, size, members[members.length - 1].endRow);
    links.forEach((link, i) => {
      if (!link) return;
      solver.lower[i] = link.swlTensionKn > 0 ? -link.tensionGapMm : Number.NEGATIVE_INFINITY;
      solver.upper[i] = link.swlCompressionKn > 0 ? link.compressionGapMm : Number.POSITIVE_INFINITY;
      solver.hessian[i * size + i] = 1 / link.stiffnessKnMm;
    });
    for (const [index, member] of members.entries()) assembleFrame(solver, member, directions[index]);
    return solver.factorise();
  }

  /** Leaves the solution in each member's state. `wave` has a load case for each. */
  solve(wave: readonly LoadCase[]): boolean {
    const directions = directionsOf(wave);
    if (directions.join() !== this.assembledFor && !this.assemble(directions)) return false;
    this.assembledFor = directions.join();
    const { solver, members } = this;
    solver.vector.fill(0);
    for (const [index, member] of members.entries()) loadFrame(solver, member, wave[index]);
    if (!solver.solve()) return false;
    for (const member of members) settleFrame(solver, member);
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

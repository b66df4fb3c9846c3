// A second solution of a plain stack's end frame. It shares no code with the engine: it minimises the potential energy
// over the displacements (slip, two lifts and racking per tier) one coordinate at a time.

const G = 9.81;

export function frameModel(stack, end, { aY, aZ }) {
  const b = stack.cornerSpacingM;
  const t = stack.lock.heightM;
  const count = 4 * stack.containers.length;
  const unit = (index) => Array.from({ length: count }, (_, at) => (at === index ? 1 : 0));
  const plus = (a, other, scale = 1) => a.map((value, at) => value + scale * other[at]);
  let [u, port, starboard, tilt, work] = Array.from({ length: 5 }, () => unit(-1));
  let z = 0;
  const levels = [];
  const unknowns = [];
  stack.containers.forEach((box, tier) => {
    const h = box.heightM;
    u = plus(plus(u, tilt, t), unit(4 * tier));
    port = plus(port, unit(4 * tier + 1));
    starboard = plus(starboard, unit(4 * tier + 2));
    tilt = plus(starboard, port, -1).map((value) => value / b);
    const FY = -box.massT * aY;
    const FZ = -box.massT * (G + aZ);
    const W = Math.sign(FY) * 1.2 * h * box.lengthM * (FY > 0 ? box.exposed.starboard : box.exposed.port);
    levels.push({ u, port, starboard, z });
    work = plus(work, u, FY / 2 + W / 4);
    u = plus(plus(u, tilt, h), unit(4 * tier + 3));
    levels.push({ u, port, starboard, z: z + h });
    work = plus(
      plus(plus(work, u, W / 4), port, FZ / 4 - (0.45 * h * FY) / (2 * b)),
      starboard,
      FZ / 4 + (0.45 * h * FY) / (2 * b),
    );
    z += h + t;
    const { horizontalGapMm: gh, verticalGapMm: gv } = stack.lock;
    const k = (box.door === end ? 32 : 128) / (h / 0.3048);
    unknowns.push(
      { min: -gh, max: gh, k: 0 },
      { min: 0, max: gv, k: 0 },
      { min: 0, max: gv, k: 0 },
      { min: -Infinity, max: Infinity, k },
    );
  });

  const rods = stack.lashings
    .filter((lashing) => lashing.frame === end)
    .map(({ level, corner, anchor, diameterMm, bridgeLevel }) => {
      const at = levels[level - 1];
      const dy = (corner === "port" ? b / 2 : -b / 2) - anchor.yM;
      const length = Math.hypot(anchor.xM, dy, at.z - anchor.zM);
      const E = length < 4 ? 140_000 : 180_000;
      const F = (3.58 / length) ** 3 * (dy / 2.438) ** 2 * (E / 140_000) * (diameterMm / 24) ** 2;
      const alpha =
        bridgeLevel !== undefined && dy * -aY > 0 ? 1 / (1 + F * (1 / [0.5, 0.3, 0.2][bridgeLevel] - 1)) : 1;
      const stretch = plus(
        at.u.map((value) => (value * dy) / length),
        at[corner],
        (at.z - anchor.zM) / length,
      );
      return { stretch, K: ((alpha * Math.PI * (diameterMm / 20) ** 2 * E) / length) * 1e-4 };
    });
  return { unknowns, work, rods, levels };
}

/** The frames side by side. A link is two springs that each take one sense, after their free play. */
export function blockModel(stacks, links, end, loadCases) {
  const frames = stacks.map((stack, index) => frameModel(stack, end, loadCases[index]));
  const spread = (partOf) => frames.flatMap(({ work }, index) => partOf(index) ?? work.map(() => 0));
  const springs = links.flatMap((link) => {
    const opening = spread((index) => {
      if (link.port?.stack === index) return frames[index].levels[link.port.level - 1].u;
      return link.starboard?.stack === index
        ? frames[index].levels[link.starboard.level - 1].u.map((value) => -value)
        : undefined;
    });
    const K = (swlKn) => (swlKn > 0 && link.frame === end ? link.stiffnessKnMm : 0);
    return [
      { stretch: opening, K: K(link.swlTensionKn), gap: link.tensionGapMm },
      { stretch: opening.map((value) => -value), K: K(link.swlCompressionKn), gap: link.compressionGapMm },
    ];
  });
  const rods = frames.flatMap((frame, own) =>
    frame.rods.map(({ stretch, K }) => ({ K, stretch: spread((index) => (index === own ? stretch : undefined)) })),
  );
  return {
    unknowns: frames.flatMap(({ unknowns }) => unknowns),
    work: frames.flatMap(({ work }) => work),
    rods: [...springs, ...rods],
  };
}

export function plainTensions({ unknowns, work, rods }) {
  const x = unknowns.map(() => 0);
  const e = rods.map(({ gap = 0 }) => -gap);
  const curvatures = unknowns.map(({ k }, i) => rods.reduce((sum, rod) => sum + rod.K * rod.stretch[i] ** 2, k) + 1e-9);
  for (let sweep = 0, moved = 1; moved > 1e-7 && sweep < 2_000_000; sweep++) {
    moved = 0;
    for (let i = 0; i < x.length; i++) {
      let slope = unknowns[i].k * x[i] - work[i];
      for (let j = 0; j < rods.length; j++) slope += rods[j].K * Math.max(0, e[j]) * rods[j].stretch[i];
      const step = Math.min(unknowns[i].max, Math.max(unknowns[i].min, x[i] - slope / curvatures[i])) - x[i];
      x[i] += step;
      for (let j = 0; j < rods.length; j++) e[j] += step * rods[j].stretch[i];
      moved = Math.max(moved, Math.abs(step) * curvatures[i]);
    }
  }
  return rods.map((rod, j) => rod.K * Math.max(0, e[j]));
}

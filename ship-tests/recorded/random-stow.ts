// A seeded stow with odd containers and lashings. The recorded results rest on every draw here, so never change one.

function seeded(seed) {
  let state = seed;
  const next = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  return { next, chance: (share) => next() < share, pick: (list) => list[Math.floor(next() * list.length)] };
}

const PLATE = { stackingKg: 96_000, rackingKg: 11_000 };

/** What may be odd about a container, by the first calculation whose release could read it. */
const ODDITIES = {
  1: [
    () => ({ overhang: { topM: 0.9 } }),
    () => ({ overhang: { portM: 0.3 } }),
    () => ({ door: "fore" }),
    () => ({ massT: 1.9 }),
    () => ({ massT: 33, csc: { ratingKg: 30_480 } }),
    () => ({ csc: PLATE }),
    () => ({ heightM: 2.438 }),
    (length) => ({ sizeType: `${length}2U1` }),
    (length) => ({ sizeType: `${length}2T1` }),
    (length) => ({ sizeType: `${length}2P1` }),
    (length) => ({ sizeType: `${length}2GB` }),
    (length) => ({ sizeType: `${length}2GB`, csc: PLATE }),
    (length) => ({ sizeType: `${length}8G1` }),
    (length) => ({ sizeType: `${length}EG1` }),
    (length) => (length === 4 ? { sizeType: "L5G1" } : {}),
  ],
  2: [() => ({ cogHeightM: 0.7 }), () => ({ cogHeightM: 1.8 }), () => ({ widthM: 2.5 })],
};

/** `oddness` is the share of odd containers and of changed lashings. */
export function randomStow(ship, bays, { seed, oddness, since }) {
  const { next, chance, pick } = seeded(seed);
  const oddities = Object.entries(ODDITIES).flatMap(([version, list]) => (version <= since ? list : []));
  const [containers, lashings] = [[], []];
  for (const slot of ship.slots.filter(({ bay }) => bays.includes(bay))) {
    if (chance(slot.level === "hold" && !slot.pattern ? 0.6 : 0.1)) continue;
    const { bay, row, floors, topTier, lengthsFt } = slot;
    const floor = Math.max(floors.fore.tier, floors.aft.tier);
    const top = chance(0.5) ? topTier - 2 : floor + 2 * Math.floor(next() * ((topTier - floor) / 2 + 1));
    const twenties = bay % 2 === 1 ? 99 : lengthsFt.includes(20) ? pick([0, 0, 0, 1, 2, 99]) : 0;
    const put = (at, tier, length) => {
      const massT = Math.round(10 * (4 + (24 * next()) / (1 + Math.max(0, tier - floor) / 4))) / 10;
      const odd = chance(oddness) ? pick(oddities)(length) : {};
      containers.push({ bay: at, row, tier, number: "", sizeType: `${length}2G1`, massT, ...odd });
    };
    const longFrom = floor + 2 * twenties;
    for (const [half, at] of bay % 2 === 1 ? [["fore", bay]] : Object.entries({ fore: bay - 1, aft: bay + 1 }))
      for (let tier = floors[half].tier; tier < longFrom && tier <= top; tier += 2) put(at, tier, 2);
    for (let tier = longFrom; tier <= top; tier += 2) put(bay, tier, 4);
    const eyesOf = (end) => slot.eyeSets[end]?.eyes.map(({ id }) => id) ?? [];
    const patterns = ship.patterns.filter(
      ({ rods, links }) => !links && rods.every(({ ends, eye }) => ends.every((end) => eyesOf(end).includes(eye))),
    );
    if (slot.level === "deck" && slot.pattern && chance(0.25 + oddness)) {
      const defect = { end: "fore", side: "port", eye: pick(eyesOf("fore")), part: "rod", strength: pick([0, 0.5]) };
      lashings.push({ bay, row, pattern: pick(patterns).id, ...(chance(0.3) && { defects: [defect] }) });
    }
  }
  return { containers, lashings };
}

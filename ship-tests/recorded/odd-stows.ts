import { ODD_SHIPS } from "./odd-ships.ts";
import { randomStow } from "./random-stow.ts";

/** From "14-02-82 42G1 20", or from that and what else is known of the container. */
function stow(lines, changes = {}) {
  const containers = lines.map((each) => {
    const [line, more] = [each].flat();
    const [position, sizeType, mass] = line.split(" ");
    const [bay, row, tier] = position.split("-").map(Number);
    return { bay, row, tier, number: "", sizeType, massT: Number(mass), ...more };
  });
  return () => ({ containers, ...changes });
}

const column = (place, sizeType, massesT, first = 82) =>
  massesT.map((massT, index) => `${place}-${first + 2 * index} ${sizeType} ${massT}`);

const lashed = (bay, row, pattern) => ({ lashings: [{ bay, row, pattern }] });

const holdBlock = (rows, massesT) => rows.flatMap((row) => column(`10-${row}`, "42G1", massesT, 2));
const TWO_BUTTRESSES = ["fore", "aft"].flatMap((end) => [
  { end, side: "port", link: "buttress", tier: 3, casting: "bottom" },
  { end, side: "port", link: "buttress", tier: 2, casting: "top" },
]);
const LEVEL_ROD = { end: "fore", side: "port", eye: "middle", tier: 2, casting: "bottom", rod: "short" };

/** Each is aimed at one switch between calculations: the ship, the first calculation that can read it, and the stow. */
const AIMED = {
  "45s overlap": [
    "feeder",
    1,
    stow([18, 22].flatMap((bay) => [...column(`${bay}-00`, "42G1", [9, 8]), `${bay}-00-86 L5G1 8`])),
  ],
  "cones alone": ["cones", 1, stow(column("18-00", "42G1", [20, 9]), lashed(18, 0, "locks-only"))],
  "a 40' on a 45'": ["anti-roll tank", 1, stow(["02-00-82 L5G1 20", "02-00-84 42G1 15", "02-00-86 42G1 9"])],
  "too few rods": ["few rods", 1, stow(column("18-00", "42G1", [20, 10]))],
  "over-height in wind": ["feeder", 1, stow(["18-00-82 42G1 20", ["18-00-84 42U1 20", { overhang: { topM: 1.5 } }]])],
  "beside tanks": ["feeder", 1, stow([...column("17-00", "22G1", [20, 9]), ...column("17-02", "22T1", [20, 20])])],
  "over its rating": ["feeder", 1, stow([["17-00-82 22G1 26", { csc: { ratingKg: 24_000 } }]])],
  "slanting slack reducer": ["slack reducers", 1, stow(column("18-10", "42G1", [20, 15, 10, 8]))],
  "weak container on top": ["feeder", 1, stow(["18-02-02 42GB 10"])],
  "half heights in one cell": ["feeder", 1, stow(["17-02-82 28T0 9", "17-02-82 28T0 9"])],
  placeholder: ["feeder", 1, stow(["18-02-02 4999 10"])],
  "cones that lift": ["multipurpose", 2, stow(holdBlock([1, 2, 3, 4, 5, 6], [25, 25]))],
  "a block without shores": ["multipurpose", 2, stow(holdBlock([1, 2], [28, 28]), { gmM: 1 })],
  "two buttresses at one place": [
    "multipurpose",
    2,
    stow(holdBlock([6], [9, 9, 9]), {
      lashings: [{ bay: 10, row: 6, level: "hold", rods: [], links: TWO_BUTTRESSES }],
    }),
  ],
  "a 45' on a half height": [
    "feeder",
    1,
    stow(["18-00-82 48U1 20", "18-00-84 42G1 20", "18-00-86 L5G1 9"], lashed(18, 0, "locks-only")),
  ],
  "little in the guides": ["multipurpose", 2, stow(column("26-08", "42G1", [9, 9, 9, 9, 9]))],
  "wide at the side": ["kr", 2, stow([["30-12-82 42G1 20", { widthM: 2.6 }]])],
  "between the covers": ["cover gap", 2, stow(["14-02-82 42G1 20"])],
  "a low centre of gravity": ["feeder", 2, stow([["18-00-82 42G1 20", { cogHeightM: 0.7 }]])],
  "a flat beside a high cube": [
    "feeder",
    1,
    stow(["18-00-82 42G1 20", ["18-00-84 42P1 9", { overhang: { portM: 0.3 } }], "18-02-82 45G1 20"]),
  ],
  "a rod too long": ["feeder", 1, stow(["17-00-82 28U1 20"])],
  "at its rating": ["feeder", 1, stow([["18-00-02 42G1 30.48", { csc: { ratingKg: 30_480 } }]])],
  "a weak slack reducer": [
    "weak slack reducers",
    2,
    stow(column("18-10", "42G1", [20, 15, 10, 8]), lashed(18, 10, "short-long-wind")),
  ],
  "at the bow": ["no word of the bow", 2, stow(column("02-00", "42G1", [20, 15]))],
  "a heavy mixed stack": [
    "kr",
    2,
    stow([...column("29-00", "22G1", [30, 28, 21]), ...column("31-00", "22G1", [30, 28, 21]), "30-00-88 42G1 12"]),
  ],
  "a stiff vertical rod": ["kr", 2, stow(column("30-12", "45G1", [5, 5, 5, 5, 5]), lashed(30, 12, "paired-wind"))],
  "rods to a 45'": ["kr", 2, stow(["30-00-82 45G1 15", "30-00-84 45G1 12", "30-00-86 L5G1 6"])],
  "45s on their ends": ["kr 45 from the deck", 2, stow(column("30-00", "L5G1", [20, 20]))],
  "a level rod": [
    "kr",
    2,
    stow(column("30-00", "45G1", [9, 9]), { lashings: [{ bay: 30, row: 0, rods: [LEVEL_ROD] }] }),
  ],
  "automatic locks on two supports": ["kr automatic", 2, stow(["10-10-82 42G1 20"])],
  "cones above the rods": ["kr cones", 2, stow(column("30-00", "42G1", [20, 9, 5, 5]), lashed(30, 0, "hatch"))],
  "a mixed stack on cones": [
    "kr cones",
    2,
    stow(["29-00-82 22G1 20", "31-00-82 22G1 20", "30-00-84 42G1 5"], lashed(30, 0, "hatch")),
  ],
  "exposed on automatic locks": ["kr automatic", 2, stow(["30-00-82 42G1 20"], lashed(30, 0, "locks-only"))],
  "columns that face both ways": [
    "kr",
    2,
    stow([
      ["29-00-02 22G1 20", { door: "fore" }],
      ["31-00-02 22G1 20", { door: "aft" }],
    ]),
  ],

  "bulk in guides": ["kr", 2, stow(["29-00-02 22B0 20"])],
};

const RANDOM = [
  { seed: 11, oddness: 0, gmM: 1.4 },
  { seed: 2207, oddness: 0.15, gmM: 2.6 },
];

/** Every stow that the release of a calculation could read, as `{ name, ship, stowOn(ship) }`. */
export function oddStows(version) {
  const aimed = Object.entries(AIMED).map(([name, [ship, since, stowOn]]) => ({ name, ship, since, stowOn }));
  const random = Object.entries(ODD_SHIPS).flatMap(([ship, { since: first, bays, seaArea }]) =>
    [
      ...RANDOM.map((recipe) => ({ ...recipe, since: first })),
      { seed: 905, oddness: 0.08, gmM: 0.9, since: 2, leg: true },
    ]
      .filter(() => bays.length > 0)
      .map(({ gmM, leg, ...recipe }) => ({
        name: `${ship}, seed ${recipe.seed}`,
        ship,
        since: recipe.since,
        stowOn: (resolved) => ({
          ...randomStow(resolved, bays, recipe),
          gmM,
          ...(leg ? { arrivalGmM: 1.7, arrivalDraughtM: 7.2 } : seaArea && { seaArea }),
        }),
      })),
  );
  return [...aimed, ...random].filter(({ since }) => since <= version);
}

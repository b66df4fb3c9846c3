import { seededRandom } from "../../ship-data/demo/made-up.ts";
import { editedPack } from "../../ship-data/testing/samples.ts";

// Seeded ships under every rule, with every way to stow, and stows that fill them. Each ship is the same on both sides.

const grid = (value) => [
  [value, 1.1 * value],
  [1.2 * value, 1.4 * value],
];
const RULES = [
  () => undefined,
  (lengthM) => ({ id: "kr-2025", lengthBetweenPerpendicularsM: lengthM, gapCorrection: 0.5 }),
  (lengthM) => ({
    id: "rbna-2014",
    lengthBetweenPerpendicularsM: lengthM,
    levelsZM: { lowerHold: 2, tweenDeck: 8, deckLow: 15, deckHigh: 24 },
  }),
  () => ({
    id: "approved-table",
    xM: [0, 300],
    zM: [0, 60],
    verticalShareWithRoll: 0.5,
    tables: [0.3, 4].flatMap((gmM) =>
      [4.5, 8.2].map((draughtM) => ({ gmM, draughtM, aX: grid(1.5), aY: grid(3 + gmM / 2), aZ: grid(3) })),
    ),
  }),
];

const DECKS = {
  lashed: { lengthsFt: [20, 40, 45], overlengthFromTier: 86, pattern: "paired", mixedMassLimitT: 140 },
  platform: { eyes: { aft: "bridge" }, pattern: "platform" },
  linked: { links: ["bridge"], pattern: "short-bridge" },
  guides: { cellGuides: true, guidesTopZM: 27, lock: "cone" },
  bearers: { topTier: 84, pattern: "locks-only", lineLoad: { limitKnM: 75 } },
  athwartships: { rows: "01-02", rowSpacingM: 12.4, athwartships: true, lengthsFt: [40], hatchCovers: [] },
};
const BUTTRESSES_ZM = [6.71, 11.9];
const HOLDS = {
  guides: {},
  "mid-cell guides": { midGuides: true },
  stepped: { except: [{ rows: "05-06", foreBottomTier: 4 }] },
  block: {
    cellGuides: false,
    links: ["double-cone", "bridge", "buttress"],
    pattern: "buttressed",
    lengthsFt: [40],
    except: [
      { rows: "06", portButtressesZM: BUTTRESSES_ZM },
      { rows: "05", starboardButtressesZM: BUTTRESSES_ZM },
    ],
  },
  lashed: { cellGuides: false, lock: "twistlock", eyes: { fore: "hatch", aft: "hatch" }, pattern: "paired" },
};
const UNDER_KR = { decks: ["lashed", "platform"], holds: ["guides", "mid-cell guides", "stepped"] };

export const KINDS = { decks: Object.keys(DECKS), holds: Object.keys(HOLDS) };

export function randomShip(seed) {
  const random = seededRandom(seed);
  const between = (min, max) => Math.round(100 * (min + (max - min) * random())) / 100;
  const lengthM = between(110, 200);
  const rule = RULES[seed % RULES.length](lengthM);
  const { decks, holds } = rule?.id === "kr-2025" ? UNDER_KR : KINDS;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const kinds = [0, 1, 2].map((index) => ({ deck: index === 0 ? "lashed" : pick(decks), hold: pick(holds) }));
  const file = editedPack("demo-multipurpose", (pack) => {
    Object.assign(pack, { rule, deckhouses: [] });
    Object.assign(pack.particulars, {
      ruleLengthM: lengthM,
      breadthM: between(25, 30),
      blockCoefficient: between(0.6, 0.8),
      bilgeKeel: random() < 0.7,
    });
    pack.layouts.deck.hatchCovers = [1, -1].map((side) => ({
      portYM: side > 0 ? 10.1 : -0.01,
      starboardYM: side > 0 ? 0.01 : -10.1,
      depthM: 0.6,
      maxLoadT: 400,
    }));
    pack.layouts.deck.massLimitsT = { 20: between(50, 70), 40: between(80, 100) };
    for (const rod of Object.values(pack.gear.rods)) rod.diameterMm = between(22, 28);
    const firstXM = between(0.5, 0.9) * lengthM;
    pack.bays = kinds.map(({ deck, hold }, index) => ({
      bay: 2 + 4 * index,
      xM: firstXM - 15 * index,
      unprotectedForward: index === 0,
      deck: { layout: "deck", ...DECKS[deck] },
      hold: { layout: "hold", ...HOLDS[hold] },
    }));
  });
  return { file: JSON.parse(JSON.stringify(file)), kinds };
}

/** Every slot is filled, with 20', 40', 45' and open containers wherever the ship takes them. */
export function randomStow(ship, seed) {
  const random = seededRandom(1000 + seed);
  const containers = ship.slots.flatMap((slot) => {
    const { bay, row, floors, lengthsFt, topTier, level } = slot;
    const put = (at, tier, sizeType) => ({
      bay: at,
      row,
      tier,
      number: "",
      sizeType,
      massT: Math.round(40 + 160 * random()) / 10,
    });
    const floor = Math.max(floors.fore.tier, floors.aft.tier);
    const longFrom = floor + (lengthsFt.includes(20) && !slot.lineLoad && (row + seed) % 3 === 0 ? 2 : 0);
    const top = level === "hold" ? topTier : Math.min(topTier, floor + (row < 3 || random() < 0.7 ? 4 : 2));
    const tiers = (from, below) => Array.from({ length: (below - from) / 2 }, (_, index) => from + 2 * index);
    const codeAt = (tier) =>
      lengthsFt.includes(45) && tier === 86 && row < 3 ? "L2G1" : level === "deck" && row === 4 ? "42U1" : "42G1";
    return [
      ...Object.entries({ fore: bay - 1, aft: bay + 1 }).flatMap(([half, at]) =>
        tiers(floors[half].tier, longFrom).map((tier) => put(at, tier, "22G1")),
      ),
      ...tiers(longFrom, top + 2).map((tier) => put(bay, tier, codeAt(tier))),
    ];
  });
  return { containers, gmM: Math.round(60 + 140 * random()) / 100, draughtM: 7, speedKn: 15 };
}

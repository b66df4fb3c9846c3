import { readFileSync } from "node:fs";

// Ship data for the recorded stows. They start from fixtures, so that a change to a demo ship changes nothing here.

function released(version, name, edit = () => {}) {
  const path = `app/compatibility/fixtures/demo-packs-${version}/demo-${name}.pack.json`;
  const { seal: _, testConditions: __, ...file } = JSON.parse(readFileSync(path, "utf8"));
  edit(file);
  return file;
}

const sheet = (gmM, draughtM) => ({
  gmM,
  draughtM,
  aX: [
    [1.4, 1.6],
    [2.6, 2.9],
  ],
  aY: [
    [4 + gmM / 4, 4.2 + gmM / 4],
    [5 + gmM / 3, 5.4 + gmM / 3],
  ],
  aZ: [
    [3 + draughtM / 10, 4.5],
    [3 + draughtM / 10, 4.5],
  ],
});

/** The long rods get slack-reducing turnbuckles: the vertical wind rod, and the slanting cross rod too. */
function withSlackReducers(file) {
  file.gear.rods.long.slackReducing = true;
  for (const eyeSet of Object.values(file.eyeSets)) if (eyeSet.eyes.side) eyeSet.eyes.side.yM = 1.1295;
}

function withExternalRods(file) {
  Object.assign(file.eyeSets.bridge.eyes.inner, { yM: 3.3, xM: 0.7 });
  Object.assign(file.eyeSets.bridge.eyes.middle, { yM: 3.5, xM: 0.7 });
}

/** `since` is the first calculation whose release could read the ship. `bays` are those that get random stows. */
export const ODD_SHIPS = {
  feeder: { since: 1, bays: [2, 6, 37], file: () => released(1, "feeder") },
  "slack reducers": { since: 1, bays: [18], file: () => released(1, "feeder", withSlackReducers) },
  "few rods": {
    since: 1,
    bays: [],
    file: () => released(1, "feeder", (file) => Object.assign(file.gear.rods.short, { stock: 4 })),
  },
  cones: {
    since: 1,
    bays: [18],
    file: () =>
      released(1, "feeder", (file) => {
        Object.assign(file.layouts.deck, { lock: "cone", topLock: "twistlock" });
        file.gear.locks.cone.verticalGapMm = 12;
      }),
  },
  "anti-roll tank": {
    since: 1,
    bays: [10],
    seaArea: "worldwide",
    file: () => released(1, "midsize", (file) => Object.assign(file.particulars, { rollReduction: 0.85 })),
  },
  rbna: {
    since: 1,
    bays: [14],
    file: () =>
      released(1, "feeder", (file) => {
        const levelsZM = { lowerHold: 2, tweenDeck: 8, deckLow: 17, deckHigh: 26 };
        file.rule = { id: "rbna-2014", lengthBetweenPerpendicularsM: 164, levelsZM };
        withSlackReducers(file);
      }),
  },
  table: {
    since: 1,
    bays: [30],
    file: () =>
      released(1, "feeder", (file) => {
        const tables = [sheet(0.3, 5), sheet(6, 5), sheet(0.3, 11), sheet(6, 11)];
        file.rule = { id: "approved-table", xM: [0, 170], zM: [0, 40], verticalShareWithRoll: 0.5, tables };
        withSlackReducers(file);
      }),
  },
  multipurpose: { since: 2, bays: [2, 6, 10, 14, 22, 26, 29], file: () => released(2, "multipurpose") },
  kr: { since: 2, bays: [10], seaArea: "asia-europe", file: () => released(2, "panamax") },
  "kr external": {
    since: 2,
    bays: [18],
    file: () =>
      released(2, "panamax", (file) => {
        file.rule.gapCorrection = 0.5;
        withExternalRods(file);
      }),
  },
  "weak slack reducers": {
    since: 2,
    bays: [],
    file: () =>
      released(1, "feeder", (file) => {
        withSlackReducers(file);
        file.gear.rods.long.swlKn = 100;
      }),
  },
  "no word of the bow": {
    since: 2,
    bays: [],
    file: () => released(1, "feeder", (file) => delete file.bays[0].unprotectedForward),
  },
  "cover gap": {
    since: 2,
    bays: [],
    file: () => released(2, "multipurpose"),
    // Such a file is now refused unless it is signed, so the gap is made afterwards.
    adjust: (ship) => Object.assign(ship.bayByNumber.get(14).hatchCovers[0], { starboardYM: 0.13 }),
  },
  "kr automatic": {
    since: 2,
    bays: [],
    file: () => released(2, "panamax", (file) => Object.assign(file.gear.locks.twistlock, { type: "fully-automatic" })),
  },
  "kr cones": {
    since: 2,
    bays: [],
    file: () =>
      released(2, "panamax", (file) => Object.assign(file.layouts.deck, { lock: "cone", topLock: "twistlock" })),
  },
  "kr 45 from the deck": {
    since: 2,
    bays: [],
    file: () => released(2, "panamax", (file) => Object.assign(file.layouts.deck, { overlengthFromTier: 82 })),
  },
  "kr slack reducers": { since: 2, bays: [6], file: () => released(2, "panamax", withSlackReducers) },
};

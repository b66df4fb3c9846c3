import { expect, test } from "vitest";
import { slotOf } from "../../lashing-core/model/ship.ts";
import { demoPack } from "../demo/demo-ships.ts";
import { bytesOf, editedPack } from "../testing/samples.ts";
import { loadPack, proved, readPack, unprovedPack, unprovedPackOf, withoutTestConditions } from "./load-pack.ts";
import { confirmedNatively } from "./seal.ts";

test("layouts, sections and exceptions resolve to slots", () => {
  const { ship } = demoPack("demo-midsize");
  expect(slotOf(ship, 13, 3, "deck")).toMatchObject({
    bay: 14,
    yM: -5.02,
    topTier: 92,
    massLimitsT: { 20: 90, 40: 160, 45: 160 },
  });
  expect(slotOf(ship, 14, 6, "hold").floors).toEqual({ fore: { tier: 6, zM: 7.208 }, aft: { tier: 4, zM: 4.604 } });
  expect(slotOf(demoPack("demo-ultra").ship, 30, 2, "deck").yM).toBe(1.26);
  expect(ship.seaAreas.map((area) => area.id)).toEqual(["north-atlantic", "worldwide"]);
});

test.each([
  [(p) => Object.assign(p.bays[3].deck, { topTeir: 90 }), 'bays[3] (bay 14).deck: Unrecognized key: "topTeir"'],
  [
    (p) => Object.assign(p.bays[3].deck, { pattern: "short" }),
    "deck.pattern: its layout sets this apart for rows 09, 10",
  ],
  [(p) => delete p.particulars.breadthM, "particulars.breadthM: is missing"],
  [(p) => Object.assign(p.particulars, { ruleLengthM: 65 }), "particulars: NR625 needs a ruleLengthM over 65"],
  [(p) => Object.assign(p.bays[3].deck, { lock: "bolt" }), 'bays[3] (bay 14).deck.lock: "bolt" is not in gear.locks'],
  [(p) => Object.assign(p.bays[3].deck, { layout: "toString" }), '"toString" is not in layouts'],
  [(p) => delete p.layouts.hold.maxTopZM, "hold.maxTopZM: is missing, here and in the layout"],
  [(p) => delete p.eyeSets.hatch.eyes.inner, 'the pattern "paired" uses an eye that this stack does not have'],
  [
    (p) => Object.assign(p.eyeSets.hatch.eyes.inner, { bridgeLevel: 0 }),
    "eyes.inner.bridgeLevel: the eye is on platform 1, but its set has no bridge",
  ],
  [(p) => Object.assign(p.eyeSets.hatch, { bridge: { platformsM: [2] } }), "eyeSets.hatch.bridge.alphaRef"],
  [(p) => Object.assign(p.gear.rods.short, { pretensionKn: 8 }), "more than 5 kN of pretension"],
  [(p) => Object.assign(p.containerLimits, { openLengthwiseRackingKn: 80 }), "containerLimits.openLengthwiseRackingKn"],
  [(p) => Object.assign(p.bays[3], { xM: 115 }), "must lie clear aft of bay 10"],
  [(p) => Object.assign(p.bays[9], { bay: 35 }), "bay 35 is defined twice"],
  [(p) => Object.assign(p.bays[4].hold, { except: [{ rows: "21", topTier: 8 }] }), "the section has no row 21"],
  [(p) => Object.assign(p.bays[4].deck, { except: [{ rows: "02", yM: -2.48 }] }), "even rows are to port"],
  [(p) => Object.assign(p, { notation: "LASHING-WW" }), 'one further area, "worldwide"'],
  [(p) => Object.assign(p, { format: "stackfast-pack/9" }), "so update it"],
])("a wrong ship data file names the place: %#", (edit, message) => {
  expect(() => loadPack(editedPack("demo-feeder", edit))).toThrow(message);
});

test("a hand-written ship data file may have comments, and a slip in it is named by line", () => {
  const text = JSON.stringify(
    editedPack("demo-feeder", () => {}),
    null,
    1,
  );
  expect(readPack(bytesOf(`\ufeff// from the manual\r\n${text}`)).ship.slots).toHaveLength(
    demoPack("demo-feeder").ship.slots.length,
  );
  expect(() => readPack(bytesOf(text.replace('"ship":', '"ship"')))).toThrow("line 3, column 9: colon expected");
});

test("a bay's 20' limit replaces the layout's limits of the two columns", () => {
  const pack = editedPack("demo-feeder", (p) => {
    p.layouts.deck.twentyMassLimitsT = { fore: 60, aft: 55 };
    p.bays[3].deck.massLimitsT = { 20: 30 };
  });
  const limits = (bay) => slotOf(loadPack(pack).ship, bay, 2, "deck").twentyMassLimitsT;
  expect([limits(14), limits(18)]).toEqual([
    { fore: 30, aft: 30 },
    { fore: 60, aft: 55 },
  ]);
});

test("the quick proof gives the same digest, and refuses changed ship data", async () => {
  const { file, digest } = demoPack("demo-feeder");
  expect([await confirmedNatively(file), (await proved(unprovedPack(file))).digest]).toEqual([true, digest]);
  const changed = { ...file, containerLimits: { ...file.containerLimits, postKn: 900 } };
  await expect(proved(unprovedPack(changed))).rejects.toThrow("signature is not valid");
});

test("a ship that was laid out without its test conditions gets them, and their faults are still found", () => {
  const { file, pack } = demoPack("demo-feeder");
  const { ship } = unprovedPack(withoutTestConditions(file));
  expect(unprovedPackOf(ship, file).pack).toEqual(pack);
  expect(() => unprovedPackOf(ship, { ...file, seal: undefined, testConditions: [{}] })).toThrow("testConditions");
});

test.each([["9"], [[1, 2, 3]], [null]])("a stored reading of %j is refused", (reading) => {
  const { seal: _, ...file } = structuredClone(demoPack("demo-feeder").file);
  file.testConditions[0].approved.stacks.ship.readings.motions.roll = reading;
  expect(() => loadPack(file)).toThrow("readings.motions.roll");
});

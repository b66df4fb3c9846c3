import { expect, test } from "vitest";
import { roomOnTop } from "../lashing-core/advice/room.ts";
import { checkCondition } from "../lashing-core/condition/check-condition.ts";
import { addContainer, fillSlots, moveContainer } from "../lashing-core/edit/container-edits.ts";
import { slotOf } from "../lashing-core/model/ship.ts";
import { loadPack } from "../ship-data/pack/load-pack.ts";
import { draftPack, readProfile } from "../ship-data/profiles/draft-pack.ts";
import { MADE_UP_STAF } from "../ship-data/testing/made-up-staf.ts";
import { noRealFiles, realFile } from "../ship-data/testing/real-files.ts";
import { bytesOf, conditionOf, containerOf, editedShip } from "../ship-data/testing/samples.ts";

const drafted = (bytes, lengthM = 120, breadthM = 20) =>
  loadPack(draftPack(readProfile(bytes, lengthM), { lengthM, breadthM, date: "2026-01-01" })).ship;

const ship = editedShip("demo-feeder", ({ bays }) =>
  Object.assign(bays[3].deck, { foreReeferTiers: [], aftReeferTiers: [82] }),
);
const slot = slotOf(ship, 14, 2, "deck");
const live = (line) => containerOf(line, { temperatureC: -18 });
const unplugged = (containers, on = ship) =>
  checkCondition(on, conditionOf(containers)).findings.filter(({ code }) => code === "reefer-without-plug");

test("a STAF profile gives the plugs of each 20' bay", () => {
  const text = MADE_UP_STAF.replace(
    "**SLOT\tACCEPTS 20\tACCEPTS 40",
    "$&\tREEFER TYPE\r\n030182 030184\tY\tN\tI\r\n030282\tY\tN\tN",
  );
  const read = drafted(bytesOf(text));
  expect(slotOf(read, 2, 1, "deck")).toMatchObject({
    reeferTiers: [82, 84],
    twentyReeferTiers: { fore: [], aft: [82, 84] },
  });
  expect(slotOf(read, 2, 2, "deck").reeferTiers).toBeUndefined();
  expect([read, drafted(bytesOf(MADE_UP_STAF))].map(({ hasReeferPlugs }) => hasReeferPlugs)).toEqual([true, false]);
});

test("an OpenVesselDefinition profile gives its plugs", () => {
  const perSlotInfo = { "0082": { sizes: { 20: 1 }, reefer: 1 }, "0084": { sizes: { 20: 1 }, reefer: 0 } };
  const profile = {
    schema: "OpenVesselDefinition",
    shipData: {},
    baysData: [{ isoBay: "001", level: 1, perSlotInfo }],
  };
  expect(drafted(bytesOf(JSON.stringify(profile))).slots.map(({ reeferTiers }) => reeferTiers)).toEqual([[82]]);
});

test.skipIf(noRealFiles)("a real profile's 701 reefer places are all in its draft", () => {
  const { slots } = drafted(realFile("profiles/oocl-beijing.staf.txt"), 318, 42.8);
  expect(slots.flatMap(({ reeferTiers = [] }) => reeferTiers)).toHaveLength(701);
});

test("live reefers without a plug are one warning, and a 20' needs the plug of its own half", () => {
  const found = unplugged(["14-02-82 45R1 20", "14-02-84 45R1 20", "13-04-82 22R1 20", "15-04-82 22R1 20"].map(live));
  expect(found.map(({ severity }) => severity)).toEqual(["warning"]);
  expect(found[0].items.map(({ bay, tier }) => [bay, tier]).sort()).toEqual([
    [13, 82],
    [14, 84],
  ]);
});

test("there is no warning for a reefer that is off, or on ship data without any plug", () => {
  expect(unplugged(["14-00-02 45R1 20"])).toEqual([]);
  expect(unplugged([live("14-00-02 45R1 20")])).toHaveLength(1);
  const unknown = editedShip("demo-feeder", ({ layouts }) => delete layouts.deck.reeferTiers);
  expect(unplugged([live("14-00-02 45R1 20")], unknown)).toEqual([]);
});

test("a late reefer is placed only at a plug, and one on board can be restowed anywhere", () => {
  const reefer = { number: "", sizeType: "45R1", massT: 20 };
  const [first, second] = [82, 84].map((tier) => ({ bay: 14, row: 2, tier }));
  const { condition, placed } = addContainer(ship, conditionOf([]), reefer, first);
  expect(() => addContainer(ship, condition, reefer, second)).toThrow("14-02-84 has no reefer plug");
  expect(addContainer(ship, condition, { ...reefer, status: "empty" }, second).placed.tier).toBe(84);
  const waiting = { ...reefer, bay: null, row: null, tier: null };
  expect(() => moveContainer(ship, conditionOf([placed, waiting]), waiting, second)).toThrow("no reefer plug");
  expect(fillSlots(ship, conditionOf([]), [slot], reefer).containers.map(({ tier }) => tier)).toEqual([82]);
  const result = checkCondition(ship, condition);
  expect(["45R1", "45G1"].map((sizeType) => roomOnTop(result, slot, 14, sizeType)?.at.tier)).toEqual([undefined, 84]);
  expect(moveContainer(ship, condition, placed, { bay: 14, row: 0, tier: 2 }).placed.tier).toBe(2);
});

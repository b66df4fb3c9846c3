import { containerOf } from "../../ship-data/testing/samples.ts";
import { between, edge, limitAt, onBay, pile, planFor, storedOff, withoutTests } from "./pairs.ts";

// Most cases take fixed accelerations from a table, so that their forces can be worked out by hand.
const [G, AX, AY, AZ] = [9.81, 2, 4, 3];
const [H, LOCK, LENGTH, SPACING, WIND] = [2.591, 0.03, 12.192, 2.259, 1.2];
const SIDE_WIND = WIND * H * LENGTH;

const grid = (value) => [
  [value, value],
  [value, value],
];
const table = ({ aX = AX, aY = AY } = {}) => ({
  id: "approved-table",
  xM: [0, 200],
  zM: [0, 60],
  verticalShareWithRoll: 0.5,
  tables: [0.3, 6].flatMap((gmM) =>
    [4, 12].map((draughtM) => ({ gmM, draughtM, aX: grid(aX), aY: grid(aY), aZ: grid(AZ) })),
  ),
});

const SEA = { draughtM: 7.5, speedKn: 15 };
const locked = onBay("demo-feeder", 18, { rule: table(), "layouts.deck.pattern": "locks-only" });
const lashed = onBay("demo-feeder", 18, { rule: table(), "layouts.deck.pattern": "short" });
const rolling = onBay("demo-feeder", 18, { "layouts.deck.pattern": "locks-only" });
const bridged = onBay("demo-midsize", 34, {}, { draughtM: 12 });
const block = onBay("demo-multipurpose", 10, { rule: table({ aY: 2 }) }, SEA);
const bearers = onBay("demo-multipurpose", 2, { rule: table() }, SEA);
const guides = onBay("demo-multipurpose", 26, { rule: table() }, SEA);
const across = onBay("demo-multipurpose", 29, { "layouts.deck.pattern": "locks-only" }, SEA);

const [ONE, TWO] = [pile("18-00-82", 20), pile("18-00-82", 20, 10)];
const CONES = {
  "layouts.deck.lock": "cone",
  "layouts.deck.topLock": "twistlock",
  "gear.locks.cone.horizontalGapMm": 3,
};
/** While a lock is within its gap, statics alone give the rod's force. */
const NO_GAPS = { "gear.locks.twistlock.horizontalGapMm": 0, "gear.locks.twistlock.verticalGapMm": 0 };
const hold = (rows) => rows.flatMap((row) => pile(`10-${row}-02`, 10, 10, 10));
const ROWS = [6, 4, 2, 1, 3, 5];

const SHEAR = "gear.locks.twistlock.swlShearKn";
const TENSION = "gear.locks.twistlock.swlTensionKn";
const RACKING = "containerLimits.rackingKn";
const SOCKET = "gear.foundations.deck-socket.swlCompressionKn";
const ROD = "gear.rods.short.swlKn";

/** Per end frame, about the base of ONE and of TWO. */
const momentOfOne = (hc) => (20 * AY * hc + (SIDE_WIND * H) / 2) / 2;
const MOMENT_OF_TWO = momentOfOne(0.45 * H) + (10 * AY * (H + LOCK + 0.45 * H) + SIDE_WIND * (H + LOCK + H / 2)) / 2;
const LIFT_OF_TWO = MOMENT_OF_TWO / SPACING - (30 * (G - AZ / 2)) / 4;
const RACKING_OF_TWO = (10 * AY + SIDE_WIND) / 2 + SIDE_WIND / 4;

const shear = limitAt((kn) => locked(ONE, { [SHEAR]: kn }), (20 * AY + SIDE_WIND) / 4);
const racking = limitAt((kn) => locked(TWO, { [RACKING]: kn }), RACKING_OF_TWO);
const wind = limitAt((kn) => locked(ONE, { [RACKING]: kn }), SIDE_WIND / 4);
const tension = limitAt((kn) => locked(TWO, { [TENSION]: kn / 0.8 }), LIFT_OF_TWO);
const socket = (stow, hc) =>
  limitAt((kn) => locked(stow, { [SOCKET]: kn }), (20 * (G + AZ / 2)) / 4 + momentOfOne(hc) / SPACING);
const post = (stow, massT) => limitAt((kn) => locked(stow, { "containerLimits.postKn": kn }), (massT * (G + AZ)) / 4);
const endWind = WIND * H * 2.438;
const lengthwise = (β, values) =>
  limitAt((kn) => locked(ONE, { ...values, "containerLimits.lengthwiseRackingKn": kn }), (β * 20 * AX + endWind) / 4);
const rodBy = (path, lower, higher) =>
  between("lashing-tension", (value, kn) => lashed(TWO, { ...NO_GAPS, [path]: value, [ROD]: kn }), lower, higher);
const shelter = (sheltered, exposed) =>
  between(
    "racking",
    (rows, kn) =>
      locked([...TWO, ...rows.flatMap((row) => pile(`18-${row}-82`, 4, 4))], { [RACKING]: kn }, { lashings: [] }),
    sheltered,
    exposed,
  );
const rollBy = (values, lower, higher) =>
  between("lock-shear", (inputs, kn) => rolling(ONE, { ...values, [SHEAR]: kn }, inputs), lower, higher);
const column = (make, place) =>
  edge(
    (massT) =>
      make(pile(place, 30, 30, 30, massT), { "layouts.hold.massLimitsT.20": 200, "layouts.deck.massLimitsT.20": 200 }),
    536 / 5 - 90,
    536 / 5 - 89.9,
  );
const seaArea = edge((seaArea) => rolling(ONE, {}, { seaArea }), "north-atlantic", "worldwide");
const alphaRef = edge(
  (value) => bridged(pile("34-00-82", 9), { "eyeSets.bridge.bridge.alphaRef": value }),
  "rule",
  undefined,
);
const castings = (kind, path) =>
  between(kind, (massT, kn) => lashed(pile("18-00-82", 20, massT), { [`containerLimits.${path}`]: kn }), 10, 10.1);
/** A single container tips when M aY hc / 2 outweighs M (g − aZ) b / 4. */
const TIPPING_AY = ((G - AZ / 2) * SPACING) / (2 * 0.45 * H);

export const NR625_PAIRS = {
  "2.1.1": shear,
  "2.1.2": edge(
    (heightM) => locked([containerOf("17-00-82 22G1 9", { heightM }), "19-00-82 22G1 9", "18-00-84 42G1 5"]),
    H + 0.049,
    H + 0.051,
  ),
  "2.1.3": edge((material) => lashed(ONE, { "gear.rods.short.material": material }), "chain", "webbing"),
  "2.2.3": edge(
    (types) => locked(pile("17-00-02", 9, "22T1 9"), { openTypesInGuides: types }),
    ["tank"],
    ["flat", "open-top"],
  ),
  "2.3.1": edge((lock) => block(hold(ROWS), { "layouts.hold.lock": lock }), "cone", undefined),
  "2.3.2": edge((aY) => block(pile("10-02-02", 10), { rule: table({ aY }) }), 0.999 * TIPPING_AY, 1.001 * TIPPING_AY),
  "2.3.3": edge((rows) => block(hold(rows)), [6, 4], [4, 2]),
  "2.3.4": between(
    "link-compression",
    (rows, kn) => block(hold(rows), { "gear.links.buttress.swlCompressionKn": kn }),
    [6, 4],
    [6, 4, 2],
  ),
  "2.3.5": edge((rows) => block(hold(rows)), [6, 4, 2], [6, 2, 1]),
  "2.3.6": edge(
    (pattern) =>
      block(pile("10-02-02", 10, 5), {
        "bays.0.hold.eyes": { fore: "hatch", aft: "hatch" },
        "bays.0.hold.pattern": pattern,
      }),
    "short",
    "locks-only",
  ),
  "2.4.3": edge((topLock) => lashed(ONE, { ...CONES, "layouts.deck.topLock": topLock }), "twistlock", "cone"),
  "2.4.4": edge((aY) => lashed(pile("18-00-82", 20, 10, 25), { ...CONES, rule: table({ aY }) }), 1, 4),
  "2.4.5": edge(
    (widthM) =>
      locked([containerOf("18-10-82 42G1 20", { widthM })], {
        "particulars.breadthM": 2 * 5 * 2.48 + 2.5,
        "layouts.deck.rowSpacingM": 2.48,
      }),
    2.519,
    2.522,
  ),
  "2.4.6": column((stow, values) => guides(stow, { ...values, rule: table({ aY: 5 }) }), "25-02-82"),
  "2.5.1": limitAt(
    (limitKnM) => bearers(pile("02-02-82", 20), { "bays.0.deck.lineLoad": { limitKnM } }),
    (2 * ((20 * (G + AZ / 2)) / 4 + momentOfOne(0.45 * H) / SPACING)) / LENGTH,
  ),
  "2.5.2": edge((massT) => bearers(pile("02-02-82", 20, massT)), 24, 24.001),
  "2.5.3": limitAt((kn) => bearers(pile("02-02-82", 20), { [SHEAR]: kn }), (20 * AY + SIDE_WIND) / 4),
  "4.1.1": socket(ONE, 0.45 * H),
  "4.3.1": seaArea,
  "4.3.2": post(pile("18-00-02", 9, 20), 20),
  "4.3.3": lengthwise(1.2, { "bays.0.unprotectedForward": true }),
  "4.3.4": shear,
  "4.3.5": edge((service) => rolling(ONE, { service }), "container-ship", "equipped-for-containers"),
  "4.4.1": rollBy({ "particulars.rollReduction": 0.9 }, { antiRollTankInService: true }, {}),
  "4.5.1": wind,
  "4.6.1": edge((kn) => lashed(ONE, { "gear.rods.short.pretensionKn": kn }), 5, 5.1),
  "5.1.1": between(
    "racking",
    (aX, kn) => across(pile("29-00-82", 9, 9), { rule: table({ aX }), [RACKING]: kn }),
    2,
    2.05,
  ),
  "5.1.2": shelter([1, 2], []),
  "5.1.3": edge(
    (rowSpacingM) =>
      locked([...pile("18-00-82", 20, 14), ...pile("18-02-82", 4, 4)], {
        "layouts.deck.rowSpacingM": rowSpacingM,
        "bays.0.deck.rows": "00-04",
      }),
    2.5,
    2.44,
  ),
  "5.1.4": shelter([1, 2], [1]),
  "5.2.2": lengthwise(1, {}),
  "5.2.3": racking,
  "5.2.4": socket(ONE, 0.45 * H),
  // Lengthwise it tips about castings that are 11.985 m apart. With hardly any rolling, that governs.
  "5.3.1": limitAt(
    (kn) => locked(ONE, { rule: { ...table({ aX: 9, aY: 0.01 }), verticalShareWithRoll: 0 }, [SOCKET]: kn }),
    (20 * (G + AZ)) / 4 + ((20 * 9 + endWind) * H) / 2 / (2 * 11.985),
  ),
  "5.3.2": tension,
  "5.3.3": limitAt((kn) => locked(TWO, { "containerLimits.liftingKn": kn }), LIFT_OF_TWO),
  "5.4.1": rodBy("method.rackingStiffness", { door: 4, wall: 15 }, { door: 3.9, wall: 15 }),
  "5.4.2": rodBy("gear.locks.twistlock.horizontalGapMm", 0, 0.1),
  "5.4.3": between("lashing-tension", (massT, kn) => lashed(pile("18-00-82", 20, massT), { [ROD]: kn }), 10, 10.1),
  "5.5.1": rodBy("gear.rods.short.diameterMm", 25, 26),
  "5.5.2": alphaRef,
  "5.5.3": between(
    "lashing-tension",
    (door, kn) =>
      lashed(
        [containerOf("18-00-82 42G1 20", { door }), containerOf("18-00-84 42G1 10", { door })],
        { ...NO_GAPS, [ROD]: kn },
        {
          lashings: [
            {
              bay: 18,
              row: 0,
              rods: ["port", "starboard"].map((side) => ({
                end: "aft",
                side,
                eye: "middle",
                tier: 2,
                casting: "bottom",
                rod: "short",
              })),
            },
          ],
        },
      ),
    "fore",
    "aft",
  ),
  "6.1.1": edge((massT) => locked(pile("18-00-02", 30, massT), { "layouts.hold.massLimitsT.40": 50 }), 19.999, 20),
  "6.1.2": column((stow, values) => locked(stow, { ...values, rule: table({ aY: 5 }) }), "17-00-02"),
  // Two tiers rack the lower by (M aY + W) / 2 + W / 4.
  "6.2.1": edge(
    (aY) =>
      locked(pile("18-00-82", 30, 30), {
        rule: table({ aY }),
        [TENSION]: 500,
        "gear.foundations.deck-socket.swlTensionKn": 500,
      }),
    (300 - 1.5 * SIDE_WIND) / 30 - 0.01,
    (300 - 1.5 * SIDE_WIND) / 30 + 0.01,
  ),
  "6.2.2": edge((kn) => locked(["18-00-82 42U1 20"], { "containerLimits.openLengthwiseRackingKn": kn }), 75, undefined),
  "6.2.3": limitAt(
    (stackingKg) => locked([containerOf("18-00-02 42GB 9", { csc: { stackingKg } }), "18-00-04 42G1 20"]),
    (((20 * (G + AZ)) / 4) * 4000) / (1.8 * G),
  ),
  "6.2.4": limitAt(
    (kn) =>
      locked(pile("18-00-82", 4, "L2G1 5", "L2G1 5"), {
        "layouts.deck.overlengthFromTier": 84,
        "containerLimits.fortyFivePostKn": kn,
      }),
    (5 * (G + AZ / 2)) / 4 + (5 * AY * 0.45 * H + (WIND * H * 13.716 * H) / 2) / 2 / SPACING,
  ),
  "6.3.1": castings("casting-across", "castingAcrossKn"),
  "6.3.2": castings("casting-resultant", "castingResultantKn"),
  "6.4.1": tension,
  "6.4.2": limitAt((kn) => locked(TWO, { "gear.foundations.deck-socket.swlTensionKn": kn }), LIFT_OF_TWO),
  "7.1.1": edge(planFor(rolling(ONE)), "9999993", "9999981"),
  "7.2.1": edge((gmM) => rolling(ONE, {}, { gmM }), 1.2, null),
  "7.2.2": edge((offKn) => storedOff(rolling(ONE), () => offKn), 0, 2),
  "7.2.3": seaArea,
  "7.2.4": edge((speedKn) => rolling(ONE, { "ranges.speedKn.max": 20 }, { speedKn }), 20, 20.1),
  "7.3.1": edge(withoutTests(rolling(ONE)), 1, 0),
  "7.3.3": edge((share) => storedOff(rolling(ONE), ([value]) => share * value), 0.05, 0.056),
  "Ch 4 Sec 3": rollBy({}, { rollGyrationM: 10 }, { rollGyrationM: 9.9 }),
  "Ch 4 Sec 5, 5.1.1": wind,
  "Ch 4 Sec 6, 4.1.1": socket([containerOf("18-00-82 42G1 20", { cogHeightM: 0.5 })], 0.45 * H),
  "Ch 4 Sec 6, 4.2.2": post(pile("18-00-02", 9, 3), 3.5),
  "Ch 11 Sec 4, 8.3.2": alphaRef,
};

import { containerOf } from "../../ship-data/testing/samples.ts";
import { between, edge, onBay, pile, planFor, rods, signedCase, storedOff } from "./pairs.ts";

const SEA = { gmM: 0.8, draughtM: 12 };
const locked = onBay("demo-panamax", 30, { "layouts.deck.pattern": "locks-only" }, SEA);
const lashed = onBay("demo-panamax", 30, { "layouts.deck.pattern": "hatch" }, SEA);

const [ONE, TWO, THREE] = [pile("30-00-82", 20), pile("30-00-82", 20, 8), pile("30-00-82", 20, 5, 4)];
const CONES = { "layouts.deck.lock": "cone", "layouts.deck.topLock": "twistlock" };
const AUTOMATIC = { "gear.locks.twistlock.type": "fully-automatic", "gear.locks.twistlock.holdsStraightLift": true };
const RACKING = "containerLimits.rackingKn";
const POST = "containerLimits.postKn";
const ROD = "gear.rods.short.swlKn";
const TENSION = "gear.locks.twistlock.swlTensionKn";

const byTopMass = (kind, path, make, below, massT = 8) =>
  between(kind, (topT, kn) => make(pile("30-00-82", ...below, topT), { [path]: kn }), massT, massT + 0.1);
const rodBy = (path, lower, higher) =>
  between("lashing-tension", (value, kn) => lashed(TWO, { [path]: value, [ROD]: kn }), lower, higher);
const rackingBy = (caseOf, lower, higher) =>
  between("racking", (variant, kn) => caseOf(variant, { [RACKING]: kn }), lower, higher);
const notCalculated = (values) => edge((more) => locked(ONE, more), {}, values);
const topOnCones = edge((topLock) => lashed(ONE, { ...CONES, "layouts.deck.topLock": topLock }), "twistlock", "cone");
const withoutRods = edge(
  (pattern) => lashed(pile("30-00-82", 30, 4), { ...CONES, "layouts.deck.pattern": pattern }, { gmM: 0.3 }),
  "hatch",
  "locks-only",
);
const topRod = edge(
  (choices) => locked(THREE, {}, rods(30, 0, choices)),
  [
    ["inner", 2, "top"],
    ["middle", 3, "bottom"],
  ],
  [["inner", 2, "top"]],
);
const LINK = {
  name: "Link",
  stiffnessKnMm: 50,
  tensionGapMm: 2,
  compressionGapMm: 2,
  swlTensionKn: 100,
  swlCompressionKn: 100,
};
const linked = (type) =>
  edge(
    (links) =>
      locked(
        [...ONE, ...pile("30-02-82", 20)],
        {
          "gear.links.link": { ...LINK, type },
          "bays.0.deck.links": ["link"],
          "bays.0.deck.rows": "00-02",
          "bays.0.deck.hatchCovers": [],
          "bays.0.deck.portButtressesZM": [26.99],
        },
        { lashings: [{ bay: 30, row: type === "buttress" ? 2 : 0, rods: [], links }] },
      ),
    [],
    [{ end: "fore", side: "port", link: "link", tier: 1, casting: "top" }],
  );
const buttress = linked("buttress");

/** Its twistlocks are too weak for the stack without the vertical rods, which the gaps of three locks stretch by 36 mm. */
const vertical = (values) =>
  locked(
    pile("30-00-82", 4, 4, 4),
    { [TENSION]: 30, "gear.rods.wind.workingLengthM.min": 2, ...values },
    rods(30, 0, [["side", 3, "bottom", "wind"]]),
  );
const ROD_LENGTH_M = Math.hypot(0.6, 2 * 2.621 - 2.7);
const STRETCH_KN = (((Math.PI * 25 ** 2) / 4) * 20_000 * 36) / ROD_LENGTH_M / 1e6;
const HOLD = (code) => pile("29-00-02", 20, `${code} 20`);
const BESIDE = pile("30-02-02", 9);
const freeEnd = (top) =>
  rackingBy(
    (massT, limit) =>
      locked(
        [...pile("29-00-02", 20, massT), ...(top ? [...pile("31-00-02", 9, 9), "30-00-06 42G1 9"] : []), ...BESIDE],
        limit,
      ),
    20,
    20.2,
  );
const brokenSeal = edge(
  (massT) => signedCase(locked(ONE), (file) => Object.assign(file.layouts.deck.massLimitsT, { 40: massT })),
  130,
  131,
);
const laterCalculation = edge((calculationVersion) => signedCase(locked(ONE), () => {}, { calculationVersion }), 3, 4);
const offByShareOfLimit = edge(
  (share) => storedOff(locked(TWO), ([value, limit]) => Math.min(share * limit, value)),
  0.0005,
  0.011,
);

export const KR_PAIRS = {
  "1(1)(A)": edge((code) => locked([`30-00-82 ${code} 20`]), "42G1", "4ZG1"),
  "1(1)(D)": edge((massT) => locked(pile("30-00-02", 30, massT), { "layouts.hold.massLimitsT.40": 50 }), 20, 20.001),
  "1(2)(C)": edge((notation) => locked(ONE, { notation }), "LS(CL, RS)", "LS(CL)"),
  "1(2)(E)": edge((mm) => locked(ONE, { "rule.leastGapMm": mm }), 15, 14.9),
  "1(3)(A)": edge((material) => locked(ONE, { "gear.rods.short.material": material }), "wire", "webbing"),
  "1(4)(D)": edge(
    (csc) => locked([containerOf("30-00-02 42GB 9", { csc }), "30-00-04 42G1 9"]),
    { stackingKg: 96_000 },
    undefined,
  ),
  "4(1)(A)": notCalculated({
    "bays.0.deck": {
      layout: "deck",
      rows: "00",
      athwartships: true,
      lengthsFt: [40],
      hatchCovers: [],
      eyes: { fore: "flat", aft: "flat" },
    },
    "eyeSets.flat": { eyes: {} },
  }),
  "4(1)(B)": edge((widthM) => locked([containerOf("30-12-82 42G1 20", { widthM })]), 2.519, 2.522),
  "4(1)(D)": byTopMass("foundation-compression", "gear.foundations.deck-socket.swlCompressionKn", locked, [20]),
  "4(1)(E)": edge((massT) => locked(pile("30-00-82", 5, massT)), 10, 10.1),
  "4(1)(F)(a)": edge(
    (starboardYM) =>
      lashed(ONE, {
        ...AUTOMATIC,
        "rule.sideScreens": true,
        "bays.0.deck.rows": "00",
        "bays.0.deck.hatchCovers": [{ portYM: 3, starboardYM, depthM: 0.8 }],
      }),
    -1.2,
    -1.1,
  ),
  "4(2)(A)": topOnCones,
  "4(2)(B)": topOnCones,
  "4(3)(A)": byTopMass("lock-tension", TENSION, locked, [20]),
  "4(3)(B)": linked("bridge-fitting"),
  "4(3)(C)": withoutRods,
  "4(4)(A)": byTopMass("lock-tension", TENSION, locked, [20, 5], 4),
  "4(4)(B)": withoutRods,
  "4(4)(C)": topRod,
  "4(4)(D)": topRod,
  "4(4)(E)": edge(
    (rod) =>
      locked(
        pile("30-00-82", "48G1 30", "48G1 20", "48G1 4"),
        { ...CONES, "gear.rods.short.workingLengthM.min": 2 },
        rods(30, 0, [rod]),
      ),
    ["hatch", 2, "bottom"],
    ["hatch", 1, "top"],
  ),
  // 10° is a rise of 0.443 m over this rod's reach.
  "4(4)(F)": edge(
    (heightM) =>
      locked(
        [containerOf("30-00-82 42G1 20", { heightM }), "30-00-84 42G1 5"],
        { "gear.rods.short.workingLengthM.min": 2 },
        rods(30, 0, [["middle", 2, "bottom"]]),
      ),
    2.67 + 0.445,
    2.67 + 0.44,
  ),
  "4(4)(G)(a)": edge(
    (swlKn) =>
      vertical({
        "gear.rods.wind.slackReducing": false,
        "gear.rods.wind.modulusMpa": 20_000,
        "gear.rods.wind.swlKn": swlKn,
      }),
    1.001 * STRETCH_KN,
    0.999 * STRETCH_KN,
  ),
  "4(4)(G)(b)": edge((swlKn) => vertical({ "gear.rods.wind.swlKn": swlKn }), 150, 20),
  "4(4)(H)": edge(
    (holds) =>
      locked(TWO, { ...AUTOMATIC, "rule.manualBaseLocks": true, "gear.locks.twistlock.holdsStraightLift": holds }),
    true,
    false,
  ),
  "4(4)(I)(a)": edge(
    (lock) =>
      lashed(
        [...pile("29-00-82", 20), ...pile("31-00-82", 20), "30-00-84 42G1 5"],
        { ...CONES, "layouts.deck.lock": lock },
        { gmM: 0.3 },
      ),
    "twistlock",
    "cone",
  ),
  "4(4)(I)(b)": edge(
    (massT) =>
      locked([...pile("29-00-82", 20), ...pile("31-00-82", 20), `30-00-84 42G1 ${massT}`], {
        "layouts.deck.massLimitsT": { 20: 22, 40: 40 },
      }),
    4,
    4.001,
  ),
  "4(5)(A)": notCalculated({ "bays.0.deck.lineLoad": { limitKnM: 100 } }),
  "4(6)(A)": buttress,
  "6(2)(D)": edge((widthM) => locked(ONE, { "layouts.hold.guideWidthM": widthM }), 2.469, 2.47),
  "6(3)(C)": notCalculated({ "bays.0.deck.cellGuides": true, "bays.0.deck.guidesTopZM": 40 }),
  "6(4)(C)(a)": freeEnd(false),
  "6(4)(C)(b)": freeEnd(true),
  "6(4)(C)(e)": edge((code) => locked([...HOLD(code), ...BESIDE]), "22G1", "22B0"),
  "6(4)(C)(g)": edge(
    (door) => locked(["29-00-02 22G1 20", containerOf("29-00-04 22G1 20", { door }), ...BESIDE]),
    "aft",
    "fore",
  ),
  "6(4)(C)(h)": edge((row) => locked([...HOLD("22G1"), ...pile(`29-${row}-02`, 9)]), 2, 4),
  // A container of 3 t counts as 3.5 t.
  "8(1)(A)": between("post", (massT, kn) => locked(pile("30-00-02", 9, massT), { [POST]: kn }), 3, 3.51),
  "8(2)(A)": byTopMass("lengthwise-racking", "containerLimits.lengthwiseRackingKn", locked, [20]),
  "8(2)(B)": rackingBy((gmM, limit) => locked(TWO, limit, { gmM }), 2, 2.05),
  "8(2)(C)": rackingBy((seaArea, limit) => locked(TWO, limit, { seaArea }), "pacific", "north-atlantic"),
  "8(2)(D)": edge((speed) => locked(ONE, { "rule.windSpeedMs": speed }), 36, 35.9),
  "8(2)(E)": rackingBy(
    (bays, limit) =>
      locked([...TWO, ...[1, 2].flatMap((row) => bays.flatMap((bay) => pile(`${bay}-${row}-82`, 2.5)))], limit),
    [29, 31],
    [29],
  ),
  "8(2)(F)": rackingBy(
    (others, limit) => locked([...pile("30-00-82", 30, 25), ...others], limit),
    [1, 2].flatMap((row) => pile(`30-${row}-82`, 4, 4)),
    [1, 2].flatMap((row) => pile(`30-${row}-82`, 4)),
  ),
  "8(3)(A)": byTopMass("post", POST, locked, [20]),
  "8(3)(B)": rackingBy(
    (cogHeightM, limit) => locked([containerOf("30-00-82 42G1 20", { cogHeightM })], limit),
    1.2,
    1.25,
  ),
  "8(3)(C)": byTopMass("lock-shear", "gear.locks.twistlock.swlShearKn", locked, [20]),
  "8(3)(D)": byTopMass("racking", RACKING, locked, [20]),
  "8(4)(A)": rodBy("gear.rods.short.modulusMpa", 98_000, 140_000),
  "8(4)(B)": edge((value) => locked(ONE, { "eyeSets.bridge.bridge.alphaRef": value }), [0.5], undefined),
  "8(4)(D)": between(
    "lashing-tension",
    (end, kn) =>
      locked(
        TWO,
        { [ROD]: kn },
        {
          lashings: [
            {
              bay: 30,
              row: 0,
              rods: rods(30, 0, [["hatch", 2, "bottom"]]).lashings[0].rods.filter((rod) => rod.end === end),
            },
          ],
        },
      ),
    "fore",
    "aft",
  ),
  "8(4)(E)": rodBy("gear.rods.short.diameterMm", 25, 26),
  "8(4)(F)": buttress,
  "8(4)(G)": byTopMass("lashing-tension", ROD, lashed, [20]),
  "8(4)(H)": byTopMass("lock-tension", TENSION, lashed, [20, 5], 4),
  "8(5)(A)": byTopMass("racking", RACKING, lashed, [20]),
  "8(5)(B)": edge(
    (factor) =>
      locked(
        pile("30-00-82", 9, 9, 6, 5, 5),
        { "rule.gapCorrection": factor, "eyeSets.bridge.eyes.middle.yM": 3.3 },
        rods(30, 0, [["middle", 3, "bottom"]]),
      ),
    0.1,
    undefined,
  ),
  "8(5)(C)": buttress,
  "8(6)(A)": byTopMass("bottom-corner", "containerLimits.bottomCornerKn", locked, [20]),
  "8(6)(B)": edge(
    (lowest) =>
      locked(
        pile("30-00-82", `${lowest} 20`, 4, "L5G1 4"),
        { "layouts.deck.overlengthFromTier": 82, "eyeSets.bridge.bridge.offEndM": { min: 0.8, max: 1.5 } },
        rods(30, 0, [["middle", 3, "bottom"]]),
      ),
    "42G1",
    "L2G1",
  ),
  "9(1)(D)": edge(planFor(locked(ONE)), "9999993", "9999981"),
  "9(3)(B)": edge((draughtM) => locked(ONE, {}, { draughtM }), 6, 5.9),
  "9(3)(D)": edge((limits) => locked(ONE, { "layouts.deck.massLimitsT": limits }), { 20: 80, 40: 130 }, undefined),
  "9(4)(B)": brokenSeal,
  "9(4)(C)": laterCalculation,
  "9(4)(F)": offByShareOfLimit,
  "9(5)(B)": offByShareOfLimit,
  "9(7)(A)": brokenSeal,
  "9(7)(B)": laterCalculation,
};

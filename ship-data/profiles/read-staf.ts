import type { Level } from "../../lashing-core/case/position.ts";
import { InputError } from "../files/input-error.ts";
import {
  type ByLength,
  CENTRE_ABOVE_FLOOR_M,
  type Profile,
  type ProfileSection,
  type ProfileStack,
} from "./profile.ts";
import { type StafLine, stafBlocks } from "./staf-blocks.ts";

const LENGTHS_FT = [20, 40, 45, 48, 53];
/** By section, the columns on sizes, weights and positions that are understood. No slot is given a 24'. */
const KNOWN_COLUMNS = new Map([
  ["SHIP", /^[LTV]CG (IN USE|REF PT|\+ DIR)$/],
  ["SECTION", /^((LCG|STACK WT) (20|24|40|45|48|53)|MAX HEIGHT|BULKHEAD LCG)$/],
  ["STACK", /^((ACCEPTS|LCG|STACK WT) (20|24|40|45|48|53)|BOTTOM VCG|TCG|MAX HT)$/],
  ["TIER", /^TIER VCG$/],
  ["SLOT", /^ACCEPTS (20|24|40|45|48|53)$/],
  ["LID", /WT|WGT|WEIGHT|CG/],
]);
const ENDS = { "": undefined, F: "fore", A: "aft", E: undefined, N: undefined } as const;
const YES = { Y: true, N: false, "": false };

/** How the file's figures turn into Stackfast's. */
interface Axes {
  metres: number;
  tonnes: number;
  x: (lcg: number) => number;
  y: (tcg: number) => number;
}

function axesOf(ship: StafLine, lengthM: number): Axes {
  const [metres, tonnes] = ship.choice("UNITS", { METRIC: [1, 1], BRITISH: [0.3048, 1.016047] });
  // Without figures there is no need to say how they count.
  const unused = (column: string): object => (ship.text(column) === "N" ? { "": 0 } : {});
  const originM = ship.choice<number>("LCG REF PT", { AP: 0, MS: lengthM / 2, FP: lengthM, ...unused("LCG IN USE") });
  const forward = ship.choice<number>("LCG + DIR", { F: 1, A: -1, ...unused("LCG IN USE") });
  const toPort = ship.choice<number>("TCG + DIR", { PORT: 1, STBD: -1, ...unused("TCG IN USE") });
  return { metres, tonnes, x: (lcg) => originM + forward * metres * lcg, y: (tcg) => toPort * metres * tcg };
}

function levelOf(line: StafLine): Level {
  return line.choice<Level>("LEVEL", { A: "deck", B: "hold" });
}

function keyOf(line: StafLine): string {
  return `${line.whole("STAF BAY", 999)} ${levelOf(line)}`;
}

function accepted(line: StafLine): number[] {
  return LENGTHS_FT.filter((lengthFt) => line.choice(`ACCEPTS ${lengthFt}`, YES));
}

/** What a line under *SLOT says of one cell. */
interface Cell {
  lengthsFt: number[];
  hasPlug: boolean;
}

/** Any other code under REEFER TYPE names a kind of reefer that the cell serves. */
const NO_PLUG = ["", "N", "NO", "0", "%"];

/** A slot is named by bay, row and tier, in the order that the ship's line gives. */
function slotCells(ship: StafLine, slots: readonly StafLine[], bays: ReadonlySet<number>): Map<string, Cell> {
  const order = (ship.text("POSITION FORMAT") || "BAY-STACK-TIER").split("-");
  if ([...order].sort().join() !== "BAY,STACK,TIER")
    ship.fail("POSITION FORMAT", "is not an order of BAY, STACK and TIER");
  const cells = new Map<string, Cell>();
  for (const line of slots) {
    for (const written of line.text("SLOT").split(/\s+/)) {
      const name = written.padStart(6, "0");
      if (!/^\d{6,8}$/.test(name)) line.fail("SLOT", "is not a position");
      // Seven digits have a bay or a tier of three.
      const split = (wide: string[]): Record<string, number> => {
        const parts =
          new RegExp(order.map((part) => `(?<${part}>\\d{${wide.includes(part) ? 3 : 2}})`).join("")).exec(name)
            ?.groups ?? {};
        return Object.fromEntries(Object.entries(parts).map(([part, digits]) => [part, Number(digits)]));
      };
      const readings = (name.length === 6 ? [[]] : name.length === 8 ? [["BAY", "TIER"]] : [["TIER"], ["BAY"]]).map(
        split,
      );
      const { BAY, STACK, TIER } =
        readings.find(
          (each) => bays.has(each.BAY) && each.TIER < 140 && (each.TIER >= 100 || each === readings.at(-1)),
        ) ?? readings[0];
      if (!bays.has(BAY) && accepted(line).length === 0)
        line.fail("SLOT", `blocks a slot in bay ${BAY}, which has no line under *SECTION`);
      cells.set(`${BAY} ${STACK} ${TIER}`, {
        lengthsFt: accepted(line),
        hasPlug: !NO_PLUG.includes(line.text("REEFER TYPE")),
      });
    }
  }
  return cells;
}

interface Tables {
  axes: Axes;
  slots: ReadonlyMap<string, Cell>;
  tierCentres: ReadonlyMap<string, number | undefined>;
}

function readStack(line: StafLine, section: StafLine, { axes, slots, tierCentres }: Tables): ProfileStack {
  const scaled = (value: number | undefined, convert: (figure: number) => number): number | undefined =>
    value === undefined ? undefined : convert(value);
  const byLength = (column: string, convert: (figure: number) => number): ByLength =>
    Object.fromEntries(
      LENGTHS_FT.map((lengthFt) => [lengthFt, scaled(line.amount(`${column} ${lengthFt}`, section), convert)]),
    );
  const row = line.whole("ISO STACK", 99);
  const bottom = line.whole("BOTTOM TIER", 199);
  const top = line.whole("TOP TIER", 199);
  if (top < bottom) line.fail("TOP TIER", "is below the bottom tier");
  if ((top - bottom) % 2 !== 0) line.fail("TOP TIER", "is not a whole number of tiers above the bottom tier");
  const tiers = Array.from({ length: Math.floor((top - bottom) / 2) + 1 }, (_, index) => bottom + 2 * index);
  const centre = line.amount("BOTTOM VCG") ?? tierCentres.get(`${keyOf(line)} ${bottom}`);
  const usual = accepted(line);
  const cellAt = (tier: number): Cell | undefined => slots.get(`${line.whole("STAF BAY", 999)} ${row} ${tier}`);
  return {
    row,
    yM: scaled(line.amount("TCG"), axes.y),
    floorZM: scaled(centre, (vcg) => vcg * axes.metres - CENTRE_ABOVE_FLOOR_M),
    maxHeightM: scaled(
      line.raw("MAX HT") === "%" ? section.amount("MAX HEIGHT") : line.amount("MAX HT"),
      (height) => height * axes.metres,
    ),
    xM: byLength("LCG", axes.x),
    massLimitsT: byLength("STACK WT", (mass) => mass * axes.tonnes),
    cells: tiers.map((tier) => [tier, cellAt(tier)?.lengthsFt ?? usual]),
    reeferTiers: tiers.filter((tier) => cellAt(tier)?.hasPlug),
  };
}

/** `lengthM` places the origin of a profile that counts from amidships or from forward. */
export function readStaf(text: string, lengthM: number): Profile {
  const blocks = stafBlocks(text);
  const lines = (name: string): StafLine[] => blocks.get(name) ?? [];
  const lacking = ["SHIP", "SECTION", "STACK"].find((name) => lines(name).length === 0);
  if (lacking) throw new InputError(`the profile has no *${lacking} lines`);
  for (const [name, block] of blocks) for (const line of block) line.refuseUnknown(KNOWN_COLUMNS.get(name) ?? /^$/);
  const [ship, secondShip] = lines("SHIP");
  secondShip?.fail("CLASS", "is a second ship; give each profile a file of its own");
  const sections = new Map<string, [StafLine, ProfileSection]>();
  for (const line of lines("SECTION")) {
    const bay = line.whole("STAF BAY", 999);
    if (bay % 2 === 0) line.fail("STAF BAY", "is even; a profile lists its 20' bays");
    if (sections.has(keyOf(line))) line.fail("STAF BAY", "is listed twice");
    const athwartships = line.choice("ATHWARTSHIPS", YES);
    sections.set(keyOf(line), [
      line,
      {
        bay,
        level: levelOf(line),
        pairedWith: line.choice("PAIRED BAY", ENDS),
        door: line.choice("DOORS", ENDS),
        athwartships,
        stacks: [],
      },
    ]);
  }
  const tables = {
    axes: axesOf(ship, lengthM),
    slots: slotCells(ship, lines("SLOT"), new Set([...sections.values()].map(([, { bay }]) => bay))),
    tierCentres: new Map(
      lines("TIER").map((line) => [`${keyOf(line)} ${line.whole("ISO TIER", 199)}`, line.amount("TIER VCG")]),
    ),
  };
  for (const line of lines("STACK")) {
    const [parent, section] = sections.get(keyOf(line)) ?? line.fail("STAF BAY", "has no line under *SECTION");
    const stack = readStack(line, parent, tables);
    if (section.stacks.some(({ row }) => row === stack.row)) line.fail("ISO STACK", "is listed twice");
    section.stacks.push(stack);
  }
  return {
    name: ship.raw("CLASS") || undefined,
    floorsFromTiers: ship.text("VCG IN USE") === "TIER",
    sections: [...sections.values()].map(([, section]) => section),
    lids: lines("LID")
      .filter((line) => line.text("LEVEL") === "A")
      .map((line) => ({
        bay: line.whole("STAF BAY", 999),
        portRow: line.whole("PORT ISO STACK", 99),
        starboardRow: line.whole("STBD ISO STACK", 99),
      })),
  };
}

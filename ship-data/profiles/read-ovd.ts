import { z } from "zod";
import { list, patterned, record, text } from "../files/bounded.ts";
import { validate } from "../files/json.ts";
import { MAX_NAMED_ENTRIES } from "../files/limits.ts";
import type { ByLength, Profile, ProfileSection, ProfileStack } from "./profile.ts";

// OpenVesselDefinition 1 has millimetres and grams, LCG from the aft perpendicular and TCG to starboard.

const digits = patterned(/^\d{2,3}$/, 3).transform(Number);
const named = <Value extends z.ZodType>(value: Value): z.ZodRecord<z.ZodString, Value> =>
  record(text, value, MAX_NAMED_ENTRIES);
const figures = named(z.number()).default({});
const byLength = named(
  z.object({
    lcg: z.number().optional(),
    rowWeight: z.number().optional(),
    bottomWeight: z
      .literal(0, "is a limit that Stackfast cannot apply; allow for it in rowWeight, and remove it")
      .optional(),
  }),
).default({});
const heights = { bottomBase: z.number().optional(), maxHeight: z.number().optional() };
const foreOrAft = z.literal([1, 2]).optional();

const baySchema = z.object({
  isoBay: digits.refine((bay) => bay % 2 === 1, "must be odd"),
  level: z.literal([1, 2], "must be 1 or 2; tween decks are not supported"),
  pairedBay: foreOrAft,
  doors: foreOrAft,
  athwartShip: z.number().optional(),
  infoByContLength: byLength,
  perRowInfo: z
    .object({
      common: z.object(heights).default({}),
      each: named(z.object({ ...heights, tcg: z.number().optional(), rowInfoByLength: byLength })).default({}),
    })
    .prefault({}),
  perSlotInfo: record(
    patterned(/^\d{4,5}$/, 5),
    z.object({
      sizes: named(z.unknown()).default({}),
      restricted: z.number().optional(),
      reefer: z.number().optional(),
    }),
    MAX_NAMED_ENTRIES,
  ).default({}),
});

export const ovdSchema = z.object({
  version: text.regex(/^1(\.|$)/, "must be 1; another version may have other units").optional(),
  shipData: z.object({
    shipClass: text.nullish(),
    shipName: text.nullish(),
    callSign: text.nullish(),
    imoCode: text.nullish(),
    masterCGs: z
      .object({
        aboveTcgs: figures,
        belowTcgs: figures,
        bottomBases: figures,
        offsetBottomBases: list(
          z.object({ bays: list(digits, MAX_NAMED_ENTRIES), level: z.number(), offset: z.number() }),
          MAX_NAMED_ENTRIES,
        ).default([]),
      })
      .prefault({}),
  }),
  baysData: list(baySchema, 1000)
    .min(1)
    .refine(
      (bays) => new Set(bays.map(({ isoBay, level }) => `${isoBay} ${level}`)).size === bays.length,
      "lists a bay twice at one level",
    ),
  lidData: list(z.object({ startIsoBay: digits, portIsoRow: digits, starboardIsoRow: digits }), 5000).default([]),
});

type OvdBay = z.output<typeof baySchema>;
type Masters = z.output<typeof ovdSchema>["shipData"]["masterCGs"];

const divided = (value: number | undefined, by: number): number | undefined =>
  value === undefined ? undefined : value / by;
const endOf = (code: 1 | 2 | undefined): "fore" | "aft" | undefined => code && (code === 1 ? "fore" : "aft");

function readStack(bay: OvdBay, name: string, cells: ProfileStack["cells"], masters: Masters): ProfileStack {
  const own = bay.perRowInfo.each[name];
  const { common } = bay.perRowInfo;
  const perLength = (key: "lcg" | "rowWeight", by: number): ByLength =>
    Object.fromEntries(
      [20, 40, 45, 48, 53].map((lengthFt) => [
        lengthFt,
        divided(own?.rowInfoByLength[lengthFt]?.[key] ?? bay.infoByContLength[lengthFt]?.[key], by),
      ]),
    );
  const offset =
    masters.offsetBottomBases.find(({ bays, level }) => level === bay.level && bays.includes(bay.isoBay))?.offset ?? 0;
  const byTier: number | undefined = masters.bottomBases[String(cells[0][0]).padStart(2, "0")];
  return {
    row: Number(name),
    yM: divided(own?.tcg ?? (bay.level === 1 ? masters.aboveTcgs : masters.belowTcgs)[name], -1000),
    floorZM: divided(
      own?.bottomBase ?? common.bottomBase ?? (byTier === undefined ? undefined : byTier + offset),
      1000,
    ),
    maxHeightM: divided(own?.maxHeight ?? common.maxHeight, 1000),
    xM: perLength("lcg", 1000),
    massLimitsT: perLength("rowWeight", 1e6),
    cells,
    reeferTiers: Object.entries(bay.perSlotInfo).flatMap(([position, { reefer }]) =>
      reefer && position.startsWith(name) ? [Number(position.slice(2))] : [],
    ),
  };
}

function readSection(bay: OvdBay, masters: Masters): ProfileSection {
  const rows = new Map<string, ProfileStack["cells"]>();
  for (const [position, { sizes, restricted }] of Object.entries(bay.perSlotInfo)) {
    const cells = rows.get(position.slice(0, 2)) ?? [];
    cells.push([
      Number(position.slice(2)),
      Object.keys(sizes)
        .filter((size) => sizes[size] && !restricted)
        .map(Number),
    ]);
    rows.set(position.slice(0, 2), cells);
  }
  return {
    bay: bay.isoBay,
    level: bay.level === 1 ? "deck" : "hold",
    pairedWith: endOf(bay.pairedBay),
    door: endOf(bay.doors),
    athwartships: bay.athwartShip === 1,
    stacks: [...rows].map(([name, cells]) =>
      readStack(
        bay,
        name,
        cells.sort(([a], [b]) => a - b),
        masters,
      ),
    ),
  };
}

export function readOvd(value: unknown): Profile {
  const { shipData, baysData, lidData } = validate("OpenVesselDefinition profile", ovdSchema, value);
  return {
    name: shipData.shipName || shipData.shipClass || undefined,
    imo: /\d{7}/.exec(shipData.imoCode ?? "")?.[0],
    callSign: shipData.callSign ?? undefined,
    floorsFromTiers: false,
    sections: baysData.map((bay) => readSection(bay, shipData.masterCGs)),
    lids: lidData.map(({ startIsoBay, portIsoRow, starboardIsoRow }) => ({
      bay: startIsoBay,
      portRow: portIsoRow,
      starboardRow: starboardIsoRow,
    })),
  };
}

import { ISO_WIDTH_M, STANDARD_HEIGHT_M, TWENTY_OFFSET_M } from "../../lashing-core/base/constants.ts";
import { ENDS, type End, type Level, twoDigits } from "../../lashing-core/case/position.ts";
import { HIGH_CUBE_M } from "../../lashing-core/model/container-type.ts";
import { roundTo } from "../files/text.ts";
import { rowYM } from "../pack/rows.ts";
import type { Section, StackSettings } from "../pack/section-schema.ts";
import type { Assume } from "./assumptions.ts";
import type { ProfileSection, ProfileStack } from "./profile.ts";

/** The one or two 20' bays that make up a section of the pack. A bay on its own is both of its ends. */
export type Halves = Partial<Record<End, ProfileSection>>;

export interface Setting {
  level: Level;
  lockHeightM: number;
  /** For a profile without heights: the lowest tier of this level in the ship, and its floor. */
  typicalBase: { tier: number; zM: number };
  floorsFromTiers: boolean;
  assume: Assume;
}

export interface DraftRow extends StackSettings {
  row: number;
  yM: number;
}

const LENGTHS_FT = [20, 40, 45, 48, 53] as const;
const ROW_SPACING_M = 2.5;
/** A step this close to whole tiers is taken to be just that. */
const STEP_TOLERANCE_M = 0.1;

const millimetres = (metres: number): number => roundTo(metres, 3) + 0;
const first = (values: readonly (number | undefined)[]): number | undefined =>
  values.find((value) => value !== undefined);

function tiersTaking(stacks: readonly (ProfileStack | undefined)[], takes: (lengthFt: number) => boolean): number[] {
  return stacks.flatMap(
    (stack) => stack?.cells.flatMap(([tier, lengths]) => (lengths.some(takes) ? [tier] : [])) ?? [],
  );
}

/**
 * The tier at which one end of a slot has its floor. A profile may let the lower half take 40' containers from its own
 * floor up, although the other half starts on a step. Then the lower half takes 20' containers where the other has none.
 */
function floorTier(own: ProfileStack | undefined, other: ProfileStack | undefined, topTier: number): number {
  const lowestTwenty = (stack: ProfileStack | undefined): number =>
    Math.min(...tiersTaking([stack], (lengthFt) => lengthFt === 20));
  const first = Number.isFinite(lowestTwenty(own)) ? lowestTwenty(own) : own?.cells[0]?.[0];
  if (first !== undefined && lowestTwenty(other) < first) return Math.min(topTier + 2, first);
  // An end that takes nothing at all starts above the top.
  return Math.min(topTier + 2, lowestTwenty(own), ...tiersTaking([own, other], (lengthFt) => lengthFt > 24));
}

function floorsOf(
  stacks: Record<End, ProfileStack | undefined>,
  topTier: number,
  { lockHeightM, typicalBase, floorsFromTiers, assume }: Setting,
): Record<End, { tier: number; zM: number }> {
  const pitchM = STANDARD_HEIGHT_M + lockHeightM;

  const [fore, aft] = ENDS.map((end) => {
    const tier = floorTier(stacks[end], stacks[end === "fore" ? "aft" : "fore"], topTier);
    const source = [stacks[end], ...Object.values(stacks)].find((stack) => stack?.floorZM !== undefined);
    if (!source) assume("positions");
    const known = source?.floorZM === undefined ? typicalBase : { tier: source.cells[0][0], zM: source.floorZM };
    return { tier, zM: known.zM + ((tier - known.tier) / 2) * pitchM };
  });
  const [low, high] = fore.tier <= aft.tier ? [fore, aft] : [aft, fore];
  const wholeTiersZM = low.zM + ((high.tier - low.tier) / 2) * pitchM;
  const offM = Math.abs(high.zM - wholeTiersZM);
  if (floorsFromTiers && offM > STEP_TOLERANCE_M) assume("steps");
  if (floorsFromTiers || offM <= STEP_TOLERANCE_M) high.zM = wholeTiersZM;
  return { fore, aft };
}

function massLimitsOf(
  stacks: Record<End, ProfileStack | undefined>,
  lengthsFt: readonly number[],
  tiers: number,
  { level, assume }: Setting,
): Pick<StackSettings, "massLimitsT" | "twentyMassLimitsT"> {
  const massLimitsT: Record<number, number> = {};
  const stated = (stack: ProfileStack | undefined, lengthFt: number): number | undefined =>
    roundTo(stack?.massLimitsT[lengthFt] ?? 0, 1) || undefined;
  for (const lengthFt of lengthsFt) {
    const limits = Object.values(stacks).flatMap((stack) => stated(stack, lengthFt) ?? []);
    if (limits.length > 0) massLimitsT[lengthFt] = Math.min(...limits);
    else if (lengthFt <= 40 || !lengthsFt.includes(40)) {
      assume("masses");
      massLimitsT[lengthFt] =
        level === "hold"
          ? tiers * (lengthFt === 20 ? 24 : 30)
          : lengthFt === 20
            ? 75
            : Math.min(180, Math.max(90, 20 * tiers));
    }
  }
  const [fore, aft] = ENDS.map((end) => stated(stacks[end], 20));
  return {
    massLimitsT,
    ...(fore && aft && fore !== aft && lengthsFt.includes(20) && { twentyMassLimitsT: { fore, aft } }),
  };
}

function reeferTiersOf(stacks: Record<End, ProfileStack | undefined>): StackSettings {
  const [fore, aft] = ENDS.map((end) => stacks[end]?.reeferTiers?.toSorted((a, b) => a - b) ?? []);
  if (`${fore}` === `${aft}`) return fore.length > 0 ? { reeferTiers: fore } : {};
  return { ...(fore.length > 0 && { foreReeferTiers: fore }), ...(aft.length > 0 && { aftReeferTiers: aft }) };
}

function draftRow(halves: Halves, row: number, centreRow: boolean, setting: Setting): DraftRow[] {
  const stacks = {
    fore: halves.fore?.stacks.find((each) => each.row === row),
    aft: halves.aft?.stacks.find((each) => each.row === row),
  };
  const both = Object.values(stacks);
  const lengthsFt = LENGTHS_FT.filter(
    (lengthFt) =>
      tiersTaking(both, (taken) => taken === lengthFt).length > 0 && (lengthFt === 20 || halves.fore !== halves.aft),
  );
  if (lengthsFt.length === 0) return [];
  const topTier = Math.max(...tiersTaking(both, (lengthFt) => lengthFt !== 24));
  const { fore, aft } = floorsOf(stacks, topTier, setting);
  const low = fore.tier <= aft.tier ? fore : aft;
  const tiers = (topTier - low.tier) / 2 + 1;

  // The half that lists the 40' slots knows best where they are.
  const yM = first(
    both
      .toSorted(
        (a, b) => tiersTaking([b], (each) => each === 40).length - tiersTaking([a], (each) => each === 40).length,
      )
      .map((stack) => stack?.yM),
  );
  // A profile's height of a hold is that of bare containers, without the cones that the draft assumes between them.
  const conesM = setting.level === "hold" ? (tiers - 1) * setting.lockHeightM : 0;
  const topsZM = both.flatMap((stack) =>
    stack?.maxHeightM ? [(stack.floorZM ?? low.zM) + stack.maxHeightM + conesM] : [],
  );
  const [foreXM, aftXM] = both.map((stack) => stack?.xM[20]);
  const offsetM = foreXM === undefined || aftXM === undefined ? 0 : (foreXM - aftXM) / 2;
  const overlengthFromTier = Math.min(...tiersTaking(both, (lengthFt) => lengthFt > 40));
  if (yM === undefined) setting.assume("positions");
  if (topsZM.length === 0) setting.assume("heights");
  return [
    {
      row,
      yM: millimetres(yM ?? rowYM(row, ROW_SPACING_M, centreRow)),
      foreBottomTier: fore.tier,
      aftBottomTier: aft.tier,
      foreFloorZM: millimetres(fore.zM),
      aftFloorZM: millimetres(aft.zM),
      topTier,
      maxTopZM: millimetres(
        topsZM.length > 0 ? Math.min(...topsZM) : low.zM + tiers * (HIGH_CUBE_M + setting.lockHeightM) + 0.05,
      ),
      lengthsFt,
      ...(Number.isFinite(overlengthFromTier) && { overlengthFromTier }),
      ...massLimitsOf(stacks, lengthsFt, tiers, setting),
      ...reeferTiersOf(stacks),
      twentyOffsetM: millimetres(Math.min(6, offsetM > TWENTY_OFFSET_M + 0.02 ? offsetM : TWENTY_OFFSET_M)),
    },
  ];
}

/** From the centre outwards, each row keeps at least a container's width from the one inside it. */
function spread(rows: DraftRow[], assume: Assume): void {
  for (const side of [1, -1]) {
    let inner = rows.find(({ row }) => row === 0) ?? rows.find(({ row }) => row === (side === 1 ? 1 : 2));
    for (const outer of rows.filter(({ row }) => row > 0 && row % 2 === (side === 1 ? 0 : 1))) {
      const pitchM = inner ? side * (outer.yM - inner.yM) : ISO_WIDTH_M;
      // Further off than this is no rounding, and is left for validation to name.
      if (inner && pitchM < ISO_WIDTH_M && pitchM > ISO_WIDTH_M - 0.3) {
        outer.yM = millimetres(inner.yM + side * (ISO_WIDTH_M + 0.002));
        assume("rows");
      }
      inner = outer;
    }
  }
}

export function draftRows(halves: Halves, setting: Setting): DraftRow[] {
  const numbers = [...new Set(Object.values(halves).flatMap((half) => half?.stacks.map(({ row }) => row) ?? []))].sort(
    (a, b) => a - b,
  );
  const rows = numbers.flatMap((row) => draftRow(halves, row, numbers.includes(0), setting));
  spread(rows, setting.assume);
  return rows;
}

/** The section says what most rows have, and each row only how it differs. */
export function compactSection(rows: readonly DraftRow[], lockHeightM: number): Section {
  const floors = rows.flatMap(
    (row) =>
      [
        [row.foreBottomTier, row.foreFloorZM],
        [row.aftBottomTier, row.aftFloorZM],
      ] as [number, number][],
  );
  const [firstTier, baseZM] = floors.reduce((lowest, floor) => (floor[0] < lowest[0] ? floor : lowest));
  const centreRow = rows.some(({ row }) => row === 0);
  const shared = ["topTier", "maxTopZM", "lengthsFt", "massLimitsT", "twentyOffsetM"] as const;
  const commonest = (key: (typeof shared)[number]): unknown => {
    const texts = rows.map((row) => JSON.stringify(row[key]));
    return JSON.parse(
      texts.reduce((best, text) =>
        texts.filter((each) => each === text).length > texts.filter((each) => each === best).length ? text : best,
      ),
    );
  };
  const common: Record<string, unknown> = Object.fromEntries(shared.map((key) => [key, commonest(key)]));

  const exceptions = new Map<string, number[]>();
  for (const { row, ...settings } of rows) {
    const usual: Record<string, unknown> = {
      ...common,
      yM: rowYM(row, ROW_SPACING_M, centreRow),
      overlengthFromTier: firstTier,
    };
    for (const end of ENDS) {
      usual[`${end}BottomTier`] = firstTier;
      usual[`${end}FloorZM`] = millimetres(
        baseZM + (((settings[`${end}BottomTier`] ?? firstTier) - firstTier) / 2) * (STANDARD_HEIGHT_M + lockHeightM),
      );
    }
    const own = JSON.stringify(
      Object.fromEntries(
        Object.entries(settings).filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(usual[key])),
      ),
    );
    if (own !== "{}") exceptions.set(own, [...(exceptions.get(own) ?? []), row]);
  }
  const except = [...exceptions].map(([own, numbers]) => ({
    rows: numbers.map(twoDigits).join(", "),
    ...JSON.parse(own),
  }));
  const numbers = rows.map(({ row }) => twoDigits(row));
  const unbroken = rows.length > 1 && rows[rows.length - 1].row - rows[0].row === rows.length - 1;
  return {
    rows: unbroken ? `${numbers[0]}-${numbers.at(-1)}` : numbers.join(", "),
    rowSpacingM: ROW_SPACING_M,
    firstTier,
    baseZM,
    ...common,
    ...(except.length > 0 && { except }),
  };
}

import { type Level, twoDigits } from "../../../lashing-core/case/position.ts";
import { baysIn } from "../../../lashing-core/model/bay-list.ts";
import { memberOf } from "../../../ship-data/files/json.ts";
import { withValue } from "../../../ship-data/files/with-value.ts";
import type { PackFile } from "../../../ship-data/pack/pack-schema.ts";
import { mergeSection } from "../../../ship-data/pack/resolve-section.ts";
import { parseRows, ROW_LIST } from "../../../ship-data/pack/rows.ts";
import type { Section } from "../../../ship-data/pack/section-schema.ts";

type Exception = NonNullable<Section["except"]>[number];
/** Undefined clears the value. */
export type Change = readonly [key: string, value: unknown];

/** What would override a value if it stayed in an exception. */
const OVERRIDES: Record<string, string[]> = {
  "massLimitsT.20": ["twentyMassLimitsT"],
  baseZM: ["foreFloorZM", "aftFloorZM"],
  rowSpacingM: ["yM"],
  reeferTiers: ["foreReeferTiers", "aftReeferTiers"],
  bottomTier: ["foreBottomTier", "aftBottomTier", "foreFloorZM", "aftFloorZM"],
};
const OF_WHOLE_SECTIONS = ["rows", "rowSpacingM", "firstTier", "baseZM", "centreRow"];

/** The ship data take each of these as a whole, so setting one value alone would drop the other. */
const PAIRS = [
  { keys: ["lineLoad.limitKnM", "lineLoad.bearerLengthM"], words: "the line load limit and the bearer length" },
  { keys: ["twentyMassLimitsT.fore", "twentyMassLimitsT.aft"], words: "the fore and the aft 20' limit" },
];

export function valueIn(source: unknown, key: string): unknown {
  return key.split(".").reduce<unknown>(memberOf, source);
}

/** A section with all that its layout says. */
export function wholeSection({ layouts = {} }: PackFile, section: Section): Section {
  const { layout: _, ...merged } = mergeSection({ layouts }, section);
  // Without the members that merging has left undefined.
  return JSON.parse(JSON.stringify(merged));
}

function withChanges<Target>(target: Target, changes: readonly Change[]): Target {
  return changes.reduce((changed, [key, value]) => withValue(changed, key.split("."), value), target);
}

function withoutOverrides<Target>(target: Target, changes: readonly Change[]): Target {
  return withChanges(
    target,
    changes.flatMap(([key]) => [key, ...(OVERRIDES[key] ?? [])]).map((key) => [key, undefined]),
  );
}

/** Its layout's exceptions would win over the section, so a section that is changed takes its layout in. */
function standingAlone(file: PackFile, section: Section): Section {
  return file.layouts?.[section.layout ?? ""]?.except ? wholeSection(file, section) : section;
}

function rowList(rows: readonly number[]): string {
  return rows.map(twoDigits).join(", ");
}

/** An exception can set a value but not take it away, so it is cleared where it is said. */
function cleared(file: PackFile, original: Section, rows: string, key: string): Section {
  const layout = file.layouts?.[original.layout ?? ""];
  const inLayout = [layout, ...(layout?.except ?? [])].some((source) => valueIn(source, key) !== undefined);
  const section = inLayout ? wholeSection(file, original) : original;
  if (rows && valueIn(section, key) !== undefined)
    throw new RangeError("A value of the whole bay is cleared for all rows. Then set it for the rows that have it.");
  const without = <Target>(target: Target): Target => withValue(target, key.split("."), undefined);
  const except = section.except?.flatMap((exception) => {
    if (!rows || valueIn(exception, key) === undefined) return [{ ...without(exception), rows: exception.rows }];
    const own = parseRows(exception.rows);
    const chosen = own.filter((row) => parseRows(rows).includes(row));
    return [
      { ...without(exception), rows: rowList(chosen) },
      { ...exception, rows: rowList(own.filter((row) => !chosen.includes(row))) },
    ].filter((each) => each.rows);
  });
  return { ...without(section), except };
}

function refuseHalfPair(whole: Section, changes: readonly Change[]): void {
  for (const { keys, words } of PAIRS) {
    const untouched = keys.filter((key) => !changes.some(([changed]) => changed === key));
    const sets = changes.some(([key, value]) => keys.includes(key) && value !== undefined);
    const stated = (key: string): boolean =>
      [whole, ...(whole.except ?? [])].some((source) => valueIn(source, key) !== undefined);
    if (sets && untouched.some(stated)) throw new RangeError(`Give ${words} together, or "none" for one of them.`);
  }
}

function changedSection(file: PackFile, original: Section, rows: string, all: readonly Change[]): Section {
  refuseHalfPair(wholeSection(file, original), all);
  const changes = all.filter(([, value]) => value !== undefined);
  const isReplaced = (key: string): boolean =>
    rows !== "" && PAIRS.some(({ keys }) => keys.includes(key) && changes.some(([set]) => keys.includes(set)));
  const emptied = all
    .filter(([key, value]) => value === undefined && !isReplaced(key))
    // A bearer's length means nothing without its limit.
    .map(([key]) => (key === "lineLoad.limitKnM" ? "lineLoad" : key))
    .flatMap((key) => (key === "reeferTiers" ? [key, ...OVERRIDES[key]] : key))
    .reduce((sum, key) => cleared(file, sum, rows, key), original);
  const section = rows ? emptied : standingAlone(file, emptied);
  const listed =
    changes.find(([key]) => key === "rows")?.[1] ?? section.rows ?? file.layouts?.[section.layout ?? ""]?.rows;
  const existing = (list: string): string =>
    rowList(parseRows(list).filter((row) => !ROW_LIST.test(`${listed}`) || parseRows(`${listed}`).includes(row)));
  const exceptions: Exception[] = rows
    ? [...(section.except ?? []), withChanges({ rows }, changes)]
    : (section.except ?? []).map((exception) => ({ ...withoutOverrides(exception, changes), rows: exception.rows }));
  const except = exceptions
    .map((exception) => ({ ...exception, rows: existing(exception.rows) }))
    .filter((exception) => exception.rows && Object.keys(exception).length > 1);
  return withValue(
    rows ? section : withChanges(withoutOverrides(section, changes), changes),
    ["except"],
    except.length > 0 ? except : undefined,
  );
}

/** Sets or clears values in the deck or the hold of many bays, for all of their rows or for some. Throws a RangeError. */
export function applyToBays(
  file: PackFile,
  where: { bays: string; level: Level; rows: string },
  changes: readonly Change[],
): PackFile {
  const rows = where.rows.trim();
  if (changes.length === 0) throw new RangeError("Fill in the values to set.");
  if (rows && !ROW_LIST.test(rows)) throw new RangeError("List the rows like 00-08, 11.");
  if (rows && changes.some(([key]) => OF_WHOLE_SECTIONS.includes(key)))
    throw new RangeError("Rows, spacing, first tier and base hold for all rows of a bay.");
  if (changes.some(([key, value]) => key === "yM" && value !== undefined) && (!rows || parseRows(rows).length !== 1))
    throw new RangeError("Name the one row whose place you give.");
  const bays = file.bays.map((entry) => ({ ...entry, number: entry.bay }));
  const chosen = where.bays.trim() ? baysIn({ bays }, where.bays).map(({ number }) => number) : undefined;
  const hasLevel = (entry: PackFile["bays"][number]): boolean => entry[where.level] !== undefined;
  return {
    ...file,
    bays: file.bays.map((entry) => {
      // A bay that is named gets the level if it lacks it.
      if (chosen ? !chosen.includes(entry.bay) : !hasLevel(entry)) return entry;
      return {
        ...entry,
        [where.level]: changedSection(
          file,
          entry[where.level] ?? { layout: file.bays.find(hasLevel)?.[where.level]?.layout },
          rows,
          changes,
        ),
      };
    }),
  };
}

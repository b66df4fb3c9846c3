import { baysIn } from "../../../lashing-core/model/bay-list.ts";
import { type Level, twoDigits } from "../../../lashing-core/model/position.ts";
import { withValue } from "../../../ship-data/files/with-value.ts";
import type { PackFile } from "../../../ship-data/pack/pack-schema.ts";
import { parseRows, ROW_LIST } from "../../../ship-data/pack/rows.ts";
import type { Section } from "../../../ship-data/pack/section-schema.ts";

type Exception = NonNullable<Section["except"]>[number];
export type Change = readonly [key: string, value: unknown];

/** What would override a value if it stayed in an exception. */
const OVERRIDES: Record<string, string[]> = {
  "massLimitsT.20": ["twentyMassLimitsT"],
  baseZM: ["foreFloorZM", "aftFloorZM"],
  rowSpacingM: ["yM"],
  "lineLoad.limitKnM": ["lineLoad"],
  bottomTier: ["foreBottomTier", "aftBottomTier", "foreFloorZM", "aftFloorZM"],
};
const OF_WHOLE_SECTIONS = ["rows", "rowSpacingM", "firstTier", "baseZM", "centreRow"];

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
function standingAlone(file: PackFile, { layout: id, ...section }: Section): Section {
  const layout = id === undefined ? undefined : file.layouts?.[id];
  if (!layout?.except) return id === undefined ? section : { layout: id, ...section };
  const merged = {
    ...layout,
    ...section,
    massLimitsT: { ...layout.massLimitsT, ...section.massLimitsT },
    eyes: { ...layout.eyes, ...section.eyes },
  };
  return { ...merged, except: [...layout.except, ...(section.except ?? [])] };
}

function changedSection(file: PackFile, original: Section, rows: string, changes: readonly Change[]): Section {
  const section = rows ? original : standingAlone(file, original);
  const listed =
    changes.find(([key]) => key === "rows")?.[1] ?? section.rows ?? file.layouts?.[section.layout ?? ""]?.rows;
  const existing = (list: string): string =>
    parseRows(list)
      .filter((row) => !ROW_LIST.test(`${listed}`) || parseRows(`${listed}`).includes(row))
      .map(twoDigits)
      .join(", ");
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

/** Sets values in the deck or the hold of many bays, for all of their rows or for some. Throws a RangeError. */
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
  if (changes.some(([key]) => key === "yM") && (!rows || parseRows(rows).length !== 1))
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

import { type EyeSet, nameOf, type Pattern, type PatternRod } from "../../../lashing-core/model/gear.ts";
import type { Ship } from "../../../lashing-core/model/ship.ts";
import { END_WORDS } from "../../../lashing-core/stowage/eyes.ts";
import { metres } from "../drawing/dimensions.ts";
import { BOX_HEIGHTS, layRods, type StackEnd } from "../drawing/pattern-rods.ts";
import { type Table, tableOf } from "./table.ts";

// The tables that go with the drawings of bridges and patterns.

export function eyeSetTitle(set: EyeSet): string {
  return `${set.platformsM.length > 0 ? "Lashing bridge" : "Eyes without a bridge"}: ${nameOf(set)}`;
}

export function eyeSetTables(set: EyeSet): Table[] {
  const { platformsM, bridgeOffEndM: place, alphaRefs, platformLimitsKn, eyes } = set;
  return [
    tableOf(
      "Platforms",
      ["Platform", ">Height m", ">Off the end m", ">Stiffness αref", ">Load limit kN"],
      platformsM.map((zM, level) => [
        `${level + 1}`,
        metres(zM),
        place ? `${metres(place.min)} to ${metres(place.max)}` : "not stated",
        `${alphaRefs?.[level] ?? "the rule's"}`,
        `${platformLimitsKn?.[level] ?? "–"}`,
      ]),
    ),
    tableOf(
      "Eyes",
      ["Eye", "On", ">Off the end m", ">From the centre m", ">Above its base m", ">Height m", "Kind"],
      eyes.map((eye) => [
        nameOf(eye),
        eye.bridgeLevel === undefined ? "hatch or deck" : `platform ${eye.bridgeLevel + 1}`,
        ...[eye.xM, eye.yM, eye.zM - (platformsM[eye.bridgeLevel ?? -1] ?? 0), eye.zM].map(metres),
        eye.gear.name,
      ]),
    ),
  ];
}

function whereCells({ ends, sides }: Pick<PatternRod, "ends" | "sides">): string[] {
  return [ends.toSorted().join() === "aft,fore" ? "both" : ends.map((end) => END_WORDS[end]).join(", "), sides];
}

export function patternTables({ gear, eyeSets }: Ship, { rods, links = [] }: Pattern): Table[] {
  const named = (list: readonly { id: string; name?: string }[], id: string): string =>
    nameOf(list.find((each) => each.id === id) ?? { id });
  const eyes = eyeSets.flatMap((set) => set.eyes);
  const target = (casting: string, tier: number | "top"): string =>
    `${casting} of ${tier === "top" ? "the top tier" : `tier ${tier}`}`;
  return [
    tableOf(
      "Rods",
      ["No.", "Rod", "From the eye", "To the casting at the", "Ends", "Sides"],
      rods.map((rod, index) => [
        `${index + 1}`,
        named(gear.rods, rod.rod),
        named(eyes, rod.eye),
        target(rod.casting, rod.tier),
        ...whereCells(rod),
      ]),
    ),
    tableOf(
      "Links",
      ["No.", "Link", "At the casting at the", "Ends", "Sides"],
      links.map((link, index) => [
        `${index + 1}`,
        named(gear.links, link.link),
        target(link.casting, link.tier),
        ...whereCells(link),
      ]),
    ),
  ];
}

export function rodLengthsTable(end: StackEnd, pattern: Pattern): Table {
  const laid = BOX_HEIGHTS.map(({ heightM }) => layRods(end, pattern, heightM));
  return {
    title: "From eye to casting",
    headings: ["No.", ">Working length m", ...BOX_HEIGHTS.map(({ name }) => `>On ${name} m`)],
    rows: laid[0].map(({ index }, row) => {
      const range = end.rodGear.find(({ id }) => id === pattern.rods[index].rod)?.workingLengthM;
      const each = laid.map((rods) => rods[row]);
      return {
        cells: [
          `${index + 1}`,
          range ? `${range.min} to ${range.max}` : "not known",
          ...each.map(({ lengthM, misfit }) => `${lengthM.toFixed(2)}${misfit ? `: rod ${misfit}` : ""}`),
        ],
        flag: each.some(({ misfit }) => misfit) ? "not-checked" : undefined,
      };
    }),
  };
}

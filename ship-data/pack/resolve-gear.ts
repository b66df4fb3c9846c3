import { countOf } from "../../lashing-core/messages/wording.ts";
import type { EyeSet, Gear, Pattern } from "../../lashing-core/model/gear.ts";
import type { Path, Problem } from "../files/json.ts";
import type { Pack } from "./pack-schema.ts";

/** The shared definitions of a pack, with their references followed. */
export interface Definitions {
  gear: Gear;
  eyeSets: EyeSet[];
  patterns: Pattern[];
}

type Defining = Pick<Pack, "gear" | "eyeSets" | "patterns">;

function withIds<Entry extends object>(record: Record<string, Entry>): (Entry & { id: string })[] {
  return Object.entries(record).map(([id, entry]) => ({ id, ...entry }));
}

export function lookUp<Entry extends { id: string }>(
  list: readonly Entry[],
  listName: string,
  id: string,
  path: Path,
  problems: Problem[],
): Entry | undefined {
  const entry = list.find((each) => each.id === id);
  if (!entry) problems.push({ path, message: `"${id}" is not in ${listName}` });
  return entry;
}

function resolveGear({ gear }: Defining, problems: Problem[]): Gear {
  const turnbuckles = withIds(gear.turnbuckles);
  const rods = withIds(gear.rods).flatMap((rod) => {
    const turnbuckle = lookUp(
      turnbuckles,
      "gear.turnbuckles",
      rod.turnbuckle,
      ["gear", "rods", rod.id, "turnbuckle"],
      problems,
    );
    return turnbuckle ? [{ ...rod, turnbuckle }] : [];
  });
  const locks = withIds(gear.locks);
  for (const { id, type, swlTensionKn } of locks) {
    if (type === "cone" && swlTensionKn > 0)
      problems.push({ path: ["gear", "locks", id, "swlTensionKn"], message: "must be 0 for a cone" });
  }
  const looseIds = [gear.locks, gear.rods, gear.turnbuckles, gear.links ?? {}].flatMap(Object.keys);
  for (const id of looseIds.filter((each, index) => looseIds.indexOf(each) < index)) {
    problems.push({ path: ["gear"], message: `"${id}" names two fittings` });
  }
  const links = withIds(gear.links ?? {});
  for (const { id, swlTensionKn, swlCompressionKn } of links)
    if (swlTensionKn + swlCompressionKn === 0)
      problems.push({ path: ["gear", "links", id], message: "needs an SWL in tension or in compression" });
  return { links, locks, rods, turnbuckles, eyes: withIds(gear.eyes), foundations: withIds(gear.foundations) };
}

function resolveEyeSets(pack: Defining, gear: Gear, problems: Problem[]): EyeSet[] {
  return withIds(pack.eyeSets).map(({ id, name, bridge, eyes }) => {
    const platformsM = bridge?.platformsM ?? [];
    const alphaRefs = bridge?.alphaRef === "rule" ? undefined : bridge?.alphaRef;
    if (alphaRefs && alphaRefs.length !== platformsM.length) {
      problems.push({ path: ["eyeSets", id, "bridge", "alphaRef"], message: "needs one value per platform" });
    }
    const platformLimitsKn = bridge?.platformLimitsKn;
    if (platformLimitsKn && platformLimitsKn.length !== platformsM.length)
      problems.push({ path: ["eyeSets", id, "bridge", "platformLimitsKn"], message: "needs one value per platform" });
    const resolved = withIds(eyes).flatMap((eye) => {
      const path = ["eyeSets", id, "eyes", eye.id];
      const eyeGear = lookUp(gear.eyes, "gear.eyes", eye.gear, [...path, "gear"], problems);
      const level = eye.bridgeLevel;
      if (level !== undefined && level >= platformsM.length) {
        const has = bridge ? `the bridge has only ${countOf(platformsM.length, "platform")}` : "its set has no bridge";
        problems.push({ path: [...path, "bridgeLevel"], message: `the eye is on platform ${level + 1}, but ${has}` });
      }
      const onBridge =
        level === undefined ? {} : { zM: eye.zM + (platformsM[level] ?? 0), alphaRef: alphaRefs?.[level] };
      return eyeGear ? [{ ...eye, ...onBridge, gear: eyeGear }] : [];
    });
    return { id, name, eyes: resolved, platformsM, alphaRefs, bridgeOffEndM: bridge?.offEndM, platformLimitsKn };
  });
}

function resolvePatterns(pack: Defining, problems: Problem[]): Pattern[] {
  const patterns = withIds(pack.patterns);
  for (const { id, rods, links } of patterns) {
    links?.forEach((entry, index) => {
      const path = ["patterns", id, "links", index];
      const gear = lookUp(withIds(pack.gear.links ?? {}), "gear.links", entry.link, [...path, "link"], problems);
      if (gear?.type === "bridge-fitting" && entry.casting !== "top")
        problems.push({ path: [...path, "casting"], message: "a bridge fitting goes on top castings" });
    });
    rods.forEach((entry, index) => {
      const path = ["patterns", id, "rods", index];
      lookUp(withIds(pack.gear.rods), "gear.rods", entry.rod, [...path, "rod"], problems);
      const apart = (other: typeof entry): boolean => [other.sides, entry.sides].sort().join() === "port,starboard";
      if (
        rods
          .slice(0, index)
          .some(
            (other) => other.eye === entry.eye && other.ends.some((end) => entry.ends.includes(end)) && !apart(other),
          )
      ) {
        problems.push({ path, message: `a second rod on the eye "${entry.eye}"` });
      }
    });
  }
  return patterns;
}

export function resolveDefinitions(pack: Defining, problems: Problem[]): Definitions {
  const gear = resolveGear(pack, problems);
  return { gear, eyeSets: resolveEyeSets(pack, gear, problems), patterns: resolvePatterns(pack, problems) };
}

import { CHECK_KINDS, type CheckKind } from "../../../lashing-core/case/check.ts";
import { stackName } from "../../../lashing-core/case/position.ts";
import { capitalised } from "../../../lashing-core/messages/wording.ts";

// Stored results go by ids, which must not change. These are their names for people.

const QUANTITIES: Record<string, string> = {
  verdict: "Result",
  mass: "Weight",
  "cog-x": "Centre of gravity, x",
  "cog-y": "Centre of gravity, y",
  "cog-z": "Centre of gravity, z",
  aX: "Acceleration, longitudinal",
  aY: "Acceleration, transverse",
  aZ: "Acceleration, vertical",
  base: "Base compression",
  sway: "Sway",
};

const WORDS: Record<string, string> = {
  mass: "weight",
  lock: "twistlock",
  cog: "centre of gravity",
  lengthwise: "longitudinal",
  across: "transverse",
  wall: "closed",
};

/** From "rollPeriodS" or "containers[0].fore.rackingKn". Items of a list are counted from 1. */
function fromPath(path: string): string {
  return path
    .replace(/s?\[(\d+)\]|s\.(\d+)(?=\.|$)/g, (_, inBrackets, afterDot) => ` ${Number(inBrackets ?? afterDot) + 1}`)
    .replace(/(?<=[a-z])(Kn|Mm|Deg|Ms2|M|S|T)(?=\.|$)/g, "")
    .replace(/\ba([XYZ])\b/g, (name) => QUANTITIES[name])
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replaceAll(".", ", ")
    .replaceAll("-", " ")
    .toLowerCase()
    .replace(/[a-z]+/g, (word) => (Object.hasOwn(WORDS, word) ? WORDS[word] : word));
}

export function quantityName(quantity: string): string {
  const [, id, side, limit = ""] = /^(.*?)(?:-(port|starboard))?( limit)?$/.exec(quantity) ?? [];
  const known = Object.hasOwn(CHECK_KINDS, id)
    ? CHECK_KINDS[id as CheckKind].name
    : Object.hasOwn(QUANTITIES, id) && QUANTITIES[id];
  return `${known || capitalised(fromPath(id ?? quantity))}${side ? `, ${side}` : ""}${limit}`;
}

export function placeWords(place: string): string {
  return /[.[]|[a-z][A-Z]/.test(place) ? fromPath(place) : place;
}

/** From "04211-deck", or the name of a reference case. */
export function stackWords(id: string): string {
  const [, bay, row, level] = /^(\d{3})(\d{2,3})-(deck|hold)$/.exec(id) ?? [];
  return capitalised(
    level
      ? stackName({ bay: Number(bay), row: Number(row), level: level as "deck" | "hold" })
      : id.replaceAll("-", " "),
  );
}

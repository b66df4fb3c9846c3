import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import type { ShipIdentity } from "../../../lashing-core/model/condition.ts";
import { isSameShip, shipInWords } from "../../../lashing-core/model/same-ship.ts";
import { fileKind } from "../../../ship-data/files/file-kind.ts";
import { InputError } from "../../../ship-data/files/input-error.ts";
import { memberOf, parseJson } from "../../../ship-data/files/json.ts";
import { decodeText } from "../../../ship-data/files/text.ts";
import { explain } from "../explain.ts";
import { readWith, withFile } from "../files.ts";

// Finds a plan's ship among the ship data files of `--ships`.

const MARKS = ["imo", "callSign", "name"] as const;
type Mark = (typeof MARKS)[number];
const MARK_WORDS: Record<Mark, string> = { imo: "IMO number", callSign: "call sign", name: "name" };
const NAME_IT = 'Name the ship data file in the column "ship"';

interface FleetShip {
  path: string;
  identity: ShipIdentity;
}

export interface Fleet {
  folder: string;
  ships: FleetShip[];
  /** Why files that may be ship data could not be read. */
  unreadable: string[];
}

function identityIn(bytes: Uint8Array): ShipIdentity | undefined {
  if (fileKind(bytes) !== "pack") return undefined;
  const ship = memberOf(parseJson(decodeText(bytes)), "ship");
  const [imo, callSign, name] = MARKS.map((mark) => String(memberOf(ship, mark) ?? ""));
  // A draft has noughts for its number.
  return { imo: Number(imo) === 0 ? "" : imo, callSign, name };
}

/** Reads only who each ship is. A ship is validated and verified when a plan needs it. */
export async function openFleet(folder: string): Promise<Fleet> {
  const fleet: Fleet = { folder, ships: [], unreadable: [] };
  if (!(await stat(folder).catch(() => undefined))?.isDirectory())
    throw new InputError(`--ships: ${folder} is not a folder`);
  for (const name of (await withFile(folder, () => readdir(folder))).sort()) {
    const path = join(folder, name);
    try {
      const identity = (await withFile(path, () => stat(path))).isFile() && (await readWith(path, identityIn));
      if (identity) fleet.ships.push({ path, identity });
    } catch (error) {
      // Manuals and the like may lie beside the ship data.
      if (/\.json$/i.test(name)) fleet.unreadable.push(explain(error)[0]);
    }
  }
  if (fleet.ships.length === 0) throw new InputError([`--ships: ${folder} has no ship data file`, ...fleet.unreadable]);
  return fleet;
}

function agrees(mark: Mark, a: ShipIdentity, b: ShipIdentity): boolean | undefined {
  return isSameShip({ [mark]: a[mark] }, { [mark]: b[mark] });
}

/** Terminals cut a name short, or put MV before it. */
function isPartOfName(a: ShipIdentity, b: ShipIdentity): boolean {
  const [one, other] = [a, b].map(({ name = "" }) => name.toUpperCase().replace(/[^\p{L}\p{N}]/gu, ""));
  return one.includes(other) || other.includes(one);
}

/** The same IMO number settles it, since a ship keeps that through every change of name and flag. */
function contradiction(named: ShipIdentity, own: ShipIdentity): Mark | undefined {
  if (agrees("imo", named, own)) return undefined;
  return MARKS.find((mark) => agrees(mark, named, own) === false && !(mark === "name" && isPartOfName(named, own)));
}

/** The path of the one ship that a plan names. Any doubt is an error. */
export function findShip({ folder, ships }: Fleet, named: ShipIdentity): string {
  const refuse = (cause: string): InputError => new InputError(`${cause}. ${NAME_IT}`, "other-ship");
  const words = shipInWords(named);
  if (!words) throw refuse("the plan names no ship");
  const candidates = ships
    .map((ship) => ({ ...ship, marks: MARKS.filter((mark) => agrees(mark, named, ship.identity)) }))
    .filter(({ marks }) => marks.length > 0)
    .sort((a, b) => b.marks.length - a.marks.length);
  if (candidates.length === 0) throw refuse(`the plan is for ${words}, and no ship in ${folder} is that one`);
  const [best, ...others] = candidates;
  // A namesake is no rival if the plan's other marks rule it out.
  const rivals = others.filter(
    ({ marks, identity }) => !contradiction(named, identity) || marks.some((mark) => !best.marks.includes(mark)),
  );
  if (rivals.length > 0)
    throw refuse(`the plan is for ${words}, which fits ${[best, ...rivals].map(({ path }) => path).join(" and ")}`);
  const differing = contradiction(named, best.identity);
  if (differing)
    throw refuse(
      `the plan is for ${words}, but ${best.path} has another ${MARK_WORDS[differing]}: ${shipInWords(best.identity)}`,
    );
  return best.path;
}

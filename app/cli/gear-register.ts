import { namesOtherShip } from "../../lashing-core/condition/inputs.ts";
import { setPlate, withMarksOf, withRegister } from "../../lashing-core/edit/register-edits.ts";
import {
  type GearDifference,
  gearDifferences,
  unplacedCounts,
  withDifference,
  withoutGearWarnings,
  withStricterOf,
} from "../../lashing-core/edit/register-merge.ts";
import { failure, finding } from "../../lashing-core/messages/finding.ts";
import type { Condition } from "../../lashing-core/model/condition.ts";
import { EMPTY_REGISTER, type Register } from "../../lashing-core/model/register.ts";
import type { Ship } from "../../lashing-core/model/ship.ts";
import { plateCode } from "../../lashing-core/stowage/applied-register.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import { parseJson } from "../../ship-data/files/json.ts";
import { decodeText } from "../../ship-data/files/text.ts";
import { parseCondition } from "../../ship-data/plans/condition-file.ts";
import { differenceLine } from "../documents/tables/gear-differences.ts";
import { today } from "../product.ts";
import { readWith } from "./files.ts";
import type { ConditionOptions } from "./options.ts";

// The one gear register that the files and flags of a command line come to.

function readGear(ship: Ship, path: string): Promise<Register> {
  return readWith(path, (bytes) => {
    const saved = parseCondition(parseJson(decodeText(bytes)));
    if (namesOtherShip(ship, saved.ship))
      throw new InputError("this condition, and its gear register, belong to another ship");
    return withMarksOf(saved.register ?? EMPTY_REGISTER, ship, saved, { date: today(), again: true });
  });
}

function looserIn(ship: Ship, own: Register, other: Register): GearDifference[] {
  return gearDifferences(ship, own, other).filter(({ looser }) => looser);
}

/** The ship's own is the earliest, and a later one loosens it only with `--accept-gear`. */
function merged(ship: Ship, registers: readonly Register[], accept: boolean): Register {
  return registers.reduce((own, other) =>
    (accept ? looserIn(ship, own, other) : []).reduce(withDifference, withStricterOf(ship, own, other, true)),
  );
}

/** `registers` are those of the departures and the plan, the earliest first. */
export async function withGear(
  ship: Ship,
  condition: Condition,
  registers: readonly Register[],
  { gear: path, plate = [], acceptGear = false }: ConditionOptions,
): Promise<Condition> {
  const gear = path === undefined ? undefined : await readGear(ship, path);
  const ofFiles = merged(ship, registers, acceptGear);
  // With `--gear` the user says which register is current.
  const met = gear ?? ofFiles;
  const register = plate.reduce((sum, { sizeType, ...values }) => setPlate(sum, sizeType, values), met);
  // A plan without a register has nothing that `--gear` could loosen.
  const looser = gear
    ? ofFiles.damage.length + ofFiles.stock.length + ofFiles.plates.length > 0
      ? [gear]
      : []
    : registers.slice(1);
  const waiting = (acceptGear ? [] : looser)
    .flatMap((other) => looserIn(ship, ofFiles, other))
    // A plate that is typed is the user's own word.
    .filter((each) => each.kind !== "plate" || !plate.some(({ sizeType }) => plateCode(sizeType) === each.sizeType));
  const warnings = [
    ...[...new Set(waiting.map((each) => differenceLine(ship, each)))].map((line) =>
      failure(gear ? "gear-loosened" : "gear-not-taken", line),
    ),
    ...unplacedCounts(ship, register).map(({ fitting, count }) => finding("count-unplaced", { fitting, count })),
  ];
  const others = withoutGearWarnings(condition).fileFindings;
  const isAlone = !gear && plate.length === 0 && registers.length === 1;
  return { ...(isAlone ? condition : withRegister(condition, register)), fileFindings: [...others, ...warnings] };
}

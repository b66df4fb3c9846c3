import { checkCondition } from "../../../lashing-core/condition/check-condition.ts";
import type { ShipIdentity } from "../../../lashing-core/model/condition.ts";
import { shipInWords } from "../../../lashing-core/model/same-ship.ts";
import { type UnprovedPack, unprovedPack } from "../../../ship-data/pack/load-pack.ts";
import { readPlan } from "../../../ship-data/plans/read-plan.ts";
import { inputsFingerprint } from "../../documents/fingerprint.ts";
import { checkJson } from "../check-output.ts";
import { type CheckOptions, refuseUnprintable, reportOutput, requireSea } from "../check-steps.ts";
import { readWith } from "../files.ts";
import { openDeparture, readOptions } from "../open-condition.ts";
import { summaryOf } from "../plan-summary.ts";
import { shipWithStanding } from "../trust.ts";
import type { Attempt, PlanRow, RowResult, RowTask, SharedShip } from "./row-data.ts";
import { rowError } from "./row-error.ts";

const SHIPS_KEPT = 16;

/** By digest, the last used last. */
const ships = new Map<string, UnprovedPack>();

function laidOut({ digest, text }: SharedShip): UnprovedPack {
  const ship = ships.get(digest) ?? unprovedPack(JSON.parse(text));
  ships.delete(digest);
  ships.set(digest, ship);
  if (ships.size > SHIPS_KEPT) ships.delete([...ships.keys()][0]);
  return ship;
}

/** A list names no ship, but the departure that it changes or follows may. */
export async function shipNamedBy({ path, options: given }: PlanRow): Promise<Attempt<ShipIdentity>> {
  const options = given as Partial<CheckOptions>;
  const earlier = options.applyTo ?? options.after;
  try {
    const { ship } = (await readWith(path, (bytes) => readPlan(bytes, readOptions(options)))).condition;
    if (shipInWords(ship) || earlier === undefined) return { value: ship };
    return { value: (await readWith(earlier, (bytes) => readPlan(bytes, { codes: options.code }))).condition.ship };
  } catch (error) {
    return { error: rowError(error) };
  }
}

/** The steps of `check`, with nothing printed or written. */
export async function checkRow(task: RowTask): Promise<RowResult> {
  const options = task.options as unknown as CheckOptions;
  const { digest } = task.ship;
  let pdf: Uint8Array | undefined;
  try {
    refuseUnprintable(options);
    const ship = shipWithStanding(laidOut(task.ship), { trusted: task.trusted, failure: task.failure });
    const { condition, previous } = await openDeparture(ship, task.path, options);
    const result = checkCondition(ship, condition);
    const [report] = await reportOutput({ digest }, result, { ...options, previous });
    pdf = report?.content as Uint8Array | undefined;
    const sea = requireSea(result, "Give gm, draught and speed as columns, or as flags for all rows.");
    return {
      summary: summaryOf(result),
      pdf,
      json: task.wantsJson ? JSON.stringify(checkJson(result, sea, digest, previous)) : undefined,
      fingerprint: task.wantsFingerprint ? inputsFingerprint(digest, condition) : undefined,
    };
  } catch (error) {
    return { error: rowError(error), pdf };
  }
}

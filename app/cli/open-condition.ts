import { basename } from "node:path";
import { namesOtherShip } from "../../lashing-core/condition/inputs.ts";
import { asReceived, tracked } from "../../lashing-core/edit/received.ts";
import { finding } from "../../lashing-core/messages/finding.ts";
import type { Condition } from "../../lashing-core/model/condition.ts";
import { EMPTY_REGISTER } from "../../lashing-core/model/register.ts";
import type { Ship } from "../../lashing-core/model/ship.ts";
import { withMasses, withNewerPlan } from "../../lashing-core/voyage/import-edits.ts";
import { areOfTwoShips, isAnotherCall, nextDeparture } from "../../lashing-core/voyage/next-departure.ts";
import { amendmentOf, appliedAnew, appliedTo, isArrival, partialKind } from "../../lashing-core/voyage/partial-plan.ts";
import { isPlanned } from "../../lashing-core/voyage/same-call.ts";
import { readFigures, withFigures } from "../../ship-data/condition/loading-figures.ts";
import { refuseOversize } from "../../ship-data/condition/oversize.ts";
import { InputError } from "../../ship-data/files/input-error.ts";
import { type Plan, type ReadOptions, readPlan, readPlanOrMasses } from "../../ship-data/plans/read-plan.ts";
import { readWith } from "./files.ts";
import { withGear } from "./gear-register.ts";
import type { ConditionOptions, PlanOptions } from "./options.ts";

// From the files and flags of a command line to the condition that they mean.

export function readOptions({ column, code, masses: _, ...others }: PlanOptions, ship?: Ship): ReadOptions {
  return { ...others, columns: column, codes: code, ship };
}

/** A plan starts the record of changes, so that its own figures are never taken for entries on board. */
function receivedIn({ kind, condition }: Plan): Condition {
  return kind === "condition" ? condition : asReceived(condition);
}

/** The flags about columns are for the plan if that is a list, and else for the masses. */
export async function openPlan(
  path: string,
  flags: PlanOptions,
  ship?: Ship,
  beforeMasses: (plan: Plan) => Condition = receivedIn,
): Promise<Condition> {
  const [options, { masses }] = [readOptions(flags, ship), flags];
  const plan = await readWith(path, (bytes) => readPlan(bytes, options));
  const condition = beforeMasses(plan);
  if (masses === undefined) return condition;
  const list = await readWith(masses, (bytes) => readPlanOrMasses(bytes, plan.kind === "table" ? {} : options));
  const weighed = withMasses(condition, list.condition, ship?.identity);
  return condition.received ? tracked(condition, weighed) : weighed;
}

async function openEarlier(
  ship: Ship,
  path: string | undefined,
  { code }: PlanOptions,
): Promise<Condition | undefined> {
  if (path === undefined) return undefined;
  const plan = await readWith(path, (bytes) => readPlan(bytes, { codes: code, ship }));
  return { ...receivedIn(plan), title: plan.condition.title || basename(path) };
}

function refuseOtherShip(ship: Ship, earlier: Condition | undefined, plan: Condition, path: string | undefined): void {
  // A plan that itself names another ship has its own warning.
  if (
    earlier &&
    (areOfTwoShips(earlier, plan) || (namesOtherShip(ship, earlier.ship) && !namesOtherShip(ship, plan.ship)))
  )
    throw new InputError(`${path}: this departure belongs to another ship`);
}

function changedBy(departure: Condition, plan: Condition, arrival?: Condition): Condition {
  if (isAnotherCall(departure, plan))
    throw new InputError(
      "--apply-to: this plan is for another port or voyage; give the arrival condition with --after",
    );
  if (arrival && amendmentOf(plan) === "replaces")
    return withNewerPlan(departure, appliedAnew(arrival, departure, plan));
  return withNewerPlan(departure, partialKind(plan) ? appliedTo(departure, plan) : asReceived(plan));
}

/** What an instruction has planned for this call is no earlier departure, whichever flag it comes with. */
function isPlannedFor(planned: Condition, plan: Condition): boolean {
  return isPlanned(planned) && Boolean(planned.port && plan.port) && !isArrival(planned, plan);
}

function withFlags(condition: Condition, flags: Partial<ConditionOptions>): Condition {
  return {
    ...condition,
    gmM: flags.gm ?? condition.gmM,
    draughtM: flags.draught ?? condition.draughtM,
    speedKn: flags.speed ?? condition.speedKn,
    arrivalGmM: flags.arrivalGm ?? condition.arrivalGmM,
    arrivalDraughtM: flags.arrivalDraught ?? condition.arrivalDraughtM,
  };
}

export interface Departure {
  condition: Condition;
  /** That of `--after`. */
  previous?: Condition;
}

/** A saved condition brings its own values, and a flag replaces any of them. */
export async function openDeparture(ship: Ship, path: string, options: ConditionOptions): Promise<Departure> {
  let previous = await openEarlier(ship, options.after, options);
  const departure = await openEarlier(ship, options.applyTo, options);
  const registers = [previous, departure].flatMap((earlier) => (earlier ? (earlier.register ?? EMPTY_REGISTER) : []));
  const plan = await openPlan(path, options, ship, (given) => {
    const { kind, condition: read } = given;
    registers.push(read.register ?? EMPTY_REGISTER);
    refuseOtherShip(ship, previous, read, options.after);
    refuseOtherShip(ship, departure, read, options.applyTo);
    if (previous && !departure && kind !== "condition" && isPlannedFor(previous, read)) {
      const revised = changedBy(previous, read);
      previous = undefined;
      return { ...revised, fileFindings: [...revised.fileFindings, finding("same-call", { port: read.port ?? "" })] };
    }
    const whole = departure
      ? changedBy(departure, read, previous)
      : previous && partialKind(read)
        ? appliedTo(previous, read)
        : receivedIn(given);
    const stated =
      kind === "request" ? withFlags(whole, { gm: read.gmM ?? undefined, draught: read.draughtM ?? undefined }) : whole;
    return previous ? nextDeparture(ship, previous, stated) : stated;
  });
  const geared = await withGear(ship, plan, registers, options);
  const { figures, standIns = {} } = options;
  const condition =
    figures === undefined
      ? geared
      : withFigures(withFlags(geared, standIns), await readWith(figures, readFigures), basename(figures));
  const opened = {
    ...withFlags(condition, options),
    title: options.title ?? (condition.title || basename(path)),
    seaArea: options.seaArea ?? condition.seaArea,
    confirmedForImo: options.confirmShip ? ship.identity.imo : condition.confirmedForImo,
    antiRollTankInService: options.antiRollTank ? options.antiRollTank === "on" : condition.antiRollTankInService,
    rollGyrationM: options.rollRadius ?? condition.rollGyrationM,
  };
  refuseOversize(opened);
  return { condition: opened, previous };
}

export async function openCondition(ship: Ship, path: string, options: ConditionOptions): Promise<Condition> {
  return (await openDeparture(ship, path, options)).condition;
}

import { includesChange } from "../base/calculations.ts";
import type { Motions, SeaArea, Seaway } from "../case/sea.ts";
import { CalculationError } from "../messages/calculation-error.ts";
import { type Finding, failure, finding } from "../messages/finding.ts";
import type { Condition, ShipIdentity } from "../model/condition.ts";
import { isSameShip } from "../model/same-ship.ts";
import type { Ship } from "../model/ship.ts";
import { shipMotions } from "../rules/rule-sets.ts";

export type InputName = "gmM" | "draughtM" | "speedKn";

export const INPUTS: Record<InputName, { label: string; unit: string }> = {
  gmM: { label: "GM", unit: "m" },
  draughtM: { label: "Draught", unit: "m" },
  speedKn: { label: "Speed", unit: "knots" },
};

export const INPUT_NAMES: readonly InputName[] = ["gmM", "draughtM", "speedKn"];

/** What a condition may say of how the ship rolls. */
export const ROLL_NAMES = ["antiRollTankInService", "rollGyrationM"] as const;

export type Inputs = Pick<Condition, InputName | "seaArea" | (typeof ROLL_NAMES)[number]>;

/** The ship in the condition's seaway. */
export interface Sea {
  area: SeaArea;
  seaway: Seaway;
  motions: Motions;
  /** From 0 at departure to 1 on arrival. Only for a condition with arrival values. */
  legShare?: number;
}

export function allowedRange(ship: Ship, name: InputName): string {
  return `${ship.ranges[name].min} to ${ship.ranges[name].max} ${INPUTS[name].unit}`;
}

export function inputError(
  ship: Ship,
  name: InputName,
  value: number | null,
  label: string = INPUTS[name].label,
): Finding | undefined {
  const { unit } = INPUTS[name];
  const { min, max } = ship.ranges[name];
  if (value === null) return finding("input-missing", { label, unit, min, max });
  if (value >= min && value <= max) return undefined;
  return finding("input-out-of-range", { label, unit, min, max, value });
}

/** The factor of an anti-roll tank that is in service, and otherwise 1 [NR625 Ch 14 Sec 1, 4.4]. */
export function rollReductionOf(ship: Ship, { antiRollTankInService }: Inputs): number {
  return (antiRollTankInService ?? !includesChange(ship, "anti-roll-tank")) ? ship.rollReduction : 1;
}

export function rollGyrationError({ ranges }: Ship, value: number | undefined): Finding | undefined {
  const range = ranges.rollGyrationM;
  if (value === undefined || (range && value >= range.min && value <= range.max)) return undefined;
  return range
    ? finding("input-out-of-range", { label: "Roll radius of gyration", unit: "m", ...range, value })
    : finding("roll-radius-fixed", { value });
}

/** The motions, or why there are none. */
export function resolveSea(ship: Ship, inputs: Inputs): { sea: Sea | null; errors: Finding[] } {
  const errors = INPUT_NAMES.flatMap((name) => inputError(ship, name, inputs[name]) ?? []);
  const wrongRadius = rollGyrationError(ship, inputs.rollGyrationM);
  if (wrongRadius) errors.push(wrongRadius);
  const area = ship.seaAreas.find(({ id }) => id === inputs.seaArea);
  if (!area)
    errors.push(
      finding("sea-area-unknown", { area: inputs.seaArea, allowed: ship.seaAreas.map(({ id }) => id).join(" or ") }),
    );
  const { gmM, draughtM } = inputs;
  if (errors.length > 0 || !area || gmM === null || draughtM === null) return { sea: null, errors };

  const seaway = {
    draughtM,
    gmM,
    rollGyrationM: inputs.rollGyrationM ?? ship.rollGyrationM,
    rollReduction: rollReductionOf(ship, inputs),
    waves: area.waves,
    ...(area.route && { route: area.id }),
    ...(ship.rule && { rule: ship.rule, speedKn: inputs.speedKn ?? undefined }),
  };
  try {
    return { sea: { area, seaway, motions: shipMotions(ship.hull, seaway) }, errors };
  } catch (error) {
    if (!(error instanceof CalculationError)) throw error;
    return { sea: null, errors: [failure(error.code, error.message)] };
  }
}

/** The marks by which a plan names another ship. A draft without IMO number and call sign has only its profile's class for a name. */
function differingMarks({ identity }: Ship, named: ShipIdentity): (keyof ShipIdentity)[] {
  const own = { ...identity, imo: Number(identity.imo) === 0 ? "" : identity.imo };
  if (!(own.imo || own.callSign) || isSameShip(own, named) !== false) return [];
  return own.imo && named.imo ? ["imo"] : (["callSign", "name"] as const).filter((mark) => own[mark] && named[mark]);
}

export function namesOtherShip(ship: Ship, named: ShipIdentity): boolean {
  return differingMarks(ship, named).length > 0;
}

/** Ships share names, so without an IMO number the name alone does not vouch for her. */
function hasOtherCallSign({ identity }: Ship, { imo, callSign }: ShipIdentity): boolean {
  return !imo && isSameShip({ callSign: identity.callSign }, { callSign }) === false;
}

/** One mark that differs may be a slip or a new name. Another IMO number, or another call sign and name, is another ship. */
function otherShipFinding(ship: Ship, { ship: named, confirmedForImo }: Condition): Finding | undefined {
  const marks = differingMarks(ship, named);
  if (marks.length === 0 && !hasOtherCallSign(ship, named)) return undefined;
  const mustConfirm =
    ship.isSignedAndReal && (marks[0] === "imo" || marks.length === 2) && confirmedForImo !== ship.identity.imo;
  return finding(mustConfirm ? "other-ship-unconfirmed" : "other-ship", { ...named, thisShip: ship.identity.name });
}

export function inputWarnings(ship: Ship, condition: Condition): Finding[] {
  const warnings: Finding[] = [];

  const manual = ship.ranges.manualGmM;
  for (const gmM of new Set([condition.gmM, condition.arrivalGmM ?? null]))
    if (manual && gmM !== null && !inputError(ship, "gmM", gmM) && (gmM < manual.min || gmM > manual.max))
      warnings.push(finding("gm-outside-manual", { gmM, ...manual }));
  return warnings.concat(otherShipFinding(ship, condition) ?? []);
}

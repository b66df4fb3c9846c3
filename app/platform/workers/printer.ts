import { checkCondition } from "../../../lashing-core/condition/check-condition.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import type { Ship } from "../../../lashing-core/model/ship.ts";
import { print } from "../../documents/reports/print.ts";

/** A worker's first check takes several times as long as its next. Nothing of it is kept. */
function rehearse(ship: Ship, condition: Condition): void {
  checkCondition(ship, condition);
}

export const PRINTER = { print, rehearse };

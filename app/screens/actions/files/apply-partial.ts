import type { Condition } from "../../../../lashing-core/model/condition.ts";
import { relationOf } from "../../../../lashing-core/voyage/next-departure.ts";
import {
  amendmentOf,
  appliedAnew,
  appliedTo,
  applyRefusal,
  isArrival,
  partialKind,
} from "../../../../lashing-core/voyage/partial-plan.ts";
import type { DepartureInHand } from "../../../platform/state/voyage.ts";
import { loadCondition } from "../../../platform/storage/conditions.ts";
import { choose } from "./choose.tsx";

export interface Applied {
  /** The whole plan that the partial one makes of `base`. */
  whole: Condition;
  base: Condition;
  departure: DepartureInHand;
  /** Nothing shows that `base` is the condition that the sender meant. */
  unsure: boolean;
}

/** A second MOVINS for a port may replace the first, or add to it. The officer is asked unless it says which. */
async function arrivalInstead({ record, condition }: DepartureInHand, plan: Condition): Promise<Condition | undefined> {
  const amends = amendmentOf(plan);
  if (!record?.previous || partialKind(plan) !== "instructs" || (amends && amends !== "replaces")) return undefined;
  const arrival = (await loadCondition(record.previous).catch(() => undefined))?.condition;
  if (!arrival || applyRefusal(arrival, plan)) return undefined;
  if (amends) return arrival;
  const choice = await choose("What does this instruction start from?", [
    `The arrival condition "${arrival.title}": it replaces the earlier instructions`,
    `This departure, "${condition.title}": it adds to them`,
  ]);
  return choice === 0 ? arrival : undefined;
}

/** Undefined for a whole plan, and for a partial one that cannot be applied to this departure. */
export async function applyPartial(departure: DepartureInHand, plan: Condition): Promise<Applied | undefined> {
  const { record, condition: base } = departure;
  if (!record || applyRefusal(base, plan)) return undefined;
  const isKnownCall = Boolean(base.port && plan.port) && base.containers.length > 0;
  if (isArrival(base, plan)) {
    const unsure = !isKnownCall || relationOf(base, plan) === "unrelated";
    return { whole: appliedTo(base, plan), base, departure: { ...departure, relation: "next" }, unsure };
  }
  const arrival = isKnownCall ? await arrivalInstead(departure, plan) : undefined;
  return {
    whole: arrival ? appliedAnew(arrival, base, plan) : appliedTo(base, plan),
    base: arrival ?? base,
    departure: { ...departure, relation: isKnownCall ? "revision" : "unknown" },
    unsure: !isKnownCall,
  };
}

import { computed, effect, signal, untracked } from "@preact/signals";
import type { MarkedStack } from "../../../lashing-core/condition/marked-stack.ts";
import { stackDetail } from "../../../lashing-core/condition/stack-detail.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import type { Ship } from "../../../lashing-core/model/ship.ts";
import { stackAt } from "../../documents/drawing/bay-scene.ts";
import CheckWorker from "../workers/check.worker.ts?worker";
import { type Checker, type Question, requestFor } from "../workers/checker.ts";
import type { Overview } from "../workers/overview.ts";
import { WorkerLink } from "../workers/worker-link.ts";
import { messageOf } from "./notices.ts";
import { refusals } from "./refusals.ts";
import { condition, session, ship } from "./session.ts";
import { bay, cursorEnd, cursorSlot } from "./view.ts";

/** A result, with the question that it answers. */
export interface Checked extends Required<Question> {
  overview: Overview;
  stacks: MarkedStack[];
}

const link = new WorkerLink<Checker>(() => new CheckWorker());
const last = signal<Checked | undefined>(undefined);
export const checkFailure = signal<string | undefined>(undefined);

/** The latest result for the open ship. It may be out of date: `validity` says. */
export const checked = computed(() => (last.value?.ship === ship.value ? last.value : undefined));

export type Validity = "current" | "in-flight" | "wrong-input" | "failed";

export const validity = computed((): Validity => {
  if (refusals.value.length > 0) return "wrong-input";
  if (checkFailure.value !== undefined) return "failed";
  return checked.value?.condition === condition.value ? "current" : "in-flight";
});

export const selectedStack = computed(() => {
  const slot = cursorSlot.value;
  return slot && checked.value?.bayIndex === slot.bayIndex
    ? stackAt(checked.value.stacks, slot, cursorEnd.value)
    : undefined;
});

export const selectedDetail = computed(
  () => (selectedStack.value && stackDetail(selectedStack.value, checked.value?.overview.sea ?? null)) ?? null,
);

let busy = false;

/** One request is in flight at a time. Edits made meanwhile are asked about together afterwards. */
export function recheck(): Promise<void> {
  return keepAsking(openQuestion());
}

/** At the start, the check runs while the ship data are still being proved. Its result shows only if they then open. */
export function checkAhead(ship: Ship, condition: Condition): void {
  if (!session.value) void keepAsking({ ship, condition });
}

function openQuestion(): Question | undefined {
  return session.value && { ship: ship.value, condition: condition.value, bayIndex: bay.value.index };
}

async function keepAsking(first: Question | undefined): Promise<void> {
  if (busy) return;
  busy = true;
  checkFailure.value = undefined;
  try {
    for (let next = first; next; next = openQuestion()) {
      const [before, question] = [last.value, next];
      if (
        before?.ship === question.ship &&
        before.condition === question.condition &&
        before.bayIndex === question.bayIndex
      )
        return;
      const { overview, bayIndex, stacks } = await link.call((checker) => checker.check(requestFor(question, before)));
      last.value = {
        ...question,
        overview,
        bayIndex,
        stacks: stacks.map((stack) => (typeof stack === "number" ? (before as Checked).stacks[stack] : stack)),
      };
    }
  } catch (error) {
    link.stop();
    last.value = undefined;
    checkFailure.value = messageOf(error);
  } finally {
    busy = false;
  }
}

/** From now on the check runs by itself after every change. */
export function keepChecking(): void {
  link.wake();
  effect(() => {
    if (session.value && bay.value) untracked(() => void recheck());
  });
}

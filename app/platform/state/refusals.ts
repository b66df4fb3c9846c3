import { computed, signal } from "@preact/signals";
import type { Finding } from "../../../lashing-core/messages/finding.ts";

const byField = signal<ReadonlyMap<object, Finding>>(new Map());

/** The wrong input that stands in any field. While there is some, no verdict is shown or printed. */
export const refusals = computed(() => [...byField.value.values()]);

export function setRefusal(field: object, refusal: Finding | undefined): void {
  if (!refusal && !byField.peek().has(field)) return;
  const next = new Map(byField.peek());
  if (refusal) next.set(field, refusal);
  else next.delete(field);
  byField.value = next;
}

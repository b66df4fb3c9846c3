import { weightOf } from "../stack/assess.ts";
import type { StackDetail } from "./stack-detail.ts";
import type { StackResult } from "./stack-result.ts";

/** A stack with what its drawing shows: the worst utilisation at each box and rod, and its mass against the limit. */
export interface MarkedStack extends StackResult {
  boxUtilisations: number[];
  rodUtilisations: number[];
  linkUtilisations: number[];
  massCheck: { value: number; limit: number } | null;
}

export function markStack(stack: StackResult, detail: StackDetail | null): MarkedStack {
  const boxUtilisations = stack.boxes.map(() => 0);
  const rodUtilisations = stack.rods.map(() => 0);
  const linkUtilisations = stack.links.map(() => 0);
  for (const { kind, utilisation, container, lashing, link, column } of detail?.checks ?? []) {
    const weight = weightOf(kind, utilisation);
    if (container !== undefined) boxUtilisations[container] = Math.max(boxUtilisations[container], weight);
    if (container === undefined && lashing === undefined && link === undefined && weight >= 1) {
      stack.boxes.forEach(({ half }, index) => {
        if (!column || half === column) boxUtilisations[index] = Math.max(boxUtilisations[index], weight);
      });
    }
    if (link !== undefined) linkUtilisations[link] = Math.max(linkUtilisations[link], weight);
    if (lashing !== undefined) rodUtilisations[lashing] = Math.max(rodUtilisations[lashing], weight);
  }
  const massCheck = detail?.checks.find(({ kind }) => kind === "stack-mass") ?? null;
  return {
    ...stack,
    sways: [],
    newest: stack.newest && { ...stack.newest, sways: [] },
    boxUtilisations,
    rodUtilisations,
    linkUtilisations,
    massCheck,
  };
}

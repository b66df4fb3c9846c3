import { replaceContainers } from "../edit/container-edits.ts";
import { tracked } from "../edit/received.ts";
import { type Finding, valuesOf } from "../messages/finding.ts";
import type { Condition, Container } from "../model/condition.ts";
import { containerFinding } from "../model/container-finding.ts";
import { SAME_WEIGHT_T } from "../model/pairing.ts";
import { withWeighing } from "./known-containers.ts";
import { byNumber } from "./same-container.ts";

// A verified weight may come before the plan that names its container. It waits in the warning that it was not used.

/** Whether a later plan may still name containers that this stow has no number for. */
export function awaitsNumbers({ containers, fileFindings }: Condition): boolean {
  return containers.some(({ number }) => !number) || fileFindings.some(({ code }) => code === "plan-applied");
}

/** `after` is a later plan. A weighing may be of an earlier shipment, so it never makes a container lighter. */
export function withWaitingWeights(before: Condition, after: Condition): Condition {
  const waiting = before.fileFindings.flatMap((warning) => {
    const { number, origin = "a row", massT } = valuesOf(warning, "mass-not-matched") ?? {};
    return number && massT !== undefined ? [{ warning, number, origin, massT }] : [];
  });
  if (waiting.length === 0) return after;
  const [aboard, goesOn] = [byNumber(after.containers), awaitsNumbers(after)];
  const replacements = new Map<Container, Container>();
  const findings: Finding[] = [];
  for (const { warning, number, origin, massT } of waiting) {
    const matches = aboard.get(number) ?? [];
    if (matches.length === 0 && goesOn) findings.push(warning);
    for (const container of matches) {
      const declaredT = container.massT;
      const isHeavier = massT !== null && massT > (declaredT ?? 0) + SAME_WEIGHT_T;
      const fault = matches.length > 1 ? "twin" : container.bundled && "bundle";
      if (massT === null) {
        if (!container.massVerified)
          replacements.set(container, withWeighing(container, { fault: "unreadable", origin }));
      } else if (isHeavier && fault) replacements.set(container, withWeighing(container, { fault, origin }));
      else if (isHeavier) {
        replacements.set(container, { ...container, massT, massVerified: true });
        findings.push(containerFinding("weighed-mass-kept", container, { keptT: massT, declaredT }));
      } else if (massT < (declaredT ?? 0) - SAME_WEIGHT_T)
        findings.push(containerFinding("entered-mass-replaced", container, { enteredT: massT, declaredT }));
    }
  }
  const settled = new Set(waiting.map(({ warning }) => warning));
  const fileFindings = after.fileFindings.filter((each) => !settled.has(each)).concat(findings);
  return tracked(after, { ...replaceContainers(after, replacements), fileFindings });
}

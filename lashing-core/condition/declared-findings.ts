import { type Finding, worstFirst } from "../messages/finding.ts";
import type { PositionedContainer } from "../model/condition.ts";
import { type Condition, hasPosition } from "../model/condition.ts";
import { positionName } from "../model/position.ts";
import { clash, declarationFaults } from "../stowage/faults.ts";
import { duplicateNumbers, massWarning } from "../stowage/plausibility.ts";

/** All that can be said about a plan without a ship. */
export function declaredFindings({ containers, fileFindings }: Condition): Finding[] {
  const findings = fileFindings.concat(duplicateNumbers(containers));
  const byCell = new Map<string, PositionedContainer>();
  for (const container of containers) {
    findings.push(...declarationFaults(container));
    const warning = massWarning(container);
    if (warning) findings.push(warning);
    if (!hasPosition(container)) continue;
    const first = byCell.get(positionName(container));
    if (first) findings.push(clash(container, first));
    else byCell.set(positionName(container), container);
  }
  return findings.sort(worstFirst);
}

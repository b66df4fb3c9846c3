import { containerFinding } from "../messages/container-finding.ts";
import { type Finding, worstFirst } from "../messages/finding.ts";
import type { PositionedContainer } from "../model/condition.ts";
import { type Condition, hasPosition } from "../model/condition.ts";
import { containerType } from "../model/container-type.ts";
import { positionName } from "../model/position.ts";
import { clash, declarationFaults } from "../stowage/faults.ts";
import { duplicateNumbers, massWarning } from "../stowage/plausibility.ts";
import { heightsInCell } from "../stowage/shared-cells.ts";

/** All that can be said about a plan without a ship. */
export function declaredFindings({ containers, fileFindings }: Condition): Finding[] {
  const findings = fileFindings.concat(duplicateNumbers(containers));
  const byCell = new Map<string, PositionedContainer[]>();
  for (const container of containers) {
    findings.push(...declarationFaults(container));
    const { sizeType, csc } = container;
    if (containerType(sizeType)?.needsPlate && !(csc?.stackingKg && csc.rackingKg))
      findings.push(containerFinding("csc-may-be-needed", container, { sizeType }));
    const warning = massWarning(container);
    if (warning) findings.push(warning);
    if (!hasPosition(container)) continue;
    const cell = byCell.get(positionName(container));
    if (cell) cell.push(container);
    else byCell.set(positionName(container), [container]);
  }
  for (const cell of byCell.values())
    if (cell.length > 1 && !heightsInCell(cell))
      for (const container of cell.slice(1)) findings.push(clash(container, cell[0]));
  return findings.sort(worstFirst);
}

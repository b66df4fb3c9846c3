import { groupBy } from "../base/group-by.ts";
import { positionName } from "../case/position.ts";
import { type Finding, worstFirst } from "../messages/finding.ts";
import { type Condition, hasPosition } from "../model/condition.ts";
import { containerFinding } from "../model/container-finding.ts";
import { containerType } from "../model/container-type.ts";
import { clash, declarationFaults } from "../stowage/faults.ts";
import { duplicateNumbers, massWarning } from "../stowage/plausibility.ts";
import { heightsInCell } from "../stowage/shared-cells.ts";
import { securingFindings } from "./breakbulk.ts";

/** All that can be said about a plan without a ship. */
export function declaredFindings({ containers: listed, fileFindings, securingChecks }: Condition): Finding[] {
  // An instruction need give no more than the cell of what is on board already.
  const containers = listed.filter(({ instruction }) => !instruction || instruction.action === "load");
  // The further cells of a piece of breakbulk repeat its number, and have no weight.
  const units = containers.filter(({ breakbulk, leadingCell }) => !(breakbulk && leadingCell));
  const findings = fileFindings.concat(
    duplicateNumbers(units),
    securingFindings({ containers: units, securingChecks }),
  );
  for (const container of units) {
    findings.push(...declarationFaults(container));
    const { sizeType, csc } = container;
    if (containerType(sizeType)?.needsPlate && !(csc?.stackingKg && csc.rackingKg))
      findings.push(containerFinding("csc-may-be-needed", container, { sizeType }));
    const warning = massWarning(container);
    if (warning) findings.push(warning);
  }
  for (const cell of groupBy(containers.filter(hasPosition), positionName).values())
    if (cell.length > 1 && !heightsInCell(cell))
      for (const container of cell.slice(1)) findings.push(clash(container, cell[0]));
  return findings.sort(worstFirst);
}

/** The same for verified weights, which need no position or size. */
export function weighingFindings({ containers, fileFindings }: Condition): Finding[] {
  const faults = containers.flatMap((container) =>
    declarationFaults(container).filter(({ code }) => code === "mass-unusable" || code === "container-in-doubt"),
  );
  return fileFindings.concat(duplicateNumbers(containers), faults).sort(worstFirst);
}

import { formatUtilisation, VERDICT_WORDS } from "../../../../lashing-core/base/verdict.ts";
import { stackName } from "../../../../lashing-core/case/position.ts";
import type { ConditionResult } from "../../../../lashing-core/condition/check-condition.ts";
import { stackCaseOf, workedDetail } from "../../../../lashing-core/condition/stack-detail.ts";
import { InputError } from "../../../../ship-data/files/input-error.ts";
import type { ReportDocument } from "../../pdf/report-document.ts";
import { workingTables } from "../../tables/working-tables.ts";
import type { WorkingOptions } from "../print-job.ts";

export function writeWorking(
  document: ReportDocument,
  { ship, sea, stacks }: ConditionResult,
  options: WorkingOptions,
): void {
  const stack = stacks.find(({ id }) => id === options.stack);
  if (!stack?.input || !sea)
    throw new InputError(
      `no stack ${options.stack} was calculated; name one like ${stacks.find(({ input }) => input)?.id ?? "01402-deck"}`,
    );
  const stackCase = stackCaseOf(ship, stack.sea ?? sea, stack.input);
  document.heading(
    `Calculation details of ${stackName(stack)}: ${VERDICT_WORDS[stack.verdict]}, ${formatUtilisation(stack.utilisation)}`,
    13,
  );
  for (const table of workingTables(stackCase, stack, workedDetail(stackCase), options.loadCase)) document.table(table);
}

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { stackName } from "../../../lashing-core/case/position.ts";
import type { StackCase } from "../../../lashing-core/case/stack-case.ts";
import { stackCaseOf, workedDetail } from "../../../lashing-core/condition/stack-detail.ts";
import type { StackResult } from "../../../lashing-core/condition/stack-result.ts";
import { writeStackCase } from "../../../ship-data/cases/stack-case-file.ts";
import { workingTables } from "../../documents/tables/working-tables.ts";
import { checked, validity } from "../../platform/state/checking.ts";
import { condition, ship } from "../../platform/state/session.ts";
import { download } from "../actions/files/browser-files.ts";
import { showReport } from "../actions/print/ReportMaker.tsx";
import { Button, Select } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { showDialog } from "../ui/dialogs.tsx";

function WorkingSheet({ stack, stackCase }: { stack: StackResult; stackCase: StackCase }): JSX.Element {
  const worked = useMemo(() => workedDetail(stackCase), [stackCase]);
  const [loadCase, setLoadCase] = useState(stack.governing?.loadCase ?? "");
  const names = worked.forces.loadCases.map(({ name }): [string, string] => [
    name,
    name === stack.governing?.loadCase ? `${name} (governs)` : name,
  ]);
  const print = (): Promise<void> =>
    showReport("Calculation details", {
      type: "condition",
      condition: condition.value,
      options: { kind: "working", working: { stack: stack.id, loadCase: loadCase || undefined } },
    });
  return (
    <div class="column working-sheet">
      <div class="actions">
        <Select label="Load case" value={loadCase} options={[["", "All"], ...names]} onChange={setLoadCase} />
        <Button onClick={print}>Print…</Button>
        <Button onClick={() => download(`${stack.id}.case.json`, writeStackCase(stackCase))}>
          Export the stack case
        </Button>
      </div>
      {workingTables(stackCase, stack, worked, loadCase || undefined).map((table) => (
        <DataTable key={table.title} table={table} />
      ))}
    </div>
  );
}

export async function showWorking(stack: StackResult): Promise<void> {
  const sea = checked.value?.overview.sea;
  if (!sea || !stack.input || validity.value !== "current") return;
  const stackCase = stackCaseOf(ship.value, stack.sea ?? sea, stack.input);
  await showDialog(
    `Calculation details of ${stackName(stack)}`,
    () => <WorkingSheet stack={stack} stackCase={stackCase} />,
    true,
  );
}

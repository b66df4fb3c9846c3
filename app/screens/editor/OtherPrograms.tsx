import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ConditionResult } from "../../../lashing-core/condition/check-condition.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import type { LoadedPack } from "../../../ship-data/pack/load-pack.ts";
import type { TestCondition } from "../../../ship-data/pack/test-condition-schema.ts";
import { readOutsOf } from "../../../test-conditions/readings.ts";
import type { ComparedSet } from "../../../test-conditions/verification.ts";
import { tableOf } from "../../documents/tables/table.ts";
import { comparisonsTable, setsTable, TOLERANCES, worstSet } from "../../documents/tables/verification-tables.ts";
import { setValue } from "../../platform/state/draft.ts";
import { showReport } from "../actions/print/ReportMaker.tsx";
import { Button, Select } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { Field } from "../ui/Field.tsx";
import { draftComparisons } from "./draft-results.ts";
import { askForCells, copyCells } from "./sheets/clipboard.tsx";
import { RESULT_HEADINGS, readResults, resultCells } from "./sheets/reference-results.ts";

const WORST_SHOWN = 5;
const MAX_PROGRAMS = 10;

function printComparison(loaded: LoadedPack, sets: readonly ComparedSet[]): Promise<void> {
  const points = sets.flatMap(({ comparisons }) => comparisons);
  const failed = points.filter(({ passed }) => !passed).length;
  const name = "Comparison with another program";
  const all = countOf(points.length, "read-out point");
  const state = sets.every(({ passed }) => passed)
    ? ({ text: `COMPARISON PASSED: all ${all} within tolerance`, tone: "plain" } as const)
    : ({ text: `COMPARISON FAILED: ${failed} of ${all} out of tolerance`, tone: "trouble" } as const);
  const tables = [
    setsTable(sets),
    tableOf("Tolerances", [""], [[TOLERANCES]]),
    ...sets.map(({ title, source, comparisons }) => comparisonsTable(`${title}, against ${source}`, comparisons)),
  ];
  return showReport(name, { type: "tables", name, title: "Test conditions", state, tables }, loaded);
}

/** Results that a class society or another program gives for the test conditions, and how Stackfast's compare. */
export function OtherPrograms({ loaded, results }: { loaded: LoadedPack; results: ConditionResult[] }): JSX.Element {
  const [chosen, choose] = useState(0);
  const [program, setProgram] = useState("");
  const index = Math.min(chosen, results.length - 1);
  const sets = draftComparisons.value;
  const worst = worstSet(sets);
  const referencesOf = (at: number): NonNullable<TestCondition["references"]> =>
    loaded.pack.testConditions[at].references ?? [];
  const others = (at: number, name: string): TestCondition["references"] & object =>
    referencesOf(at).filter((each) => each.program !== name);
  const take = (text: string): void => {
    const name = program.trim();
    if (others(index, name).length >= MAX_PROGRAMS)
      throw new RangeError(`A test condition takes the results of at most ${MAX_PROGRAMS} programs.`);
    const stacks = readResults(text, readOutsOf(results[index]));
    setValue(["testConditions", index, "references"], [...others(index, name), { program: name, stacks }]);
  };
  const paste = (): Promise<void> =>
    askForCells({
      title: `Results of ${program.trim()} for ${results[index].condition.title}`,
      intro: (
        <p>
          Paste the cells with their headings: {RESULT_HEADINGS.join("; ")}. Unit and Limit may be left out. A row
          without a value is passed over.
        </p>
      ),
      take,
    });
  const copy = (at: number, name?: string): Promise<void> =>
    copyCells(resultCells(readOutsOf(results[at]), referencesOf(at).find((each) => each.program === name)?.stacks));
  const actions = (row: number): JSX.Element => {
    const { index: at = 0, source } = sets[row];
    return (
      <>
        <Button onClick={() => copy(at, source)}>Copy</Button>
        <Button onClick={() => setValue(["testConditions", at, "references"], others(at, source))}>Remove</Button>
      </>
    );
  };
  return (
    <section class="column" aria-label="Another program's results">
      <h3>Another program's results</h3>
      <p class="hint">
        Copy the read-out points into a spreadsheet, fill in the values that the other program gives, and paste them
        back.
      </p>
      <div class="actions program">
        <Select
          label="For the test condition"
          value={`${index}`}
          options={results.map(({ condition }, at) => [`${at}`, condition.title])}
          onChange={(at) => choose(Number(at))}
        />
        <Field
          label="Name of the program"
          value={program}
          problemWith={(text) => (text.length > 200 ? "Enter at most 200 characters" : undefined)}
          onAccept={setProgram}
        />
        <Button onClick={() => copy(index)}>Copy the points</Button>
        <Button disabled={!program.trim()} onClick={paste}>
          Paste results…
        </Button>
      </div>
      {worst && (
        <>
          <DataTable table={setsTable(sets)} actions={actions} />
          <div class="sideways">
            <DataTable
              table={comparisonsTable(`The worst points, in ${worst.title}`, worst.comparisons.slice(0, WORST_SHOWN))}
            />
          </div>
          <div class="actions">
            <Button onClick={() => printComparison(loaded, sets)}>Print the comparison…</Button>
          </div>
        </>
      )}
    </section>
  );
}

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { FIELD_NAMES, type Field } from "../../../../ship-data/tables/columns.ts";
import type { Layout, Mapping } from "../../../../ship-data/tables/layout.ts";
import { MASS_UNITS } from "../../../../ship-data/tables/values.ts";
import { tableOf } from "../../../documents/tables/table.ts";
import { Select } from "../../ui/controls.tsx";
import { DataTable } from "../../ui/DataTable.tsx";
import { Form, showDialog } from "../../ui/dialogs.tsx";

const OFFERED = Object.entries(FIELD_NAMES) as [Field, string][];

function Columns({ layout, close }: { layout: Layout; close: (mapping?: Mapping) => void }): JSX.Element {
  const [chosen, setChosen] = useState(
    Object.fromEntries(
      OFFERED.map(([field]) => [field, layout.columns[field] === undefined ? "" : `${layout.columns[field] + 1}`]),
    ),
  );
  const [unit, setUnit] = useState("");
  const names = layout.headings.map((heading, column) => `${column + 1} ${heading}`.trim());
  const options: [string, string][] = [
    ["", "none"],
    ...names.map((name, column): [string, string] => [`${column + 1}`, name]),
  ];
  const submit = (): void =>
    close({
      columns: Object.fromEntries(OFFERED.map(([field]) => [field, Number(chosen[field]) || null])),
      massUnit: MASS_UNITS.find((each) => each === unit),
    });
  return (
    <Form action="Read the list" onSubmit={submit} onCancel={() => close()}>
      {layout.questions.length > 0 && <p class="callout">In this list {layout.questions.join("; ")}.</p>}
      <div class="sideways">
        <DataTable
          table={tableOf(
            "Its first rows",
            names,
            layout.sample.map((row) => names.map((_, column) => row[column] ?? "")),
          )}
        />
      </div>
      <div class="fields roomy">
        {OFFERED.map(([field, name]) => (
          <Select
            key={field}
            label={name}
            value={chosen[field]}
            options={options}
            onChange={(column) => setChosen({ ...chosen, [field]: column })}
          />
        ))}
        <Select
          label="Unit of the weights"
          value={unit}
          options={[["", "as the list says"], ...MASS_UNITS.map((each): [string, string] => [each, each])]}
          onChange={setUnit}
        />
      </div>
    </Form>
  );
}

export function askColumns(layout: Layout): Promise<Mapping | undefined> {
  return showDialog<Mapping>("Which column holds what?", (close) => <Columns layout={layout} close={close} />, true);
}

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { FIELD_NAMES, type Field, FURTHER_FIELDS, type Mapping } from "../../../../ship-data/tables/columns.ts";
import type { Layout } from "../../../../ship-data/tables/layout.ts";
import { MASS_UNITS } from "../../../../ship-data/tables/values.ts";
import { tableOf } from "../../../documents/tables/table.ts";
import { Select } from "../../ui/controls.tsx";
import { DataTable } from "../../ui/DataTable.tsx";
import { Form, showDialog } from "../../ui/dialogs.tsx";

const OFFERED = Object.entries(FIELD_NAMES) as [Field, string][];

interface Props {
  layout: Layout;
  /** What the officer has said about this list before. */
  earlier: Mapping["columns"];
  close: (mapping?: Mapping) => void;
}

function Columns({ layout, earlier, close }: Props): JSX.Element {
  const [chosen, setChosen] = useState<Partial<Record<Field, string>>>({});
  const columnOf = (field: Field): string =>
    chosen[field] ?? (layout.columns[field] === undefined ? "" : `${layout.columns[field] + 1}`);
  const [unit, setUnit] = useState("");
  const names = layout.headings.map((heading, column) => `${column + 1} ${heading}`.trim());
  const options: [string, string][] = [
    ["", "none"],
    ...names.map((name, column): [string, string] => [`${column + 1}`, name]),
  ];
  // The answer is remembered. A further column that nobody chose is judged anew in each list, where it may be filled.
  const answered = [...OFFERED, ...FURTHER_FIELDS.filter(([field]) => field in chosen)];
  const select = ([field, name]: [Field, string]): JSX.Element => (
    <Select
      key={field}
      label={name}
      value={columnOf(field)}
      options={options}
      onChange={(column) => setChosen({ ...chosen, [field]: column })}
    />
  );
  const submit = (): void =>
    close({
      columns: {
        ...earlier,
        ...Object.fromEntries(answered.map(([field]) => [field, Number(columnOf(field)) || null])),
      },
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
        {OFFERED.map(select)}
        <Select
          label="Unit of the weights"
          value={unit}
          options={[["", "as the list says"], ...MASS_UNITS.map((each): [string, string] => [each, each])]}
          onChange={setUnit}
        />
      </div>
      <details>
        <summary>Width, centre of gravity, overhangs and CSC plate</summary>
        <div class="fields roomy">{FURTHER_FIELDS.map(select)}</div>
      </details>
    </Form>
  );
}

export function askColumns(layout: Layout, earlier: Mapping["columns"]): Promise<Mapping | undefined> {
  return showDialog<Mapping>(
    "Which column holds what?",
    (close) => <Columns layout={layout} earlier={earlier} close={close} />,
    true,
  );
}

import type { ComponentChildren, JSX } from "preact";
import { headingText, isRightAligned, type Table } from "../../documents/tables/table.ts";

interface Props {
  table: Table;
  /** Buttons for the end of a row. */
  actions?: (row: number) => ComponentChildren;
}

export function DataTable({ table: { title, headings, rows }, actions }: Props): JSX.Element {
  const align = (column: number): string => (isRightAligned(headings[column]) ? "number" : "");
  return (
    <table>
      {title && <caption>{title}</caption>}
      <thead hidden={!headings.some(Boolean)}>
        <tr>
          {headings.map((heading, column) => (
            <th key={column} scope="col" class={align(column)}>
              {headingText(heading)}
            </th>
          ))}
          {actions && (
            <th scope="col">
              <span class="unseen">Actions</span>
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ cells, flag }, row) => (
          <tr key={row} class={flag}>
            {cells.map((cell, column) => (
              <td key={column} class={align(column)}>
                {cell}
              </td>
            ))}
            {actions && <td class="row-actions">{actions(row)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

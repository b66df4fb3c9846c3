import type { JSX } from "preact";
import {
  baysTable,
  containerLimitsTable,
  fittingsTable,
  gearTable,
  particularsTable,
  patternsTable,
} from "../../documents/tables/ship-tables.ts";
import { checked } from "../../platform/state/checking.ts";
import { ship } from "../../platform/state/session.ts";
import { DISCLAIMER } from "../../product.ts";
import { DataTable } from "../ui/DataTable.tsx";

export function ShipScreen(): JSX.Element {
  return (
    <div class="page halves">
      <div class="column">
        <section class="card">
          <h2>{ship.value.identity.name}</h2>
          <p>These data belong to this ship alone. {DISCLAIMER}</p>
          <DataTable table={particularsTable(ship.value)} />
        </section>
        <section class="card">
          <DataTable table={baysTable(ship.value)} />
        </section>
      </div>
      <div class="column">
        <section class="card result">
          {checked.value && <DataTable table={fittingsTable(checked.value.overview.fittings)} />}
        </section>
        <section class="card">
          <DataTable table={gearTable(ship.value)} />
          <DataTable table={containerLimitsTable(ship.value)} />
          <DataTable table={patternsTable(ship.value)} />
        </section>
      </div>
    </div>
  );
}

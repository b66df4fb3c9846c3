import type { JSX } from "preact";
import { stockTable } from "../../documents/tables/register-tables.ts";
import {
  baysTable,
  containerLimitsTable,
  fittingsTable,
  gearTable,
  particularsTable,
  patternsTable,
} from "../../documents/tables/ship-tables.ts";
import { structureLimitsTable } from "../../documents/tables/structure-table.ts";
import { checked } from "../../platform/state/checking.ts";
import { register, ship } from "../../platform/state/session.ts";
import { DISCLAIMER } from "../../product.ts";
import { countStock } from "../actions/gear/register-forms.ts";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { RegisterCard } from "./RegisterCard.tsx";

export function ShipScreen(): JSX.Element {
  const fittings = checked.value?.overview.fittings;
  const structure = structureLimitsTable(ship.value.bays);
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
          {structure.rows.length > 0 && <DataTable table={structure} />}
        </section>
      </div>
      <div class="column">
        <RegisterCard />
        <section class="card result">
          {fittings && (
            <DataTable
              table={fittingsTable(fittings)}
              actions={(row) => <Button onClick={() => countStock(fittings[row])}>Count…</Button>}
            />
          )}
          {register.value.stock.length > 0 && <DataTable table={stockTable(ship.value, register.value)} />}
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

import type { JSX } from "preact";
import { failure } from "../../../lashing-core/messages/finding.ts";
import { damageTable, platesTable } from "../../documents/tables/register-tables.ts";
import { register, ship } from "../../platform/state/session.ts";
import { cursorSlot } from "../../platform/state/view.ts";
import { isInFuture } from "../../platform/storage/clock.ts";
import { enterDamage } from "../actions/gear/DamageForm.tsx";
import { DamageList } from "../actions/gear/DamageList.tsx";
import { enterPlate } from "../actions/gear/register-forms.ts";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { HelpLink } from "../ui/HelpLink.tsx";

export function RegisterCard(): JSX.Element {
  const { damage, stock, plates } = register.value;
  const future = [...damage.filter(({ closed }) => !closed), ...stock, ...plates].find(({ date }) => isInFuture(date));
  const open = damage.filter(({ closed }) => !closed);
  const closed = damage.filter((entry) => entry.closed).reverse();
  return (
    <section class="card" aria-label="Gear register">
      <h2>Gear register</h2>
      <p class="hint">
        It belongs to the ship, and counts in every condition and revision.{" "}
        {open.length === 0 && "No damage is entered."}
      </p>
      {future && (
        <p class="callout">
          {failure("date-in-future", future.date).text}. The entry counts all the same.{" "}
          <HelpLink code="date-in-future" />
        </p>
      )}
      <DamageList entries={open} />
      <div class="actions">
        <Button onClick={() => enterDamage(cursorSlot.value)}>Enter damage…</Button>
      </div>
      {closed.length > 0 && (
        <details>
          <summary>Repaired or withdrawn: {closed.length}</summary>
          <DataTable table={damageTable(ship.value, undefined, closed)} />
        </details>
      )}
      {plates.length > 0 && (
        <DataTable
          table={platesTable(register.value)}
          actions={(row) => <Button onClick={() => enterPlate(plates[row].sizeType)}>Change…</Button>}
        />
      )}
    </section>
  );
}

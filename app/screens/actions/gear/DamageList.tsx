import type { JSX } from "preact";
import type { Damage } from "../../../../lashing-core/model/register.ts";
import { damagePlace, damageState } from "../../../documents/tables/register-tables.ts";
import { ship } from "../../../platform/state/session.ts";
import { Button } from "../../ui/controls.tsx";
import { closeDamage, confirmDamage } from "./register-forms.ts";

/** Open entries of the register, each with what can be done about it. */
export function DamageList({ entries }: { entries: readonly Damage[] }): JSX.Element {
  return (
    <ul class="damage-list">
      {entries.map((entry) => (
        <li key={entry.id}>
          <div>
            <strong>{damageState(entry)}</strong> {entry.unconfirmed && <em>Not confirmed</em>}
            <p>{damagePlace(ship.value, entry)}</p>
            <p class="hint">{[entry.date, entry.note].filter(Boolean).join(". ")}</p>
          </div>
          <div class="actions small">
            {entry.unconfirmed && <Button onClick={() => confirmDamage(entry)}>Confirm</Button>}
            <Button onClick={() => closeDamage(entry, "repaired")}>Repaired…</Button>
            <Button onClick={() => closeDamage(entry, "withdrawn")}>Withdraw…</Button>
          </div>
        </li>
      ))}
    </ul>
  );
}

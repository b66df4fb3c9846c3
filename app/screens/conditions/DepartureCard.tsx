import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { rollReductionOf } from "../../../lashing-core/condition/inputs.ts";
import { ARRIVAL_INPUTS, ARRIVAL_NAMES, type ArrivalName } from "../../../lashing-core/condition/leg.ts";
import { countOf, withThousands } from "../../../lashing-core/messages/wording.ts";
import { countByPort, portCode, rotationOf } from "../../../lashing-core/model/ports.ts";
import { afterDischarge } from "../../../lashing-core/voyage/discharge.ts";
import { isoDate } from "../../../ship-data/files/bounded.ts";
import { parseDecimal } from "../../../ship-data/files/text.ts";
import { fixed, tableOf } from "../../documents/tables/table.ts";
import { roundLine } from "../../platform/state/at-sea.ts";
import { edit } from "../../platform/state/history.ts";
import { openings, openReadOnly } from "../../platform/state/opening.ts";
import { head } from "../../platform/state/saving.ts";
import { condition, readOnly, ship, vessel } from "../../platform/state/session.ts";
import { screen } from "../../platform/state/view.ts";
import { canSail } from "../../platform/state/voyage.ts";
import { openInStow } from "../actions/conditions.ts";
import { selectByPort } from "../actions/select-by-port.ts";
import { Button, Checkbox } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { EditField } from "../ui/EditField.tsx";
import { numberWithin } from "../ui/Field.tsx";
import { sail } from "./sail.ts";

function ArrivalField({ name }: { name: ArrivalName }): JSX.Element {
  const { of, label } = ARRIVAL_INPUTS[name];
  return (
    <EditField
      label={label}
      unit="m"
      numeric
      placeholder="optional"
      value={`${condition.value[name] ?? ""}`}
      problemWith={numberWithin(ship.value.ranges[of], "m", true)}
      apply={(before, text) => ({ ...before, [name]: parseDecimal(text) ?? undefined })}
    />
  );
}

/** Only what this ship's data allow a condition to say. */
function Rolling(): JSX.Element | null {
  const { rollReduction, rollGyrationM, ranges } = ship.value;
  const own = condition.value.rollGyrationM;
  const hasRadius = ranges.rollGyrationM !== undefined || own !== undefined;
  if (rollReduction === 1 && !hasRadius) return null;
  return (
    <div class="rolling-fields">
      {hasRadius && (
        <EditField
          label="Roll radius"
          unit="m"
          numeric
          placeholder={fixed(rollGyrationM, 2)}
          value={`${own ?? ""}`}
          problemWith={numberWithin(ranges.rollGyrationM ?? { min: rollGyrationM, max: rollGyrationM }, "m", true)}
          apply={(before, text) => ({ ...before, rollGyrationM: parseDecimal(text) ?? undefined })}
        />
      )}
      {rollReduction < 1 && (
        <Checkbox
          checked={rollReductionOf(ship.value, condition.value) < 1}
          disabled={readOnly.value !== undefined}
          onChange={(antiRollTankInService) =>
            edit("switch the anti-roll tank", (before) => ({ ...before, antiRollTankInService }))
          }
        >
          Anti-roll tank in service
        </Checkbox>
      )}
    </div>
  );
}

function dateProblem(text: string): string | undefined {
  return text.trim() === "" || isoDate().safeParse(text.trim()).success ? undefined : "Write the day like 2026-01-31";
}

function previewDischarge(port: string): Promise<void> {
  const { condition: after, discharged, overstowed } = afterDischarge(ship.value, condition.value, port);
  const lowered = overstowed > 0 ? `, and ${withThousands(overstowed)} that stood on them are lowered` : "";
  const reason = `a preview of the ship after ${port}, at the GM and draught of this departure. ${countOf(discharged, "container")} left${lowered}. Nothing is loaded`;
  return openInStow(openReadOnly(vessel.value, after, reason, head.value?.id));
}

function Rotation(): JSX.Element | null {
  const stow = condition.value;
  const [rotation, counts] = useMemo(() => [rotationOf(stow), countByPort(stow, "dischargePort")] as const, [stow]);
  if (rotation.length === 0) return null;
  const move = (index: number, step: number): boolean =>
    edit("order the ports", (before) => ({
      ...before,
      rotation: rotation.with(index, rotation[index + step]).with(index + step, rotation[index]),
    }));
  const show = (port: string): void => {
    screen.value = "stow";
    selectByPort(port, "dischargePort");
  };
  const actions = (index: number): JSX.Element => (
    <>
      {[-1, 1].map((step) => (
        <Button
          key={step}
          kind="quiet"
          label={`${rotation[index]} ${step < 0 ? "earlier" : "later"}`}
          disabled={readOnly.value !== undefined || !rotation[index + step]}
          onClick={() => move(index, step)}
        >
          {step < 0 ? "↑" : "↓"}
        </Button>
      ))}
      <Button onClick={() => show(rotation[index])}>Select</Button>
      <Button
        disabled={!head.value}
        title="Shows the ship afterwards. Nothing is changed"
        onClick={() => previewDischarge(rotation[index])}
      >
        Discharge this port
      </Button>
    </>
  );
  const rows = rotation.map((port, index) => [`${index + 1}`, port, withThousands(counts.get(port) ?? 0)]);
  return (
    <details>
      <summary>
        Ports: {rotation.join(", ")}
        {stow.rotation ? "" : " (order taken from the stow)"}
      </summary>
      <DataTable table={tableOf(undefined, [">Call", "Port of discharge", ">Containers"], rows)} actions={actions} />
    </details>
  );
}

export function DepartureCard(): JSX.Element {
  const { voyage, port, date, atSea } = condition.value;
  const name = atSea ? "At sea" : "This departure";
  return (
    <section class="card" aria-label={name} key={openings.value}>
      <h2>{name}</h2>
      <div class="departure-fields">
        <EditField label="Voyage" value={voyage} apply={(before, text) => ({ ...before, voyage: text })} />
        <EditField
          label="From port"
          value={port ?? ""}
          apply={(before, text) => ({ ...before, port: portCode(text) })}
        />
        <EditField
          label="Date"
          placeholder="YYYY-MM-DD"
          value={date ?? ""}
          problemWith={dateProblem}
          apply={(before, text) => ({ ...before, date: text.trim() || undefined })}
        />
        {ARRIVAL_NAMES.map((name) => (
          <ArrivalField key={name} name={name} />
        ))}
        {!atSea && (
          <Button disabled={!canSail.value} title="Locks it as the record of what was checked" onClick={sail}>
            Sailed…
          </Button>
        )}
      </div>
      <p class="hint">With arrival values, each stack's result is its worst between departure and arrival.</p>
      <Rolling />
      <Rotation />
      {atSea?.rounds && (
        <details>
          <summary>Deck rounds: {atSea.rounds.length}</summary>
          <DataTable
            table={tableOf(
              undefined,
              ["Round"],
              atSea.rounds.toReversed().map((each) => [roundLine(each)]),
            )}
          />
        </details>
      )}
    </section>
  );
}

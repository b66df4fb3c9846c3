import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { FreeSlot } from "../../../lashing-core/advice/free-slots.ts";
import { formatUtilisation } from "../../../lashing-core/base/verdict.ts";
import { positionName } from "../../../lashing-core/case/position.ts";
import type { NewContainer } from "../../../lashing-core/edit/container-edits.ts";
import { addContainer } from "../../../lashing-core/edit/container-edits.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import { portCode } from "../../../lashing-core/model/ports.ts";
import { MAX_MASS_T, MIN_MASS_T } from "../../../lashing-core/stowage/place-boxes.ts";
import { containerNumber } from "../../../ship-data/condition/declared.ts";
import { parseDecimal } from "../../../ship-data/files/text.ts";
import { tableOf } from "../../documents/tables/table.ts";
import { adviser, margin, stow } from "../../platform/state/adviser.ts";
import { edit } from "../../platform/state/history.ts";
import { condition, readOnly, ship } from "../../platform/state/session.ts";
import { goTo, screen } from "../../platform/state/view.ts";
import { sizeProblem } from "../actions/size-codes.tsx";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { Field, numberWithin } from "../ui/Field.tsx";
import { JobState, useJob } from "../ui/use-job.tsx";

function Places({ container }: { container: NewContainer }): JSX.Element {
  const asked = stow.value;
  const job = useJob(adviser, (jobs) => jobs.freeSlots(asked, container, margin.value), [
    asked,
    JSON.stringify(container),
    margin.value,
  ]);
  const found = job.result;
  if (!found) return <JobState job={job} doing="Trying every free slot" />;
  if (found.length === 0) return <p>No free slot can take it with the lashings as they are.</p>;
  const put = ({ at }: FreeSlot): void => {
    if (edit("add a container", (before) => addContainer(ship.value, before, container, at).condition) && goTo(at))
      screen.value = "stow";
  };
  const rows = found.map(({ at, utilisation, overstowed }) => [
    positionName(at),
    formatUtilisation(utilisation),
    overstowed > 0 ? `${countOf(overstowed, "container")} for earlier ports` : "Nothing",
  ]);
  return (
    <>
      <DataTable
        table={tableOf("The best free slots", ["Cell", ">% of limit", "Overstows"], rows)}
        actions={(row) => (
          <Button
            disabled={readOnly.value !== undefined}
            label={`Place it at ${rows[row][0]}`}
            onClick={() => put(found[row])}
          >
            Place it
          </Button>
        )}
      />
      <p class="hint">
        Each is proved with the neighbours' wind and the gear in stock. Stability and the segregation of dangerous goods
        are not checked.
      </p>
    </>
  );
}

export function LateContainer(): JSX.Element {
  const [typed, setTyped] = useState({ sizeType: "45G1", mass: "", port: "", number: "", temperature: "" });
  const enter = (name: keyof typeof typed) => (text: string) => setTyped({ ...typed, [name]: text });
  const massT = parseDecimal(typed.mass);
  const container: NewContainer = {
    number: containerNumber(typed.number),
    sizeType: typed.sizeType.trim().toUpperCase(),
    massT,
    loadPort: condition.value.port,
    dischargePort: portCode(typed.port) || undefined,
    temperatureC: parseDecimal(typed.temperature) ?? undefined,
  };
  return (
    <>
      <div class="fields">
        <Field label="Size and type" value={typed.sizeType} problemWith={sizeProblem} onAccept={enter("sizeType")} />
        <Field
          label="Weight"
          unit="t"
          numeric
          value={typed.mass}
          problemWith={numberWithin({ min: MIN_MASS_T, max: MAX_MASS_T }, "t", true)}
          onAccept={enter("mass")}
        />
        <Field label="Port of discharge" value={typed.port} onAccept={enter("port")} />
        <Field label="Number" placeholder="optional" value={typed.number} onAccept={enter("number")} />
        <Field
          label="Reefer at"
          unit="°C"
          numeric
          placeholder="not live"
          value={typed.temperature}
          problemWith={numberWithin({ min: -70, max: 40 }, "°C", true)}
          onAccept={enter("temperature")}
        />
      </div>
      {massT === null ? <p class="hint">Enter its size, weight and port.</p> : <Places container={container} />}
    </>
  );
}

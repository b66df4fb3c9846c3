import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { rollAdvice, SEA_STATE_RANGES, type SeaState } from "../../../lashing-core/advice/rolling.ts";
import { parseDecimal } from "../../../ship-data/files/text.ts";
import { polarChart } from "../../documents/drawing/polar-chart.ts";
import { gmDoubtLine, ROLLING_NOTICE, rollPeriodLine, waveLine } from "../../documents/tables/rolling-lines.ts";
import { checked } from "../../platform/state/checking.ts";
import { enterSeaState, seaState, seaStateValues } from "../../platform/state/sea-state.ts";
import { ship } from "../../platform/state/session.ts";
import { Field, numberWithin } from "../ui/Field.tsx";
import { SvgScene } from "../ui/SvgScene.tsx";

const FIELDS: [keyof SeaState, label: string, unit: string][] = [
  ["wavePeriodS", "Wave period", "s"],
  ["waveFromDeg", "Waves from", "° true"],
  ["timedRollPeriodS", "Timed roll period", "s"],
];

function SeaField({ field: [name, label, unit] }: { field: (typeof FIELDS)[number] }): JSX.Element {
  const [text, setText] = useState(`${seaStateValues.value[name] ?? ""}`);
  return (
    <Field
      label={label}
      unit={unit}
      numeric
      value={text}
      placeholder={name === "timedRollPeriodS" ? "optional" : undefined}
      problemWith={numberWithin(SEA_STATE_RANGES[name], unit, true)}
      onAccept={(typed) => {
        setText(typed);
        enterSeaState(name, parseDecimal(typed) ?? undefined);
      }}
      onRefuse={(problem) => {
        if (!problem) return;
        setText("");
        enterSeaState(name, undefined);
      }}
    />
  );
}

export function Rolling(): JSX.Element {
  const sea = checked.value?.overview.sea;
  const advice = sea && seaState.value && rollAdvice(ship.value, sea, seaState.value);
  const doubt = advice && gmDoubtLine(advice);
  return (
    <section class="column" aria-label="Heavy rolling">
      <h3>At sea: where heavy rolling can build up</h3>
      <div class="fields">
        {FIELDS.map((field) => (
          <SeaField key={field[0]} field={field} />
        ))}
      </div>
      {doubt && <p class="callout">{doubt}</p>}
      {advice ? (
        <>
          <SvgScene scene={polarChart(advice)} label="Headings and speeds of synchronous and parametric rolling" />
          <p>{waveLine(advice)}</p>
          <p>{rollPeriodLine(advice)}</p>
        </>
      ) : (
        <p>
          {seaState.value ? "Enter a timed roll period." : "Enter the waves' period and direction to see the chart."}
        </p>
      )}
      <p class="hint">{ROLLING_NOTICE}</p>
    </section>
  );
}

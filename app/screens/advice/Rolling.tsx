import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { SeaFigure } from "../../../lashing-core/advice/rolling.ts";
import { rollAdvice, SEA_STATE_RANGES } from "../../../lashing-core/advice/rolling.ts";
import { parseDecimal } from "../../../ship-data/files/text.ts";
import { polarChart } from "../../documents/drawing/polar-chart.ts";
import { gmDoubtLine, ROLLING_NOTICE, rollPeriodLine, waveLine } from "../../documents/tables/rolling-lines.ts";
import { checked } from "../../platform/state/checking.ts";
import { enterSeaState, seaState, seaStateValues } from "../../platform/state/sea-state.ts";
import { condition, ship } from "../../platform/state/session.ts";
import { Select } from "../ui/controls.tsx";
import { Field, numberWithin } from "../ui/Field.tsx";
import { SvgScene } from "../ui/SvgScene.tsx";

const FIELDS: [SeaFigure, label: string, unit: string][] = [
  ["wavePeriodS", "Wave period", "s"],
  ["waveFromDeg", "Waves from", "° true"],
  ["courseDeg", "Own course", "° true"],
  ["speedKn", "Own speed", "kn"],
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
      placeholder={
        name === "speedKn"
          ? `${condition.value.speedKn ?? ""}`
          : name === "timedRollPeriodS" || name === "courseDeg"
            ? "optional"
            : undefined
      }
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
        <Select
          label="The period is the"
          value={`${seaStateValues.value.isMeanPeriod ?? ""}`}
          options={[
            ["", "Choose…"],
            ["false", "Peak period"],
            ["true", "Mean period"],
          ]}
          onChange={(chosen) => enterSeaState("isMeanPeriod", chosen ? chosen === "true" : undefined)}
        />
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
          {seaState.value
            ? "Enter a timed roll period."
            : "Enter the waves' period, its kind and their direction to see the chart. Forecasts often give the mean period."}
        </p>
      )}
      <p class="hint">{ROLLING_NOTICE}</p>
    </section>
  );
}

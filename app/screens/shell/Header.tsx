import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { allowedRange, INPUT_NAMES, INPUTS, type InputName } from "../../../lashing-core/condition/inputs.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import { ruleSetOf } from "../../../lashing-core/rules/rule-sets.ts";
import { parseDecimal } from "../../../ship-data/files/text.ts";
import { arrivalText } from "../../documents/tables/result-tables.ts";
import { stated } from "../../documents/tables/table.ts";
import { checked, type Validity, validity } from "../../platform/state/checking.ts";
import { draft } from "../../platform/state/draft.ts";
import { edit } from "../../platform/state/history.ts";
import { openings } from "../../platform/state/opening.ts";
import { condition, readOnly, ship } from "../../platform/state/session.ts";
import { screen } from "../../platform/state/view.ts";
import { Button, into, Select } from "../ui/controls.tsx";
import { EditField } from "../ui/EditField.tsx";
import { numberWithin } from "../ui/Field.tsx";

const WITHOUT_VERDICT: Record<Exclude<Validity, "current">, string> = {
  "in-flight": "CHECKING: result to follow",
  "wrong-input": "NO RESULT: wrong input",
  failed: "NOT CHECKED: the calculation failed",
};

function Input({ name }: { name: InputName }): JSX.Element {
  const { label, unit } = INPUTS[name];
  const value = condition.value[name];
  const problemWith = numberWithin(ship.value.ranges[name], unit);
  return (
    <div class="noted" title={`Allowed: ${allowedRange(ship.value, name)}`}>
      <EditField
        label={label}
        unit={unit === "knots" ? "kn" : unit}
        numeric
        value={`${value ?? ""}`}
        wanted={problemWith(`${value ?? ""}`) !== undefined}
        problemWith={problemWith}
        apply={(before, text) => ({ ...before, [name]: parseDecimal(text) })}
      />
      {name === "speedKn" && !ruleSetOf(ship.value.rule?.id).usesSpeed && <small>not&nbsp;used by&nbsp;rule</small>}
    </div>
  );
}

function SeaArea(): JSX.Element {
  const { seaArea } = condition.value;
  const options = ship.value.seaAreas.map(({ id, name, route }): [string, string] => [id, route?.name ?? name]);
  const route = ship.value.seaAreas.find(({ id }) => id === seaArea)?.route;
  if (!options.some(([id]) => id === seaArea)) options.push([seaArea, "Choose…"]);
  const select = (
    <Select
      label="Sea area"
      value={seaArea}
      options={options}
      disabled={readOnly.value !== undefined}
      onChange={(id) => edit("change the sea area", (before) => ({ ...before, seaArea: id }))}
    />
  );
  if (!route) return select;
  return (
    <div class="noted route">
      {select}
      <small>{route.factors.join("\n")}</small>
    </div>
  );
}

function Verdict(): JSX.Element {
  const overview = checked.value?.overview;
  const state = validity.value;
  const [word, ...rest] = (state === "current" ? (overview?.line ?? "") : WITHOUT_VERDICT[state]).split(": ");
  const requests = state === "current" ? overview?.requests : undefined;
  return (
    <output class={`verdict ${state === "current" ? overview?.verdict : state}`} aria-label="Result">
      <strong>{word}</strong>{" "}
      <span>
        {requests
          ? `${rest.join(": ").replace(/ checked$/, "")}, ${countOf(requests.open, "request")} open`
          : rest.join(": ")}
      </span>
      {requests && (
        <span class="if-not-made">
          {" "}
          If not made: {requests.ifNotMade.line.replace(/: \S+ stacks? checked$/, "").replace(": ", " ")}
        </span>
      )}
    </output>
  );
}

/** Another ship's result has no place above the one that is being edited. */
export function DraftHeader(): JSX.Element {
  return (
    <header class="masthead drafting">
      <div class="identity">
        <h1>{`${draft.value?.ship?.name ?? ""}` || "New ship"}</h1>
        <span class="standing">{draft.value?.seal ? "Signed," : "DRAFT"} in the ship editor</span>
      </div>
    </header>
  );
}

/** What a phone shows while the fields are folded away. */
function inputsLine(): string {
  const { title, gmM, draughtM, speedKn, seaArea } = condition.value;
  const area = ship.value.seaAreas.find(({ id }) => id === seaArea);
  const figures = `GM ${gmM ?? "?"} m · draught ${draughtM ?? "?"} m · ${speedKn ?? "?"} kn`;
  return `${title}\n${figures} · ${area?.route?.name ?? area?.name ?? "no sea area"}`;
}

export function Header(): JSX.Element {
  const { identity, revision, standing } = ship.value;
  const arrival = arrivalText(condition.value);
  const angles = checked.value?.overview.angles;
  const [unfolded, setUnfolded] = useState(false);
  return (
    <header class={`masthead ${unfolded ? "" : "folded"}`}>
      <div class="identity">
        <h1>
          {identity.name}{" "}
          <small>
            IMO {identity.imo} · rev. {revision}
          </small>
        </h1>
        <span class="standing" title={standing}>
          {standing}
        </span>
      </div>
      <button type="button" class="inputs-line" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
        <span>{inputsLine()}</span>
      </button>
      <div class="inputs" key={openings.value} onFocusIn={() => setUnfolded(true)}>
        <EditField label="Condition" value={condition.value.title} apply={(before, title) => ({ ...before, title })} />
        {INPUT_NAMES.map((name) => (
          <Input key={name} name={name} />
        ))}
        <SeaArea />
        {arrival && (
          <Button kind="link" title="Change it under Conditions" onClick={() => into(screen)("conditions")}>
            {`On arrival\n${arrival.replace(", ", "\n")}`}
          </Button>
        )}
      </div>
      <dl class="motions result" title="The design angles that the forces are calculated for: the greatest of the leg">
        <dt>Roll</dt>
        <dd>{stated(angles?.rollDeg, "°")}</dd>
        <dt>Pitch</dt>
        <dd>{stated(angles?.pitchDeg, "°")}</dd>
      </dl>
      <Verdict />
    </header>
  );
}

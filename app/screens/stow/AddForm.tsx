import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { fillSlots, type NewContainer } from "../../../lashing-core/edit/container-edits.ts";
import type { Slot } from "../../../lashing-core/model/ship.ts";
import { MAX_MASS_T, MIN_MASS_T } from "../../../lashing-core/stowage/place-boxes.ts";
import { containerNumber } from "../../../ship-data/condition/declared.ts";
import { parseDecimal } from "../../../ship-data/files/text.ts";
import { edit } from "../../platform/state/history.ts";
import { condition, ship } from "../../platform/state/session.ts";
import { bay } from "../../platform/state/view.ts";
import { SIZE_LIST, sizeProblem } from "../actions/size-codes.tsx";
import { Button } from "../ui/controls.tsx";
import { Field, numberWithin } from "../ui/Field.tsx";
import { CARGO_FIELDS, LOAD_PORT } from "./cargo-fields.ts";
import { addAtCursor, newContainer, template } from "./stow-actions.ts";

export const massProblem = numberWithin({ min: MIN_MASS_T, max: MAX_MASS_T }, "t");

export function AddForm({ slot }: { slot: Slot }): JSX.Element {
  const [wrong, setWrong] = useState<Record<string, boolean>>({});
  const refuse = (name: string) => (problem: string | undefined) =>
    setWrong((before) => ({ ...before, [name]: problem !== undefined }));
  const { number, sizeType, massT } = template.value;
  const change = (part: Partial<NewContainer>): void => {
    template.value = { ...template.value, ...part };
  };
  const fill = (what: string, slots: Slot[]): boolean =>
    edit(`fill the ${what}`, (before) => fillSlots(ship.value, before, slots, { ...newContainer(), number: "" }));
  const disabled = massT === null || Object.values(wrong).includes(true);
  return (
    <div class="container-form">
      <h3>Free cell</h3>
      <div class="fields">
        <Field
          label="Weight"
          unit="t"
          numeric
          wanted={massT === null}
          value={`${massT ?? ""}`}
          problemWith={massProblem}
          onAccept={(text) => change({ massT: parseDecimal(text) })}
          onRefuse={refuse("mass")}
        />
        <Field
          label="Size and type"
          list={SIZE_LIST}
          value={sizeType}
          problemWith={sizeProblem}
          onAccept={(text) => change({ sizeType: text.trim().toUpperCase() })}
          onRefuse={refuse("size")}
        />
        <Field
          label="Number"
          placeholder="optional"
          value={number}
          onAccept={(text) => change({ number: containerNumber(text) })}
        />
        {CARGO_FIELDS.map((field) => (
          <Field
            key={field.props.label}
            {...field.props}
            {...(field === LOAD_PORT && { placeholder: condition.value.port })}
            value={field.read(template.value)}
            onAccept={(text) => change(field.write(template.value, text))}
            onRefuse={refuse(field.props.label)}
          />
        ))}
      </div>
      <div class="actions">
        <Button kind="primary" disabled={disabled} onClick={addAtCursor}>
          Add container
        </Button>
        <Button disabled={disabled} onClick={() => fill("stack", [slot])}>
          Fill stack
        </Button>
        <Button disabled={disabled} onClick={() => fill("bay", bay.value.slots[slot.level])}>
          Fill bay's {slot.level}
        </Button>
      </div>
    </div>
  );
}

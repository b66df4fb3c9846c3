import type { JSX } from "preact";
import { cellOf, containersAt } from "../../../lashing-core/edit/cells.ts";
import { changeContainers } from "../../../lashing-core/edit/container-edits.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import type { Condition, Container } from "../../../lashing-core/model/condition.ts";
import { containerType } from "../../../lashing-core/model/container-type.ts";
import { positionName } from "../../../lashing-core/model/position.ts";
import type { Slot } from "../../../lashing-core/model/ship.ts";
import type { CscPlate, Range } from "../../../lashing-core/stack/stack-case.ts";
import { MAX_OVERHANG_M } from "../../../ship-data/condition/condition-file.ts";
import { containerNumber } from "../../../ship-data/condition/declared.ts";
import { parseDecimal } from "../../../ship-data/files/text.ts";
import { edit } from "../../platform/state/history.ts";
import { condition, ship } from "../../platform/state/session.ts";
import { cells, cursorEnd, selectedContainers } from "../../platform/state/view.ts";
import { Button, Select } from "../ui/controls.tsx";
import { askFor } from "../ui/dialogs.tsx";
import { EditField } from "../ui/EditField.tsx";
import { numberWithin } from "../ui/Field.tsx";
import { AddForm, massProblem } from "./AddForm.tsx";
import { describeType, SIZE_LIST, sizeProblem } from "./size-codes.tsx";
import { pickUp, removeSelected, selectAll } from "./stow-actions.ts";
import { askPosition } from "./Unplaced.tsx";

const MIXED = "mixed";

function changed(before: Condition, change: (container: Container) => Partial<Container>): Condition {
  return changeContainers(before, containersAt(before, cells.value), change);
}

/** What all the selected containers have in common, or a hint that they differ. */
function shared(
  read: (container: Container) => string | number | null | undefined,
  placeholder?: string,
): { value: string; placeholder?: string } {
  const values = new Set(selectedContainers.value.map((container) => `${read(container) ?? ""}`));
  return values.size === 1 ? { value: [...values][0], placeholder } : { value: "", placeholder: MIXED };
}

/** An object with one member set or taken out; undefined when none is left. */
function withMember<Group extends object>(
  group: Group | undefined,
  key: keyof Group,
  value: number | undefined,
): Group | undefined {
  const members = Object.entries({ ...group, [key]: value }).filter(([, each]) => each !== undefined);
  return members.length > 0 ? (Object.fromEntries(members) as Group) : undefined;
}

/** A container that becomes a 20' goes to the end in view, and one that becomes longer to the even bay. */
function resized(container: Container, code: string): Partial<Container> {
  const sizeType = code.trim().toUpperCase();
  const number = ship.value.bayByNumber.get(container.bay ?? 0)?.number ?? 1;
  if (number % 2 === 1) return { sizeType };
  if (containerType(sizeType)?.lengthFt !== 20) return { sizeType, bay: number };
  return {
    sizeType,
    bay: container.bay === number ? cellOf({ bay: number, row: 0 }, cursorEnd.value, 0).bay : container.bay,
  };
}

interface OptionalProps {
  label: string;
  unit: string;
  range: Range;
  otherwise: string;
  read: (container: Container) => number | undefined;
  write: (container: Container, value: number | undefined) => Partial<Container>;
}

function OptionalNumber({ label, unit, range, otherwise, read, write }: OptionalProps): JSX.Element {
  const apply = (before: Condition, text: string): Condition =>
    changed(before, (container) => write(container, parseDecimal(text) || undefined));
  return (
    <EditField
      label={label}
      unit={unit}
      numeric
      {...shared(read, otherwise)}
      problemWith={numberWithin(range, unit, true)}
      apply={apply}
    />
  );
}

function PlateField({ label, name, max }: { label: string; name: keyof CscPlate; max: number }): JSX.Element {
  return (
    <OptionalNumber
      label={label}
      unit="kg"
      range={{ min: 1000, max }}
      otherwise="ISO"
      read={({ csc }) => csc?.[name]}
      write={({ csc }, kg) => ({ csc: withMember(csc, name, kg) })}
    />
  );
}

function Choice({
  label,
  name,
  options,
}: {
  label: string;
  name: "status" | "door";
  options: [string, string][];
}): JSX.Element {
  const { value, placeholder } = shared((container) => container[name]);
  const choose = (chosen: string): unknown =>
    chosen !== MIXED && edit(`change ${label}`, (before) => changed(before, () => ({ [name]: chosen || undefined })));
  return (
    <Select
      label={label}
      value={placeholder ?? value}
      options={placeholder ? [[MIXED, MIXED], ...options] : options}
      onChange={choose}
    />
  );
}

function resolveCode(code: string): Promise<unknown> {
  const same = condition.value.containers.filter(({ sizeType }) => sizeType === code);
  return askFor(
    `What is "${code}"?`,
    `${countOf(same.length, "container")} with this code will get the one you enter.`,
    [{ label: "Size and type code" }],
    "Apply to all",
    ([text]) => {
      const problem = sizeProblem(text);
      if (problem) throw new Error(problem);
      edit(`resolve the code ${code}`, (before) =>
        changeContainers(before, same, () => ({ sizeType: text.trim().toUpperCase() })),
      );
    },
  );
}

function Particulars({ container }: { container: Container }): JSX.Element {
  const { sizeType, loadPort, dischargePort, temperatureC, dangerousGoods, bundled, doubt } = container;
  const facts = [
    describeType(sizeType),
    dischargePort && `${loadPort ?? "?"} to ${dischargePort}`,
    temperatureC !== undefined && `${temperatureC} °C`,
    dangerousGoods && `IMDG ${dangerousGoods.map(({ imdgClass }) => imdgClass).join(", ")}`,
    bundled && `bundle of ${bundled.length + 1}`,
  ];
  return (
    <>
      <p class="hint">{facts.filter(Boolean).join(" · ")}</p>
      {!containerType(sizeType) && (
        <Button onClick={() => resolveCode(sizeType)}>Resolve this code for all containers…</Button>
      )}
      {doubt && (
        <p class="callout">
          The file has {doubt}.{" "}
          <Button
            onClick={() =>
              edit("confirm a container", (before) =>
                changed(before, () => ({ doubt: undefined, unclearWeighing: undefined })),
              )
            }
          >
            The values here are right
          </Button>
        </p>
      )}
    </>
  );
}

export function ContainerTab({ slot }: { slot: Slot }): JSX.Element {
  const chosen = selectedContainers.value;
  const single = chosen.length === 1 ? chosen[0] : undefined;
  if (chosen.length === 0) return <AddForm slot={slot} />;
  return (
    <div class="container-form" key={`${cells.value.length} ${cells.value.slice(-1).map(positionName)}`}>
      <h3>{single ? `${positionName(single)} ${single.number}` : `${countOf(chosen.length, "container")} selected`}</h3>
      {single && <Particulars container={single} />}
      <div class="fields">
        <EditField
          label="Mass"
          unit="t"
          numeric
          {...shared(({ massT }) => massT)}
          problemWith={massProblem}
          apply={(before, text) => changed(before, () => ({ massT: parseDecimal(text), massVerified: undefined }))}
        />
        <EditField
          label="Size and type"
          list={SIZE_LIST}
          {...shared(({ sizeType }) => sizeType)}
          problemWith={sizeProblem}
          apply={(before, text) => changed(before, (container) => resized(container, text))}
        />
        <Choice
          label="Full or empty"
          name="status"
          options={[
            ["", "not stated"],
            ["full", "full"],
            ["empty", "empty"],
          ]}
        />
        <Choice
          label="Door"
          name="door"
          options={[
            ["", `${slot.door} (bay)`],
            ["fore", "fore"],
            ["aft", "aft"],
          ]}
        />
        <OptionalNumber
          label="Height"
          unit="m"
          range={{ min: 0.1, max: 5 }}
          otherwise="by code"
          read={({ heightM }) => heightM}
          write={(_, heightM) => ({ heightM })}
        />
        <OptionalNumber
          label="Over-height"
          unit="m"
          range={{ min: 0, max: MAX_OVERHANG_M }}
          otherwise="none"
          read={({ overhang }) => overhang?.topM}
          write={({ overhang }, topM) => ({ overhang: withMember(overhang, "topM", topM) })}
        />
        <PlateField label="CSC stacking" name="stackingKg" max={1_000_000} />
        <PlateField label="CSC racking" name="rackingKg" max={100_000} />
        <PlateField label="Rating" name="ratingKg" max={100_000} />
        {single && (
          <EditField
            label="Number"
            value={single.number}
            apply={(before, text) => changed(before, () => ({ number: containerNumber(text) }))}
          />
        )}
      </div>
      <div class="actions">
        <Button title="Then click its new cell (Ctrl+X)" onClick={pickUp}>
          Pick up
        </Button>
        <Button onClick={() => askPosition(chosen[chosen.length - 1])}>Move to…</Button>
        <Button title="Delete" onClick={removeSelected}>
          Remove
        </Button>
        <Button onClick={() => selectAll("stack")}>Select stack</Button>
        <Button onClick={() => selectAll("bay")}>Select bay</Button>
      </div>
    </div>
  );
}

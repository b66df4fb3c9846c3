import type { JSX } from "preact";
import { positionName } from "../../../lashing-core/case/position.ts";
import { cellOf } from "../../../lashing-core/edit/cells.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import type { Container } from "../../../lashing-core/model/condition.ts";
import { containerType } from "../../../lashing-core/model/container-type.ts";
import type { Slot } from "../../../lashing-core/model/ship.ts";
import { containerNumber } from "../../../ship-data/condition/declared.ts";
import { parseDecimal } from "../../../ship-data/files/text.ts";
import { edit } from "../../platform/state/history.ts";
import { ship } from "../../platform/state/session.ts";
import { cells, cursorEnd, selectedContainers } from "../../platform/state/view.ts";
import { describeType, SIZE_LIST, sizeProblem } from "../actions/size-codes.tsx";
import { Button } from "../ui/controls.tsx";
import { EditField } from "../ui/EditField.tsx";
import { AddForm, massProblem } from "./AddForm.tsx";
import {
  CargoFields,
  Choice,
  changed,
  OptionalNumber,
  OverhangField,
  PlateField,
  shared,
  WidthField,
} from "./container-fields.tsx";
import { resolveCode } from "./finding-actions.ts";
import { pickUp, removeSelected, selectAll } from "./stow-actions.ts";
import { askPosition } from "./Unplaced.tsx";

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

function Particulars({ container }: { container: Container }): JSX.Element {
  const { sizeType, loadPort, dischargePort, temperatureC, dangerousGoods, bundled, doubt } = container;
  const facts = [
    describeType(sizeType),
    (loadPort || dischargePort) && `${loadPort ?? "?"} to ${dischargePort ?? "?"}`,
    temperatureC !== undefined && `${temperatureC} °C`,
    dangerousGoods && `IMDG ${dangerousGoods.map(({ imdgClass }) => imdgClass || "?").join(", ")}`,
    bundled && `bundle of ${bundled.length + 1}`,
  ];
  return (
    <>
      <p class="hint">{facts.filter(Boolean).join(" · ")}</p>
      {!containerType(sizeType) && (
        <Button onClick={() => resolveCode(sizeType)}>Resolve this code for all containers…</Button>
      )}
      {container.breakbulk && (
        <Button
          onClick={() =>
            edit("clear the breakbulk mark", (before) => changed(before, () => ({ breakbulk: undefined })))
          }
        >
          It is a container, not breakbulk
        </Button>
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
          label="Weight"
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
        <OverhangField label="Over-height" side="topM" />
        <OptionalNumber
          label="Centre of gravity"
          unit="m"
          range={{ min: 0.05, max: 15 }}
          otherwise="by rule"
          read={({ cogHeightM }) => cogHeightM}
          write={(_, cogHeightM) => ({ cogHeightM })}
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
      <details>
        <summary>Ports, reefer and dangerous goods</summary>
        <CargoFields />
      </details>
      <details
        open={chosen.some(
          ({ overhang, widthM, postWidthM }) =>
            widthM ?? postWidthM ?? Object.keys(overhang ?? {}).some((side) => side !== "topM"),
        )}
      >
        <summary>Width and overhangs</summary>
        <div class="fields">
          <WidthField label="Width" name="widthM" />
          <WidthField label="End frames" name="postWidthM" />
          <OverhangField label="Over fore" side="foreM" />
          <OverhangField label="Over aft" side="aftM" />
          <OverhangField label="Over port" side="portM" />
          <OverhangField label="Over starboard" side="starboardM" />
          {chosen.every(({ sizeType }) => containerType(sizeType)?.kind === "flat") && (
            <OptionalNumber
              label="Floor height"
              unit="m"
              range={{ min: 0, max: 5 }}
              otherwise="usual"
              read={({ floorHeightM }) => floorHeightM}
              write={(_, floorHeightM) => ({ floorHeightM })}
            />
          )}
        </div>
      </details>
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

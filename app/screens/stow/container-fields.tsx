import type { JSX } from "preact";
import type { CscPlate, Range } from "../../../lashing-core/case/stack-case.ts";
import { containersAt } from "../../../lashing-core/edit/cells.ts";
import { changeContainers } from "../../../lashing-core/edit/container-edits.ts";
import type { Condition, Container, Overhang } from "../../../lashing-core/model/condition.ts";
import { containerType } from "../../../lashing-core/model/container-type.ts";
import { MAX_OVERHANG_M } from "../../../ship-data/files/limits.ts";
import { parseDecimal } from "../../../ship-data/files/text.ts";
import { edit } from "../../platform/state/history.ts";
import { cells, selectedContainers } from "../../platform/state/view.ts";
import { Select } from "../ui/controls.tsx";
import { EditField } from "../ui/EditField.tsx";
import { numberWithin } from "../ui/Field.tsx";
import { CARGO_FIELDS } from "./cargo-fields.ts";

// Fields that edit all the selected containers at once.

const MIXED = "mixed";

export function changed(before: Condition, change: (container: Container) => Partial<Container>): Condition {
  return changeContainers(before, containersAt(before, cells.value), change);
}

/** What all the selected containers have in common, or a hint that they differ. */
export function shared(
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

interface OptionalProps {
  label: string;
  unit: string;
  range: Range;
  otherwise: string;
  read: (container: Container) => number | undefined;
  write: (container: Container, value: number | undefined) => Partial<Container>;
}

export function OptionalNumber({ label, unit, range, otherwise, read, write }: OptionalProps): JSX.Element {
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

export function PlateField({ label, name, max }: { label: string; name: keyof CscPlate; max: number }): JSX.Element {
  return (
    <OptionalNumber
      label={label}
      unit="kg"
      range={{ min: 1000, max }}
      otherwise={
        selectedContainers.value.some(({ sizeType }) => containerType(sizeType)?.needsPlate) ? "by code" : "ISO"
      }
      read={({ csc }) => csc?.[name]}
      write={({ csc }, kg) => ({ csc: withMember(csc, name, kg) })}
    />
  );
}

export function OverhangField({ label, side }: { label: string; side: keyof Overhang }): JSX.Element {
  return (
    <OptionalNumber
      label={label}
      unit="m"
      range={{ min: 0, max: MAX_OVERHANG_M }}
      otherwise="none"
      read={({ overhang }) => overhang?.[side]}
      write={({ overhang }, metres) => ({ overhang: withMember(overhang, side, metres) })}
    />
  );
}

export function WidthField({ label, name }: { label: string; name: "widthM" | "postWidthM" }): JSX.Element {
  return (
    <OptionalNumber
      label={label}
      unit="m"
      range={{ min: 2, max: 3 }}
      otherwise="standard"
      read={(container) => container[name]}
      write={(_, metres) => ({ [name]: metres })}
    />
  );
}

/** What a plan has declared in segments of its own is left to the plan, so that the export agrees with the screen. */
export function CargoFields(): JSX.Element {
  const declared = (tag: string): boolean =>
    selectedContainers.value.some(({ segments }) => segments?.some((segment) => segment.startsWith(tag)));
  return (
    <div class="fields">
      {CARGO_FIELDS.filter(({ segment }) => !segment || !declared(segment)).map(({ props, read, write }) => (
        <EditField
          key={props.label}
          {...props}
          {...shared(read, props.placeholder)}
          apply={(before, text) => changed(before, (container) => write(container, text))}
        />
      ))}
    </div>
  );
}

export function Choice({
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

import type { NewContainer } from "../../../lashing-core/edit/container-edits.ts";
import { portCode } from "../../../lashing-core/model/ports.ts";
import { MAX_DETAILS } from "../../../ship-data/files/limits.ts";
import { parseDecimal } from "../../../ship-data/files/text.ts";
import { type FieldProps, numberWithin } from "../ui/Field.tsx";

// A container's ports and marks, for one that is being added and for those that are selected.

export interface CargoField {
  props: Pick<FieldProps, "label" | "unit" | "placeholder" | "problemWith">;
  /** The BAPLIE segment that an export writes in place of this value, if the plan had one. */
  segment?: string;
  read: (container: NewContainer) => string;
  write: (container: NewContainer, text: string) => Partial<NewContainer>;
}

const IMDG_CLASS = /^(1\.[1-6][A-S]?|[24]\.[1-3]|[56]\.[12]|[1-9])$/;
const UN_NUMBER = /^\d{4}$/;

function listed(text: string): string[] {
  return text.split(/[/;,]/).map((each) => each.trim().toUpperCase());
}

function portField(label: string, kind: "loadPort" | "dischargePort"): CargoField {
  return {
    props: { label },
    read: (container) => container[kind] ?? "",
    write: (_, text) => ({ [kind]: portCode(text) || undefined }),
  };
}

/** The classes and the UN numbers pair up in their order. */
function goodsField(label: string, part: "imdgClass" | "unNumber", form: RegExp, example: string): CargoField {
  const isRight = (entries: string[]): boolean =>
    entries.length <= MAX_DETAILS && entries.every((each) => each === "" || form.test(each));
  return {
    props: {
      label,
      placeholder: "none",
      problemWith: (text) => (isRight(listed(text)) ? undefined : `Enter it like ${example}`),
    },
    segment: "DGS",
    read: ({ dangerousGoods = [] }) =>
      dangerousGoods
        .map((goods) => goods[part])
        .join(" / ")
        .replace(/( \/ )+$/, ""),
    write({ dangerousGoods: before = [] }, text) {
      const entries = listed(text);
      const goods = Array.from({ length: Math.max(before.length, entries.length) }, (_, index) => ({
        ...(before[index] ?? { imdgClass: "", unNumber: "" }),
        [part]: entries[index] ?? "",
      })).filter(({ imdgClass, unNumber }) => imdgClass || unNumber);
      return { dangerousGoods: goods.length > 0 ? goods : undefined };
    },
  };
}

export const LOAD_PORT: CargoField = portField("Port of loading", "loadPort");

export const CARGO_FIELDS: CargoField[] = [
  LOAD_PORT,
  portField("Port of discharge", "dischargePort"),
  {
    // Not numeric, since a tablet's keypad for numbers may have no minus.
    props: {
      label: "Reefer at",
      unit: "°C",
      placeholder: "not live",
      problemWith: numberWithin({ min: -70, max: 40 }, "°C", true),
    },
    segment: "TMP",
    read: ({ temperatureC }) => `${temperatureC ?? ""}`,
    write: (_, text) => ({ temperatureC: parseDecimal(text) ?? undefined }),
  },
  goodsField("IMDG class", "imdgClass", IMDG_CLASS, "3, or 2.1 / 8"),
  goodsField("UN number", "unNumber", UN_NUMBER, "1263, or 1950 / 1789"),
];

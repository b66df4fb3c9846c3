import type { JSX } from "preact";
import { marginPercent } from "../../platform/state/adviser.ts";
import { into, Select } from "../ui/controls.tsx";

export function MarginSelect(): JSX.Element {
  return (
    <Select
      label="Margin on every force"
      value={marginPercent.value}
      options={["0", "5", "10", "15", "20", "30"].map((percent) => [percent, `${percent} %`])}
      onChange={into(marginPercent)}
    />
  );
}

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

export function MarginNote(): JSX.Element {
  return (
    <details class="hint">
      <summary>Why a margin?</summary>
      The rule's method leaves out the moment of the swayed weight, the give of the posts and the coupling of a stack's
      two ends. In a separate model of 200 passing stacks of 8 to 11 tiers, the first added up to 8 points. With all
      three, 19 stacks went over their limit, the lowest from 86 %. Twistlock tension is the figure to watch.
    </details>
  );
}

import type { JSX } from "preact";
import { twoDigits } from "../../../../lashing-core/case/position.ts";
import { ship } from "../../../platform/state/session.ts";
import { Checkbox } from "../../ui/controls.tsx";

interface Props {
  legend: string;
  isChosen: (bay: number) => boolean;
  onChange: (bay: number, chosen: boolean) => void;
}

/** A box to tick for each bay that has a deck. */
export function BayToggles({ legend, isChosen, onChange }: Props): JSX.Element {
  return (
    <fieldset class="bay-toggles">
      <legend>{legend}</legend>
      {ship.value.bays
        .filter(({ slots }) => slots.deck.length > 0)
        .map(({ number }) => (
          <Checkbox key={number} checked={isChosen(number)} onChange={(chosen) => onChange(number, chosen)}>
            {twoDigits(number)}
          </Checkbox>
        ))}
    </fieldset>
  );
}

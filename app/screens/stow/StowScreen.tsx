import { effect, untracked } from "@preact/signals";
import type { JSX } from "preact";
import type { Position } from "../../../lashing-core/case/position.ts";
import { round } from "../../platform/state/at-sea.ts";
import { checked, validity } from "../../platform/state/checking.ts";
import { openings } from "../../platform/state/opening.ts";
import { cells, goTo, openBay } from "../../platform/state/view.ts";
import { BayPanel } from "./BayPanel.tsx";
import { FindingsPanel } from "./FindingsPanel.tsx";
import { Profile } from "./Profile.tsx";
import { RoundPanel } from "./RoundPanel.tsx";
import { StackPanel } from "./StackPanel.tsx";
import { carried } from "./stow-actions.ts";

/** A condition opens at its worst stack. A plan has none until GM is entered, so the cursor waits for that. */
export function startAtWorstStack(): void {
  let settled = 0;
  let placed: readonly Position[] = [];
  effect(() => {
    const overview = checked.value?.overview;
    if (settled === openings.value || validity.value !== "current" || !overview) return;
    untracked(() => {
      const untouched = cells.value.length === 0 || cells.value === placed;
      if (overview.sea || !untouched) settled = openings.value;
      if (!untouched) return;
      carried.value = undefined;
      if (!overview.worst || !goTo(overview.worst)) openBay(0, "deck");
      placed = cells.value;
    });
  });
}

export function StowScreen(): JSX.Element {
  if (round.value)
    return (
      <div class="stow walking">
        <Profile />
        <RoundPanel />
      </div>
    );
  return (
    <div class="stow">
      <Profile />
      <FindingsPanel />
      <BayPanel />
      <StackPanel />
    </div>
  );
}

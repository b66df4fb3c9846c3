import type { JSX } from "preact";
import { changeAtSea } from "../../../lashing-core/voyage/at-sea.ts";
import { atSea } from "../../platform/state/at-sea.ts";
import { edit } from "../../platform/state/history.ts";
import { BayToggles } from "../actions/at-sea/BayToggles.tsx";

export function WithinReach(): JSX.Element | null {
  if (!atSea.value) return null;
  const { baysOutOfReach: closed = [] } = atSea.value;
  const choose = (bay: number, reachable: boolean): boolean =>
    edit("say which bays the crew can reach", (before) =>
      changeAtSea(before, { baysOutOfReach: reachable ? closed.filter((each) => each !== bay) : [...closed, bay] }),
    );
  return (
    <BayToggles
      legend="At sea only lashing on deck is advised, in the bays that the crew can reach:"
      isChosen={(bay) => !closed.includes(bay)}
      onChange={choose}
    />
  );
}

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import { changesAtSea, takenFromSea, withChangesAtSea } from "../../../lashing-core/voyage/at-sea.ts";
import { atSea, openAtSea, round, startRound } from "../../platform/state/at-sea.ts";
import { edit } from "../../platform/state/history.ts";
import { condition, readOnly, ship } from "../../platform/state/session.ts";
import { screen } from "../../platform/state/view.ts";
import { previousDeparture } from "../../platform/state/voyage.ts";
import { today } from "../../product.ts";
import { showLossReport } from "../actions/at-sea/LossReport.tsx";
import { chooseLost } from "../actions/at-sea/LostForm.tsx";
import { openInStow } from "../actions/conditions.ts";
import { Button } from "../ui/controls.tsx";

export async function goToSea(): Promise<void> {
  await openInStow(openAtSea());
  // The fields are made anew for each condition, which takes a frame.
  requestAnimationFrame(() => document.querySelector<HTMLInputElement>(".inputs .numeric input")?.select());
}

function figuresNote(figuresOn: string | undefined): string {
  if (figuresOn === today()) return "";
  return `GM and draught are those of ${figuresOn ?? "the departure"}. Enter today's above.`;
}

export function AtSeaBanner(): JSX.Element | null {
  if (!atSea.value || (round.value && screen.value === "stow")) return null;
  const { figuresOn, lost = [] } = atSea.value;
  const { port } = condition.value;
  const walk = (): void => {
    startRound();
    screen.value = "stow";
  };
  return (
    <p class="banner at-sea">
      <span>
        <strong>At sea{port && ` from ${port}`}.</strong> {figuresNote(figuresOn)}
      </span>
      <Button onClick={walk}>{round.value ? "Back to the round" : "Deck round"}</Button>
      <Button onClick={chooseLost}>Containers lost…</Button>
      {lost.length > 0 && <Button onClick={showLossReport}>Loss report…</Button>}
    </p>
  );
}

/** The next port's plan often comes days ahead. What happens at sea after that must not be dropped unseen. */
export function ChangedAtSeaBanner(): JSX.Element | null {
  const [sea, next] = [readOnly.value ? undefined : previousDeparture.value, condition.value];
  const changes = useMemo(() => sea && changesAtSea(ship.value, sea, next), [sea, next.fromSea, next.lashings]);
  if (!sea || !changes || changes.slots.length + changes.lost === 0) return null;
  const what = [
    changes.slots.length > 0 && `the lashing of ${countOf(changes.slots.length, "stack")}`,
    changes.lost > 0 && "the list of lost containers",
  ];
  const take = (): boolean => edit("take over from sea", (before) => withChangesAtSea(ship.value, sea, before));
  const keep = (): boolean => edit("keep this lashing", (before) => ({ ...before, ...takenFromSea(sea) }));
  return (
    <p class="banner urgent" role="alert">
      <span>
        <strong>Changed at sea since this departure was made: {what.filter(Boolean).join(", and ")}.</strong> The result
        does not include that.
      </span>
      <Button onClick={take}>Take it over</Button>
      {changes.slots.length > 0 && <Button onClick={keep}>Keep this lashing</Button>}
    </p>
  );
}

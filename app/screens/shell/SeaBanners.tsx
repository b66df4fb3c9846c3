import type { JSX } from "preact";
import { atSea, openAtSea, round, startRound } from "../../platform/state/at-sea.ts";
import { condition } from "../../platform/state/session.ts";
import { screen } from "../../platform/state/view.ts";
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

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { positionName, twoDigits } from "../../../../lashing-core/case/position.ts";
import { overLossOf } from "../../../../lashing-core/condition/over-loss.ts";
import { containersIn } from "../../../../lashing-core/edit/cells.ts";
import { countOf } from "../../../../lashing-core/messages/wording.ts";
import type { Container } from "../../../../lashing-core/model/condition.ts";
import { containerName } from "../../../../lashing-core/model/container-finding.ts";
import { openRequests } from "../../../../lashing-core/model/requests.ts";
import { loseContainers, withThoseAbove } from "../../../../lashing-core/voyage/at-sea.ts";
import { shiftsTable } from "../../../documents/tables/request-tables.ts";
import { edit } from "../../../platform/state/history.ts";
import { condition, ship } from "../../../platform/state/session.ts";
import { bay, selectedContainers } from "../../../platform/state/view.ts";
import { Select } from "../../ui/controls.tsx";
import { Form, showDialog } from "../../ui/dialogs.tsx";
import { RequestAnswers } from "../RequestAnswers.tsx";
import { showLossReport } from "./LossReport.tsx";

interface Props {
  start: readonly Container[];
  close: (lost?: boolean) => void;
}

/** A bay's deck as a grid that a finger can work. */
function LostForm({ start, close }: Props): JSX.Element {
  const above = (containers: readonly Container[]): Container[] =>
    withThoseAbove(ship.value, condition.value, containers);
  const [bayIndex, setBayIndex] = useState(bay.value.index);
  const [chosen, setChosen] = useState(() => above(start));
  const isOverLoss = overLossOf(ship.value, chosen);
  const requests = openRequests(condition.value).filter(({ before, after }) => isOverLoss(before) || isOverLoss(after));
  // The officer has seen which cells are empty. An answer can change what stood in them.
  const keepCells = (): void => setChosen(condition.value.containers.filter(isOverLoss));
  const toggle = (container: Container): void =>
    setChosen(
      chosen.includes(container)
        ? chosen.filter((each) => each !== container)
        : [...new Set([...chosen, ...above([container])])],
    );
  const submit = (): void => {
    if (chosen.length === 0) throw new Error("Choose at least one container.");
    close(edit("count containers as lost", (before) => loseContainers(before, chosen)));
  };
  const stacks = ship.value.bays[bayIndex].slots.deck
    .map((slot) => ({ slot, containers: containersIn(ship.value, condition.value, slot) }))
    .filter(({ containers }) => containers.length > 0);
  return (
    <Form action={`${countOf(chosen.length, "container")} lost`} onSubmit={submit} onCancel={() => close()}>
      <div class="actions">
        <Select
          label="Bay"
          value={`${bayIndex}`}
          options={ship.value.bays.map(({ index, number }) => [`${index}`, twoDigits(number)])}
          onChange={(index) => setBayIndex(Number(index))}
        />
        <p class="hint">Choose the lowest lost container of each stack. Those above it go too. Port is on the left.</p>
      </div>
      <div class="lost-grid">
        {stacks.map(({ slot, containers }) => (
          <div key={slot.index}>
            {containers
              .toSorted((a, b) => b.tier - a.tier || a.bay - b.bay)
              .map((each, index) => (
                <button
                  key={index}
                  type="button"
                  class={each.bay === slot.bay ? "" : "half"}
                  aria-label={positionName(each)}
                  title={`${positionName(each)} ${each.number}`}
                  aria-pressed={chosen.includes(each)}
                  onClick={() => toggle(each)}
                >
                  {each.bay !== slot.bay && <small>{twoDigits(each.bay)}</small>}
                  {twoDigits(each.tier)}
                </button>
              ))}
            <strong>{twoDigits(slot.row)}</strong>
          </div>
        ))}
        {stacks.length === 0 && <p class="hint">Nothing stands on deck in this bay.</p>}
      </div>
      {requests.length > 0 && (
        <RequestAnswers
          requests={requests}
          table={shiftsTable("Were these done in port? They change what is lost", condition.value, requests)}
          onAnswered={keepCells}
        />
      )}
      <p>{chosen.length > 0 ? `Lost: ${chosen.map(containerName).join(", ")}.` : "None is chosen."}</p>
    </Form>
  );
}

/** The cursor always stands on some container, so only a selection of several is taken as meant. */
function severalSelected(): readonly Container[] {
  return selectedContainers.value.length > 1 ? selectedContainers.value : [];
}

export async function chooseLost(start: readonly Container[] = severalSelected()): Promise<void> {
  if (await showDialog<boolean>("Containers lost", (close) => <LostForm start={start} close={close} />, true))
    await showLossReport();
}

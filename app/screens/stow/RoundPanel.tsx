import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type End, twoDigits } from "../../../lashing-core/case/position.ts";
import type { MarkedStack } from "../../../lashing-core/condition/marked-stack.ts";
import { dropRound, logRound, noteInRound, round } from "../../platform/state/at-sea.ts";
import { checked } from "../../platform/state/checking.ts";
import { confirm } from "../../platform/state/notices.ts";
import { lastOfficer } from "../../platform/state/preferences.ts";
import { register, ship } from "../../platform/state/session.ts";
import { bay, cursorSlot, endInView, endShown, openBay } from "../../platform/state/view.ts";
import { BayToggles } from "../actions/at-sea/BayToggles.tsx";
import { enterDamage } from "../actions/gear/DamageForm.tsx";
import { DamageList } from "../actions/gear/DamageList.tsx";
import { signedBy } from "../actions/officer-name.ts";
import { Button, into, Segments } from "../ui/controls.tsx";
import { Form, showDialog } from "../ui/dialogs.tsx";
import { Field } from "../ui/Field.tsx";
import { RoundDrawing } from "./RoundDrawing.tsx";

const NO_STACKS: readonly MarkedStack[] = [];

function RoundForm({ close }: { close: () => void }): JSX.Element {
  const [bays, setBays] = useState(round.value?.bays ?? []);
  const [name, setName] = useState(lastOfficer.value);
  const submit = async (): Promise<void> => {
    if (bays.length === 0) throw new Error("Tick the bays that you have seen.");
    await logRound(signedBy(name), bays);
    close();
    if (!round.value) confirm("The round is in the log.");
  };
  const leave = (): void => {
    close();
    dropRound();
  };
  return (
    <Form action="Log the round" onSubmit={submit} onCancel={close}>
      <Field label="Officer's name" value={name} onAccept={setName} />
      <BayToggles
        legend="Bays seen"
        isChosen={(each) => bays.includes(each)}
        onChange={(each, seen) => setBays(seen ? [...bays, each] : bays.filter((other) => other !== each))}
      />
      <p class="hint">
        Damage is in the register already.{" "}
        <Button kind="link" onClick={leave}>
          End without logging
        </Button>
      </p>
    </Form>
  );
}

/** Takes the place of the three panels while the officer walks the deck. */
export function RoundPanel(): JSX.Element {
  const { number, index, slots } = bay.value;
  const seen = round.value?.bays ?? [];
  const end = endInView.value;
  const stacks = checked.value?.bayIndex === index ? checked.value.stacks : NO_STACKS;
  const damage = register.value.damage.filter(
    (each) => !each.closed && each.level === "deck" && ship.value.bayByNumber.get(each.bay)?.index === index,
  );
  const finish = (): Promise<void> => showDialog("End of the round", (close) => <RoundForm close={close} />);
  const goOn = (): unknown => {
    noteInRound(number);
    const left = ship.value.bays.filter(
      (each) => each.slots.deck.length > 0 && each.index !== index && !seen.includes(each.number),
    );
    const [next] = left.sort((a, b) => Math.abs(a.index - index) - Math.abs(b.index - index));
    return next ? openBay(next.index, "deck") : finish();
  };
  return (
    <section class="panel round" aria-label="Deck round">
      <header>
        <h2>
          Deck round: bay {twoDigits(number)} {seen.includes(number) && "✓"}
        </h2>
        <Segments<End>
          label="End"
          value={end}
          onChange={into(endShown)}
          options={[
            ["fore", "Fore end"],
            ["aft", "Aft end"],
          ]}
        />
        <span class="spacer" />
        <Button kind="primary" onClick={goOn}>
          Bay seen, next
        </Button>
        <Button onClick={finish}>End the round…</Button>
      </header>
      <p class="hint">Tap an eye or a rod to enter its damage. Port is on the left; slide sideways for more rows.</p>
      {slots.deck.length > 0 ? (
        <RoundDrawing bay={bay.value} stacks={stacks} end={end} />
      ) : (
        <p class="hint">This bay has no deck stacks.</p>
      )}
      <div class="scroll">
        <DamageList entries={damage} />
        <div class="actions">
          <Button onClick={() => enterDamage(cursorSlot.value, { end })}>Other damage…</Button>
          <span class="hint">{seen.length > 0 && `Seen: ${seen.map(twoDigits).join(", ")}`}</span>
        </div>
      </div>
    </section>
  );
}

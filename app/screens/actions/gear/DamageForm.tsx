import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { FRAME_NAMES, type FrameName, LEVELS, SIDES, twoDigits } from "../../../../lashing-core/case/position.ts";
import { addDamage } from "../../../../lashing-core/edit/register-edits.ts";
import type { Damage } from "../../../../lashing-core/model/register.ts";
import type { Slot } from "../../../../lashing-core/model/ship.ts";
import { END_WORDS, eyeName } from "../../../../lashing-core/stowage/eyes.ts";
import { halfOfEnd, isInner } from "../../../../lashing-core/stowage/stowed.ts";
import { damagePlace, damageState } from "../../../documents/tables/register-tables.ts";
import { noteInRound } from "../../../platform/state/at-sea.ts";
import { ship } from "../../../platform/state/session.ts";
import { changeRegister } from "../../../platform/state/ship-register.ts";
import { newId } from "../../../platform/storage/database.ts";
import { today } from "../../../product.ts";
import { Select } from "../../ui/controls.tsx";
import { Form, showDialog } from "../../ui/dialogs.tsx";
import { Field } from "../../ui/Field.tsx";
import { checkedDate, checkedNote } from "./register-forms.ts";

type Spot = Pick<Damage, "part" | "side" | "eye" | "tier">;

/** Where the form starts: at an end, or at one piece of gear there. */
export type GearPlace = Pick<Damage, "end"> & Partial<Spot>;

const STRENGTHS = [0, 25, 50, 75, 90].map((left): [string, string] => [
  `${left / 100}`,
  left === 0 ? "Missing or unusable" : `${left} % of its SWL is left`,
]);

/** Every eye, the rod on it, the sockets and the places of links at one end of a slot, lowest first. */
function spotsAt(slot: Slot, end: FrameName): [Spot, string][] {
  const eyes = (slot.eyeSets[end]?.eyes ?? []).toSorted((a, b) => a.zM - b.zM);
  const atEyes = (part: "eye" | "rod"): [Spot, string][] =>
    eyes.flatMap((eye) =>
      SIDES.map((side): [Spot, string] => [
        { part, side, eye: eye.id },
        `${part === "eye" ? "Eye" : "Rod on the eye"}: ${eyeName(eye, side)}`,
      ]),
    );
  const lowest = slot.floors[halfOfEnd(end)].tier;
  const tiers = Array.from(
    { length: slot.linkKinds.length > 0 ? (slot.topTier - lowest) / 2 + 1 : 0 },
    (_, up) => lowest + 2 * up,
  );
  return [
    ...(!slot.guided ? [...atEyes("eye"), ...atEyes("rod")] : []),
    ...SIDES.map((side): [Spot, string] => [{ part: "socket", side }, `Socket: ${side} side`]),
    ...tiers.flatMap((tier) =>
      SIDES.map((side): [Spot, string] => [
        { part: "link", side, tier },
        `Link: ${side} side of tier ${twoDigits(tier)}`,
      ]),
    ),
  ];
}

interface GearAt {
  slot: Slot;
  place: GearPlace;
}

function spotNameOf({ slot, place }: GearAt): string {
  const [, name = ""] =
    spotsAt(slot, place.end).find(
      ([{ part, side, eye }]) => part === place.part && side === place.side && eye === place.eye,
    ) ?? [];
  return name;
}

interface Props {
  start: GearAt;
  /** All that lies under the finger, where a tap has opened the form. */
  near: readonly GearAt[];
  close: () => void;
}

function DamageForm({ start, near, close }: Props): JSX.Element {
  const { place } = start;
  const [slot, setSlot] = useState(start.slot);
  const [entry, setEntry] = useState(() => ({
    end: place.end,
    spot: spotNameOf(start),
    strength: "0",
    date: today(),
    note: "",
  }));
  const state = useRef<HTMLDivElement>(null);
  // After a tap only the state is left to choose, and a text field would bring up the tablet's keyboard.
  useEffect(() => void (place.part && state.current?.querySelector("select")?.focus()), []);
  const { bays } = ship.value;
  const rows = LEVELS.flatMap((level) => bays[slot.bayIndex].slots[level]);
  const ends = FRAME_NAMES.filter((end) => !isInner(end) || (slot.bay % 2 === 0 && slot.lengthsFt.includes(20)));
  const end = ends.includes(entry.end) ? entry.end : "fore";
  const spots = spotsAt(slot, end);
  const [spot, spotName] = spots.find(([, name]) => name === entry.spot) ?? spots[0];
  const chooseBay = (index: string): void => {
    const there = LEVELS.flatMap((level) => bays[Number(index)].slots[level]);
    setSlot(there.find(({ row, level }) => row === slot.row && level === slot.level) ?? there[0]);
  };
  const choices = near
    .map((each) => ({ ...each, name: spotNameOf(each) }))
    .sort((a, b) => b.slot.yM - a.slot.yM || a.name.localeCompare(b.name));
  const submit = async (): Promise<void> => {
    const { bay, row, level } = slot;
    const damage: Damage = {
      id: newId(),
      bay,
      row,
      level,
      end,
      ...spot,
      strength: Number(entry.strength),
      date: checkedDate(entry.date),
      note: checkedNote(entry.note),
    };
    await changeRegister(`${damagePlace(ship.value, damage)}: ${damageState(damage)}`, (before) =>
      addDamage(before, damage),
    );
    noteInRound(bay, 1);
    close();
  };
  return (
    <Form action="Enter in the register" onSubmit={submit} onCancel={close}>
      <p class="hint">It counts in every condition of this ship until you enter its repair.</p>
      {choices.length > 1 && (
        <fieldset class="near-gear">
          <legend>Several lie close together. Which one is it?</legend>
          {choices.map((each, index) => (
            <label key={index} class="checkbox">
              <input
                type="radio"
                name="near-gear"
                checked={each.slot === slot && each.place.end === end && each.name === spotName}
                onChange={() => {
                  setSlot(each.slot);
                  setEntry({ ...entry, end: each.place.end, spot: each.name });
                }}
              />
              Row {twoDigits(each.slot.row)}. {each.name}
            </label>
          ))}
        </fieldset>
      )}
      <div class="fields">
        <Select
          label="Bay"
          value={`${slot.bayIndex}`}
          options={bays.map(({ index, number }) => [`${index}`, twoDigits(number)])}
          onChange={chooseBay}
        />
        <Select
          label="Row"
          value={`${slot.index}`}
          options={rows.map(({ index, row, level }) => [`${index}`, `${twoDigits(row)} ${level}`])}
          onChange={(index) => setSlot(ship.value.slots[Number(index)])}
        />
        <Select
          label="End"
          value={end}
          options={ends.map((each) => [each, END_WORDS[each]])}
          onChange={(chosen) => setEntry({ ...entry, end: chosen })}
        />
      </div>
      <Select
        label="What, and where it is"
        value={spotName}
        options={spots.map(([, name]) => [name, name])}
        onChange={(name) => setEntry({ ...entry, spot: name })}
      />
      <div class="fields roomy" ref={state}>
        <Select
          label="State"
          value={entry.strength}
          options={STRENGTHS}
          onChange={(strength) => setEntry({ ...entry, strength })}
        />
        <Field label="Found on" value={entry.date} onAccept={(date) => setEntry({ ...entry, date })} />
      </div>
      <Field label="Note" value={entry.note} onAccept={(note) => setEntry({ ...entry, note })} />
    </Form>
  );
}

export function enterDamage(
  slot: Slot = ship.value.slots[0],
  place: GearPlace = { end: "fore" },
  near: readonly GearAt[] = [],
): Promise<void> {
  return showDialog("Damaged gear", (close) => <DamageForm start={{ slot, place }} near={near} close={close} />);
}

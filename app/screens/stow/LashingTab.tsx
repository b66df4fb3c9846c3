import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatUtilisation } from "../../../lashing-core/base/verdict.ts";
import { FRAME_NAMES, type FrameName, type Level, twoDigits } from "../../../lashing-core/case/position.ts";
import type { MarkedStack } from "../../../lashing-core/condition/marked-stack.ts";
import {
  copyLashings,
  lashingOf,
  patternsFor,
  possibleRods,
  rodKey,
  setPattern,
  toggleRod,
} from "../../../lashing-core/edit/lashing-edits.ts";
import { offeredLinks, toggleLink } from "../../../lashing-core/edit/link-edits.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import { baysIn } from "../../../lashing-core/model/bay-list.ts";
import type { RodChoice } from "../../../lashing-core/model/condition.ts";
import type { Pattern } from "../../../lashing-core/model/gear.ts";
import { type Slot, slotOf } from "../../../lashing-core/model/ship.ts";
import { applyRegister } from "../../../lashing-core/stowage/applied-register.ts";
import { acrossRod, eyeName } from "../../../lashing-core/stowage/eyes.ts";
import { linkKey, type RiggedLink, sideOf } from "../../../lashing-core/stowage/links.ts";
import { patternFits } from "../../../lashing-core/stowage/patterns.ts";
import { type RiggedRod, rigRod } from "../../../lashing-core/stowage/rigging.ts";
import { reachesEnd } from "../../../lashing-core/stowage/stowed.ts";
import { rodEndOn, stackEndOn } from "../../documents/drawing/end-on.ts";
import { lashingScene } from "../../documents/drawing/stack-scenes.ts";
import { damageState } from "../../documents/tables/register-tables.ts";
import { checked } from "../../platform/state/checking.ts";
import { edit } from "../../platform/state/history.ts";
import { confirm } from "../../platform/state/notices.ts";
import { condition, register, ship } from "../../platform/state/session.ts";
import { bay, endInView } from "../../platform/state/view.ts";
import { enterDamage } from "../actions/gear/DamageForm.tsx";
import { DamageList } from "../actions/gear/DamageList.tsx";
import { Button, Checkbox, Segments, Select } from "../ui/controls.tsx";
import { askFor } from "../ui/dialogs.tsx";
import { SvgScene } from "../ui/SvgScene.tsx";
import { LinkRow } from "./LinkRow.tsx";

const OWN_RODS = " own";

function applyPattern(slots: readonly Slot[], pattern: Pattern | undefined, scope: string): void {
  const deck = slots.filter(({ guided }) => !guided);
  const fitting = deck.filter((slot) => !pattern || patternFits(slot, pattern)).length;
  if (!edit(`set the pattern of the ${scope}`, (before) => setPattern(before, deck, pattern))) return;
  confirm(
    `${pattern?.name ?? "The standard pattern"} is set on ${countOf(fitting, "slot")}.${fitting < deck.length ? ` ${deck.length - fitting} lack its eyes or links, and are unchanged.` : ""}`,
  );
}

function copyToBays(level: Level): Promise<unknown> {
  return askFor(
    `Copy the lashings of bay ${twoDigits(bay.value.number)}`,
    "Each row gets the rods of the same row here.",
    [{ label: "To bays, like 18, 26-34" }],
    "Copy",
    ([list]) => {
      const {
        condition: copy,
        copied,
        skipped,
      } = copyLashings(ship.value, condition.value, bay.value, baysIn(ship.value, list), level);
      if (edit("copy lashings", () => copy))
        confirm(
          `Copied to ${countOf(copied, "slot")}.${skipped > 0 ? ` ${skipped} lack the row or its eyes and are unchanged.` : ""}`,
        );
    },
  );
}

function RodRow({
  stack,
  rod,
  fitted,
  toggle,
}: {
  stack: MarkedStack;
  rod: RiggedRod;
  fitted: boolean;
  toggle: (rod: RodChoice) => void;
}): JSX.Element {
  const { choice, gear, eye, defects, box, lengthM } = rod;
  const name = `${gear.name} to ${choice.side} ${choice.casting} of ${twoDigits(stack.boxes[box].container.tier)}`;
  const utilisation = stack.input ? stack.rodUtilisations[stack.rods.indexOf(rod)] : undefined;
  const state = stack.blockedRods.includes(rod)
    ? "cannot be fitted"
    : defects[0] && damageState(defects.reduce((a, b) => (b.strength < a.strength ? b : a)));
  return (
    <li class={utilisation !== undefined && utilisation >= 1 ? "exceeded" : ""}>
      <Checkbox checked={fitted} onChange={() => toggle(choice)}>
        {name} {state && <strong>{state}</strong>}
        <small>
          from {eyeName(eye, acrossRod(eye, choice.side))}, {lengthM.toFixed(2)}&nbsp;m
        </small>
      </Checkbox>
      <span class="number result">{utilisation !== undefined && formatUtilisation(utilisation)}</span>
    </li>
  );
}

function heightOf({ port, starboard }: RiggedLink): number {
  return (port ?? starboard)?.zM ?? 0;
}

interface RodsProps {
  slot: Slot;
  stack: MarkedStack;
  chosenEnd: FrameName;
  setEnd: (end: FrameName) => void;
}

function Rods({ slot, stack, chosenEnd, setEnd }: RodsProps): JSX.Element {
  const shipWithGear = { ship: ship.value, register: applyRegister(ship.value, condition.value.register) };
  const inBay = checked.value?.stacks ?? [];
  const called = [...stack.links, ...stack.missingLinks];
  const offered = offeredLinks(shipWithGear, slot, inBay).filter(
    (link) => sideOf(link, stack) && !called.some((each) => linkKey(each) === linkKey(link)),
  );
  const ends = FRAME_NAMES.filter(
    (each) =>
      (slot.eyeSets[each] || [...called, ...offered].some((link) => link.end === each)) &&
      stack.boxes.some((box) => reachesEnd(box, each)),
  );
  const end = ends.includes(chosenEnd) ? chosenEnd : ends[0];
  if (!end) return <p class="hint">This stack has no lashing eyes.</p>;

  const fitted = [...stack.rods, ...stack.missingRods].filter(({ choice }) => choice.end === end);
  const defects = [
    ...(lashingOf(condition.value, slot)?.defects ?? []),
    ...(shipWithGear.register.damage.get(slot.index)?.defects ?? []),
  ];
  const possible = possibleRods(ship.value, slot)
    .filter(
      (choice) =>
        choice.end === end && ![...fitted, ...stack.leftOffRods].some((rod) => rodKey(rod.choice) === rodKey(choice)),
    )
    .flatMap((choice) => rigRod(ship.value, slot, stack.boxes, choice, defects) ?? []);
  const atEnd = (links: RiggedLink[]): RiggedLink[] => links.filter((link) => link.end === end);
  const scene = lashingScene(
    slot,
    stackEndOn(slot, stack),
    end,
    possible.map((rod) => rodEndOn(slot, rod)),
    atEnd(offered),
  );
  const switchLink = (link: RiggedLink): boolean =>
    edit("fit or remove a link", (before) => toggleLink(shipWithGear, before, slot, link, inBay));
  const toggle = (rod: RodChoice): boolean =>
    edit("add or remove a rod", (before) => toggleRod(ship.value, before, slot, rod, inBay));
  const click = (event: Event): void => {
    const { rod, link } =
      scene.shapes[Number((event.target as Element).closest("[data-rod]")?.getAttribute("data-rod") ?? -1)] ?? {};
    if (rod) toggle(rod);
    if (link) switchLink(link);
  };
  const list = (heading: string, rods: RiggedRod[], links: RiggedLink[]): JSX.Element | false =>
    rods.length + links.length > 0 && (
      <div>
        <h3>{heading}</h3>
        <ul class="rod-list" aria-label={heading}>
          {links
            .toSorted((a, b) => heightOf(b) - heightOf(a) || linkKey(a).localeCompare(linkKey(b)))
            .map((link) => (
              <LinkRow
                key={linkKey(link)}
                stack={stack}
                link={link}
                called={called.includes(link)}
                toggle={switchLink}
              />
            ))}
          {rods
            .toSorted((a, b) => b.casting.zM - a.casting.zM || rodKey(a.choice).localeCompare(rodKey(b.choice)))
            .map((rod) => (
              <RodRow key={rodKey(rod.choice)} stack={stack} rod={rod} fitted={rods === fitted} toggle={toggle} />
            ))}
        </ul>
      </div>
    );
  return (
    <>
      <div class="lashing-drawing">
        <div onPointerUp={click}>
          <SvgScene scene={scene} label={`Rods at the ${end} end`} />
        </div>
        <div>
          <Segments
            label="End of the stack"
            value={end}
            onChange={setEnd}
            options={ends.map((each) => [each, each[0].toUpperCase() + each.slice(1)])}
          />
          <p class="hint">
            Click a rod{slot.linkKinds.length > 0 && " or a link"} to take it off, or a dotted line to add one.
            {slot.athwartships && " The stack lies athwartships: its fore end is to port, and its port side is aft."}
          </p>
        </div>
      </div>
      {list("Fitted", fitted, atEnd(called))}
      {list("Can be added", possible, atEnd(offered))}
    </>
  );
}

function SlotDamage({ slot, end }: { slot: Slot; end: FrameName }): JSX.Element {
  const here = register.value.damage.filter(
    ({ bay, row, level, closed }) => !closed && slotOf(ship.value, bay, row, level) === slot,
  );
  return (
    <>
      <DamageList entries={here} />
      <div class="actions small">
        <Button onClick={() => enterDamage(slot, { end })}>Enter damage…</Button>
      </div>
    </>
  );
}

export function LashingTab({ slot, stack }: { slot: Slot; stack: MarkedStack | undefined }): JSX.Element {
  const inView = endInView.value;
  // The tab follows the bay's drawing, until another end is chosen here.
  const [own, setOwn] = useState<{ end: FrameName; over: FrameName } | undefined>(undefined);
  if (own && own.over !== inView) setOwn(undefined);
  const end = own?.end ?? inView;
  if (slot.guided)
    return (
      <div class="lashing-form">
        <p class="hint">These containers stand in cell guides and have no lashings.</p>
        <SlotDamage slot={slot} end={end} />
      </div>
    );
  const lashing = lashingOf(condition.value, slot);
  const patterns = patternsFor(ship.value, slot);
  const pattern = lashing?.rods ? undefined : patterns.find(({ id }) => id === (lashing?.pattern ?? slot.pattern?.id));
  const options = patterns.map(({ id, name }): [string, string] => [
    id,
    id === slot.pattern?.id ? `${name} (standard)` : name,
  ]);
  const choose = (id: string): unknown =>
    id !== OWN_RODS &&
    edit("set the pattern", (before) =>
      setPattern(
        before,
        [slot],
        patterns.find((each) => each.id === id),
      ),
    );
  return (
    <div class="lashing-form">
      <Select
        label="Pattern"
        value={pattern?.id ?? OWN_RODS}
        options={
          pattern
            ? options
            : [[OWN_RODS, `${slot.linkKinds.length > 0 ? "Rods and links" : "Rods"} chosen one by one`], ...options]
        }
        onChange={choose}
      />
      <div class="actions small">
        <Button disabled={!pattern} onClick={() => applyPattern(bay.value.slots[slot.level], pattern, "bay")}>
          Apply to bay
        </Button>
        <Button
          disabled={!pattern}
          onClick={() =>
            applyPattern(
              ship.value.slots.filter(({ level }) => level === slot.level),
              pattern,
              "ship",
            )
          }
        >
          Apply to ship
        </Button>
        <Button onClick={() => copyToBays(slot.level)}>Copy bay…</Button>
        <Button
          title="Every slot of the ship back to its standard pattern"
          onClick={() => applyPattern(ship.value.slots, undefined, "ship")}
        >
          Reset ship
        </Button>
      </div>
      {stack && (
        <Rods slot={slot} stack={stack} chosenEnd={end} setEnd={(chosen) => setOwn({ end: chosen, over: inView })} />
      )}
      <SlotDamage slot={slot} end={end} />
    </div>
  );
}

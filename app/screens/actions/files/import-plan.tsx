import { signal } from "@preact/signals";
import { asReceived } from "../../../../lashing-core/edit/received.ts";
import { withRegister } from "../../../../lashing-core/edit/register-edits.ts";
import {
  gearDifferences,
  valuesInFile,
  withDifference,
  withFileOf,
  withoutGearWarnings,
} from "../../../../lashing-core/edit/register-merge.ts";
import { countOf } from "../../../../lashing-core/messages/wording.ts";
import type { Condition } from "../../../../lashing-core/model/condition.ts";
import { isFromEarlierPort } from "../../../../lashing-core/model/ports.ts";
import type { Register } from "../../../../lashing-core/model/register.ts";
import { newerPlanRefusal, withMasses, withNewerPlan } from "../../../../lashing-core/voyage/import-edits.ts";
import { nextDeparture } from "../../../../lashing-core/voyage/next-departure.ts";
import { byNumber } from "../../../../lashing-core/voyage/same-container.ts";
import type { Plan, ReadOptions } from "../../../../ship-data/plans/read-plan.ts";
import type { Layout } from "../../../../ship-data/tables/layout.ts";
import { ALL_SHEETS } from "../../../../ship-data/tables/read-list.ts";
import { openAtSea } from "../../../platform/state/at-sea.ts";
import { followSea } from "../../../platform/state/from-sea.ts";
import { edit } from "../../../platform/state/history.ts";
import { confirm } from "../../../platform/state/notices.ts";
import { openNew, openStored } from "../../../platform/state/opening.ts";
import { head } from "../../../platform/state/saving.ts";
import { condition, current, register, ship, vessel } from "../../../platform/state/session.ts";
import { changeRegister } from "../../../platform/state/ship-register.ts";
import { screen } from "../../../platform/state/view.ts";
import { departureFor, departureForWeights, passageBefore } from "../../../platform/state/voyage.ts";
import { differenceEvents } from "../../../platform/storage/gear-offer.ts";
import { rememberedMapping, rememberMapping } from "../../../platform/storage/mappings.ts";
import { jobLink } from "../../../platform/workers/job-link.ts";
import type { Reading } from "../../../platform/workers/jobs.ts";
import { Cancelled } from "../../../platform/workers/worker-link.ts";
import { today } from "../../../product.ts";
import { showDialog } from "../../ui/dialogs.tsx";
import { openCopy } from "../conditions.ts";
import { type Accepted, GearDifferences } from "../gear/GearDifferences.tsx";
import { applyPartial } from "./apply-partial.ts";
import { askColumns } from "./ColumnsDialog.tsx";
import { choose } from "./choose.tsx";
import { type ImportChoice, ImportPreview, updatesCopy } from "./ImportPreview.tsx";

const reader = jobLink();

async function mapColumns(layout: Layout, options: ReadOptions): Promise<ReadOptions> {
  const mapping = await askColumns(layout, options.columns);
  if (!mapping) throw new Cancelled();
  // Not remembering it only means being asked again.
  await rememberMapping(layout, mapping).catch(() => {});
  return { ...options, ...mapping };
}

/** Reads a file, asking only what is unclear and has not been answered before. */
async function read(bytes: Uint8Array, options: ReadOptions): Promise<[Plan, ReadOptions]> {
  const reading = await reader.call<Reading>((jobs) => jobs.read(bytes, { ...options, ship: ship.value }));
  const layout = "plan" in reading ? reading.plan.layout : reading.about === "columns" ? reading.layout : undefined;
  const remembered = layout && !options.columns ? await rememberedMapping(layout).catch(() => undefined) : undefined;
  if (remembered) return read(bytes, { ...options, ...remembered });
  if ("plan" in reading) return [reading.plan, options];
  if (reading.about === "columns") return read(bytes, await mapColumns(reading.layout, options));
  if (reading.about === "message")
    return read(bytes, { ...options, message: 1 + (await choose("The file holds several plans", reading.choices)) });
  const sheet = await choose("Several sheets hold a list", [...reading.choices, "All of them together"]);
  return read(bytes, { ...options, sheet: reading.choices[sheet] ?? ALL_SHEETS });
}

/** The open departure may be the next port's. A greater weight of cargo that is on board already counts today too. */
async function weighAtSeaToo(name: string, list: Condition): Promise<void> {
  const [next, departure, passage] = [head.value, condition.value, await passageBefore()];
  if (!next || !passage?.record) return;
  const staying = byNumber(departure.containers.filter((each) => isFromEarlierPort(each, departure)));
  const atSea = byNumber(passage.condition.containers);
  const containers = list.containers.filter(
    ({ number, massT }) => staying.has(number) && atSea.get(number)?.some((each) => (massT ?? 0) > (each.massT ?? 0)),
  );
  if (containers.length === 0) return;
  await openStored(passage.record.id);
  if (passage.record.sailed) await openAtSea();
  const isTaken = edit(`import ${name}`, (before) => withMasses(before, { ...list, containers }, ship.value.identity));
  await openStored(next.id);
  if (isTaken) confirm(`The ship at sea has taken ${countOf(containers.length, "weight")} too.`);
}

/** Shows what a plan holds and what it would change. Nothing changes until the officer chooses. */
export async function importPlan(name: string, bytes: Uint8Array, given: ReadOptions = {}): Promise<void> {
  const [plan, options] = await read(bytes, given);
  const { previewOf } = current();
  if (previewOf) await openStored(previewOf);
  const named = { ...withoutGearWarnings(plan.condition), title: plan.condition.title || name };
  const asRead = plan.kind === "condition" ? named : asReceived(named);
  const masses = plan.kind === "masses";
  const inHand = await (masses ? departureForWeights() : departureFor(asRead));
  const applied = masses ? undefined : await applyPartial(inHand, asRead);
  const [incoming, departure] = applied ? [applied.whole, applied.departure] : [asRead, inHand];
  const update = (before: Condition, newer: Condition): Condition =>
    masses ? withMasses(before, newer, ship.value.identity) : withNewerPlan(before, newer);
  const refusal = masses ? undefined : newerPlanRefusal(departure.condition, incoming);
  const updated = refusal ? undefined : update(departure.condition, incoming);
  const [own, day] = [ship.value, today()];
  const differences = gearDifferences(own, register.value, valuesInFile(own, asRead), day);
  const gearOffer = { name: own.identity.name, ship: own, differences };
  const accepted: Accepted = signal(new Set());
  const withItsGear = (known: Register): Register =>
    [...accepted.value].reduce(withDifference, withFileOf(known, own, asRead, day));
  const gear = withItsGear(register.value);
  // The warnings of what is offered first, since those tell which entries are kept and which are replaced.
  const offered =
    departure.relation === "next"
      ? nextDeparture(ship.value, departure.condition, incoming)
      : (departure.relation === "revision" && updated) || incoming;
  const findings = reader.call((jobs) => jobs.stowageFindings(ship.value, withRegister(offered, gear)));
  const choice = await showDialog<ImportChoice>(
    name,
    (close) => (
      <ImportPreview
        plan={plan}
        applied={applied}
        departure={departure}
        updated={updated}
        answers={(!masses && offered.answers) || []}
        findings={findings}
        gear={<GearDifferences offer={gearOffer} source="file" accepted={accepted} />}
        close={close}
      />
    ),
    true,
  );
  if (choice === "columns" && plan.layout) return importPlan(name, bytes, await mapColumns(plan.layout, options));
  if (!choice) return;
  screen.value = "stow";
  await changeRegister(`entries taken from ${name}`, withItsGear, differenceEvents(gearOffer, accepted.value, name));
  const { record, isUnderWay } = departure;
  if (choice === "new") await openNew(vessel.value, withRegister(asRead, register.value));
  else if (choice === "next")
    await openNew(vessel.value, nextDeparture(ship.value, departure.condition, incoming), record?.id);
  else {
    if (record && updatesCopy(departure)) await openCopy(departure.condition, vessel.value, record.previous);
    else if (record && record.id !== head.value?.id) await openStored(record.id);
    if (record?.sailed && isUnderWay) await openAtSea();
    if (edit(`import ${name}`, (before) => update(before, incoming)) && masses) await weighAtSeaToo(name, incoming);
    // The departure that an instruction starts from may itself be outdated.
    if (applied) await followSea();
  }
  if (condition.value.gmM === null && document.activeElement?.tagName !== "INPUT")
    document.querySelector<HTMLElement>(".inputs .numeric input")?.focus();
}

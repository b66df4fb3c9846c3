import { countOf } from "../../../lashing-core/messages/wording.ts";
import type { Condition, Container } from "../../../lashing-core/model/condition.ts";
import { containerName } from "../../../lashing-core/model/container-finding.ts";
import { standsAs } from "../../../lashing-core/model/requests.ts";
import { unitCount } from "../../documents/tables/loss-report.ts";
import { type Head, loadCondition } from "../storage/conditions.ts";

// What the log says of the ship at sea, which is the record of a casualty.

function missingFrom(others: readonly Container[], containers: readonly Container[]): Container[] {
  const known = new Set(others.map(standsAs));
  return containers.filter((container) => !known.has(standsAs(container)));
}

function listed(lead: string, containers: readonly Container[]): string[] {
  return containers.length > 0 ? [`${lead}: ${containers.map(containerName).join(", ")}`] : [];
}

/** Undefined if the same containers are counted as lost. */
export function lossChangeLine(before: Condition, after: Condition): string | undefined {
  const [was, now] = [before.atSea?.lost ?? [], after.atSea?.lost ?? []];
  if (was === now) return undefined;
  const changes = [
    ...listed("Counted as lost", missingFrom(was, now)),
    ...listed("No longer counted as lost", missingFrom(now, was)),
  ];
  return changes.length > 0
    ? [`${countOf(unitCount(now), "container")} lost at sea`, ...changes].join(". ")
    : undefined;
}

/** What leaves the device with a stored ship at sea. */
export async function seaRecordLine({ id }: Head): Promise<string> {
  const stored = await loadCondition(id).catch(() => undefined);
  if (!stored) return "The ship at sea, whose record could not be read";
  const { lost = [], rounds = [] } = stored.condition.atSea ?? {};
  return `The ship at sea, with ${countOf(unitCount(lost), "container")} lost and ${countOf(rounds.length, "deck round")}`;
}

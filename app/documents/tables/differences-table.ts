import { type Difference, placeName } from "../../../lashing-core/edit/differences.ts";
import type { Container } from "../../../lashing-core/model/condition.ts";
import { type Table, tableOf } from "./table.ts";

function described(container: Container | undefined): string {
  if (!container) return "";
  const { sizeType, massT, massVerified, status, overhang, heightM, csc, door, doubt } = container;
  return [
    placeName(container),
    sizeType,
    massT === null ? "no weight" : `${massT} t${massVerified ? " weighed" : ""}`,
    status,
    overhang && `out of gauge by ${Object.values(overhang).join(", ")} m`,
    heightM && `${heightM} m high`,
    csc && `CSC ${Object.values(csc).join(", ")} kg`,
    door && `door ${door}`,
    doubt && "in doubt",
  ]
    .filter(Boolean)
    .join(", ");
}

export function differencesLine(all: readonly Difference[]): string {
  const counts = (["added", "removed", "moved", "changed"] as const).map(
    (kind) => `${all.filter((each) => each.kind === kind).length} ${kind}`,
  );
  return all.length === 0 ? "no container differs" : counts.join(", ");
}

export function differencesTable(all: readonly Difference[]): Table {
  return tableOf(
    undefined,
    ["Container", "Difference", "Before", "After"],
    all.map(({ kind, before, after }) => [(after ?? before)?.number ?? "", kind, described(before), described(after)]),
  );
}

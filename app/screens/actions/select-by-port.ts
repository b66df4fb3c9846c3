import { twoDigits } from "../../../lashing-core/case/position.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import { hasPosition } from "../../../lashing-core/model/condition.ts";
import { countByPort, type PortKind, portCode } from "../../../lashing-core/model/ports.ts";
import { slotAt } from "../../../lashing-core/model/ship.ts";
import { confirm } from "../../platform/state/notices.ts";
import { colouring } from "../../platform/state/preferences.ts";
import { condition, ship } from "../../platform/state/session.ts";
import { bayIndex, cells, selectCell, selectedContainers } from "../../platform/state/view.ts";

/** Selects a port's containers in the whole ship. Asking again shows the next bay that has any. */
export function selectByPort(port: string, kind: PortKind): void {
  const cargo = condition.value.containers.filter((each) => portCode(each[kind]) === port).filter(hasPosition);
  const placed = cargo.flatMap(({ bay, row, tier }) => {
    const slot = slotAt(ship.value, bay, row, tier);
    return slot ? [{ cell: { bay, row, tier }, slot }] : [];
  });
  placed.sort((a, b) => a.slot.bayIndex - b.slot.bayIndex || b.cell.tier - a.cell.tier);
  const again =
    selectedContainers.value.length === placed.length && portCode(selectedContainers.value[0]?.[kind]) === port;
  const shown = placed.find(({ slot }) => slot.bayIndex >= bayIndex.value + Number(again)) ?? placed.at(0);
  if (shown) {
    selectCell(shown.cell);
    cells.value = [...placed.map(({ cell }) => cell), ...cells.value];
    colouring.value = kind;
  }
  const bays = [...new Set(placed.map(({ slot }) => twoDigits(slot.bay)))].join(", ");
  confirm(
    `Selected ${countOf(placed.length, "container")} ${kind === "loadPort" ? "from" : "for"} ${port}${bays && `, in bay ${bays}`}.`,
  );
}

/** For "SGSIN", its last three letters, or "from SGSIN". False if the text names no port of the stow. */
export function findPort(query: string): boolean {
  const [, from, name] = /^\s*(?:(from)\s+|for\s+|to\s+)?(.*)$/i.exec(query) ?? [];
  const wanted = portCode(name);
  for (const kind of from ? (["loadPort"] as const) : (["dischargePort", "loadPort"] as const)) {
    const ports = [...countByPort(condition.value, kind).keys()];
    const port =
      ports.find((each) => each === wanted) ?? ports.find((each) => each.length === 5 && each.slice(2) === wanted);
    if (!port) continue;
    selectByPort(port, kind);
    return true;
  }
  return false;
}

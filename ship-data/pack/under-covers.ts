import { twoDigits } from "../../lashing-core/case/position.ts";
import { lidZM } from "../../lashing-core/stowage/structure.ts";
import { roundTo } from "../files/text.ts";
import { inspectPack } from "./load-pack.ts";
import type { PackFile } from "./pack-schema.ts";

/** Lowers each hold's height limit to what is over it. The same file if none is too high, or if it is not valid. */
export function withHoldsUnderCovers(file: PackFile): PackFile {
  const ship = inspectPack(file).loaded?.ship;
  if (!ship?.flaws.some(({ values }) => values?.flaw === "through-cover")) return file;
  const bays = file.bays.map((entry) => {
    const bay = ship.bayByNumber.get(entry.bay);
    const rowsByTop = new Map<number, string[]>();
    for (const slot of bay?.slots.hold ?? []) {
      const topZM = bay ? roundTo(lidZM(bay, slot), 3) : slot.maxTopZM;
      if (topZM < slot.maxTopZM) rowsByTop.set(topZM, [...(rowsByTop.get(topZM) ?? []), twoDigits(slot.row)]);
    }
    const lowered = [...rowsByTop].map(([maxTopZM, rows]) => ({ rows: rows.join(", "), maxTopZM }));
    return lowered.length > 0
      ? { ...entry, hold: { ...entry.hold, except: [...(entry.hold?.except ?? []), ...lowered] } }
      : entry;
  });
  return { ...file, bays };
}

import { demoPack, isDemoName } from "../../ship-data/demo/demo-ships.ts";
import { loadPackRecord, openPackRecord } from "../storage/packs.ts";
import type { Vessel } from "./session.ts";

export async function loadVessel(id: string): Promise<Vessel> {
  if (isDemoName(id)) return { ...demoPack(id), id, superseded: false };
  const record = await loadPackRecord(id);
  return { ...openPackRecord(record), id, superseded: !record.inUse };
}

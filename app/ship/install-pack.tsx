import type { LoadedPack } from "../../ship-data/pack/load-pack.ts";
import { openShip } from "../state/opening.ts";
import { announceChange } from "../state/tabs.ts";
import { screen } from "../state/view.ts";
import { packRecordOf, storePack } from "../storage/packs.ts";
import { ask } from "../ui/dialogs.tsx";

export async function installPack(loaded: LoadedPack): Promise<void> {
  const record = packRecordOf(loaded);
  if (!(await ask("Install a ship pack", `${record.name}, IMO ${record.imo}, revision ${record.revision}.`, "Install")))
    return;
  await storePack(record);
  announceChange();
  await openShip(record.id);
  screen.value = "stow";
}

import type { JSX } from "preact";
import type { DemoName } from "../../../ship-data/demo/demo-names.ts";
import { openShip } from "../../platform/state/opening.ts";
import { vessel } from "../../platform/state/session.ts";
import { screen } from "../../platform/state/view.ts";
import { futureNote } from "../../platform/storage/clock.ts";
import type { PackRecord } from "../../platform/storage/packs.ts";
import { chooseAndOpenFile } from "../actions/files/open-file.tsx";
import { Button, ChoiceList, into } from "../ui/controls.tsx";

const DEMOS: Record<DemoName, { name: string; about: string }> = {
  "demo-feeder": { name: "Demo Feeder", about: "1,700 TEU, lashed from the hatch covers" },
  "demo-midsize": { name: "Demo Midsize", about: "9,000 TEU, internal lashing from bridges" },
  "demo-ultra": { name: "Demo Ultra", about: "24,000 TEU, external lashing from high bridges" },
  "demo-panamax": { name: "Demo Panamax", about: "4,500 TEU, one-tier bridges, Korean Register" },
  "demo-multipurpose": { name: "Demo Multipurpose", about: "700 TEU, buttressed holds, bridge fittings, athwartships" },
};

function about({ imo, revision, inUse, installedAt }: PackRecord): string {
  return `IMO ${imo}, revision ${revision}${inUse ? "" : `, no longer in use (installed ${installedAt.slice(0, 10)}${futureNote(installedAt)})`}`;
}

export function ShipList({ packs }: { packs: readonly PackRecord[] }): JSX.Element {
  return (
    <section class="card" aria-label="Ships">
      <h2>Your ships</h2>
      <ChoiceList
        value={vessel.value.id}
        choices={packs.map((pack) => [pack.id, { name: pack.name, about: about(pack) }] as const)}
        onChange={openShip}
      />
      {packs.length === 0 && <p class="hint">None yet.</p>}
      <div class="actions">
        <Button onClick={chooseAndOpenFile}>Install a ship data file…</Button>
        <Button onClick={() => into(screen)("editor")}>Make one…</Button>
      </div>
      <h2>Fictional demo ships</h2>
      <ChoiceList value={vessel.value.id} choices={Object.entries(DEMOS)} onChange={openShip} />
    </section>
  );
}

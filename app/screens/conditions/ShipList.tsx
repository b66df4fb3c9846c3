import type { JSX } from "preact";
import { type DemoName, isDemoName } from "../../../ship-data/demo/demo-names.ts";
import { openShip } from "../../platform/state/opening.ts";
import { vessel } from "../../platform/state/session.ts";
import { screen } from "../../platform/state/view.ts";
import { futureNote } from "../../platform/storage/clock.ts";
import type { PackRecord } from "../../platform/storage/packs.ts";
import { chooseAndOpenFile } from "../actions/files/open-file.tsx";
import { Button, ChoiceList, into } from "../ui/controls.tsx";
import { Fold } from "../ui/Fold.tsx";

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
  const { id } = vessel.value;
  const install = <Button onClick={chooseAndOpenFile}>Install a ship data file…</Button>;
  const openEditor = (): void => into(screen)("editor");
  const demos = <ChoiceList value={id} choices={Object.entries(DEMOS)} onChange={openShip} />;
  return (
    <section class="card" aria-label="Ships">
      <h2>Your ships</h2>
      <ChoiceList
        value={id}
        choices={packs.map((pack) => [pack.id, { name: pack.name, about: about(pack) }] as const)}
        onChange={openShip}
      />
      {packs.length > 0 || !isDemoName(id) ? (
        <>
          <div class="actions">{install}</div>
          <Fold title="Demo ships and ship editor" needed={isDemoName(id)}>
            <div class="actions">
              <Button onClick={openEditor}>Open the ship editor</Button>
            </div>
            {demos}
          </Fold>
        </>
      ) : (
        <>
          <p class="hint">None yet.</p>
          <div class="actions">
            {install}
            <Button onClick={openEditor}>Make one…</Button>
          </div>
          <h2>Fictional demo ships</h2>
          {demos}
        </>
      )}
    </section>
  );
}

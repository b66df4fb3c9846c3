import type { JSX } from "preact";
import { DEMO_NAMES, type DemoName } from "../../ship-data/demo/demo-ships.ts";
import { chooseAndOpenFile } from "../files/open-file.tsx";
import { attempt } from "../state/notices.ts";
import { openShip } from "../state/opening.ts";
import { vessel } from "../state/session.ts";
import { screen } from "../state/view.ts";
import type { PackRecord } from "../storage/packs.ts";
import { Button, into } from "../ui/controls.tsx";

const DEMOS: Record<DemoName, [name: string, about: string]> = {
  "demo-feeder": ["Demo Feeder", "1,700 TEU, lashed from the hatch covers"],
  "demo-midsize": ["Demo Midsize", "9,000 TEU, internal lashing from bridges"],
  "demo-ultra": ["Demo Ultra", "24,000 TEU, external lashing from high bridges"],
};

function Entry({ id, name, about }: { id: string; name: string; about: string }): JSX.Element {
  return (
    <li>
      <button type="button" aria-current={vessel.value.id === id} onClick={() => attempt(() => openShip(id))}>
        <strong>{name}</strong>
        <span>{about}</span>
      </button>
    </li>
  );
}

export function ShipList({ packs }: { packs: readonly PackRecord[] }): JSX.Element {
  return (
    <section class="card" aria-label="Ships">
      <h2>Your ships</h2>
      <ul class="choice-list">
        {packs.map(({ id, name, imo, revision, inUse, installedAt }) => (
          <Entry
            key={id}
            id={id}
            name={name}
            about={`IMO ${imo}, revision ${revision}${inUse ? "" : `, no longer in use (installed ${installedAt.slice(0, 10)})`}`}
          />
        ))}
      </ul>
      {packs.length === 0 && <p class="hint">None yet.</p>}
      <div class="actions">
        <Button onClick={chooseAndOpenFile}>Install a ship pack…</Button>
        <Button onClick={() => into(screen)("editor")}>Make one…</Button>
      </div>
      <h2>Fictional demo ships</h2>
      <ul class="choice-list">
        {DEMO_NAMES.map((id) => (
          <Entry key={id} id={id} name={DEMOS[id][0]} about={DEMOS[id][1]} />
        ))}
      </ul>
    </section>
  );
}

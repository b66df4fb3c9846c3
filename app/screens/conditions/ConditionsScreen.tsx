import type { JSX } from "preact";
import { asReceived } from "../../../lashing-core/edit/received.ts";
import { MESSAGES } from "../../../lashing-core/messages/catalogue.ts";
import { isDemoName } from "../../../ship-data/demo/demo-names.ts";
import { DEMO_RECIPES } from "../../../ship-data/demo/demo-recipes.ts";
import { fullStow } from "../../../ship-data/demo/full-stow.ts";
import { askForPersistence, persistent } from "../../platform/state/offline.ts";
import { blankCondition, openNew, openStored } from "../../platform/state/opening.ts";
import { vessel } from "../../platform/state/session.ts";
import { storeChanges } from "../../platform/state/tabs.ts";
import { type Head, listConditions, loadBody } from "../../platform/storage/conditions.ts";
import { listPacks, type PackRecord, sameShip } from "../../platform/storage/packs.ts";
import { saveBackup } from "../actions/backup.tsx";
import { bringBack, duplicate, erase, openInStow, remove, rename, saveRecordToFile } from "../actions/conditions.ts";
import { download, fileName } from "../actions/files/browser-files.ts";
import { askForPasted, chooseAndOpenFile } from "../actions/files/open-file.tsx";
import { Button } from "../ui/controls.tsx";
import { HelpLink } from "../ui/HelpLink.tsx";
import { useLoaded } from "../ui/use-loaded.ts";
import { DepartureCard } from "./DepartureCard.tsx";
import { inVoyageOrder, Listed } from "./Listed.tsx";
import { ShipList } from "./ShipList.tsx";
import { useResults } from "./use-results.ts";

function Conditions({ heads, packs }: { heads: readonly Head[]; packs: readonly PackRecord[] }): JSX.Element {
  const { id, ship, superseded } = vessel.value;
  const kept = heads.filter(({ deleted }) => !deleted);
  const own = inVoyageOrder(kept.filter(({ packId }) => packId === id));
  const resultOf = useResults(own);
  const revisions = packs.filter((pack) => pack.id !== id && sameShip(pack, ship.identity)).map((pack) => pack.id);
  const orphaned = (packId: string): boolean => !isDemoName(packId) && !packs.some((pack) => pack.id === packId);
  const copyHere = (record: Head): JSX.Element => (
    <Button disabled={superseded} onClick={() => duplicate(record, vessel.value)}>
      {record.packId === id ? "Duplicate" : "Copy here"}
    </Button>
  );
  const open = (record: Head): JSX.Element => <Button onClick={() => openInStow(openStored(record.id))}>Open</Button>;
  const keep = (record: Head): JSX.Element => (
    <>
      <Button onClick={() => saveRecordToFile(record)}>Save to file</Button>
      <Button onClick={() => remove(record)}>Delete</Button>
    </>
  );
  return (
    <section class="card" aria-label="Conditions">
      <h2>Conditions of {ship.identity.name}</h2>
      <div class="actions">
        <Button kind="primary" disabled={superseded} onClick={chooseAndOpenFile}>
          Open a plan or a file…
        </Button>
        <Button disabled={superseded} onClick={() => openInStow(openNew(vessel.value, blankCondition(vessel.value)))}>
          New empty condition
        </Button>
        <Button disabled={superseded} onClick={askForPasted}>
          Paste a list…
        </Button>
        {isDemoName(id) && (
          <Button onClick={() => openInStow(openNew(vessel.value, asReceived(fullStow(ship, DEMO_RECIPES[id]))))}>
            New demo stow
          </Button>
        )}
      </div>
      <Listed
        heads={own}
        resultOf={resultOf}
        actions={(record) => (
          <>
            {open(record)}
            {copyHere(record)}
            <Button disabled={superseded || record.sailed !== undefined} onClick={() => rename(record)}>
              Rename
            </Button>
            {keep(record)}
          </>
        )}
      />
      <Listed
        title="Made with another revision, or with a ship data file that was removed"
        heads={kept.filter(({ packId }) => revisions.includes(packId) || orphaned(packId))}
        actions={(record) => (
          <>
            {!orphaned(record.packId) && open(record)}
            {copyHere(record)}
            {keep(record)}
          </>
        )}
      />
      <Listed
        title="Deleted"
        heads={heads.filter(
          ({ deleted, packId }) => deleted && (packId === id || revisions.includes(packId) || orphaned(packId)),
        )}
        actions={(record) => (
          <>
            <Button onClick={() => bringBack(record)}>Bring back</Button>
            <Button onClick={() => erase(record.id, record.title)}>Erase…</Button>
          </>
        )}
      />
    </section>
  );
}

function Keeping({ damaged, damagedPacks }: { damaged: readonly string[]; damagedPacks: number }): JSX.Element {
  const rescue = async (id: string): Promise<void> =>
    download(fileName(`damaged ${id}`, "condition.json"), String(await loadBody(id)));
  return (
    <section class="card" aria-label="Backup">
      <h2>Backup</h2>
      <p>
        One file holds every ship, gear register, condition and yearly test on this device. Keep a copy on another disk.
      </p>
      <div class="actions">
        <Button onClick={saveBackup}>Save a backup</Button>
        <Button onClick={chooseAndOpenFile}>Restore a backup…</Button>
      </div>
      {persistent.value ? (
        <p class="hint">The browser has agreed to keep the data.</p>
      ) : (
        <p class="hint">
          {MESSAGES["storage-not-persistent"].text}. <HelpLink code="storage-not-persistent" />{" "}
          <Button kind="link" onClick={askForPersistence}>
            Ask it again
          </Button>
        </p>
      )}
      {damagedPacks > 0 && (
        <p class="callout">
          {MESSAGES["record-damaged"].text}: a ship data file. Install it again. <HelpLink code="record-damaged" />
        </p>
      )}
      {damaged.map((id) => (
        <p key={id} class="callout">
          {MESSAGES["record-damaged"].text}: a condition. <HelpLink code="record-damaged" />{" "}
          <Button onClick={() => rescue(id)}>Save what is left</Button>{" "}
          <Button onClick={() => erase(id, "The damaged record")}>Erase…</Button>
        </p>
      ))}
    </section>
  );
}

export function ConditionsScreen(): JSX.Element {
  const [conditions, packs] = useLoaded(() => Promise.all([listConditions(), listPacks()]), storeChanges.value) ?? [];
  return (
    <div class="page with-side">
      <ShipList packs={packs?.records ?? []} />
      <div class="column">
        <DepartureCard />
        <Conditions heads={conditions?.heads ?? []} packs={packs?.records ?? []} />
        <Keeping damaged={conditions?.damaged ?? []} damagedPacks={packs?.damaged.length ?? 0} />
      </div>
    </div>
  );
}

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { asReceived } from "../../../lashing-core/edit/received.ts";
import { isDemoName } from "../../../ship-data/demo/demo-names.ts";
import { DEMO_RECIPES } from "../../../ship-data/demo/demo-recipes.ts";
import { fullStow } from "../../../ship-data/demo/full-stow.ts";
import { blankCondition, openNew, openStored } from "../../platform/state/opening.ts";
import { vessel } from "../../platform/state/session.ts";
import { storeChanges } from "../../platform/state/tabs.ts";
import { type Head, listConditions } from "../../platform/storage/conditions.ts";
import { listPacks, type PackRecord, sameShip } from "../../platform/storage/packs.ts";
import { bringBack, duplicate, erase, openInStow, remove, rename, saveRecordToFile } from "../actions/conditions.ts";
import { askForPasted, chooseAndOpenFile } from "../actions/files/open-file.tsx";
import { Button } from "../ui/controls.tsx";
import { useLoaded } from "../ui/use-loaded.ts";
import { BackupCard } from "./BackupCard.tsx";
import { DepartureCard } from "./DepartureCard.tsx";
import { inVoyageOrder, Listed, matching } from "./Listed.tsx";
import { ShipList } from "./ShipList.tsx";

function Conditions({ heads, packs }: { heads: readonly Head[]; packs: readonly PackRecord[] }): JSX.Element {
  const { id, ship, superseded } = vessel.value;
  const [search, setSearch] = useState("");
  const ordered = useMemo(() => inVoyageOrder(heads), [heads]);
  const found = matching(ordered, search);
  const kept = found.filter(({ deleted }) => !deleted);
  const own = kept.filter(({ packId }) => packId === id);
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
    <section class="card conditions" aria-label="Conditions">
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
        {(heads.length > 2 || search !== "") && (
          <input
            type="search"
            aria-label="Search the conditions"
            placeholder="Search title, voyage, port or date"
            value={search}
            onInput={(event) => setSearch(event.currentTarget.value)}
          />
        )}
      </div>
      {own.length === 0 && search !== "" && <p class="hint">No condition of this revision has "{search}".</p>}
      <Listed
        heads={own}
        withResults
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
        heads={found.filter(
          ({ deleted, packId }) => deleted && (packId === id || revisions.includes(packId) || orphaned(packId)),
        )}
        actions={(record) => (
          <>
            <Button onClick={() => bringBack(record)}>Bring back</Button>
            <Button onClick={() => erase(record)}>Erase…</Button>
          </>
        )}
      />
    </section>
  );
}

export function ConditionsScreen(): JSX.Element {
  const [conditions, packs] = useLoaded(() => Promise.all([listConditions(), listPacks()]), storeChanges.value) ?? [];
  const { id, ship } = vessel.value;
  const revisions = (packs?.records ?? []).filter((pack) => sameShip(pack, ship.identity)).map((pack) => pack.id);
  const own = (conditions?.heads ?? []).filter(
    ({ packId, deleted }) => !deleted && (packId === id || revisions.includes(packId)),
  );
  return (
    <div class="page with-side">
      <ShipList packs={packs?.records ?? []} />
      <div class="column">
        <DepartureCard />
        <Conditions heads={conditions?.heads ?? []} packs={packs?.records ?? []} />
        <BackupCard own={own} damaged={conditions?.damaged ?? []} damagedPacks={packs?.damaged.length ?? 0} />
      </div>
    </div>
  );
}

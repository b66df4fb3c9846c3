import type { JSX } from "preact";
import { isDemoName } from "../../../ship-data/demo/demo-names.ts";
import { readableJson } from "../../../ship-data/files/json-text.ts";
import { canBeTrusted } from "../../../ship-data/pack/standing.ts";
import { packTable } from "../../documents/tables/verification-tables.ts";
import { vessel } from "../../platform/state/session.ts";
import { storeChanges } from "../../platform/state/tabs.ts";
import { isSet } from "../../platform/storage/access.ts";
import { changePassphrase, changePin, recoverPassphrase } from "../actions/access/administrator.tsx";
import { download, fileName } from "../actions/files/browser-files.ts";
import { distrustKey, installPack, removePack, trustKey } from "../actions/install-pack.tsx";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { useLoaded } from "../ui/use-loaded.ts";

export function PackCard(): JSX.Element {
  const { id, pack, file, trusted, superseded } = vessel.value;
  return (
    <section class="card" aria-label="Ship data">
      <DataTable table={packTable(vessel.value, vessel.value.ship.standing)} />
      <div class="actions">
        {canBeTrusted(pack) && !trusted && <Button onClick={trustKey}>Trust this key…</Button>}
        {trusted && <Button onClick={distrustKey}>Withdraw trust…</Button>}
        {superseded && <Button onClick={() => installPack(vessel.value)}>Use this revision again…</Button>}
        <Button
          onClick={() =>
            download(fileName(`${pack.ship.name} revision ${pack.revision.number}`, "pack.json"), readableJson(file))
          }
        >
          Save the ship data to a file
        </Button>
        {!isDemoName(id) && <Button onClick={removePack}>Remove…</Button>}
      </div>
    </section>
  );
}

export function AccessCard(): JSX.Element {
  const [passphrase, pin] = useLoaded(() => Promise.all([isSet("passphrase"), isSet("pin")]), storeChanges.value) ?? [];
  return (
    <section class="card" aria-label="Access">
      <h2>Access</h2>
      <p>
        The administrator's passphrase is {passphrase ? "set" : "not set yet"}. It guards installing and removing ship
        data files, trusting keys and restoring backups. The app opens{" "}
        {pin ? "only with the officer's PIN" : "without a PIN"}.
      </p>
      <div class="actions">
        <Button onClick={changePassphrase}>{passphrase ? "Change" : "Set"} the passphrase…</Button>
        <Button onClick={changePin}>Officer's PIN…</Button>
        {passphrase && <Button onClick={recoverPassphrase}>Forgotten passphrase…</Button>}
      </div>
    </section>
  );
}

import { fingerprintOf } from "../../../ship-data/files/digest.ts";
import type { LoadedPack } from "../../../ship-data/pack/load-pack.ts";
import { keyFingerprint } from "../../../ship-data/pack/seal.ts";
import { canBeTrusted } from "../../../ship-data/pack/standing.ts";
import { verificationLine } from "../../../test-conditions/verification.ts";
import { shipWarningsTable } from "../../documents/tables/ship-tables.ts";
import { packTable } from "../../documents/tables/verification-tables.ts";
import { packName, refreshStanding, runVerification } from "../../platform/state/fleet.ts";
import { log } from "../../platform/state/logging.ts";
import { confirm } from "../../platform/state/notices.ts";
import { leaveCondition, openShip } from "../../platform/state/opening.ts";
import { vessel } from "../../platform/state/session.ts";
import { announceChange } from "../../platform/state/tabs.ts";
import { screen } from "../../platform/state/view.ts";
import {
  erasePack,
  listPacks,
  type PackRecord,
  packRecordOf,
  sameShip,
  storePack,
} from "../../platform/storage/packs.ts";
import { keySetting, pinnedKey } from "../../platform/storage/trust.ts";
import { DataTable } from "../ui/DataTable.tsx";
import { ask } from "../ui/dialogs.tsx";
import { asAdministrator } from "./access/administrator.tsx";
import { placeCounts } from "./gear/place-counts.tsx";

function replacementNote(next: PackRecord, inUse: PackRecord | undefined): string | undefined {
  if (!inUse || inUse.id === next.id) return undefined;
  const kept = "That one and its conditions stay readable.";
  if (next.revision < inUse.revision) return `This goes BACK from revision ${inUse.revision}, which is in use. ${kept}`;
  return next.revision === inUse.revision
    ? `It differs from the ship data in use, though both say revision ${next.revision}. ${kept}`
    : `It replaces revision ${inUse.revision}. ${kept}`;
}

/** Shows the key's fingerprint, and pins the key to the ship if the administrator accepts it. */
async function offerKey({ pack }: LoadedPack): Promise<void> {
  const pinned = await pinnedKey(pack.ship.imo);
  if (!pack.seal || !canBeTrusted(pack) || pinned === pack.seal.publicKey) return;
  const { publicKey, approver } = pack.seal;
  const question = (
    <>
      <p>
        The signature says that it is by {approver}. Compare this checksum with the one that the approver gave you by
        another way, such as a letter. If you cancel, the ship data work as a draft.
      </p>
      <p class="code">{keyFingerprint(publicKey)}</p>
      {pinned && (
        <p class="callout">
          This ship was commissioned with ANOTHER key, {keyFingerprint(pinned)}. That one will no longer be trusted.
        </p>
      )}
    </>
  );
  if (!(await ask("Trust the approver's key", question, "It matches: trust this key"))) return;
  await log(
    "key",
    `Key ${keyFingerprint(publicKey)} of ${approver} trusted for IMO ${pack.ship.imo}`,
    keySetting(pack.ship.imo, publicKey),
  );
}

/** Also puts an older revision back in use. Either needs the administrator. */
export async function installPack(loaded: LoadedPack): Promise<void> {
  const record = packRecordOf(loaded);
  const note = replacementNote(
    record,
    (await listPacks()).records.find((other) => other.inUse && sameShip(other, record)),
  );
  const warnings = shipWarningsTable(loaded.ship);
  const question = (
    <>
      <DataTable table={{ ...packTable(loaded), title: undefined }} />
      {warnings && <DataTable table={warnings} />}
      {note && <p class="callout">{note}</p>}
    </>
  );
  if (!(await ask("Install a ship data file", question, "Install"))) return;
  await leaveCondition();
  await asAdministrator("install a ship data file");
  const text = `${packName(loaded)} (${fingerprintOf(loaded.digest, 16)}) put in use. ${note ?? ""}`.trim();
  await storePack(record, { kind: "pack", text });
  announceChange();
  await offerKey(loaded);
  const verification = await runVerification(loaded);
  await openShip(record.id);
  screen.value = verification.verdict === "failed" ? "verification" : "stow";
  confirm(`Installed. ${verificationLine(verification)}.`);
  await placeCounts();
}

export async function trustKey(): Promise<void> {
  await asAdministrator("trust a key");
  await offerKey(vessel.value);
  await refreshStanding();
}

export async function distrustKey(): Promise<void> {
  const { imo } = vessel.value.pack.ship;
  await asAdministrator("withdraw trust in a key");
  await log("key", `No key is trusted for IMO ${imo} any more`, keySetting(imo, undefined));
  await refreshStanding();
}

export async function removePack(): Promise<void> {
  const removed = vessel.value;
  if (
    !(await ask(
      "Remove a ship data file",
      `${packName(removed)} goes from this device. Its conditions stay, and open again when it is installed again.`,
      "Remove",
    ))
  )
    return;
  await asAdministrator("remove a ship data file");
  await openShip("demo-midsize");
  await erasePack(removed.id, { kind: "pack", text: `${packName(removed)} removed` });
  announceChange();
}

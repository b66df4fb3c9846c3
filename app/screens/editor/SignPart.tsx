import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { CALCULATION_VERSION } from "../../../lashing-core/base/calculations.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import { emptyCondition } from "../../../lashing-core/model/condition.ts";
import { readableJson } from "../../../ship-data/files/json-text.ts";
import { refuseLargeFile } from "../../../ship-data/files/limits.ts";
import { newKeyFiles, readSecretKey } from "../../../ship-data/pack/keys.ts";
import { type LoadedPack, loadPack } from "../../../ship-data/pack/load-pack.ts";
import { nextRevision } from "../../../ship-data/pack/next-revision.ts";
import type { PackFile } from "../../../ship-data/pack/pack-schema.ts";
import { keyFingerprint } from "../../../ship-data/pack/seal.ts";
import { testResults } from "../../../test-conditions/verify.ts";
import type { PrintJob } from "../../documents/reports/print-job.ts";
import { REPORT_KINDS } from "../../documents/reports/report-kinds.ts";
import { revisionChangesTable } from "../../documents/tables/revision-changes.ts";
import { shipWarningsTable } from "../../documents/tables/ship-tables.ts";
import { packTable } from "../../documents/tables/verification-tables.ts";
import { changeDraft, currentDraft, earlier, inspection, setDraft } from "../../platform/state/draft.ts";
import { packName } from "../../platform/state/fleet.ts";
import { log } from "../../platform/state/logging.ts";
import { jobLink } from "../../platform/workers/job-link.ts";
import { today } from "../../product.ts";
import { download, fileName, pickFile } from "../actions/files/browser-files.ts";
import { showReport } from "../actions/print/ReportMaker.tsx";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { Form, showDialog } from "../ui/dialogs.tsx";
import { Field } from "../ui/Field.tsx";
import { draftComparisons } from "./draft-results.ts";
import { draftProblems, signedDraft } from "./draft-status.ts";
import { goToField } from "./places.ts";

// A secret key is only ever in its file and, while it signs, in memory.

function makeKey(): Promise<void> {
  const { secretFile, publicFile, publicKey } = newKeyFiles();
  const name = `stackfast key ${keyFingerprint(publicKey).slice(0, 4)}`;
  download(fileName(name, "secret.json"), secretFile);
  return showDialog("Your new key", (close) => (
    <Form action="Done" onSubmit={() => close()}>
      <p>
        The secret key has been saved to a file. Stackfast keeps no copy. Keep the file safe and to yourself: whoever
        has it can sign in your name.
      </p>
      <p>
        Give this checksum to the ship by another way, such as a letter. It is asked for when the ship data are
        installed.
      </p>
      <p class="code">{keyFingerprint(publicKey)}</p>
      <div class="actions">
        <Button onClick={() => download(fileName(name, "public.json"), publicFile)}>Save the public key</Button>
      </div>
    </Form>
  ));
}

async function signWithKeyFile(file: PackFile, approver: string): Promise<LoadedPack | undefined> {
  const keyFile = await pickFile();
  if (!keyFile) return undefined;
  refuseLargeFile(keyFile.size);
  const secretKey = readSecretKey(new Uint8Array(await keyFile.arrayBuffer()));
  const signer = jobLink();
  const signed = loadPack(
    await signer
      .call((jobs) => jobs.signedPack(file, { approver, date: today(), secretKey }))
      .finally(() => signer.stop()),
  );
  await log("pack", `${packName(signed)} signed by ${approver}`);
  return signed;
}

export function saveSigned({ file, ship }: LoadedPack): void {
  download(fileName(`${ship.identity.name} rev ${ship.revision}`, "pack.json"), `${readableJson(file)}\n`);
}

/** Why the first test condition that cannot be calculated completely cannot be. */
function testFault(loaded: LoadedPack | undefined): string | undefined {
  const results = loaded ? testResults(loaded, CALCULATION_VERSION) : [];
  return results.flatMap(({ condition, findings }) =>
    findings.flatMap(({ severity, text }) =>
      severity === "error" ? `Remove or replace the test condition "${condition.title}". ${text}` : [],
    ),
  )[0];
}

function printSecuringPlan(loaded: LoadedPack): Promise<void> {
  const job: PrintJob = { type: "condition", condition: emptyCondition(""), options: { kind: "securing" } };
  return showReport(REPORT_KINDS.securing.name, job, loaded);
}

function obstacles(file: PackFile, loaded: LoadedPack | undefined): [text: string, path: string[]][] {
  const fault = testFault(loaded);
  const failed = draftComparisons.value.find(({ passed }) => !passed);
  const open = file.assumptions?.filter(({ confirmed }) => !confirmed).length ?? 0;
  const all: [found: boolean, string, string[]][] = [
    [Number(file.ship.imo) === 0, "Enter the IMO number", ["ship", "imo"]],
    [open > 0, `Confirm ${countOf(open, "assumption")}`, ["assumptions"]],
    [!file.testConditions?.length, "Add test conditions", ["testConditions"]],
    [fault !== undefined, fault ?? "", ["testConditions"]],
    [
      failed !== undefined,
      `The results of ${failed?.source} differ from Stackfast's beyond the tolerance`,
      ["testConditions"],
    ],
  ];
  return all.flatMap(([found, text, path]) => (found ? [[text, path]] : []));
}

export function SignPart(): JSX.Element {
  const file = currentDraft();
  const [approver, setApprover] = useState("");
  const [signing, setSigning] = useState(false);
  const { loaded } = inspection.value;
  const todo = useMemo(() => obstacles(file, loaded), [file, loaded]);
  const valid = loaded !== undefined && loaded.ship.flaws.length + draftProblems.value.length === 0;
  const changes = useMemo(() => loaded && revisionChangesTable(loaded.ship), [loaded]);
  const warnings = loaded && shipWarningsTable(loaded.ship);
  const sign = async (): Promise<void> => {
    setSigning(true);
    const result = await signWithKeyFile(file, approver).finally(() => setSigning(false));
    if (!result) return;
    saveSigned(result);
    if (currentDraft() !== file) {
      // What was typed during the signing is kept, as the next revision.
      changeDraft((edited) => ({ ...edited, revision: nextRevision(result.file, today()).revision }));
    } else setDraft(result.file);
    // Undo must not lead back to an unsigned draft with the same revision number.
    earlier.value = [];
  };
  const print = loaded && <Button onClick={() => printSecuringPlan(loaded)}>Print the securing plan data…</Button>;
  if (loaded && signedDraft.value)
    return (
      <>
        <DataTable table={{ ...packTable(loaded), title: "Signed, and saved to a file" }} />
        <p>Any change now starts revision {file.revision.number + 1}.</p>
        <div class="actions">{print}</div>
        {changes && <DataTable table={changes} />}
      </>
    );
  return (
    <>
      <p>
        Signing records the results of the test conditions, and shows any later change to the ship data. It is no class
        approval.
      </p>
      {(todo.length > 0 || !valid) && (
        <div class="callout">
          <strong>Before you can sign</strong>
          {!valid && <p>Correct the problems listed beside this.</p>}
          {todo.map(([text, path]) => (
            <p key={text}>
              <Button kind="link" onClick={() => goToField(path)}>
                {text}
              </Button>
            </p>
          ))}
        </div>
      )}
      {warnings && <DataTable table={warnings} />}
      <Field
        label="Signed by"
        placeholder="the company or person who answers for the data"
        value={approver}
        onAccept={setApprover}
      />
      <div class="actions">
        <Button kind="primary" disabled={signing || !valid || todo.length > 0 || !approver.trim()} onClick={sign}>
          {signing ? "Signing…" : "Sign with a key file…"}
        </Button>
        <Button onClick={makeKey}>Make a new key…</Button>
        {print}
      </div>
      {changes && <DataTable table={changes} />}
    </>
  );
}

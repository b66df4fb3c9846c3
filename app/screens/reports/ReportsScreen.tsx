import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { baysIn } from "../../../lashing-core/model/bay-list.ts";
import { exportLoss, listLoss } from "../../../ship-data/condition/export-guard.ts";
import { parseDecimal } from "../../../ship-data/files/text.ts";
import { writeList } from "../../../ship-data/tables/write-list.ts";
import { changesJob } from "../../documents/reports/changes-job.ts";
import type { PrintJob } from "../../documents/reports/print-job.ts";
import { BY_BAY, BY_STACK, REPORT_KIND_NAMES } from "../../documents/reports/report-kinds.ts";
import { checked, validity } from "../../platform/state/checking.ts";
import { messageOf } from "../../platform/state/notices.ts";
import { refusals } from "../../platform/state/refusals.ts";
import { seaState } from "../../platform/state/sea-state.ts";
import { condition, ship, vessel } from "../../platform/state/session.ts";
import { previousDeparture } from "../../platform/state/voyage.ts";
import { jobLink } from "../../platform/workers/job-link.ts";
import { decimalMark, download, fileName } from "../actions/files/browser-files.ts";
import { OutdatedPapers } from "../actions/print/OutdatedPapers.tsx";
import { ReportMaker, showReport } from "../actions/print/ReportMaker.tsx";
import { reportKind } from "../actions/print/report-choice.ts";
import { Button, Checkbox } from "../ui/controls.tsx";
import { Field, numberWithin } from "../ui/Field.tsx";
import { Fold } from "../ui/Fold.tsx";
import { saveBaplie } from "./export-baplie.tsx";
import { ReportChoices } from "./ReportChoices.tsx";

const exporter = jobLink();

function chosenBays(list: string): number[] | undefined {
  return list.trim() ? baysIn(ship.value, list).map(({ index }) => index) : undefined;
}

function baysProblem(list: string): string | undefined {
  try {
    chosenBays(list);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

function exportName(what: string, extension: string): string {
  return fileName(`${ship.value.identity.name} ${condition.value.title} ${what}`, extension);
}

async function exportResults(): Promise<void> {
  download(
    exportName("results", "csv"),
    await exporter.call((jobs) => jobs.resultsAsCsv(ship.value, vessel.value.digest, condition.value, decimalMark())),
  );
}

async function printChanges(): Promise<void> {
  const result = checked.value;
  if (result) await showReport("Changes to the stow", changesJob(result.ship, result.condition, result.overview));
}

export function ReportsScreen(): JSX.Element {
  const [bays, setBays] = useState("");
  const [deckOnly, setDeckOnly] = useState(false);
  const [above, setAbove] = useState("");
  const previous = previousDeparture.value;
  const kinds = REPORT_KIND_NAMES.filter((name) => name !== "working" && (name !== "work" || previous));
  const kind = kinds.includes(reportKind.value) ? reportKind.value : "summary";
  const job = useMemo(
    (): PrintJob => ({
      type: "condition",
      condition: condition.value,
      options: {
        kind: kind,
        bays: chosenBays(bays),
        deckOnly,
        abovePercent: parseDecimal(above) ?? undefined,
        refusals: refusals.value,
        previous,
        seaState: seaState.value,
      },
    }),
    [condition.value, kind, bays, deckOnly, above, refusals.value, previous, seaState.value],
  );
  return (
    <div class="page with-side">
      <section class="card" aria-label="Kind of report">
        <h2>Reports</h2>
        <OutdatedPapers />
        <ReportChoices kinds={kinds} chosen={kind}>
          {BY_BAY.includes(kind) && (
            <div class="fields">
              <Field
                label="Bays"
                placeholder="like 2, 14-22"
                value={bays}
                problemWith={baysProblem}
                onAccept={setBays}
              />
              {BY_STACK.includes(kind) && (
                <>
                  <Field
                    label="Only above"
                    unit="% of limit"
                    numeric
                    value={above}
                    problemWith={numberWithin({ min: 0, max: 100 }, "%", true)}
                    onAccept={setAbove}
                  />
                  <Checkbox checked={deckOnly} onChange={setDeckOnly}>
                    Deck only
                  </Checkbox>
                </>
              )}
            </div>
          )}
        </ReportChoices>
        <Fold title="Export">
          <div class="actions">
            <Button
              disabled={validity.value !== "current"}
              title="Restows and lashings, for the terminal"
              onClick={printChanges}
            >
              List of changes…
            </Button>
            <Button disabled={refusals.value.length > 0} onClick={exportResults}>
              Results as CSV
            </Button>
            <Button onClick={() => saveBaplie(exportName("plan", "edi"))}>Stow as BAPLIE 2.2…</Button>
            <Button onClick={() => download(exportName("stow", "csv"), writeList(condition.value, decimalMark()))}>
              Stow as CSV
            </Button>
          </div>
          <p class="hint">
            {exportLoss(condition.value)} {listLoss(condition.value)}
          </p>
        </Fold>
      </section>
      <section class="card" aria-label="Preview">
        <ReportMaker job={job} />
      </section>
    </div>
  );
}

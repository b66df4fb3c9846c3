import { proxy } from "comlink";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { lackingGapCorrection } from "../../../lashing-core/advice/second-opinion.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import { GAP_CORRECTIONS } from "../../../lashing-core/rules/kr-2025/settings.ts";
import { parseDecimal } from "../../../ship-data/files/text.ts";
import {
  assumedLines,
  comparedStacksTable,
  notApprovedLine,
  rulesTable,
} from "../../documents/tables/second-opinion-tables.ts";
import { adviser, stow } from "../../platform/state/adviser.ts";
import { ShowStack } from "../actions/ShowStack.tsx";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { Field, numberWithin } from "../ui/Field.tsx";
import { JobState, useJob } from "../ui/use-job.tsx";

const STACKS_SHOWN = 20;

export function SecondOpinion(): JSX.Element {
  const asked = stow.value;
  const [gapText, setGapText] = useState("");
  const [shown, setShown] = useState(STACKS_SHOWN);
  const gapCorrection = parseDecimal(gapText) ?? undefined;
  const job = useJob(adviser, (jobs, progress) => jobs.secondOpinion(asked, { gapCorrection }, proxy(progress)), [
    asked,
    gapCorrection,
  ]);
  const opinion = job.result;
  const lackingCk = opinion ? lackingGapCorrection(opinion) : 0;
  // The field stays once it has been asked for, so that it keeps the focus while the figures change.
  const [asksForCk, setAsksForCk] = useState(false);
  if (lackingCk > 0 && !asksForCk) setAsksForCk(true);
  return (
    <>
      {asksForCk && (
        <div class="actions">
          <Field
            label="KR's gap correction Ck"
            numeric
            value={gapText}
            problemWith={numberWithin(GAP_CORRECTIONS, "", true)}
            onAccept={setGapText}
          />
          {lackingCk > 0 && (
            <span class="hint">
              Without it, KR gives no figures for {countOf(lackingCk, "stack")} with external lashings.
            </span>
          )}
        </div>
      )}
      <JobState job={job} doing="Calculating by the other rule" />
      {opinion && (
        <>
          <p class="callout">{[notApprovedLine(opinion), ...assumedLines(opinion)].join(" ")}</p>
          <DataTable table={rulesTable(opinion)} />

          <DataTable
            table={comparedStacksTable(opinion, shown)}
            actions={(row) => <ShowStack place={opinion.stacks[row]} />}
          />
          {shown < opinion.stacks.length && (
            <Button kind="link" onClick={() => setShown(opinion.stacks.length)}>
              All {opinion.stacks.length}
            </Button>
          )}
        </>
      )}
    </>
  );
}

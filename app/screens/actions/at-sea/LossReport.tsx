import type { JSX } from "preact";
import { type LossDetails, POSITION_KINDS } from "../../../../lashing-core/model/sea-records.ts";
import { changeAtSea, foundOnBoard } from "../../../../lashing-core/voyage/at-sea.ts";
import { lossReport, lossText, POSITION_WORDS } from "../../../documents/tables/loss-report.ts";
import { edit } from "../../../platform/state/history.ts";
import { log } from "../../../platform/state/logging.ts";
import { condition, ship } from "../../../platform/state/session.ts";
import { Button, Checkbox, Select } from "../../ui/controls.tsx";
import { DataTable } from "../../ui/DataTable.tsx";
import { showDialog } from "../../ui/dialogs.tsx";
import { Field } from "../../ui/Field.tsx";
import { download, fileName } from "../files/browser-files.ts";
import { showReport } from "../print/ReportMaker.tsx";

const NAME = "Loss report";

type TextName = Exclude<keyof LossDetails, "final" | "positionKind">;

function enter(details: LossDetails, visit?: object): boolean {
  return edit(
    "fill in the loss report",
    (before) => changeAtSea(before, { loss: { ...before.atSea?.loss, ...details } }),
    visit,
  );
}

function LossReport({ close }: { close: () => void }): JSX.Element {
  const { title, atSea } = condition.value;
  const { lost = [], loss = {} } = atSea ?? {};
  const { name: shipName, callSign } = ship.value.identity;
  const report = lossReport(ship.value, condition.value);
  const { heading, missing, facts, containers } = report;
  const field = (name: TextName, label: string, placeholder?: string): JSX.Element => (
    <Field
      label={label}
      placeholder={placeholder}
      value={{ callSign, ...loss }[name] ?? ""}
      onAccept={(text, visit) => enter({ [name]: text }, visit)}
    />
  );
  const saveText = (): Promise<void> => {
    download(fileName(`${shipName} ${NAME}`, "txt"), lossText(report));
    return log("report", `${NAME} "${title}" of ${shipName}, as text. ${heading}`);
  };
  const print = (): Promise<void> =>
    showReport(NAME, {
      type: "tables",
      name: NAME,
      title,
      state: { text: heading, tone: "trouble" },
      tables: [facts, containers],
    });
  const bringBack = (row: number): void => {
    if (edit("bring a container back", (before) => foundOnBoard(before, lost[row])) && lost.length === 1) close();
  };
  return (
    <div class="form">
      <p class="hint">
        The master reports at once to ships nearby, the nearest coastal State and the flag State. A final report follows
        with the verified count.
      </p>
      <div class="loss-fields">
        {field("timeUtc", "Date and time UTC", "YYYY-MM-DD hh:mm")}
        {field("position", "Position", "Latitude and longitude")}
        <Select
          label="Kind of position"
          value={loss.positionKind ?? "actual"}
          options={POSITION_KINDS.map((kind) => [kind, POSITION_WORDS[kind]])}
          onChange={(positionKind) => enter({ positionKind })}
        />
        {field("callSign", "Call sign")}
        {field("mmsi", "MMSI")}
        {field("spill", "Cargo spill", "if known")}
        {field("weather", "Wind and weather", "if known")}
        {field("seaState", "Sea state", "if known")}
        {field("drift", "Drift", "if known")}
      </div>
      <Checkbox checked={loss.final === true} onChange={(final) => enter({ final })}>
        Final report: the count is verified
      </Checkbox>
      <DataTable table={containers} actions={(row) => <Button onClick={() => bringBack(row)}>Not lost</Button>} />
      <details>
        <summary>The text</summary>
        <pre class="loss-text">{lossText(report)}</pre>
      </details>
      <div class="actions pinned">
        <Button kind="primary" onClick={saveText}>
          Save as text
        </Button>
        <Button onClick={print}>PDF…</Button>
        {missing.length > 0 && <span class="hint">Still to enter: {missing.join(", ")}.</span>}
      </div>
    </div>
  );
}

export function showLossReport(): Promise<void> {
  return showDialog(NAME, (close) => <LossReport close={close} />, true);
}

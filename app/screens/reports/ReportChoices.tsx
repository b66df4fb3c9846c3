import type { JSX } from "preact";
import { REPORT_KINDS, type ReportKind } from "../../documents/reports/report-kinds.ts";
import { reportKind } from "../actions/print/report-choice.ts";
import { Checkbox, ChoiceList, into } from "../ui/controls.tsx";
import { Fold } from "../ui/Fold.tsx";

const PURPOSES: [ReportKind, { name: string; about: string }][] = [
  ["summary", { name: "For departure", about: "The summary to sign: result, warnings, roll and GM limits" }],
  ["lashing", { name: "For the lashing gang", about: "The lashing plan: exceptions, gear, and each end of each bay" }],
  ["full", { name: "For survey", about: "The full report: every bay with its drawing and all forces" }],
];

/** The three purposes, with the other kinds one step behind. */
export function ReportChoices({ kinds, chosen }: { kinds: readonly ReportKind[]; chosen: ReportKind }): JSX.Element {
  const purpose = chosen === "departure" ? "summary" : chosen;
  const singles = kinds.filter((kind) => kind !== "departure" && !PURPOSES.some(([each]) => each === kind));
  return (
    <>
      <ChoiceList value={purpose} choices={PURPOSES} onChange={into(reportKind)} />
      {purpose === "summary" && (
        <Checkbox checked={chosen === "departure"} onChange={(all) => into(reportKind)(all ? "departure" : "summary")}>
          All departure papers in one PDF
        </Checkbox>
      )}
      <Fold title="Single reports" needed={singles.includes(chosen)}>
        <ChoiceList
          value={chosen}
          choices={singles.map((kind) => [kind, REPORT_KINDS[kind]] as const)}
          onChange={into(reportKind)}
        />
      </Fold>
    </>
  );
}

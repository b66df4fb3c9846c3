import type { JSX } from "preact";
import { REPORT_KINDS, type ReportKind } from "../../documents/reports/report-kinds.ts";
import { reportKind } from "../actions/print/report-choice.ts";
import { ChoiceList, into } from "../ui/controls.tsx";
import { Fold } from "../ui/Fold.tsx";

const PURPOSES: [ReportKind, { name: string; about: string }][] = [
  ["departure", { name: "For departure", about: REPORT_KINDS.departure.about }],
  ["lashing", { name: "For the lashing gang", about: "The lashing plan: exceptions, gear, and each end of each bay" }],
  ["full", { name: "For survey", about: "The full report: every bay with its drawing and all forces" }],
];

/** The three purposes, with the other kinds one step behind. */
export function ReportChoices({ kinds, chosen }: { kinds: readonly ReportKind[]; chosen: ReportKind }): JSX.Element {
  const singles = kinds.filter((kind) => !PURPOSES.some(([each]) => each === kind));
  return (
    <>
      <ChoiceList value={chosen} choices={PURPOSES} onChange={into(reportKind)} />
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

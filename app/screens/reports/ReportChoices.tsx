import type { ComponentChildren, JSX } from "preact";
import { REPORT_KINDS, type ReportKind } from "../../documents/reports/report-kinds.ts";
import { reportKind } from "../actions/print/report-choice.ts";
import { Checkbox, ChoiceList, into } from "../ui/controls.tsx";
import { Fold } from "../ui/Fold.tsx";

const PURPOSES: [ReportKind, { name: string; about: string }][] = [
  ["summary", { name: "For departure", about: "The summary to sign: result, warnings, roll and GM limits" }],
  ["lashing", { name: "For the lashing gang", about: "The lashing plan: exceptions, gear, and each end of each bay" }],
  ["full", { name: "For survey", about: "The full report: every bay with its drawing and all forces" }],
];

interface Props {
  kinds: readonly ReportKind[];
  chosen: ReportKind;
  /** The options of the chosen report, which go under the list that has it. */
  children: ComponentChildren;
}

/** The three purposes, with the other kinds one step behind. */
export function ReportChoices({ kinds, chosen, children }: Props): JSX.Element {
  const purpose = chosen === "departure" ? "summary" : chosen;
  const singles = kinds.filter((kind) => kind !== "departure" && !PURPOSES.some(([each]) => each === kind));
  const isSingle = singles.includes(chosen);
  return (
    <>
      <ChoiceList value={purpose} choices={PURPOSES} onChange={into(reportKind)} />
      {purpose === "summary" && (
        <Checkbox checked={chosen === "departure"} onChange={(all) => into(reportKind)(all ? "departure" : "summary")}>
          All departure papers in one PDF
        </Checkbox>
      )}
      {!isSingle && children}
      <Fold title="Single reports" needed={isSingle}>
        <ChoiceList
          value={chosen}
          choices={singles.map((kind) => [kind, REPORT_KINDS[kind]] as const)}
          onChange={into(reportKind)}
        />
        {isSingle && children}
      </Fold>
    </>
  );
}

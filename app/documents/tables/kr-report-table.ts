import { stackName } from "../../../lashing-core/case/position.ts";
import { describeCheck } from "../../../lashing-core/condition/describe-check.ts";
import { capitalised } from "../../../lashing-core/messages/wording.ts";
import type { ReportItem } from "../../../test-conditions/kr-test-report.ts";
import type { Row, Table } from "./table.ts";

export function krReportTable(items: readonly ReportItem[]): Table {
  return {
    title: "What KR asks a test report to show (Pt 7 Annex 7-2, 9). KR has not approved Stackfast",
    headings: ["Item", ">Test condition", "Stack", "Check"],
    rows: items.map(({ what, shown }): Row => {
      if (!shown) return { cells: [capitalised(what), "", "MISSING", ""], flag: "not-checked" };
      const { index, stack, check } = shown;
      return { cells: [capitalised(what), `${index + 1}`, stackName(stack), check ? describeCheck(stack, check) : ""] };
    }),
  };
}

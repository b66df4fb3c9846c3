import { signal } from "@preact/signals";
import type { ReportKind } from "../../../documents/reports/report-kinds.ts";
import { screen } from "../../../platform/state/view.ts";

export const reportKind = signal<ReportKind>("summary");

export function openReport(kind: ReportKind): void {
  reportKind.value = kind;
  screen.value = "reports";
}

export const REPORT_KINDS = {
  summary: { name: "Summary", about: "Result, inputs, every warning and each bay's worst, with signature lines" },
  bays: { name: "Bay report", about: "Each bay's drawing, and each stack's forces as % of limit" },
  full: { name: "Full report", about: "The summary, the gear, and every bay with its drawing and all forces" },
  lashing: { name: "Lashing plan", about: "For the lashing gang: exceptions and gear, then each end of each bay" },
  bridge: { name: "Roll and GM limits", about: "One page: the roll angle and the range of GM that this stow can take" },
  work: { name: "Port work list", about: "The bays that are worked: what to unlash and to lash, and the gear" },
  departure: { name: "All departure papers", about: "Summary, limits, changes, work list and lashing plan in one PDF" },
  securing: { name: "Securing plan data", about: "The ship's stack limits, reefer places, patterns and gear" },
  working: { name: "Calculation details", about: "One stack from the ship's data to each check" },
} as const;

export type ReportKind = keyof typeof REPORT_KINDS;
export const REPORT_KIND_NAMES = Object.keys(REPORT_KINDS) as ReportKind[];

/** Those that take a choice of bays, and of those the ones that take a choice of stacks. */
export const BY_BAY: readonly ReportKind[] = ["bays", "full", "lashing", "securing"];
export const BY_STACK: readonly ReportKind[] = ["bays", "full"];

export const REPORT_KINDS = {
  summary: { name: "Summary", about: "Verdict, inputs, every warning and each bay's worst, with signature lines" },
  full: { name: "Full report", about: "The summary, the gear, and every bay with its drawing and all forces" },
  lashing: { name: "Lashing plan", about: "For the lashing gang: one page per bay, rods drawn large, gear counted" },
  bridge: { name: "Bridge card", about: "One page: the roll angle and the range of GM that this stow can take" },
  work: { name: "Port work list", about: "The bays that are worked: what to unlash and to lash, and the gear" },
  departure: { name: "All departure papers", about: "Summary, limits, changes, work list and lashing plan in one PDF" },
  working: { name: "The working", about: "One stack from the ship's data to each check" },
} as const;

export type ReportKind = keyof typeof REPORT_KINDS;
export const REPORT_KIND_NAMES = Object.keys(REPORT_KINDS) as ReportKind[];

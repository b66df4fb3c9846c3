import type { Peak } from "./peak.ts";
import type { End, Side } from "./position.ts";

export interface CheckKindEntry {
  name: string;
  unit: "kN" | "kN/m" | "t" | "m" | "";
  /** A matter of fit, which counts towards a stack's utilisation only when it fails. */
  fit?: true;
}

const kinds = {
  "stack-mass": { name: "Stack weight", unit: "t" },
  "column-mass": { name: "20' column weight", unit: "t" },
  "mixed-mass": { name: "Mixed stack weight, all together", unit: "t" },
  "container-mass": { name: "Container weight against its rating", unit: "t", fit: true },
  "guided-column": { name: "20' column in 40' guides", unit: "t" },
  "guided-open": { name: "Open, flat or tank 20' in 40' guides", unit: "", fit: true },
  "guided-tiers": { name: "Too many 20' tiers in 40' guides", unit: "", fit: true },
  "guided-doors": { name: "20' doors facing both ways in 40' guides", unit: "", fit: true },
  "stack-height": { name: "Stack height", unit: "m", fit: true },
  racking: { name: "Racking, transverse", unit: "kN" },
  "lengthwise-racking": { name: "Racking, longitudinal", unit: "kN" },
  post: { name: "Post compression", unit: "kN" },
  "bottom-casting": { name: "Bottom casting compression", unit: "kN" },
  lifting: { name: "Corner lifting", unit: "kN" },
  "top-corner": { name: "Top corner, transverse", unit: "kN" },
  "bottom-corner": { name: "Bottom corner, transverse", unit: "kN" },
  "casting-across": { name: "Lashing force on corner casting, horizontal", unit: "kN" },
  "casting-vertical": { name: "Lashing force on corner casting, vertical", unit: "kN" },
  "casting-resultant": { name: "Lashing force on corner casting, resultant", unit: "kN" },
  "lock-tension": { name: "Twistlock tension", unit: "kN" },
  "lock-shear": { name: "Twistlock shear", unit: "kN" },
  "lock-lengthwise": { name: "Twistlock force, longitudinal", unit: "kN" },
  "top-tier-cones": { name: "Top tier on cones", unit: "", fit: true },
  "mixed-cones": { name: "Mixed stack on cones", unit: "", fit: true },
  "unlashed-cones": { name: "Cones above the lashings", unit: "", fit: true },
  "lashing-tension": { name: "Lashing tension", unit: "kN" },
  "lashed-forty-five": { name: "Rod to a 45' on a 40'", unit: "", fit: true },
  "lashing-too-long": { name: "Lashing length, longest", unit: "m", fit: true },
  "lashing-too-short": { name: "Lashing length, shortest", unit: "m", fit: true },
  "foundation-compression": { name: "Foundation compression", unit: "kN" },
  "foundation-tension": { name: "Foundation tension", unit: "kN" },
  "link-tension": { name: "Link tension", unit: "kN" },
  "link-compression": { name: "Link compression", unit: "kN" },
  "line-load": { name: "Line load on the bearers", unit: "kN/m" },
  "line-load-tiers": { name: "Weight above the first tier, on bearers", unit: "t" },
  "hatch-cover-load": { name: "Load on the hatch cover", unit: "t" },
  "platform-load": { name: "Transverse load on the bridge platform", unit: "kN" },
} satisfies Record<string, CheckKindEntry>;

export type CheckKind = keyof typeof kinds;
export const CHECK_KINDS: Record<CheckKind, CheckKindEntry> = kinds;

/** Where in a stack a check applies. Containers and lashings go by their index in the stack. */
export interface CheckPlace {
  container?: number;
  end?: End;
  side?: Side;
  /** Of a casting. */
  atTop?: boolean;
  lashing?: number;
  /** Among the links on this stack. */
  link?: number;
  column?: End;
}

export interface Check extends CheckPlace {
  kind: CheckKind;
  value: number;
  limit: number;
  utilisation: number;
  /** The load case that governs; null where none does. */
  loadCase: string | null;
}

/** Receives each check of a stack. `loadCase` is an index, or −1. */
export interface CheckSink {
  take(kind: CheckKind, value: number, limit: number, loadCase: number, place: CheckPlace): void;
  /** Forces under this share of their limit are of no interest to it. */
  least: number;
}

export function report(sink: CheckSink, kind: CheckKind, force: Peak, limit: number, place: CheckPlace): void {
  if (force.value >= 0 && force.value < sink.least * limit) return;
  sink.take(kind, force.value, limit, force.loadCase, place);
}

import type { Peak } from "../mechanics/forces.ts";
import type { End, Side } from "../stack/stack-case.ts";

export interface CheckKindEntry {
  name: string;
  unit: "kN" | "t" | "m" | "";
  /** A matter of fit, which counts towards a stack's utilisation only when it fails. */
  fit?: true;
}

const kinds = {
  "stack-mass": { name: "Stack mass", unit: "t" },
  "column-mass": { name: "20' column mass", unit: "t" },
  "mixed-mass": { name: "Mixed stack mass, all together", unit: "t" },
  "container-mass": { name: "Container mass against its rating", unit: "t", fit: true },
  "guided-column": { name: "20' column in 40' guides", unit: "t" },
  "guided-open": { name: "Open, flat or tank 20' in 40' guides", unit: "", fit: true },
  "guided-tiers": { name: "Too many 20' tiers in 40' guides", unit: "", fit: true },
  "guided-doors": { name: "20' doors facing both ways in 40' guides", unit: "", fit: true },
  "stack-height": { name: "Stack height", unit: "m", fit: true },
  racking: { name: "Racking across", unit: "kN" },
  "lengthwise-racking": { name: "Racking lengthwise", unit: "kN" },
  post: { name: "Post compression", unit: "kN" },
  "bottom-casting": { name: "Bottom casting compression", unit: "kN" },
  lifting: { name: "Corner lifting", unit: "kN" },
  "top-corner": { name: "Top corner across", unit: "kN" },
  "bottom-corner": { name: "Bottom corner across", unit: "kN" },
  "casting-across": { name: "Lashed casting across", unit: "kN" },
  "casting-vertical": { name: "Lashed casting vertical", unit: "kN" },
  "casting-resultant": { name: "Lashed casting resultant", unit: "kN" },
  "lock-tension": { name: "Lock tension", unit: "kN" },
  "lock-shear": { name: "Lock shear", unit: "kN" },
  "lock-lengthwise": { name: "Twistlock force, longitudinal", unit: "kN" },
  "top-tier-cones": { name: "Top tier on cones", unit: "", fit: true },
  "lashing-tension": { name: "Lashing tension", unit: "kN" },
  "lashed-forty-five": { name: "Rod to a 45' on a 40'", unit: "", fit: true },
  "lashing-too-long": { name: "Lashing length, longest", unit: "m", fit: true },
  "lashing-too-short": { name: "Lashing length, shortest", unit: "m", fit: true },
  "foundation-compression": { name: "Foundation compression", unit: "kN" },
  "foundation-tension": { name: "Foundation tension", unit: "kN" },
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
export type CheckSink = (kind: CheckKind, value: number, limit: number, loadCase: number, place: CheckPlace) => void;

export function report(sink: CheckSink, kind: CheckKind, force: Peak, limit: number, place: CheckPlace): void {
  sink(kind, force.value, limit, force.loadCase, place);
}

import type { ShipIdentity } from "./condition.ts";

function plain(text: string | undefined): string {
  return text?.toUpperCase().replace(/[^\p{L}\d]/gu, "") ?? "";
}

/** The IMO number settles it, and else a call sign or a name that agrees. Undefined if they have nothing to compare. */
export function isSameShip(a: ShipIdentity, b: ShipIdentity): boolean | undefined {
  if (a.imo && b.imo) return plain(a.imo) === plain(b.imo);
  const shared = (["callSign", "name"] as const).filter((mark) => a[mark] && b[mark]);
  return shared.length > 0 ? shared.some((mark) => plain(a[mark]) === plain(b[mark])) : undefined;
}

export function shipInWords({ name, imo, callSign }: ShipIdentity): string {
  return [name, imo && `IMO ${imo}`, callSign].filter(Boolean).join(", ");
}

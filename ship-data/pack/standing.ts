import { CALCULATION_VERSION } from "../../lashing-core/base/calculations.ts";
import { type Finding, failure, finding } from "../../lashing-core/messages/finding.ts";
import { countOf } from "../../lashing-core/messages/wording.ts";
import type { Ship } from "../../lashing-core/model/ship.ts";
import type { Pack } from "./pack-schema.ts";

/** What this device or command line knows about a pack. */
export interface Trust {
  /** The key of its seal is one that the user has accepted. */
  trusted: boolean;
  /** Why its verification failed, if it did. */
  failure?: string;
  /** Another revision is in use. */
  superseded?: boolean;
}

export function canBeTrusted({ ship, seal }: Pack): boolean {
  return seal !== undefined && !ship.fictional && seal.publicKey !== DEMO_PUBLIC_KEY;
}

function origin(pack: Pack, trusted: boolean): string {
  if (pack.ship.fictional) return "DEMO: fictional ship, not approved";
  if (!pack.seal) return "DRAFT: ship data not signed, not approved";
  if (!canBeTrusted(pack)) return "DRAFT: signed with the demo key, not approved";
  return trusted ? `Ship data signed by ${pack.seal.approver}` : "DRAFT: signed with an unknown key, not approved";
}

/** The words on every screen and page, and the findings that keep a doubtful pack from giving a pass. */
export function packStanding(
  { pack, ship }: { pack: Pack; ship: Pick<Ship, "flaws" | "warnings"> },
  { trusted, failure: failedFor, superseded }: Trust,
): Pick<Ship, "standing" | "findings"> {
  const marks: string[] = [];
  const findings: Finding[] = [];
  if (failedFor !== undefined) {
    marks.push("VERIFICATION FAILED");
    findings.push(failure("verification-failed", failedFor));
  }
  if (pack.seal && pack.seal.calculationVersion > CALCULATION_VERSION) {
    marks.push("CALCULATION VERSION NOT APPROVED");
    findings.push(
      finding("calculation-not-approved", { sealedFor: pack.seal.calculationVersion, newest: CALCULATION_VERSION }),
    );
  }
  // A pack that was sealed before its flaws were known keeps working. Only the stacks concerned are not checked.
  if (!pack.seal) findings.push(...ship.flaws);
  if (superseded) marks.push("NO LONGER IN USE");
  marks.push(origin(pack, trusted));
  if (ship.warnings.some(({ code }) => code === "beyond-rule-value" || code === "buttress-one-way"))
    marks.push("LESS STRICT THAN THE RULE");
  const open = pack.assumptions.filter(({ confirmed }) => !confirmed);
  if (open.length > 0) marks.push(countOf(open.length, "open assumption"));
  findings.push(...open.map(({ id, text }) => finding("assumption-open", { id, assumption: text })));
  findings.push(...ship.warnings);
  return { standing: marks.join(". "), findings };
}

export const DEMO_PUBLIC_KEY: string = "b17c7d78ce4d900749341ba885caea6626e8e530eb41ce6fdb5b457a28579b2a";

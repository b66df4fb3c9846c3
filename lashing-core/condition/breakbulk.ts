import { sumMassT } from "../base/sum-mass.ts";
import { positionName } from "../case/position.ts";
import type { Finding } from "../messages/finding.ts";
import { type Condition, type Container, hasPosition } from "../model/condition.ts";
import { containerFinding } from "../model/container-finding.ts";
import type { SecuringCheck } from "../model/sea-records.ts";
import { type StackResult, withFacts } from "./stack-result.ts";

// The stacks under breakbulk are calculated. The piece's own securing is not, so it is open until an officer has checked it.

type Stow = Pick<Condition, "containers" | "securingChecks">;

export function flatsWithBreakbulk({ containers }: Stow): Container[] {
  return containers.filter(({ breakbulkT }) => breakbulkT);
}

/** All that says which piece lies on a flat, and how and where. */
export function securingFacts(flat: Container): string {
  const { number, sizeType, bay, row, tier, massT, breakbulkT, heightM, floorHeightM, cogHeightM, overhang } = flat;
  const sides = [overhang?.topM, overhang?.foreM, overhang?.aftM, overhang?.portM, overhang?.starboardM];
  // Plans give sizes in whole centimetres.
  const sizesCm = [heightM, floorHeightM, cogHeightM, ...sides].map((metres) => Math.round(100 * (metres ?? 0)));
  return [number.slice(0, 40), sizeType.slice(0, 40), bay, row, tier, massT, breakbulkT, ...sizesCm].join(" ");
}

/** The checks whose flats are all still as they were, each with those flats. */
export function checksInForce(stow: Stow): { check: SecuringCheck; flats: Container[] }[] {
  if (!stow.securingChecks) return [];
  const byFacts = new Map(flatsWithBreakbulk(stow).map((flat) => [securingFacts(flat), flat]));
  return stow.securingChecks.flatMap((check) => {
    const flats = check.flats.flatMap((facts) => byFacts.get(facts) ?? []);
    return flats.length > 0 && flats.length === check.flats.length ? [{ check, flats }] : [];
  });
}

/** An error for each flat whose breakbulk nobody has checked, and a notice for each check. */
export function securingFindings(stow: Stow): Finding[] {
  const inForce = checksInForce(stow);
  const checked = new Set(inForce.flatMap(({ flats }) => flats));
  return [
    ...flatsWithBreakbulk(stow)
      .filter((flat) => !checked.has(flat))
      .map((flat) => containerFinding("breakbulk-securing", flat, { breakbulkT: flat.breakbulkT ?? 0 })),
    ...inForce.map(({ check: { officer, date }, flats }) =>
      containerFinding(
        "breakbulk-checked",
        { ...flats[0], origin: undefined },
        {
          breakbulkT: sumMassT(flats.map(({ breakbulkT = 0 }) => breakbulkT)),
          cells: flats.filter(hasPosition).map(positionName).join(", "),
          officer,
          date,
        },
      ),
    ),
  ];
}

export function isSecuringOpen({ code }: Finding): boolean {
  return code === "breakbulk-securing";
}

/** A stack keeps its forces, but does not pass while the securing of its breakbulk is open. */
export function withoutPassesUnder(open: readonly Finding[], stacks: readonly StackResult[]): StackResult[] {
  return stacks.map((stack) => {
    const own = open.filter(({ bay, row, tier }) =>
      stack.boxes.some(({ container }) => container.bay === bay && container.row === row && container.tier === tier),
    );
    return own.length > 0 && stack.verdict === "within-limits"
      ? withFacts(stack, { verdict: "not-checked", findings: [...stack.findings, ...own] })
      : stack;
  });
}

import { groupBy } from "../base/group-by.ts";
import type { Finding } from "../messages/finding.ts";
import type { Condition, Container } from "../model/condition.ts";
import { containerFinding } from "../model/container-finding.ts";
import { containerType } from "../model/container-type.ts";
import { hasOwnNumber, partnersIn, placeName, SAME_WEIGHT_T } from "../model/pairing.ts";
import { portCode } from "../model/ports.ts";
import { editedIn } from "../model/requests.ts";

type Stow = Pick<Condition, "containers" | "port">;

/** For two containers of one cell. Cargo that was loaded there after the loss is another. */
function isSameCargo(lost: Container, listed: Container, { port }: Stow): boolean {
  const [from, listedFrom] = [lost.loadPort, listed.loadPort].map(portCode);
  if (listedFrom && listedFrom !== from && (from || listedFrom === portCode(port))) return false;
  if (lost.number && lost.number === listed.number) return true;
  const [length, listedLength] = [lost, listed].map(({ sizeType }) => containerType(sizeType)?.lengthFt);
  // Cargo of the same earlier port has not been loaded since, whatever weight a later plan gives it.
  if (from && from === listedFrom && from !== portCode(port)) return length === listedLength;
  return length === listedLength && Math.abs((lost.massT ?? 0) - (listed.massT ?? 0)) < SAME_WEIGHT_T;
}

/** The containers of a stow that are among `lost`: by number, or by cell and cargo where either has no number of its own. */
export function listedOf(
  lost: readonly Container[],
  stow: Stow,
  isSame: typeof isSameCargo = isSameCargo,
): Container[] {
  if (lost.length === 0) return [];
  const numbers = new Set(lost.filter(hasOwnNumber).map(({ number }) => number));
  const [bays, byCell] = [new Set(lost.map(({ bay }) => bay)), groupBy(lost, placeName)];
  const standsForOne = (listed: Container): boolean =>
    byCell
      .get(placeName(listed))
      ?.some((each) => !(hasOwnNumber(each) && hasOwnNumber(listed)) && isSame(each, listed, stow)) === true;
  return stow.containers.filter((each) => numbers.has(each.number) || (bays.has(each.bay) && standsForOne(each)));
}

/** The containers that were lost on this passage or an earlier one, and that a plan lists all the same. */
export function lostButListed(condition: Condition): Container[] {
  const { atSea, fromSea } = condition;
  // Nothing is loaded at sea, so there the cell is enough.
  const cells = atSea?.lost?.map((lost) => ({ ...lost, number: "" })) ?? [];
  const onThisPassage = listedOf([...(atSea?.lost ?? []), ...cells], condition, () => true);
  const earlier = fromSea?.lost ?? [];
  return [...new Set([...onThisPassage, ...listedOf(earlier, condition), ...listedBeforeEdits(earlier, condition)])];
}

/** One without a number stays the lost one when it is restowed or given another weight. */
function listedBeforeEdits(lost: readonly Container[], condition: Condition): Container[] {
  const { received, port } = condition;
  const originals = new Set(listedOf(lost, { containers: received?.originals ?? [], port }));
  if (!received || originals.size === 0) return [];
  return [...partnersIn(received.originals, editedIn(condition), true)].flatMap(([now, was]) =>
    originals.has(was) && !hasOwnNumber(now) ? now : [],
  );
}

/** The lost containers that are out of the stow, though its plan has them. */
export function lostFromPlan({ atSea, received }: Condition): Container[] {
  return (atSea ? atSea.lost : received?.lost?.map(({ container }) => container)) ?? [];
}

export function lostFindings(condition: Condition): Finding[] {
  return [
    ...lostButListed(condition).map((container) => containerFinding("lost-container-listed", container, {})),
    ...lostFromPlan(condition).map((lost) => containerFinding("container-lost", { ...lost, origin: undefined }, {})),
  ];
}

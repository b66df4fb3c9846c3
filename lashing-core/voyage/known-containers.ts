import { toTheGram } from "../base/sum-mass.ts";
import type { CscPlate } from "../case/stack-case.ts";
import { shareAtWeight } from "../edit/breakbulk-edits.ts";
import { asReceived, tracked } from "../edit/received.ts";
import type { Finding } from "../messages/finding.ts";
import type { Condition, Container, UnclearWeighing } from "../model/condition.ts";
import { containerFinding } from "../model/container-finding.ts";
import { containerType } from "../model/container-type.ts";
import { SAME_WEIGHT_T } from "../model/pairing.ts";
import { byNumber, declaredIn, differ, finderIn, ISO_NUMBER, isReloaded, occupantIn } from "./same-container.ts";

const WEIGHING_WORDS: Record<UnclearWeighing["fault"], string> = {
  unreadable: "is missing or unreadable",
  repeated: "is listed again with another figure",
  twin: "may be that of another container with the same number",
  bundle: "may not be that of its whole bundle",
};

/** Sets or clears the doubt about a container's weighing. Any other doubt stays. */
export function withWeighing(
  { doubt, unclearWeighing, ...container }: Container,
  unclear: UnclearWeighing | undefined,
): Container {
  const besides = unclearWeighing ? unclearWeighing.besides : doubt;
  if (!unclear) return besides ? { ...container, doubt: besides } : container;
  const { fault, origin } = unclear;
  return {
    ...container,
    doubt: `${besides ? `${besides} and ` : ""}a verified weight that ${WEIGHING_WORDS[fault]} (${origin} of the list)`,
    unclearWeighing: { fault, origin, ...(besides && { besides }) },
  };
}

function isRerouted({ dischargePort: before }: Container, { dischargePort: after }: Container): boolean {
  return Boolean(before && after) && before !== after;
}

const OF_THE_BOX = ["widthM", "postWidthM", "floorHeightM"] as const;
const OF_THE_SHIPMENT = ["cogHeightM"] as const;
/** A plan may give these too, so a newer plan that lacks them may have corrected them. */
const AS_STOWED = ["heightM", "overhang", "door"] as const;

interface Known {
  container: Container;
  declared: Container | undefined;
  sameShipment: boolean;
  /** Whether its height, overhangs and door outlast a plan that has none. */
  keepsStowage: boolean;
  /** It has not left its cell, so nobody can have weighed it since. */
  aboard: boolean;
}

/** Typed on board, or taken from a list of weighings. */
function hasOwnWeight({ container, declared }: Known): boolean {
  return declared !== undefined && declared.massT !== container.massT;
}

/** A plan that only repeats its earlier figure says nothing new. A new figure counts if it is heavier, or a new weighing. */
function keepsWeight({ massT, massVerified }: Container, known: Known): boolean {
  const { container, declared } = known;
  if (!known.sameShipment || !(container.massVerified || hasOwnWeight(known))) return false;
  if (!declared) return !massVerified;
  if (massT === null || Math.abs(massT - (declared.massT ?? 0)) < SAME_WEIGHT_T)
    return hasOwnWeight(known) || !massVerified;
  return massT < (container.massT ?? 0) && (!massVerified || (known.aboard && hasOwnWeight(known)));
}

/** A plan that only repeats its plate value says nothing new. Where that is not on record, the lower one counts. */
function knownPlate({ csc }: Container, { container: was, declared }: Known): CscPlate {
  const plate = { ...csc };
  for (const [key, knownKg] of Object.entries(was.csc ?? {}) as [keyof CscPlate, number | undefined][]) {
    const givenKg = csc?.[key];
    if (knownKg === undefined) continue;
    if (givenKg === undefined || givenKg === declared?.csc?.[key]) plate[key] = knownKg;
    else if (!declared) plate[key] = Math.min(knownKg, givenKg);
  }
  return plate;
}

const ENTRY_NAMES = {
  csc: "CSC plate value",
  widthM: "width",
  postWidthM: "width at its posts",
  floorHeightM: "floor height",
  cogHeightM: "centre of gravity",
  heightM: "height",
  overhang: "overhang",
  door: "door direction",
} as const;

/** Plans give sizes in whole centimetres. */
const SAME_SIZE_M = 0.0101;

/** What an officer had entered, and a plan has now given otherwise. */
function replacedEntries(updated: Container, { container: was, declared }: Known): string[] {
  const isReplaced = (own: unknown, planned: unknown, now: unknown): boolean =>
    own !== undefined && now !== undefined && differ(own, planned) && differ(own, now, SAME_SIZE_M);
  return (Object.keys(ENTRY_NAMES) as (keyof typeof ENTRY_NAMES)[])
    .filter((key) =>
      key === "csc"
        ? (Object.keys(was.csc ?? {}) as (keyof CscPlate)[]).some((each) =>
            isReplaced(was.csc?.[each], declared?.csc?.[each], updated.csc?.[each]),
          )
        : isReplaced(was[key], declared?.[key], updated[key]),
    )
    .map((key) => ENTRY_NAMES[key]);
}

/** The same container if nothing is known that the plan lacks. */
function withKnown(container: Container, known: Known): Container {
  const { container: was, declared, sameShipment } = known;
  const keys = [
    ...OF_THE_BOX,
    ...(sameShipment ? OF_THE_SHIPMENT : []),
    ...(sameShipment && known.keepsStowage ? AS_STOWED : []),
  ];
  const changes: Partial<Container> = Object.fromEntries(
    keys.flatMap((key) => {
      const isNew = container[key] !== undefined && differ(container[key], declared?.[key]);
      return was[key] === undefined || isNew || !differ(was[key], container[key]) ? [] : [[key, was[key]]];
    }),
  );
  if (was.csc) changes.csc = knownPlate(container, known);
  const codeCorrected =
    container.sizeType === declared?.sizeType ||
    (!containerType(container.sizeType) && container.number === was.number && ISO_NUMBER.test(container.number));
  if (codeCorrected && was.sizeType !== container.sizeType && containerType(was.sizeType))
    changes.sizeType = was.sizeType;
  if (sameShipment && was.unclearWeighing && (!container.massVerified || container.massT === declared?.massT))
    return withWeighing({ ...container, ...changes }, was.unclearWeighing);
  if (keepsWeight(container, known)) Object.assign(changes, { massT: was.massT, massVerified: was.massVerified });
  const shareT = sameShipment && shareAtWeight(was, changes.massT ?? container.massT);
  if (shareT) changes.breakbulkT = container.breakbulkT ?? shareT;
  if (shareT && was.dangerousGoods && !container.dangerousGoods) changes.dangerousGoods = was.dangerousGoods;
  return Object.keys(changes).length > 0 ? { ...container, ...changes } : container;
}

/** A flat without the breakbulk that was put on it, for a plan that lists the piece apart again. */
function unloaded({ breakbulkT = 0, ...flat }: Container, planned: Container): Container {
  const { status, overhang, cogHeightM } = planned;
  return { ...flat, massT: flat.massT && toTheGram(flat.massT - breakbulkT), status, overhang, cogHeightM };
}

interface CarryOverPolicy {
  wasAboard(known: Container | undefined, container: Container): boolean | undefined;
  keepsStowage(known: Container): boolean;
}

/** A plan with what is known of its containers and it cannot know: plates, sizes and weights. No weight changes unsaid. */
export function withWhatIsKnown(
  before: Condition,
  plan: Condition,
  { wasAboard, keepsStowage }: CarryOverPolicy,
): Condition {
  const [find, declaredOf, numbered] = [finderIn(before, plan), declaredIn(before), byNumber(before.containers)];
  const occupant = occupantIn(before, plan);
  const ownEdits = new Set(plan.received?.edited);
  const findings: Finding[] = [];
  const pieces = plan.containers.filter(({ breakbulk }) => breakbulk);
  const isUnderPiece = ({ bay, row }: Container): boolean =>
    pieces.some((piece) => piece.row === row && Math.abs((piece.bay ?? 0) - (bay ?? 0)) <= 1);
  const found = plan.containers.map(find);
  const asPlanned = (known: Container, container: Container): Container =>
    known.breakbulkT && !container.breakbulkT && isUnderPiece(container) ? unloaded(known, container) : known;
  const declared = plan.containers.map((container, index) => {
    const known = found[index];
    const aboard = wasAboard(known && asPlanned(known, container), container);
    if (aboard === undefined) return container;
    const staysAboard = known && !aboard && !container.loadPort && !isReloaded(known, container, plan);
    const restowed = staysAboard && (known.restowed || wasAboard(known, known));
    return { ...container, aboard, ...(restowed && { restowed }) };
  });
  const containers = declared.map((container, index) => {
    const there = occupant(container);
    const earlier =
      found[index] ??
      numbered.get(container.number)?.[0] ??
      (there && !isReloaded(there, container, plan) ? there : undefined);
    if (!earlier || ownEdits.has(index)) return container;
    const was = asPlanned(earlier, container);
    const known: Known = {
      container: was,
      declared: declaredOf(earlier),
      // Without a record of the earlier figure, another destination may be another cargo.
      sameShipment:
        !isReloaded(was, container, plan) &&
        (declaredOf(earlier) !== undefined || container.aboard === true || !isRerouted(was, container)),
      keepsStowage: keepsStowage(earlier),
      aboard: container.aboard === true,
    };
    const updated = found[index] ? withKnown(container, known) : container;
    if (updated.massT !== container.massT)
      findings.push(
        containerFinding("weighed-mass-kept", container, { keptT: updated.massT, declaredT: container.massT }),
      );
    else if (updated.massT !== was.massT && hasOwnWeight(known))
      findings.push(
        containerFinding("entered-mass-replaced", container, { enteredT: was.massT, declaredT: container.massT }),
      );
    if (updated.sizeType !== container.sizeType && container.sizeType !== known.declared?.sizeType)
      findings.push(
        containerFinding("known-code-kept", container, { kept: updated.sizeType, declared: container.sizeType }),
      );
    if (found[index] && known.declared !== earlier)
      for (const what of replacedEntries(updated, known))
        findings.push(containerFinding("entered-value-replaced", container, { what }));
    return updated;
  });
  const received = { ...(plan.received ? plan : asReceived(plan)), containers: declared };
  return tracked(received, { ...received, containers, fileFindings: plan.fileFindings.concat(findings) });
}

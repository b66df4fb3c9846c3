import { placeName } from "../edit/differences.ts";
import { EditRefused } from "../edit/edit-refused.ts";
import { tracked } from "../edit/received.ts";
import type { MessageCode } from "../messages/catalogue.ts";
import type { Amendment, PartialKind } from "../messages/file-messages.ts";
import { type Finding, finding, isError, valuesOf } from "../messages/finding.ts";
import type { Condition, Container, Instruction, Received } from "../model/condition.ts";
import { containerFinding } from "../model/container-finding.ts";
import { countByPort, isAboard, portCode } from "../model/ports.ts";
import { containersWithout, editedIn, openRequests, standsAs } from "../model/requests.ts";
import type { Ship } from "../model/ship.ts";
import { stillBlocked } from "./blocked-cells.ts";
import { withNewerPlan } from "./import-edits.ts";
import { InstructionApplier, type OnBoard } from "./instruction-applier.ts";
import { withWeighing } from "./known-containers.ts";
import { areOfTwoShips, isAnotherCall, nextDeparture } from "./next-departure.ts";
import { isPlanned } from "./same-call.ts";
import { declaredIn, finderIn } from "./same-container.ts";
import { stowChecksum } from "./stow-checksum.ts";

// A MOVINS or a partial BAPLIE says only what changes. With the condition that it applies to, it makes a whole plan.

export const HANDLING_WORDS: Record<Instruction["action"], string> = {
  load: "load",
  discharge: "discharge",
  restow: "restow",
  redirect: "new destination",
  balance: "spare cell",
  drop: "dropped load",
};

/** Undefined for a whole stow. */
export function partialKind({ fileFindings }: Condition): PartialKind | undefined {
  const kinds = fileFindings.flatMap((each) =>
    each.code === "plan-partial" ? (valuesOf(each, "plan-partial")?.kind ?? "part") : [],
  );
  return kinds.includes("cancels") ? "cancels" : kinds[0];
}

/** What a stowage instruction says that it does to an earlier one. One that drops loads adds to the earlier one. */
export function amendmentOf({ fileFindings, containers }: Condition): Amendment | undefined {
  const stated = fileFindings.map((each) => valuesOf(each, "plan-partial")?.amends).find(Boolean);
  return stated ?? (containers.some(({ instruction }) => instruction?.action === "drop") ? "adds" : undefined);
}

/** Why a partial plan cannot be applied to this condition, if it cannot. */
export function applyRefusal(base: Condition, plan: Condition): string | undefined {
  const kind = partialKind(plan);
  if (!kind) return "this plan is a whole stow, so there is nothing to apply it to";
  if (kind === "cancels") return "this message only cancels an earlier one, so go back to the condition before that";
  if (partialKind(base)) return `"${base.title}" is not a whole stow itself`;
  if (areOfTwoShips(base, plan)) return "this plan is for another ship";
  return amendmentOf(plan) === "deletes" && isArrival(base, plan)
    ? "this message only deletes from an earlier instruction, so apply that one first"
    : undefined;
}

/** Whether the plan makes the next departure of `base`. Terminals name an arrival plan by the port that it is for. */
export function isArrival(base: Condition, plan: Condition): boolean {
  // An earlier instruction may have left some of it on board, and what that made is no arrival condition.
  const isInstructed = isPlanned(base) && base.containers.some(({ aboard }) => aboard !== undefined);
  const hasCargoToLand = !isInstructed && countByPort(base, "dischargePort").has(portCode(plan.port));
  return isAnotherCall(base, plan) || (partialKind(plan) === "instructs" && hasCargoToLand);
}

function actionOf({ instruction }: Container, kind: PartialKind | undefined): Instruction["action"] {
  return instruction?.action ?? (kind === "deletes" ? "discharge" : "load");
}

/** What was entered on board stays on record as that, so that no later plan undoes it unsaid. */
function receivedOf(base: Condition, onBoard: readonly OnBoard[], sameCall: boolean): Received {
  const declared = declaredIn(base);
  const wasEdited = new Set(base.received?.edited.map((index) => base.containers[index]));
  const paired = new Set([...wasEdited].map(declared));
  const received: Received = {
    originals: sameCall ? (base.received?.originals.filter((each) => !paired.has(each)) ?? []) : [],
    edited: [],
    ...(sameCall && base.received?.removed && { removed: base.received.removed }),
    ...(base.received?.late && { late: true }),
    ...(sameCall && base.received?.seenDone && { seenDone: base.received.seenDone }),
    ...(sameCall && base.received?.lost && { lost: base.received.lost }),
  };
  onBoard.forEach(({ was, now }, index) => {
    const original = was && wasEdited.has(was) ? declared(was) : undefined;
    if (!was || !wasEdited.has(was) || !(original || sameCall)) return;
    received.edited.push(index);
    const { bay, row, tier } = now;
    // A restow at the last port, or one that the instruction has taken over, is no longer a change to ask for.
    if (original)
      received.originals.push(
        sameCall && placeName(was) === placeName(now) ? original : { ...original, bay, row, tier },
      );
  });
  return received;
}

/** An instruction that takes up a request starts from the container's cell in the plan, so that request is taken back first. */
function asThePlannerHasIt(base: Condition, plan: Condition): Condition {
  const named = new Set(plan.containers.filter(({ number }) => number).map(standsAs));
  const takenUp = openRequests(base).filter(({ before }) => before && named.has(standsAs(before)));
  return takenUp.length > 0 ? tracked(base, { ...base, containers: containersWithout(base, takenUp) }) : base;
}

const OF_ONE_INSTRUCTION: readonly MessageCode[] = ["plan-applied", "spare-cells", "same-call"];

/** What was wrong with the arrival condition's own file is not put right by loading on top of it. */
function inherited({ fileFindings }: Condition, containers: readonly Container[], sameCall: boolean): Finding[] {
  if (sameCall) return fileFindings.filter(({ code }) => !OF_ONE_INSTRUCTION.includes(code));
  const bundles = new Set(containers.filter(({ bundled }) => bundled).map(({ number }) => number));
  return fileFindings.filter(
    (each) =>
      isError(each) ||
      each.code === "test-message" ||
      (each.code === "container-weakened" && containers.some(({ number }) => number === each.values?.number)) ||
      (each.code === "bundle-height-assumed" && bundles.has(`${each.values?.number}`)),
  );
}

function filledCells({ fileFindings }: Condition, applier: InstructionApplier): Finding[] {
  return fileFindings.flatMap(({ code, bay = null, row = null, tier = null }) =>
    code === "cell-kept-empty"
      ? applier.overlapping({ bay, row, tier }).map(({ now }) => containerFinding("kept-cell-filled", now, {}))
      : [],
  );
}

/** Carries out a partial plan: first what it takes back, then the discharges and restows, then the loads. */
function carryOut(applier: InstructionApplier, base: Condition, plan: Condition, sameCall: boolean): Finding[] {
  const [kind, amends, port] = [partialKind(plan), amendmentOf(plan), portCode(plan.port)];
  const listed = (action: Instruction["action"]): Container[] =>
    plan.containers.filter((container) => actionOf(container, kind) === action);
  const wasHandled = (container: Container): boolean => sameCall && isAboard(container, base) === false;
  // A restow has come from another port, or has a number and no port.
  const isNew = (container: Container): boolean =>
    wasHandled(container) &&
    (container.loadPort ? portCode(container.loadPort) === portCode(base.port) : !container.number);
  const wasMoved = (container: Container): boolean => wasHandled(container) && !isNew(container);
  const cameWithShip = (container: Container): boolean => !sameCall || isAboard(container, base) === true;
  if (amends === "deletes") {
    applier.drop(listed("load"), cameWithShip);
    applier.undo(plan.containers);
    return [];
  }

  const findings: Finding[] = [];
  const repeats = sameCall && (amends === "changes" || amends === "replaces");
  if (sameCall && amends === "replaces") {
    applier.dropAll(isNew, wasHandled, plan.containers);
    if (!base.fileFindings.some(({ code }) => code === "earlier-discharges-kept"))
      findings.push(finding("earlier-discharges-kept", {}));
  }
  if (sameCall && amends !== "replaces") applier.drop(listed("drop"), cameWithShip);
  if (!sameCall && amends && amends !== "replaces") findings.push(finding("earlier-instruction-missing", {}));
  const landedUnlisted = sameCall && base.fileFindings.some(({ code }) => code === "discharge-assumed");
  for (const container of listed("redirect")) applier.redirect(container);
  applier.discharge(
    listed("discharge"),
    (container) => kind === "instructs" && wasHandled(container),
    ({ dischargePort }) => repeats || (landedUnlisted && portCode(dischargePort) === port),
  );
  const done = repeats ? listed("restow").filter((each) => applier.hasRestowed(each, wasMoved)) : [];
  const doneNumbers = new Set(done.map(({ number }) => number).filter(Boolean));
  const restows = listed("restow").filter((each) => !done.includes(each) && !doneNumbers.has(each.number));
  const loads = applier.restow(restows, listed("load"));
  if (!sameCall && port && listed("discharge").length === 0) {
    const count = applier.dischargeAll(({ dischargePort }) => portCode(dischargePort) === port, listed("balance"));
    if (count > 0) findings.push(finding("discharge-assumed", { port, count }));
  }
  if (repeats) applier.dropUnder(loads, isNew);
  applier.load(loads, kind === "part" || kind === "changes" ? kind : "adds");
  const spare = listed("balance");
  for (const container of spare) applier.compareSpare(container);
  return spare.length > 0 ? [...findings, finding("spare-cells", { count: spare.length })] : findings;
}

/**
 * The whole plan that `plan` makes of `requested`. Give it to `nextDeparture` or `withNewerPlan`, like any other plan.
 * Where the two disagree, the container is in doubt.
 */
export function appliedTo(requested: Condition, plan: Condition): Condition {
  const refusal = applyRefusal(requested, plan);
  if (refusal) throw new EditRefused(refusal);
  const sameCall = !isArrival(requested, plan);
  const base = sameCall ? asThePlannerHasIt(requested, plan) : requested;
  const applier = new InstructionApplier(base.containers);
  const findings = plan.fileFindings
    .filter(({ code }) => code !== "plan-partial" && code !== "cell-kept-empty")
    .concat(carryOut(applier, base, plan, sameCall));
  const port = portCode(plan.port);
  if (isAnotherCall(base, plan) && port && base.nextPort && portCode(base.nextPort) !== port)
    findings.push(finding("arrival-elsewhere", { port, nextPort: portCode(base.nextPort) }));
  findings.push(finding("plan-applied", { empty: base.containers.length === 0 }));

  const onBoard = applier.onBoard();
  const containers = onBoard.map(({ now: { instruction: _, aboard: __, ...container } }) => container);
  const unmoved = onBoard.flatMap(({ was, now }) => (was && placeName(was) === placeName(now) ? [now] : []));
  const takesBack = partialKind(plan) === "deletes" || amendmentOf(plan) === "deletes";
  const blocked = [
    ...stillBlocked(base.blockedCells, containers, unmoved),
    ...(takesBack ? [] : stillBlocked(plan.blockedCells, containers)),
  ];
  const { blockedCells: _, ...rest } = plan;
  const arrivalStow = sameCall ? requested.arrivalStow : stowChecksum(requested);
  return {
    ...rest,
    ...(blocked.length > 0 && { blockedCells: [...new Map(blocked.map((cell) => [placeName(cell), cell])).values()] }),
    ...(arrivalStow !== undefined && { arrivalStow }),
    containers,
    received: receivedOf(base, onBoard, sameCall),
    fileFindings: inherited(base, containers, sameCall).concat(
      findings,
      applier.findings,
      takesBack ? [] : filledCells(plan, applier),
    ),
  };
}

/**
 * Like `appliedTo`, for an instruction that replaces those from which `departure` was made. What was entered at the last port
 * gives way to what has been entered at this one, and both stay on record.
 */
export function appliedAnew(arrival: Condition, departure: Condition, plan: Condition): Condition {
  const whole = appliedTo(arrival, plan);
  const [find, declared] = [finderIn(departure, whole), declaredIn(whole)];
  const editedHere = new Set(editedIn(departure));
  const edited = new Set(whole.received?.edited);
  const containers = whole.containers.map((container, index) => {
    const here = edited.has(index) && (find(container) ?? find(declared(container) ?? container));
    if (!here || !editedHere.has(here)) return container;
    const { aboard: _, ...entered } = here;
    const { number, bay, row, tier, dischargePort, doubt, unclearWeighing } = container;
    const instructed = { number, bay, row, tier, dischargePort, doubt, unclearWeighing };
    return withWeighing({ ...entered, ...instructed }, here.unclearWeighing);
  });
  return { ...whole, containers };
}

/** The next departure if `base` is the arrival condition, and otherwise `base` with the plan's changes. */
export function withPartialPlan(ship: Ship, base: Condition, plan: Condition): Condition {
  const whole = appliedTo(base, plan);
  return isArrival(base, plan) ? nextDeparture(ship, base, whole) : withNewerPlan(base, whole);
}

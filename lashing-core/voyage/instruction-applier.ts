import { groupBy } from "../base/group-by.ts";
import type { Position } from "../case/position.ts";
import { placeName } from "../edit/differences.ts";
import type { Mismatch } from "../messages/file-messages.ts";
import type { Finding } from "../messages/finding.ts";
import { type Container, hasPosition, type Overhang } from "../model/condition.ts";
import { containerFinding } from "../model/container-finding.ts";
import { containerType } from "../model/container-type.ts";
import { SAME_WEIGHT_T } from "../model/pairing.ts";
import { portCode } from "../model/ports.ts";

type Cell = Pick<Container, keyof Position>;
type Test = (container: Container) => boolean;
/** Whether the container in a cell may be the listed one, where no number tells. */
type Fits = (aboard: Container, listed: Container) => boolean;

/** A container on board. `was` is what it was on arrival, and is absent for one that has been loaded since. */
export interface OnBoard {
  was?: Container;
  now: Container;
}

function inDoubt(container: Container, doubt: string): Container {
  const joined = (other: string | undefined): string => (other ? `${other} and ${doubt}` : doubt);
  const { unclearWeighing: weighing } = container;
  return {
    ...container,
    doubt: joined(container.doubt),
    ...(weighing && { unclearWeighing: { ...weighing, besides: joined(weighing.besides) } }),
  };
}

function inInstruction({ origin }: Container): string {
  return `in the instruction${origin ? ` (${origin})` : ""}`;
}

/** What an instruction says of a container on board that would make its stack worse than the arrival condition has it. */
function contradiction(aboard: Container, listed: Container): string | undefined {
  const [own, other] = [aboard, listed].map(({ sizeType }) => containerType(sizeType));
  if (own && other && (own.lengthFt !== other.lengthFt || own.heightM !== other.heightM))
    return `the code ${listed.sizeType}`;
  if ((listed.massT ?? 0) > (aboard.massT ?? Number.POSITIVE_INFINITY) + SAME_WEIGHT_T)
    return `the weight ${listed.massT} t`;
  const sides = Object.entries(listed.overhang ?? {}) as [keyof Overhang, number][];
  if (sides.some(([side, overM]) => overM > (aboard.overhang?.[side] ?? 0) + 0.011)) return "a greater overhang";
  if ((listed.heightM ?? 0) > (aboard.heightM ?? own?.heightM ?? 0) + 0.011) return `the height ${listed.heightM} m`;
  return listed.doubt;
}

function areForTwoPorts({ dischargePort: a }: Container, { dischargePort: b }: Container): boolean {
  return Boolean(a && b) && portCode(a) !== portCode(b);
}

/** One port has several codes, so its weight must differ too. */
function isOtherCargo(aboard: Container, listed: Container): boolean {
  return areForTwoPorts(aboard, listed) && Math.abs((aboard.massT ?? 0) - (listed.massT ?? 0)) > SAME_WEIGHT_T;
}

/** Carries out instructions on the containers of a condition, which itself stays as it is. */
export class InstructionApplier {
  readonly findings: Finding[] = [];
  readonly #aboard = new Set<OnBoard>();
  readonly #byCell = new Map<string, Set<OnBoard>>();
  readonly #byNumber = new Map<string, Set<OnBoard>>();

  constructor(containers: readonly Container[]) {
    for (const container of containers) this.#put({ was: container, now: container });
  }

  onBoard(): OnBoard[] {
    return [...this.#aboard];
  }

  /** In this cell, or in a 20' or 40' cell that shares its place. */
  overlapping({ bay, row, tier }: Cell): OnBoard[] {
    if (bay === null) return [];
    return [bay - 1, bay, bay + 1].flatMap((each) => this.#in({ bay: each, row, tier }));
  }

  redirect(listed: Container): void {
    const held = this.#find(listed);
    if (!held) this.#mismatch(listed, "absent");
    else if (listed.dischargePort) held.now = { ...held.now, dischargePort: listed.dischargePort };
  }

  /** A discharge list may come after the loads, so only its number takes off a container that `isNew` in its cell. */
  discharge(list: readonly Container[], isNew: Test, wasLanded: Test): void {
    const hasLeft = (listed: Container): boolean =>
      !(listed.number && this.#byNumber.get(listed.number)?.size) &&
      this.overlapping(listed).every(({ now }) => isNew(now) && (listed.number || areForTwoPorts(now, listed)));
    const gone = new Set(list.filter(hasLeft));
    for (const listed of gone) if (!wasLanded(listed)) this.#mismatch(listed, "absent");
    const lifted = this.#lift(
      list.filter((listed) => !gone.has(listed)),
      { fits: (aboard, listed) => !isNew(aboard) && !isOtherCargo(aboard, listed) },
    );
    for (const [listed, held] of lifted)
      if (!held) this.#mismatch(listed, "absent");
      else if (!(listed.number && held.now.number) && areForTwoPorts(held.now, listed))
        this.#mismatch(held.now, "early");
  }

  /** Except those that `listed` still has on board. Returns how many went. */
  dischargeAll(leaves: (container: Container) => boolean, listed: readonly Container[]): number {
    const named = new Set(listed.map(({ number }) => number).filter(Boolean));
    const leaving = this.onBoard().filter(
      ({ was, now }) => was && placeName(was) === placeName(now) && leaves(now) && !named.has(now.number),
    );
    for (const held of leaving) this.#take(held);
    return leaving.length;
  }

  /** Takes back the loads of an earlier instruction. An empty cell may have been a spare one, so only a number is missed. */
  drop(list: readonly Container[], cameWithShip: Test): void {
    for (const listed of list) {
      const held = this.#find(listed);
      if (held && !cameWithShip(held.now)) {
        this.#take(held);
        if (placeName(held.now) !== placeName(listed)) this.#mismatch(listed, "elsewhere");
        continue;
      }
      if (!held && listed.number) this.#mismatch(listed, "absent");
      for (const other of held ? [held] : this.overlapping(listed))
        other.now = inDoubt(other.now, `a dropped load in its cell ${inInstruction(listed)}`);
    }
  }

  /** Makes room for the loads that change those of an earlier instruction. */
  dropUnder(loads: readonly Container[], isNew: Test): void {
    const named = new Set(loads.map(({ number }) => number).filter(Boolean));
    for (const listed of loads) {
      const moved = this.#only(listed.number);
      for (const held of new Set([...this.overlapping(listed), ...(moved ? [moved] : [])])) {
        if (!isNew(held.now)) continue;
        this.#take(held);
        if (held.now.number && listed.number && !named.has(held.now.number)) this.#mismatch(held.now, "replaced");
      }
    }
  }

  /** Takes back all earlier loads. What else `wasHandled` here, and is not `listed` again, may now stand elsewhere. */
  dropAll(isNew: Test, wasHandled: Test, listed: readonly Container[]): void {
    const named = new Set(listed.map(({ number }) => number).filter(Boolean));
    const cells = new Set(listed.map((each) => placeName(each.instruction?.to ?? each)));
    for (const held of this.onBoard()) {
      const { now } = held;
      if (isNew(now)) this.#take(held);
      else if (wasHandled(now) && !named.has(now.number) && !cells.has(placeName(now)))
        held.now = inDoubt(now, "a restow that the replacing instruction no longer lists");
    }
  }

  /** Whether an earlier instruction has made this restow already. */
  hasRestowed(listed: Container, wasMoved: Test): boolean {
    const to = listed.instruction?.to;
    return this.#in(to ?? listed).some(
      ({ now }) =>
        wasMoved(now) &&
        (listed.number ? now.number === listed.number : to !== undefined) &&
        !contradiction(now, listed),
    );
  }

  /** Takes back the discharges, restows and new destinations of an earlier instruction. */
  undo(list: readonly Container[]): void {
    const restows = list.filter(({ instruction }) => instruction?.action === "restow");
    const moves = restows.flatMap((listed): Container[] => {
      const { bay, row, tier, instruction } = listed;
      if (this.#same(listed) && instruction?.to) return [];
      const isReversible = instruction?.to && bay !== null && row !== null && tier !== null;
      return isReversible
        ? [{ ...listed, ...instruction.to, instruction: { action: "restow", to: { bay, row, tier } } }]
        : [{ ...listed, instruction: { action: "restow", toward: "its earlier cell" } }];
    });
    this.restow(moves, []);
    for (const listed of list) {
      if (listed.instruction?.action === "redirect") this.#mismatch(listed, "redirected");
      if (listed.instruction?.action !== "discharge" || this.#same(listed)) continue;
      this.#put({ now: listed });
      this.#mismatch(listed, "restored");
    }
  }

  /** The new cell comes with the restow, or in a second entry, or among the loads. Returns the other loads. */
  restow(list: readonly Container[], loads: readonly Container[]): Container[] {
    const entries = groupBy(list, (listed) => listed.number || listed);
    const loadsByNumber = groupBy(loads, ({ number }) => number);
    const targets = new Map<Container, Container>();
    for (const [key, same] of entries) {
      if (typeof key !== "string" || !this.#only(key) || same.some(({ instruction }) => instruction?.to)) continue;
      const from = same.find((listed) => this.#same(listed)) ?? same[0];
      const others = [...same.filter((listed) => listed !== from), ...(loadsByNumber.get(key) ?? [])];
      if (others.length === 1) targets.set(from, others[0]);
    }
    const used = new Set(targets.values());
    const lifted = this.#lift(
      list.filter((listed) => !used.has(listed)),
      // With one cell only, and the container elsewhere, that cell is where it goes.
      { namesOwnCell: (listed) => listed.instruction?.to !== undefined || targets.has(listed) },
    );
    for (const [listed, held] of lifted) {
      const target = targets.get(listed);
      const given = listed.instruction?.to ?? target;
      const toward = given ? undefined : listed.instruction?.toward;
      const { bay, row, tier } = given ?? (toward && held ? held.now : listed);
      const doubt = !held
        ? `a restow ${inInstruction(listed)}, though it is not on board`
        : toward
          ? `a restow to ${toward}, ${inInstruction(listed)}`
          : !given && placeName(held.now) === placeName(listed)
            ? `a restow without a new cell ${inInstruction(listed)}`
            : [listed, target].flatMap((each) => {
                const said = each && contradiction(held.now, each);
                return said ? `${said} ${inInstruction(each)}` : [];
              })[0];
      const moved = { ...(held?.now ?? listed), bay, row, tier };
      this.#put({ was: held?.was, now: doubt ? inDoubt(moved, doubt) : moved });
    }
    return loads.filter((listed) => !used.has(listed));
  }

  /**
   * A container takes the place of its own earlier entry. A plan of `changes` also replaces whatever is in its cells, and a
   * `part` what has no number there. Any other that finds its cell taken clashes, which the check reports.
   */
  load(list: readonly Container[], kind: "adds" | "part" | "changes"): void {
    const listedTimes = groupBy(list, ({ number }) => number);
    const doubled = new Map<OnBoard, Container>();
    const others: OnBoard[] = [];
    const movedInto = new Set<string>();
    for (const listed of list) {
      const same = this.#same(listed);
      const elsewhere = !same && listedTimes.get(listed.number)?.length === 1 && this.#only(listed.number);
      if (same) this.#take(same);
      else if (kind !== "adds") others.push(...this.#in(listed));
      if (elsewhere && kind === "adds") doubled.set(elsewhere, listed);
      else if (elsewhere) {
        this.#take(elsewhere);
        movedInto.add(placeName(listed));
      }
    }
    for (const held of others) {
      if (!this.#aboard.has(held) || (kind === "part" && held.now.number)) continue;
      this.#take(held);
      if (held.now.number || movedInto.has(placeName(held.now))) this.#mismatch(held.now, "replaced");
    }
    for (const [held, listed] of doubled) held.now = inDoubt(held.now, `a second cell ${inInstruction(listed)}`);
    for (const listed of list) this.#put({ now: listed });
  }

  /** A spare cell is no cargo. Some senders list what stays on board there, which must then agree. */
  compareSpare(listed: Container): void {
    if (!listed.number) return;
    const held = this.#same(listed) ?? this.#only(listed.number);
    if (!held) {
      this.#mismatch(listed, "spare");
      return;
    }
    const isElsewhere = hasPosition(listed) && placeName(held.now) !== placeName(listed);
    const said = isElsewhere ? `the cell ${placeName(listed)}` : contradiction(held.now, listed);
    if (said) held.now = inDoubt(held.now, `${said} ${inInstruction(listed)}`);
  }

  /** Takes them all off before any is set down, since two may swap cells. What then stands in a named cell is in doubt. */
  #lift(
    list: readonly Container[],
    { namesOwnCell = () => true, fits }: { namesOwnCell?: (listed: Container) => boolean; fits?: Fits },
  ): [Container, OnBoard | undefined][] {
    const lifted = new Map<Container, OnBoard | undefined>(list.map((listed) => [listed, undefined]));
    // Those with a number first, so that an entry without one cannot take theirs.
    for (const listed of list.toSorted((a, b) => Number(!a.number) - Number(!b.number))) {
      const held = this.#find(listed, fits);
      lifted.set(listed, held);
      if (held) this.#take(held);
    }
    for (const [listed, held] of lifted) {
      if (held && (placeName(held.now) === placeName(listed) || !namesOwnCell(listed))) continue;
      if (held) this.#mismatch(listed, "elsewhere");
      for (const other of this.overlapping(listed))
        other.now = inDoubt(other.now, `another container in its cell ${inInstruction(listed)}`);
    }
    return [...lifted];
  }

  /** By its number and cell, by a number that only one has, or by its cell where either lacks a number. */
  #find(listed: Container, fits: Fits = () => true): OnBoard | undefined {
    return (
      this.#same(listed) ??
      this.#only(listed.number) ??
      this.#in(listed).findLast(({ now }) => (!listed.number || !now.number) && fits(now, listed))
    );
  }

  #in(cell: Cell): OnBoard[] {
    return hasPosition(cell) ? [...(this.#byCell.get(placeName(cell)) ?? [])] : [];
  }

  /** The one container with this number, if there is only one. */
  #only(number: string): OnBoard | undefined {
    const same = number ? this.#byNumber.get(number) : undefined;
    return same?.size === 1 ? [...same][0] : undefined;
  }

  /** The container in its cell that has its number. */
  #same(listed: Container): OnBoard | undefined {
    return listed.number ? this.#in(listed).find(({ now }) => now.number === listed.number) : undefined;
  }

  #put(held: OnBoard): void {
    this.#aboard.add(held);
    for (const [index, key] of this.#keysOf(held)) index.set(key, (index.get(key) ?? new Set<OnBoard>()).add(held));
  }

  #take(held: OnBoard): void {
    this.#aboard.delete(held);
    for (const [index, key] of this.#keysOf(held)) index.get(key)?.delete(held);
  }

  #keysOf({ now }: OnBoard): [Map<string, Set<OnBoard>>, string][] {
    return [
      [this.#byCell, placeName(now)],
      [this.#byNumber, now.number],
    ];
  }

  #mismatch(container: Container, mismatch: Mismatch): void {
    this.findings.push(containerFinding("instruction-unmatched", container, { mismatch }));
  }
}

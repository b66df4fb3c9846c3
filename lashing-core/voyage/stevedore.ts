import { placeName } from "../edit/differences.ts";
import { SAME_WEIGHT_T } from "../edit/known-containers.ts";
import { groupBy } from "../group-by.ts";
import { containerFinding } from "../messages/container-finding.ts";
import type { Mismatch } from "../messages/file-messages.ts";
import type { Finding } from "../messages/finding.ts";
import { type Container, hasPosition, type Overhang } from "../model/condition.ts";
import { containerType } from "../model/container-type.ts";
import type { Position } from "../model/position.ts";
import { portCode } from "./ports.ts";

type Cell = Pick<Container, keyof Position>;
type Test = (container: Container) => boolean;
/** Whether the container in a cell may be the listed one, where no number tells. */
type Fits = (aboard: Container, listed: Container) => boolean;

/** A container on board. `was` is what it was on arrival, and is absent for one that has been loaded since. */
export interface Berth {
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
export class Stevedore {
  readonly findings: Finding[] = [];
  readonly #aboard = new Set<Berth>();
  readonly #byCell = new Map<string, Set<Berth>>();
  readonly #byNumber = new Map<string, Set<Berth>>();

  constructor(containers: readonly Container[]) {
    for (const container of containers) this.#put({ was: container, now: container });
  }

  berths(): Berth[] {
    return [...this.#aboard];
  }

  /** In this cell, or in a 20' or 40' cell that shares its place. */
  overlapping({ bay, row, tier }: Cell): Berth[] {
    if (bay === null) return [];
    return [bay - 1, bay, bay + 1].flatMap((each) => this.#in({ bay: each, row, tier }));
  }

  redirect(listed: Container): void {
    const berth = this.#find(listed);
    if (!berth) this.#mismatch(listed, "absent");
    else if (listed.dischargePort) berth.now = { ...berth.now, dischargePort: listed.dischargePort };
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
    for (const [listed, berth] of lifted)
      if (!berth) this.#mismatch(listed, "absent");
      else if (!(listed.number && berth.now.number) && areForTwoPorts(berth.now, listed))
        this.#mismatch(berth.now, "early");
  }

  /** Except those that `listed` still has on board. Returns how many went. */
  dischargeAll(leaves: (container: Container) => boolean, listed: readonly Container[]): number {
    const named = new Set(listed.map(({ number }) => number).filter(Boolean));
    const leaving = this.berths().filter(
      ({ was, now }) => was && placeName(was) === placeName(now) && leaves(now) && !named.has(now.number),
    );
    for (const berth of leaving) this.#take(berth);
    return leaving.length;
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
    for (const [listed, berth] of lifted) {
      const target = targets.get(listed);
      const given = listed.instruction?.to ?? target;
      const { bay, row, tier } = given ?? listed;
      const doubt = !berth
        ? `a restow ${inInstruction(listed)}, though it is not on board`
        : !given && placeName(berth.now) === placeName(listed)
          ? `a restow without a new cell ${inInstruction(listed)}`
          : [listed, target].flatMap((each) => {
              const said = each && contradiction(berth.now, each);
              return said ? `${said} ${inInstruction(each)}` : [];
            })[0];
      const moved = { ...(berth?.now ?? listed), bay, row, tier };
      this.#put({ was: berth?.was, now: doubt ? inDoubt(moved, doubt) : moved });
    }
    return loads.filter((listed) => !used.has(listed));
  }

  /**
   * A container takes the place of its own earlier entry. A plan of `changes` also replaces whatever is in its cells, and a
   * `part` what has no number there. Any other that finds its cell taken clashes, which the check reports.
   */
  load(list: readonly Container[], kind: "adds" | "part" | "changes"): void {
    const listedTimes = groupBy(list, ({ number }) => number);
    const doubled = new Map<Berth, Container>();
    const others: Berth[] = [];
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
    for (const berth of others) {
      if (!this.#aboard.has(berth) || (kind === "part" && berth.now.number)) continue;
      this.#take(berth);
      if (berth.now.number || movedInto.has(placeName(berth.now))) this.#mismatch(berth.now, "replaced");
    }
    for (const [berth, listed] of doubled) berth.now = inDoubt(berth.now, `a second cell ${inInstruction(listed)}`);
    for (const listed of list) this.#put({ now: listed });
  }

  /** The balance of cargo stays where it is. */
  keep(listed: Container): void {
    const berth = this.#find(listed);
    if (!berth) {
      this.#mismatch(listed, "added");
      this.#put({ now: listed });
      return;
    }
    const isElsewhere = hasPosition(listed) && placeName(berth.now) !== placeName(listed);
    const said = isElsewhere ? `the cell ${placeName(listed)}` : contradiction(berth.now, listed);
    if (said) berth.now = inDoubt(berth.now, `${said} ${inInstruction(listed)}`);
  }

  /** Takes them all off before any is set down, since two may swap cells. What then stands in a named cell is in doubt. */
  #lift(
    list: readonly Container[],
    { namesOwnCell = () => true, fits }: { namesOwnCell?: (listed: Container) => boolean; fits?: Fits },
  ): [Container, Berth | undefined][] {
    const lifted = new Map<Container, Berth | undefined>(list.map((listed) => [listed, undefined]));
    // Those with a number first, so that an entry without one cannot take theirs.
    for (const listed of list.toSorted((a, b) => Number(!a.number) - Number(!b.number))) {
      const berth = this.#find(listed, fits);
      lifted.set(listed, berth);
      if (berth) this.#take(berth);
    }
    for (const [listed, berth] of lifted) {
      if (berth && (placeName(berth.now) === placeName(listed) || !namesOwnCell(listed))) continue;
      if (berth) this.#mismatch(listed, "elsewhere");
      for (const other of this.overlapping(listed))
        other.now = inDoubt(other.now, `another container in its cell ${inInstruction(listed)}`);
    }
    return [...lifted];
  }

  /** By its number and cell, by a number that only one has, or by its cell where either lacks a number. */
  #find(listed: Container, fits: Fits = () => true): Berth | undefined {
    return (
      this.#same(listed) ??
      this.#only(listed.number) ??
      this.#in(listed).findLast(({ now }) => (!listed.number || !now.number) && fits(now, listed))
    );
  }

  #in(cell: Cell): Berth[] {
    return hasPosition(cell) ? [...(this.#byCell.get(placeName(cell)) ?? [])] : [];
  }

  /** The one container with this number, if there is only one. */
  #only(number: string): Berth | undefined {
    const same = number ? this.#byNumber.get(number) : undefined;
    return same?.size === 1 ? [...same][0] : undefined;
  }

  /** The container in its cell that has its number. */
  #same(listed: Container): Berth | undefined {
    return listed.number ? this.#in(listed).find(({ now }) => now.number === listed.number) : undefined;
  }

  #put(berth: Berth): void {
    this.#aboard.add(berth);
    for (const [index, key] of this.#keysOf(berth)) index.set(key, (index.get(key) ?? new Set<Berth>()).add(berth));
  }

  #take(berth: Berth): void {
    this.#aboard.delete(berth);
    for (const [index, key] of this.#keysOf(berth)) index.get(key)?.delete(berth);
  }

  #keysOf({ now }: Berth): [Map<string, Set<Berth>>, string][] {
    return [
      [this.#byCell, placeName(now)],
      [this.#byNumber, now.number],
    ];
  }

  #mismatch(container: Container, mismatch: Mismatch): void {
    this.findings.push(containerFinding("instruction-unmatched", container, { mismatch }));
  }
}

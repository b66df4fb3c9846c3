import type { Condition, Defect, SlotLashing } from "../model/condition.ts";
import { type Damage, EMPTY_REGISTER, type PlateValues, type Register, type StockCount } from "../model/register.ts";
import { type Ship, slotOfLashing } from "../model/ship.ts";
import { plateCode } from "../stowage/applied-register.ts";
import { acrossRod } from "../stowage/eyes.ts";
import { eyeAt } from "../stowage/patterns.ts";

// The ship's gear register, and how conditions take from it and give to it. Entries of damage are closed, never deleted.

export function addDamage(register: Register, entry: Damage): Register {
  if (register.damage.some(({ id }) => id === entry.id)) return register;
  return { ...register, damage: [...register.damage, entry] };
}

export function changeDamage(register: Register, id: string, change: Partial<Damage>): Register {
  return { ...register, damage: register.damage.map((entry) => (entry.id === id ? { ...entry, ...change } : entry)) };
}

/** Without a count, the pack's stock holds again. */
export function setStock(
  register: Register,
  fitting: string,
  counted: Omit<StockCount, "fitting"> | undefined,
): Register {
  const others = register.stock.filter((each) => each.fitting !== fitting);
  return { ...register, stock: counted ? [...others, { fitting, ...counted }] : others };
}

export function setPlate(
  register: Register,
  code: string,
  values: Omit<PlateValues, "sizeType"> | undefined,
): Register {
  const others = register.plates.filter(({ sizeType }) => plateCode(sizeType) !== plateCode(code));
  return { ...register, plates: values ? [...others, { sizeType: plateCode(code), ...values }] : others };
}

function markOf({ bay, row, level }: SlotLashing, { end, side, eye, part, strength }: Defect): string {
  return [bay, row, end, side, eye, part, strength, ...(level ? [level] : [])].join(" ");
}

/** Takes out the marks in its lashings that have been entered in the register, and closed there. */
function withoutClosedMarks(lashings: SlotLashing[], { damage }: Register): SlotLashing[] {
  if (!lashings.some(({ defects }) => defects)) return lashings;
  const open = new Set(damage.flatMap(({ mark, closed }) => (closed ? [] : mark)));
  const gone = new Set(damage.flatMap(({ mark }) => (mark && !open.has(mark) ? mark : [])));
  if (!lashings.some((lashing) => lashing.defects?.some((defect) => gone.has(markOf(lashing, defect)))))
    return lashings;
  return lashings.flatMap((lashing) => {
    const { defects = [], ...rest } = lashing;
    const left = defects.filter((defect) => !gone.has(markOf(lashing, defect)));
    if (left.length === defects.length) return lashing;
    if (left.length > 0) return { ...rest, defects: left };
    return rest.pattern || rest.rods ? rest : [];
  });
}

/** The condition as it is checked today: with the open entries of the register, and no others. */
export function withRegister(condition: Condition, register: Register): Condition {
  const { register: carried = EMPTY_REGISTER, ...rest } = condition;
  const applying = {
    damage: register.damage.filter(({ closed }) => !closed),
    stock: register.stock,
    plates: register.plates,
  };
  const lashings = withoutClosedMarks(condition.lashings, register);
  if (lashings === condition.lashings && JSON.stringify(carried) === JSON.stringify(applying)) return condition;
  return Object.values(applying).some((list) => list.length > 0)
    ? { ...rest, lashings, register: applying }
    : { ...rest, lashings };
}

function factsOf({ part, bay, row, level, end, side, eye, tier, strength }: Damage): string {
  return [part, bay, row, level, end, side, eye, tier, strength].join(" ");
}

/** Adds the entries of damage that the register has never had. Those that are open wait for an officer's word. */
export function withDamageOf(
  register: Register,
  other: Register = EMPTY_REGISTER,
  confirmed: boolean = false,
): Register {
  const known = new Map(register.damage.map((entry) => [entry.id, entry]));
  const fresh = other.damage
    .map((entry) => {
      const own = known.get(entry.id);
      // Two files that were written by hand may use one id for different damage.
      return own && !entry.closed && factsOf(own) !== factsOf(entry)
        ? { ...entry, id: `${factsOf(entry)} ${entry.id}`.slice(0, 200) }
        : entry;
    })
    .filter(({ id }) => !known.has(id))
    .map((entry) => (entry.closed || confirmed ? entry : { ...entry, unconfirmed: true }));
  return fresh.length > 0 ? { ...register, damage: [...register.damage, ...fresh] } : register;
}

/** Takes every count and plate value of the other, looser ones too. Only for what the ship itself has entered. */
export function withCountsOf(register: Register, { stock, plates }: Register = EMPTY_REGISTER): Register {
  const counted = stock.reduce((sum, { fitting, ...count }) => setStock(sum, fitting, count), register);
  return plates.reduce((sum, { sizeType, ...values }) => setPlate(sum, sizeType, values), counted);
}

/**
 * Brings the marks in a condition's lashings into the register, unconfirmed. A mark has no date, so one from a file counts
 * `again` even where the same damage has been closed before.
 */
export function withMarksOf(
  register: Register,
  ship: Ship,
  condition: Pick<Condition, "title" | "lashings">,
  { date, again }: { date: string; again: boolean },
): Register {
  let merged = register;
  for (const lashing of condition.lashings) {
    const slot = slotOfLashing(ship, lashing);
    for (const defect of lashing.defects ?? []) {
      const mark = markOf(lashing, defect);
      const earlier = merged.damage.filter((entry) => entry.mark === mark);
      if (earlier.some(({ closed }) => !closed || !again)) continue;
      const eye = slot && eyeAt(slot, defect);
      merged = addDamage(merged, {
        ...defect,
        id: `mark ${mark} ${earlier.length + 1}`,
        bay: slot?.bay ?? lashing.bay,
        row: lashing.row,
        level: lashing.level ?? "deck",
        side: eye ? acrossRod(eye, defect.side) : defect.side,
        date,
        note: `Marked in "${condition.title.slice(0, 200)}"`,
        unconfirmed: true,
        mark,
      });
    }
  }
  return merged;
}

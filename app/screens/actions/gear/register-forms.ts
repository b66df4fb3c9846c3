import { z } from "zod";
import type { Range } from "../../../../lashing-core/case/stack-case.ts";
import { changeDamage, setPlate, setStock } from "../../../../lashing-core/edit/register-edits.ts";
import { valuesOf } from "../../../../lashing-core/messages/finding.ts";
import { countOf } from "../../../../lashing-core/messages/wording.ts";
import type { Damage } from "../../../../lashing-core/model/register.ts";
import { plateCode } from "../../../../lashing-core/stowage/applied-register.ts";
import { MAX_NOTE_LENGTH, MAX_PLATE_CODE_LENGTH } from "../../../../ship-data/condition/register-schema.ts";
import { parseAmount } from "../../../../ship-data/tables/values.ts";
import { damagePlace, damageState } from "../../../documents/tables/register-tables.ts";
import { checked } from "../../../platform/state/checking.ts";
import { condition, register, ship } from "../../../platform/state/session.ts";
import { changeRegister } from "../../../platform/state/ship-register.ts";
import { isInFuture } from "../../../platform/storage/clock.ts";
import { today } from "../../../product.ts";
import { askFor } from "../../ui/dialogs.tsx";

export function checkedDate(text: string): string {
  if (!z.iso.date().safeParse(text.trim()).success) throw new Error(`Write the date like ${today()}.`);
  if (isInFuture(text.trim())) throw new Error(`That day is in the future. By this computer's clock it is ${today()}.`);
  return text.trim();
}

export function checkedNote(text: string): string {
  if (text.length > MAX_NOTE_LENGTH) throw new Error(`A note has at most ${MAX_NOTE_LENGTH} characters.`);
  return text.trim();
}

function optionalWhole(label: string, text: string, range: Range): number | undefined {
  const value = text.trim() === "" ? undefined : (parseAmount(text.trim(), true) ?? Number.NaN);
  if (value === undefined || (Number.isInteger(value) && value >= range.min && value <= range.max)) return value;
  throw new Error(`${label}: enter a whole number from ${range.min} to ${range.max}, or nothing.`);
}

export function confirmDamage(entry: Damage): Promise<void> {
  return changeRegister(`${damagePlace(ship.value, entry)}: confirmed`, (before) =>
    changeDamage(before, entry.id, { unconfirmed: false }),
  );
}

export function closeDamage(entry: Damage, as: "repaired" | "withdrawn"): Promise<unknown> {
  const what = `${damagePlace(ship.value, entry)}: ${damageState(entry)}`;
  const questions = [
    { label: "Date", value: today() },
    { label: as === "repaired" ? "What was done" : "Why it was wrong" },
  ];
  return askFor(
    as === "repaired" ? "Repair" : "Withdraw an entry",
    `${what}. From now on it counts at full strength.`,
    questions,
    as === "repaired" ? "It is repaired" : "Withdraw",
    ([date, note]) => {
      const closed = { as, date: checkedDate(date), note: checkedNote(note) };
      return changeRegister(`${what}, ${as}`, (before) => changeDamage(before, entry.id, { closed }));
    },
  );
}

export function countStock({ id, name }: { id: string; name: string }): Promise<unknown> {
  const known = register.value.stock.find(({ fitting }) => fitting === id);
  const questions = [
    { label: "Fit for use", value: `${known?.count ?? ""}` },
    { label: "Counted on", value: today() },
  ];
  return askFor(
    `Stock: ${name}`,
    "Leave the count empty to use the figure in the ship data.",
    questions,
    "Save the count",
    ([text, date]) => {
      const count = optionalWhole("Fit for use", text, { min: 0, max: 10_000_000 });
      const counted = count === undefined ? undefined : { count, date: checkedDate(date) };
      return changeRegister(
        `${name}, stock ${count ?? "as in the ship data"}${known ? ` (was ${known.count})` : ""}`,
        (before) => setStock(before, id, counted),
      );
    },
  );
}

/** The greatest of the least values that the open condition asks of a code. */
function leastOf(code: string, name: "stackingKg" | "rackingKg"): number {
  const findings = checked.value?.overview.groups.find((group) => group.code === "csc-missing")?.findings ?? [];
  const needs = findings
    .flatMap((each) => valuesOf(each, "csc-missing") ?? [])
    .filter(({ sizeType }) => plateCode(sizeType) === code);
  return Math.max(0, ...needs.map((need) => need[name] ?? 0));
}

export function enterPlate(sizeType: string): Promise<unknown> {
  const code = plateCode(sizeType);
  const known = register.value.plates.find((each) => each.sizeType === code);
  const count = condition.value.containers.filter((each) => plateCode(each.sizeType) === code).length;
  const question = (label: string, name: "stackingKg" | "rackingKg"): { label: string; value: string } => ({
    label: `${label} kg${leastOf(code, name) > 0 ? ` (this stow needs ${leastOf(code, name)})` : ""}`,
    value: `${known?.[name] ?? ""}`,
  });
  const intro = `Enter what the CSC plate says. If the plates of this code differ, enter the lowest. It serves ${countOf(count, "container")} on board, and is kept for this ship. A container's own values come first.`;
  const questions = [
    question("Allowable stacking weight for 1.8 g,", "stackingKg"),
    question("Racking test load,", "rackingKg"),
  ];
  return askFor(`CSC plate of ${code}`, intro, questions, "Save for this code", ([stacking, racking]) => {
    if (code.length > MAX_PLATE_CODE_LENGTH) throw new Error(`A code has at most ${MAX_PLATE_CODE_LENGTH} characters.`);
    const stackingKg = optionalWhole("Stacking weight", stacking, { min: 1000, max: 1_000_000 });
    const rackingKg = optionalWhole("Racking test load", racking, { min: 1000, max: 100_000 });
    const values = (stackingKg ?? rackingKg) ? { stackingKg, rackingKg, date: today() } : undefined;
    const was = known ? ` (was ${known.stackingKg ?? "no"} and ${known.rackingKg ?? "no"} kg)` : "";
    return changeRegister(
      `CSC plate of ${code}: stacking ${stackingKg ?? "no"} kg, racking ${rackingKg ?? "no"} kg${was}`,
      (before) => setPlate(before, code, values),
    );
  });
}

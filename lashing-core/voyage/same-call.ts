import { placeName } from "../edit/differences.ts";
import { type Condition, type Container, hasPosition } from "../model/condition.ts";
import { isAboard } from "../model/ports.ts";
import { ISO_NUMBER } from "./same-container.ts";

// Planner and terminal may write one voyage in two ways. Nearby dates and the same loaded cells then show the same call.

const DAY_MS = 86_400_000;

/** Of a DTM's value in its format, as 2026-01-31. */
export function dayOf(digits: string, format: string): string | undefined {
  const hasCentury = ["102", "203", "204", "205", "303", "304"].includes(format);
  const [, year, month, day] = /^(\d{4})(\d\d)(\d\d)/.exec(hasCentury ? digits : `20${digits}`) ?? [];
  const date = `${year}-${month}-${day}`;
  return new Date(date).toJSON()?.startsWith(date) ? date : undefined;
}

export function daysBetween(a: string | undefined, b: string | undefined): number | undefined {
  return a && b ? Math.abs(Date.parse(a) - Date.parse(b)) / DAY_MS : undefined;
}

/** Made from a partial plan, and not yet replaced by a whole one. */
export function isPlanned({ fileFindings }: Condition): boolean {
  return fileFindings.some(({ code }) => code === "plan-applied");
}

/** A stowage instruction has only the day of arrival (DTM+132). In a whole plan that is the arrival at the next port. */
function dayInPort(condition: Condition): string | undefined {
  const { date, headerSegments = [], fileFindings } = condition;
  if (date || !(isPlanned(condition) || fileFindings.some(({ code }) => code === "plan-partial"))) return date;
  const [, digits, format = ""] = headerSegments.find((text) => text.startsWith("DTM+132:"))?.split(":") ?? [];
  return digits ? dayOf(digits, format) : undefined;
}

function loadedHere(condition: Condition): Container[] {
  return condition.containers.filter(
    (each) =>
      hasPosition(each) &&
      (each.instruction ? ["load", "drop"].includes(each.instruction.action) : isAboard(each, condition) === false),
  );
}

/** How the loads of two plans agree: most of the shorter list by number, most by cell alone, or not at all. */
function agreement(a: Condition, b: Condition): "numbers" | "cells" | "no loads" | undefined {
  const [fewer, more] = [loadedHere(a), loadedHere(b)].sort((one, other) => one.length - other.length);
  if (fewer.length === 0) return "no loads";
  const inCell = new Map(more.map((each) => [placeName(each), each.number]));
  const numbers = new Set(more.map(({ number }) => number).filter((number) => ISO_NUMBER.test(number)));
  const isMost = (test: (container: Container) => boolean): boolean => 2 * fewer.filter(test).length > fewer.length;
  if (isMost(({ number }) => numbers.has(number))) return "numbers";
  const mayBeThere = (container: Container): boolean => {
    const there = inCell.get(placeName(container));
    return (
      there !== undefined &&
      (there === container.number || !(ISO_NUMBER.test(there) && ISO_NUMBER.test(container.number)))
    );
  };
  return isMost(mayBeThere) ? "cells" : undefined;
}

/** Like 009 and 092025, or 9 and 009W. Two of one length, like 009 and 010, are two numbers of one series. */
function areWrittenOtherwise(a: Condition, b: Condition): boolean {
  return a.voyage.trim().length !== b.voyage.trim().length;
}

function haveOneNumber(a: Condition, b: Condition): boolean {
  const [shorter, longer] = [a, b]
    .map(({ voyage }) => voyage.replace(/\D/g, "").replace(/^0+/, ""))
    .sort((one, other) => one.length - other.length);
  return shorter !== "" && (longer.startsWith(shorter) || longer.endsWith(shorter));
}

/** For two plans of one port whose voyages differ. */
export function isOneCallAfterAll(a: Condition, b: Condition, longestDelayDays: number): boolean {
  const days = daysBetween(dayInPort(a), dayInPort(b));
  if ((days ?? 0) > longestDelayDays) return false;
  const agreed = agreement(a, b);
  if (agreed === "numbers") return true;
  const eitherIsPlanned = isPlanned(a) || isPlanned(b);
  if (days === 0 && eitherIsPlanned) return true;
  // A shuttle may load the same cells again a few days later.
  const isNear = days === undefined ? haveOneNumber(a, b) : days <= 1 || areWrittenOtherwise(a, b);
  return isNear && (agreed === "cells" || (agreed === "no loads" && eitherIsPlanned));
}

import type { Condition } from "../../lashing-core/model/condition.ts";
import { portCode } from "../../lashing-core/model/ports.ts";
import { MAX_TEXT_LENGTH } from "../files/limits.ts";
import { codeOf, type Segment, segmentsOf } from "./syntax.ts";

// The port call that a plan's head names.

type Call = Pick<Condition, "port" | "nextPort" | "date">;

const PORT_QUALIFIERS = { port: "5", nextPort: "61" } as const;
/** Actual departure, estimated departure and actual arrival: the first that is readable counts. */
const DEPARTURE_DATES = ["136", "133", "178"];
/** Written where BAPLIE requires a port and none is known. */
export const UNKNOWN_PORT: string = "XXXXX";

/** Of a DTM's value in its format, as 2026-01-31. */
export function dayOf(digits: string, format: string): string | undefined {
  const hasCentury = ["102", "203", "204", "303"].includes(format);
  const [, year, month, day] = /^(\d{4})(\d\d)(\d\d)/.exec(hasCentury ? digits : `20${digits}`) ?? [];
  const date = `${year}-${month}-${day}`;
  return new Date(date).toJSON()?.startsWith(date) ? date : undefined;
}

export function callOf(headerSegments: readonly string[] = []): Call {
  const segments = segmentsOf(headerSegments.filter((text) => /^(LOC|DTM)/.test(text)));
  const first = (tag: string, qualifier: string): Segment | undefined =>
    segments.find((segment) => segment.tag === tag && codeOf(segment, 1) === qualifier);
  const [port, nextPort] = Object.values(PORT_QUALIFIERS).map((qualifier) => {
    const place = first("LOC", qualifier);
    const code = place && portCode(codeOf(place, 2)).slice(0, MAX_TEXT_LENGTH);
    return code === UNKNOWN_PORT ? undefined : code;
  });
  const date = DEPARTURE_DATES.map((qualifier) => first("DTM", qualifier))
    .map((segment) => segment && dayOf(codeOf(segment, 1, 1), codeOf(segment, 1, 2)))
    .find(Boolean);
  return { ...(port && { port }), ...(nextPort && { nextPort }), ...(date && { date }) };
}

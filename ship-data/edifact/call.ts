import type { Condition } from "../../lashing-core/model/condition.ts";
import { portCode } from "../../lashing-core/model/ports.ts";
import { dayOf } from "../../lashing-core/voyage/same-call.ts";
import { MAX_TEXT_LENGTH } from "../files/limits.ts";
import { codeOf, type Segment, segmentsOf } from "./syntax.ts";

// The port call that a plan's head names.

type Call = Pick<Condition, "port" | "nextPort" | "date">;

const PORT_QUALIFIERS = { port: "5", nextPort: "61" } as const;
/** Actual departure, estimated departure and actual arrival: the first that is readable counts. */
const DEPARTURE_DATES = ["136", "133", "178"];
/** Written where BAPLIE requires a port and none is known. */
export const UNKNOWN_PORT: string = "XXXXX";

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

/** Of a DTM, in milliseconds. A time without an offset from UTC is taken as UTC. */
export function instantOf(segment: Segment): number | undefined {
  const [written, format] = [codeOf(segment, 1, 1), codeOf(segment, 1, 2)];
  const day = dayOf(written, format);
  if (!day) return undefined;
  const time = written.slice(written.indexOf(day.slice(2).replaceAll("-", "")) + 6);
  const [, hours = "00", minutes = "00", seconds = "00", offsetHours, offsetMinutes = "00"] =
    /^(\d\d)(\d\d)(\d\d)?(?:([+-]\d\d)(\d\d)?)?/.exec(time) ?? [];
  const instant = Date.parse(
    `${day}T${hours}:${minutes}:${seconds}${offsetHours ? `${offsetHours}:${offsetMinutes}` : "Z"}`,
  );
  return Number.isNaN(instant) ? undefined : instant;
}

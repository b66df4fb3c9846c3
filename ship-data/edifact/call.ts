import type { Condition } from "../../lashing-core/model/condition.ts";
import { portCode } from "../../lashing-core/voyage/ports.ts";
import { MAX_TEXT_LENGTH } from "../files/limits.ts";
import { codeOf, readSegments, type Segment, writeSegment } from "./syntax.ts";

// The port call that a plan's head names.

type Call = Pick<Condition, "port" | "nextPort" | "date">;

const PORT_QUALIFIERS = { port: "5", nextPort: "61" } as const;
/** Actual departure, estimated departure and actual arrival: the first that is readable counts. */
const DATE_QUALIFIERS = ["136", "133", "178"];

function segmentsOf(stored: readonly string[]): Segment[] {
  const segments: Segment[] = [];
  for (const text of stored) readSegments(`${text}'`, (segment) => segments.push(segment), false);
  return segments;
}

function dayOf(segment: Segment | undefined): string | undefined {
  const digits = segment ? codeOf(segment, 1, 1) : "";
  const hasCentury = segment && ["102", "203", "204", "303"].includes(codeOf(segment, 1, 2));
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
    return place && portCode(codeOf(place, 2)).slice(0, MAX_TEXT_LENGTH);
  });
  const date = DATE_QUALIFIERS.map((qualifier) => dayOf(first("DTM", qualifier))).find(Boolean);
  return { ...(port && { port }), ...(nextPort && { nextPort }), ...(date && { date }) };
}

/** The segments of a condition's head, with the ports and the date that the officer has entered since. */
export function headWithCall({ headerSegments = [], ...call }: Call & Pick<Condition, "headerSegments">): string[] {
  const read = callOf(headerSegments);
  let segments = headerSegments;
  if (call.date && call.date !== read.date)
    segments = [
      ...segments.filter((text) => !/^DTM\+13[36]:/.test(text)),
      writeSegment(["DTM", ["133", call.date.slice(2).replaceAll("-", ""), "101"]]),
    ];
  for (const key of ["nextPort", "port"] as const) {
    const start = `LOC+${PORT_QUALIFIERS[key]}+`;
    if (call[key] && call[key] !== read[key])
      segments = [
        writeSegment(["LOC", PORT_QUALIFIERS[key], call[key]]),
        ...segments.filter((text) => !text.startsWith(start)),
      ];
  }
  // SMDG's order: places, dates, references, text.
  const rank = (text: string): number => ["LOC", "DTM", "RFF", "FTX"].indexOf(text.slice(0, 3));
  return segments === headerSegments ? segments : segments.toSorted((a, b) => rank(a) - rank(b));
}

import type { Condition, ShipIdentity } from "../../../lashing-core/model/condition.ts";
import { portCode } from "../../../lashing-core/model/ports.ts";
import { dayOf, isPlanned } from "../../../lashing-core/voyage/same-call.ts";
import { InputError } from "../../files/input-error.ts";
import { callOf, UNKNOWN_PORT } from "../call.ts";
import { transportOf } from "../head.ts";
import { segmentsOf } from "../syntax.ts";
import { inUnoa } from "./characters.ts";
import { at, carrierCode, type Elements, fits, place, segment, storedElements, type Tell } from "./elements.ts";
import { freeText, inWords, subjectOf, textsOf } from "./free-text.ts";

/** What the head of a BAPLIE says besides the ship. The date is that of departure, as 2026-01-31. */
export type Heading = Partial<Record<HeadingField, string>>;
export type HeadingField = keyof typeof HEADING_FIELDS;

export const HEADING_FIELDS = {
  carrier: { name: "carrier", longest: 17 },
  voyage: { name: "voyage", longest: 17 },
  port: { name: "port", longest: 25 },
  nextPort: { name: "next port", longest: 25 },
  date: { name: "date", longest: 10 },
  sender: { name: "sender", longest: 35 },
  recipient: { name: "recipient", longest: 35 },
} as const;
export const REQUIRED_FIELDS: readonly HeadingField[] = ["carrier", "port", "date"];
export const UNKNOWN_CARRIER: string = "XXX";
const LONGEST_NAME = 35;
const LONGEST_CALL_SIGN = 9;

/** As far as the condition and the plan that it came from say it. */
export function headingOf({ voyage, port, nextPort, date, headerSegments }: Condition): Heading {
  const read = callOf(headerSegments);
  const [carrier] = transportOf(segmentsOf(headerSegments)).carrier;
  return {
    carrier: carrier === UNKNOWN_CARRIER ? undefined : carrier,
    voyage,
    port: port ?? read.port,
    nextPort: nextPort ?? read.nextPort,
    date: date ?? read.date,
  };
}

/** Why a user's entry cannot go into the head, if it cannot. */
export function headingProblem(field: HeadingField, text: string): string | undefined {
  const { longest } = HEADING_FIELDS[field];
  if (field === "date")
    return text === "" || (/^20\d\d-\d\d-\d\d$/.test(text) && dayOf(text.replaceAll("-", ""), "102"))
      ? undefined
      : "Enter a date like 2026-01-31";
  let plain = true;
  const written = inUnoa(text, () => {
    plain = false;
  });
  if (!plain) return "Enter Latin letters and digits";
  return written.length > longest ? `Enter at most ${longest} characters` : undefined;
}

export function refuseWrongHeading(given: Heading): void {
  for (const [field, text] of Object.entries(given) as [HeadingField, string | undefined][]) {
    const problem = text === undefined ? undefined : headingProblem(field, text);
    if (problem)
      throw new InputError(`the ${HEADING_FIELDS[field].name} does not suit BAPLIE. ${problem}`, "edit-refused");
  }
}

/** In one of the three forms that 2.2 has, all without the century. */
function dated(given: Elements): Elements | undefined {
  const [qualifier = "", written = "", format = ""] = given[1] ?? [];
  const day = dayOf(written, format)?.slice(2).replaceAll("-", "");
  if (!day || !/^\d{1,3}$/.test(qualifier)) return undefined;
  const [, time, zone] =
    /^((?:[01]\d|2[0-3])[0-5]\d)(?:\d\d)?([A-Z]{3}|[+-]\d\d)?$/.exec(written.slice(written.indexOf(day) + 6)) ?? [];
  return segment("DTM", [qualifier, day + (time ?? "") + (zone ?? ""), zone ? "301" : time ? "201" : "101"]);
}

/** From TDT to the first cell. What the heading lacks and BAPLIE requires must have been filled in. */
export function voyageSegments(condition: Condition, ship: ShipIdentity, heading: Heading, tell: Tell): Elements[] {
  const onLoss = (): void => tell("letters", "the head");
  const plain = (text: string | undefined, longest: number): string => {
    const written = inUnoa(text ?? "", onLoss);
    if (written.length > longest) tell("shortened", "the head");
    return written.slice(0, longest).trim();
  };
  const field = (name: HeadingField): string => plain(heading[name], HEADING_FIELDS[name].longest);
  const stored = storedElements(condition.headerSegments, onLoss);
  const written = new Set<Elements>();
  const pass = (tag: string, convert: (given: Elements) => Elements | undefined): Elements[] =>
    stored.flatMap((given) => {
      const elements = at(given, 0) === tag && !written.has(given) ? convert(given) : undefined;
      if (elements) written.add(given);
      return elements ? [elements] : [];
    });
  const drop = (tag: string, qualifiers: readonly string[]): unknown =>
    pass(tag, (given) => (qualifiers.includes(at(given, 1)) ? given : undefined));

  const { carrier, flag } = transportOf(segmentsOf(condition.headerSegments));
  const mark = ship.callSign ? [ship.callSign, "103", "ZZZ"] : ship.imo ? [ship.imo, "146", "11"] : ["", "", ""];
  const transport = segment("TDT", "20", field("voyage"), "", "", carrierCode(field("carrier"), carrier), "", "", [
    ...mark.with(0, plain(mark[0], LONGEST_CALL_SIGN)),
    plain(ship.name, LONGEST_NAME),
    flag.length <= 3 ? inUnoa(flag) : "",
  ]);
  drop("TDT", ["20"]);
  // The time of writing and the call sign stand elsewhere.
  drop("DTM", ["137"]);
  drop("RFF", ["VM"]);
  // From a MOVINS. BAPLIE has no rotation, and would read its arrival at this port as that at the next.
  drop("LOC", ["92"]);
  if (isPlanned(condition) && !callOf(condition.headerSegments).date) drop("DTM", ["132"]);

  const ports = Object.entries({ 5: field("port"), 61: field("nextPort") }).flatMap(([qualifier, port]) => {
    const [given] = pass("LOC", (each) =>
      at(each, 1) === qualifier && portCode(at(each, 2)) === portCode(port) && fits(place(each))
        ? place(each)
        : undefined,
    );
    drop("LOC", [qualifier]);
    if (!port) return [];
    return [
      given ??
        (port === UNKNOWN_PORT ? segment("LOC", qualifier, port) : place(segment("LOC", qualifier, portCode(port)))),
    ];
  });
  const otherPlaces = pass("LOC", (each) =>
    at(each, 1) && at(each, 2) && fits(place(each)) ? place(each) : undefined,
  );

  const isNewDate = heading.date !== callOf(condition.headerSegments).date;
  if (isNewDate) pass("DTM", (each) => (["133", "136"].includes(at(each, 1)) ? dated(each) : undefined));
  const departure = isNewDate ? dated(segment("DTM", ["133", field("date").replaceAll("-", ""), "102"])) : undefined;
  const dates = [...pass("DTM", dated), ...(departure ? [departure] : [])];

  const references = pass("RFF", (each) => (at(each, 1, 1) && fits(each) ? each : undefined));
  const reference = references.find((each) => at(each, 1) === "VON") ?? references[0];
  const notes = pass("FTX", (each) => each);
  const [note, ...moreNotes] = notes.length > 0 ? freeText(subjectOf(notes[0]), notes.flatMap(textsOf)) : [];
  if (moreNotes.length > 0) tell("shortened", "the head");
  for (const each of [
    ...stored.filter((given) => !written.has(given)),
    ...references.filter((other) => other !== reference),
  ])
    tell("left-out", inWords(each));
  return [transport, ...ports, ...otherPlaces, ...dates, ...(reference ? [reference] : []), ...(note ? [note] : [])];
}

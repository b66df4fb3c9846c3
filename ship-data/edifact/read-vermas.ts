import { groupBy } from "../../lashing-core/base/group-by.ts";
import type { Finding } from "../../lashing-core/messages/finding.ts";
import {
  type Condition,
  type Container,
  emptyCondition,
  type ShipIdentity,
} from "../../lashing-core/model/condition.ts";
import { containerNumber } from "../condition/declared.ts";
import { refuseOversize } from "../condition/oversize.ts";
import { InputError } from "../files/input-error.ts";
import { MAX_DETAILS, refuseManyContainers } from "../files/limits.ts";
import { instantOf } from "./call.ts";
import { doubtSegment, unreadSegment } from "./doubts.ts";
import { Envelope, segmentCountFindings } from "./envelope.ts";
import { functionFindings, numberCode, shipOf } from "./head.ts";
import { readMeasures } from "./measures.ts";
import { passedOver } from "./passed-over.ts";
import { PLAN_TYPES } from "./read-baplie.ts";
import { codeOf, readSegments, type Segment, textOf } from "./syntax.ts";

/** BGM functions that take back a weight, and those that put another in its place. */
const WITHDRAWS = ["1", "3"];
const SUPERSEDES = [...WITHDRAWS, "4", "5", "33", "36"];
const SENT = "137";
const WEIGHED = "798";
const MAIN_CARRIAGE = "20";
const DESCRIPTIVE = passedOver("weighingSegment");
/** Enough for a mail's header and the first UNH. */
const HEAD_LENGTH = 8000;

interface Message {
  type: string;
  /** Of its UNH. */
  number: number;
  /** Its BGM function. */
  purpose: string;
  sentAt?: number;
  /** Where it names one before its containers. */
  ship?: ShipIdentity;
  last?: Weighing;
}

interface Weighing {
  /** Its EQD and its measures. */
  segments: Segment[];
  message: Message;
  weighedAt?: number;
  ship?: ShipIdentity;
}

function opensWithVermas(text: string): boolean {
  const types: string[] = [];
  readSegments(text.slice(0, HEAD_LENGTH), (segment) => segment.tag === "UNH" && types.push(codeOf(segment, 2)));
  return types[0] === "VERMAS";
}

function weighed({ segments, message, ship = message.ship }: Weighing): Container {
  const [equipment] = segments;
  const read: Container = {
    bay: null,
    row: null,
    tier: null,
    number: containerNumber(textOf(equipment, 2)),
    sizeType: codeOf(equipment, 3),
    massT: null,
    origin: `segment ${equipment.number}`,
  };
  if (ship && Object.keys(ship).length > 0) read.bookedFor = ship;
  if (codeOf(equipment, 1) !== "CN") doubtSegment(read, "unknown kind of equipment", equipment);
  readMeasures(read, segments);
  return read.massVerified && !WITHDRAWS.includes(message.purpose) ? read : { ...read, massT: null };
}

/** By the dates of their messages, then by those of the weighings, then as the file has them. Only dates that all have count. */
function inOrder(all: readonly Weighing[]): Weighing[] {
  const dates = [(each: Weighing) => each.message.sentAt, (each: Weighing) => each.weighedAt].filter((dateOf) =>
    all.every((each) => dateOf(each) !== undefined),
  );
  return all.toSorted((a, b) => dates.map((dateOf) => (dateOf(a) ?? 0) - (dateOf(b) ?? 0)).find(Boolean) ?? 0);
}

/** A later message may replace or cancel a weight. Two that both claim to be the first are both kept, and so in doubt. */
function latest(weighings: readonly Weighing[]): Container[] {
  const byNumber = groupBy(weighings, ({ segments }) => containerNumber(textOf(segments[0], 2)));
  return [...byNumber].flatMap(([number, listed]) => {
    const all = inOrder(listed);
    const replacing = all.findLast(({ message }) => SUPERSEDES.includes(message.purpose))?.message;
    const valid = number && replacing ? all.slice(all.findIndex(({ message }) => message === replacing)) : all;
    const given = valid.filter(({ message }) => !WITHDRAWS.includes(message.purpose));
    return (given.length > 0 ? given : valid).map(weighed);
  });
}

/** A segment between UNH and UNT, other than EQD. Returns what is to be said about it. */
function readSegment(message: Message, segment: Segment): Finding[] {
  const [{ tag }, qualifier, { last }] = [segment, codeOf(segment, 1), message];
  if (tag === "BGM") {
    message.purpose = numberCode(segment, 3);
    return functionFindings(segment);
  }
  if (tag === "DTM") {
    if (!last && qualifier === SENT) message.sentAt ??= instantOf(segment);
    if (last && qualifier === WEIGHED) last.weighedAt ??= instantOf(segment);
  } else if (tag === "TDT") {
    if (qualifier === MAIN_CARRIAGE) (last ?? message).ship ??= shipOf(segment);
  } else if (tag === "MEA" && last) {
    if (last.segments.push(segment) > MAX_DETAILS)
      throw new InputError(`segment ${segment.number}: more than ${MAX_DETAILS} measures for one container`);
  } else if (!DESCRIPTIVE.has(tag)) return [unreadSegment(segment)];
  return [];
}

/** The verified weights of all its messages, since many senders write one for each container. Undefined for any other file. */
export function readVermas(text: string): Condition | undefined {
  if (!opensWithVermas(text)) return undefined;
  const list = emptyCondition("");
  const weighings: Weighing[] = [];
  const envelope = new Envelope();
  const note = (findings: Finding[]): void => refuseManyContainers(list.fileFindings.push(...findings));
  let open: Message | undefined;
  let holdsPlan = false;
  const refuseCutOff = (): void => {
    if (open?.type === "VERMAS")
      throw new InputError(
        `the VERMAS message at segment ${open.number} is cut off, without UNT; ask for it again`,
        "file-cut-off",
      );
  };
  readSegments(text, (segment) => {
    const { tag, number } = segment;
    envelope.take(segment);
    if (tag === "UNH") {
      refuseCutOff();
      open = { type: codeOf(segment, 2), purpose: "", number };
      holdsPlan ||= PLAN_TYPES.includes(open.type);
      if (open.type !== "VERMAS") note([unreadSegment(segment)]);
    } else if (tag === "UNT") {
      // One warning stands for all of a sender's messages.
      if (open?.type === "VERMAS" && !list.fileFindings.some(({ code }) => code === "segment-count"))
        note(segmentCountFindings(open.number, segment));
      open = undefined;
    } else if (!open && tag === "EQD")
      throw new InputError(`segment ${number} lists a container outside any message (UNH to UNT)`);
    else if (open?.type !== "VERMAS") return;
    else if (tag === "EQD") {
      open.last = { segments: [segment], message: open };
      refuseManyContainers(weighings.push(open.last));
    } else note(readSegment(open, segment));
  });
  if (holdsPlan) return undefined;
  refuseCutOff();
  if (weighings.length === 0)
    throw new InputError("the VERMAS file lists no container (no EQD segment)", "no-containers");
  note(envelope.findings(true));
  list.containers = latest(weighings);
  refuseOversize(list);
  return list;
}

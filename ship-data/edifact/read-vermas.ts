import { groupBy } from "../../lashing-core/base/group-by.ts";
import { type Condition, type Container, emptyCondition } from "../../lashing-core/model/condition.ts";
import { containerNumber } from "../condition/declared.ts";
import { refuseOversize } from "../condition/oversize.ts";
import { InputError } from "../files/input-error.ts";
import { MAX_DETAILS, refuseManyContainers } from "../files/limits.ts";
import { unreadSegment } from "./doubts.ts";
import { numberCode } from "./head.ts";
import { readMeasures } from "./measures.ts";
import { PLAN_TYPES } from "./read-baplie.ts";
import { codeOf, readSegments, type Segment, textOf } from "./syntax.ts";

/** BGM functions that take back a weight, and those that put another in its place. */
const WITHDRAWS = ["1", "3"];
const SUPERSEDES = [...WITHDRAWS, "4", "5"];
/** Enough for a mail's header and the first UNH. */
const HEAD_LENGTH = 8000;

interface Weighing {
  /** From its EQD on. */
  segments: Segment[];
  /** The BGM function of its message, and the number of that message's UNH. */
  purpose: string;
  message: number;
}

function opensWithVermas(text: string): boolean {
  const types: string[] = [];
  readSegments(text.slice(0, HEAD_LENGTH), (segment) => segment.tag === "UNH" && types.push(codeOf(segment, 2)));
  return types[0] === "VERMAS";
}

function weighed({ segments, purpose }: Weighing): Container {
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
  readMeasures(read, segments);
  return read.massVerified && !WITHDRAWS.includes(purpose) ? read : { ...read, massT: null };
}

/** A later message may replace or cancel a weight. Two that both claim to be the first are both kept, and so in doubt. */
function latest(weighings: readonly Weighing[]): Container[] {
  const byNumber = groupBy(weighings, ({ segments }) => containerNumber(textOf(segments[0], 2)));
  return [...byNumber].flatMap(([number, all]) => {
    const replaced = all.findLast(({ purpose }) => SUPERSEDES.includes(purpose))?.message ?? 0;
    const valid = number ? all.filter(({ message }) => message >= replaced) : all;
    const given = valid.filter(({ purpose }) => !WITHDRAWS.includes(purpose));
    return (given.length > 0 ? given : valid).map(weighed);
  });
}

/** The verified weights of all its messages, since many senders write one for each container. Undefined for any other file. */
export function readVermas(text: string): Condition | undefined {
  if (!opensWithVermas(text)) return undefined;
  const list = emptyCondition("");
  const weighings: Weighing[] = [];
  let open: (Omit<Weighing, "segments"> & { type: string; last?: Weighing }) | undefined;
  let holdsPlan = false;
  const refuseCutOff = (): void => {
    if (open?.type === "VERMAS")
      throw new InputError(
        `the VERMAS message at segment ${open.message} is cut off, without UNT; ask for it again`,
        "file-cut-off",
      );
  };
  readSegments(text, (segment) => {
    const { tag, number } = segment;
    if (tag === "UNH") {
      refuseCutOff();
      open = { type: codeOf(segment, 2), purpose: "", message: number };
      holdsPlan ||= PLAN_TYPES.includes(open.type);
      if (open.type !== "VERMAS") refuseManyContainers(list.fileFindings.push(unreadSegment(segment)));
    } else if (tag === "UNT") open = undefined;
    else if (!open && tag === "EQD")
      throw new InputError(`segment ${number} lists a container outside any message (UNH to UNT)`);
    else if (open?.type !== "VERMAS") return;
    else if (tag === "BGM") open.purpose = numberCode(segment, 3);
    else if (tag === "EQD") {
      open.last = { segments: [segment], purpose: open.purpose, message: open.message };
      refuseManyContainers(weighings.push(open.last));
    } else if (tag === "MEA" && !open.last) refuseManyContainers(list.fileFindings.push(unreadSegment(segment)));
    else if (tag === "MEA" && (open.last?.segments.push(segment) ?? 0) > MAX_DETAILS)
      throw new InputError(`segment ${number}: more than ${MAX_DETAILS} measures for one container`);
  });
  if (holdsPlan) return undefined;
  refuseCutOff();
  if (weighings.length === 0)
    throw new InputError("the VERMAS file lists no container (no EQD segment)", "no-containers");
  list.containers = latest(weighings);
  refuseOversize(list);
  return list;
}

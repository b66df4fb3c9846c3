import { finding } from "../../lashing-core/messages/finding.ts";
import { quoted } from "../../lashing-core/messages/wording.ts";
import { type Condition, emptyCondition, type ShipIdentity } from "../../lashing-core/model/condition.ts";
import { InputError } from "../files/input-error.ts";
import { MAX_CONTAINERS, refuseManyContainers } from "../files/limits.ts";
import { QuestionError } from "../files/question.ts";
import { readCell } from "./cell.ts";
import { codeOf, readSegments, type Segment, textOf, writeSegment } from "./syntax.ts";

const MAX_MESSAGES = 100;
const MAX_GROUP_SEGMENTS = 2000;

interface Message {
  condition: Condition;
  header: Segment;
  equipmentFirst: boolean;
  opening?: Segment;
  /** Of the open cell, or of the head before the first cell. */
  group: Segment[];
  cells: number;
  ended: boolean;
}

/** Version 1.5 has the ship in element 4, later ones in element 8. */
function shipOf(transport: Segment): ShipIdentity {
  const element = transport.elements[8]?.some(Boolean) ? 8 : 4;
  const mark = codeOf(transport, element);
  const name = textOf(transport, element, 3);
  const isImo = ["IMO", "146"].includes(codeOf(transport, element, 1)) || /^\d{7}$/.test(mark);
  return { ...(name && { name }), ...(mark && (isImo ? { imo: mark } : { callSign: mark })) };
}

function readHead({ condition, group }: Message): void {
  const transport = group.find(({ tag }) => tag === "TDT");
  if (transport) {
    condition.voyage = textOf(transport, 2);
    condition.ship = shipOf(transport);
  }
  const callSign = group.find((segment) => segment.tag === "RFF" && codeOf(segment, 1) === "VM");
  if (callSign && codeOf(callSign, 1, 1)) condition.ship.callSign = codeOf(callSign, 1, 1);
  const voyageLeg = group
    .slice(transport ? group.indexOf(transport) : 0)
    .filter(({ tag }) => ["LOC", "DTM", "RFF", "FTX"].includes(tag));
  condition.headerSegments = voyageLeg.map(({ tag, elements }) => writeSegment([tag, ...elements.slice(1)]));
  const port = group.find((segment) => segment.tag === "LOC" && codeOf(segment, 1) === "5");
  const from = port && codeOf(port, 2);
  condition.title = [condition.voyage && `Voyage ${condition.voyage}`, from && `from ${from}`]
    .filter(Boolean)
    .join(" ");
}

function closeGroup(message: Message): void {
  const { condition, opening, group } = message;
  if (!opening) readHead(message);
  const firstUnit = group.findIndex(({ tag }) => tag === "EQD" || tag === "MEA");
  if (opening || group.some(({ tag }) => tag === "EQD")) {
    condition.containers.push(
      ...readCell(opening, opening ? group : group.slice(firstUnit), message.equipmentFirst, condition.fileFindings),
    );
  }
  refuseManyContainers(Math.max(condition.containers.length, ++message.cells - MAX_CONTAINERS));
  message.group = [];
}

function openMessage(header: Segment): Message {
  const equipmentFirst =
    /^SMDG3/.test(codeOf(header, 2, 4)) || (codeOf(header, 2, 4) === "" && /^1\d[AB]$/.test(codeOf(header, 2, 2)));
  return { condition: emptyCondition(""), header, equipmentFirst, group: [], cells: 0, ended: false };
}

function endMessage(message: Message, trailer: Segment): void {
  closeGroup(message);
  message.ended = true;
  const counted = trailer.number - message.header.number + 1;
  if (Number(textOf(trailer, 1)) !== counted || textOf(trailer, 1) === "") {
    const values = { stated: quoted(textOf(trailer, 1)), counted, segment: trailer.number };
    message.condition.fileFindings.push(finding("segment-count", values));
  }
}

function cutOff(message: Message, lastNumber: number): void {
  closeGroup(message);
  message.ended = true;
  message.condition.fileFindings.push(finding("file-cut-off", { segment: lastNumber }));
}

function readMessages(text: string): Message[] {
  const messages: Message[] = [];
  let lastNumber = 0;
  const take = (segment: Segment): void => {
    const message = messages.at(-1);
    if (segment.tag === "UNH") {
      if (message && !message.ended) cutOff(message, lastNumber);
      if (messages.push(openMessage(segment)) > MAX_MESSAGES)
        throw new InputError(`the file has more than ${MAX_MESSAGES} messages`, "file-too-large");
    } else if (!message || message.ended) {
      if (segment.tag === "EQD")
        throw new InputError(`segment ${segment.number} lists a container outside any message (UNH to UNT)`);
    } else if (segment.tag === "UNT") endMessage(message, segment);
    else if (segment.tag === "LOC" && codeOf(segment, 1) === "147") {
      closeGroup(message);
      message.opening = segment;
    } else if (segment.tag !== "UNZ" && message.group.push(segment) > MAX_GROUP_SEGMENTS) {
      throw new InputError(
        `segment ${segment.number}: more than ${MAX_GROUP_SEGMENTS} segments without a new cell (LOC+147)`,
      );
    }
    lastNumber = segment.number;
  };
  readSegments(text, take);
  const last = messages.at(-1);
  if (last && !last.ended) cutOff(last, lastNumber);
  return messages;
}

/** Reads SMDG BAPLIE 1.5 to 3.1. `plan` counts from 1, and is needed only if the file holds several. */
export function readBaplie(text: string, plan?: number): Condition {
  const messages = readMessages(text);
  if (messages.length === 0) throw new InputError("the EDIFACT file has no message (no UNH segment)");
  const plans = messages.filter(({ header }) => codeOf(header, 2) === "BAPLIE").map(({ condition }) => condition);
  if (plans.length === 0) {
    const { header } = messages[0];
    throw new InputError(
      `segment ${header.number} opens a ${quoted(textOf(header, 2))} message, not a BAPLIE bay plan`,
    );
  }
  if (plan === undefined && plans.length > 1) {
    const choices = plans.map(({ ship, title, containers }) =>
      [ship.name, title, `${containers.length} containers`].filter(Boolean).join(", "),
    );
    const list = choices.map((choice, index) => `\n  ${index + 1}: ${choice}`).join("");
    throw new QuestionError(`the file holds ${plans.length} plans; choose one:${list}`, "several-messages", {
      about: "message",
      choices,
    });
  }
  const chosen = plans[(plan ?? 1) - 1];
  if (!chosen) throw new InputError(`there is no plan ${plan}; the file holds ${plans.length}`);
  return chosen;
}

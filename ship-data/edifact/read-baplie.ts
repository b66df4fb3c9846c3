import { finding } from "../../lashing-core/messages/finding.ts";
import { quoted } from "../../lashing-core/messages/wording.ts";
import { type Condition, emptyCondition, hasPosition } from "../../lashing-core/model/condition.ts";
import { assumeBundleHeights, clearSharedStandIns } from "../condition/declared.ts";
import { type CellNumbers, settleHighTiers } from "../condition/high-tiers.ts";
import { type CodeMeant, codeAnswers, type Known } from "../condition/known.ts";
import { refuseOversize } from "../condition/oversize.ts";
import { InputError } from "../files/input-error.ts";
import { MAX_CONTAINERS, MAX_DETAILS, refuseManyContainers } from "../files/limits.ts";
import { ChoiceError } from "../files/question.ts";
import { clipped } from "../files/text.ts";
import { settleBlockedCells } from "./blocked-cells.ts";
import { type Dialect, readCell } from "./cell.ts";
import { unreadSegment } from "./doubts.ts";
import { Envelope, isOneOfSeveralTransfers, segmentCountFindings } from "./envelope.ts";
import { instructed, opensSection } from "./handling.ts";
import { amendmentIn, kindFindings, readHead } from "./head.ts";
import { passedOver } from "./passed-over.ts";
import { readLoadingRemarks, settleWeightRanges } from "./remarks.ts";
import { codeOf, readSegments, type Segment, textOf } from "./syntax.ts";

export const PLAN_TYPES: readonly string[] = ["BAPLIE", "MOVINS"];
const MAX_MESSAGES = 100;
const TOTAL_EQUIPMENT = "16";
const ISO_FORMATS = passedOver("cellFormat");

interface Message extends Dialect {
  condition: Condition;
  header: Segment;
  opening?: Segment;
  /** In a MOVINS: the HAN above the open cell, and the latest one. */
  section?: Segment;
  nextSection?: Segment;
  /** Of the open cell, or of the head before the first cell. */
  group: Segment[];
  cells: number;
  cellNumbers: CellNumbers;
  /** How many EQD segments it has, and the CNT that says how many it should have. */
  equipment: number;
  total?: Segment;
  /** The cells whose number is said to be in another form than bay, row and tier. */
  otherForms: Segment[];
  ended: boolean;
}

function isInstruction({ header }: Pick<Message, "header">): boolean {
  return codeOf(header, 2) === "MOVINS";
}

function closeGroup(message: Message): void {
  const { condition, opening, group } = message;
  const hasEquipment = group.some(({ tag }) => tag === "EQD");
  const firstUnit = hasEquipment ? group.findIndex(({ tag }) => ["EQD", "MEA", "DIM"].includes(tag)) : group.length;
  if (!opening) readHead(condition, group.slice(0, firstUnit));
  if (opening || hasEquipment) {
    const { fileFindings } = condition;
    const read = readCell(opening, opening ? group : group.slice(firstUnit), message, condition);
    const form = opening ? codeOf(opening, 2, 2) : "";
    if (opening && form && !ISO_FORMATS.has(form) && read.some(hasPosition)) message.otherForms.push(opening);
    for (const container of isInstruction(message) ? instructed(read, message.section, fileFindings) : read) {
      condition.containers.push(container);
      if (opening) message.cellNumbers.set(container, textOf(opening, 2));
    }
  }
  refuseManyContainers(Math.max(condition.containers.length, ++message.cells - MAX_CONTAINERS));
  message.group = [];
}

function openMessage(header: Segment, codeMeant: CodeMeant): Message {
  const equipmentFirst =
    /^SMDG3/.test(codeOf(header, 2, 4)) || (codeOf(header, 2, 4) === "" && /^1\d[AB]$/.test(codeOf(header, 2, 2)));
  const condition = emptyCondition("");
  if (isInstruction({ header }))
    condition.fileFindings.push(finding("plan-partial", { kind: "instructs", segment: header.number }));
  else if (isOneOfSeveralTransfers(header))
    condition.fileFindings.push(finding("plan-partial", { kind: "part", segment: header.number, tag: "UNH" }));
  return {
    condition,
    header,
    equipmentFirst,
    blocksCells: equipmentFirst && !isInstruction({ header }),
    codeMeant,
    group: [],
    cells: 0,
    cellNumbers: new Map(),
    equipment: 0,
    otherForms: [],
    ended: false,
  };
}

/** The sender may or may not count the other units of a bundle. */
function checkTotal({ total, equipment, condition }: Message): void {
  if (!total) return;
  const stated = textOf(total, 1, 1);
  const withBundled = condition.containers.reduce((sum, { bundled }) => sum + 1 + (bundled?.length ?? 0), 0);
  if (![equipment, withBundled].includes(Number(stated)))
    condition.fileFindings.push(
      finding("count-differs", { stated: quoted(stated), counted: equipment, segment: total.number }),
    );
}

function endMessage(message: Message, trailer: Segment): void {
  closeGroup(message);
  checkTotal(message);
  message.ended = true;
  message.condition.fileFindings.push(...segmentCountFindings(message.header.number, trailer));
}

function readBeginning({ condition: { fileFindings }, header }: Message, beginning: Segment): void {
  const amends = isInstruction({ header }) && amendmentIn(beginning);
  if (amends) fileFindings[0] = finding("plan-partial", { kind: "instructs", segment: header.number, amends });
  fileFindings.push(...kindFindings(beginning, isInstruction({ header })));
}

function cutOff(message: Message, lastNumber: number): void {
  closeGroup(message);
  message.ended = true;
  message.condition.fileFindings.push(finding("file-cut-off", { segment: lastNumber }));
}

function addSegment(message: Message, segment: Segment): void {
  const { tag } = segment;
  const qualifier = codeOf(segment, 1);
  if (tag === "EQD") message.equipment++;
  if (tag === "UNT") endMessage(message, segment);
  else if (tag === "BGM") readBeginning(message, segment);
  else if (isInstruction(message) && opensSection(segment)) message.nextSection = segment;
  else if (tag === "CNT" && qualifier === TOTAL_EQUIPMENT && !message.total) message.total = segment;
  else if (tag === "LOC" && qualifier === "147") {
    closeGroup(message);
    message.opening = segment;
    message.section = message.nextSection;
  } else if (tag !== "UNZ" && message.group.push(segment) > MAX_DETAILS) {
    throw new InputError(`segment ${segment.number}: more than ${MAX_DETAILS} segments without a new cell (LOC+147)`);
  }
}

function readMessages(text: string, codeMeant: CodeMeant, envelope: Envelope): Message[] {
  const messages: Message[] = [];
  let lastNumber = 0;
  const take = (segment: Segment): void => {
    const message = messages.at(-1);
    envelope.take(segment);
    if (segment.tag === "UNH") {
      if (message && !message.ended) cutOff(message, lastNumber);
      if (messages.push(openMessage(segment, codeMeant)) > MAX_MESSAGES)
        throw new InputError(`the file has more than ${MAX_MESSAGES} messages`, "file-too-large");
    } else if (!message || message.ended) {
      if (segment.tag === "EQD")
        throw new InputError(`segment ${segment.number} lists a container outside any message (UNH to UNT)`);
    } else addSegment(message, segment);
    lastNumber = segment.number;
  };
  readSegments(text, take);
  const last = messages.at(-1);
  if (last && !last.ended) cutOff(last, lastNumber);
  return messages;
}

/** Reads SMDG BAPLIE 1.5 to 3.1, or MOVINS. `plan` counts from 1, and is needed only if the file holds several. */
export function readBaplie(text: string, plan?: number, known: Known = {}): Condition {
  const envelope = new Envelope();
  const messages = readMessages(text, codeAnswers(known), envelope);
  if (messages.length === 0) throw new InputError("the EDIFACT file has no message (no UNH segment)");
  const plans = messages.filter(({ header }) => PLAN_TYPES.includes(codeOf(header, 2)));
  if (plans.length === 0) {
    const { header } = messages[0];
    throw new InputError(
      `segment ${header.number} opens a ${quoted(textOf(header, 2))} message, not a BAPLIE bay plan, MOVINS or VERMAS`,
    );
  }
  if (plan === undefined && plans.length > 1) {
    const choices = plans.map(({ header, condition: { ship, title, containers } }) =>
      [isInstruction({ header }) && "MOVINS", ship.name, title, `${containers.length} containers`]
        .filter(Boolean)
        .join(", "),
    );
    const list = choices.map((choice, index) => `${index + 1}: ${clipped(choice, 200)}`);
    throw new ChoiceError([`the file holds ${plans.length} plans; choose one:`, ...list], "several-messages", {
      about: "message",
      choices,
    });
  }
  const chosen = plans[(plan ?? 1) - 1];
  if (!chosen) throw new InputError(`there is no plan ${plan}; the file holds ${plans.length}`);
  const { condition, cellNumbers, otherForms } = chosen;
  settleHighTiers(cellNumbers, known.ship);
  settleBlockedCells(condition, !condition.fileFindings.some(({ code }) => code === "plan-partial"));
  clearSharedStandIns(condition);
  settleWeightRanges(condition);
  readLoadingRemarks(condition);
  assumeBundleHeights(condition);
  condition.fileFindings.push(...envelope.findings(false));
  if (otherForms.length > 0) {
    const [first] = otherForms;
    const values = { count: otherForms.length, content: quoted(textOf(first, 2)), segment: first.number };
    condition.fileFindings.push(finding("positions-not-iso", values));
  }
  for (const other of messages) if (!plans.includes(other)) condition.fileFindings.push(unreadSegment(other.header));
  refuseOversize(condition);
  return condition;
}

import { finding } from "../../lashing-core/messages/finding.ts";
import { quoted } from "../../lashing-core/messages/wording.ts";
import { type Condition, type Container, emptyCondition } from "../../lashing-core/model/condition.ts";
import { containerType } from "../../lashing-core/model/container-type.ts";
import { addDoubt, clearSharedStandIns, containerNumber, doubtHeights, doubtLength } from "../condition/declared.ts";
import { type CellNumbers, settleHighTiers } from "../condition/high-tiers.ts";
import { type CodeMeant, codeAnswers, type Known } from "../condition/known.ts";
import { refuseOversize } from "../condition/oversize.ts";
import { cellDigits, parsePosition } from "../condition/positions.ts";
import { cogHeightM, widthM } from "../files/fields.ts";
import { InputError } from "../files/input-error.ts";
import { refuseManyContainers } from "../files/limits.ts";
import { roundTo } from "../files/text.ts";
import { type Members, membersOf, numberIn, textIn } from "./members.ts";

// MACS3's lashing request: GM, draught and containers, in metres and tonnes. It names no ship, speed or lashings.

/** A size this close to that of the code is the same, rounded. */
const SAME_SIZE_M = 0.011;
const MAX_HEIGHT_M = 5;
const READ_MEMBERS = new Set(
  "id containerid typeisocode grossweight position height width length relativevcg".split(" "),
);
const READ_PARAMETERS = new Set(["gm", "draft"]);
const UNREAD_LISTED = 10;

/** Stackfast's own files have a `format`, and a condition that has lost it has no such containers. */
export function isLashingRequest(value: unknown): boolean {
  const members = membersOf(value);
  const containers = members.get("containers");
  if (members.has("format")) return false;
  return (
    (members.has("parameters") && members.has("containers")) ||
    (Array.isArray(containers) && membersOf(containers[0]).has("typeisocode"))
  );
}

/** Undefined for one that is absent or nought, which is how programs write "not known". */
function figureOf(
  container: Container,
  given: unknown,
  name: string,
  isPossible: (value: number) => boolean,
): number | undefined {
  const value = numberIn(given);
  if (value === 0 || textIn(given) === "") return undefined;
  if (value !== null && value > 0 && isPossible(value)) return value;
  addDoubt(container, `the unreadable ${name} ${quoted(textIn(given))}`);
  return undefined;
}

function readSizes(container: Container, members: Members): void {
  const type = containerType(container.sizeType);
  const differs = (stated: number, own?: number | null): boolean => Math.abs(stated - (own ?? 0)) > SAME_SIZE_M;
  const height = figureOf(container, members.get("height"), "height", (value) => value >= 0.1 && value <= MAX_HEIGHT_M);
  const width = figureOf(container, members.get("width"), "width", (value) => widthM.safeParse(value).success);
  const length = figureOf(container, members.get("length"), "length", Number.isFinite);
  if (height && differs(height, type?.heightM)) container.heightM = height;
  if (width && differs(width, type?.widthM)) container.widthM = width;
  if (length) doubtLength(container, length);
  const wholeM = height ?? type?.heightM;
  const centreAt = (share: number): number => roundTo(share * (wholeM ?? 0), 4);
  const isCentre = (share: number): boolean => !wholeM || cogHeightM.safeParse(centreAt(share)).success;
  const share = figureOf(container, members.get("relativevcg"), "relativeVcg", isCentre);
  if (share && wholeM) container.cogHeightM = centreAt(share);
  // An officer who later says what the code means must not lose the centre unawares.
  else if (share) addDoubt(container, `the relativeVcg ${share} with no height`);
  doubtHeights(container);
}

function readContainer(members: Members, index: number, codeMeant: CodeMeant): Container {
  const [written, weight] = [textIn(members.get("position")), textIn(members.get("grossweight"))];
  const position = parsePosition(written);
  const code = textIn(members.get("typeisocode")).toUpperCase();
  const massT = numberIn(members.get("grossweight"));
  const container: Container = {
    bay: position?.bay ?? null,
    row: position?.row ?? null,
    tier: position?.tier ?? null,
    number: containerNumber(textIn(members.get("containerid"))),
    sizeType: codeMeant(code) ?? code,
    massT,
    origin: [
      `containers[${index}]`,
      ...(written && !position ? [`position ${quoted(written)}`] : []),
      ...(weight && massT === null ? [`weight ${quoted(weight)}`] : []),
    ].join(", "),
  };
  readSizes(container, members);
  return container;
}

function parameterOf(parameters: Members, name: string): number | null {
  const given = parameters.get(name);
  const value = numberIn(given);
  if (value === null && textIn(given) !== "")
    throw new InputError(`parameters.${name}: ${quoted(textIn(given))} is not a number of metres`);
  return value;
}

function noteUnread(unread: Set<string>, members: Members, read: ReadonlySet<string>): void {
  for (const [name, value] of members)
    if (unread.size < UNREAD_LISTED && !read.has(name) && !/^(|0|false|\[\]|\{\})$/.test(textIn(value)))
      unread.add(name);
}

export function readLashingRequest(value: unknown, known: Known = {}): Condition {
  const request = membersOf(value, "the file");
  const [parameters, listed] = [membersOf(request.get("parameters"), "parameters"), request.get("containers")];
  if (!Array.isArray(listed)) throw new InputError("containers: a lashing request must have a list there");
  refuseManyContainers(listed.length);
  const condition = emptyCondition("");
  condition.gmM = parameterOf(parameters, "gm");
  condition.draughtM = parameterOf(parameters, "draft");
  const unread = new Set<string>();
  noteUnread(unread, request, new Set(["parameters", "containers"]));
  noteUnread(unread, parameters, READ_PARAMETERS);
  const codeMeant = codeAnswers(known);
  const written: CellNumbers = new Map();
  condition.containers = listed.map((each, index) => {
    const members = membersOf(each, `containers[${index}]`);
    const container = readContainer(members, index, codeMeant);
    noteUnread(unread, members, READ_MEMBERS);
    written.set(container, cellDigits(textIn(members.get("position"))));
    return container;
  });
  if (unread.size > 0)
    condition.fileFindings.push(finding("request-fields-unread", { fields: [...unread].map(quoted).join(", ") }));
  settleHighTiers(written, known.ship);
  clearSharedStandIns(condition);
  refuseOversize(condition);
  return condition;
}

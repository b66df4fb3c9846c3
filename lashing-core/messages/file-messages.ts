import { message } from "./message.ts";
import { aboutContainer, type ContainerValues } from "./subjects.ts";
import { countOf } from "./wording.ts";

const PARTIAL_WORDS = {
  part: "lists only some of the containers",
  cancels: "cancels an earlier plan",
  adds: "adds to an earlier plan",
  deletes: "deletes from an earlier plan",
  changes: "changes an earlier plan",
  instructs: "is a MOVINS stowage instruction",
};
export type PartialKind = keyof typeof PARTIAL_WORDS;

const AMENDMENT_WORDS = {
  adds: "adds to",
  deletes: "deletes from",
  changes: "changes",
  replaces: "replaces",
};
/** What a stowage instruction does to an earlier one. */
export type Amendment = keyof typeof AMENDMENT_WORDS;

const REMARK_WORDS = {
  DO: "has its doors open",
  ND: "has a door removed",
  DM: "is damaged",
};
export type LoadingRemark = keyof typeof REMARK_WORDS;
export const LOADING_REMARKS = Object.keys(REMARK_WORDS) as LoadingRemark[];

const MISMATCH_WORDS = {
  absent: "is not on board",
  elsewhere: "is on board in another cell, and was taken from there",
  early: "is for another port, and was discharged because the instruction names its cell",
  replaced: "has been replaced by another container in its cell",
  added: "is in the balance of cargo and was not on board, so it was loaded",
  spare: "is listed in a spare cell and is not on board, so it was not counted",
  restored: "was put back as the instruction lists it, since its discharge is deleted",
  redirected: "keeps its new port of discharge, though that change is deleted",
};
export type Mismatch = keyof typeof MISMATCH_WORDS;

export const FILE_MESSAGES = {
  "file-unreadable": message(
    "error",
    "The file cannot be read",
    "Correct what the message names, or ask for the file again. Nothing was changed.",
  ),
  "file-too-large": message(
    "error",
    "The file is too large",
    "Check that it is the right file. The limits are 50 MB and 50,000 containers.",
  ),
  "file-cut-off": message(
    "error",
    "The plan is cut off",
    "Containers may be missing, so this condition can never pass. Ask for the whole file.",
    ({ segment }: { segment: number }) => `it stops after segment ${segment}, without UNT`,
  ),
  "plan-partial": message(
    "error",
    "The plan is not a whole stow",
    "Other containers may be on board, so it cannot pass alone. Apply it to the arrival condition, or ask for the full bay plan.",
    ({ kind, segment, amends, tag }: { kind: PartialKind; segment: number; tag?: string; amends?: Amendment }) =>
      `it ${PARTIAL_WORDS[kind]}${amends ? ` that ${AMENDMENT_WORDS[amends]} an earlier one` : ""} (${tag ?? (kind === "instructs" ? "UNH" : "BGM")}, segment ${segment})`,
  ),
  "several-messages": message("error", "The file holds several plans or lists", "Choose the one to read."),
  "columns-unclear": message(
    "error",
    "The list's columns are unclear",
    "Say which column holds what, and the unit of the weights. The app remembers it for lists with the same headings.",
  ),
  "total-differs": message(
    "warning",
    "The list's total is not the sum of its rows",
    "Rows may be missing or hidden. Compare with the terminal's figure.",
    ({ origin, statedT, sumT }: { origin: string; statedT: number; sumT: number }) =>
      `${origin} says ${statedT} t, and the rows above it come to ${sumT} t`,
  ),
  "count-differs": message(
    "warning",
    "The plan's own container count is wrong",
    "Containers may be missing. Compare with the terminal's figure.",
    ({ stated, counted, segment }: { stated: string; counted: number; segment: number }) =>
      `CNT says ${stated}, and the plan lists ${counted} (segment ${segment})`,
  ),
  "segment-unread": message(
    "warning",
    "A segment of the plan was not understood",
    "Ask the sender what it means. Check that the plan has all containers on board.",
    ({ segment, content }: { segment: number; content: string }) => `${content} (segment ${segment})`,
  ),
  "column-unread": message(
    "warning",
    "A column of the list was not used",
    "Its heading suggests a size, a weight or a temperature. If it matters, say which column holds what, or enter the values.",
    ({ column, heading }: { column: number; heading: string }) => `column ${column}, ${heading}`,
  ),
  "code-ambiguous": message(
    "notice",
    "A code in the list can mean a 40' or a 45' container",
    "Give the code once for all these containers. 45G1 is a 40' high cube, and L5G1 is a 45'.",
    ({ sizeType, origin }: { sizeType: string; origin: string }) => `${sizeType}, first in ${origin}`,
  ),
  "bundle-height-assumed": message(
    "warning",
    "The height of a bundle is not given",
    "Check the height of the bundle, and enter it if it differs.",
    aboutContainer(({ heightM }: { heightM: number }) => `is taken as ${heightM} m high`),
  ),
  "encoding-unknown": message(
    "notice",
    "Some letters in the file may be misread",
    "It is neither Unicode nor Western text. Figures and codes are not affected. Save it as UTF-8, or a list as xlsx.",
  ),
  "row-skipped": message(
    "notice",
    "A row was read as a note",
    "It has no position or container number. Check that it is no container.",
    ({ origin, content }: { origin: string; content: string }) => `${origin}, ${content}`,
  ),
  "request-fields-unread": message(
    "warning",
    "The lashing request has fields that are not read",
    "The result does not allow for them. If one changes a load or the lashing, enter it in Stackfast.",
    ({ fields }: { fields: string }) => fields,
  ),
  "mass-not-matched": message(
    "warning",
    "A verified weight was not used",
    "Check the container's number, and whether the plan lacks it. The weight waits for the final bay plan.",
    // `massT` is null for a weight that is unclear.
    (values: ContainerValues & { massT?: number | null }, place) =>
      values.number
        ? aboutContainer(() => "is not in this condition")(values, place)
        : `${values.origin} has no number`,
  ),
  "weighed-mass-kept": message(
    "warning",
    "A known weight was kept in place of the newer plan's",
    "If the container has been stuffed again since it was weighed, enter its new weight.",
    aboutContainer(
      ({ keptT, declaredT }: { keptT: number | null; declaredT: number | null }) =>
        `keeps ${keptT} t; the plan declares ${declaredT ?? "no"} t`,
    ),
  ),
  "entered-mass-replaced": message(
    "warning",
    "The plan's weight has replaced one that was entered on board",
    "The plan has a new figure, type or shipment for this container. If your weight still holds, enter it again.",
    aboutContainer(
      ({ enteredT, declaredT }: { enteredT: number | null; declaredT: number | null }) =>
        `had ${enteredT ?? "no"} t; the plan declares ${declaredT ?? "no"} t`,
    ),
  ),
  "segment-count": message(
    "warning",
    "The plan's own segment count is wrong",
    "Compare the number of containers with the terminal's figure.",
    ({ stated, counted, segment }: { stated: string; counted: number; segment: number }) =>
      `UNT says ${stated}, and the message has ${counted} (segment ${segment})`,
  ),
  "cell-empty": message(
    "notice",
    "A cell is listed without a container",
    "The plan blocks or reserves this cell. Check that nothing stands there.",
    ({ cell, origin }: { cell: string; origin: string }) => `${cell} (${origin})`,
  ),
  "cell-kept-empty": message(
    "notice",
    "The instruction keeps a cell empty",
    "Nothing is to be loaded there.",
    ({ cell, origin }: { cell: string; origin: string }) => `${cell} (${origin})`,
  ),
  "kept-cell-filled": message(
    "warning",
    "A cell that is to be kept empty has a container",
    "Ask the planner which is right.",
    aboutContainer(() => "stands in it"),
  ),
  "instruction-unmatched": message(
    "warning",
    "An instruction does not fit what is on board",
    "Check that it was applied to the right arrival condition.",
    aboutContainer(({ mismatch }: { mismatch: Mismatch }) => MISMATCH_WORDS[mismatch]),
  ),
  "discharge-assumed": message(
    "warning",
    "The cargo for this port was taken as discharged",
    "The instruction lists no discharge. If any of this cargo stays on board, add it again.",
    ({ port, count }: { port: string; count: number }) => `${countOf(count, "container")} for ${port}`,
  ),
  "arrival-elsewhere": message(
    "warning",
    "The arrival condition was bound for another port",
    "If the ship has called there, apply the instruction to the departure from that port.",
    ({ port, nextPort }: { port: string; nextPort: string }) =>
      `its next port is ${nextPort}, and this plan is for ${port}`,
  ),
  "plan-applied": message(
    "warning",
    "The stow was made from a partial plan",
    "The result holds only if nothing else is loaded, discharged or restowed. Check again with the final bay plan.",
    ({ empty }: { empty: boolean }) => `it was applied to ${empty ? "an empty ship" : "what was on board"}`,
  ),
  "known-code-kept": message(
    "warning",
    "A known size code was kept in place of the newer plan's unknown one",
    "Check that it is the same container.",
    aboutContainer(
      ({ kept, declared }: { kept: string; declared: string }) =>
        `stays a ${kept}; the plan declares ${declared || "no code"}`,
    ),
  ),
  "entered-value-replaced": message(
    "warning",
    "The plan has replaced a value that was entered on board",
    "The plan has a new figure for this container. If yours still holds, enter it again.",
    aboutContainer(({ what }: { what: string }) => `has another ${what}`),
  ),
  "segments-uncounted": message(
    "notice",
    "The plan has a few more segments than it counts",
    "Some senders do not count every kind of segment. All of them were read.",
    ({ stated, counted, segment }: { stated: number; counted: number; segment: number }) =>
      `UNT says ${stated}, and the message has ${counted} (segment ${segment})`,
  ),
  "messages-missing": message(
    "warning",
    "The file may lack some of its messages",
    "Containers or weights may be missing. Ask the sender for the whole file.",
    ({ stated, counted }: { stated: number | null; counted: number }) =>
      stated === null
        ? `it ends without UNZ, after ${countOf(counted, "message")}`
        : `UNZ says ${stated}, and it has ${counted}`,
  ),
  "test-message": message(
    "warning",
    "The sender has marked the file as a test",
    "It may not show the real cargo. Ask the sender before you rely on it.",
    ({ tag, segment }: { tag: string; segment: number }) => `${tag}, segment ${segment}`,
  ),
  "positions-not-iso": message(
    "warning",
    "The plan marks its positions as not in ISO form",
    "They were read as bay, row and tier. Compare some with the terminal's drawing.",
    ({ count, content, segment }: { count: number; content: string; segment: number }) =>
      `${countOf(count, "cell")}, first ${content} (segment ${segment})`,
  ),
  "weight-range": message(
    "warning",
    "A weight is given as a range, and the heaviest was taken",
    "A lighter container low in a stack can be worse. Check again when the real weights are known.",
    aboutContainer(
      ({ massT, others }: { massT: number | null; others: number }) =>
        `is taken as ${massT} t${others > 0 ? `, and ${others} more by their ranges` : ""}`,
    ),
  ),
  "container-weakened": message(
    "warning",
    "The plan says that a container may be weaker than usual",
    "It is calculated at full strength. Read its CSC plate or inspect it, and enter lower values if they apply.",
    aboutContainer(({ remark }: { remark: LoadingRemark }) => REMARK_WORDS[remark]),
  ),
  "temperature-unread": message(
    "warning",
    "A temperature in the list could not be read",
    "The container counts as not cooled, also in an export. Correct the list, like -18 C or 0 F, and open it again.",
    aboutContainer(({ written }: { written: string }) => `has ${written}`),
  ),
  "spare-cells": message(
    "notice",
    "The instruction offers spare cells, which were left empty",
    "If the terminal uses them, check again with its plan.",
    ({ count }: { count: number }) => countOf(count, "cell"),
  ),
  "earlier-instruction-missing": message(
    "warning",
    "The instruction amends an earlier one that was not applied",
    "Its loads and restows are missing from this stow. Apply the earlier instruction first, and then this one.",
  ),
  "earlier-discharges-kept": message(
    "warning",
    "The instruction replaces an earlier one, whose discharges were not taken back",
    "If a container now stays on board after all, apply this instruction to the arrival condition.",
  ),
  "same-call": message(
    "notice",
    "The plan was taken as a revision of the same call",
    "The condition given as the last departure is planned for this call. Its lashings and inputs were kept.",
    ({ port }: { port: string }) => port,
  ),
  "weights-for-other-ship": message(
    "warning",
    "Verified weights were sent for another ship",
    "They were used. They may be of another shipment, so ask the sender, and correct them if they are.",
    aboutContainer(
      ({ named, others }: { named: string; others: number }) =>
        `${others > 0 ? `and ${others} more were` : "was"} weighed for ${named}`,
    ),
  ),
  "weighed-size-differs": message(
    "warning",
    "A verified weight names another size than the plan",
    "The weight was used, and the plan's size stays. Ask the sender which is right.",
    aboutContainer(
      ({ planned, weighed }: { planned: string; weighed: string }) =>
        `is a ${planned}, and was weighed as a ${weighed}`,
    ),
  ),
};

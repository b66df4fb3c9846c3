import { groupBy } from "../../../lashing-core/base/group-by.ts";
import { capitalised, countOf } from "../../../lashing-core/messages/wording.ts";
import type { Answer, Condition, Shift } from "../../../lashing-core/model/condition.ts";
import { placeName } from "../../../lashing-core/model/pairing.ts";
import { isFromEarlierPort } from "../../../lashing-core/model/ports.ts";
import {
  containerOf,
  isUnmet,
  kindOf,
  openRequests,
  shiftsFromPlan,
  standsAs,
} from "../../../lashing-core/model/requests.ts";
import { type Table, tableOf } from "./table.ts";

const HEADINGS = ["Container", "Request", "From", "To"];

function cellsOf(request: Shift): string[] {
  const { number, sizeType, massT } = containerOf(request);
  return [
    `${number || "No number"}, ${sizeType}, ${massT ?? "?"} t`,
    capitalised(kindOf(request)),
    request.before ? placeName(request.before) : "ashore",
    request.after ? placeName(request.after) : "ashore",
  ];
}

function cargoWords({ before }: Shift, condition: Condition): string {
  const cameWithShip = before ? isFromEarlierPort(before, condition) : false;
  return cameWithShip === undefined ? "" : cameWithShip ? "already aboard" : "loaded here";
}

export function shiftsTable(title: string, condition: Condition, shifts: readonly Shift[]): Table {
  const rows = shifts.map((shift) => [...cellsOf(shift), cargoWords(shift, condition)]);
  return tableOf(title, [...HEADINGS, "Cargo"], rows);
}

/** The same table stands in the summary, the list of changes and the work list, so that they cannot disagree. */
export function openRequestsTable(condition: Condition): Table {
  return shiftsTable("Open requests: no plan shows these yet", condition, openRequests(condition));
}

export function seenDoneTable(condition: Condition): Table {
  const open = new Set(openRequests(condition).map((request) => standsAs(containerOf(request))));
  const done = shiftsFromPlan(condition).filter((shift) => !open.has(standsAs(containerOf(shift))));
  return shiftsTable("Seen done on board: the plan must be corrected", condition, done);
}

const OUTCOME_WORDS: Record<Answer["outcome"], string> = {
  made: "made",
  "not-made": "not made",
  "made-otherwise": "made otherwise",
  "not-shown": "not shown",
  "left-ship": "discharged since",
};

/** As "9 earlier requests: 3 made, 6 not made". */
export function answersLine(answers: readonly Answer[]): string {
  const byOutcome = groupBy(answers, ({ outcome }) => OUTCOME_WORDS[outcome]);
  const counts = Object.values(OUTCOME_WORDS).flatMap((words) =>
    byOutcome.has(words) ? `${byOutcome.get(words)?.length} ${words}` : [],
  );
  return `${countOf(answers.length, "earlier request")}: ${counts.join(", ")}`;
}

export function unmetFirst(answers: readonly Answer[]): Answer[] {
  return answers.toSorted((a, b) => Number(isUnmet(b)) - Number(isUnmet(a)));
}

export function answersTable(answers: readonly Answer[] = []): Table {
  return tableOf(
    answersLine(answers),
    [...HEADINGS, "In this plan"],
    unmetFirst(answers).map((answer) => {
      const { outcome, shown, seenDone } = answer;
      const where = outcome === "made-otherwise" ? `: ${shown ? `at ${placeName(shown)}` : "not on board"}` : "";
      const words = `${OUTCOME_WORDS[outcome]}${where}${seenDone && isUnmet(answer) ? ", though seen done" : ""}`;
      return [...cellsOf(answer), words];
    }),
  );
}

import { type End, twoDigits } from "../case/position.ts";
import { type CheckValues, checkSentence } from "./check-sentence.ts";
import { message } from "./message.ts";
import { aboutContainer, aboutStack, stackNameAt } from "./subjects.ts";
import { countOf } from "./wording.ts";

type InputValues = { label: string; unit: string; min: number; max: number };

function otherShip({
  name,
  callSign,
  imo,
  thisShip,
}: {
  name?: string;
  callSign?: string;
  imo?: string;
  thisShip: string;
}): string {
  return [name, callSign, imo && `IMO ${imo}`, `not ${thisShip}`].filter(Boolean).join(", ");
}

type RequestValues = { wanted: string | null; aboard: boolean; otherwise: boolean };

function asked({ wanted, aboard, otherwise }: RequestValues): string {
  if (!aboard) return "is not in the plan";
  if (wanted === null) return "was to be discharged";
  return `was to go to ${wanted}${otherwise ? " instead" : ""}`;
}

export const STOW_MESSAGES = {
  "limit-exceeded": message(
    "exceeded",
    "Limit exceeded",
    "Add lashings, put heavy containers lower, restow or discharge containers, or sail with another GM. Advice finds a way.",
    aboutStack(
      ({ more, ...check }: CheckValues & { more: number; containerBay?: number; tier?: number; end?: End }) =>
        `${checkSentence(check)}${more > 0 ? `, and ${more} more` : ""}`,
    ),
  ),
  "exceeded-by-newer": message(
    "error",
    "A newer calculation finds a limit exceeded",
    "The figures shown are those that the ship data are signed for, but the stack cannot pass. Correct it as an exceeded stack. Advice finds a way.",
    aboutStack(
      ({ version, ...check }: CheckValues & { version: number }) =>
        `by calculation ${version}: ${checkSentence(check)}`,
    ),
  ),
  "input-missing": message(
    "error",
    "Input missing",
    "Enter GM, draught and speed from the departure condition. None of them has a default.",
    ({ label, min, max, unit }: InputValues) => `${label} must be a number from ${min} to ${max} ${unit}`,
  ),
  "input-out-of-range": message(
    "error",
    "Wrong input",
    "Enter a number within the range shown. The ship's data are not valid outside it.",
    ({ label, value, min, max, unit }: InputValues & { value: number }) =>
      `${label} is ${value} ${unit}; allowed is ${min} to ${max} ${unit}`,
  ),
  "sea-area-unknown": message(
    "error",
    "Sea area not in the ship's notation",
    "Choose one of the sea areas that the ship data offer.",
    ({ area, allowed }: { area: string; allowed: string }) => `"${area}"; allowed is ${allowed}`,
  ),
  "outside-wave-formula": message(
    "error",
    "Outside the range of the wave formula",
    "Check GM and draught. If they are right, use the North Atlantic, or ask the class society.",
  ),
  "outside-rule": message(
    "error",
    "Outside the range of the ship's rule set",
    "Accelerations are never extrapolated. Check GM, draught and speed; if they are right, use the Cargo Securing Manual.",
  ),
  "no-containers": message(
    "error",
    "No container is placed",
    "Open a bay plan or add containers. An empty condition has no result.",
  ),
  "open-limit-missing": message(
    "error",
    "The ship data have no longitudinal racking limit for open containers",
    "Have the limit from the Cargo Securing Manual added to the ship data, or stow the container in cell guides.",
  ),
  "gap-correction-missing": message(
    "error",
    "The ship data have no gap correction for external lashings",
    "Ask KR for the factor Ck, and have it added to the ship data. Until then, use internal lashings or a lighter stack.",
  ),
  "stowage-not-calculated": message(
    "error",
    "This kind of stowage is not calculated",
    "Check the stack by the Cargo Securing Manual.",
    ({ stowage }: { stowage: string }, place) => `${stackNameAt(place)} has ${stowage}`,
  ),
  "lashing-unknown": message(
    "error",
    "The lashing does not fit this ship",
    "Choose a lashing pattern for the stack again, and enter any damage in the gear register.",
    ({ twice }: { twice: boolean }, place) => `${stackNameAt(place)} ${twice ? "is listed twice" : "does not exist"}`,
  ),
  "weightless-stack": message(
    "error",
    "Vertical acceleration above gravity",
    "The method does not cover this. Check GM and draught, or leave the slot empty.",
  ),
  "calculation-failed": message(
    "error",
    "The calculation failed",
    "Check by the Cargo Securing Manual, and send the saved condition to the software's maintainers.",
  ),
  "gm-outside-manual": message(
    "warning",
    "GM outside the range of the Cargo Securing Manual",
    "The manual's stack tables do not apply at this GM. Tell the master, and consider ballasting.",
    ({ gmM, min, max }: { gmM: number; min: number; max: number }) =>
      `${gmM} m, where the manual covers ${min} to ${max} m`,
  ),
  "cargo-for-this-port": message(
    "warning",
    "Cargo on board is for the port that the ship is leaving",
    "This may be the arrival plan. Make sure that it is the stow at departure, or ask the terminal.",
    ({ port, count }: { port: string; count: number }) => `${countOf(count, "container")} for ${port}`,
  ),
  "request-not-met": message(
    "warning",
    "A request was not made as asked",
    "The result is for the stow as this plan has it. Look on deck where the container stands, and how it is lashed. Ask again if it must move.",
    aboutContainer(asked),
  ),
  "request-not-shown": message(
    "warning",
    "No plan shows that a request was made",
    "This plan lists only a part of the stow, so the result takes the request as made. Look on deck, or ask for the whole plan.",
    aboutContainer<RequestValues>(({ wanted }) => (wanted === null ? "was to be discharged" : "")),
  ),
  "plan-differs-from-deck": message(
    "warning",
    "The plan does not show what was seen done",
    "The result is for the stow as this plan has it. Put the container as it was seen, under Requests, and send that to the planner.",
    aboutContainer(asked),
  ),
  "other-ship": message(
    "warning",
    "The plan names another ship",
    "Make sure that this is the right plan for this ship.",
    otherShip,
  ),
  "other-ship-unconfirmed": message(
    "error",
    "The plan is for another ship",
    "Open this ship's own plan. If this is the right one under a wrong name, confirm that it is for this ship.",
    otherShip,
  ),
  "stacks-may-touch": message(
    "notice",
    "Neighbouring stacks may touch",
    "Their sways differ by this much more than their gap. Forces between stacks are outside the method. Even out the heights and weights of neighbouring stacks.",
    ({ otherRow, excessMm, pairs }: { otherRow: number; excessMm: number; pairs: number }, { bay = 0, row = 0 }) =>
      `bay ${twoDigits(bay)} rows ${twoDigits(row)} and ${twoDigits(otherRow)}, by ${excessMm} mm${pairs > 1 ? ` (worst of ${pairs} pairs)` : ""}`,
  ),
};

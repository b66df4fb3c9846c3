import { lostButListed } from "../../../lashing-core/condition/lost-containers.ts";
import { loadOnFlat, withdrawSecuringCheck } from "../../../lashing-core/edit/breakbulk-edits.ts";
import { changeContainers, closeGaps } from "../../../lashing-core/edit/container-edits.ts";
import { acknowledge, withdrawAcknowledgement } from "../../../lashing-core/edit/warning-edits.ts";
import { detailOf, type Finding, valuesOf } from "../../../lashing-core/messages/finding.ts";
import { type WayOn, waysOn } from "../../../lashing-core/messages/ways-on.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import type { PositionedContainer } from "../../../lashing-core/model/condition.ts";
import { containerType } from "../../../lashing-core/model/container-type.ts";
import { slotOf } from "../../../lashing-core/model/ship.ts";
import { withoutLost } from "../../../lashing-core/voyage/at-sea.ts";
import { edit } from "../../platform/state/history.ts";
import { condition, ship } from "../../platform/state/session.ts";
import { endShown, goTo, openAdvice, screen, selectCell } from "../../platform/state/view.ts";
import { today } from "../../product.ts";
import { saveToFile } from "../actions/conditions.ts";
import { chooseAndOpenFile } from "../actions/files/open-file.tsx";
import { enterPlate } from "../actions/gear/register-forms.ts";
import { sizeProblem } from "../actions/size-codes.tsx";
import { into } from "../ui/controls.tsx";
import { ask, askFor } from "../ui/dialogs.tsx";
import { askSecuringCheck } from "./securing-check.ts";
import { type PanelTab, panelTab, place } from "./stow-actions.ts";
import { askPosition, showUnplaced } from "./Unplaced.tsx";

export function resolveCode(code: string): Promise<unknown> {
  const same = condition.value.containers.filter(({ sizeType }) => sizeType === code);
  return askFor(
    `What is "${code}"?`,
    `${countOf(same.length, "container")} with this code will get the one you enter.`,
    [{ label: "Size and type code" }],
    "Apply to all",
    ([text]) => {
      const problem = sizeProblem(text);
      if (problem) throw new Error(problem);
      edit(`resolve the code ${code}`, (before) =>
        changeContainers(before, same, () => ({ sizeType: text.trim().toUpperCase() })),
      );
    },
  );
}

async function confirmShip(finding: Finding): Promise<void> {
  const { name, imo } = ship.value.identity;
  const question = `The plan says: ${detailOf(finding)}. Confirm only if you have made sure that it shows this ship's stow. The reports keep a warning.`;
  if (await ask(`Is this plan for ${name}?`, question, "It is for this ship"))
    edit("confirm the ship", (before) => ({ ...before, confirmedForImo: imo }));
}

export function setAcknowledged(warnings: readonly Finding[], wanted: boolean): void {
  if (wanted) edit("acknowledge a warning", (before) => acknowledge(before, warnings, today()));
  else edit("bring a warning back", (before) => withdrawAcknowledgement(before, warnings));
}

/** The container that a finding is about. */
function containerOf({ bay, row, tier, values }: Finding): PositionedContainer | undefined {
  return condition.value.containers.findLast(
    (each): each is PositionedContainer =>
      tier !== undefined &&
      each.bay === bay &&
      each.row === row &&
      each.tier === tier &&
      each.number === values?.number,
  );
}

function show(finding: Finding, tab: PanelTab): void {
  if (goTo(finding)) panelTab.value = tab;
  else void showUnplaced();
}

export function jumpTo(finding: Finding): void {
  const aboutLashing = finding.code === "gear-defect" || waysOn(finding.code)[0] === "lashing";
  if (aboutLashing) show(finding, "lashing");
  else if (finding.tier !== undefined) show(finding, "container");
  else show(finding, panelTab.value === "container" ? "forces" : panelTab.value);
  const { containerBay, tier, end } = valuesOf(finding, "limit-exceeded") ?? {};
  if (containerBay === undefined || tier === undefined || finding.row === undefined) return;
  if (end && endShown.value !== "both") endShown.value = end;
  selectCell({ bay: containerBay, row: finding.row, tier });
}

export interface Way {
  label: string;
  run: () => unknown;
}

/** Undefined where the way leads nowhere for this finding. */
function wayOf(way: WayOn, finding: Finding): Way | undefined {
  const { bay = 0, row = 0, level = "deck", tier } = finding;
  const slot = slotOf(ship.value, bay, row, level);
  const sizeType = String(finding.values?.sizeType ?? "");
  const withContainer = (act: (container: PositionedContainer) => unknown) => (): unknown => {
    const container = containerOf(finding);
    goTo(finding);
    return container && act(container);
  };
  const ways: Record<WayOn, () => Way | undefined> = {
    inputs: () => ({
      label: "Go to the inputs",
      run: () =>
        (
          document.querySelector<HTMLElement>(".inputs :is(.wanted input, [aria-invalid=true])") ??
          document.querySelector<HTMLElement>(".inputs .numeric input")
        )?.focus(),
    }),
    "open-plan": () => ({ label: "Open a plan…", run: chooseAndOpenFile }),
    "confirm-ship": () => ({ label: "It is for this ship…", run: () => confirmShip(finding) }),
    place: () => ({ label: "Place or remove it…", run: showUnplaced }),
    move: () => (slot && tier !== undefined ? { label: "Restow…", run: withContainer(askPosition) } : ways.place()),
    container: () => ({
      label: tier === undefined ? "Show the containers" : "Edit the container",
      run: () => show(finding, "container"),
    }),
    "close-gaps": () =>
      slot && {
        label: "Lower the containers",
        run: () => edit("close the gaps", (before) => closeGaps(ship.value, before, slot)),
      },
    "resolve-code": () =>
      containerType(sizeType) ? undefined : { label: "Say what the code means…", run: () => resolveCode(sizeType) },
    plate: () => ({ label: `Enter the plate of ${sizeType}…`, run: () => enterPlate(sizeType) }),
    "load-on-flat": () => ({
      label: "Add it to its flat rack",
      run: withContainer(
        (cargo) =>
          place("add breakbulk to its flat rack", (before) => loadOnFlat(ship.value, before, cargo)) &&
          into(panelTab)("container"),
      ),
    }),
    "record-securing": () => ({ label: "Record my check…", run: withContainer(askSecuringCheck) }),
    "withdraw-securing": () => ({
      label: "Withdraw the check",
      run: withContainer((flat) => edit("withdraw a check", (before) => withdrawSecuringCheck(before, [flat]))),
    }),
    "remove-lost": () => ({
      label: "Take out all that were lost",
      run: () => edit("take out lost containers", (before) => withoutLost(before, lostButListed(before))),
    }),
    lashing: () =>
      slot
        ? { label: "Change the lashing", run: () => show(finding, "lashing") }
        : {
            label: "Remove this lashing",
            run: () =>
              edit("remove a lashing", (before) => ({
                ...before,
                lashings: before.lashings.filter(
                  (each) => each.bay !== bay || each.row !== row || (each.level ?? "deck") !== level,
                ),
              })),
          },
    advice: () => ({ label: "Suggest a correction", run: () => show(finding, "advice") }),
    "minimum-lashing": () => ({ label: "Minimum lashing", run: () => openAdvice("least") }),
    register: () => ({ label: "Gear register", run: () => into(screen)("ship") }),
    editor: () => ({ label: "Ship editor", run: () => into(screen)("editor") }),
    verification: () => ({ label: "Verification", run: () => into(screen)("verification") }),
    save: () => ({ label: "Save the condition to a file", run: () => saveToFile() }),
  };
  return ways[way]();
}

export function waysFrom(finding: Finding): Way[] {
  return waysOn(finding.code).flatMap((way) => wayOf(way, finding) ?? []);
}

import type { JSX } from "preact";
import { withRegister } from "../../../lashing-core/edit/register-edits.ts";
import { unplacedCounts } from "../../../lashing-core/edit/register-merge.ts";
import { finding } from "../../../lashing-core/messages/finding.ts";
import { checked, validity } from "../../platform/state/checking.ts";
import { head } from "../../platform/state/saving.ts";
import { condition, register, vessel } from "../../platform/state/session.ts";
import { storeChanges } from "../../platform/state/tabs.ts";
import { screen } from "../../platform/state/view.ts";
import { previousHasChanged } from "../../platform/state/voyage.ts";
import { loadYearlyTest } from "../../platform/state/yearly-test.ts";
import { placeCounts } from "../actions/gear/place-counts.tsx";
import { Button, into } from "../ui/controls.tsx";
import { HelpLink } from "../ui/HelpLink.tsx";
import { useLoaded } from "../ui/use-loaded.ts";

/** A sailed departure is a record. What has changed around it since must not go unseen. */
export function SailedBanner(): JSX.Element | null {
  const sailed = head.value?.sailed;
  if (!sailed) return null;
  const notes = [
    withRegister(condition.value, register.value) !== condition.value &&
      "The gear register has changed since, and this result does not include that. Choose At sea to check it.",
    previousHasChanged.value && "The departure before it has been changed since, so its work list is no longer shown.",
    validity.value === "current" &&
      checked.value?.overview.line !== sailed.line &&
      `The result on sailing was another: ${sailed.line} (${sailed.software}).`,
  ].filter(Boolean);
  return notes.length === 0 ? null : (
    <p class="banner urgent" role="alert">
      <strong>{notes.join(" ")}</strong>
    </p>
  );
}

export function YearlyTestBanner(): JSX.Element | null {
  const open = vessel.value;
  // Storage that cannot be read has its own message.
  const test = useLoaded(
    () => loadYearlyTest(open).catch(() => undefined),
    `${open.id} ${screen.value} ${screen.value === "verification" && storeChanges.value}`,
  );
  if (test?.futureDay)
    return (
      <p class="banner urgent">
        The year for the test conditions cannot be counted from {test.futureDay}, which is in the future. Check the
        computer's clock, and run the verification.
        {test.due && ` It ${test.state === "overdue" ? "was" : "is"} due by ${test.due}.`}
        <Button onClick={() => into(screen)("verification")}>Go to Verification</Button>
        <HelpLink code="date-in-future" />
      </p>
    );
  return !test || test.state === "in-time" ? null : (
    <p class={`banner ${test.state === "overdue" ? "urgent" : ""}`}>
      The yearly run of the test conditions {test.state === "overdue" ? "was" : "is"} due by {test.due}.{" "}
      <Button onClick={() => into(screen)("verification")}>Go to Verification</Button>
    </p>
  );
}

export function CountsBanner(): JSX.Element | null {
  const [first] = vessel.value.superseded ? [] : unplacedCounts(vessel.value.ship, register.value);
  return first ? (
    <p class="banner urgent" role="alert">
      <span>
        <strong>{finding("count-unplaced", { fitting: first.fitting, count: first.count }).text}.</strong> The result
        does not include that count.
      </span>
      <Button onClick={placeCounts}>Choose the fitting…</Button>
    </p>
  ) : null;
}

import type { JSX } from "preact";
import { failure } from "../../../lashing-core/messages/finding.ts";
import { withoutPassage } from "../../../lashing-core/voyage/discharge.ts";
import { backInPort } from "../../../lashing-core/voyage/from-sea.ts";
import { isDemoName } from "../../../ship-data/demo/demo-names.ts";
import { checkFailure, recheck } from "../../platform/state/checking.ts";
import { dismiss, type Notice, notices } from "../../platform/state/notices.ts";
import { openStored } from "../../platform/state/opening.ts";
import { welcome } from "../../platform/state/preferences.ts";
import { head } from "../../platform/state/saving.ts";
import { condition, current, readOnly, vessel } from "../../platform/state/session.ts";
import { screen } from "../../platform/state/view.ts";
import { sailedLine } from "../../platform/state/voyage.ts";
import { openCopy } from "../actions/conditions.ts";
import { Button, into } from "../ui/controls.tsx";
import { HelpLink } from "../ui/HelpLink.tsx";
import { AtSeaBanner, goToSea } from "./SeaBanners.tsx";
import { BackupBanners, NotSavedBanner } from "./StorageBanners.tsx";
import { UpdateBanners } from "./UpdateBanners.tsx";
import { CountsBanner, SailedBanner, YearlyTestBanner } from "./VoyageBanners.tsx";

/** States that last, and that the officer must not miss. */
export function Banners(): JSX.Element {
  const { previewOf } = current();
  const sailed = head.value?.sailed;
  return (
    <aside class="banners" aria-label="State of the app">
      <NotSavedBanner />
      {checkFailure.value !== undefined && (
        <p class="banner urgent" role="alert">
          <strong>{failure("calculation-failed", checkFailure.value).text}.</strong>{" "}
          <Button onClick={recheck}>Try again</Button> <HelpLink code="calculation-failed" />
        </p>
      )}
      {vessel.value.ship.findings
        .filter(({ severity }) => severity === "error")
        .map(({ code, text }) => (
          <p key={text} class="banner urgent" role="alert">
            <strong>{text}. Nothing passes.</strong> <HelpLink code={code} />
          </p>
        ))}
      {readOnly.value && (
        <p class="banner">
          <span>
            Read only: {readOnly.value}.{sailed && ` ${sailedLine(sailed).replace(/\.$/, "")}.`}
          </span>
          {previewOf && <Button onClick={() => openStored(previewOf)}>Back to the departure</Button>}
          {sailed && !vessel.value.superseded && (
            <Button
              kind="primary"
              title="Opens the ship as she is now. The next port continues from there"
              onClick={goToSea}
            >
              At sea
            </Button>
          )}
          {!vessel.value.superseded && (
            <Button
              onClick={() =>
                openCopy(
                  previewOf ? backInPort(withoutPassage(condition.value)) : condition.value,
                  vessel.value,
                  previewOf ?? head.value?.previous,
                )
              }
            >
              Work on a copy
            </Button>
          )}
        </p>
      )}
      <AtSeaBanner />
      <CountsBanner />
      <SailedBanner />
      <YearlyTestBanner />
      <BackupBanners />
      <UpdateBanners />
      {welcome.value === "shown" &&
        isDemoName(vessel.value.id) &&
        screen.value !== "editor" &&
        !condition.value.atSea && (
          <p class="banner">
            <span>
              <strong>This is a fictional ship, already checked.</strong> Click a warning to see why its stack fails,
              drag containers to correct it, or drop your own bay plan on this window. F1 opens the manual. Stackfast
              has no class approval.
            </span>
            <Button onClick={() => into(welcome)("dismissed")}>Got it</Button>
          </p>
        )}
    </aside>
  );
}

function Toast({ notice }: { notice: Notice }): JSX.Element {
  const { text, code, action } = notice;
  const act = (): void => {
    dismiss(notice);
    action?.run();
  };
  return (
    <div class={`toast ${code ? "trouble" : ""}`} role={code ? "alert" : "status"}>
      <span>{text}</span>
      {action && <Button onClick={act}>{action.label}</Button>}
      {code && <HelpLink code={code} />}
      <Button kind="quiet" label="Dismiss" onClick={() => dismiss(notice)}>
        ✕
      </Button>
    </div>
  );
}

export function Toasts(): JSX.Element {
  return (
    <aside class="toasts" aria-label="Messages">
      {notices.value.map((notice) => (
        <Toast key={notice.text} notice={notice} />
      ))}
    </aside>
  );
}

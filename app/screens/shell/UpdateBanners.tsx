import type { JSX } from "preact";
import { CALCULATION_VERSION, isOutdated } from "../../../lashing-core/base/calculations.ts";
import { seeUpdate, updateUnseen } from "../../platform/state/logging.ts";
import { newVersion } from "../../platform/state/offline.ts";
import { leavePage } from "../../platform/state/opening.ts";
import { ship } from "../../platform/state/session.ts";
import { APP_VERSION } from "../../product.ts";
import { Button, into } from "../ui/controls.tsx";

async function update(): Promise<void> {
  await leavePage();
  newVersion.value?.start();
}

export function UpdateBanners(): JSX.Element {
  const { calculationVersion } = ship.value;
  return (
    <>
      {updateUnseen.value && (
        <p class="banner" role="status">
          <span>
            <strong>Stackfast has been updated to version {APP_VERSION}.</strong> Your conditions and ship data are
            kept.{" "}
            {isOutdated(ship.value)
              ? `This ship keeps the figures of calculation ${calculationVersion}, for which its data are signed. A stack passes only if calculation ${CALCULATION_VERSION} agrees.`
              : `This ship uses calculation ${calculationVersion}.`}
          </span>
          <Button onClick={seeUpdate}>OK</Button>
        </p>
      )}
      {newVersion.value && (
        <p class="banner" role="status">
          {newVersion.value.elsewhere
            ? "Stackfast has been updated in another tab. This tab runs the earlier version until you update it."
            : "A new version of Stackfast is ready. If you do not update now, it starts once every Stackfast tab has been closed."}{" "}
          <Button onClick={update}>Update now</Button>{" "}
          <Button onClick={() => into(newVersion)(undefined)}>Later</Button>
        </p>
      )}
    </>
  );
}

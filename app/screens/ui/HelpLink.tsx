import type { JSX } from "preact";
import { MESSAGES, type MessageCode } from "../../../lashing-core/messages/catalogue.ts";
import { openHelp } from "../../platform/state/help.ts";
import { closeDialogs } from "./dialogs.tsx";

/** From a message to its entry in the manual. */
export function HelpLink({ code }: { code: MessageCode }): JSX.Element {
  const open = (): void => {
    closeDialogs();
    openHelp(code);
  };
  return (
    <button type="button" class="link" aria-label={`Manual: ${MESSAGES[code].text}`} onClick={open}>
      Manual
    </button>
  );
}

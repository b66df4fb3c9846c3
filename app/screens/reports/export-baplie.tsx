import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { capitalised } from "../../../lashing-core/messages/wording.ts";
import {
  HEADING_FIELDS,
  type Heading,
  type HeadingField,
  headingOf,
  headingProblem,
  REQUIRED_FIELDS,
} from "../../../ship-data/edifact/write/heading.ts";
import { exportBaplie } from "../../../ship-data/edifact/write-baplie.ts";
import { lastCarrier, lastSender } from "../../platform/state/preferences.ts";
import { condition, ship } from "../../platform/state/session.ts";
import { download } from "../actions/files/browser-files.ts";
import { Form, showDialog } from "../ui/dialogs.tsx";
import { Field } from "../ui/Field.tsx";

const EXAMPLES: Heading = {
  carrier: "BIC or SCAC",
  port: "like NLRTM",
  date: "like 2026-01-31",
  sender: "STACKFAST",
  recipient: "PLANNER",
};

function HeadingForm({ name, remarks, close }: { name: string; remarks: string[]; close: () => void }): JSX.Element {
  const known = useMemo(() => headingOf(condition.value), []);
  const [heading, setHeading] = useState<Heading>({
    ...known,
    carrier: known.carrier || lastCarrier.value,
    sender: lastSender.value,
  });
  const save = (): void => {
    const { text, missing } = exportBaplie(condition.value, ship.value.identity, new Date(), heading);
    if (missing.length > 0)
      throw new Error(`BAPLIE requires the ${missing.map((field) => HEADING_FIELDS[field].name).join(" and the ")}.`);
    lastCarrier.value = heading.carrier ?? "";
    lastSender.value = heading.sender ?? "";
    download(name, text);
    close();
  };
  return (
    <Form action="Save the BAPLIE" onSubmit={save} onCancel={close}>
      <div class="fields">
        {(Object.keys(HEADING_FIELDS) as HeadingField[]).map((field) => (
          <Field
            key={field}
            label={capitalised(HEADING_FIELDS[field].name)}
            value={heading[field] ?? ""}
            placeholder={EXAMPLES[field]}
            wanted={REQUIRED_FIELDS.includes(field) && !heading[field]}
            problemWith={(text) => headingProblem(field, text.trim())}
            onAccept={(text) => setHeading((before) => ({ ...before, [field]: text.trim() }))}
            onRefuse={(problem, text) => problem && setHeading((before) => ({ ...before, [field]: text.trim() }))}
          />
        ))}
      </div>
      {remarks.map((remark) => (
        <p key={remark} class="hint">
          {remark}
        </p>
      ))}
    </Form>
  );
}

/** Asks for the head of the message. A stow that cannot be exported is refused before anything is typed. */
export async function saveBaplie(name: string): Promise<void> {
  const { remarks } = exportBaplie(condition.value, ship.value.identity, new Date());
  await showDialog("Stow as BAPLIE 2.2", (close) => (
    <HeadingForm name={name} remarks={remarks} close={() => close()} />
  ));
}

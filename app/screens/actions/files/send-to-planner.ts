import { EditRefused } from "../../../../lashing-core/edit/edit-refused.ts";
import { capitalised } from "../../../../lashing-core/messages/wording.ts";
import type { Condition } from "../../../../lashing-core/model/condition.ts";
import { HEADING_FIELDS, type Heading, headingOf } from "../../../../ship-data/edifact/write/heading.ts";
import { type BaplieExport, exportBaplie } from "../../../../ship-data/edifact/write-baplie.ts";
import { InputError } from "../../../../ship-data/files/input-error.ts";
import { writeCondition } from "../../../../ship-data/plans/condition-file.ts";
import { changesJob } from "../../../documents/reports/changes-job.ts";
import { checked, validity } from "../../../platform/state/checking.ts";
import { confirm } from "../../../platform/state/notices.ts";
import { lastCarrier, lastSender } from "../../../platform/state/preferences.ts";
import { ship } from "../../../platform/state/session.ts";
import { ask, askFor } from "../../ui/dialogs.tsx";
import { makeReport, noteIssued } from "../print/issuing.ts";
import { download, fileName } from "./browser-files.ts";

const EXAMPLES: Heading = {
  carrier: "the carrier's BIC or SCAC code, which is remembered",
  port: "the port, like NLRTM",
  date: "the date, like 2026-01-31",
};

/** Asks only for what BAPLIE requires and the plan did not give. Undefined if the officer cancels. */
async function correctedPlan(stow: Condition, at: Date): Promise<BaplieExport | undefined> {
  const known: Heading = { carrier: headingOf(stow).carrier || lastCarrier.value, sender: lastSender.value };
  const written = exportBaplie(stow, ship.value.identity, at, known);
  const { missing } = written;
  if (missing.length === 0) return written;
  const questions = missing.map((field) => ({ label: capitalised(HEADING_FIELDS[field].name) }));
  const intro = `The plan did not give what BAPLIE requires: ${missing.map((field) => EXAMPLES[field]).join("; ")}.`;
  return askFor("Send to planner", intro, questions, "Save", (answers) => {
    const given = { ...known, ...Object.fromEntries(missing.map((field, index) => [field, answers[index].trim()])) };
    const complete = exportBaplie(stow, ship.value.identity, at, given);
    if (complete.missing.length > 0) throw new Error(`Enter the ${HEADING_FIELDS[complete.missing[0]].name}.`);
    lastCarrier.value = given.carrier ?? "";
    return complete;
  });
}

/** A stow that BAPLIE cannot hold still has its list of changes. */
async function planOrNone(stow: Condition, at: Date): Promise<Partial<BaplieExport> | undefined> {
  try {
    return await correctedPlan(stow, at);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const question = `The BAPLIE cannot be written: ${error.message}`;
    return (await ask("Send to planner", question, "Save the other two files")) ? {} : undefined;
  }
}

/** Saves the list of changes, the corrected BAPLIE and the condition as one file, to attach to an email. */
export async function sendToPlanner(): Promise<void> {
  const result = validity.value === "current" ? checked.value : undefined;
  if (!result) throw new EditRefused("wait for the result, or correct the wrong input");
  const [{ condition, overview }, at] = [result, new Date()];
  const plan = await planOrNone(condition, at);
  if (!plan) return;
  const [{ strToU8, zipSync }, changes] = await Promise.all([
    import("fflate"),
    makeReport(changesJob(result.ship, condition, overview), at),
  ]);
  const named = (what: string, extension: string): string =>
    fileName(`${result.ship.identity.name} ${condition.title} ${what}`, extension);
  const files = {
    [named("changes", "pdf")]: changes.bytes,
    ...(plan.text && { [named("plan", "edi")]: strToU8(plan.text) }),
    [named("", "condition.json")]: strToU8(writeCondition(condition)),
  };
  const name = named("for planner", "zip");
  download(name, zipSync(files));
  await noteIssued(changes);
  confirm([`Saved ${name}. Attach it to your email to the planner.`, ...(plan.remarks ?? [])].join(" "));
}

import { sumMassT } from "../../../lashing-core/base/sum-mass.ts";
import { flatsOfPiece, recordSecuringCheck } from "../../../lashing-core/edit/breakbulk-edits.ts";
import { EditRefused } from "../../../lashing-core/edit/edit-refused.ts";
import type { PositionedContainer } from "../../../lashing-core/model/condition.ts";
import { containerName } from "../../../lashing-core/model/container-finding.ts";
import { edit } from "../../platform/state/history.ts";
import { lastOfficer } from "../../platform/state/preferences.ts";
import { condition, readOnly, ship } from "../../platform/state/session.ts";
import { today } from "../../product.ts";
import { checkedDate } from "../actions/gear/register-forms.ts";
import { signedBy } from "../actions/officer-name.ts";
import { askFor } from "../ui/dialogs.tsx";

export function askSecuringCheck(flat: PositionedContainer): Promise<unknown> {
  if (readOnly.value) throw new EditRefused(readOnly.value);
  const flats = flatsOfPiece(ship.value, condition.value, flat);
  const pieceT = sumMassT(flats.map(({ breakbulkT = 0 }) => breakbulkT));
  const intro = `${pieceT} t of breakbulk on ${flats.map(containerName).join(" and ")}. Stackfast does not calculate its securing. Record your check only if you have made it by the Cargo Securing Manual. The reports print your name and the day.`;
  const questions = [
    { label: "Officer's name", value: lastOfficer.value },
    { label: "Checked on", value: today() },
  ];
  return askFor("Securing of breakbulk", intro, questions, "I have checked it", ([name, day]) => {
    const [officer, date] = [signedBy(name), checkedDate(day)];
    edit("record a check of breakbulk", (before) => recordSecuringCheck(before, flats, officer, date));
  });
}

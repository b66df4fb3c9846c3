import { setStock } from "../../../../lashing-core/edit/register-edits.ts";
import { looseFittings, unplacedCounts } from "../../../../lashing-core/edit/register-merge.ts";
import { withThousands } from "../../../../lashing-core/messages/wording.ts";
import type { Register, StockCount } from "../../../../lashing-core/model/register.ts";
import { register, ship } from "../../../platform/state/session.ts";
import { changeRegister } from "../../../platform/state/ship-register.ts";
import { Button } from "../../ui/controls.tsx";
import { showDialog } from "../../ui/dialogs.tsx";

/** Where the fitting has a count already, the lower one holds. */
function moved(before: Register, { fitting, ...counted }: StockCount, to: string): Register {
  const known = before.stock.find((each) => each.fitting === to);
  const without = setStock(before, fitting, undefined);
  return known && known.count <= counted.count ? without : setStock(without, to, counted);
}

/** Asks which fitting of this revision each count belongs to. Cancel leaves the question open. */
export async function placeCounts(): Promise<void> {
  for (const counted of unplacedCounts(ship.value, register.value)) {
    const { fitting, count, date } = counted;
    const answer = await showDialog<{ id: string; name: string } | "gone">("Which fitting was counted?", (close) => (
      <div class="form">
        <p>
          On {date} the ship counted <strong>{withThousands(count)}</strong> of "{fitting}". Revision{" "}
          {ship.value.revision} has no fitting of that name. Choose the one that it is now.
        </p>
        {looseFittings(ship.value).map((each) => (
          <Button key={each.id} onClick={() => close(each)}>
            {each.name} ({each.id})
          </Button>
        ))}
        <div class="actions">
          <Button onClick={() => close("gone")}>It is no longer used</Button>
          <Button onClick={() => close()}>Later</Button>
        </div>
      </div>
    ));
    if (!answer) return;
    const outcome =
      answer === "gone" ? "is dropped, as that fitting is no longer used" : `is now that of ${answer.name}`;
    await changeRegister(`the count of ${count} for "${fitting}" ${outcome}`, (before) =>
      answer === "gone" ? setStock(before, fitting, undefined) : moved(before, counted, answer.id),
    );
  }
}

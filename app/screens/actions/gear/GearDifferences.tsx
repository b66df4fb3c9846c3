import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import type { GearDifference } from "../../../../lashing-core/edit/register-merge.ts";
import { differenceCells } from "../../../documents/tables/gear-differences.ts";
import { tableOf } from "../../../documents/tables/table.ts";
import type { GearOffer } from "../../../platform/storage/gear-offer.ts";
import { Button, Checkbox } from "../../ui/controls.tsx";
import { DataTable } from "../../ui/DataTable.tsx";

export type Accepted = Signal<ReadonlySet<GearDifference>>;

interface Props {
  offer: GearOffer;
  source: "file" | "backup";
  accepted: Accepted;
}

/** Each value in which a file or a backup differs from the ship's register. A looser one counts only if it is ticked. */
export function GearDifferences({ offer: { name, ship, differences }, source, accepted }: Props): JSX.Element | null {
  if (differences.length === 0) return null;
  const looser = differences.filter((each) => each.looser);
  const listed = [...looser, ...differences.filter((each) => !each.looser)];
  const rows = listed.map((each) => differenceCells(ship, each));
  const tick = (some: readonly GearDifference[], on: boolean): void => {
    const others = [...accepted.value].filter((each) => !some.includes(each));
    accepted.value = new Set(on ? [...others, ...some] : others);
  };
  const choice = (row: number): JSX.Element =>
    listed[row].looser ? (
      <Checkbox checked={accepted.value.has(listed[row])} onChange={(on) => tick([listed[row]], on)}>
        Accept<span class="unseen"> {rows[row][0]}</span>
      </Checkbox>
    ) : (
      <span class="hint">Stricter: it counts</span>
    );
  return (
    <section class="gear-differences" aria-label={`Gear register of ${name}`}>
      <h3>Gear register of {name}</h3>
      {looser.length > 0 && (
        <p class="callout">
          A looser entry can turn a stack into a pass. Accept only what you know to be right.{" "}
          {looser.length > 3 && (
            <Button kind="link" onClick={() => tick(looser, true)}>
              Accept all
            </Button>
          )}
        </p>
      )}
      <DataTable table={tableOf(undefined, ["Entry", "On board now", `In the ${source}`], rows)} actions={choice} />
    </section>
  );
}

import type { JSX } from "preact";
import type { Remedy, RemedyKind } from "../../../lashing-core/advice/remedy.ts";
import { applyRemedy } from "../../../lashing-core/advice/remedy.ts";
import { stackName } from "../../../lashing-core/model/position.ts";
import { formatUtilisation } from "../../../lashing-core/verdict.ts";
import { moveLine, shiftLine, signed } from "../../documents/tables/advice-tables.ts";
import { edit, undo } from "../../platform/state/history.ts";
import { confirm } from "../../platform/state/notices.ts";
import { ship } from "../../platform/state/session.ts";
import { Button } from "../ui/controls.tsx";

const KIND_NAMES: Record<RemedyKind, string> = {
  lashing: "Change the lashing",
  reorder: "Reorder the stack",
  swap: "Restow within the bay",
  "take-off": "Last resort: discharge",
};

function acceptRemedy(remedy: Remedy): void {
  if (!edit(`correct ${stackName(remedy.stack)}`, (before) => applyRemedy(ship.value, before, remedy))) return;
  confirm(`Done.${remedy.moves.length > 0 ? ` ${shiftLine(remedy.cargoShift)}` : ""}`, { label: "Undo", run: undo });
}

export function RemedyCard({ remedy, named }: { remedy: Remedy; named?: boolean }): JSX.Element {
  const { kind, stack, lashings, moves, others, cargoShift } = remedy;
  return (
    <li class="remedy">
      <strong>
        {named && `${stackName(stack).replace("b", "B")}. `}
        {KIND_NAMES[kind]}
      </strong>
      <strong class="number">
        {formatUtilisation(stack.before)} → {formatUtilisation(stack.after)}
      </strong>
      <div>
        {lashings.map(({ name, extraRods, extraLinks }) => (
          <p key={name}>
            {name} ({extraRods === 0 ? "as many" : signed(extraRods)} rods
            {extraLinks ? `, ${signed(extraLinks)} links` : ""})
          </p>
        ))}
        {moves.map((move) => (
          <p key={moveLine(move)}>{moveLine(move)}</p>
        ))}
        {others.length > 0 && (
          <p class="hint">
            {others
              .map(
                (other) =>
                  `${stackName(other)}: ${formatUtilisation(other.before)} → ${formatUtilisation(other.after)}`,
              )
              .join("; ")}
          </p>
        )}
        {moves.length > 0 && <p class="hint">{shiftLine(cargoShift)}</p>}
      </div>
      <Button kind="primary" onClick={() => acceptRemedy(remedy)}>
        Accept
      </Button>
    </li>
  );
}

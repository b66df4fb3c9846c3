import type { JSX } from "preact";
import { applyCorrection, type Correction, type CorrectionKind } from "../../../lashing-core/advice/correction.ts";
import { formatUtilisation } from "../../../lashing-core/base/verdict.ts";
import { stackName } from "../../../lashing-core/case/position.ts";
import { moveLine, shiftLine, signed } from "../../documents/tables/advice-tables.ts";
import { edit, undo } from "../../platform/state/history.ts";
import { confirm } from "../../platform/state/notices.ts";
import { ship } from "../../platform/state/session.ts";
import { Button } from "../ui/controls.tsx";

const KIND_NAMES: Record<CorrectionKind, string> = {
  lashing: "Change the lashing",
  reorder: "Reorder the stack",
  swap: "Restow within the bay",
  move: "Restow to a free slot",
  "take-off": "Last resort: discharge",
};

function acceptCorrection(correction: Correction): void {
  if (!edit(`correct ${stackName(correction.stack)}`, (before) => applyCorrection(ship.value, before, correction)))
    return;
  confirm(`Done.${correction.moves.length > 0 ? ` ${shiftLine(correction.cargoShift)}` : ""}`, {
    label: "Undo",
    run: undo,
  });
}

export function CorrectionCard({ correction, named }: { correction: Correction; named?: boolean }): JSX.Element {
  const { kind, stack, lashings, moves, others, cargoShift } = correction;
  return (
    <li class="correction">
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
      <Button kind="primary" onClick={() => acceptCorrection(correction)}>
        Accept
      </Button>
    </li>
  );
}

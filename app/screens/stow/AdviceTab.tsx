import { proxy } from "comlink";
import type { JSX } from "preact";
import { applyRemedy, type Remedy, type RemedyKind } from "../../../lashing-core/advice/remedy.ts";
import { HEAVIEST_BOX_T, type Room } from "../../../lashing-core/advice/room.ts";
import { isOverLimit } from "../../../lashing-core/advice/trial.ts";
import { containerType } from "../../../lashing-core/model/container-type.ts";
import { stackName, twoDigits } from "../../../lashing-core/model/position.ts";
import type { Slot } from "../../../lashing-core/model/ship.ts";
import { methodOf } from "../../../lashing-core/rules/rule-sets.ts";
import { formatUtilisation } from "../../../lashing-core/verdict.ts";
import { doubtTexts, moveLine, shiftLine, signed } from "../../documents/tables/advice-tables.ts";
import { tableOf } from "../../documents/tables/table.ts";
import { adviser, stow } from "../../platform/state/adviser.ts";
import { selectedStack } from "../../platform/state/checking.ts";
import { edit, undo } from "../../platform/state/history.ts";
import { confirm } from "../../platform/state/notices.ts";
import { ship } from "../../platform/state/session.ts";
import { cursorEnd } from "../../platform/state/view.ts";
import type { StackAdvice } from "../../platform/workers/advice-jobs.ts";
import { Button } from "../ui/controls.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { JobState, useJob } from "../ui/use-job.tsx";

const KIND_NAMES: Record<RemedyKind, string> = {
  lashing: "Change the lashing",
  reorder: "Reorder the stack",
  swap: "Restow within the bay",
  "take-off": "Last resort: take off",
};

function acceptRemedy(remedy: Remedy): void {
  if (!edit(`mend ${stackName(remedy.stack)}`, (before) => applyRemedy(ship.value, before, remedy))) return;
  confirm(`Done.${remedy.moves.length > 0 ? ` ${shiftLine(remedy.cargoShift)}` : ""}`, { label: "Undo", run: undo });
}

function RemedyCard({ remedy }: { remedy: Remedy }): JSX.Element {
  const { kind, stack, lashings, moves, others, cargoShift } = remedy;
  return (
    <li class="remedy">
      <strong>{KIND_NAMES[kind]}</strong>
      <strong class="number">
        {formatUtilisation(stack.before)} → {formatUtilisation(stack.after)}
      </strong>
      <div>
        {lashings.map(({ name, extraRods }) => (
          <p key={name}>
            {name} ({extraRods === 0 ? "as many" : signed(extraRods)} rods)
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

function roomText({ massesT, sizeType }: Room): string {
  const leastT = methodOf(ship.value).leastMassT(containerType(sizeType)?.lengthFt ?? 40);
  const range = ({ min, max }: Room["massesT"][number]): string =>
    `${min > leastT ? `from ${min.toFixed(1)}` : "up"} to ${max.toFixed(1)} t${max >= HEAVIEST_BOX_T ? " (any)" : ""}`;
  return massesT.map(range).join(", or ") || "none holds";
}

function Margins({ rooms, doubt }: StackAdvice): JSX.Element {
  const [all, top] = doubt ? doubtTexts(doubt) : [];
  return (
    <div class="column">
      {rooms.length > 0 ? (
        <DataTable
          table={tableOf(
            "Room on top",
            ["Type", "Tier", ">Mass"],
            rooms.map((room) => [room.sizeType, twoDigits(room.at.tier), roomText(room)]),
          )}
        />
      ) : (
        <p>There is no room on top.</p>
      )}
      {doubt && (
        <p>
          It still holds if all its containers are {all} heavier than declared, or the top one alone {top} heavier.
        </p>
      )}
    </div>
  );
}

export function AdviceTab({ slot }: { slot: Slot }): JSX.Element {
  const end = cursorEnd.value;
  const asked = stow.value;
  const job = useJob(adviser, (jobs, progress) => jobs.adviseStack(asked, slot.index, end, proxy(progress)), [
    asked,
    slot,
    end,
  ]);
  const stack = selectedStack.value;
  const over = stack !== undefined && isOverLimit(stack);
  if (stack?.verdict === "not-checked" && !over)
    return <p class="hint">Nothing can be advised for a stack that is not checked.</p>;
  if (!job.result) return <JobState job={job} doing="Searching" />;
  const { remedies } = job.result;
  return (
    <div class="result">
      {over ? (
        <ul>
          {remedies.map((remedy, index) => (
            <RemedyCard key={index} remedy={remedy} />
          ))}
        </ul>
      ) : (
        <Margins {...job.result} />
      )}
      {over && (
        <p class="hint">
          {remedies.length > 0
            ? "Each is proved by the full calculation, the neighbours' wind included."
            : "No remedy was found that harms no other stack."}
        </p>
      )}
    </div>
  );
}

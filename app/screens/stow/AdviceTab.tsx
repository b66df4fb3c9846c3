import { proxy } from "comlink";
import type { JSX } from "preact";
import { HEAVIEST_BOX_T, type Room } from "../../../lashing-core/advice/room.ts";
import { twoDigits } from "../../../lashing-core/case/position.ts";
import { isOverLimit } from "../../../lashing-core/condition/trial.ts";
import { containerType } from "../../../lashing-core/model/container-type.ts";
import type { Slot } from "../../../lashing-core/model/ship.ts";
import { methodOf } from "../../../lashing-core/rules/rule-sets.ts";
import { whyNotAtSea } from "../../../lashing-core/voyage/at-sea.ts";
import { sensitivityTexts } from "../../documents/tables/advice-tables.ts";
import { tableOf } from "../../documents/tables/table.ts";
import { adviser, margin, marginPercent, stow } from "../../platform/state/adviser.ts";
import { selectedStack } from "../../platform/state/checking.ts";
import { condition, ship } from "../../platform/state/session.ts";
import { cursorEnd } from "../../platform/state/view.ts";
import type { StackAdvice } from "../../platform/workers/advice-jobs.ts";
import { CorrectionCard } from "../actions/CorrectionCard.tsx";
import { DataTable } from "../ui/DataTable.tsx";
import { JobState, useJob } from "../ui/use-job.tsx";

function roomText({ massesT, sizeType }: Room): string {
  const leastT = methodOf(ship.value).leastMassT(containerType(sizeType)?.lengthFt ?? 40);
  const range = ({ min, max }: Room["massesT"][number]): string =>
    `${min > leastT ? `from ${min.toFixed(1)}` : "up"} to ${max.toFixed(1)} t${max >= HEAVIEST_BOX_T ? " (any)" : ""}`;
  return massesT.map(range).join(", or ") || "none is OK";
}

function Margins({ rooms, sensitivity }: StackAdvice): JSX.Element {
  const [all, top] = sensitivity ? sensitivityTexts(sensitivity) : [];
  return (
    <div class="column">
      {rooms.length > 0 ? (
        <DataTable
          table={tableOf(
            "Room on top",
            ["Type", "Tier", ">Weight"],
            rooms.map((room) => [room.sizeType, twoDigits(room.at.tier), roomText(room)]),
          )}
        />
      ) : (
        !condition.value.atSea && <p>There is no room on top.</p>
      )}
      {sensitivity && (
        <p>
          It is still OK if all its containers are {all} heavier than declared, or the top one alone {top} heavier.
        </p>
      )}
    </div>
  );
}

export function AdviceTab({ slot }: { slot: Slot }): JSX.Element {
  const end = cursorEnd.value;
  const asked = stow.value;
  const job = useJob(
    adviser,
    (jobs, progress) => jobs.adviseStack(asked, slot.index, end, margin.value, proxy(progress)),
    [asked, margin.value, slot, end],
  );
  const stack = selectedStack.value;
  const over = stack !== undefined && isOverLimit(stack);
  if (stack?.verdict === "not-checked" && !over)
    return <p class="hint">Nothing can be advised for a stack that is not checked.</p>;
  if (!job.result) return <JobState job={job} doing="Searching" />;
  const { corrections } = job.result;
  return (
    <div class="result">
      {over ? (
        <ul>
          {corrections.map((correction, index) => (
            <CorrectionCard key={index} correction={correction} />
          ))}
        </ul>
      ) : (
        <Margins {...job.result} />
      )}
      {over && (
        <p class="hint">
          {corrections.length > 0
            ? `Each is proved by the full calculation, the neighbours' wind included. They aim at a margin of ${marginPercent.value} %.`
            : condition.value.atSea
              ? `${whyNotAtSea({ ship: ship.value, condition: condition.value }, slot)}. See Roll and GM limits under Advice.`
              : "No correction was found that harms no other stack."}
        </p>
      )}
    </div>
  );
}

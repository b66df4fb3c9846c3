import type { JSX } from "preact";
import { formatUtilisation, VERDICT_WORDS } from "../../../lashing-core/base/verdict.ts";
import { CHECK_KINDS } from "../../../lashing-core/case/check.ts";
import { twoDigits } from "../../../lashing-core/case/position.ts";
import { legValues } from "../../../lashing-core/condition/leg.ts";
import type { MarkedStack } from "../../../lashing-core/condition/marked-stack.ts";
import { legPoint } from "../../../lashing-core/messages/check-sentence.ts";
import { isError } from "../../../lashing-core/messages/finding.ts";
import { countOf } from "../../../lashing-core/messages/wording.ts";
import type { Slot } from "../../../lashing-core/model/ship.ts";
import { gradeOf } from "../../documents/drawing/shapes.ts";
import { sideScene } from "../../documents/drawing/stack-scenes.ts";
import { centreOfGravity } from "../../documents/tables/stack-tables.ts";
import { checked, selectedDetail, selectedStack, validity } from "../../platform/state/checking.ts";
import { cursorSlot, selectCell } from "../../platform/state/view.ts";
import { findingGroups } from "../../platform/workers/overview.ts";
import { SizeCodes } from "../actions/size-codes.tsx";
import { into, Segments } from "../ui/controls.tsx";
import { FindingList } from "../ui/FindingList.tsx";
import { SvgScene } from "../ui/SvgScene.tsx";
import { AdviceTab } from "./AdviceTab.tsx";
import { cellUnder } from "./BayCanvas.tsx";
import { ContainerTab } from "./ContainerTab.tsx";
import { ForcesTab } from "./ForcesTab.tsx";
import { waysFrom } from "./finding-actions.ts";
import { LashingTab } from "./LashingTab.tsx";
import { type PanelTab, panelTab } from "./stow-actions.ts";

function Summary({ slot, stack }: { slot: Slot; stack: MarkedStack }): JSX.Element {
  const inSlot = checked.value?.stacks.filter(({ row, level }) => row === slot.row && level === slot.level) ?? [];
  const detail = selectedDetail.value;
  const select = (event: PointerEvent): void => {
    const cell = cellUnder(event);
    if (cell) selectCell(cell);
  };
  return (
    <div class="stack-summary result">
      <div onPointerUp={select}>
        <SvgScene scene={sideScene(slot, inSlot)} label="The slot from the side" />
      </div>
      <dl>
        <dt>Weight</dt>
        <dd>
          {stack.massT.toFixed(1)} t in {countOf(stack.containerCount, "container")}
        </dd>
        {detail && stack.governing && (
          <>
            <dt>Centre of gravity</dt>
            <dd>{centreOfGravity(detail)}</dd>
            <dt>Governed by</dt>
            <dd>{CHECK_KINDS[stack.governing.kind].name}</dd>
            {stack.sea && (
              <>
                <dt>Worst</dt>
                <dd>{legPoint(legValues(stack.sea))}</dd>
              </>
            )}
          </>
        )}
      </dl>
    </div>
  );
}

/** Why a stack is not checked. One that only a newer calculation fails has its forces under this. */
function Faults({ stack }: { stack: MarkedStack }): JSX.Element {
  const faults = stack.findings.filter(isError);
  return (
    <>
      <FindingList groups={findingGroups(faults)} waysFrom={waysFrom} />
      {faults.length === 0 && !stack.input && (
        <p class="hint">Nothing is calculated until GM, draught and speed are right.</p>
      )}
    </>
  );
}

function TabContent({ slot, stack }: { slot: Slot; stack: MarkedStack | undefined }): JSX.Element {
  const detail = selectedDetail.value;
  if (panelTab.value === "advice") return <AdviceTab slot={slot} />;
  if (panelTab.value === "lashing") return <LashingTab slot={slot} stack={stack} />;
  if (panelTab.value === "container" || !stack) return <ContainerTab slot={slot} />;
  return (
    <>
      <Faults stack={stack} />
      {detail && <ForcesTab stack={stack} detail={detail} />}
    </>
  );
}

export function StackPanel(): JSX.Element {
  const slot = cursorSlot.value;
  const stack = selectedStack.value;
  if (!slot) {
    return (
      <section class="panel" aria-label="Selected stack">
        <p class="hint">Click a container or a warning to see its stack.</p>
      </section>
    );
  }
  return (
    <section class="panel stack-panel" aria-label="Selected stack">
      <header>
        <h2>
          Bay {twoDigits(stack?.bay ?? slot.bay)} row {twoDigits(slot.row)} {slot.level}
        </h2>
        {stack && validity.value === "current" && (
          <strong class={`badge grade-${gradeOf(stack)}`}>
            {VERDICT_WORDS[stack.verdict]} {stack.verdict !== "not-checked" && formatUtilisation(stack.utilisation)}
          </strong>
        )}
      </header>
      {stack && (panelTab.value === "forces" || panelTab.value === "container") && (
        <Summary slot={slot} stack={stack} />
      )}
      <Segments<PanelTab>
        label="About the stack"
        value={panelTab.value}
        onChange={into(panelTab)}
        options={[
          ["forces", "Forces"],
          ["container", "Container"],
          ["lashing", "Lashing"],
          ["advice", "Advice"],
        ]}
      />
      <div class="scroll">
        <TabContent slot={slot} stack={stack} />
      </div>
      <SizeCodes />
    </section>
  );
}

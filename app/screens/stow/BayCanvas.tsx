import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { ENDS, LEVELS, type Position, positionName, sameCell } from "../../../lashing-core/case/position.ts";
import { containersAt, fillsCell } from "../../../lashing-core/edit/cells.ts";
import { levelOf } from "../../../lashing-core/model/ship.ts";
import { bayScene, endName } from "../../documents/drawing/bay-scene.ts";
import type { Scene } from "../../documents/drawing/shapes.ts";
import { checked } from "../../platform/state/checking.ts";
import { condition, ship } from "../../platform/state/session.ts";
import { bay, cells, cursor, endShown, levelShown, selectCell, selectedContainers } from "../../platform/state/view.ts";
import { SvgScene } from "../ui/SvgScene.tsx";
import { bayColouring } from "./BayLegend.tsx";
import { onBayKey } from "./bay-keys.ts";
import { bayShows, zoom } from "./bay-view.ts";
import { carried, moveTo, putDown } from "./stow-actions.ts";

const DRAG_FROM_PX = 6;

export function cellUnder({ clientX, clientY }: MouseEvent): Position | undefined {
  const name = document.elementFromPoint(clientX, clientY)?.getAttribute("data-cell");
  const [bayNumber, row, tier] = name?.split("-").map(Number) ?? [];
  return name ? { bay: bayNumber, row, tier } : undefined;
}

/** Outlines over the cells that are selected, carried or aimed at. */
function Marks({ scene, target }: { scene: Scene; target: Position | undefined }): JSX.Element {
  const markOf = (cell: Position): string | undefined => {
    if (target && sameCell(cell, target)) return "mark-target";
    if (carried.value && fillsCell(carried.value, cell)) return "mark-carried";
    if (cursor.value && sameCell(cell, cursor.value)) return "mark-cursor";
    return selectedContainers.value.some((container) => fillsCell(container, cell)) ? "mark-selected" : undefined;
  };
  return (
    <g>
      {scene.shapes.map((shape, index) => {
        if (shape.kind !== "rectangle" || !shape.cell) return null;
        const inStrip = shape.style.startsWith("grade");
        const mark = inStrip
          ? shape.cell.row === cursor.value?.row &&
            levelOf(bay.value, shape.cell.tier) === levelOf(bay.value, cursor.value.tier) &&
            "mark-selected"
          : markOf(shape.cell);
        return (
          mark && <rect key={index} class={mark} x={shape.x} y={shape.y} width={shape.width} height={shape.height} />
        );
      })}
    </g>
  );
}

export function BayCanvas(): JSX.Element {
  const result = checked.value;
  const shownBay = ship.value.bays[result?.bayIndex ?? bay.value.index];
  const ends = endShown.value === "both" ? ENDS : [endShown.value];
  const level = levelShown.value;
  const colouring = bayColouring.value;
  const shows = bayShows.value;
  const scenes = useMemo(
    () =>
      ends.map((end) =>
        bayScene(ship.value, shownBay, result?.stacks ?? [], {
          end,
          levels: level === "both" ? LEVELS : [level],
          freeCells: true,
          colouring,
          shows,
        }),
      ),
    [result, shownBay, ends.join(), level, colouring, shows],
  );
  const canvas = useRef<HTMLDivElement>(null);
  const zoomed = useRef(1);
  useLayoutEffect(() => {
    if (zoom.value === 1) return;
    const [frame, mark] = [canvas.current, canvas.current?.querySelector(".mark-cursor")].map((each) =>
      each?.getBoundingClientRect(),
    );
    if (!frame || !mark) return;
    const inSight =
      mark.left >= frame.left && mark.right <= frame.right && mark.top >= frame.top && mark.bottom <= frame.bottom;
    if (!inSight || zoomed.current !== zoom.value)
      canvas.current?.scrollBy(mark.left - frame.left - frame.width / 2, mark.top - frame.top - frame.height / 2);
    zoomed.current = zoom.value;
  }, [zoom.value, cursor.value, result?.bayIndex]);
  const pressed = useRef<{ cell: Position; x: number; y: number } | undefined>(undefined);
  const [target, setTarget] = useState<Position | undefined>(undefined);

  const press = (event: PointerEvent): void => {
    const cell = cellUnder(event);
    if (!cell || event.button !== 0) return;
    const adding = event.shiftKey || event.ctrlKey || event.metaKey;
    const onBox = (event.target as Element).matches("[class^=box]");
    selectCell(cell, adding);
    if (carried.value) putDown();
    else if (onBox && !adding) pressed.current = { cell, x: event.clientX, y: event.clientY };
  };
  const drag = (event: PointerEvent): void => {
    const from = pressed.current;
    if (!from || Math.hypot(event.clientX - from.x, event.clientY - from.y) < DRAG_FROM_PX) return;
    const cell = cellUnder(event);
    if (cell?.bay !== target?.bay || cell?.row !== target?.row || cell?.tier !== target?.tier) setTarget(cell);
  };
  const cancel = (): void => {
    pressed.current = undefined;
    setTarget(undefined);
  };
  const drop = (event: PointerEvent): void => {
    const from = pressed.current;
    const cell = cellUnder(event);
    const container = from && containersAt(condition.value, [from.cell]).at(-1);
    const dragged = from && Math.hypot(event.clientX - from.x, event.clientY - from.y) >= DRAG_FROM_PX;
    if (dragged && container && cell && !fillsCell(container, cell)) moveTo(container, cell);
    cancel();
  };

  return (
    <div
      ref={canvas}
      class={`bay-canvas result ${target ? "dragging" : ""} ${zoom.value > 1 ? "zoomed" : ""}`}
      style={{ "--zoom": zoom.value, "--ends": ends.length }}
      role="application"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the drawing is worked with the keyboard
      tabIndex={0}
      aria-label="Bay section. Arrow keys choose a cell; F1 lists the other keys."
      onKeyDown={onBayKey}
      onPointerDown={press}
      onPointerMove={drag}
      onPointerUp={drop}
      onPointerLeave={cancel}
      onPointerCancel={cancel}
    >
      {scenes.map((scene, index) => (
        <figure key={ends[index]}>
          {ends.length > 1 && <figcaption>{endName(shownBay, ends[index])}</figcaption>}
          <SvgScene scene={scene} label={endName(shownBay, ends[index])}>
            <Marks scene={scene} target={target} />
          </SvgScene>
        </figure>
      ))}
      <span class="unseen" aria-live="polite">
        {cells.value.length > 0 &&
          cursor.value &&
          `${positionName(cursor.value)} ${selectedContainers.value.at(-1)?.number ?? "free"}`}
      </span>
    </div>
  );
}

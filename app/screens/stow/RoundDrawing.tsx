import type { JSX, TargetedMouseEvent } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { type End, twoDigits } from "../../../lashing-core/case/position.ts";
import type { MarkedStack } from "../../../lashing-core/condition/marked-stack.ts";
import { type Bay, halfAcrossM } from "../../../lashing-core/model/ship.ts";
import { bayScene, endName } from "../../documents/drawing/bay-scene.ts";
import { at, type Scene, text } from "../../documents/drawing/shapes.ts";
import { register, ship } from "../../platform/state/session.ts";
import { enterDamage } from "../actions/gear/DamageForm.tsx";
import { SvgScene } from "../ui/SvgScene.tsx";
import { type GearTarget, gearTargets, gearUnderFinger } from "./gear-targets.ts";

/** At less, a finger cannot tell a row's eyes apart. A wider bay scrolls. */
const LEAST_PX_PER_M = 64;
const FINGER_RADIUS_PX = 22;

/** The bay's deck up to its highest rod, with the rows' numbers under it. */
function lashedPart(bay: Bay, stacks: readonly MarkedStack[], end: End, targets: readonly GearTarget[]): Scene {
  const { deck } = bay.slots;
  const { shapes } = bayScene(ship.value, bay, stacks, { end, levels: ["deck"], freeCells: false, shows: "lashing" });
  const heightsM = [
    ...deck.flatMap(({ base }) => [base.zM, base.zM + 3]),
    ...targets.flatMap(({ from, to }) => [-from[1], -to[1]]),
  ];
  const [lowM, highM] = [Math.min(...heightsM), Math.max(...heightsM) + 0.8];
  const sidesM = deck.flatMap((slot) => [-1, 1].map((side) => -slot.yM + side * (halfAcrossM(slot) + 0.5)));
  const x = Math.min(...sidesM);
  return {
    shapes: [
      ...shapes.filter(({ kind, style }) => kind !== "text" && style !== "hull" && style !== "wind"),
      ...deck.map(({ yM, row }) => text("text-strong", at(yM, lowM - 1.35), 0.4, `Row ${twoDigits(row)}`)),
    ],
    bounds: { x, y: -highM, width: Math.max(...sidesM) - x, height: highM - lowM + 1.6 },
  };
}

function isDamaged({ slot, place }: GearTarget): boolean {
  return register.value.damage.some(
    ({ closed, bay, row, level, end, part, side, eye }) =>
      !closed &&
      [bay, row, level, end, part, side, eye].join() ===
        [slot.bay, slot.row, slot.level, place.end, place.part, place.side, place.eye].join(),
  );
}

interface Props {
  bay: Bay;
  stacks: readonly MarkedStack[];
  end: End;
}

export function RoundDrawing({ bay, stacks, end }: Props): JSX.Element {
  const targets = useMemo(() => gearTargets(bay.slots.deck, stacks, end), [bay, stacks, end]);
  const scene = useMemo(() => lashedPart(bay, stacks, end, targets), [targets]);
  const frame = useRef<HTMLDivElement>(null);
  // Each bay starts at its first rod, past any empty rows.
  useLayoutEffect(() => {
    const rods = targets.filter(({ place }) => place.part === "rod");
    const firstM = rods.length > 0 ? Math.min(...rods.map(({ from }) => from[0])) - scene.bounds.x : 0;
    frame.current?.scrollTo({ left: LEAST_PX_PER_M * (firstM - 1) });
  }, [bay, stacks.length]);
  const tap = ({ currentTarget, clientX, clientY }: TargetedMouseEvent<HTMLElement>): void => {
    const toScreen = currentTarget.querySelector("svg")?.getScreenCTM();
    if (!toScreen) return;
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toScreen.inverse());
    const near = gearUnderFinger(targets, [x, y], FINGER_RADIUS_PX / toScreen.a);
    if (near.length > 0) void enterDamage(near[0].slot, near[0].place, near);
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls with the keyboard
    <div class="round-drawing result" tabIndex={0} ref={frame}>
      {/* biome-ignore lint/a11y: the keyboard has the button "Other damage…" */}
      <div style={{ minWidth: `${LEAST_PX_PER_M * scene.bounds.width}px` }} onClick={tap}>
        <SvgScene scene={scene} label={endName(bay, end)}>
          {targets
            .filter(({ place }) => place.part === "eye")
            .map(({ from: [x, y] }, index) => (
              <circle key={index} class="eye" cx={x} cy={y} r={0.08} />
            ))}
          {targets.filter(isDamaged).map(({ from, to }, index) => (
            <path
              key={index}
              class="damage-cross"
              d={`M${(from[0] + to[0]) / 2},${(from[1] + to[1]) / 2}m-.2,-.2l.4,.4m0,-.4l-.4,.4`}
            />
          ))}
        </SvgScene>
      </div>
    </div>
  );
}

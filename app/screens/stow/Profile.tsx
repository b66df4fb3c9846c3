import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { FORTY_LENGTH_M, TWENTY_LENGTH_M } from "../../../lashing-core/base/constants.ts";
import { formatUtilisation, VERDICT_WORDS } from "../../../lashing-core/base/verdict.ts";
import { LEVELS, type Level, twoDigits } from "../../../lashing-core/case/position.ts";
import type { Bay, Ship } from "../../../lashing-core/model/ship.ts";
import { gradeLabel } from "../../documents/drawing/grade-label.ts";
import { gradeOf } from "../../documents/drawing/shapes.ts";
import { checked } from "../../platform/state/checking.ts";
import { ship } from "../../platform/state/session.ts";
import { cursorSlot, goTo, openBay, bay as openedBay } from "../../platform/state/view.ts";
import type { SectionOverview } from "../../platform/workers/overview.ts";

/** The profile is stretched to the strip that it has. Heights are shares of that strip, from the keel. */
interface Frame {
  aftM: number;
  lengthM: number;
  topZM: number;
}

const DECK_LINE = 38;

/** Holds "226!". On a narrower screen the bays stand in lines instead, since a clipped figure is a wrong one. */
const SECTION_PX = 26;

function lengthOf({ number }: Bay): number {
  return number % 2 === 0 ? FORTY_LENGTH_M + 0.6 : TWENTY_LENGTH_M + 0.4;
}

function frameOf({ hull, bays, slots }: Ship): Frame {
  const aftM = Math.min(0, bays[bays.length - 1].xM - 7) - 0.015 * hull.ruleLengthM;
  const foreM = Math.max(hull.ruleLengthM, bays[0].xM + 10) + 0.03 * hull.ruleLengthM;
  return { aftM, lengthM: foreM - aftM, topZM: slots.reduce((top, slot) => Math.max(top, slot.maxTopZM), 0) };
}

function Section({
  bay,
  level,
  frame,
  overview,
}: {
  bay: Bay;
  level: Level;
  frame: Frame;
  overview?: SectionOverview;
}): JSX.Element {
  const slots = bay.slots[level];
  const lengthM = lengthOf(bay);
  const baseZM = Math.min(...slots.flatMap(({ floors }) => [floors.fore.zM, floors.aft.zM]));
  const loaded = overview !== undefined && overview.stacks > 0;
  const share =
    level === "deck"
      ? ((loaded ? overview.topZM : baseZM) - baseZM) / (frame.topZM - baseZM)
      : 1 - baseZM / slots[0].maxTopZM;
  const height =
    level === "deck" ? Math.max(22, Math.min(1, share) * (96 - DECK_LINE)) : Math.max(20, share * (DECK_LINE - 3));
  const state = loaded
    ? `${VERDICT_WORDS[overview.verdict]}, worst ${formatUtilisation(overview.utilisation)}`
    : "empty";
  const name = `Bay ${twoDigits(bay.number)} ${level}: ${state}`;
  return (
    <button
      type="button"
      class={`section ${level} ${loaded ? `grade-${gradeOf(overview)}` : "grade-empty"}`}
      style={{
        left: `${(100 * (bay.xM - lengthM / 2 - frame.aftM)) / frame.lengthM}%`,
        width: `${(100 * lengthM) / frame.lengthM}%`,
        bottom: `${level === "deck" ? DECK_LINE + 2 : DECK_LINE - 1 - height}%`,
        height: `${height}%`,
      }}
      title={name}
      aria-label={name}
      aria-current={openedBay.value === bay && (cursorSlot.value?.level ?? "deck") === level}
      onClick={() => (overview?.worst && goTo(overview.worst)) || openBay(bay.index, level)}
    >
      {loaded && gradeLabel(overview)}
    </button>
  );
}

export function Profile(): JSX.Element {
  const frame = frameOf(ship.value);
  const x = (xM: number): number => (100 * (xM - frame.aftM)) / frame.lengthM;
  const deck = 100 - DECK_LINE;
  const shortestM = Math.min(...ship.value.bays.map(lengthOf));
  const strip = useRef<HTMLElement>(null);
  const [widthPx, setWidthPx] = useState(Number.POSITIVE_INFINITY);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      requestAnimationFrame(() => setWidthPx(contentRect.width)),
    );
    if (strip.current) observer.observe(strip.current);
    return () => observer.disconnect();
  }, []);
  const wrapped = (widthPx * shortestM) / frame.lengthM < SECTION_PX;
  return (
    <section
      class={`profile result ${wrapped ? "wrapped" : ""}`}
      aria-label="Side profile, bow to the right"
      ref={strip}
    >
      <div>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          {ship.value.deckhouses.map(({ name, aftXM, foreXM }) => (
            <path
              key={name}
              class="steel"
              d={`M${x(aftXM)},${deck}V14H${x(aftXM + (foreXM - aftXM) / 3)}V3H${x(foreXM)}V${deck}Z`}
            />
          ))}
          <path
            class="hull"
            d={`M0.3,${deck}H95.5L96.3,${deck - 9}H99.8L97.4,84C99.4,86 99.4,99 96.5,99H10C6,99 6,84 0.8,79Z`}
          />
        </svg>
        {ship.value.bays.map((bay) => (
          <div key={bay.number}>
            {LEVELS.filter((level) => bay.slots[level].length > 0).map((level) => (
              <Section
                key={level}
                bay={bay}
                level={level}
                frame={frame}
                overview={checked.value?.overview.bays[bay.index][level]}
              />
            ))}
            <span class={`bay-number ${openedBay.value === bay ? "opened" : ""}`} style={{ left: `${x(bay.xM)}%` }}>
              {twoDigits(bay.number)}
            </span>
          </div>
        ))}
      </div>
    </section>
  );
}

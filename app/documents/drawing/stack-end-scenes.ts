import { ISO_WIDTH_M, STANDARD_HEIGHT_M } from "../../../lashing-core/base/constants.ts";
import { type Eye, type EyeSet, nameOf, type Pattern } from "../../../lashing-core/model/gear.ts";
import { clipped } from "../../../ship-data/files/text.ts";
import { boundsOf, type Callout, callouts, dimension, metres, sideBySide } from "./dimensions.ts";
import { BOX_HEIGHTS, layRods, type StackEnd } from "./pattern-rods.ts";
import { at, block, line, type Scene, type Shape, text } from "./shapes.ts";

// The dimensioned drawings of a lashing bridge and of a pattern. Port is on the left.

const EYE_M = 0.14;
const LONGEST_LABEL = 22;

function distinct(values: readonly number[]): number[] {
  return [...new Set(values.map((value) => Number(metres(value))))].sort((a, b) => Math.abs(a) - Math.abs(b));
}

export function halfWidthM({ eyes }: EyeSet): number {
  return Math.max(1.6, ...eyes.map(({ yM }) => Math.abs(yM) + 0.2));
}

function tiersOver({ eyes, platformsM }: EyeSet): number {
  return Math.ceil(Math.max(0.1, ...platformsM, ...eyes.map(({ zM }) => zM)) / STANDARD_HEIGHT_M + 0.05);
}

/** A taller drawing is shown smaller, so its text is drawn larger. */
function textSize(tiers: number): number {
  return Math.max(0.3, 0.11 * tiers + 0.04);
}

function eyeMarks(eyes: readonly Eye[], chosen?: Eye): Shape[] {
  return eyes.flatMap((eye) =>
    [-eye.yM, eye.yM].map((yM, own) =>
      block(own && eye === chosen ? "eye-chosen" : "eye", yM, eye.zM - EYE_M / 2, EYE_M, EYE_M),
    ),
  );
}

function stack({ set, lockHeightM }: StackEnd, tiers: number, heightM: number, size: number): Shape[] {
  const widthM = 2 * halfWidthM(set);
  const pitchM = heightM + lockHeightM;
  return [
    block("steel", 0, -0.15, widthM, 0.15),
    ...Array.from({ length: tiers }, (_, index) => [
      block("box-empty", 0, index * pitchM, ISO_WIDTH_M, heightM),
      text(
        "text-muted",
        at(ISO_WIDTH_M / 2 - 0.6 * size, index * pitchM + heightM / 2 - size / 3),
        0.9 * size,
        `${index + 1}`,
      ),
    ]).flat(),
    ...set.platformsM.map((zM) => block("bridge", 0, zM - 0.1, widthM, 0.1)),
  ];
}

function levels(heightsM: readonly number[], yM: number): Callout[] {
  return distinct(heightsM).map((zM) => ({ at: at(yM, zM), label: metres(zM) }));
}

/** Each figure has a line of its own under the floor. `sign` turns it into the scene's x. */
function offsets(values: readonly number[], sign: number, size: number): Shape[] {
  return distinct(values).flatMap((value, index) => {
    const y = 0.15 + 1.2 * size * (index + 1);
    return dimension([0, y], [sign * value, y], metres(value), size);
  });
}

function sideView({ set, lockHeightM }: StackEnd, tiers: number, size: number): Shape[] {
  const { eyes, platformsM, bridgeOffEndM } = set;
  const pitchM = STANDARD_HEIGHT_M + lockHeightM;
  const reach = [...eyes.map(({ xM }) => xM), ...Object.values(bridgeOffEndM ?? {})];
  const { min = 0.3, max = Math.max(0.8, ...reach) + 0.2 } = bridgeOffEndM ?? {};
  return [
    block("steel", (1.2 - max) / 2, -0.15, 1.2 + max, 0.15),
    ...Array.from({ length: tiers }, (_, index) => block("box-empty", 0.6, index * pitchM, 1.2, STANDARD_HEIGHT_M)),
    ...platformsM.map((zM) => block("bridge", -(min + max) / 2, zM - 0.1, max - min, 0.1)),
    ...(bridgeOffEndM ? [min, max].map((x) => line("guide", [x, 0], [x, -Math.max(...platformsM)])) : []),
    ...eyes.map(({ xM, zM }) => block("eye", -xM, zM - EYE_M / 2, EYE_M, EYE_M)),
    ...offsets(reach, 1, size),
  ];
}

/** From the end and from the side. The end view has the stack's centre at x 0 and its floor at y 0. */
export function eyeSetScene(end: StackEnd, chosen?: Eye): Scene {
  const { eyes, platformsM } = end.set;
  const tiers = tiersOver(end.set);
  const [size, halfM] = [textSize(tiers + 0.5), halfWidthM(end.set)];
  const topZM = tiers * (STANDARD_HEIGHT_M + end.lockHeightM);
  const names = eyes.map((eye) => ({
    at: at(eye.yM, eye.zM),
    label: clipped(nameOf(eye), LONGEST_LABEL),
    strong: eye === chosen,
  }));
  const endView = [
    ...stack(end, tiers, STANDARD_HEIGHT_M, size),
    line("rod-possible", at(0, -0.4), at(0, topZM)),
    ...callouts(levels([0, ...platformsM, ...eyes.map(({ zM }) => zM)], halfM), -halfM - 1.5 * size, size),
    ...callouts(names, halfM + 2 * size, size),
    ...eyeMarks(eyes, chosen),
    ...offsets(
      eyes.map(({ yM }) => yM),
      -1,
      size,
    ),
  ];
  const title = (words: string): Shape => text("text-strong", [0, boundsOf(endView).y - size / 3], size, words);
  const shapes = sideBySide(
    [...endView, title("From the end, port left")],
    [...sideView(end, tiers, size), title("From the side")],
  );
  return { shapes, bounds: boundsOf(shapes) };
}

/** On a stack of each height. A rod that does not fit by its length is dashed, and its label says why. */
export function patternScene(end: StackEnd, pattern: Pattern, chosenRod?: number): Scene {
  const tiers = Math.max(2, tiersOver(end.set), ...pattern.rods.map(({ tier }) => tier));
  const [size, halfM, cornerM] = [textSize(tiers), halfWidthM(end.set), end.cornerSpacingM / 2];
  const [low, high] = BOX_HEIGHTS.map(({ name, heightM }) => {
    const rods = layRods(end, pattern, heightM);
    // The outboard side is drawn as port.
    const sidesOf = (index: number): number[] =>
      ({ both: [1, -1], outboard: [1], port: [1], starboard: [-1] })[pattern.rods[index].sides];
    const lengths = rods.map(({ index, castingZM, lengthM, misfit }) => ({
      at: at(sidesOf(index)[0] * cornerM, castingZM),
      label: `${index + 1}: ${misfit ? misfit.toUpperCase() : `${lengthM.toFixed(2)} m`}`,
      strong: misfit !== undefined || index === chosenRod,
    }));
    const heightsM = [0, ...rods.flatMap(({ eye, castingZM }) => [eye.zM, castingZM])];
    return [
      ...stack(end, tiers, heightM, size),
      ...rods.flatMap(({ index, eye, castingZM, misfit }) =>
        sidesOf(index).map((side) =>
          line(
            misfit ? "rod-missing" : chosenRod === undefined || index === chosenRod ? "rod-large" : "rod",
            at(side * eye.yM, eye.zM),
            at(side * cornerM, castingZM),
          ),
        ),
      ),
      ...eyeMarks(rods.map(({ eye }) => eye)),
      ...callouts(lengths, -halfM - size, size),
      ...callouts(levels(heightsM, -cornerM), halfM + size, size),
      text("text-strong", at(0, -0.2 - 1.1 * size), size, `On ${name}`),
    ];
  });
  const shapes = sideBySide(low, high);
  return { shapes, bounds: boundsOf(shapes) };
}

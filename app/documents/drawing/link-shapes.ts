import type { FrameName } from "../../../lashing-core/case/position.ts";
import type { MarkedStack } from "../../../lashing-core/condition/marked-stack.ts";
import type { RiggedLink } from "../../../lashing-core/stowage/links.ts";
import { at, line, type Point, type Shape, type Style } from "./shapes.ts";

/** A link is far shorter than this, and would not be seen. */
const OVERLAP_M = 0.2;
const CLAW_M = 0.25;
const TO_HULL_M = 0.75;

/** A bridge fitting is a clamp over two castings, a double cone a bar between them, and a buttress ends in a plate. */
export function linkOutline({ gear, port, starboard }: RiggedLink): [yM: number, zM: number][] {
  if (port && starboard) {
    const [fromM, toM] = [port.yM + OVERLAP_M, starboard.yM - OVERLAP_M];
    const bar: Point[] = [
      [fromM, port.zM],
      [toM, starboard.zM],
    ];
    return gear.type === "bridge-fitting"
      ? [bar[0], [fromM, port.zM + CLAW_M], [toM, starboard.zM + CLAW_M], bar[1]]
      : bar;
  }
  const own = port ?? starboard;
  if (!own) return [];
  const hullM = own.yM + (port ? -TO_HULL_M : TO_HULL_M);
  return [
    [own.yM, own.zM],
    [hullM, own.zM],
    [hullM, own.zM + 2 * CLAW_M],
    [hullM, own.zM - 2 * CLAW_M],
  ];
}

export function linkLine(style: Style, link: RiggedLink): Shape {
  return line(style, ...linkOutline(link).map(([yM, zM]) => at(yM, zM)));
}

/** The links at one end of a stack. One that is missing or cannot be fitted is dashed. */
export function linkShapes(stack: MarkedStack, end: FrameName): (Shape & { rigged: RiggedLink })[] {
  return [
    ...stack.missingLinks.map((link) => ({ ...linkLine("rod-missing", link), rigged: link })),
    ...stack.links.map((link, index) => ({
      ...linkLine(stack.linkUtilisations[index] >= 1 ? "link-exceeded" : "link", link),
      rigged: link,
    })),
  ].filter(({ rigged }) => rigged.end === end);
}

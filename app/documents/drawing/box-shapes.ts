import { STANDARD_HEIGHT_M } from "../../../lashing-core/base/constants.ts";
import { type End, type FrameName, positionName } from "../../../lashing-core/case/position.ts";
import type { MarkedStack } from "../../../lashing-core/condition/marked-stack.ts";
import { cellOf } from "../../../lashing-core/edit/cells.ts";
import type { Slot } from "../../../lashing-core/model/ship.ts";
import { solidOf } from "../../../lashing-core/stowage/place-boxes.ts";
import type { RiggedRod } from "../../../lashing-core/stowage/rigging.ts";
import { type Box, reachesEnd } from "../../../lashing-core/stowage/stowed.ts";
import type { Colouring } from "./colouring.ts";
import { at, block, line, type Shape, type Style, text } from "./shapes.ts";

export interface BoxView {
  colouring?: Colouring;
  /** The containers' figures alone, or the rods with nothing written under them. Both unless given. */
  shows?: "stow" | "lashing";
  /** The least size of the text on a container, where paper needs more than the screen. */
  leastTextM?: number;
}

export function boxStyle(stack: MarkedStack, index: number): Style {
  const { container, type } = stack.boxes[index];
  if (stack.boxUtilisations[index] >= 1) return "box-exceeded";
  if (stack.verdict === "not-checked") return "box-unchecked";
  if (container.status === "empty") return "box-empty";
  return type?.kind === "reefer" ? "box-reefer" : "box";
}

export function massLabel({ container }: Box): string {
  return container.massT === null ? "?" : container.massT.toFixed(container.massT < 100 ? 1 : 0);
}

function sizeLabel({ type, heightM }: Box): string {
  return type ? `${type.lengthFt}${heightM > STANDARD_HEIGHT_M + 0.2 ? "HC" : ""}` : "?";
}

const KIND_MARKS = { general: "", reefer: "R", "open-top": "O", flat: "F", tank: "T" };

function marks({ container, type }: Box, exceeded: boolean): string {
  const all = [
    exceeded && "!",
    container.status === "empty" && "E",
    type && KIND_MARKS[type.kind],
    type?.kind !== "reefer" && container.temperatureC !== undefined && "R",
    container.dangerousGoods?.length && "D",
    container.overhang && "X",
  ];
  return all.filter(Boolean).join("");
}

function ports({ container: { loadPort, dischargePort } }: Box): string {
  return `${loadPort ? ` from ${loadPort}` : ""}${dischargePort ? ` for ${dischargePort}` : ""}`;
}

export const BOX_LEGEND: string =
  "Weights in t. HC high cube, E empty, R reefer, O open top, F flat, T tank, D dangerous goods, X out of gauge, ! exceeded, ? not checked.";

/** The room that the check gives it. */
function cargoShapes(box: Box): Shape[] {
  const { portYM, starboardYM, bottomZM, topZM } = box.parts?.[1] ?? solidOf(box);
  const { topM, portM, starboardM } = box.container.overhang ?? {};
  return topM || portM || starboardM
    ? [block("cargo", (portYM + starboardYM) / 2, bottomZM, portYM - starboardYM, topZM - bottomZM)]
    : [];
}

function windShapes(stack: MarkedStack, index: number, offsetM: number): Shape[] {
  const { yM, bottomZM, widthM, heightM } = stack.boxes[index];
  const exposure = stack.exposures[index];
  return (["port", "starboard"] as const).flatMap((side) => {
    if (exposure[side] < 0.01) return [];
    const edgeYM = yM + (side === "port" ? 1 : -1) * (widthM / 2 + offsetM);
    const topZM = bottomZM + heightM;
    return [line("wind", at(edgeYM, topZM), at(edgeYM, topZM - heightM * Math.min(1, exposure[side])))];
  });
}

/** Whether a rod or a platform passes in front of a box. */
function isCrossed(slot: Slot, { rods, missingRods }: MarkedStack, { bottomZM, heightM }: Box, end: End): boolean {
  const spans = (fromZM: number, toZM: number): boolean => toZM > bottomZM + 0.2 && fromZM < bottomZM + heightM - 0.2;
  return (
    [...rods, ...missingRods].some(
      ({ choice, anchor, casting }) => choice.end === end && spans(anchor.zM, casting.zM),
    ) ||
    (slot.eyeSets[end]?.platformsM.some((upM) => spans(slot.base.zM + upM - 0.22, slot.base.zM + upM)) ?? false)
  );
}

/** With `plates`, each text lies on a patch of its own, so that no rod strikes through it. */
function labelShapes(
  box: Box,
  exceeded: boolean,
  coloured: { label?: string } | undefined,
  plates: boolean,
  leastM: number,
): Shape[] {
  const { yM, bottomZM, heightM } = box;
  const small = exceeded ? "text-exceeded" : coloured ? "text" : "text-muted";
  const smallM = Math.max(0.66, leastM);
  const lines: [Style, zM: number, size: number, content: string][] = [
    [exceeded ? "text-exceeded" : "text-strong", bottomZM + heightM / 2 - 0.3, Math.max(0.98, leastM), massLabel(box)],
    [small, bottomZM + heightM - 0.7, smallM, heightM < 2 ? "" : (coloured?.label ?? sizeLabel(box))],
    [small, bottomZM + 0.22, smallM, heightM < 2 ? "" : marks(box, exceeded)],
  ];
  return lines
    .filter(([, , , content]) => content)
    .flatMap(([style, zM, size, content]) => [
      ...(plates ? [block("plate", yM, zM - 0.06, 0.5 * size * content.length, 0.8 * size)] : []),
      text(style, at(yM, zM), size, content),
    ]);
}

/** One end of a stack, in the order of painting. Labels come apart so that they can go over the rods. */
export function boxShapes(
  slot: Slot,
  stack: MarkedStack,
  end: End,
  { colouring, shows, leastTextM = 0 }: BoxView,
): { bodies: Shape[]; fittings: Shape[]; labels: Shape[] } {
  const bodies: Shape[] = [];
  const fittings: Shape[] = [];
  const labels: Shape[] = [];
  stack.boxes.forEach((box, index) => {
    if (!reachesEnd(box, end)) return;
    const { container, yM, bottomZM, widthM, heightM } = box;
    const plain = boxStyle(stack, index);
    const coloured = colouring?.of(stack, index);
    const style = plain === "box-exceeded" ? plain : (coloured?.style ?? plain);
    const title = `${positionName(container)} ${container.number} ${container.sizeType} ${massLabel(box)} t${ports(box)}`;
    bodies.push({ ...block(style, yM, bottomZM, widthM, heightM), cell: cellOf(slot, end, container.tier), title });
    // Beside rods the wind is drawn clear of the edge, along which a wind rod runs.
    fittings.push(...cargoShapes(box), ...windShapes(stack, index, shows === "stow" ? 0.02 : 0.3));
    if (!slot.guided)
      for (const side of [1, -1])
        fittings.push(block("lock", yM + side * (widthM / 2 - 0.13), bottomZM - 0.14, 0.22, 0.25));

    const crossed = shows !== "stow" && isCrossed(slot, stack, box, end);
    if (!crossed || shows !== "lashing")
      labels.push(...labelShapes(box, style === "box-exceeded", coloured, crossed, leastTextM));
  });
  return { bodies, fittings, labels };
}

export function rodLine(style: Style, { anchor, casting }: RiggedRod): Shape {
  return line(style, at(anchor.yM, anchor.zM), at(casting.yM, casting.zM));
}

function rodStyle(utilisation: number): Style {
  return utilisation >= 1 ? "rod-exceeded" : utilisation >= 0.9 ? "rod-near" : "rod";
}

export function rodShapes(stack: MarkedStack, end: FrameName): (Shape & { rigged: RiggedRod })[] {
  const fitted = stack.rods.map((rod, index) => ({
    ...rodLine(stack.blockedRods.includes(rod) ? "rod-missing" : rodStyle(stack.rodUtilisations[index]), rod),
    rigged: rod,
  }));
  const missing = stack.missingRods.map((rod) => ({ ...rodLine("rod-missing", rod), rigged: rod }));
  return [...missing, ...fitted].filter(({ rigged }) => rigged.choice.end === end);
}

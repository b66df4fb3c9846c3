import { ENDS, type End } from "../case/position.ts";
import { type Finding, finding } from "../messages/finding.ts";
import type { Bay, Slot } from "../model/ship.ts";
import { type Box, reachesEnd } from "../stowage/stowed.ts";
import type { StackResult } from "./check-stack.ts";

function topZM(box: Box): number {
  return box.bottomZM + box.heightM;
}

/** The sway at a height, straight between the tops of the tiers. */
function swayAtMm(boxes: readonly Box[], topsMm: readonly number[], zM: number): number {
  let belowZM = boxes[0].bottomZM;
  let belowMm = 0;
  for (let tier = 0; tier < boxes.length; tier++) {
    const aboveZM = topZM(boxes[tier]);
    if (zM <= aboveZM) return belowMm + ((topsMm[tier] - belowMm) * Math.max(0, zM - belowZM)) / (aboveZM - belowZM);
    belowZM = aboveZM;
    belowMm = topsMm[tier];
  }
  return belowMm;
}

/** By how much two stacks' sways differ beyond their gap, in one wave, at the top of the lower stack. */
function excessMm(port: StackResult, starboard: StackResult, end: End): number {
  const portBoxes = port.boxes.filter((box) => reachesEnd(box, end));
  const starboardBoxes = starboard.boxes.filter((box) => reachesEnd(box, end));
  const portTop = portBoxes.at(-1);
  const starboardTop = starboardBoxes.at(-1);
  if (!portTop || !starboardTop) return 0;
  const zM = Math.min(topZM(portTop), topZM(starboardTop));
  const gapMm = 1000 * (portTop.yM - starboardTop.yM - (portTop.widthM + starboardTop.widthM) / 2);
  let worstMm = 0;
  for (const line of port.sways) {
    if (line.frame !== end) continue;
    const other = starboard.sways.find(({ frame, wave }) => frame === end && wave === line.wave);
    if (!other) continue;
    const differenceMm = swayAtMm(portBoxes, line.topsMm, zM) - swayAtMm(starboardBoxes, other.topsMm, zM);
    worstMm = Math.max(worstMm, Math.abs(differenceMm) - gapMm);
  }
  return worstMm;
}

/** One notice for a bay in which neighbouring deck stacks may touch [Ch 14 Sec 1, 5.1.3]. */
export function clearanceNotice(bay: Bay, stacksOf: (slot: Slot) => readonly StackResult[]): Finding | undefined {
  const pairs: { port: Slot; starboard: Slot; mm: number }[] = [];
  bay.slots.deck.slice(1).forEach((starboard, index) => {
    const port = bay.slots.deck[index];
    let mm = 0;
    for (const a of stacksOf(port))
      for (const b of stacksOf(starboard)) for (const end of ENDS) mm = Math.max(mm, excessMm(a, b, end));
    if (mm > 0) pairs.push({ port, starboard, mm });
  });
  if (pairs.length === 0) return undefined;
  const { port, starboard, mm } = pairs.reduce((worst, pair) => (pair.mm > worst.mm ? pair : worst));
  const values = { otherRow: starboard.row, excessMm: Math.ceil(mm), pairs: pairs.length };
  return finding("stacks-may-touch", values, { bay: bay.number, row: port.row, level: "deck" });
}

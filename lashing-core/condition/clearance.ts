import { ENDS, type End } from "../case/position.ts";
import type { SwayLine } from "../mechanics/forces.ts";
import { type Finding, finding } from "../messages/finding.ts";
import type { Bay, Slot } from "../model/ship.ts";
import { type Box, reachesEnd } from "../stowage/stowed.ts";
import type { StackResult } from "./stack-result.ts";

function topZM(box: Box): number {
  return box.bottomZM + box.heightM;
}

/** A height as a tier of a frame, and the share of the way from the top of the tier below to its own. */
interface Height {
  tier: number;
  share: number;
}

function heightIn(boxes: readonly Box[], zM: number): Height {
  const tier = boxes.findIndex((box) => zM <= topZM(box));
  const belowZM = tier > 0 ? topZM(boxes[tier - 1]) : boxes[0].bottomZM;
  return { tier, share: Math.max(0, zM - belowZM) / (topZM(boxes[tier]) - belowZM) };
}

function swayAtMm({ topsMm }: SwayLine, { tier, share }: Height): number {
  const belowMm = tier > 0 ? topsMm[tier - 1] : 0;
  return belowMm + (topsMm[tier] - belowMm) * share;
}

/** By how much two stacks' sways differ beyond their gap, in one wave, at the top of the lower stack. */
function excessMm(port: StackResult, starboard: StackResult, end: End): number {
  if (port.sways.length === 0 || starboard.sways.length === 0) return 0;
  const portBoxes = port.boxes.filter((box) => reachesEnd(box, end));
  const starboardBoxes = starboard.boxes.filter((box) => reachesEnd(box, end));
  const portTop = portBoxes.at(-1);
  const starboardTop = starboardBoxes.at(-1);
  if (!portTop || !starboardTop) return 0;
  const zM = Math.min(topZM(portTop), topZM(starboardTop));
  const gapMm = 1000 * (portTop.yM - starboardTop.yM - (portTop.widthM + starboardTop.widthM) / 2);
  const [onPort, onStarboard] = [heightIn(portBoxes, zM), heightIn(starboardBoxes, zM)];
  let worstMm = 0;
  for (const line of port.sways) {
    if (line.frame !== end) continue;
    for (const other of starboard.sways) {
      if (other.frame !== end || other.wave !== line.wave) continue;
      worstMm = Math.max(worstMm, Math.abs(swayAtMm(line, onPort) - swayAtMm(other, onStarboard)) - gapMm);
      break;
    }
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

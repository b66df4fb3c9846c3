import { placeName } from "../../lashing-core/edit/differences.ts";
import { LOADING_REMARKS } from "../../lashing-core/messages/file-messages.ts";
import type { Condition, Container } from "../../lashing-core/model/condition.ts";
import { containerFinding } from "../../lashing-core/model/container-finding.ts";
import { besideRange } from "./measures.ts";

// What the segments that are kept with the containers say about their size, strength and weight.

const LOADING_REMARK = /^FTX\+CLR\+(.*)/i;
const BUNDLED = "BD";

function isLoaded({ instruction }: Container): boolean {
  return (instruction?.action ?? "load") === "load";
}

/** Only a text that consists of codes, since DO is also a word. */
function loadingCodes({ segments = [] }: Container): string[] {
  return segments.flatMap((text) => {
    const words =
      LOADING_REMARK.exec(text)?.[1]
        .toUpperCase()
        .match(/[A-Z\d]+/g) ?? [];
    return words.every((word) => word.length <= 3) ? words : [];
  });
}

export function readLoadingRemarks({ containers, fileFindings }: Condition): void {
  const remarked = containers.filter(
    (each) => each.segments?.some((text) => text.startsWith("FTX+") && LOADING_REMARK.test(text)) && isLoaded(each),
  );
  if (remarked.length === 0) return;
  const inCell = new Map<string, number>();
  for (const place of containers.filter(isLoaded).map(placeName)) inCell.set(place, (inCell.get(place) ?? 0) + 1);
  for (const container of remarked) {
    const codes = loadingCodes(container);
    // The units of a bundle may instead be listed one by one in their cell.
    if (codes.includes(BUNDLED) && inCell.get(placeName(container)) === 1) container.bundled ??= [""];
    for (const remark of LOADING_REMARKS.filter((each) => codes.includes(each)))
      fileFindings.push(containerFinding("container-weakened", container, { remark }));
  }
}

/** One warning for all loads whose weight is a range. Of a container on board, a range says nothing new. */
export function settleWeightRanges({ containers, fileFindings }: Condition): void {
  const loads: Container[] = [];
  for (const container of containers) {
    const beside = besideRange(container);
    if (beside && !isLoaded(container)) container.massT = beside.massT;
    else if (beside && container.massT !== null) loads.push(container);
  }
  if (loads.length > 0)
    fileFindings.push(containerFinding("weight-range", loads[0], { massT: loads[0].massT, others: loads.length - 1 }));
}

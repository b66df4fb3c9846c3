import { FRAME_NAMES } from "../../../lashing-core/case/position.ts";
import type { ConditionResult } from "../../../lashing-core/condition/check-condition.ts";
import { verdictLine } from "../../../lashing-core/condition/summary.ts";
import { rodKey } from "../../../lashing-core/edit/lashing-edits.ts";
import { openRequests, standsAs } from "../../../lashing-core/model/requests.ts";
import type { Bay } from "../../../lashing-core/model/ship.ts";
import { linkKey } from "../../../lashing-core/stowage/links.ts";
import { inputsFingerprint } from "../fingerprint.ts";
import { damageLines, planSections, rowViews } from "../tables/lashing-plan-rows.ts";
import { changesContent } from "./changes-job.ts";
import type { ReportOptions } from "./print-job.ts";
import { checksumOf, paperOf, type Sheets, sheetKey } from "./sheet-names.ts";

// What each printed sheet says, as a checksum. A sheet holds for as long as that stays the same.

/** The gang's sheet has no forces, so a new GM or weight outdates it only if a row has to stop or may go on. */
function lashingSheet(result: ConditionResult, bay: Bay): unknown {
  const ends = planSections(result, [bay]).flatMap((section) =>
    FRAME_NAMES.map((end) => rowViews(result, section, end)),
  );
  const rows = ends
    .flat()
    .map(({ stack, rods, links, letter, name, damagedEyes }) => [
      stack && [stack.verdict === "within-limits", letter, name],
      stack?.boxes.map(({ container, heightM }) => [container.bay, container.tier, heightM]),
      rods.map(({ choice }) => `${rodKey(choice)} ${choice.rod}`).sort(),
      links.map(linkKey).sort(),
      damagedEyes,
    ]);
  return [rows, damageLines(result, bay)];
}

function forcesSheet(result: ConditionResult, bay: Bay): unknown {
  const { gmM, draughtM, speedKn, seaArea, arrivalGmM, arrivalDraughtM } = result.condition;
  const stacks = result.bays[bay.index].stacks.map(({ id, verdict, utilisation, boxes }) => [
    [id, verdict, utilisation?.toFixed(3)],
    boxes.map(({ container }) => [standsAs(container), container.sizeType, container.massT]),
  ]);
  const inputs = [gmM, draughtM, speedKn, seaArea, arrivalGmM, arrivalDraughtM];
  return stacks.length > 0 ? [stacks, inputs, lashingSheet(result, bay)] : [];
}

function contentOf(result: ConditionResult, key: string): unknown {
  const { ship, condition } = result;
  const { paper, bay: number } = paperOf(key);
  const bay = ship.bays.find((each) => each.number === number);
  // A stored condition never changes its ship data.
  const inputs = (): string => inputsFingerprint("", condition);
  if (bay) return paper === "lashing" ? lashingSheet(result, bay) : forcesSheet(result, bay);
  if (paper === "changes") return changesContent(ship, condition, result.verdict);
  if (paper === "bridge") return inputs();
  if (paper === "summary") return [inputs(), verdictLine(result)];
  return [
    condition.containers.map(standsAs).sort().join(),
    openRequests(condition).length,
    ship.bays.map((each) => lashingSheet(result, each)),
  ];
}

export function sheetsNow(result: ConditionResult, keys: readonly string[]): Sheets {
  return Object.fromEntries(keys.map((key) => [key, checksumOf(contentOf(result, key))]));
}

export function outdatedSheets(result: ConditionResult, printed: Sheets): string[] {
  const now = sheetsNow(result, Object.keys(printed));
  return Object.keys(printed).filter((key) => now[key] !== printed[key]);
}

/** An empty bay counts too: its sheet is missing once it has cargo. */
export function sheetsOfReport({ kind, previous, only }: ReportOptions, chosen: readonly Bay[]): readonly string[] {
  const ofBays = (paper: "lashing" | "bays" | "full"): string[] => chosen.map(({ number }) => sheetKey(paper, number));
  switch (kind) {
    case "departure":
      return only ?? ["summary", "bridge", "changes", ...(previous ? ["work"] : []), ...ofBays("lashing")];
    case "full":
      return ["summary", ...ofBays(kind)];
    case "lashing":
    case "bays":
      return ofBays(kind);
    case "securing":
    case "working":
      return [];
    default:
      return [kind];
  }
}

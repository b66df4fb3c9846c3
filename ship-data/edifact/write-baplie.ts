import { containerName } from "../../lashing-core/messages/container-finding.ts";
import {
  type Condition,
  hasPosition,
  type Overhang,
  type PositionedContainer,
  type ShipIdentity,
} from "../../lashing-core/model/condition.ts";
import { twoDigits } from "../../lashing-core/model/position.ts";
import { refuseIncomplete } from "../condition/export-guard.ts";
import { InputError } from "../files/input-error.ts";
import { roundTo } from "../files/text.ts";
import { headWithCall } from "./call.ts";
import { writeOwnNotes } from "./own-notes.ts";
import { readSegments, writeSegment } from "./syntax.ts";
import { GENERATOR_SET } from "./unit.ts";

/** Each side's DIM qualifier, and the component that holds its figure. */
const OVERHANGS: [side: keyof Overhang, qualifier: string, component: number][] = [
  ["foreM", "5", 1],
  ["aftM", "6", 1],
  ["starboardM", "7", 2],
  ["portM", "8", 2],
  ["topM", "9", 3],
];

/** A stored segment is written anew, so that whatever a saved file holds, it stays one segment with one of these tags. */
function passedOn(stored: readonly string[] = [], tags: readonly string[]): string[] {
  const segments: string[] = [];
  for (const text of stored) {
    readSegments(
      `${text}'`,
      ({ tag, elements }) => {
        const opensCell = tag === "LOC" && elements[1]?.[0] === "147";
        if (tags.includes(tag) && !opensCell) segments.push(writeSegment([tag, ...elements.slice(1)]));
      },
      false,
    );
  }
  return segments;
}

function dimensions({ overhang = {} }: PositionedContainer): string[] {
  return OVERHANGS.flatMap(([side, qualifier, component]) => {
    const metres = overhang[side];
    if (!metres) return [];
    return [
      writeSegment([
        "DIM",
        qualifier,
        ["CMT", ...Array<string>(component - 1).fill(""), `${roundTo(100 * metres, 2)}`],
      ]),
    ];
  });
}

/** One cell's group, in the order that SMDG 2.2 sets. */
function cellSegments(container: PositionedContainer): string[] {
  const { bay, row, tier, massT, status, temperatureC, loadPort, dischargePort, carrier } = container;
  const kept = passedOn(container.segments, ["GID", "GDS", "FTX", "TMP", "RNG", "LOC", "RFF", "NAD", "DGS"]);
  const firstDangerous = kept.findIndex((segment) => segment.startsWith("DGS"));
  const dangerous = firstDangerous < 0 ? [] : kept.splice(firstDangerous);
  const tagged = (...tags: string[]): string[] => kept.filter((segment) => tags.includes(segment.slice(0, 3)));
  const orElse = (segments: string[], otherwise: string[]): string[] => (segments.length > 0 ? segments : otherwise);
  const port = (qualifier: string, code: string | undefined): string[] =>
    code ? [writeSegment(["LOC", qualifier, code])] : [];
  return [
    writeSegment(["LOC", "147", [`${String(bay).padStart(3, "0")}${twoDigits(row)}${twoDigits(tier)}`, "", "5"]]),
    ...tagged("GID"),
    ...tagged("GDS"),
    ...tagged("FTX"),
    ...writeOwnNotes(container),
    writeSegment([
      "MEA",
      container.massVerified ? "VGM" : "WT",
      "",
      ["KGM", massT === null ? "" : `${roundTo(1000 * massT, 3)}`],
    ]),
    ...dimensions(container),
    ...orElse(
      tagged("TMP"),
      temperatureC === undefined ? [] : [writeSegment(["TMP", "2", [`${temperatureC}`, "CEL"]])],
    ),
    ...tagged("RNG"),
    ...port("9", loadPort),
    ...port("11", dischargePort),
    ...tagged("LOC"),
    ...orElse(tagged("RFF"), ["RFF+BM:1"]),
    writeSegment([
      "EQD",
      container.breakbulk ? "BB" : "CN",
      container.number,
      container.sizeType,
      "",
      "",
      status ? { full: "5", empty: "4" }[status] : "",
    ]),
    ...(container.bundled ?? []).map((number) => writeSegment(["EQA", "CN", number])),
    ...passedOn(container.segments, ["EQA"]).filter((segment) =>
      segment.toUpperCase().startsWith(`EQA+${GENERATOR_SET}`),
    ),
    ...(carrier ? [writeSegment(["NAD", "CA", [carrier, "172", "20"]])] : []),
    ...tagged("NAD"),
    ...orElse(
      dangerous.filter((segment) => /^(DGS|FTX)/.test(segment)),
      (container.dangerousGoods ?? []).map(({ imdgClass, unNumber }) =>
        writeSegment(["DGS", "IMD", imdgClass, unNumber]),
      ),
    ),
  ];
}

/** SMDG BAPLIE 2.2, with the ports, dangerous goods and other details that came in. */
export function writeBaplie(condition: Condition, ship: ShipIdentity, at: Date): string {
  refuseIncomplete(condition);
  const unfit = condition.containers.find(
    (container) => !hasPosition(container) || container.doubt || container.row > 99,
  );
  if (unfit)
    throw new InputError(
      `BAPLIE cannot hold ${containerName(unfit)}, which ${unfit.doubt ? "is in doubt" : "has no position"}; correct it first, or export CSV`,
      "edit-refused",
    );
  const time = at.toISOString().replace(/\D/g, "").slice(2, 12);
  const mark = ship.callSign ? [ship.callSign, "103", "ZZZ"] : [ship.imo ?? "", "146", "11"];
  const message = [
    "UNH+1+BAPLIE:D:95B:UN:SMDG22",
    `BGM++${time}+9`,
    `DTM+137:${time}:201`,
    writeSegment(["TDT", "20", condition.voyage, "", "", "", "", "", [...mark, ship.name ?? ""]]),
    ...passedOn(headWithCall(condition), ["LOC", "DTM", "RFF", "FTX"]),
  ].concat(condition.containers.filter(hasPosition).flatMap(cellSegments));
  const body = message.join("'\r\n");
  // UNOA has capitals only, UNOB all of ASCII, and UNOW is UTF-8.
  const syntax = /[^\r\n -~]/.test(body) ? "UNOW:4" : /[a-z]/.test(body) ? "UNOB:2" : "UNOA:2";
  return `UNB+${syntax}+STACKFAST+PLANNER+${time.slice(0, 6)}:${time.slice(6)}+1'\r\n${body}'\r\nUNT+${message.length + 1}+1'\r\nUNZ+1+1'\r\n`;
}

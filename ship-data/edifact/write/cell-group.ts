import { groupBy } from "../../../lashing-core/base/group-by.ts";
import { type Position, positionName, twoDigits } from "../../../lashing-core/case/position.ts";
import type { BlockedCell, Overhang, PositionedContainer } from "../../../lashing-core/model/condition.ts";
import { containerName } from "../../../lashing-core/model/container-finding.ts";
import { containerType, isoCodeOf } from "../../../lashing-core/model/container-type.ts";
import { InputError } from "../../files/input-error.ts";
import { clipped, roundTo } from "../../files/text.ts";
import { BLOCKED_TEXT } from "../blocked-cells.ts";
import { ownNotes, readsAsOwnNote } from "../own-notes.ts";
import { portKindOf, statusOf } from "../unit.ts";
import { metres } from "../units-of-measure.ts";
import { inUnoa } from "./characters.ts";
import { dangerousGroup, declaredGroups, splitDangerous } from "./dangerous-goods.ts";
import {
  at,
  carrierCode,
  type Elements,
  fits,
  place,
  type Remark,
  segment,
  storedElements,
  type Tell,
  threeDigits,
} from "./elements.ts";
import { freeText, inWords, OTHER_TEXT, subjectOf, textsOf } from "./free-text.ts";

/** How often a segment may be repeated in a cell. */
const MOST = 9;
const MOST_DANGEROUS_GOODS = 999;

/** The qualifiers that the manual allows in a cell. What has another goes as free text. */
const REFERENCES = ["BM", "BN", "ET", "ZZZ"];
const OTHER_PORTS = ["13", "64", "68", "70", "76", "83", "97", "152"];
/** The original port of loading, which is 76 in BAPLIE. */
const MOVINS_FIRST_PORT = "80";

/** One container on its way out. */
interface Cell {
  container: PositionedContainer;
  /** Takes the first `most` stored segments with this tag that `convert` can write. */
  take(tag: string, most: number, convert?: (given: Elements) => Elements | undefined): Elements[];
  /** A text of the container's, in UNOA. */
  plain(text: string): string;
  /** The same for a code, which cannot be shortened without becoming another. */
  code(text: string | undefined, what: string, longest: number): string;
  /** Passes on as free text what has no place of its own. */
  say(text: string): void;
}

function fitting(elements: Elements): Elements | undefined {
  return fits(elements) && at(elements, 1) + at(elements, 2) !== "" ? elements : undefined;
}

/** Rounded up, so that nothing is said to be smaller than it is. */
function centimetres(sizeM: number | null | undefined): string {
  return sizeM ? `${Math.ceil(roundTo(100 * sizeM, 2))}` : "";
}

/** Each side's DIM qualifier, and the place of its figure among length, width and height. */
const OVERHANGS: [side: keyof Overhang, qualifier: string, figure: number][] = [
  ["foreM", "5", 0],
  ["aftM", "6", 0],
  ["starboardM", "7", 1],
  ["portM", "8", 1],
  ["topM", "9", 2],
];

function dimensions({ container: { overhang = {}, widthM, heightM, bundled, cargoSize }, take }: Cell): Elements[] {
  const sized = (qualifier: string, sizesM: (number | null | undefined)[]): Elements[] =>
    sizesM.some(Boolean) ? [segment("DIM", qualifier, ["CMT", ...sizesM.map(centimetres)])] : [];
  const given = take("DIM", 1, (each) =>
    at(each, 1) === "1"
      ? sized(
          "1",
          [1, 2, 3].map((index) => metres(at(each, 2, index), at(each, 2))),
        )[0]
      : undefined,
  );
  return [
    ...(cargoSize ? sized("1", [cargoSize.lengthM, cargoSize.widthM, cargoSize.heightM]) : given),
    ...OVERHANGS.flatMap(([side, qualifier, figure]) => sized(qualifier, [0, 0, 0].with(figure, overhang[side] ?? 0))),
    // A reader would take a bundle's height for that of one unit.
    ...sized("10", [0, widthM, bundled ? 0 : heightM]),
  ];
}

function temperature({ container: { temperatureC }, take }: Cell): Elements[] {
  const setting = (text: string, unit: string): Elements | undefined => {
    const digits = threeDigits(text);
    return digits ? segment("TMP", "2", [digits, unit === "FAH" ? unit : "CEL"]) : undefined;
  };
  const [set = setting(`${temperatureC}`, "CEL")] = take("TMP", 1, (given) => setting(at(given, 2), at(given, 2, 1)));
  return [...(set ? [set] : []), ...take("RNG", 1, (given) => fitting(given.with(1, ["4"])))];
}

function places({ container, take, code }: Cell): Elements[] {
  const ports = (["loadPort", "dischargePort"] as const).flatMap((kind) => {
    const port = code(container[kind], "port", 25);
    const qualifier = [kind === "loadPort" ? "9" : "11"];
    const [given] = take("LOC", 1, (each) =>
      portKindOf(at(each, 1)) === kind && at(each, 2) === port ? fitting(place(each.with(1, qualifier))) : undefined,
    );
    return port ? [given ?? place(segment("LOC", qualifier, port))] : [];
  });
  const others = take("LOC", MOST - ports.length, (each) => {
    const qualifier = at(each, 1) === MOVINS_FIRST_PORT ? "76" : at(each, 1);
    return OTHER_PORTS.includes(qualifier) && at(each, 2) ? fitting(place(each.with(1, [qualifier]))) : undefined;
  });
  return [...ports, ...others];
}

function references({ container: { leadingCell }, take }: Cell): Elements[] {
  const numbered = (given: Elements): Elements | undefined => {
    // The manual's own example has the number of a leading cell as an element.
    const joined = at(given, 1) === "ET" && at(given, 2) ? segment("RFF", ["ET", at(given, 2)]) : given;
    return REFERENCES.includes(at(joined, 1)) && at(joined, 1, 1) ? fitting(joined) : undefined;
  };
  // The bill of lading is required, and 1 is SMDG's dummy for it.
  const [bill = segment("RFF", ["BM", "1"])] = take("RFF", 1, (each) =>
    at(each, 1) === "BM" ? numbered(each) : undefined,
  );
  const leading = take("RFF", 1, (each) => (at(each, 1) === "ET" ? numbered(each) : undefined));
  const excess = leadingCell ? [segment("RFF", ["ET", cellNumber(leadingCell)])] : leading;
  return [bill, ...excess, ...take("RFF", MOST - 1 - excess.length, numbered)];
}

function equipment({ container, take, code, say }: Cell): Elements[] {
  const { number, sizeType, status, breakbulk, bundled = [] } = container;
  const [given] = take("EQD", 1, (each) =>
    [1, 4, 5, 6].every((index) => at(each, index).length <= 3) ? each : undefined,
  );
  const kind = ["", "CN", "BB"].includes(at(given, 1)) ? "CN" : at(given, 1);
  const filling = statusOf(at(given, 6)) === status ? at(given, 6) : status ? { full: "5", empty: "4" }[status] : "";
  const units = bundled.map((unit) => segment("EQA", "CN", code(unit, "bundled unit's number", 17)));
  for (const unit of units.splice(MOST)) say(inWords(unit));
  const carrier = code(container.carrier, "carrier", 35);
  const [party] = take("NAD", 1, (each) =>
    ["CA", "CF"].includes(at(each, 1)) && at(each, 2) === carrier ? each : undefined,
  );
  return [
    segment(
      "EQD",
      breakbulk ? "BB" : kind,
      code(number, "number", 17),
      code(isoCodeOf(sizeType).replace(/^([24])\*{3}$/, "$1999"), "size code", 10),
      at(given, 4),
      at(given, 5),
      filling,
    ),
    ...units,
    ...take("EQA", MOST - units.length, (each) =>
      at(each, 1) === "CN" ? undefined : fitting(segment("EQA", at(each, 1), at(each, 2))),
    ),
    ...(carrier ? [segment("NAD", "CA", carrierCode(carrier, party?.[2]))] : []),
  ];
}

/** Our own notes come first, since a result depends on them. */
function texts({ container, take }: Cell, said: () => string[]): Elements[] {
  const given = take("FTX", Number.POSITIVE_INFINITY, (each) => each).map((each) => ({
    subject: subjectOf(each),
    words: textsOf(each),
  }));
  const handling = take("HAN", Number.POSITIVE_INFINITY, (each) => each).map((each) => ({
    subject: "HAN",
    words: [at(each, 1), at(each, 1, 3)],
  }));
  const groups = [...given, ...handling, { subject: OTHER_TEXT, words: said() }];
  const notes = ownNotes(container).flatMap((note) => freeText(OTHER_TEXT, [inUnoa(note)]));
  const apart = groups.flatMap(({ subject, words }) => freeText(subject, words));
  const together = (): Elements[] =>
    [...groupBy(groups, ({ subject }) => subject)].flatMap(([subject, same]) =>
      freeText(subject, [same.map(({ words }) => words.filter(Boolean).join(" ")).join("; ")]),
    );
  const others = notes.length + apart.length <= MOST ? apart : together();
  return [...notes, ...others.map((each) => (readsAsOwnNote(at(each, 1), at(each, 4)) ? each.with(1, ["AAA"]) : each))];
}

function cellNumber({ bay, row, tier }: Position): string {
  return `${String(bay).padStart(3, "0")}${twoDigits(row)}${twoDigits(tier)}`;
}

function opening(cell: Position): Elements {
  return segment("LOC", "147", [cellNumber(cell), "", "5"]);
}

/** The group of one cell, in the order that SMDG 2.2 sets. */
export function cellGroup(container: PositionedContainer, tell: Tell): Elements[] {
  const { massT, massVerified, sizeType, breakbulk } = container;
  const tellOfIt = (remark: Remark): void => tell(remark, containerName(container));
  const onLoss = (): void => tellOfIt("letters");
  const { groups, others } = splitDangerous(storedElements(container.segments, onLoss));
  const left = new Set(others);
  const said: string[] = [];
  const cell: Cell = {
    container,
    take(tag, most, convert = fitting) {
      const taken: Elements[] = [];
      for (const given of left) {
        const written = taken.length < most && at(given, 0) === tag && convert(given);
        if (written && left.delete(given)) taken.push(written);
      }
      return taken;
    },
    plain: (text) => inUnoa(text, onLoss),
    code(text = "", what, longest) {
      const code = cell.plain(text);
      if (code.length <= longest) return code;
      throw new InputError(
        `BAPLIE has ${longest} characters for the ${what} of ${clipped(containerName(container), 80)}, which has ${code.length}; correct it first, or export CSV`,
        "edit-refused",
      );
    },
    say: (text) => void said.push(text),
  };
  if (massT === null || (massT <= 0 && !breakbulk)) tellOfIt("no-weight");
  if (!breakbulk && !containerType(sizeType)) tellOfIt("unknown-code");
  const goods = [...cell.take("GID", 1), ...cell.take("GDS", MOST)];
  // Goods that were added on board, as with a piece of breakbulk, follow those that the plan gave.
  const dangerous = [...groups, ...declaredGroups(container, groups.length, cell.plain)];
  const afterTexts = [
    segment("MEA", massVerified ? "VGM" : "WT", "", ["KGM", massT === null ? "" : `${Math.round(1000 * massT)}`]),
    ...dimensions(cell),
    ...temperature(cell),
    ...places(cell),
    ...references(cell),
    ...equipment(cell),
    ...dangerous.slice(0, MOST_DANGEROUS_GOODS).flatMap((group) => dangerousGroup(group, cell.say)),
  ];
  const notes = texts(cell, () => [...said, ...[...left].map(inWords)]);
  if (notes.length > MOST || dangerous.length > MOST_DANGEROUS_GOODS) tellOfIt("shortened");
  return [opening(container), ...goods, ...notes.slice(0, MOST), ...afterTexts];
}

/** As SMDG lists the further cells of odd-sized cargo: no equipment, a weight of 0, and the leading cell. */
export function blockedGroup(cell: BlockedCell, tell: Tell): Elements[] {
  const said = storedElements(cell.segments, () => tell("letters", positionName(cell))).map(inWords);
  if (!cell.by) tell("blocked", positionName(cell));
  return [
    opening(cell),
    ...freeText("AAI", [BLOCKED_TEXT]),
    ...freeText(OTHER_TEXT, said).slice(0, MOST - 1),
    segment("MEA", "WT", "", ["KGM", "0"]),
    segment("RFF", cell.by ? ["ET", cellNumber(cell.by)] : ["BM", "1"]),
  ];
}

import Parser from "edifact/parser.js";

// Judges an exported BAPLIE as a strict terminal would. It shares no code with our reader or writer.

/** Tags with their least and greatest repeats. A list in place of a tag is a group. */
const BAPLIE_22 = [
  ["UNB", 1, 1],
  ["UNH", 1, 1],
  ["BGM", 1, 1],
  ["DTM", 1, 1],
  [
    [
      ["TDT", 1, 1],
      ["LOC", 1, 9],
      ["DTM", 1, 99],
      ["RFF", 0, 1],
      ["FTX", 0, 1],
    ],
    1,
    1,
  ],
  [
    [
      ["LOC", 1, 1],
      ["GID", 0, 1],
      ["GDS", 0, 9],
      ["FTX", 0, 9],
      ["MEA", 1, 9],
      ["DIM", 0, 9],
      ["TMP", 0, 1],
      ["RNG", 0, 1],
      ["LOC", 0, 9],
      ["RFF", 1, 9],
      [
        [
          ["EQD", 1, 1],
          ["EQA", 0, 9],
          ["NAD", 0, 1],
        ],
        0,
        9,
      ],
      [
        [
          ["DGS", 1, 1],
          ["FTX", 0, 1],
        ],
        0,
        999,
      ],
    ],
    1,
    Number.POSITIVE_INFINITY,
  ],
  ["UNT", 1, 1],
  ["UNZ", 1, 1],
];

const TEMPERATURE = "-?(\\d\\d\\.\\d|\\d{3})~(CEL|FAH)";
const PLACE = "[^~|]{1,25}(~[^~|]{0,3}(~[^~|]{0,3}(~[^~|]{1,70})?)?)?";
/** On elements joined by | and components by ~, which UNOA does not have. */
const FORMS = {
  UNB: "UNOA~2\\|[^~|]{1,35}\\|[^~|]{1,35}\\|\\d{6}~\\d{4}\\|[^~|]{1,14}(\\|{6}1)?",
  UNH: "1\\|BAPLIE~D~95B~UN~SMDG22",
  BGM: "\\|\\d+\\|9",
  DTM: "\\d{1,3}~(\\d{6}~101|\\d{10}~201|\\d{10}...~301)",
  TDT: "20\\|[^~|]{0,17}\\|\\|\\|[^~|]{1,17}~172~[^~|]{1,3}(\\|\\|\\|[^~|]{0,9}~(103~ZZZ|146~11|~)(~[^~|]{0,35}(~[^~|]{1,3})?)?)?",
  LOC: `(147\\|\\d{7,8}~~5|\\d{1,3}(\\|${PLACE}){1,3})`,
  RFF: "[A-Z]{2,3}~[^~|]{1,35}",
  FTX: "[A-Z]{3}\\|\\|\\|[^~|]{1,70}(~[^~|]{0,70}){0,4}",
  GID: "\\d{0,5}(\\|.+)?",
  GDS: "[^~|]{1,3}(~[^~|]{0,3}){0,2}",
  MEA: "(WT|VGM)\\|\\|KGM~\\d+",
  DIM: "(1|5|6|7|8|9|10)\\|CMT(~\\d*){1,3}",
  TMP: `2\\|${TEMPERATURE}`,
  RNG: "4\\|(CEL|FAH)~.+",
  EQD: "(CN|BB|TE)(\\|[^~|]{0,17}(\\|[^~|]{0,10}(\\|[^~|]{0,3}){0,3})?)?",
  EQA: "[A-Z]{2}(\\|[^~|]{1,17})?",
  NAD: "CA\\|[^~|]{1,35}~172~[^~|]{1,3}",
  DGS: `IMD\\|[^|]+(\\|(\\d{4})?(\\|(${TEMPERATURE})?(\\|.*)?)?)?`,
  UNT: "\\d+\\|1",
  UNZ: "1\\|[^~|]{1,14}",
};

/** Each segment as its tag and its elements. The parser throws at a character outside UNOA. */
export function parsed(text) {
  const segments = [];
  const parser = new Parser();
  parser.onopensegment = (tag) => segments.push({ tag, elements: [] });
  parser.onelement = () => segments.at(-1).elements.push([]);
  parser.oncomponent = (value) => segments.at(-1).elements.at(-1).push(value);
  parser.write(text);
  parser.end();
  return segments;
}

function orderFaults(segments) {
  let at = 0;
  const opensCell = () => segments[at].tag === "LOC" && segments[at].elements[0][0] === "147";
  const matches = (entry, first) =>
    Array.isArray(entry)
      ? matches(entry[0][0], true)
      : segments[at]?.tag === entry && opensCell() === (entry === "LOC" && first);
  const follow = (table) =>
    table.every(([entry, least, most], index) => {
      let count = 0;
      for (; count < most && matches(entry, index === 0); count++)
        if (!Array.isArray(entry)) at++;
        else if (!follow(entry)) return false;
      return count >= least;
    });
  return follow(BAPLIE_22) && at === segments.length
    ? []
    : [`segment ${at + 1}, ${segments[at]?.tag}, is out of order`];
}

export function terminalFaults(text) {
  const segments = parsed(text);
  const forms = Object.fromEntries(Object.entries(FORMS).map(([tag, form]) => [tag, new RegExp(`^${form}$`)]));
  const malformed = segments
    .map(({ tag, elements }) => [tag, elements.map((each) => each.join("~")).join("|")])
    .filter(([tag, body]) => !forms[tag]?.test(body))
    .map((each) => each.join("|"));
  const [unt, unz] = segments.slice(-2).map(({ elements }) => elements.flat());
  const isCounted = Number(unt[0]) === segments.length - 2 && unz[1] === segments[0].elements[4][0];
  return [...orderFaults(segments), ...malformed, ...(isCounted ? [] : ["the trailers do not match"])];
}

import type { Container } from "../../../lashing-core/model/condition.ts";
import { kilograms } from "../units-of-measure.ts";
import { at, type Elements, fits, segment, threeDigits } from "./elements.ts";
import { inWords, TEXT_COMPONENTS, TEXT_LENGTH, textsOf, wrapped } from "./free-text.ts";

// In 2.2 each DGS has one FTX: the shipping name, the net weight in kilograms, and a reference.

const DETAIL_TAGS = ["ATT", "COM", "CTA", "FTX", "MEA"];
const SHIPPING_NAME = "AAD";
const FURTHER_DETAILS = "AAC";

/** Parts a container's segments into the groups that a DGS opens, and the others. */
export function splitDangerous(stored: readonly Elements[]): { groups: Elements[][]; others: Elements[] } {
  const groups: Elements[][] = [];
  const others: Elements[] = [];
  let open: Elements[] | undefined;
  for (const elements of stored) {
    if (at(elements, 0) === "DGS") {
      open = [];
      groups.push(open);
    } else if (!DETAIL_TAGS.includes(at(elements, 0))) open = undefined;
    (open ?? others).push(elements);
  }
  return { groups, others };
}

export function declaredGroups(
  { dangerousGoods = [] }: Container,
  from: number,
  plain: (text: string) => string,
): Elements[][] {
  return dangerousGoods
    .slice(from)
    .map(({ imdgClass, unNumber }) => [segment("DGS", "IMD", plain(imdgClass), plain(unNumber))]);
}

function goodsSegment(given: Elements, say: (text: string) => void): Elements {
  const [, , hazard = [], [number = "", ...flash] = [], [degrees = "", unit = ""] = [], ...rest] = given;
  const digits = /^(?:UN ?)?(\d{1,4})$/.exec(number)?.[1].padStart(4, "0") ?? "";
  const flashPoint = threeDigits(degrees);
  const opening = segment("DGS", at(given, 1) || "IMD");
  const whole = [...opening, hazard, [digits, ...flash], flashPoint ? [flashPoint, unit] : [], ...rest];
  if (fits(whole) && (digits || !number) && (flashPoint || !degrees)) return whole;
  say(inWords(given));
  return fits(whole) ? whole : segment("DGS", "IMD", at(given, 2).slice(0, 7), digits);
}

/** What its FTX cannot hold is given to `say`, for the cell's own text. */
export function dangerousGroup([given, ...details]: readonly Elements[], say: (text: string) => void): Elements[] {
  const goods = goodsSegment(given, say);
  const sayOfIt = (text: string): void => say(`UN${at(goods, 3)} ${text}`);
  const texts = details.filter((each) => at(each, 0) === "FTX" && textsOf(each).some(Boolean));
  const attribute = details.find((each) => at(each, 0) === "ATT" && at(each, 2) === "PSN");
  const text = attribute
    ? undefined
    : (texts.find((each) => at(each, 1) === SHIPPING_NAME) ?? texts.find((each) => at(each, 1) !== "HAN"));
  const [name = "", givenKg = "", reference = "", ...more] = attribute
    ? [attribute[3]?.findLast(Boolean)]
    : text
      ? [[at(text, 3), at(text, 4)].join(" "), ...(text[4]?.slice(1) ?? [])]
      : [];
  const net = givenKg ? undefined : details.find((each) => at(each, 0) === "MEA" && at(each, 2) === "AAA");
  const netKg = net && kilograms(at(net, 3, 1), at(net, 3));
  // A sender that runs its text on into the next components has no weight or reference there.
  const runsOn = givenKg.length > TEXT_LENGTH || reference.length > TEXT_LENGTH;
  const figures = runsOn ? ["", ""] : [netKg ? `${Math.ceil(netKg)}` : givenKg, reference];
  const [first = "", ...rest] = [name, ...(runsOn ? [givenKg, reference] : []), ...more].flatMap(wrapped);
  const components = [first, ...figures, ...rest];
  if (components.length > TEXT_COMPONENTS) sayOfIt(components.splice(TEXT_COMPONENTS).join(" "));
  for (const detail of details)
    if (
      detail !== text &&
      detail !== attribute &&
      !(detail === net && netKg) &&
      (at(detail, 0) !== "FTX" || texts.includes(detail))
    )
      sayOfIt(inWords(detail));
  if (!components.some(Boolean)) return [goods];
  return [
    goods,
    segment(
      "FTX",
      at(text, 1) === FURTHER_DETAILS ? FURTHER_DETAILS : SHIPPING_NAME,
      "",
      "",
      components.with(0, first || "NIL"),
    ),
  ];
}

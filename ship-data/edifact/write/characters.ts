// UNOA, the character set that every terminal takes.

const OUTSIDE_UNOA = /[^A-Z0-9 .,\-()/='+:?!"%&*;<>]/gu;

/** What does not lose its accent by decomposition, and signs that have a plain form. */
const SPELLINGS = new Map(
  [
    ["Æ", "AE"],
    ["Œ", "OE"],
    ["Þ", "TH"],
    ["Ø", "O"],
    ["ĐÐ", "D"],
    ["Ł", "L"],
    ["[{", "("],
    ["]}", ")"],
    ["_~–—−", "-"],
    ["\\|⁄", "/"],
    ["`‘’", "'"],
    ["“”„«»", '"'],
    ["×", "X"],
    ["°", " DEG "],
    ["#", "NO."],
    ["@", "(AT)"],
  ].flatMap(([signs, plain]) => [...signs].map((sign) => [sign, plain] as const)),
);
const UNWRITABLE = "*";

export function inUnoa(text: string, onLoss?: () => void): string {
  if (text.search(OUTSIDE_UNOA) < 0) return text;
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toUpperCase()
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(OUTSIDE_UNOA, (sign) => {
      if (!SPELLINGS.has(sign)) onLoss?.();
      return SPELLINGS.get(sign) ?? UNWRITABLE;
    })
    .trim();
}

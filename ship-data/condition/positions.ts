import type { Position } from "../../lashing-core/case/position.ts";

/** Well beyond the largest ships. */
export const HIGHEST_TIER: number = 138;
export const OUTERMOST_ROW: number = 32;

function positionFrom(match: RegExpExecArray | null): Position | undefined {
  return match ? { bay: Number(match[1]), row: Number(match[2]), tier: Number(match[3]) } : undefined;
}

export function isPossible({ bay, tier }: Position): boolean {
  return bay > 0 && tier > 0 && tier <= HIGHEST_TIER && tier % 2 === 0;
}

/** As BBRRTTT, if that gives a possible position from tier 100 up. Six digits may have lost their first zero. */
export function highTierReading(digits: string): Position | undefined {
  const position = positionFrom(/^(\d{1,2})(\d{2})(1\d{2})$/.exec(digits));
  return position && isPossible(position) && position.row <= OUTERMOST_ROW ? position : undefined;
}

/** BBBRRTT or BBRRTT; eight digits have a tier of three, and so have seven that can mean nothing else. */
export function parseCellNumber(digits: string): Position | undefined {
  const usual = positionFrom(/^(\d{2,3})(\d{2})(\d{2})$/.exec(digits) ?? /^(\d{3})(\d{2})(\d{3})$/.exec(digits));
  return usual && digits.length === 7 && !isPossible(usual) ? (highTierReading(digits) ?? usual) : usual;
}

/** The digits of a position without what a spreadsheet did to them. Any other text stays as it is. */
export function cellDigits(text: string): string {
  return text
    .trim()
    .replace(/^'/, "")
    .replace(/^(\d{5,8})[.,]0+$/, "$1")
    .replace(/^\d{5}$/, "0$&");
}

/** As a person or a spreadsheet writes it: also `14-02-82`, `14 2 82`, or `20282` with its first zero lost. */
export function parsePosition(text: string): Position | undefined {
  const plain = cellDigits(text);
  return parseCellNumber(plain) ?? positionFrom(/^(\d{1,3})\s*[-–./ ]\s*(\d{1,2})\s*[-–./ ]\s*(\d{1,3})$/.exec(plain));
}

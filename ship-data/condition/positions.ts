import type { Position } from "../../lashing-core/model/position.ts";

function positionFrom(match: RegExpExecArray | null): Position | undefined {
  return match ? { bay: Number(match[1]), row: Number(match[2]), tier: Number(match[3]) } : undefined;
}

/** BBBRRTT or BBRRTT; eight digits have a tier of three. */
export function parseCellNumber(digits: string): Position | undefined {
  return positionFrom(/^(\d{2,3})(\d{2})(\d{2})$/.exec(digits) ?? /^(\d{3})(\d{2})(\d{3})$/.exec(digits));
}

/** As a person or a spreadsheet writes it: also `14-02-82`, `14 2 82`, or `20282` with its first zero lost. */
export function parsePosition(text: string): Position | undefined {
  const plain = text
    .trim()
    .replace(/^'/, "")
    .replace(/^(\d{5,8})[.,]0+$/, "$1");
  return (
    parseCellNumber(plain.length === 5 ? `0${plain}` : plain) ??
    positionFrom(/^(\d{1,3})\s*[-–./ ]\s*(\d{1,2})\s*[-–./ ]\s*(\d{1,3})$/.exec(plain))
  );
}

import { at, type Elements, segment } from "./elements.ts";

export const TEXT_LENGTH: number = 70;
export const TEXT_COMPONENTS: number = 5;
/** Mutually defined. */
export const OTHER_TEXT: string = "ZZZ";

/** The others that the manual allows. */
const SUBJECTS = ["AAA", "AAI", "CLR", "HAN", "SIN"];

/** In pieces of 70 characters, broken between words where it has any. */
export function wrapped(text: string): string[] {
  const pieces: string[] = [];
  for (let rest = text.trim(); rest; ) {
    const space = rest.length > TEXT_LENGTH ? rest.lastIndexOf(" ", TEXT_LENGTH) : -1;
    const end = space > 0 ? space : TEXT_LENGTH;
    pieces.push(rest.slice(0, end).trimEnd());
    rest = rest.slice(end).trimStart();
  }
  return pieces;
}

/** As many segments as these texts need, which is none for no text. */
export function freeText(subject: string, texts: readonly string[]): Elements[] {
  const pieces = texts.flatMap(wrapped);
  return Array.from({ length: Math.ceil(pieces.length / TEXT_COMPONENTS) }, (_, index) =>
    segment("FTX", subject, "", "", pieces.slice(TEXT_COMPONENTS * index, TEXT_COMPONENTS * (index + 1))),
  );
}

/** What an FTX says, with the code that it may have in place of a text. */
export function textsOf(text: Elements): string[] {
  return [at(text, 3), ...(text[4] ?? [])];
}

export function subjectOf(text: Elements): string {
  return SUBJECTS.includes(at(text, 1)) ? at(text, 1) : OTHER_TEXT;
}

/** For a segment that has no place in 2.2. */
export function inWords(elements: Elements): string {
  return elements.flat().filter(Boolean).join(" ");
}

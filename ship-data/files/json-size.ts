import { withThousands } from "../../lashing-core/messages/wording.ts";
import { InputError } from "./input-error.ts";
import { MAX_FILE_BYTES, MAX_JSON_DEPTH, MAX_JSON_ENTRIES, MAX_JSON_VALUES, MEGABYTE } from "./limits.ts";
import { clipped } from "./text.ts";

const [QUOTE, BACKSLASH, SLASH, STAR, COMMA, COLON, LF, CR] = codesOf('"\\/*,:\n\r');
const [OPEN_OBJECT, CLOSE_OBJECT, OPEN_LIST, CLOSE_LIST] = codesOf("{}[]");

/** A list or object that the count has reached and not yet left. */
interface Group {
  index: number;
  /** Where the name of an object's current member starts. */
  nameAt?: number;
}

function codesOf(characters: string): number[] {
  return [...characters].map((each) => each.charCodeAt(0));
}

/** The last place of the string or comment that starts at `from`. */
function endOf(text: string, from: number): number {
  let at = from + 1;
  if (text.charCodeAt(from) === QUOTE) {
    while (at < text.length && text.charCodeAt(at) !== QUOTE) at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
  } else if (text.charCodeAt(at) === STAR) {
    at = text.indexOf("*/", at + 1) + 1 || text.length;
  } else while (at < text.length && text.charCodeAt(at) !== LF && text.charCodeAt(at) !== CR) at++;
  return at;
}

function tooMany(text: string, outer: Group[], what: string, limit: number): InputError {
  const place = outer
    .map(({ index, nameAt }) =>
      nameAt === undefined ? `[${index}]` : `.${clipped(text.slice(nameAt + 1, endOf(text, nameAt)), 60)}`,
    )
    .join("")
    .replace(/^\./, "");
  return new InputError(`${clipped(place, 300) || "the file"}: ${what} ${withThousands(limit)}`, "file-too-large");
}

/** Counts in the text, since three bytes of it can become sixty in memory before any schema sees them. */
export function refuseManyValues(text: string): void {
  const scale = Math.ceil(text.length / MAX_FILE_BYTES);
  const groups: Group[] = [];
  let values = 0;
  let stringAt = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE || code === SLASH) {
      if (code === QUOTE) stringAt = at;
      at = endOf(text, at);
    } else if (code === OPEN_OBJECT || code === OPEN_LIST) {
      values++;
      if (groups.push({ index: 0 }) > MAX_JSON_DEPTH)
        throw new InputError(`the JSON is nested too deeply; the limit is ${MAX_JSON_DEPTH} levels`);
    } else if (code === CLOSE_OBJECT || code === CLOSE_LIST) groups.pop();
    else if (code === COLON && groups.length > 0) groups[groups.length - 1].nameAt = stringAt;
    else if (code === COMMA && groups.length > 0) {
      values++;
      if (++groups[groups.length - 1].index >= scale * MAX_JSON_ENTRIES)
        throw tooMany(
          text,
          groups.slice(0, -1),
          "has more entries than any list may have, over",
          scale * MAX_JSON_ENTRIES,
        );
    }
    if (values > scale * MAX_JSON_VALUES)
      throw tooMany(
        text,
        groups.slice(0, -1),
        "here the file has more values than the limit of",
        scale * MAX_JSON_VALUES,
      );
  }
}

/** For JSON that is about to be saved: it must open again. */
export function refuseUnreadable(what: string, text: string): void {
  // A character of the text takes three bytes at most.
  const bytes = 3 * text.length > MAX_FILE_BYTES ? new TextEncoder().encode(text).length : 0;
  if (bytes > MAX_FILE_BYTES)
    throw new InputError(
      `the ${what} would have ${Math.ceil(bytes / MEGABYTE)} MB; the limit is ${MAX_FILE_BYTES / MEGABYTE} MB`,
      "file-too-large",
    );
  refuseManyValues(text);
}

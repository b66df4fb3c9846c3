import { readFileSync } from "node:fs";
import { parseSync } from "vite";

const LEGAL = /@license|@preserve|copyright|\(c\) +(\d{4}|[A-Z]\w+ )|licensed under/i;

/** Line comments that follow each other count as one. */
function commentsOf(file: string): string[] {
  const code = readFileSync(file, "utf8");
  if (!LEGAL.test(code)) return [];
  const comments: string[] = [];
  let endOfLineComment: number | undefined;
  for (const { type, value, start, end } of parseSync(file, code).comments) {
    const goesOn = type === "Line" && /^\r?\n[ \t]*$/.test(code.slice(endOfLineComment ?? start, start));
    comments.push(goesOn ? `${comments.pop()}\n${value}` : value);
    endOfLineComment = type === "Line" ? end : undefined;
  }
  return comments;
}

/** Code that a package has taken from others often has its only notice in a comment. */
export function sourceNotices(file: string): string[] {
  if (!/\.[cm]?[jt]s$/.test(file)) return [];
  return commentsOf(file)
    .filter((comment) => LEGAL.test(comment))
    .map((comment) => comment.replace(/^[ \t]*[*!]*[ \t]*|[ \t\r]+$/gm, "").trim());
}

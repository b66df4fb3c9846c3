import { type MarkedToken, marked, type Token } from "marked";
import source from "../../docs/manual.md?raw";
import { MESSAGE_CODES, MESSAGES } from "../../lashing-core/messages/catalogue.ts";
import { SEVERITY_WORDS } from "../../lashing-core/messages/finding.ts";

export interface Span {
  text: string;
  style?: "strong" | "code";
}

export type Block =
  | { kind: "heading"; text: string }
  | { kind: "paragraph"; spans: Span[] }
  | { kind: "list"; numbered: boolean; items: Span[][] }
  | { kind: "table"; headings: string[]; rows: { id?: string; cells: Span[][] }[] };

export interface Chapter {
  /** The last word of its title. A screen of that name opens it with F1. */
  id: string;
  title: string;
  blocks: Block[];
}

const MESSAGES_CHAPTER = "Errors and warnings";

export function plainText(spans: readonly Span[]): string {
  return spans.map(({ text }) => text).join("");
}

function spansOf(tokens: readonly Token[]): Span[] {
  return (tokens as MarkedToken[]).flatMap((token): Span[] => {
    if (token.type === "strong") return [{ text: plainText(spansOf(token.tokens)), style: "strong" }];
    if (token.type === "codespan") return [{ text: token.text, style: "code" }];
    if ("tokens" in token && token.tokens) return spansOf(token.tokens);
    return [{ text: ("text" in token ? token.text : " ").replace(/\s+/g, " ") }];
  });
}

function blockOf(token: MarkedToken): Block | undefined {
  switch (token.type) {
    case "heading":
      return { kind: "heading", text: token.text };
    case "paragraph":
      return { kind: "paragraph", spans: spansOf(token.tokens) };
    case "list":
      return { kind: "list", numbered: token.ordered, items: token.items.map((item) => spansOf(item.tokens)) };
    case "table":
      return {
        kind: "table",
        headings: token.header.map(({ text }) => text),
        rows: token.rows.map((row) => ({ cells: row.map((cell) => spansOf(cell.tokens)) })),
      };
    case "space":
      return undefined;
    default:
      throw new Error(`the manual cannot show a ${token.type}`);
  }
}

function messagesTable(): Block {
  const rows = MESSAGE_CODES.map((code) => {
    const { severity, text, action } = MESSAGES[code];
    return {
      id: code,
      cells: [
        [{ text, style: "strong" as const }],
        [{ text: SEVERITY_WORDS[severity] }],
        [{ text: action }],
        [{ text: code, style: "code" as const }],
      ],
    };
  });
  return { kind: "table", headings: ["Message", "Kind", "What to do", "Code"], rows };
}

/** The manual for screen and paper. Its list of messages is the catalogue itself, so none can be missing. */
export function manualChapters(): Chapter[] {
  const chapters: Chapter[] = [];
  for (const token of marked.lexer(source) as MarkedToken[]) {
    if (token.type === "heading" && token.depth === 2)
      chapters.push({ id: token.text.toLowerCase().replace(/.* /, ""), title: token.text, blocks: [] });
    else {
      const block = blockOf(token);
      if (block) chapters.at(-1)?.blocks.push(block);
    }
  }
  chapters.find(({ title }) => title === MESSAGES_CHAPTER)?.blocks.push(messagesTable());
  return chapters;
}

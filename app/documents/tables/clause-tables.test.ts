import { expect, test } from "vitest";
import { REGISTERS } from "../../../lashing-core/rules/registers.ts";
import { demoPack } from "../../../ship-data/demo/demo-ships.ts";
import { assumedTable, clausesLine, clausesTable } from "./clause-tables.ts";

const INTRODUCTION = `# Register of clauses

Every numbered clause that concerns lashing, in our own words, with what Stackfast does about it. No class society has approved this
reading. The verification report prints the register of the ship's rule, and the full report lists what is assumed.

- **Checked:** by the check that is named, or by the message in quotation marks.
- **Demanded of the ship data:** they are refused if the field is missing or breaks the clause.
- **Assumed:** every result takes it for granted.
- **No matter for software:** with the reason.

Each checked or demanded clause has one case that meets it and one that breaks it, in \`ship-tests/clauses/\`. This page is made from each
rule's \`register.ts\`, by \`npx vitest run clause-tables -u\`.
`;

function markdown({ title, headings, rows }) {
  const body = rows.map(({ cells }) => cells);
  const widths = headings.map((heading, column) =>
    Math.max(heading.length, ...body.map((cells) => cells[column].length)),
  );
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |\n`;
  return `\n## ${title.split(": ")[1]}\n\n${[headings, widths.map((width) => "-".repeat(width)), ...body].map(line).join("")}`;
}

test("the docs' register is the one in the code", async () => {
  await expect(INTRODUCTION + REGISTERS.map(clausesTable).map(markdown).join("")).toMatchFileSnapshot(
    "../../../docs/clauses.md",
  );
});

test("a ship is told what its own rule assumes", () => {
  const [feeder, panamax] = ["demo-feeder", "demo-panamax"].map((name) => demoPack(name).ship);
  expect([feeder, panamax].map((ship) => assumedTable(ship).rows[0].cells[0])).toEqual(["2.2.1", "1(1)(F)"]);
  expect(clausesLine({ ...feeder, rule: { id: "approved-table" } })).toContain("do not apply");
});

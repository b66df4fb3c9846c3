import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { checkCondition } from "../../lashing-core/condition/check-condition.ts";
import { parseCondition } from "../../ship-data/plans/condition-file.ts";
import { editedShip } from "../../ship-data/testing/samples.ts";

const read = (path) => readFileSync(path, "utf8");
const examples = (path) => [...read(path).matchAll(/```json\n(.*?)```/gs)].map(([, text]) => JSON.parse(text));
const pages = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []))];

test("every link in the docs leads somewhere", () => {
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      const heading = new RegExp(`^#+ ${anchor.replaceAll("-", " ")}$`, "im");
      return existsSync(target) && (!anchor || heading.test(read(target).replaceAll("'", "")))
        ? []
        : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test("the compliance page has every requirement, and the tests that it names exist", () => {
  const page = read("docs/compliance.md");
  expect(page.match(/^\| R\d+/gm)).toEqual(Array.from({ length: 23 }, (_, index) => `| R${index + 1}`));
  for (const [, file, title = "test"] of page.matchAll(/`([^`]+\.ts)`(?:: "([^"]+)")?/g))
    expect(read(file)).toContain(title);
});

test("the docs' condition is within limits on a ship data file with each of their rule sets", () => {
  const condition = parseCondition(examples("docs/files.md").find(({ format }) => format === "stackfast-condition/1"));
  const [bay, ...rules] = examples("docs/ship-packs.md");
  const results = rules.map((rule) =>
    checkCondition(
      editedShip("demo-feeder", (pack) => Object.assign(pack, { rule, bays: pack.bays.with(1, bay) })),
      condition,
    ),
  );
  expect(results.map(({ verdict, sea }) => [sea?.motions.rule, verdict])).toEqual([
    ["rbna-2014", "within-limits"],
    ["approved-table", "within-limits"],
  ]);
});

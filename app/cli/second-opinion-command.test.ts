import { expect, test } from "vitest";
import { demoCondition } from "../../ship-data/demo/demo-ships.ts";
import { conditionOf } from "../../ship-data/testing/samples.ts";
import { scratchFolder, stackfast } from "../testing/command-line.ts";
import { layoutFaults, readPdf } from "../testing/read-pdf.ts";

const file = scratchFolder();
const panamax = ["--ship", "demo-panamax"];
const stow = file("panamax.json", demoCondition("demo-panamax"));

test("the other rule's figures are marked, and its pass does not change the result", async () => {
  const run = await stackfast("second-opinion", stow, panamax, "--top", "3");
  expect(run.code).toBe(1);
  expect(run.out).toMatch(/marked \* are by Bureau Veritas.*not approved for this ship/);
  expect(run.out.match(/^bay \d+ row \d+ deck +1\d\d % .* \d\d %\*/gm)).toHaveLength(3);
  expect(run.out).toMatch(/EXCEEDED: 4 stacks\n$/);
});

test("nor does a limit that only the other rule finds exceeded", async () => {
  const bulk = conditionOf(["33-01-02 22B0 10"]);
  const run = await stackfast("second-opinion", file("bulk.json", bulk), "--ship", "demo-midsize", "--json");
  expect([run.code, run.json()]).toMatchObject([
    0,
    { verdict: "within-limits", other: { approved: false, overLimit: 1 } },
  ]);
});

test.each([
  [["--gap-correction", "0.5"], "comes from its ship data"],
  [["--gap-correction", "0"], "from 0.01 to 10"],
  [["--sea-area", "europe-brazil"], "asia-europe"],
])("%j is wrong input", async (flags, said) => {
  expect(await stackfast("second-opinion", stow, panamax, flags)).toMatchObject({
    code: 2,
    out: "",
    error: expect.stringContaining(said),
  });
});

test.each([
  ["full", ["--bays", "18"], "Bottom casting compression"],
  ["bridge", [], "Roll that this stow can take"],
  ["working", ["--stack", "00200-hold"], "KR Pt 7 Annex 7-2, 6(4)(C)"],
])("each page of the report %s names KR's route with its factors", async (kind, flags, words) => {
  await stackfast("check", stow, panamax, "--report", kind, flags, "--pdf", file(`${kind}.pdf`));
  const report = await readPdf(file(`${kind}.pdf`));
  expect(report.text).toContain(words);
  expect(report.text).not.toContain("NR625");
  expect(report.text.match(/Route:\s+Asia–Europe\s+\(fr\s+0.877,\s+fp\s+0.866,\s+fh\s+0.902\)/g)).toHaveLength(
    report.pages.length,
  );
  expect(layoutFaults(report)).toEqual([]);
});

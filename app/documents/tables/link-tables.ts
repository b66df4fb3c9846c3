import { linkName } from "../../../lashing-core/condition/describe-check.ts";
import type { StackDetail } from "../../../lashing-core/condition/stack-detail.ts";
import type { StackResult } from "../../../lashing-core/condition/stack-result.ts";
import { fixed, type Row, type Table, tableOf } from "./table.ts";

/** For each link of a stack: its place, its kind, and its tension and compression against their SWLs. */
export function linkCells(stack: StackResult, { checks }: StackDetail): Row[] {
  return stack.links.map((link, index) => {
    const own = (["link-tension", "link-compression"] as const).map((kind) =>
      checks.find((check) => check.link === index && check.kind === kind),
    );
    const ratios = own.map((check) =>
      check ? `${fixed(check.value, 0)}/${fixed(check.limit, 0)}${check.utilisation >= 1 ? "!" : ""}` : "–",
    );
    return {
      cells: [linkName(stack, link), link.gear.name, ...ratios],
      flag: own.some((check) => check && check.utilisation >= 1) ? "exceeded" : undefined,
    };
  });
}

export function linksTable(stack: StackResult, detail: StackDetail): Table {
  return {
    title: "Links, in kN against the SWL",
    headings: ["Where", "Link", ">Tension", ">Compression"],
    rows: linkCells(stack, detail),
  };
}

/** For the calculation details, with the numbers that the formulas give the links. */
export function givenLinksTables(stack: StackResult, { input, forces }: StackDetail): Table[] {
  const block = input.inBlock?.block;
  if (!block || !forces.links) return [];
  const rows = forces.links.map(({ link }, index) => {
    const { stiffnessKnMm, tensionGapMm, compressionGapMm } = block.links[link];
    return [
      `N${link + 1}`,
      linkName(stack, stack.links[index]),
      ...[stiffnessKnMm, tensionGapMm, compressionGapMm].map(String),
    ];
  });
  return [
    tableOf(
      `Links. The block has ${block.stacks.length} stacks, and its exported case holds them all`,
      ["Force", "Where", ">Kc kN/mm", ">gt mm", ">gc mm"],
      rows,
    ),
  ];
}

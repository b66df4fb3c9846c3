import { type Finding, finding } from "../messages/finding.ts";
import { type RiggedLink, sideOf } from "../stowage/links.ts";
import type { StowedStack } from "../stowage/stowed.ts";
import { linkName } from "./describe-check.ts";

/** What is wrong with the links of a stack. One between two stacks is told of at the port one. */
export function linkFindings(stack: StowedStack, links: readonly RiggedLink[]): Finding[] {
  const place = { bay: stack.bay, row: stack.row, level: stack.level };
  const told = links.filter((link) => !link.port || sideOf(link, stack) === "port");
  const blocked = told.flatMap((link) =>
    link.obstacle ? [{ name: link.gear.name, where: linkName(stack, link), obstacle: link.obstacle }] : [],
  );
  return [
    ...blocked
      .slice(0, 1)
      .map((first) => finding("link-cannot-be-fitted", { ...first, more: blocked.length - 1 }, place)),
    ...told
      .filter(({ obstacle, strength }) => !obstacle && strength < 1)
      .map((link) =>
        finding("gear-defect", { part: "link", strength: link.strength, where: linkName(stack, link) }, place),
      ),
  ];
}

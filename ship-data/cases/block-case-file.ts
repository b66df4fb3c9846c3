import { z } from "zod";
import { MAX_BLOCK_LINKS, MAX_BLOCK_STACKS, MAX_FRAME_LASHINGS, MAX_TIERS } from "../../lashing-core/base/constants.ts";
import type { BlockCase } from "../../lashing-core/case/block-case.ts";
import type { Link } from "../../lashing-core/case/link.ts";
import { SIDES } from "../../lashing-core/case/position.ts";
import { isGuided, type Stack, type StackCase } from "../../lashing-core/case/stack-case.ts";
import { list } from "../files/bounded.ts";
import * as field from "../files/fields.ts";
import { memberOf, type Problem, parseJson, problemsError, validate } from "../files/json.ts";
import { decodeText } from "../files/text.ts";
import { completeSeaway, completeStack, parseStackCase, stackCaseSchema, stowageProblems } from "./stack-case-file.ts";

const stack = field.whole(0, MAX_BLOCK_STACKS - 1).describe("Its index in `stacks`, from 0");
const point = z
  .strictObject({ stack, level: field.whole(1, 2 * MAX_TIERS) })
  .optional()
  .describe("Absent on the hull's side of a buttress");

export const blockCaseSchema = stackCaseSchema.omit({ stack: true }).extend({
  format: z.literal("block-case/1"),
  stacks: list(stackCaseSchema.shape.stack, MAX_BLOCK_STACKS).min(1).describe("From port to starboard"),
  links: list(
    z.strictObject({ frame: field.end, port: point, starboard: point, ...field.linkFields }),
    MAX_BLOCK_LINKS,
  ),
  platforms: list(
    z.strictObject({
      limitKn: field.positive,
      lashings: list(z.strictObject({ stack, lashing: field.whole(0, 4 * MAX_FRAME_LASHINGS) }), MAX_BLOCK_LINKS),
    }),
    100,
  ).optional(),
});

function linkProblem(link: Link, stacks: readonly Stack[]): string | undefined {
  const { port, starboard, frame } = link;
  if (!port && !starboard) return "needs a stack on at least one side";
  if (port && starboard && port.stack >= starboard.stack) return "its port stack must come before its starboard one";
  for (const side of SIDES) {
    const at = link[side];
    if (!at) continue;
    const joined: Stack | undefined = stacks[at.stack];
    if (!joined) return `there is no stack ${at.stack}`;
    if (isGuided(joined) || joined.athwartships) return "a stack in cell guides or athwartships has no links";
    if (at.level > 2 * joined.containers.filter(({ part }) => (part ?? frame) === frame).length)
      return `stack ${at.stack} has no level ${at.level}`;
  }
  return undefined;
}

/** Validates a block case and fills in what it leaves to the defaults. */
export function parseBlockCase(value: unknown): BlockCase {
  const written = validate("block case", blockCaseSchema, value);
  const { format, ship, links, platforms } = written;
  const stacks = written.stacks.map((each) => completeStack(each, written.condition));
  const problems: Problem[] = stacks.flatMap((each, index) => stowageProblems(each, ["stacks", index]));
  links.forEach((link, index) => {
    const message = linkProblem(link, stacks);
    if (message) problems.push({ path: ["links", index], message });
  });
  platforms?.forEach(({ lashings }, index) => {
    if (lashings.some((each) => !stacks[each.stack]?.lashings[each.lashing]))
      problems.push({ path: ["platforms", index], message: "names a lashing that the block does not have" });
  });
  const condition = completeSeaway(written, problems);
  if (problems.length > 0) throw problemsError("block case", value, problems);
  return { format, ship, condition, stacks, links, ...(platforms && { platforms }) };
}

export function parseCase(value: unknown): StackCase | BlockCase {
  return memberOf(value, "format") === "block-case/1" ? parseBlockCase(value) : parseStackCase(value);
}

/** A stack case or a block case. */
export function readCase(bytes: Uint8Array): StackCase | BlockCase {
  return parseCase(parseJson(decodeText(bytes)));
}

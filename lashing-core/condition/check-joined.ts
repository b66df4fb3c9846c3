import { includesChange } from "../base/calculations.ts";
import { sumMassT } from "../base/sum-mass.ts";
import { joinedSets, membersOf } from "../case/block-case.ts";
import type { Platform } from "../case/link.ts";
import type { Block } from "../case/stack-case.ts";
import type { Finding } from "../messages/finding.ts";
import { finding } from "../messages/finding.ts";
import { shareOn } from "../model/covers.ts";
import type { Bay } from "../model/ship.ts";
import { unshored } from "../stowage/holding.ts";
import { isFitted, type RiggedLink, sideOf, toLink } from "../stowage/links.ts";
import { type CheckContext, checkStack, type PreparedStack, resultOf } from "./check-stack.ts";
import { isCalculated, type StackResult, uncheckedStack } from "./stack-result.ts";

// The stacks of one deck or hold that depend on each other: by links, or by the limit of a platform or a hatch cover.

/** Leaves a stack not checked, with its gear and these findings. */
function takeResult(stack: PreparedStack, findings: Finding[]): void {
  const { result } = stack;
  const { half, exposures, rods, missingRods, leftOffRods, links, missingLinks } = result;
  stack.result = {
    ...uncheckedStack(result, result.boxes, findings),
    half,
    exposures,
    rods,
    missingRods,
    leftOffRods,
    links,
    missingLinks,
  };
  stack.input = undefined;
}

/** The stack is not checked for another's sake. One with a fault of its own has that to show. */
function withhold(stack: PreparedStack, other: PreparedStack, by: string): void {
  if (!stack.input) return;
  const { bay, row, level, findings } = stack.result;
  takeResult(stack, [
    ...findings.filter(({ code }) => code !== "limit-exceeded"),
    finding("block-not-checked", { otherRow: other.slot.row, by }, { bay, row, level }),
  ]);
}

function addCoverLoads({ hatchCovers }: Bay, stacks: readonly PreparedStack[]): void {
  for (const cover of hatchCovers) {
    if (!cover.maxLoadT) continue;
    const on = stacks.filter(({ slot }) => shareOn(cover, slot) > 0);
    const unweighed = on.find(({ stowed }) =>
      stowed.boxes.some(({ massT, container, tiersMissing }) => massT === 0 || container.doubt || tiersMissing > 0),
    );
    for (const stack of on) {
      if (unweighed) withhold(stack, unweighed, "a hatch cover");
      const limits = stack.input?.slotLimits;
      if (!limits) continue;
      const othersT = sumMassT(
        on.map((other) => (other === stack ? 0 : shareOn(cover, other.slot) * other.result.massT)),
      );
      limits.hatchCovers = [
        ...(limits.hatchCovers ?? []),
        { limitT: cover.maxLoadT, share: shareOn(cover, stack.slot), othersT },
      ];
    }
  }
}

/** One for each end and level that has a limit, over the whole width of the bay. Where its rows differ, the lowest limit holds. */
function platformsOf(stacks: readonly PreparedStack[]): Platform[] {
  const platforms = new Map<string, Platform>();
  stacks.forEach(({ slot, result }, stack) => {
    result.rods.forEach(({ choice: { end }, eye: { bridgeLevel } }, lashing) => {
      if (bridgeLevel === undefined) return;
      const platform = platforms.get(`${end} ${bridgeLevel}`) ?? { limitKn: Number.POSITIVE_INFINITY, lashings: [] };
      platform.limitKn = Math.min(
        platform.limitKn,
        slot.eyeSets[end]?.platformLimitsKn?.[bridgeLevel] ?? platform.limitKn,
      );
      platform.lashings.push({ stack, lashing });
      platforms.set(`${end} ${bridgeLevel}`, platform);
    });
  });
  return [...platforms.values()].filter(({ limitKn }) => Number.isFinite(limitKn));
}

/** A stack whose rods are not known may pull at any platform beside it. */
function withholdAtPlatforms(stacks: readonly PreparedStack[]): void {
  const unknown = stacks.find(
    ({ slot, stowed, result }) =>
      Object.values(slot.eyeSets).some((set) => set?.platformLimitsKn) &&
      (result.findings.some(({ code }) => code === "lashing-unknown") ||
        stowed.boxes.some(({ tiersMissing }) => tiersMissing > 0)),
  );
  if (!unknown) return;
  for (const { lashings } of platformsOf(stacks))
    for (const { stack } of lashings) withhold(stacks[stack], unknown, "a bridge platform");
}

/** A calculated block that is not shored shows the limits that it exceeds, but no stack of it passes. */
function withholdUnshored(stacks: readonly PreparedStack[], links: readonly RiggedLink[]): void {
  const lashed = stacks.map((stack) => ({ stack, slot: stack.slot, stowed: stack.stowed, rods: stack.result.rods }));
  const loose = unshored(lashed, links).map(({ stack }) => stack);
  for (const stack of loose.length > 0 ? stacks : []) {
    const { result } = stack;
    const place = { bay: result.bay, row: result.row, level: result.level };
    if (loose.includes(stack)) result.findings.push(finding("block-unshored", {}, place));
    if (result.verdict === "exceeded") continue;
    if (!loose.includes(stack)) withhold(stack, loose[0], "a block");
    else takeResult(stack, result.findings);
  }
}

/** A block is checked whole: if one of its stacks is not checked, none is. */
function checkBlock(
  context: CheckContext,
  stacks: readonly PreparedStack[],
  links: readonly RiggedLink[],
  platforms: Platform[],
): void {
  const inputs = stacks.flatMap(({ input }) => input ?? []);
  if (inputs.length === stacks.length) {
    const stowed = stacks.map((stack) => stack.stowed);
    const block: Block = {
      stacks: inputs,
      links: links.map((link) => toLink(link, stowed)),
      ...(platforms.length > 0 && { platforms }),
    };
    membersOf(block).forEach((input, index) => {
      const stack = stacks[index];
      stack.input = input;
      checkStack(context, stack);
      if (!isCalculated(stack.result)) stack.input = undefined;
    });
  }
  const unchecked = stacks.find(({ input }) => !input);
  if (unchecked)
    for (const stack of stacks) withhold(stack, unchecked, links.length > 0 ? "a block" : "a bridge platform");
  else if (links.length > 0 && includesChange(context.ship, "shored-block")) withholdUnshored(stacks, links);
}

/** Gives a result for each of the stacks, which are all those of one deck or hold. */
export function checkJoined(
  context: CheckContext,
  stacks: readonly PreparedStack[],
  called: readonly RiggedLink[],
): StackResult[] {
  if (stacks[0]?.slot.level === "deck") addCoverLoads(context.ship.bays[stacks[0].slot.bayIndex], stacks);
  withholdAtPlatforms(stacks);
  const links = called.filter(isFitted);
  const ties = [
    ...links.map((link) => stacks.flatMap(({ stowed }, index) => (sideOf(link, stowed) ? [index] : []))),
    ...platformsOf(stacks).map(({ lashings }) => lashings.map(({ stack }) => stack)),
  ];
  for (const members of joinedSets(stacks.length, ties)) {
    const block = members.map((index) => stacks[index]);
    const own = links.filter((link) => block.some(({ stowed }) => sideOf(link, stowed)));
    const platforms = platformsOf(block);

    if (own.length + platforms.length > 0) checkBlock(context, block, own, platforms);
    else checkStack(context, block[0]);
  }
  return stacks.map(resultOf);
}

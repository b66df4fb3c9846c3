import { type CheckSink, report } from "../../case/check.ts";
import type { Block } from "../../case/stack-case.ts";
import type { StackForces } from "../../mechanics/forces.ts";

/** What a stack shares with others counts for each of them. */
export function visitBlockChecks({ links }: Block, forces: StackForces, sink: CheckSink): void {
  forces.links?.forEach(({ link: index, tensionKn, compressionKn }, link) => {
    const { swlTensionKn, swlCompressionKn } = links[index];
    if (swlTensionKn > 0) report(sink, "link-tension", tensionKn, swlTensionKn, { link });
    if (swlCompressionKn > 0) report(sink, "link-compression", compressionKn, swlCompressionKn, { link });
  });
  for (const { loadKn, limitKn, lashing } of forces.platforms ?? [])
    report(sink, "platform-load", loadKn, limitKn, { lashing });
}

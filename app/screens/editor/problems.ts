import { computed } from "@preact/signals";
import { coverOverlaps } from "../../../ship-data/pack/cover-problems.ts";
import { inspection } from "../../platform/state/draft.ts";

/** What makes the draft invalid, or else what only stops it being signed. */
export const draftProblems = computed(() => {
  const { loaded, problems } = inspection.value;
  return loaded && !loaded.pack.seal ? coverOverlaps(loaded) : problems;
});

import { computed } from "@preact/signals";
import { coverOverlaps } from "../../../ship-data/pack/cover-problems.ts";
import { sealHolds } from "../../../ship-data/pack/seal.ts";
import { inspection } from "../../platform/state/draft.ts";

/** What makes the draft invalid, or else what only stops it being signed. */
export const draftProblems = computed(() => {
  const { loaded, problems } = inspection.value;
  return loaded && !loaded.pack.seal ? coverOverlaps(loaded) : problems;
});

/** The draft, while its signature holds. An earlier version could leave a broken one in it. */
export const signedDraft = computed(() => {
  const { loaded } = inspection.value;
  return loaded?.pack.seal && sealHolds(loaded.file, loaded.file.seal) ? loaded : undefined;
});

import { computed } from "@preact/signals";
import type { ComparedSet } from "../../../test-conditions/verification.ts";
import { comparePackResults, testResults } from "../../../test-conditions/verify.ts";
import { inspection } from "../../platform/state/draft.ts";

/** Of the draft's test conditions, while it is valid. */
export const draftResults = computed(() => {
  const { loaded } = inspection.value;
  return loaded && testResults(loaded);
});

/** With the results of other programs, in the order of the test conditions and of their references. */
export const draftComparisons = computed((): ComparedSet[] => {
  const { loaded } = inspection.value;
  if (!loaded?.pack.testConditions.some(({ references }) => references?.length)) return [];
  return comparePackResults(loaded, draftResults.value ?? []).filter(({ kind }) => kind === "other-program");
});

import { message } from "./message.ts";

const FLAWS = {
  "beyond-side": "a row is beyond the ship's side",
  "through-cover": "the hold's height limit reaches through the hatch cover",
  "cover-gap": "a row stands between the hatch covers",
};

export const PACK_MESSAGES = {
  "seal-broken": message(
    "error",
    "The signature of the ship data is not valid",
    "The ship data were changed after they were signed, and are refused. Ask the approver for a new copy. The installed ship data stay.",
  ),
  "verification-failed": message(
    "error",
    "Verification failed",
    "Nothing passes until it is put right. See Verification for the deviations, and tell the company and the class society.",
  ),
  "calculation-not-approved": message(
    "error",
    "Calculation version not approved",
    "The ship data are signed with a later Stackfast, and nothing passes with this one. Update Stackfast, or use the earlier revision of the ship data again.",
    ({ sealedFor, newest }: { sealedFor: number; newest: number }) =>
      `the ship data are signed for version ${sealedFor}, and this Stackfast has versions up to ${newest}`,
  ),
  "pack-impossible": message(
    "error",
    "The ship data describe what cannot be built",
    "Correct the rows, the breadth, the hold's height limit or the hatch covers in the ship editor. On the command line, pack repair lowers the height limits.",
    ({ flaw, bays }: { flaw: keyof typeof FLAWS; bays: string }) => `${FLAWS[flaw]} in bay ${bays}`,
  ),
  "top-rod-unpaired": message(
    "warning",
    "A lashing pattern has a single rod to a top casting",
    "KR wants a rod to a top casting only as one of a pair. Add a rod to the bottom casting above it, or agree the pattern with KR.",
    ({ pattern, tier }: { pattern: string; tier: number }) => `${pattern}, at tier ${tier}`,
  ),
  "automatic-locks-exposed": message(
    "warning",
    "Outboard stacks stand on fully automatic twistlocks alone",
    "KR wants internal rods there, side screens, or manual or semi-automatic twistlocks under the first tier. Correct the ship data, or agree the arrangement with KR.",
    ({ bays }: { bays: string }) => `bay ${bays}`,
  ),
  "assumption-open": message(
    "warning",
    "The ship data rest on an assumption",
    "Check it against the Cargo Securing Manual, correct it and confirm it in the ship editor. Until then the results are only indicative.",
    ({ assumption }: { id: string; assumption: string }) => assumption,
  ),
};

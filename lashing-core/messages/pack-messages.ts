import { message } from "./message.ts";

export const PACK_MESSAGES = {
  "seal-broken": message(
    "error",
    "The ship pack's seal is broken",
    "The pack was changed after it was sealed, and is refused. Ask the approver for a new copy. The installed pack stays.",
  ),
  "verification-failed": message(
    "error",
    "Verification failed",
    "Nothing passes until it is put right. See Verification for the deviations, and tell the company and the class society.",
  ),
  "calculation-not-approved": message(
    "error",
    "Calculation version not approved",
    "Nothing passes until the pack is sealed for this version of the calculation. Ask the approver, or go back to the earlier Stackfast.",
    ({ sealedFor, newest }: { sealedFor: number; newest: number }) =>
      `the pack is sealed for version ${sealedFor}, and this Stackfast has versions up to ${newest}`,
  ),
  "assumption-open": message(
    "warning",
    "The ship data rest on an assumption",
    "Check it against the Cargo Securing Manual, correct it and confirm it in the ship editor. Until then the results are only indicative.",
    ({ assumption }: { id: string; assumption: string }) => assumption,
  ),
};

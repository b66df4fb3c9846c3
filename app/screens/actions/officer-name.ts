import { lastOfficer } from "../../platform/state/preferences.ts";

const MAX_NAME_LENGTH = 100;

/** The name under a record. The next form offers it again. */
export function signedBy(text: string): string {
  const name = text.trim();
  if (name === "") throw new Error("Enter your name.");
  if (name.length > MAX_NAME_LENGTH) throw new Error(`Use at most ${MAX_NAME_LENGTH} characters for your name.`);
  lastOfficer.value = name;
  return name;
}

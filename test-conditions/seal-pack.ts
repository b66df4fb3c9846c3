import { CALCULATION_VERSION } from "../lashing-core/base/calculations.ts";
import { InputError } from "../ship-data/files/input-error.ts";
import { pathName } from "../ship-data/files/json.ts";
import { coverOverlaps } from "../ship-data/pack/cover-problems.ts";
import { type LoadedPack, loadPack } from "../ship-data/pack/load-pack.ts";
import { signPack } from "../ship-data/pack/seal.ts";
import { toStored } from "./readings.ts";
import type { Verification } from "./verification.ts";
import { testResults, verifyPack } from "./verify.ts";

export interface Sealing {
  approver: string;
  date: string;
  secretKey: string;
}

/** Records today's results as the approved ones, and signs the pack. Nothing else ever writes approved results. */
export function sealPack(
  loaded: LoadedPack,
  { approver, date, secretKey }: Sealing,
): { sealed: LoadedPack; verification: Verification } {
  const { seal: _, ...file } = loaded.file;
  const open = loaded.pack.assumptions.filter(({ confirmed }) => !confirmed);
  if (open.length > 0)
    throw new InputError(
      ["ship data with open assumptions cannot be signed:", ...open.map(({ text }) => text)],
      "assumption-open",
    );
  if (Number(loaded.pack.ship.imo) === 0)
    throw new InputError("ship data without the ship's IMO number cannot be signed");
  const [flaw] = loaded.ship.flaws;
  if (flaw) throw new InputError(`the ship data cannot be signed. ${flaw.text}`, flaw.code);
  const overlaps = coverOverlaps(loaded);
  if (overlaps.length > 0)
    throw new InputError([
      "ship data with overlapping hatch covers cannot be signed:",
      ...new Set(overlaps.map(({ path, message }) => `${pathName(file, path)}: ${message}`)),
    ]);
  const results = testResults(loaded, CALCULATION_VERSION);
  if (results.length === 0)
    throw new InputError("ship data without test conditions cannot be signed; add some, or have them suggested");
  for (const { condition, findings } of results) {
    const error = findings.find(({ severity }) => severity === "error");
    if (error)
      throw new InputError(`the test condition "${condition.title}" cannot be calculated completely. ${error.text}`);
  }
  const testConditions = file.testConditions?.map((entry, index) => ({
    ...entry,
    approved: { calculationVersion: CALCULATION_VERSION, stacks: toStored(results[index]) },
  }));
  const statement = {
    approver: approver.trim(),
    date,
    revision: loaded.pack.revision.number,
    calculationVersion: CALCULATION_VERSION,
  };
  if (!statement.approver || statement.approver.length > 200)
    throw new InputError("the approver's name must have 1 to 200 characters");
  const sealed = loadPack(signPack({ ...file, testConditions }, statement, secretKey));
  const verification = verifyPack(sealed);
  if (verification.verdict !== "passed") throw new InputError(`the ship data cannot be signed: ${verification.reason}`);
  return { sealed, verification };
}

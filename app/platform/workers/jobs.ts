import { checkCondition } from "../../../lashing-core/condition/check-condition.ts";
import { type OpenRequests, type Outcome, outcomeOf, requestsIn } from "../../../lashing-core/condition/summary.ts";
import { withRegister } from "../../../lashing-core/edit/register-edits.ts";
import type { Condition } from "../../../lashing-core/model/condition.ts";
import type { Register } from "../../../lashing-core/model/register.ts";
import type { Ship } from "../../../lashing-core/model/ship.ts";
import { withChangesAtSea } from "../../../lashing-core/voyage/from-sea.ts";
import type { DecimalMark } from "../../../ship-data/files/csv.ts";
import { loadPack } from "../../../ship-data/pack/load-pack.ts";
import type { PackFile } from "../../../ship-data/pack/pack-schema.ts";
import { type Question, questionIn } from "../../../ship-data/plans/question.ts";
import { type Plan, type ReadOptions, readAnyList } from "../../../ship-data/plans/read-plan.ts";
import { calculationChanges } from "../../../test-conditions/calculation-changes.ts";
import { type Sealing, sealPack } from "../../../test-conditions/seal-pack.ts";
import { verifyPack } from "../../../test-conditions/verify.ts";
import type { Sheets } from "../../documents/reports/sheet-names.ts";
import { outdatedSheets } from "../../documents/reports/sheets.ts";
import { resultsCsv } from "../../documents/results-csv.ts";
import { parseBody } from "../storage/conditions.ts";
import { ADVICE_JOBS, type Stow } from "./advice-jobs.ts";
import { type FindingGroup, findingGroups } from "./overview.ts";

export type Reading = { plan: Plan } | Question;

async function read(bytes: Uint8Array, options: ReadOptions): Promise<Reading> {
  try {
    return { plan: await readAnyList(bytes, options) };
  } catch (error) {
    const question = questionIn(error);
    if (question) return question;
    throw error;
  }
}

/** All that can be said of a stow before GM and draught are known. */
function stowageFindings(ship: Ship, condition: Condition): FindingGroup[] {
  const { findings, inputErrors } = checkCondition(ship, { ...condition, gmM: null });
  return findingGroups(findings.filter((each) => !inputErrors.includes(each)));
}

function resultsAsCsv(ship: Ship, packDigest: string, condition: Condition, mark: DecimalMark): string {
  return resultsCsv(checkCondition(ship, condition), packDigest, mark);
}

export type ListedResult = Pick<Outcome, "verdict" | "line"> & { requests?: OpenRequests } & Partial<
    Pick<Condition, "port" | "date" | "gmM">
  >;

/** Of a stored condition, with today's gear register. Its body comes last, after those that lead to it from the ship at sea. */
function listedResult(ship: Ship, register: Register, ...bodies: unknown[]): ListedResult {
  const stored = bodies.map(parseBody).reduce((previous, next) => withChangesAtSea(ship, previous, next));
  const condition = withRegister(stored, register);
  const { port, date, gmM } = condition;
  const result = checkCondition(ship, condition);
  return { ...outcomeOf(result), requests: requestsIn(result), port, date, gmM };
}

function signedPack(file: PackFile, sealing: Sealing): PackFile {
  return sealPack(loadPack(file), sealing).sealed.file;
}

/** Work that may take long enough to freeze the screen. */
export const JOBS = {
  read,
  stowageFindings,
  resultsAsCsv,
  listedResult,
  outdatedSheets: ({ ship, condition }: Stow, printed: Sheets): string[] =>
    outdatedSheets(checkCondition(ship, condition), printed),
  signedPack,
  verifyPack,
  calculationChanges,
  ...ADVICE_JOBS,
};

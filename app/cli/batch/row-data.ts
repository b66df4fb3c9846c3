import type { MessageCode } from "../../../lashing-core/messages/catalogue.ts";
import type { PlanSummary } from "../plan-summary.ts";

// What passes between the threads of a batch.

export interface RowError {
  code: MessageCode;
  text: string;
}

export type Attempt<Value> = { value: Value; error?: undefined } | { value?: undefined; error: RowError };

/** A row as the command line of `check` that it stands for. */
export interface PlanRow {
  path: string;
  /** By commander's names, like `arrivalGm`. */
  options: Record<string, unknown>;
}

/** Ship data that are valid, and whose signature holds. */
export interface SharedShip {
  digest: string;
  /** As JSON, without the test conditions, which only the verification needs. */
  text: string;
}

export interface RowTask extends PlanRow {
  ship: SharedShip;
  trusted: boolean;
  /** Why the ship data have failed their verification. */
  failure?: string;
  wantsJson: boolean;
  wantsFingerprint: boolean;
}

/** It has either a summary or an error. */
export interface RowResult {
  summary?: PlanSummary;
  error?: RowError;
  fingerprint?: string;
  /** What `check --json` prints. */
  json?: string;
  pdf?: Uint8Array;
}

/** All that is kept of a plan until the batch ends. */
export interface PlanOutcome extends Omit<RowResult, "json" | "pdf"> {
  /** As the list has it. */
  file: string;
  sheet?: string;
  row: number;
  report?: string;
}

// The package's public interface. Everything here keeps working in later releases, so a renamed export keeps its old name too.

export { bayScene } from "./app/documents/drawing/bay-scene.ts";
export type { Scene } from "./app/documents/drawing/shapes.ts";
export { makePdf, type PdfSettings } from "./app/documents/make-pdf.ts";
export { adviceJob } from "./app/documents/reports/advice-job.ts";
export type { PdfReport, PrintJob } from "./app/documents/reports/print-job.ts";
export { resultsCsv } from "./app/documents/results-csv.ts";
export { bayWorstTable, conditionTable, findingTables } from "./app/documents/tables/result-tables.ts";
export type { Table } from "./app/documents/tables/table.ts";
export { correctShip, correctShip as mendShip, type ShipAdvice } from "./lashing-core/advice/correct-ship.ts";
export { correctStack, correctStack as mendStack } from "./lashing-core/advice/correct-stack.ts";
export {
  applyCorrection,
  applyCorrection as applyRemedy,
  type Correction,
  type Correction as Remedy,
} from "./lashing-core/advice/correction.ts";
export { type LeastLashing, leastLashing } from "./lashing-core/advice/least-lashing.ts";
export {
  encounterPeriodS,
  type RollAdvice,
  rollAdvice,
  rollZone,
  type SeaState,
} from "./lashing-core/advice/rolling.ts";
export { type Room, roomOnTop } from "./lashing-core/advice/room.ts";
export { type SecondOpinion, secondOpinion } from "./lashing-core/advice/second-opinion.ts";
export { type StowLimits, stowLimits } from "./lashing-core/advice/stow-limits.ts";
export {
  type WeightSensitivity,
  type WeightSensitivity as Doubt,
  weightSensitivities,
  weightSensitivities as massDoubts,
} from "./lashing-core/advice/weight-sensitivity.ts";
export { CALCULATION_VERSION } from "./lashing-core/base/calculations.ts";
export type { Verdict } from "./lashing-core/base/verdict.ts";
export type { BlockCase } from "./lashing-core/case/block-case.ts";
export type { Check } from "./lashing-core/case/check.ts";
export type { StackCase } from "./lashing-core/case/stack-case.ts";
export { type ConditionResult, checkCondition } from "./lashing-core/condition/check-condition.ts";
export { declaredFindings } from "./lashing-core/condition/declared-findings.ts";
export type { Sea } from "./lashing-core/condition/inputs.ts";
export { markStack } from "./lashing-core/condition/marked-stack.ts";
export { type StackDetail, stackDetail } from "./lashing-core/condition/stack-detail.ts";
export type { StackResult } from "./lashing-core/condition/stack-result.ts";
export { verdictLine } from "./lashing-core/condition/summary.ts";
export { CalculationError } from "./lashing-core/messages/calculation-error.ts";
export { MESSAGES, type MessageCode } from "./lashing-core/messages/catalogue.ts";
export type { Finding } from "./lashing-core/messages/finding.ts";
export type { Condition, Container, SlotLashing } from "./lashing-core/model/condition.ts";
export type { Damage, Register } from "./lashing-core/model/register.ts";
export { type Ship, type Slot, slotOf } from "./lashing-core/model/ship.ts";
export {
  type BlockResult,
  calculateBlockCase,
  calculateStackCase,
  type ReferenceResult,
} from "./lashing-core/stack/reference-result.ts";
export { nextDeparture, type PlanRelation, relationOf } from "./lashing-core/voyage/next-departure.ts";
export { partialKind, withPartialPlan } from "./lashing-core/voyage/partial-plan.ts";
export { type PortWork, portWork } from "./lashing-core/voyage/port-work.ts";
export { parseBlockCase } from "./ship-data/cases/block-case-file.ts";
export { parseStackCase, readStackCase } from "./ship-data/cases/stack-case-file.ts";
export { DEMO_NAMES } from "./ship-data/demo/demo-names.ts";
export { demoCondition, demoPack } from "./ship-data/demo/demo-ships.ts";
export type { Heading } from "./ship-data/edifact/write/heading.ts";
export { type BaplieExport, exportBaplie, writeBaplie } from "./ship-data/edifact/write-baplie.ts";
export { InputError } from "./ship-data/files/input-error.ts";
export { type LoadedPack, loadPack, readPack } from "./ship-data/pack/load-pack.ts";
export type { PackFile } from "./ship-data/pack/pack-schema.ts";
export { parseCondition, writeCondition } from "./ship-data/plans/condition-file.ts";
export { type Plan, type ReadOptions, readAnyList, readPlan } from "./ship-data/plans/read-plan.ts";
export { draftPack, readProfile } from "./ship-data/profiles/draft-pack.ts";
export { writeList } from "./ship-data/tables/write-list.ts";
export type { Verification } from "./test-conditions/verification.ts";
export { verifiedPack } from "./test-conditions/verified-pack.ts";
